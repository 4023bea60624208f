package raworkbench.input.own;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import raworkbench.core.rules.RuleDoubts;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.cell.Place;
import raworkbench.table.value.Dates;

/** A case's own rule values. */
public final class RulesTable {
    public static final String SOURCE = "The case's rules table";

    private static final Column KEY = Column.text("key");
    private static final Column VALUE = Column.text("value");
    private static final Column FROM = Column.date("from");
    private static final Column TO = Column.date("to");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,\\d+ ?%?");

    private RulesTable() {}

    public static RecordTable<RuleValue> declare() {
        Declaration<RuleValue> table = new Declaration<>("rules");
        addColumns(table, rule -> rule);
        return table.table(rule -> rule.key().name(), RulesTable::key, RulesTable::parse);
    }

    /** Adds the columns of a rule value, which the scenarios table has too. */
    static <T> void addColumns(Declaration<T> table, Function<T, RuleValue> rule) {
        table.add(KEY, each -> rule.apply(each).key().name());
        table.add(VALUE, each -> rule.apply(each).value());
        table.optional(table.add(
                FROM,
                each -> Optional.ofNullable(rule.apply(each).from())
                        .map(month -> month.atDay(1))
                        .orElse(null)));
        table.optional(table.add(
                TO,
                each -> Optional.ofNullable(rule.apply(each).to())
                        .map(YearMonth::atEndOfMonth)
                        .orElse(null)));
    }

    static Object key(RuleValue rule) {
        return Arrays.asList(rule.key(), rule.from(), rule.to());
    }

    static RuleValue parse(Row row) {
        RuleKey<?> key = row.<RuleKey<?>>parsed(KEY, RuleKeys::named, RuleKeys.ADVISORY);
        boolean keyIsKnown = !row.isBad();
        YearMonth from = month(row, FROM, "a month, or its first day");
        YearMonth to = month(row, TO, "a month, or its last day");
        row.require(from == null || to == null || !to.isBefore(from), TO, "a month that is not before from");
        RuleValue standIn = RuleValue.set(RuleKeys.ADVISORY, "false", null, null, SOURCE);
        if (!keyIsKnown || row.isBad()) {
            return standIn;
        }
        return row.parsed(VALUE, text -> RuleValue.set(key, withDecimalPoint(row, text), from, to, SOURCE), standIn);
    }

    private static String withDecimalPoint(Row row, String text) {
        return row.allowsDecimalComma() && DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
    }

    /** RAAIM settles by the month, so a value cannot change within one. A spreadsheet turns a month into its first day. */
    private static @Nullable YearMonth month(Row row, Column column, String expected) {
        if (row.isBlank(column)) {
            return null;
        }
        return Dates.month(row.text(column)).orElseGet(() -> {
            LocalDate date = row.date(column);
            row.require(
                    date.getDayOfMonth() == 1 || (column.equals(TO) && date.getDayOfMonth() == date.lengthOfMonth()),
                    column,
                    expected);
            return YearMonth.from(date);
        });
    }

    /** Refuses a file's value that could be a hundred times too small or too large. */
    public static void refuseIfDoubtful(RuleValue rule, Place place, Problems problems) {
        RuleDoubts.expected(rule).ifPresent(words -> problems.add(place, VALUE.name(), rule.value(), words));
    }
}
