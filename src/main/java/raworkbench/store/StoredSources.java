package raworkbench.store;

import java.util.List;

/**
 * Where one import came from. It can be read from a store of any format.
 *
 * @param paths the real paths of its files; none for an import of format 1
 * @param typed its files' names as they were typed, only if it has no paths
 */
public record StoredSources(String caseName, String source, List<String> paths, List<String> typed) {
    public static List<StoredSources> all(Sql sql) {
        boolean hasPaths = !sql.columns("IMPORT_FILES").isEmpty();
        return sql.list(
                "SELECT i.id, c.name, i.source FROM imports i USE INDEX () JOIN cases c USE INDEX () ON c.id = i.case_id",
                row -> {
                    long id = row.getLong(1);
                    List<String> paths = hasPaths ? texts(sql, "path FROM import_files", id) : List.of();
                    return new StoredSources(
                            row.getString(2),
                            row.getString(3),
                            paths,
                            paths.isEmpty() ? texts(sql, "file FROM import_parts", id) : List.of());
                });
    }

    private static List<String> texts(Sql sql, String column, long importId) {
        return sql.list("SELECT " + column + " WHERE import_id = ?", row -> row.getString(1), importId);
    }
}
