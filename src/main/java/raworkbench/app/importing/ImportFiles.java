package raworkbench.app.importing;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.app.cases.CaseReader;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.cases.SavedMappings;
import raworkbench.app.importing.PlannedImport.Change;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Study;
import raworkbench.core.Answers;
import raworkbench.core.Lazy;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.SameFile;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleValue;
import raworkbench.input.SimilarIds;
import raworkbench.input.catalog.Tables;
import raworkbench.input.later.LackedRow;
import raworkbench.input.later.LaterQuestion;
import raworkbench.input.later.RowChanges;
import raworkbench.input.record.Dataset;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.Problems;
import raworkbench.table.ProblemsException;
import raworkbench.table.file.Input;
import raworkbench.table.mapping.Mapping;

/** Changes a case's imports. Files are read and checked against all that the case holds, before an {@link ImportWriter} stores them. */
public final class ImportFiles {
    private final Cases cases;
    private final String caseName;
    private final Progress progress;
    private final Optional<StoredCase> existing;
    private final List<StoredImport> imports;
    private List<Mapping> mappings = List.of();
    private List<Mapping> toSave = List.of();
    private Answers answers = Answers.NONE;

    private boolean replacing;
    private boolean next;
    private boolean onlyNew;
    private final Supplier<ImportPlanner> planner;
    private final Supplier<CaseAsItIs> asItIs = new Lazy<>(this::readCase);

    /** The case before the import, with its records settled. */
    private record CaseAsItIs(Dataset data, Study study) {}

    /** The case's own spelling of each ID, once an import has been found to spell one otherwise. */
    private List<String> spellings = List.of();

    /** Imports into the case of this name, which is made if there is none. */
    public ImportFiles(Cases cases, String caseName, Progress progress) {
        this.cases = cases;
        this.caseName = caseName;
        this.progress = progress;
        existing = cases.find(caseName);
        if (existing.isEmpty()) {
            // A bad name is refused before any file is read.
            cases.unusedName(caseName, null);
        }
        imports = existing.map(cases::imports).orElse(List.of());
        planner = new Lazy<>(() -> new ImportPlanner(
                new ImportSources(imports),
                FilesOnDisk.seen(existing.map(cases::settings).orElse(Map.of())),
                existing.map(cases::answers).orElse(Answers.NONE).and(answers)));
    }

    /** Reads the files through these mappings, which win over the store's. */
    public ImportFiles through(List<Mapping> given) {
        mappings = given;
        return this;
    }

    /** Saves these mappings for later imports, if this one is stored. */
    public ImportFiles saving(List<Mapping> kept) {
        toSave = kept;
        return this;
    }

    /** Answers the questions that the files raise. */
    public ImportFiles answering(Answers given) {
        answers = answers.and(given);
        return this;
    }

    /** Lets the files take the place of their earlier versions, even if rows are lost by it. */
    public ImportFiles replacing() {
        replacing = true;
        return this;
    }

    /** Takes a changed file as the next export, saved over the last. The case keeps both. */
    public ImportFiles asNext() {
        next = true;
        return this;
    }

    /** Leaves out a folder's files that were passed over or removed before. */
    ImportFiles onlyNew() {
        onlyNew = true;
        return this;
    }

    public OpenedCase add(List<Path> paths, List<RuleValue> rules) {
        return check(paths, rules).store();
    }

    /** Reads files that are to be added. {@code rules} are saved with the case, but for those that say how to read these
     * files. It refuses if a question is open, or if the case holds one of them with other content.
     */
    public CheckedImport check(List<Path> paths, List<RuleValue> rules) {
        Change allowed = next ? Change.NEXT : replacing ? Change.ANY : Change.MORE_FILES;
        ReadFiles.refuseCaseFiles(paths);
        Set<Object> named = new HashSet<>();
        return run(
                paths.stream()
                        .filter(path -> named.add(SameFile.identity(path)))
                        .flatMap(path -> planner.get().adding(path, allowed, onlyNew).stream())
                        .toList(),
                List.of(),
                rules,
                replacing);
    }

    /** Adds pasted rows under a name of their own, so that they replace no earlier paste. */
    CheckedImport check(PastedRows rows) {
        String origin = Text.unused(
                PastedRows.SOURCE, imports.stream().map(StoredImport::source).toList());
        return replace(rows.named(origin), origin);
    }

    /** Adds an input that the program made, in place of any from the same origin. */
    CheckedImport replace(Input input, String origin) {
        replacing = true;
        return run(
                List.of(new PlannedImport(
                        input,
                        origin,
                        new ImportSources(imports).from(origin).stream().findFirst(),
                        Change.ANY)),
                List.of(),
                List.of(),
                true);
    }

    /** Reads imports again from where they came from, to replace what they held. */
    public CheckedImport checkAgain(List<StoredImport> again, List<RuleValue> rules) {
        return run(planner.get().again(again), List.of(), rules, true);
    }

    /** Takes imports out. Unless another relied on their files, the case is not read, so even one that no longer opens can be mended. */
    public void remove(List<StoredImport> removed) {
        List<StoredImport> kept =
                imports.stream().filter(old -> !removed.contains(old)).toList();
        List<PlannedImport> relying = new SharedFiles(imports, kept, List.of()).affected(false, planner.get());
        if (relying.isEmpty()) {
            cases.store().write(sql -> removed.forEach(old -> old.delete(sql)));
        } else {
            run(relying, removed, List.of(), false).store();
        }
    }

    private CheckedImport run(
            List<PlannedImport> planned, List<StoredImport> removed, List<RuleValue> given, boolean mayReplace) {
        List<StoredImport> kept = imports.stream()
                .filter(old -> !removed.contains(old)
                        && planned.stream().noneMatch(each -> each.replaces().equals(Optional.of(old))))
                .toList();
        Answers before = existing.map(cases::answers).orElse(Answers.NONE);
        Problems problems = new Problems();
        List<ReadImport> fromDisk = new ImportReading(
                        mappings,
                        new SavedMappings(cases).all(),
                        before.lasting(),
                        ReadFiles.answersIn(ownRules()).and(ReadFiles.answersIn(given)),
                        answers,
                        progress)
                .read(planned, kept, spellings, problems);
        List<ReadImport> read =
                fromDisk.stream().map(each -> withCarriedRows(each, fromDisk)).toList();

        SharedFiles shared = new SharedFiles(imports, kept, read);
        if (problems.count() == 0) {
            read.forEach(each -> each.planned()
                    .replaces()
                    .ifPresent(old -> ChangedFiles.refuseIfUnwanted(old, each, replacing, problems)));
            List<PlannedImport> affected = shared.affected(mayReplace, planner.get());
            if (!affected.isEmpty()) {
                // The oldest first, so that of two copies the same one is kept as before.
                return run(
                        Stream.concat(affected.stream(), planned.stream())
                                .sorted(comparing(PlannedImport::position))
                                .toList(),
                        removed,
                        given,
                        mayReplace);
            }
        }
        if (removed.isEmpty()) {
            shared.askAboutCopiesThatNowCount(problems.answering(answers));
        }

        problems.answering(stillHolding(before, read).and(answers));
        planner.get().questions().forEach(problems::ask);
        Dataset data = caseWith(read, kept, problems);
        Study study = Study.ofCase(data, existing.map(cases::corrections).orElse(List.of()), problems);
        if (learnsSpellings(study, kept)) {
            return run(planned, removed, given, mayReplace);
        }
        List<Notice> open = removed.isEmpty() ? newlyAsked(study) : List.of();
        if (open.stream().anyMatch(question -> question.kind() != NoticeKind.LATER_FILE)) {
            Problems.refuseIfUnanswered(open);
        }
        Answers used = problems.takeUsed();
        List<RuleValue> rules = Cases.withRules(
                ownRules(),
                given.stream().filter(rule -> !rule.key().readsFiles()).toList());
        Set<String> newFiles = read.stream()
                .flatMap(each -> each.source().parts().stream())
                .filter(part -> imports.stream().noneMatch(old -> old.held().contains(part.checksum())))
                .map(part -> part.origin().file())
                .collect(toSet());
        ImportWriter writer = new ImportWriter(cases, existing, caseName, toSave, progress);
        return new CheckedImport(
                existing.isEmpty(),
                study.inputs(),
                study.notices(),
                open,
                new Lazy<>(() -> new ImportChanges(
                        RowChanges.between(
                                asItIs.get().data(),
                                asItIs.get().study().records().of(Tables.STATEMENT),
                                data,
                                study.records().of(Tables.STATEMENT)),
                        LackedRow.in(data, newFiles),
                        asItIs.get().study().withCaseRules(ownRules()),
                        assumingReplaced(study, open).withCaseRules(rules),
                        progress)),
                () -> OpenedCase.of(
                        cases,
                        writer.write(
                                shared.worthKeeping(),
                                removed,
                                rules,
                                used,
                                data,
                                planner.get().stamps()),
                        study));
    }

    /** The preview takes these questions as answered, so they do not mark its figures. */
    private static Study assumingReplaced(Study study, List<Notice> open) {
        return new Study(
                study.portfolio(),
                study.load(),
                study.records(),
                study.inputs(),
                study.corrected(),
                study.layers(),
                study.edits(),
                study.notices().stream()
                        .filter(notice -> !open.contains(notice))
                        .toList());
    }

    private ReadImport withCarriedRows(ReadImport one, List<ReadImport> all) {
        if (one.planned().carried().isEmpty()) {
            return one;
        }
        StoredImport old = one.planned().replaces().orElseThrow();
        Set<String> taken = new HashSet<>(fileNames(all));
        imports.stream()
                .filter(later -> later.id() > old.id())
                .flatMap(later -> later.parts().stream())
                .forEach(part -> taken.add(part.origin().file()));
        return one.carrying(
                old,
                requireNonNull(CaseReader.each(cases, List.of(old), taken, new Problems(), progress)
                        .get(old.id())));
    }

    private static Set<String> fileNames(List<ReadImport> read) {
        return read.stream()
                .flatMap(each -> each.source().parts().stream())
                .map(part -> part.origin().file())
                .collect(toSet());
    }

    /** An answer about a later file goes when the file is removed, and gives way to one for all the files that are read now. */
    private Answers stillHolding(Answers before, List<ReadImport> read) {
        Set<String> keys = imports.stream()
                .flatMap(old -> old.parts().stream())
                .map(part -> new LaterQuestion(part).key())
                .collect(Collectors.toCollection(HashSet::new));
        if (answers.to(Answers.LATER).isPresent()) {
            read.forEach(each -> each.source().parts().stream()
                    .map(part -> new LaterQuestion(part).key())
                    .filter(key -> !before.to(key).equals(Optional.of(LaterQuestion.AS_STORED)))
                    .forEach(keys::remove));
        }
        return before.without(Answers.LATER, keys);
    }

    /** A case that does not open had no records that counted, and no questions. */
    private CaseAsItIs readCase() {
        try {
            Problems problems = existing.map(cases::problemsOf).orElseGet(Problems::new);
            Dataset data = CaseReader.read(cases, imports, problems, progress);
            return new CaseAsItIs(
                    data, Study.ofCase(data, existing.map(cases::corrections).orElse(List.of()), problems));
        } catch (ProblemsException mendedByThisImport) {
            return new CaseAsItIs(new Dataset(), Study.EMPTY);
        }
    }

    /** The case as it would be. Its imports are joined in order, since the later file wins. */
    private Dataset caseWith(List<ReadImport> read, List<StoredImport> kept, Problems problems) {
        // An input that holds no table is refused whatever the case holds, so the case is not read for it.
        boolean unknown = problems.count() > 0
                && read.stream()
                        .anyMatch(each -> each.source().files().isEmpty()
                                && !each.planned().mayBeEmpty());
        List<Map.Entry<Long, Dataset>> all =
                new ArrayList<>(CaseReader.each(cases, unknown ? List.of() : kept, fileNames(read), problems, progress)
                        .entrySet());
        read.forEach(each ->
                all.add(Map.entry(each.planned().position(), each.source().data())));
        all.sort(Map.Entry.comparingByKey());
        return Dataset.join(all.stream().map(Map.Entry::getValue).toList(), problems);
    }

    /** If the files spell an ID otherwise than the case does, it takes the case's spellings, and they must be read again. */
    private boolean learnsSpellings(Study study, List<StoredImport> kept) {
        if (!spellings.isEmpty()
                || study.notices().stream().noneMatch(notice -> notice.kind() == NoticeKind.SIMILAR_IDS)) {
            return false;
        }
        spellings = SimilarIds.in(CaseReader.read(cases, kept, new Problems(), progress));
        return !spellings.isEmpty();
    }

    /** A question that the case has already is not about these files, and does not keep them out. */
    private List<Notice> newlyAsked(Study study) {
        List<Notice> open = new ArrayList<>(Problems.open(study.notices()));
        if (!open.isEmpty()) {
            open.removeAll(asItIs.get().study().notices());
        }
        return open;
    }

    private List<RuleValue> ownRules() {
        return existing.map(cases::rules).orElse(List.of());
    }
}
