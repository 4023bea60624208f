package raworkbench.app.importing;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.app.importing.PlannedImport.Change;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Lazy;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.SameFile;
import raworkbench.store.StoredImport;
import raworkbench.table.cell.Place;
import raworkbench.table.file.Input;

/** Works out what must be read, and in whose place, when a file or folder is imported that the case may know. */
final class ImportPlanner {
    private final ImportSources sources;
    private final Set<String> seen;
    private final Answers answers;
    private final Set<String> stamps = new TreeSet<>();
    private final List<Notice> questions = new ArrayList<>();

    ImportPlanner(ImportSources sources, Set<String> seen, Answers answers) {
        this.sources = sources;
        this.seen = seen;
        this.answers = answers;
        stamps.addAll(seen);
    }

    /** Those of the files that have been looked at, now or before. */
    String stamps() {
        return String.join(" ", stamps).strip();
    }

    /** About the files that have left a folder. */
    List<Notice> questions() {
        return questions;
    }

    /** With {@code onlyNew}, a folder's files that were passed over or removed before stay out. */
    List<PlannedImport> adding(Path path, Change allowed, boolean onlyNew) {
        Input input = Input.of(path);
        input.entries().forEach(entry -> stamps.add(FilesOnDisk.stamp(entry)));
        String origin = path.toAbsolutePath().normalize().toString();
        List<StoredImport> known = sources.from(origin);
        if (known.isEmpty()) {
            return List.of(new PlannedImport(input, origin, Optional.empty(), allowed));
        }
        if (input.isFolder()) {
            return addingToFolder(input, known, allowed, onlyNew);
        }
        StoredImport last = known.get(known.size() - 1);
        boolean isNext = !sources.canBeReadAgain(last)
                || (allowed == Change.NEXT && !changed(input, last).isEmpty());
        return List.of(
                isNext
                        ? update(input, known, allowed)
                        : new PlannedImport(
                                input, known.size() > 1 ? last.source() : origin, Optional.of(last), allowed));
    }

    private List<PlannedImport> addingToFolder(
            Input folder, List<StoredImport> known, Change allowed, boolean onlyNew) {
        Set<Input.Entry> fresh = new HashSet<>(fresh(folder, known).entries());
        if (onlyNew) {
            fresh.removeIf(entry -> seen.contains(FilesOnDisk.stamp(entry)));
        }
        Map<StoredImport, List<Input.Entry>> changed =
                known.stream().collect(toMap(old -> old, old -> changed(folder, old)));
        boolean hasNews = fresh.stream().anyMatch(entry -> !seen.contains(FilesOnDisk.stamp(entry)))
                || changed.values().stream().anyMatch(own -> !own.isEmpty());
        List<PlannedImport> planned = new ArrayList<>();
        for (StoredImport old : known.stream().filter(sources::canBeReadAgain).toList()) {
            List<Input.Entry> saved = changed.getOrDefault(old, List.of());
            if (allowed == Change.NEXT) {
                fresh.addAll(saved);
            }
            PlannedImport again = again(folder, old, allowed, hasNews, allowed == Change.NEXT ? saved : List.of());
            boolean hasGrown =
                    again.input().entries().stream().anyMatch(entry -> !seen.contains(FilesOnDisk.stamp(entry)));
            if (!hasNews || hasGrown || !again.dropped().isEmpty() || (allowed != Change.NEXT && !saved.isEmpty())) {
                planned.add(again);
            }
        }
        if (!fresh.isEmpty()) {
            planned.add(update(folder.only(fresh::contains), known, allowed));
        }
        return planned;
    }

    /** Imports to read again, and after them whatever is new in their folders. */
    List<PlannedImport> again(List<StoredImport> imports) {
        List<PlannedImport> planned = new ArrayList<>(
                imports.stream().map(old -> again(old, Change.ANY)).toList());
        for (StoredImport old : imports) {
            if (Sample.at(old.source()).isEmpty() && old.source().equals(ImportSources.place(old))) {
                Input whole = Input.of(Path.of(old.source()));
                whole.entries().forEach(entry -> stamps.add(FilesOnDisk.stamp(entry)));
                List<StoredImport> known = sources.from(old.source());
                Optional.of(whole)
                        .filter(Input::isFolder)
                        .map(folder -> fresh(folder, known))
                        .filter(fresh -> !fresh.entries().isEmpty())
                        .ifPresent(fresh -> planned.add(update(fresh, known, Change.ANY)));
            }
        }
        return planned;
    }

    /** A stored import, to be read again from where it came from. */
    PlannedImport again(StoredImport old, Change allowed) {
        if (!sources.canBeReadAgain(old)) {
            throw new BadInputException("The import \"" + old.source()
                    + "\" has no file to read again. To change it, remove it, and import or paste the rows again.");
        }
        try {
            Optional<Input> sample = Sample.at(old.source()).map(Sample::input);
            Input input = sample.orElseGet(() -> Input.of(Path.of(ImportSources.place(old))));
            return sample.isEmpty() && input.isFolder()
                    ? again(input, old, allowed, false, List.of())
                    : new PlannedImport(input, old.source(), Optional.of(old), allowed);
        } catch (BadInputException | InvalidPathException gone) {
            throw allowed == Change.NONE
                    ? PlannedImport.cannotStandAlone(old, "is no longer there")
                    : new BadInputException(String.valueOf(gone.getMessage()), gone);
        }
    }

    /** Beside new files, one that has left the folder may only have been put away, so its rows stay until the user says. */
    private PlannedImport again(
            Input folder, StoredImport old, Change allowed, boolean besideNewFiles, List<Input.Entry> savedOver) {
        Set<Object> next = savedOver.stream().map(FilesOnDisk::identity).collect(toSet());
        List<StoredImport.File> current = sources.currentFiles(old).stream()
                .filter(file -> !next.contains(SameFile.identity(file.path())))
                .toList();
        List<StoredImport.File> carried = new ArrayList<>(old.files());
        carried.removeAll(current);
        List<StoredImport.File> dropped = new ArrayList<>();
        Map<StoredImport.File, Input.Entry> found = find(folder, old);
        // The upgrade from format 1 lists the folder itself, where it could not tell which of its files were copies.
        Predicate<StoredImport.File> isFolder = file -> new File(file.path()).isDirectory();
        for (StoredImport.File gone : current.stream()
                .filter(file -> !found.containsKey(file) && !isFolder.test(file))
                .toList()) {
            Remedy.Answer keep =
                    new Remedy.Answer("gone", gone.checksums().get(0).substring(0, 12), "keep", "Keep its rows");
            Remedy.Answer drop = new Remedy.Answer("gone", keep.about(), "drop", "Drop its rows");
            if (besideNewFiles || answers.has(keep) || answers.has(drop)) {
                (answers.has(drop) ? dropped : carried).add(gone);
                questions.add(NoticeKind.GONE_FILE
                        .about(
                                new Place.Origin(gone.path(), "").subject(),
                                "it is no longer in its folder, and the case holds its rows.")
                        .offering(keep, drop));
            }
        }
        Set<Input.Entry> own = Stream.concat(
                        current.stream().flatMap(file -> Stream.ofNullable(found.get(file))),
                        current.stream()
                                .filter(isFolder)
                                .flatMap(
                                        file -> fresh(folder, sources.from(ImportSources.place(old))).entries().stream()
                                                .filter(entry -> !besideNewFiles)))
                .collect(toSet());
        return new PlannedImport(
                folder.only(own::contains), old.source(), Optional.of(old), allowed, List.of(old), carried, dropped);
    }

    /** An import's files in a folder. One that has been renamed is known by its content. */
    private Map<StoredImport.File, Input.Entry> find(Input folder, StoredImport old) {
        Map<Object, Input.Entry> onDisk =
                folder.entries().stream().collect(toMap(FilesOnDisk::identity, entry -> entry, (first, link) -> first));
        Supplier<Map<Input.Entry, Set<String>>> others = new Lazy<>(() -> {
            Set<Object> held = sources.imports().stream()
                    .flatMap(each -> each.files().stream())
                    .map(file -> SameFile.identity(file.path()))
                    .collect(toSet());
            return folder.entries().stream()
                    .filter(entry -> !held.contains(FilesOnDisk.identity(entry)))
                    .collect(
                            toMap(entry -> entry, FilesOnDisk::checksums, (first, again) -> first, LinkedHashMap::new));
        });
        Map<StoredImport.File, Input.Entry> found = new HashMap<>();
        for (StoredImport.File file : sources.currentFiles(old)) {
            Optional.ofNullable(onDisk.get(SameFile.identity(file.path())))
                    .or(() -> others.get().entrySet().stream()
                            .filter(other -> other.getValue().containsAll(file.checksums()))
                            .map(Map.Entry::getKey)
                            .findFirst())
                    .ifPresent(entry -> found.put(file, entry));
        }
        return found;
    }

    private Input fresh(Input folder, List<StoredImport> known) {
        Set<Object> held = known.stream()
                .flatMap(old -> find(folder, old).values().stream())
                .map(FilesOnDisk::identity)
                .collect(toSet());
        return folder.only(entry -> !held.contains(FilesOnDisk.identity(entry)));
    }

    private List<Input.Entry> changed(Input input, StoredImport old) {
        return find(input, old).entrySet().stream()
                .filter(each -> FilesOnDisk.hasChanged(each.getValue(), each.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private PlannedImport update(Input input, List<StoredImport> known, Change allowed) {
        return new PlannedImport(
                input,
                sources.nextUpdateOf(ImportSources.place(known.get(0))),
                Optional.empty(),
                allowed,
                known,
                List.of(),
                List.of());
    }

    /** The files of a known folder, or the known file, that the case has not taken in as they now are. */
    List<Input.Entry> news(Input input, List<StoredImport> known) {
        Input unseen = input.only(entry -> !seen.contains(FilesOnDisk.stamp(entry)));
        Map<Object, Set<String>> held = new HashMap<>();
        sources.imports().stream()
                .flatMap(old -> old.files().stream())
                .forEach(file -> held.put(SameFile.identity(file.path()), Set.copyOf(file.checksums())));
        Set<String> all = known.stream().flatMap(old -> old.seen().stream()).collect(toSet());
        return unseen.entries().stream()
                .filter(entry ->
                        !held.getOrDefault(FilesOnDisk.identity(entry), all).containsAll(FilesOnDisk.tables(entry)))
                .toList();
    }
}
