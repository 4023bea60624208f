package raworkbench.store;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.statement.Sender;

/** What the window remembers between runs, for the program as a whole or for one case. */
public final class Settings {
    /** The name of the scenario that a case is worked under. */
    public static final String SCENARIO = "scenario";

    /** The scenarios that were named when the case was last saved to a file. */
    public static final String SHARED_SCENARIOS = "shared scenario";

    /** The stamps of the files that a case's imports have looked at. They mean nothing on another machine. */
    public static final String FILES_SEEN = "files seen";

    private static final String COMPANY = "sender company";
    private static final String COORDINATOR = "sender coordinator";
    private static final String CONTACT = "sender contact";

    private Settings() {}

    /** It belongs to the store and to no case, so no case file holds it. */
    public static Sender sender(Sql sql) {
        Map<String, String> all = of(sql, null);
        return new Sender(
                all.getOrDefault(COMPANY, ""), all.getOrDefault(COORDINATOR, ""), all.getOrDefault(CONTACT, ""));
    }

    public static void saveSender(Sql sql, Sender sender) {
        save(
                sql,
                null,
                Map.of(COMPANY, sender.company(), COORDINATOR, sender.coordinatorId(), CONTACT, sender.contact()));
    }

    public static Map<String, String> of(Sql sql, @Nullable StoredCase owner) {
        return sql.map(
                "SELECT name, setting FROM settings USE INDEX () WHERE case_id IS NOT DISTINCT FROM ?",
                row -> row.getString(1),
                row -> row.getString(2),
                owner == null ? null : owner.id());
    }

    /** The scenarios that a case is worked under or that its pages compare. The set matches names whatever their case. */
    public static Set<String> scenariosIn(Map<String, String> settings) {
        return settings.entrySet().stream()
                .filter(setting -> namesScenarios(setting.getKey()))
                .flatMap(setting -> items(setting.getValue()))
                .collect(toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
    }

    /** A setting's value, with each scenario that it names renamed. */
    public static String renamingScenarios(String name, String value, UnaryOperator<String> renamed) {
        return namesScenarios(name) ? items(value).map(renamed).collect(joining(",")) : value;
    }

    /** The setting for a page's param ends with the param's name. */
    private static boolean namesScenarios(String name) {
        return name.matches("(.*[ -])?(" + SCENARIO + "|baseline)");
    }

    private static Stream<String> items(String value) {
        return Arrays.stream(value.split(",")).map(String::strip);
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
