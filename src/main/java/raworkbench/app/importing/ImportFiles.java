package raworkbench.app.importing;

import static java.util.Comparator.comparing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.app.cases.CaseReader;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.cases.SavedMappings;
import raworkbench.app.importing.PlannedImport.Change;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Study;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.SameFile;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleValue;
import raworkbench.input.SimilarIds;
import raworkbench.input.record.Dataset;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.Problems;
import raworkbench.table.ProblemsException;
import raworkbench.table.file.Input;
import raworkbench.table.mapping.Mapping;

/** Changes a case's imports. Files are read, then checked against all that the case holds, and then stored in one transaction. */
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

    /** Adds files. {@code rules} are saved with the case, but for those that say how to read these files. It refuses if a question is open, or if the case holds one of them with other content. */
    public OpenedCase add(List<Path> paths, List<RuleValue> rules) {
        Change allowed = replacing ? Change.ANY : Change.MORE_FILES;
        ReadFiles.refuseCaseFiles(paths);
        Map<Object, PlannedImport> wanted = new LinkedHashMap<>();
        for (Path path : paths) {
            String origin = path.toAbsolutePath().normalize().toString();
            wanted.putIfAbsent(
                    SameFile.identity(path), new PlannedImport(Input.of(path), origin, find(imports, origin), allowed));
        }
        return run(List.copyOf(wanted.values()), List.of(), rules, replacing);
    }

    public OpenedCase add(Sample sample) {
        return replace(sample.input(), sample.origin());
    }

    /** Adds pasted rows under a name of their own, so that they replace no earlier paste. */
    OpenedCase add(PastedRows rows) {
        String origin = Text.unused(
                PastedRows.SOURCE, imports.stream().map(StoredImport::source).toList());
        return replace(rows.named(origin), origin);
    }

    public static boolean canReimport(StoredImport stored) {
        return PlannedImport.canBeReadAgain(stored);
    }

    /** Adds an input that the program made, in place of any from the same origin. */
    OpenedCase replace(Input input, String origin) {
        replacing = true;
        return run(
                List.of(new PlannedImport(input, origin, find(imports, origin), Change.ANY)),
                List.of(),
                List.of(),
                true);
    }

    /** Reads imports again from where they came from, and replaces what they held. */
    public OpenedCase reimport(List<StoredImport> again, List<RuleValue> rules) {
        return run(
                again.stream().map(old -> PlannedImport.again(old, Change.ANY)).toList(), List.of(), rules, true);
    }

    /** Takes imports out. Unless another relied on their files, the case is not read, so even one that no longer opens can be mended. */
    public void remove(List<StoredImport> removed) {
        List<StoredImport> kept =
                imports.stream().filter(old -> !removed.contains(old)).toList();
        List<PlannedImport> relying = new SharedFiles(imports, kept, List.of()).affected(false);
        if (relying.isEmpty()) {
            cases.store().write(sql -> removed.forEach(old -> old.delete(sql)));
        } else {
            run(relying, removed, List.of(), false);
        }
    }

    /** The import whose source is the one named, perhaps by a relative path or a link. */
    public static Optional<StoredImport> find(List<StoredImport> imports, String source) {
        Object identity = SameFile.identity(source);
        return imports.stream()
                .filter(old -> old.source().equals(source))
                .findFirst()
                .or(() -> imports.stream()
                        .filter(old -> SameFile.identity(old.source()).equals(identity))
                        .findFirst());
    }

    private OpenedCase run(
            List<PlannedImport> planned, List<StoredImport> removed, List<RuleValue> given, boolean mayReplace) {
        List<StoredImport> kept = imports.stream()
                .filter(old -> !removed.contains(old)
                        && planned.stream().noneMatch(each -> each.replaces().equals(Optional.of(old))))
                .toList();
        Answers before = existing.map(cases::answers).orElse(Answers.NONE);
        Problems problems = new Problems();
        List<ReadImport> read = new ImportReading(
                        mappings,
                        new SavedMappings(cases).all(),
                        before.lasting(),
                        ReadFiles.answersIn(ownRules()).and(ReadFiles.answersIn(given)),
                        answers,
                        progress)
                .read(planned, kept, spellings, problems);

        SharedFiles shared = new SharedFiles(imports, kept, read);
        if (problems.count() == 0) {
            read.forEach(each -> each.planned()
                    .replaces()
                    .ifPresent(old -> ChangedFiles.refuseIfUnwanted(old, each, replacing, problems)));
            List<PlannedImport> affected = shared.affected(mayReplace);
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

        Study study = caseWith(read, kept, problems.answering(before.and(answers)));
        if (learnsSpellings(study, kept)) {
            return run(planned, removed, given, mayReplace);
        }
        if (removed.isEmpty()) {
            refuseIfNewlyAsked(study);
        }
        return OpenedCase.of(cases, store(shared.worthKeeping(), removed, given, problems.takeUsed()), study);
    }

    /** The case as it would be. Its imports are joined in order, since of repeated outage rows the last wins. */
    private Study caseWith(List<ReadImport> read, List<StoredImport> kept, Problems problems) {
        // An input that holds no table is refused whatever the case holds, so the case is not read for it.
        boolean unknown = problems.count() > 0
                && read.stream().anyMatch(each -> each.source().files().isEmpty());
        List<Map.Entry<Long, Dataset>> all =
                new ArrayList<>(CaseReader.each(cases, unknown ? List.of() : kept, problems, progress)
                        .entrySet());
        read.forEach(each ->
                all.add(Map.entry(each.planned().position(), each.source().data())));
        all.sort(Map.Entry.comparingByKey());
        return Study.ofCase(
                Dataset.join(all.stream().map(Map.Entry::getValue).toList(), problems),
                existing.map(cases::corrections).orElse(List.of()),
                problems);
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
    private void refuseIfNewlyAsked(Study study) {
        List<Notice> open = new ArrayList<>(Problems.open(study.notices()));
        try {
            if (!open.isEmpty() && existing.isPresent()) {
                open.removeAll(
                        OpenedCase.open(cases, existing.get(), progress).study().notices());
            }
        } catch (ProblemsException mendedByThisImport) {
            // A case that did not open had no questions.
        }
        Problems.refuseIfUnanswered(open);
    }

    private StoredCase store(
            List<ReadImport> read, List<StoredImport> removed, List<RuleValue> given, Answers aboutTheCase) {
        String name = existing.isPresent() ? caseName : cases.unusedName(caseName, null);
        List<RuleValue> rules = Cases.withRules(
                ownRules(),
                given.stream().filter(rule -> !rule.key().readsFiles()).toList());
        return cases.store().writeAndGet(sql -> {
            StoredCase owner = existing.orElseGet(() -> StoredCase.create(sql, name));
            removed.forEach(old -> old.delete(sql));
            read.forEach(each -> each.save(sql, owner, progress));
            owner.saveRules(sql, rules);
            Cases.answer(sql, owner, aboutTheCase);
            toSave.forEach(mapping -> SavedMappings.save(sql, mapping));
            return owner;
        });
    }

    private List<RuleValue> ownRules() {
        return existing.map(cases::rules).orElse(List.of());
    }
}
