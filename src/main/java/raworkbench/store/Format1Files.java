package raworkbench.store;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import raworkbench.table.file.Survey;

/** Finds the files on disk behind an import of format 1, which kept their names only as they were typed. */
final class Format1Files {
    private Format1Files() {}

    /** Lists an import's files in the store, unless it has such a list. */
    static void addIfMissing(Sql sql, long importId, String source, String checksum) {
        if (!listed(sql, importId).isEmpty()) {
            return;
        }
        Map<String, Set<String>> files = new LinkedHashMap<>();
        Set<String> held = new LinkedHashSet<>();
        sql.each(
                "SELECT file, checksum FROM import_parts WHERE import_id = ? ORDER BY position",
                row -> Map.entry(locate(source, row.getString(1)), row.getString(2)),
                part -> {
                    files.computeIfAbsent(part.getKey(), unused -> new LinkedHashSet<>())
                            .add(part.getValue());
                    held.add(part.getValue());
                },
                importId);
        // Its checksum shows that it skipped copies but not which, so it is taken to rely on all the case's other
        // files.
        List<String> others = sql.list(
                "SELECT checksum FROM import_parts WHERE import_id IN (SELECT id FROM imports WHERE id <> ?1 AND case_id = (SELECT case_id FROM imports WHERE id = ?1))",
                row -> row.getString(1),
                importId);
        if (!others.isEmpty() && !checksum.equals(Survey.combined(List.copyOf(held)))) {
            files.computeIfAbsent(source, unused -> new LinkedHashSet<>())
                    .addAll(others.contains(checksum) ? List.of(checksum) : others);
        }
        StoredImport.saveFiles(
                sql,
                importId,
                files.entrySet().stream()
                        .map(file -> new StoredImport.File(file.getKey(), List.copyOf(file.getValue())))
                        .toList());
    }

    /** An import's paths, as they are listed or would be after an upgrade. */
    static List<String> paths(Sql sql, long importId, String source) {
        List<String> listed = listed(sql, importId);
        return listed.isEmpty()
                ? sql.list(
                        "SELECT file FROM import_parts WHERE import_id = ?",
                        row -> locate(source, row.getString(1)),
                        importId)
                : listed;
    }

    private static List<String> listed(Sql sql, long importId) {
        return sql.columns("IMPORT_FILES").isEmpty()
                ? List.of()
                : sql.list("SELECT path FROM import_files WHERE import_id = ?", row -> row.getString(1), importId);
    }

    /** The longest run of a typed name's parts that is a file under the source, or else the source itself. */
    private static String locate(String source, String typed) {
        try {
            Path name = Path.of(typed);
            for (int length = name.getNameCount(); length > 0; length--) {
                for (int from = 0; from + length <= name.getNameCount(); from++) {
                    Path file = Path.of(source).resolve(name.subpath(from, from + length));
                    if (Files.isRegularFile(file)) {
                        return file.toString();
                    }
                }
            }
        } catch (InvalidPathException fromAnotherSystem) {
            // Its files are not on this machine.
        }
        return source;
    }
}
