package raworkbench.app.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import raworkbench.core.SameFile;
import raworkbench.store.SharedCase;
import raworkbench.store.StoredImport;

/**
 * Where a case's imports came from. What a known folder or file gives later is an import of its own, an update, so
 * that it is later than all that came between and can be removed alone.
 */
public record ImportSources(List<StoredImport> imports) {
    private static final Pattern UPDATE = Pattern.compile(" \\(update \\d+\\)$");

    /** The file or folder that it was read from. */
    static String place(StoredImport stored) {
        return UPDATE.matcher(stored.source()).replaceFirst("");
    }

    /** The imports from a file or folder, which may be named by a relative path or a link. The oldest comes first. */
    List<StoredImport> from(String place) {
        Object identity = SameFile.identity(place);
        List<StoredImport> exact =
                imports.stream().filter(old -> place(old).equals(place)).toList();
        return exact.isEmpty()
                ? imports.stream()
                        .filter(old -> SameFile.identity(place(old)).equals(identity))
                        .toList()
                : exact;
    }

    /** The imports that a name stands for: an update, all of a folder's, or a file's latest. */
    public List<StoredImport> named(String name) {
        List<StoredImport> all = from(UPDATE.matcher(name).replaceFirst(""));
        Matcher update = UPDATE.matcher(name);
        if (update.find()) {
            return all.stream()
                    .filter(old -> old.source().endsWith(update.group()))
                    .toList();
        }
        boolean ofOneFile = all.stream()
                        .flatMap(old -> old.files().stream())
                        .map(StoredImport.File::path)
                        .distinct()
                        .count()
                == 1;
        return ofOneFile ? all.subList(all.size() - 1, all.size()) : all;
    }

    String nextUpdateOf(String place) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> place + " (update " + number + ")")
                .filter(name -> imports.stream().noneMatch(old -> old.source().equals(name)))
                .findFirst()
                .orElseThrow();
    }

    /** An import's files, less those that the next export has been saved over. */
    List<StoredImport.File> currentFiles(StoredImport stored) {
        Map<String, Set<String>> later = new HashMap<>();
        imports.stream()
                .filter(other -> other.id() > stored.id())
                .flatMap(other -> other.files().stream())
                .forEach(file -> later.put(file.path(), Set.copyOf(file.checksums())));
        return stored.files().stream()
                .filter(file -> !later.containsKey(file.path())
                        || Set.copyOf(file.checksums()).equals(later.get(file.path())))
                .toList();
    }

    /** Rows that were pasted or brought in a case file have no file, and nor have those of a file that was saved over. */
    public boolean canBeReadAgain(StoredImport stored) {
        return !PastedRows.isPasted(stored)
                && !SharedCase.brought(stored)
                && (stored.files().isEmpty() || !currentFiles(stored).isEmpty());
    }
}
