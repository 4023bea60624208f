package raworkbench.app.cases;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Study;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.rules.RuleValue;
import raworkbench.input.ImportReader;
import raworkbench.input.SimilarIds;
import raworkbench.input.mapping.Mappings;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.Source;
import raworkbench.store.SharedCase;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.Problems;
import raworkbench.table.ProblemsException;
import raworkbench.table.cell.Place;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.mapping.Mapping;

/**
 * Changes a case's imports. Files are checked against all that the case holds first, and stored in one transaction.
 *
 * <p>A case always gives what its imports' files gave when they were read together: each file once, in one version. So a
 * change to one import reads again any other that has an earlier version of its files, or that skipped them as copies.
 */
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

    /** How a replaced import's files are allowed to have changed. */
    private enum Change {
        ANY,
        /** A folder may gain files. But next month's download under last month's name must not silently replace it. */
        MORE_FILES,
        /** It is read again only for the copies that it had skipped. */
        NONE
    }

    /** An input, where it can be found again, and the import that it would replace. */
    private record PlannedImport(Input input, String origin, Optional<StoredImport> replaces, Change allowed) {}

    private record ReadImport(PlannedImport wanted, Source source, List<StoredImport.File> files, Answers answers) {}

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

    /** Rows that were typed, pasted or brought in a case file have no file to be read from again. */
    public static boolean canReimport(StoredImport stored) {
        return !TypedLines.isTyped(stored) && !PastedRows.isPasted(stored) && !SharedCase.brought(stored);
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
        return run(again.stream().map(old -> again(old, Change.ANY)).toList(), List.of(), rules, true);
    }

    /** Takes imports out. Unless another relied on their files, the case is not read, so even one that no longer opens can be mended. */
    public void remove(List<StoredImport> removed) {
        List<StoredImport> kept =
                imports.stream().filter(old -> !removed.contains(old)).toList();
        List<PlannedImport> relying = relyingOnLostFiles(kept, List.of());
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

    private static PlannedImport again(StoredImport old, Change allowed) {
        if (!canReimport(old)) {
            throw new BadInputException(
                    "The import \"" + old.source()
                            + "\" has no file to read again. To change it, remove it, and import, paste or type the rows again.");
        }
        try {
            return new PlannedImport(
                    Sample.at(old.source()).map(Sample::input).orElseGet(() -> Input.of(Path.of(old.source()))),
                    old.source(),
                    Optional.of(old),
                    allowed);
        } catch (BadInputException | InvalidPathException gone) {
            throw allowed == Change.NONE
                    ? cannotStandAlone(old, "is no longer there")
                    : new BadInputException(String.valueOf(gone.getMessage()), gone);
        }
    }

    private static BadInputException cannotStandAlone(StoredImport old, String why) {
        return new BadInputException(old.source() + " shares files with what would leave the case, and " + why
                + ", so it cannot be read in their place. " + "Re-import it or remove it first. Nothing was changed.");
    }

    private OpenedCase run(
            List<PlannedImport> wanted, List<StoredImport> removed, List<RuleValue> given, boolean mayReplace) {
        List<StoredImport> kept = imports.stream()
                .filter(old -> !removed.contains(old)
                        && wanted.stream().noneMatch(each -> each.replaces().equals(Optional.of(old))))
                .toList();
        Problems problems = new Problems();
        List<ReadImport> read = read(wanted, kept, given, problems);
        List<PlannedImport> more = new ArrayList<>();
        if (problems.count() == 0) {
            read.forEach(each -> refuseIfChanged(each, problems));
            more.addAll(withEarlierVersions(kept, read, mayReplace));
            if (more.isEmpty()) {
                more.addAll(relyingOnLostFiles(kept, read));
            }
        }
        if (!more.isEmpty()) {
            more.addAll(wanted);
            // The oldest first, so that of two copies the same one is kept as before.
            more.sort(comparing(each -> each.replaces().map(StoredImport::id).orElse(Long.MAX_VALUE)));
            return run(more, removed, given, mayReplace);
        }
        if (removed.isEmpty()) {
            read.forEach(each -> askAboutCopiesThatNowCount(each, problems.answering(answers)));
        }
        // An input that holds no table is refused whatever the case holds, so the case is not read for it.
        boolean unknown = problems.count() > 0
                && read.stream().anyMatch(each -> each.source().files().isEmpty());
        problems.answering(existing.map(cases::answers).orElse(Answers.NONE).and(answers));
        Study study = check(read, unknown ? List.of() : kept, problems);
        if (spellings.isEmpty()
                && !kept.isEmpty()
                && study.notices().stream().anyMatch(notice -> notice.kind() == NoticeKind.SIMILAR_IDS)) {
            spellings = SimilarIds.in(CaseReader.read(cases, kept, new Problems(), progress));
            if (!spellings.isEmpty()) {
                return run(wanted, removed, given, mayReplace);
            }
        }
        if (removed.isEmpty()) {
            refuseIfNewlyAsked(study);
        }
        return store(
                read.stream().filter(each -> !isMereCopy(each, read)).toList(),
                removed,
                given,
                study,
                problems.takeUsed());
    }

    /** A question that the case has already is not about these files, and does not keep them out. */
    private void refuseIfNewlyAsked(Study study) {
        List<Notice> open = new ArrayList<>(Problems.open(study.notices()));
        if (!open.isEmpty() && existing.isPresent()) {
            open.removeAll(openBefore(existing.get()));
        }
        Problems.refuseIfUnanswered(open);
    }

    private List<Notice> openBefore(StoredCase stored) {
        try {
            return OpenedCase.open(cases, stored, progress).study().notices();
        } catch (ProblemsException mendedByThisImport) {
            return List.of();
        }
    }

    /** A second download of the same files is not kept, or it would be added to the first once that is corrected. */
    private boolean isMereCopy(ReadImport one, List<ReadImport> read) {
        if (one.wanted().replaces().isPresent() || !one.source().parts().isEmpty()) {
            return false;
        }
        Set<Object> others = Stream.concat(
                        imports.stream().map(StoredImport::files),
                        read.stream()
                                .filter(each -> !each.source().parts().isEmpty())
                                .map(ReadImport::files))
                .flatMap(List::stream)
                .map(file -> SameFile.identity(file.path()))
                .collect(toSet());
        return one.files().stream().noneMatch(file -> others.contains(SameFile.identity(file.path())));
    }

    private static void askAboutCopiesThatNowCount(ReadImport read, Problems problems) {
        read.wanted().replaces().ifPresent(old -> {
            Set<String> skipped = new HashSet<>(old.seen());
            old.held().forEach(skipped::remove);
            read.source().parts().stream()
                    .filter(part -> skipped.remove(part.checksum()))
                    .map(Source.Part::origin)
                    .forEach(file -> problems.ask(NoticeKind.COPY_NOW_COUNTS
                            .about(
                                    file.subject(),
                                    "it was skipped as a copy of a file that has since changed, and would now count beside it.")
                            .offering(
                                    Answers.skipping(file.fileName()),
                                    new Remedy.Answer("copy", file.fileName(), "count", "Both count"))));
        });
    }

    private List<PlannedImport> withEarlierVersions(
            List<StoredImport> kept, List<ReadImport> read, boolean mayReplace) {
        List<StoredImport.File> files =
                read.stream().flatMap(each -> each.files().stream()).toList();
        List<PlannedImport> stale = new ArrayList<>();
        for (StoredImport old : kept) {
            Optional<String> changed = ImportedFiles.changed(old, files);
            if (changed.isPresent() && !mayReplace) {
                throw new BadInputException(earlierVersion(changed.get(), old));
            }
            changed.ifPresent(file -> stale.add(again(old, Change.ANY)));
        }
        return stale;
    }

    /** The imports that skipped a copy of a file whose rows no import would now hold. */
    private List<PlannedImport> relyingOnLostFiles(List<StoredImport> kept, List<ReadImport> read) {
        Set<String> lost = new HashSet<>();
        imports.forEach(old -> lost.addAll(old.held()));
        kept.forEach(old -> old.held().forEach(lost::remove));
        read.forEach(each -> each.source().parts().forEach(part -> lost.remove(part.checksum())));
        return kept.stream()
                .filter(old -> !Collections.disjoint(old.seen(), lost))
                .map(old -> again(old, Change.NONE))
                .toList();
    }

    private void refuseIfChanged(ReadImport read, Problems problems) {
        Change allowed = read.wanted().allowed();
        read.wanted().replaces().ifPresent(old -> {
            if (allowed == Change.NONE && !old.checksum().equals(read.source().checksum())) {
                throw cannotStandAlone(old, "has changed since it was imported");
            }
            List<Notice> reasons = new ArrayList<>(replacing ? List.of() : LostRows.between(old, read.source()));
            if (allowed == Change.MORE_FILES
                    && reasons.isEmpty()
                    && !read.source().checksums().containsAll(old.seen())) {
                reasons.add(
                        earlierVersion(ImportedFiles.changed(old, read.files()).orElse(old.source()), old));
            }
            if (!reasons.isEmpty()) { // A file that was passed over may be why.
                problems.notices().stream()
                        .filter(notice -> notice.kind() == NoticeKind.UNREAD_TABLE && notice.isQuestion())
                        .forEach(reasons::add);
                throw new BadInputException(reasons, null);
            }
        });
    }

    private static Notice earlierVersion(String file, StoredImport old) {
        return NoticeKind.EARLIER_VERSION
                .of("The case holds an earlier version of " + new Place.Origin(file, "").fileName()
                        + (file.equals(old.source())
                                ? ""
                                : ", imported with " + new Place.Origin(old.source(), "").fileName())
                        + ".")
                .offering(Remedy.Action.REPLACE)
                .advising("To keep both, give the new one another name.");
    }

    private List<ReadImport> read(
            List<PlannedImport> wanted, List<StoredImport> kept, List<RuleValue> given, Problems problems) {
        Map<String, String> known = new HashMap<>();
        kept.forEach(old -> old.parts()
                .forEach(part -> known.putIfAbsent(part.checksum(), part.file() + ", which the case already holds")));
        Answers lasting = existing.map(cases::answers).orElse(Answers.NONE).lasting();
        Answers ofRules = ReadFiles.answersIn(ownRules()).and(ReadFiles.answersIn(given));
        Map<Integer, Answers> answered = new HashMap<>();
        List<Mapping> saved = new SavedMappings(cases).all();
        List<Source> sources = new ImportReader(known, Limits.STANDARD, problems, progress)
                .spelling(spellings)
                .through(input -> mappingsFor(
                        wanted.stream()
                                .filter(each -> each.input().equals(input))
                                .findFirst()
                                .orElseThrow(),
                        saved))
                .read(wanted.stream().map(PlannedImport::input).toList(), (position, found) -> {
                    // Unless something says otherwise, a file is read again as it was read before.
                    Answers before = wanted.get(position)
                            .replaces()
                            .map(StoredImport::answers)
                            .orElse(Answers.NONE);
                    Answers now = wanted.get(position).allowed() == Change.NONE
                            ? answers.and(before)
                            : lasting.and(before)
                                    .and(ReadFiles.answersIn(found))
                                    .and(ofRules)
                                    .and(answers);
                    answered.put(position, now);
                    return now;
                });
        Answers used = problems.takeUsed();
        return IntStream.range(0, wanted.size())
                .mapToObj(i -> {
                    Answers own = requireNonNull(answered.get(i));
                    return new ReadImport(
                            wanted.get(i),
                            sources.get(i),
                            ImportedFiles.of(wanted.get(i).input(), sources.get(i)),
                            used.givenBy(own).and(own.forTheFiles()));
                })
                .toList();
    }

    /** An import that is read again only for its copies must give what it gave before. */
    private Mappings mappingsFor(PlannedImport wanted, List<Mapping> saved) {
        List<Mapping> kept =
                SavedMappings.read(wanted.replaces().map(StoredImport::mappings).orElse(List.of()));
        return wanted.allowed() == Change.NONE
                ? new Mappings(List.of(), kept, List.of())
                : new Mappings(mappings, kept, saved);
    }

    /** The case as it would be. */
    private Study check(List<ReadImport> read, List<StoredImport> kept, Problems problems) {
        SortedMap<Long, Dataset> all = CaseReader.each(cases, kept, problems, progress);
        for (int i = 0; i < read.size(); i++) {
            all.put(
                    read.get(i).wanted().replaces().map(StoredImport::id).orElse(Long.MAX_VALUE - read.size() + i),
                    read.get(i).source().data());
        }
        List<Correction> corrections = existing.map(cases::corrections).orElse(List.of());
        return Study.ofCase(Dataset.join(List.copyOf(all.values()), problems), corrections, problems);
    }

    private OpenedCase store(
            List<ReadImport> read,
            List<StoredImport> removed,
            List<RuleValue> given,
            Study study,
            Answers aboutTheCase) {
        String name = existing.isPresent() ? caseName : cases.unusedName(caseName, null);
        List<RuleValue> rules = Cases.withRules(
                ownRules(),
                given.stream().filter(rule -> !rule.key().readsFiles()).toList());
        StoredCase saved = cases.store().writeAndGet(sql -> {
            StoredCase owner = existing.orElseGet(() -> StoredCase.create(sql, name));
            removed.forEach(old -> old.delete(sql));
            for (ReadImport each : read) {
                new StoredImport(
                                each.wanted().replaces().map(StoredImport::id).orElse(StoredImport.NEW),
                                each.wanted().origin(),
                                each.source().checksum(),
                                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                                each.source().parts().stream()
                                        .map(part -> new StoredImport.Part(
                                                part.origin().file(),
                                                part.origin().sheet(),
                                                part.table(),
                                                part.checksum(),
                                                part.rows()))
                                        .toList(),
                                each.files().stream()
                                        .filter(file -> !file.checksums().isEmpty())
                                        .toList(),
                                each.source().mappings().stream()
                                        .map(SavedMappings::stored)
                                        .toList(),
                                each.source().notices(),
                                each.answers())
                        .save(sql, owner, StoredRecords.of(each.source(), progress));
            }
            owner.saveRules(sql, rules);
            Cases.answer(sql, owner, aboutTheCase);
            toSave.forEach(mapping -> SavedMappings.save(sql, mapping));
            return owner;
        });
        return OpenedCase.of(cases, saved, study);
    }

    private List<RuleValue> ownRules() {
        return existing.map(cases::rules).orElse(List.of());
    }
}
