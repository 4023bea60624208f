package raworkbench.app.cases;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import raworkbench.app.ReadFiles;
import raworkbench.app.Study;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.input.Dataset;
import raworkbench.input.ImportReader;
import raworkbench.input.Source;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.Problems;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;

/** Imports files into a case. They are checked against all that the case holds first, and stored in one transaction. */
public final class ImportFiles {
    private final Cases cases;
    private final String caseName;
    private final Progress progress;
    private final Optional<StoredCase> existing;
    private final List<StoredImport> imports;
    private final Problems problems = new Problems();

    /** An input, where it can be found again, and the import that it would replace. */
    private record Wanted(Input input, String origin, Optional<StoredImport> replaces) {}

    /** Imports into the case of this name, which is made if there is none. */
    public ImportFiles(Cases cases, String caseName, Progress progress) {
        this.cases = cases;
        this.caseName = caseName;
        this.progress = progress;
        existing = cases.find(caseName);
        imports = existing.map(cases::imports).orElse(List.of());
    }

    /** Adds files. {@code rules} are saved with the case, but for the hours' numbering, which is for these files only. */
    public OpenedCase add(List<Path> paths, List<RuleValue> rules) {
        List<Wanted> wanted = paths.stream()
                .collect(Collectors.toMap(ImportFiles::origin, Input::of, (first, again) -> first, LinkedHashMap::new))
                .entrySet()
                .stream()
                .map(named -> wanted(named.getValue(), named.getKey()))
                .toList();
        return run(wanted, rules, false);
    }

    public OpenedCase add(Sample sample) {
        return replace(sample.input(), sample.origin());
    }

    /** Adds an input that the program made, in place of any from the same origin. */
    OpenedCase replace(Input input, String origin) {
        return run(List.of(wanted(input, origin)), List.of(), true);
    }

    /** Reads imports again from where they came from, and replaces what they held. */
    public OpenedCase reimport(List<StoredImport> again, List<RuleValue> rules) {
        List<Wanted> wanted = again.stream()
                .map(old -> new Wanted(
                        Sample.at(old.source()).map(Sample::input).orElseGet(() -> Input.of(Path.of(old.source()))),
                        old.source(),
                        Optional.of(old)))
                .toList();
        return run(wanted, rules, true);
    }

    /** Whether the import's source is the one named, perhaps by a relative path. */
    public static boolean cameFrom(StoredImport stored, String source) {
        try {
            return stored.source().equals(source) || stored.source().equals(origin(Path.of(source)));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    private static String origin(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }

    private Wanted wanted(Input input, String origin) {
        return new Wanted(
                input,
                origin,
                imports.stream().filter(old -> old.source().equals(origin)).findFirst());
    }

    private OpenedCase run(List<Wanted> wanted, List<RuleValue> given, boolean mayReplace) {
        String name = existing.isPresent() ? caseName : cases.unusedName(caseName, null);
        List<RuleValue> own = existing.map(cases::rules).orElse(List.of());
        List<StoredImport> kept = imports.stream()
                .filter(old -> wanted.stream().noneMatch(each -> each.replaces().equals(Optional.of(old))))
                .toList();

        List<Source> sources = read(wanted, kept, own, given);
        // In the order that the case will have, since of repeated outage rows the last wins.
        SortedMap<Long, Dataset> parts = new TreeMap<>();
        kept.forEach(old -> parts.put(old.id(), StoredRecords.read(cases.store(), old, problems, progress)));
        for (int i = 0; i < wanted.size(); i++) {
            Source source = sources.get(i);
            wanted.get(i).replaces().filter(old -> !mayReplace).ifPresent(old -> refuseIfChanged(old, source));
            parts.put(
                    wanted.get(i).replaces().map(StoredImport::id).orElse(Long.MAX_VALUE - wanted.size() + i),
                    source.data());
        }
        Study study = Study.of(Dataset.join(List.copyOf(parts.values()), problems), problems);

        List<RuleValue> rules = Cases.withRules(
                own,
                given.stream()
                        .filter(rule -> !rule.key().equals(RuleKeys.HOURS_NUMBERING))
                        .toList());
        StoredCase saved = cases.store().writeAndGet(sql -> {
            StoredCase owner = existing.orElseGet(() -> StoredCase.create(sql, name));
            for (int i = 0; i < wanted.size(); i++) {
                Optional<StoredImport> replaces = wanted.get(i).replaces();
                if (!sources.get(i).parts().isEmpty() || replaces.isPresent()) {
                    StoredRecords.write(
                            sql,
                            owner,
                            replaces.map(StoredImport::id).orElse(StoredImport.NEW),
                            wanted.get(i).origin(),
                            sources.get(i),
                            progress);
                }
            }
            owner.saveRules(sql, rules);
            return owner;
        });
        return OpenedCase.of(cases, saved, study);
    }

    private List<Source> read(
            List<Wanted> wanted, List<StoredImport> kept, List<RuleValue> own, List<RuleValue> given) {
        Map<String, String> known = new HashMap<>();
        kept.forEach(old -> old.parts()
                .forEach(part -> known.putIfAbsent(part.checksum(), part.file() + ", which the case already holds")));
        return new ImportReader(known, Limits.STANDARD, problems, progress)
                .read(wanted.stream().map(Wanted::input).toList(), (position, found) -> {
                    // Unless something says otherwise, a file is read again as it was read before.
                    boolean before = wanted.get(position)
                            .replaces()
                            .map(StoredImport::consecutive)
                            .orElse(false);
                    RuleValue asBefore =
                            RuleValue.set(RuleKeys.HOURS_NUMBERING, before ? "consecutive" : "clock", null, null, "");
                    return ReadFiles.isConsecutive(Rulebook.published()
                            .with(List.of(asBefore))
                            .with(found)
                            .with(own)
                            .with(given));
                });
    }

    /** A folder may gain files. But next month's download under last month's name must not silently replace it. */
    private void refuseIfChanged(StoredImport old, Source source) {
        if (problems.count() == 0
                && !old.parts().stream().allMatch(part -> source.checksums().contains(part.checksum()))) {
            problems.add(
                    source.name(),
                    "the case holds an earlier version of this. To replace it, re-import it (store reimport, or the Data page). "
                            + "To keep both, give the new one another name.");
        }
    }
}
