package raworkbench.cli;

import raworkbench.app.Templates;

/** {@code template}. */
final class TemplateCommand extends Subcommand {
    private final Arg<String> table = Arg.one(
            spec,
            String.class,
            Arg.parameter("TABLE", "Its name, such as showings or statement. An unknown name lists them all.")
                    .required(true));
    private final OutputOptions output = new OutputOptions(spec);

    TemplateCommand() {
        super("A blank table to fill in.");
    }

    @Override
    public void run() {
        output.orCsv().write(cli(), Templates.named(table.get()));
    }
}
