package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.importing.ImportFiles;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.store.StoredImport;

/** The {@code store} commands that put files into a case and take them out. */
final class ImportCommands {
    /** The options that say how files are read. */
    private static final class Reading {
        private final CaseOption target;
        private final RuleOptions rules;
        private final MappingOption mappings;
        private final AnswerOptions answers;
        private final Arg<Boolean> replace;

        Reading(CommandSpec command, String replacing) {
            target = new CaseOption(command);
            rules = new RuleOptions(command);
            mappings = new MappingOption(command);
            answers = new AnswerOptions(command);
            replace = Arg.flag(command, "--replace", 2, replacing);
        }

        ImportFiles importing(Cli cli) {
            ImportFiles importing = new ImportFiles(cli.cases(), target.name(), cli.terminal())
                    .through(mappings.values())
                    .answering(answers.values());
            return replace.or(false) ? importing.replacing() : importing;
        }
    }

    private ImportCommands() {}

    static List<Command> all() {
        return List.of(
                Command.of(
                        "import",
                        "Add files to a case, making it if need be. Rules given here are saved with it.",
                        ImportCommands::add),
                Command.of(
                        "reimport", "Read a case's imports again from where they came from.", ImportCommands::reimport),
                Command.of("remove", "Take imports out of a case.", ImportCommands::remove),
                Command.of("answer", "Answer questions about the rows that a case holds.", ImportCommands::answer));
    }

    private static Consumer<Cli> add(CommandSpec command) {
        Reading reading = new Reading(command, "Replace earlier versions of these files in the case.");
        Arg<List<Path>> paths = Arg.rest(command, Path.class, "INPUT", "Files, archives and folders.");
        return cli -> report(cli, reading.importing(cli).add(paths.get(), reading.rules.values()));
    }

    private static Consumer<Cli> reimport(CommandSpec command) {
        Reading reading = new Reading(command, "Go ahead even if a file's rows are lost.");
        Arg<List<String>> sources = Arg.many(command, String.class, Arg.parameter("SOURCE", "Only these imports."));
        return cli -> {
            List<StoredImport> all = cli.cases().imports(reading.target.stored(cli));
            List<StoredImport> again = sources.given()
                    .map(named -> find(all, named))
                    .orElseGet(
                            () -> all.stream().filter(ImportFiles::canReimport).toList());
            if (again.isEmpty()) {
                throw new BadInputException("The case has no import with a file to read again. Nothing was changed.");
            }
            report(cli, reading.importing(cli).reimport(again, reading.rules.values()));
        };
    }

    private static Consumer<Cli> remove(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        Arg<List<String>> sources = Arg.rest(command, String.class, "SOURCE", "As store list --case shows it.");
        return cli -> {
            new ImportFiles(cli.cases(), target.name(), cli.terminal())
                    .remove(find(cli.cases().imports(target.stored(cli)), sources.get()));
            cli.say("Removed " + String.join(", ", sources.get()) + ".");
        };
    }

    private static Consumer<Cli> answer(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        Arg<List<String>> typed = Arg.rest(command, String.class, "QUESTION=CHOICE", "As the question shows it.");
        return cli -> {
            Answers given = typed.get().stream().map(Answers::parse).reduce(Answers.NONE, Answers::and);
            Answers kept = OpenedCase.answer(cli.cases(), target.stored(cli), given, cli.terminal());
            if (kept.equals(Answers.NONE)) {
                throw new BadInputException(
                        "The case has no such question. One about how a file was read is answered with store reimport.");
            }
            cli.say("Answered " + Text.count(kept.choices().size(), "question") + ".");
        };
    }

    private static void report(Cli cli, OpenedCase opened) {
        cli.worksOn(opened.stored().name());
        opened.study().notices().forEach(cli::notice);
        cli.say(CaseTables.summary(opened));
    }

    private static List<StoredImport> find(List<StoredImport> imports, List<String> sources) {
        return sources.stream()
                .map(source -> ImportFiles.find(imports, source)
                        .orElseThrow(() -> new BadInputException("The case has no import from " + source + ". It has: "
                                + Text.some(
                                        imports.stream()
                                                .map(StoredImport::source)
                                                .toList(),
                                        10) + ".")))
                .distinct()
                .toList();
    }
}
