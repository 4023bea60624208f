package raworkbench.store;

import java.util.List;

/** A mapping as the text of its file. Saved ones belong to the store, and apply to every later import. */
public record StoredMapping(String name, String json) {

    public static List<StoredMapping> all(Sql sql) {
        return sql.list(
                "SELECT name, json FROM mappings USE INDEX () ORDER BY LOWER(name)",
                row -> new StoredMapping(row.getString(1), row.getString(2)));
    }

    /** Replaces any of the same name. */
    public void save(Sql sql) {
        delete(sql, name);
        sql.update("INSERT INTO mappings VALUES (?, ?)", name, json);
    }

    public static void delete(Sql sql, String name) {
        sql.update("DELETE FROM mappings WHERE LOWER(name) = LOWER(?)", name);
    }
}
