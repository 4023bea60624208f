package raworkbench.store;

import java.util.List;
import java.util.stream.Stream;

/** The files that one import came from. It can be read without upgrading the store. */
public record StoredSources(String caseName, List<String> paths) {
    public static List<StoredSources> all(Sql sql) {
        return sql.list(
                "SELECT i.id, c.name, i.source FROM imports i USE INDEX () JOIN cases c USE INDEX () ON c.id = i.case_id",
                row -> new StoredSources(
                        row.getString(2),
                        Stream.concat(
                                        Stream.of(row.getString(3)),
                                        Format1Files.paths(sql, row.getLong(1), row.getString(3)).stream())
                                .toList()));
    }
}
