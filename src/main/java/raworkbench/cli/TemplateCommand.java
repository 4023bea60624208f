package raworkbench.cli;

import raworkbench.app.Templates;
import raworkbench.table.out.ResultTable;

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
        ResultTable blank = Templates.named(table.get());
        output.file().ifPresent(Templates::refuseIfFilled);
        output.orCsv().write(cli(), blank);
    }
}
