package raworkbench.store;

import java.util.List;
import raworkbench.core.rules.Scenario;

/** Scenarios belong to the store and not to a case, so that one can be tried on any. */
public final class StoredScenarios {
    private StoredScenarios() {}

    public static List<Scenario> all(Sql sql) {
        return sql
                .list("SELECT name FROM scenarios USE INDEX () ORDER BY LOWER(name)", row -> row.getString(1))
                .stream()
                .map(name -> new Scenario(
                        name,
                        sql.list(
                                "SELECT rule_key, rule_value, first_month, last_month FROM scenario_rules USE INDEX () WHERE scenario = ? ORDER BY position",
                                row -> StoredCase.rule(row, ""),
                                name)))
                .toList();
    }

    public static void save(Sql sql, Scenario scenario) {
        delete(sql, scenario.name());
        sql.update("INSERT INTO scenarios VALUES (?)", scenario.name());
        StoredCase.insertRules(sql, "scenario_rules", scenario.name(), scenario.changes());
    }

    public static void delete(Sql sql, String name) {
        sql.update("DELETE FROM scenarios WHERE LOWER(name) = LOWER(?)", name);
    }
}
