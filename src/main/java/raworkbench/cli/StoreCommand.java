package raworkbench.cli;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import raworkbench.app.cases.CaseFiles;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.ExportCase;
import raworkbench.app.cases.ImportFiles;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.correction.CorrectionList;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.out.Output;

@Command(name = "store", description = "The cases kept in the store.", synopsisSubcommandLabel = "COMMAND")
final class StoreCommand extends MethodCommands {
    private final RuleOptions importRules = new RuleOptions(command("import"));
    private final RuleOptions reimportRules = new RuleOptions(command("reimport"));
    private final MappingOption importMappings = new MappingOption(command("import"));
    private final MappingOption reimportMappings = new MappingOption(command("reimport"));
    private final AnswerOptions importAnswers = new AnswerOptions(command("import"));
    private final AnswerOptions reimportAnswers = new AnswerOptions(command("reimport"));
    private final OutputOptions output = new OutputOptions(command("list"));

    private final OutputOptions correctionsOutput = new OutputOptions(command("corrections"));

    static final class CaseOption {
        @Option(names = "--case", paramLabel = "NAME", required = true, order = 1, description = "The case.")
        private String name = "";
    }

    @Command(
            name = "import",
            description = "Add files to a case, making it if need be. Rules given here are saved with it.")
    void importFiles(
            @Mixin CaseOption target,
            @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Files, archives and folders.")
                    List<Path> paths,
            @Option(
                            names = "--replace",
                            order = 2,
                            description = "Replace earlier versions of these files in the case.")
                    boolean replace) {
        try (Cases cases = cli().cases()) {
            ImportFiles importing = new ImportFiles(cases, target.name, cli().terminal())
                    .through(importMappings.values())
                    .answering(importAnswers.values())
                    .forNoticesOnly();
            report((replace ? importing.replacing() : importing).add(paths, importRules.values()));
        }
    }

    @Command(name = "reimport", description = "Read a case's imports again from where they came from.")
    void reimport(
            @Mixin CaseOption target,
            @Parameters(paramLabel = "SOURCE", arity = "0..*", description = "Only these imports.") @Nullable
                    List<String> sources,
            @Option(names = "--replace", order = 2, description = "Go ahead even if a file's rows are lost.")
                    boolean replace) {
        try (Cases cases = cli().cases()) {
            List<StoredImport> all = cases.imports(cases.named(target.name));
            List<StoredImport> again = sources == null
                    ? all.stream().filter(ImportFiles::canReimport).toList()
                    : sources.stream()
                            .map(source -> find(all, source))
                            .distinct()
                            .toList();
            if (again.isEmpty()) {
                throw new BadInputException("The case has no import with a file to read again. Nothing was changed.");
            }
            ImportFiles importing = new ImportFiles(cases, target.name, cli().terminal())
                    .through(reimportMappings.values())
                    .answering(reimportAnswers.values());
            report((replace ? importing.replacing() : importing).reimport(again, reimportRules.values()));
        }
    }

    @Command(name = "answer", description = "Answer questions about the rows that a case holds.")
    void answer(
            @Mixin CaseOption target,
            @Parameters(paramLabel = "QUESTION=CHOICE", arity = "1..*", description = "As the question shows it.")
                    List<String> typed) {
        Answers given = typed.stream().map(Answers::parse).reduce(Answers.NONE, Answers::and);
        try (Cases cases = cli().cases()) {
            Answers kept = OpenedCase.answer(cases, cases.named(target.name), given, cli().terminal());
            if (kept.equals(Answers.NONE)) {
                throw new BadInputException(
                        "The case has no such question. One about how a file was read is answered with store reimport.");
            }
            cli().terminal().say("Answered " + Text.count(kept.choices().size(), "question") + ".");
        }
    }

    @Command(name = "list", description = "List the cases, or one case's imports.")
    void list(
            @Option(names = "--case", paramLabel = "NAME", order = 1, description = "List this case's imports.")
                    @Nullable
                    String name,
            @Option(
                            names = "--coverage",
                            order = 2,
                            description = "With --case: what it holds and lacks, by resource and month.")
                    boolean coverage) {
        if (coverage && name == null) {
            throw new BadInputException("--coverage is for one case. Name it with --case.");
        }
        try (Cases cases = cli().cases()) {
            output.write(
                    cli(),
                    name == null
                            ? CaseTables.cases(cases)
                            : coverage
                                    ? CaseTables.coverage(OpenedCase.open(cases, cases.named(name), cli().terminal()))
                                    : CaseTables.imports(cases.imports(cases.named(name))));
        }
    }

    @Command(name = "corrections", description = "List the records that were added, changed or deleted in a case.")
    void corrections(@Mixin CaseOption target) {
        try (Cases cases = cli().cases()) {
            correctionsOutput.write(
                    cli(),
                    CorrectionList.table(OpenedCase.open(cases, cases.named(target.name), cli().terminal())
                            .study()));
        }
    }

    @Command(name = "undo", description = "Take corrections out of a case.")
    void undo(
            @Mixin CaseOption target,
            @Parameters(paramLabel = "NUMBER", arity = "1..*", description = "As store corrections shows it.")
                    List<Integer> numbers) {
        try (Cases cases = cli().cases()) {
            OpenedCase opened = OpenedCase.open(cases, cases.named(target.name), cli().terminal());
            Study after = CorrectionList.undo(opened.study(), numbers)
                    .saveTo(cases, opened, cli().terminal())
                    .study();
            cli().worksOn(target.name);
            after.notices().forEach(cli()::notice);
            cli().terminal()
                    .say("The case now has "
                            + Text.count(CorrectionList.of(after).size(), "correction") + ".");
        }
    }

    @Command(name = "rename", description = "Rename a case.")
    void rename(
            @Mixin CaseOption target, @Parameters(paramLabel = "NEW_NAME", description = "Its new name.") String name) {
        try (Cases cases = cli().cases()) {
            cli().terminal()
                    .say("Renamed to "
                            + cases.rename(cases.named(target.name), name).name() + ".");
        }
    }

    @Command(name = "delete", description = "Delete a case with all that it holds.")
    void delete(@Mixin CaseOption target) {
        try (Cases cases = cli().cases()) {
            cases.delete(cases.named(target.name));
            cli().terminal().say("Deleted " + target.name + ".");
        }
    }

    @Command(name = "remove", description = "Take imports out of a case.")
    void remove(
            @Mixin CaseOption target,
            @Parameters(paramLabel = "SOURCE", arity = "1..*", description = "As store list --case shows it.")
                    List<String> sources) {
        try (Cases cases = cli().cases()) {
            List<StoredImport> all = cases.imports(cases.named(target.name));
            new ImportFiles(cases, target.name, cli().terminal())
                    .remove(sources.stream().map(source -> find(all, source)).toList());
            cli().terminal().say("Removed " + String.join(", ", sources) + ".");
        }
    }

    @Command(name = "export", description = "Write a case back to tables.")
    void export(
            @Mixin CaseOption target,
            @Option(
                            names = "--out",
                            paramLabel = "PATH",
                            required = true,
                            order = 2,
                            description = "A folder for CSV files, or a .xlsx file.")
                    Path out,
            @Option(names = "--bom", order = 3, description = OutputOptions.BOM) boolean bom) {
        try (Cases cases = cli().cases()) {
            ExportCase.export(
                            cases,
                            cases.named(target.name),
                            out,
                            bom ? Output.Mark.FOR_EXCEL : Output.Mark.NONE,
                            cli().terminal())
                    .forEach(cli()::wrote);
        }
    }

    @Command(name = "save", description = "Save a case as one file, which a colleague can open.")
    void save(
            @Mixin CaseOption target,
            @Option(
                            names = "--out",
                            paramLabel = "FILE",
                            required = true,
                            order = 2,
                            description = "The file, such as july.racase.")
                    Path out) {
        try (Cases cases = cli().cases()) {
            cli().save(
                            out,
                            List.of(CaseFiles.CASE),
                            () -> CaseFiles.save(cases, cases.named(target.name), out, cli().terminal()));
        }
    }

    @Command(name = "open", description = "Add the cases in a case file or a backup to the store.")
    void open(@Parameters(paramLabel = "FILE", description = "From store save or store backup.") Path file) {
        try (Cases cases = cli().cases()) {
            CaseFiles.open(cases, file, cli().terminal())
                    .forEach(added -> cli().terminal().say("Added the case " + added.name() + "."));
        }
    }

    @Command(name = "backup", description = "Save the whole store as one file.")
    void backup(
            @Option(
                            names = "--out",
                            paramLabel = "FILE",
                            required = true,
                            order = 2,
                            description = "The file, such as workbench.rabackup.")
                    Path out) {
        try (Cases cases = cli().cases()) {
            cli().save(out, List.of(CaseFiles.BACKUP), () -> CaseFiles.save(cases, null, out, cli().terminal()));
        }
    }

    @Command(name = "restore", description = "Put a backup in place of the store, which is kept beside it.")
    void restore(@Parameters(paramLabel = "FILE", description = "From store backup.") Path file) {
        try (Cases cases = cli().cases()) {
            cli().terminal().say(CaseFiles.restore(cases, file, cli().terminal()));
        }
    }

    @Command(name = "set", description = "Save rule values with a case.")
    void set(
            @Mixin CaseOption target,
            @Parameters(paramLabel = "KEY=VALUE", arity = "1..*", description = "The rules command lists the keys.")
                    List<String> assignments,
            @Mixin SpanOptions span) {
        List<RuleValue> values = span.values(assignments);
        try (Cases cases = cli().cases()) {
            StoredCase stored = cases.named(target.name);
            cases.saveRules(stored, Cases.withRules(cases.rules(stored), values));
        }
    }

    @Command(name = "unset", description = "Remove the values of a rule that were set for a case.")
    void unset(@Mixin CaseOption target, @Parameters(paramLabel = "KEY", description = "The rule.") String key) {
        try (Cases cases = cli().cases()) {
            StoredCase stored = cases.named(target.name);
            List<RuleValue> own = new ArrayList<>(cases.rules(stored));
            if (!own.removeIf(rule -> rule.key().name().equalsIgnoreCase(key))) {
                throw new BadInputException("No value of " + key + " was set for " + stored.name() + ".");
            }
            cases.saveRules(stored, own);
        }
    }

    @Command(name = "note", description = "Give a statement line a status and a note.")
    void note(
            @Mixin CaseOption target,
            @Option(
                            names = "--resource",
                            paramLabel = "ID",
                            required = true,
                            order = 2,
                            description = "The line's resource.")
                    String resource,
            @Option(names = "--month", paramLabel = "YYYY-MM", required = true, order = 3, description = "Its month.")
                    YearMonth month,
            @Option(names = "--product", paramLabel = "NAME", order = 4, description = "Only this product's line.")
                    @Nullable
                    String product,
            @Option(
                            names = "--status",
                            paramLabel = "STATUS",
                            required = true,
                            order = 5,
                            description = "open, investigating, disputed, accepted or resolved.")
                    Review.Status status,
            @Parameters(paramLabel = "NOTE", arity = "0..1", description = "The note. Default: as it is.") @Nullable
                    String note) {
        try (Cases cases = cli().cases()) {
            OpenedCase opened = OpenedCase.open(cases, cases.named(target.name), cli().terminal());
            List<LineKey> keys = CheckedStatement.of(
                            new StudyCache(opened.study()),
                            new Selection(Set.of(resource), Set.of(month)),
                            cli().terminal())
                    .findings()
                    .stream()
                    .map(Finding::key)
                    .filter(key -> product == null
                            || key.product().equalsIgnoreCase(product)
                            || (key.coversAllProducts() && product.equalsIgnoreCase(Product.COMBINED.id())))
                    .toList();
            if (keys.isEmpty()) {
                throw new BadInputException("The check of " + month + " has no such line for " + resource + ".");
            }
            keys.forEach(key -> cases.saveReview(
                    opened.stored(),
                    key,
                    new Review(status, note == null ? opened.saved().review(key).note() : note)));
            cli().terminal().say("Noted on " + Text.count(keys.size(), "line") + ".");
        }
    }

    private void report(OpenedCase opened) {
        cli().worksOn(opened.stored().name());
        opened.study().notices().forEach(cli()::notice);
        cli().terminal().say(CaseTables.summary(opened));
    }

    private static StoredImport find(List<StoredImport> imports, String source) {
        return ImportFiles.find(imports, source)
                .orElseThrow(() -> new BadInputException("The case has no import from " + source + ". It has: "
                        + Text.some(imports.stream().map(StoredImport::source).toList(), 10) + "."));
    }
}
