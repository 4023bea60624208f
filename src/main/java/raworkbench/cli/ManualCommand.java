package raworkbench.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import raworkbench.app.Manual;

@Command(name = "manual", description = "Print a page of the manual.")
final class ManualCommand extends Subcommand implements Runnable {
    @Parameters(
            paramLabel = "PAGE",
            arity = "0..1",
            description = "Such as tables. Default: the first, which lists the others.")
    private String page = Manual.FIRST;

    @Override
    public void run() {
        cli().terminal().out().print(Manual.text(Manual.find(page)));
    }
}
