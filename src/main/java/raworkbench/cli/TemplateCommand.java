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
            description = "Its name, such as showings or statement. An unknown name lists them all.")
    private String table = "";

    @Mixin
    private OutputOptions output = new OutputOptions(Format.CSV);

    @Override
    public void run() {
        output.write(cli(), Templates.named(table));
    }
}
