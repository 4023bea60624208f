package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.help.Manual;
import raworkbench.app.importing.Sample;
import raworkbench.app.study.ListRules;
import raworkbench.app.template.Templates;
import raworkbench.core.BadInputException;
import raworkbench.core.rules.Rulebook;
import raworkbench.table.out.Output;
import raworkbench.table.out.Template;

/** The commands that give out what the program carries: its rules, templates, samples and manual. */
final class ReferenceCommands {
    private ReferenceCommands() {}

    static Consumer<Cli> rules(CommandSpec command) {
        InputOptions input = new InputOptions(command);
        MonthOption months = new MonthOption(command);
        OutputOptions output = new OutputOptions(command);
        return cli -> {
            Rulebook rulebook = input.loadIfAny(cli).study().rulebook();
            output.write(
                    cli,
                    ListRules.table(
                            months.get().isEmpty()
                                    ? ListRules.all(rulebook)
                                    : months.get().stream()
                                            .sorted()
                                            .flatMap(month -> ListRules.inForce(rulebook, month).stream())
                                            .distinct()
                                            .toList()));
        };
    }

    static Consumer<Cli> template(CommandSpec command) {
        Arg<String> table = Arg.word(
                command,
                "TABLE",
                "Its name, such as showings or statement, or all for one workbook of every table. Default: list the tables.");
        OutputOptions output = new OutputOptions(command);
        return cli -> {
            if (table.given().isEmpty()) {
                output.file().ifPresent(Templates::refuseIfFilled);
                output.write(cli, Templates.listing());
                return;
            }
            boolean all = table.get().equalsIgnoreCase("all");
            List<Template> wanted = all ? Templates.all() : List.of(Templates.named(table.get()));
            Path workbook = output.file().filter(Output::isWorkbook).orElse(null);
            if (workbook != null) {
                cli.save(workbook, List.of("xlsx"), () -> Templates.saveWorkbook(wanted, workbook));
            } else if (all) {
                throw new BadInputException("Only a workbook can hold every table. Add --out templates.xlsx.");
            } else {
                output.file().ifPresent(Templates::refuseIfFilled);
                output.orCsv().write(cli, wanted.get(0).header());
            }
        };
    }

    static Consumer<Cli> sample(CommandSpec command) {
        Arg<String> name = Arg.needed(command, String.class, "NAME", "One of " + Sample.names() + ".");
        Arg<Path> out = Arg.out(command, "FOLDER", "A new or empty folder.");
        return cli -> Sample.named(name.get()).writeTo(out.get()).forEach(cli::wrote);
    }

    static Consumer<Cli> manual(CommandSpec command) {
        Arg<String> page =
                Arg.word(command, "PAGE", "Such as tables. Default: how to start, and the names of the other pages.");
        return cli -> cli.terminal()
                .out()
                .print(
                        page.or("").isEmpty()
                                ? Manual.text(Manual.START) + "\nFor another page, add its name to this command: "
                                        + Manual.names() + ".\n"
                                : Manual.text(Manual.find(page.get())));
    }
}
