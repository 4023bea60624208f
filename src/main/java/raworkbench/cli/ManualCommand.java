package raworkbench.cli;

import java.io.PrintWriter;
import raworkbench.app.help.Manual;

/** {@code manual}. */
final class ManualCommand extends Subcommand {
    private final Arg<String> page = Arg.one(
            spec,
            String.class,
            Arg.parameter("PAGE", "Such as tables. Default: how to start, and the names of the other pages.")
                    .arity("0..1"));

    ManualCommand() {
        super("Print a page of the manual.");
    }

    @Override
    public void run() {
        PrintWriter out = cli().terminal().out();
        String asked = page.or("");
        out.print(Manual.text(asked.isEmpty() ? Manual.START : Manual.find(asked)));
        if (asked.isEmpty()) {
            out.print("\nFor another page, add its name to this command: " + Manual.names() + ".\n");
        }
    }
}
