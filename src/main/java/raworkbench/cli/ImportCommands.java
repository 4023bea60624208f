package raworkbench.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.export.Targets;
import raworkbench.app.importing.CheckedImport;
import raworkbench.app.importing.ImportChanges;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.importing.ImportSources;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.store.StoredImport;

/** The {@code store} commands that put files into a case and take them out. */
final class ImportCommands {
    /** The options that import and reimport share. */
    private record Reading(CaseOption target, RuleOptions rules, ReadingOptions files) {
        Reading(CommandSpec command, String replacing) {
            this(new CaseOption(command), new RuleOptions(command), new ReadingOptions(command, replacing));
        }

        ImportFiles importing(Cli cli) {
            ImportFiles importing = new ImportFiles(cli.cases(), target.name(), cli.terminal())
                    .through(files.mappings())
                    .answering(files.answers());
            return files.replaces() ? importing.replacing() : importing;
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
                Command.of(
                        "history", "List the rows of a case that later files have replaced.", ImportCommands::history),
                Command.of("answer", "Answer questions about the rows that a case holds.", ImportCommands::answer));
    }

    private static Consumer<Cli> add(CommandSpec command) {
        Reading reading = new Reading(
                command, "Let later files win where they overlap, and let a changed file replace its earlier version.");
        Arg<Boolean> next = Arg.flag(
                command, "--next", 17, "Take a changed file as the next export, and keep the earlier one too.");
        Arg<Boolean> dryRun = Arg.flag(command, "--dry-run", 28, "Store nothing, and list what would change.");
        Arg<String> by = Arg.text(
                command,
                "--by",
                "row|month",
                29,
                "With --dry-run: the records that change, or the charges that move. Default: row.");
        OutputOptions output = new OutputOptions(command);
        Arg<List<Path>> paths = Arg.rest(command, Path.class, "INPUT", "Files, archives and folders.");
        return cli -> {
            if (!List.of("row", "month").contains(by.or("row"))) {
                throw new BadInputException("--by takes row or month, not " + by.get() + ".");
            }
            if (!dryRun.or(false) && (by.given().isPresent() || output.isGiven())) {
                throw new BadInputException("--by, --format and --out go with --dry-run. Nothing was imported.");
            }
            ImportFiles importing = reading.importing(cli);
            CheckedImport checked =
                    (next.or(false) ? importing.asNext() : importing).check(paths.get(), reading.rules.values());
            if (!dryRun.or(false)) {
                report(cli, checked.store());
                return;
            }
            ImportChanges changes = checked.changes().get();
            if (by.or("row").equals("month") && !changes.unpriced().isEmpty()) {
                throw new BadInputException(changes.unpriced(), null);
            }
            checked.notices().forEach(cli::notice);
            changes.lacked().forEach(row -> cli.notice(NoticeKind.LACKED_ROWS.of(row.words() + ". It still counts.")));
            cli.read(() -> Targets.within(
                    Stream.concat(paths.get().stream(), reading.files.mappingFiles().stream())
                            .toList(),
                    checked.parts()));
            output.write(cli, by.or("row").equals("month") ? changes.byMonth() : changes.byRow());
        };
    }

    private static Consumer<Cli> history(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        Arg<List<String>> resources = Arg.texts(command, "--resource", "ID", 2, "Only this resource. May be repeated.");
        OutputOptions output = new OutputOptions(command);
        return cli ->
                output.write(cli, CaseTables.history(target.opened(cli).study(), Set.copyOf(resources.or(List.of()))));
    }

    private static Consumer<Cli> reimport(CommandSpec command) {
        Reading reading = new Reading(
                command, "Let later files win where they overlap, and go ahead even if a file's rows are lost.");
        Arg<List<String>> sources = Arg.many(command, String.class, Arg.parameter("SOURCE", "Only these imports."));
        return cli -> {
            List<StoredImport> all = cli.cases().imports(reading.target.stored(cli));
            List<StoredImport> again = sources.given()
                    .map(named -> find(all, named))
                    .orElseGet(() -> all.stream()
                            .filter(new ImportSources(all)::canBeReadAgain)
                            .toList());
            if (again.isEmpty()) {
                throw new BadInputException("The case has no import with a file to read again. Nothing was changed.");
            }
            report(
                    cli,
                    reading.importing(cli)
                            .checkAgain(again, reading.rules.values())
                            .store());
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
        Set<StoredImport> found = new LinkedHashSet<>();
        for (String source : sources) {
            List<StoredImport> named = new ImportSources(imports).named(source);
            if (named.isEmpty()) {
                throw new BadInputException("The case has no import from " + source + ". It has: "
                        + Text.some(imports.stream().map(StoredImport::source).toList(), 10) + ".");
            }
            found.addAll(named);
        }
        return List.copyOf(found);
    }
}
