package raworkbench.app.study;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.table.out.ResultTable;

/** The rulebook as a table. */
public final class ListRules {
    private ListRules() {}

    /** Every value of every layer, grouped by key. */
    public static List<RuleValue> all(Rulebook rulebook) {
        return rulebook.values().stream()
                .sorted(Comparator.comparingInt(value -> RuleKeys.all().indexOf(value.key())))
                .toList();
    }

    public static List<RuleValue> inForce(Rulebook rulebook, YearMonth month) {
        MonthRules rules = rulebook.in(month);
        return RuleKeys.all().stream().flatMap(key -> rules.find(key).stream()).toList();
    }

    public static ResultTable table(List<RuleValue> values) {
        return ResultTable.<RuleValue>of("rulebook")
                .text("key", "Key", value -> value.key().name())
                .text("from", "From", RuleValue::from)
                .text("to", "To", RuleValue::to)
                .text("season", "Season", RuleValue::seasonText)
                .text("status", "Status", value -> value.status().name().toLowerCase(Locale.ROOT))
                .text("value", "Value", RuleValue::value)
                .text("source", "Source", RuleValue::source)
                .from(values::stream);
    }
}
