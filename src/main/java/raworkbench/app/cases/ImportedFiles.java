package raworkbench.app.cases;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import raworkbench.input.record.Source;
import raworkbench.store.StoredImport;
import raworkbench.table.file.Input;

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

    /** The first of an import's files that is among these, but with other content. */
    static Optional<String> changed(StoredImport stored, List<StoredImport.File> read) {
        Map<Object, Set<String>> now = new HashMap<>();
        read.forEach(file -> now.put(SameFile.identity(file.path()), Set.copyOf(file.checksums())));
        return stored.files().stream()
                .filter(file -> !now.getOrDefault(SameFile.identity(file.path()), Set.copyOf(file.checksums()))
                        .equals(Set.copyOf(file.checksums())))
                .map(StoredImport.File::path)
                .findFirst();
    }
}
