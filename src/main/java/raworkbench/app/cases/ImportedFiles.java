package raworkbench.app.cases;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.input.record.Source;
import raworkbench.store.StoredImport;
import raworkbench.table.file.Input;
import raworkbench.table.file.Survey;

/** The files on disk behind an import, and how they stand to other imports'. */
final class ImportedFiles {
    private ImportedFiles() {}

    /** Each of an input's files, with the checksums of the tables' files in it. One that holds no table has none. */
    static List<StoredImport.File> of(Input input, Source source) {
        Map<String, List<String>> checksums = new HashMap<>();
        input.entries().forEach(entry -> checksums.put(entry.name(), new ArrayList<>()));
        source.files().forEach((name, checksum) -> {
            // A member of an archive is named after the archive.
            String outer = name;
            while (!checksums.containsKey(outer)) {
                outer = outer.substring(0, outer.lastIndexOf('/'));
            }
            requireNonNull(checksums.get(outer)).add(checksum);
        });
        return input.entries().stream()
                .map(entry -> new StoredImport.File(
                        entry.path() == null
                                ? entry.name()
                                : SameFile.realPath(entry.path()).toString(),
                        requireNonNull(checksums.get(entry.name()))))
                .toList();
    }

    /** An import of format 1 names its files only as they were typed, so each is looked for under its source. */
    static List<StoredImport.File> of(StoredImport stored) {
        if (!stored.files().isEmpty()) {
            return stored.files();
        }
        Map<String, List<String>> checksums = new LinkedHashMap<>();
        stored.parts()
                .forEach(part -> locate(stored.source(), part.file())
                        .ifPresent(path -> checksums
                                .computeIfAbsent(path.toString(), unused -> new ArrayList<>())
                                .add(part.checksum())));
        return checksums.entrySet().stream()
                .map(file -> new StoredImport.File(file.getKey(), file.getValue()))
                .toList();
    }

    /** The longest run of a typed name's parts that is a file under the source. */
    static Optional<Path> locate(String source, String typed) {
        try {
            Path folder = Path.of(source);
            if (!Files.isDirectory(folder)) {
                return Optional.of(folder).filter(Path::isAbsolute);
            }
            Path name = Path.of(typed);
            for (int length = name.getNameCount(); length > 0; length--) {
                for (int from = 0; from + length <= name.getNameCount(); from++) {
                    Path file = folder.resolve(name.subpath(from, from + length));
                    if (Files.isRegularFile(file)) {
                        return Optional.of(file);
                    }
                }
            }
        } catch (InvalidPathException fromAnotherSystem) {
            // Its files are not on this machine.
        }
        return Optional.empty();
    }

    /** The first of an import's files that is among these, but with other content. */
    static Optional<String> changed(StoredImport stored, List<StoredImport.File> read) {
        Map<Object, Set<String>> now = new HashMap<>();
        read.forEach(file -> now.put(SameFile.identity(file.path()), Set.copyOf(file.checksums())));
        return of(stored).stream()
                .filter(file -> !now.getOrDefault(SameFile.identity(file.path()), Set.copyOf(file.checksums()))
                        .equals(Set.copyOf(file.checksums())))
                .map(StoredImport.File::path)
                .findFirst();
    }

    /** The checksums of all that it read, whether it holds the rows or skipped them as another import's. */
    static Set<String> checksums(StoredImport stored) {
        return Stream.concat(stored.files().stream().flatMap(file -> file.checksums().stream()), held(stored).stream())
                .collect(toSet());
    }

    static List<String> held(StoredImport stored) {
        return stored.parts().stream()
                .map(StoredImport.Part::checksum)
                .distinct()
                .toList();
    }

    /** Whether it skipped a copy of one of these. Format 1 shows only whether it skipped any file at all. */
    static boolean reliesOn(StoredImport stored, Set<String> checksums) {
        if (stored.files().isEmpty()) {
            return !checksums.isEmpty() && !stored.checksum().equals(Survey.combined(held(stored)));
        }
        return !Collections.disjoint(checksums(stored), checksums);
    }
}
