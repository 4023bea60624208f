package raworkbench.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;

/** A named case. */
public record StoredCase(long id, String name) {
    public static List<StoredCase> all(Sql sql) {
        return sql.list(
                "SELECT id, name FROM cases USE INDEX () ORDER BY LOWER(name)",
                row -> new StoredCase(row.getLong(1), row.getString(2)));
    }

    public static StoredCase create(Sql sql, String name) {
        return new StoredCase(sql.insert("INSERT INTO cases (name) VALUES (?)", name), name);
    }

    public StoredCase rename(Sql sql, String newName) {
        sql.update("UPDATE cases SET name = ? WHERE id = ?", newName, id);
        return new StoredCase(id, newName);
    }

    /** Deletes it with all that it holds. */
    public void delete(Sql sql) {
        sql.update("DELETE FROM cases WHERE id = ?", id);
    }

    /** The rule values set for the case by hand. */
    public List<RuleValue> rules(Sql sql, String source) {
        return sql.list(
                "SELECT rule_key, rule_value, first_month, last_month FROM case_rules USE INDEX () WHERE case_id = ? ORDER BY position",
                row -> rule(row, source),
                id);
    }

    static RuleValue rule(ResultSet row, String source) throws SQLException {
        return RuleValue.set(
                RuleKeys.named(row.getString(1)),
                row.getString(2),
                month(row.getString(3)),
                month(row.getString(4)),
                source);
    }

    public void saveRules(Sql sql, List<RuleValue> rules) {
        sql.update("DELETE FROM case_rules WHERE case_id = ?", id);
        insertRules(sql, "case_rules", id, rules);
    }

    static void insertRules(Sql sql, String table, Object owner, List<RuleValue> rules) {
        sql.insertList(
                table,
                owner,
                rules,
                rule -> Arrays.asList(
                        rule.key().name(),
                        rule.value(),
                        Objects.toString(rule.from(), null),
                        Objects.toString(rule.to(), null)));
    }

    private static @Nullable YearMonth month(@Nullable String text) {
        return text == null ? null : YearMonth.parse(text);
    }
}
