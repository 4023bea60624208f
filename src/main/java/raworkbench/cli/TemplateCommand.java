package raworkbench.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import raworkbench.app.Templates;

@Command(name = "template", description = "A blank table to fill in.")
final class TemplateCommand extends Subcommand implements Runnable {
    @Parameters(
            paramLabel = "TABLE",
            description = "Its name, such as showings or statement. An unknown name lists them all.")
    private String table = "";

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        output.orCsv().write(cli(), Templates.named(table));
    }
}
