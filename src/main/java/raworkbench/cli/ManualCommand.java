package raworkbench.cli;

import raworkbench.app.Manual;

/** {@code manual}. */
final class ManualCommand extends Subcommand {
    private final Arg<String> page = Arg.one(
            spec,
            String.class,
            Arg.parameter("PAGE", "Such as tables. Default: the first, which lists the others.")
                    .arity("0..1"));

    ManualCommand() {
        super("Print a page of the manual.");
    }

    @Override
    public void run() {
        cli().terminal().out().print(Manual.text(Manual.find(page.or(Manual.FIRST))));
    }
}
