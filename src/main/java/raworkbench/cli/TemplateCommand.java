package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import raworkbench.app.template.Templates;
import raworkbench.core.BadInputException;
import raworkbench.table.out.Output;
import raworkbench.table.out.Template;

/** {@code template}. */
final class TemplateCommand extends Subcommand {
    private final Arg<String> table = Arg.one(
            spec,
            String.class,
            Arg.parameter(
                            "TABLE",
                            "Its name, such as showings or statement, or all for one workbook of every table. Default: list the tables.")
                    .arity("0..1"));
    private final OutputOptions output = new OutputOptions(spec);

    TemplateCommand() {
        super("A blank table to fill in.");
    }

    @Override
    public void run() {
        if (table.given().isEmpty()) {
            output.file().ifPresent(Templates::refuseIfFilled);
            output.write(cli(), Templates.listing());
            return;
        }
        boolean all = table.get().equalsIgnoreCase("all");
        List<Template> wanted = all ? Templates.all() : List.of(Templates.named(table.get()));
        Path workbook = output.file().filter(Output::isWorkbook).orElse(null);
        if (workbook != null) {
            cli().save(workbook, List.of("xlsx"), () -> Templates.saveWorkbook(wanted, workbook));
        } else if (all) {
            throw new BadInputException("Only a workbook can hold every table. Add --out templates.xlsx.");
        } else {
            output.file().ifPresent(Templates::refuseIfFilled);
            output.orCsv().write(cli(), wanted.get(0).header());
        }
    }
}
