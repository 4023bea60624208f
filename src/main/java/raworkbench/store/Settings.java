package raworkbench.store;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the window remembers between runs, for the program as a whole or for one case. */
public final class Settings {
    /** The name of the scenario that a case is worked under. */
    public static final String SCENARIO = "scenario";

    private Settings() {}

    public static Map<String, String> of(Sql sql, @Nullable StoredCase owner) {
        Map<String, String> settings = new HashMap<>();
        sql.each(
                "SELECT name, setting FROM settings USE INDEX () WHERE case_id IS NOT DISTINCT FROM ?",
                row -> Map.entry(row.getString(1), row.getString(2)),
                entry -> settings.put(entry.getKey(), entry.getValue()),
                owner == null ? null : owner.id());
        return settings;
    }

    /** Saves these and keeps the others. */
    public static void save(Sql sql, @Nullable StoredCase owner, Map<String, String> settings) {
        Long id = owner == null ? null : owner.id();
        settings.forEach((name, value) -> {
            sql.update("DELETE FROM settings WHERE case_id IS NOT DISTINCT FROM ? AND name = ?", id, name);
            sql.update("INSERT INTO settings VALUES (?, ?, ?)", id, name, value);
        });
    }
}
