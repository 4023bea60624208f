package raworkbench.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import raworkbench.app.Templates;
import raworkbench.table.out.Format;

@Command(name = "template", description = "A blank table to fill in.")
final class TemplateCommand extends Subcommand implements Runnable {
    @Parameters(
            paramLabel = "TABLE",
            description = "hourly, showings, bids, outages, substitutions, resources, waivers, rules or load.")
    private String table = "";

    @Mixin
    private OutputOptions output = new OutputOptions(Format.CSV);

    @Override
    public void run() {
        output.write(cli(), Templates.named(table));
    }
}
