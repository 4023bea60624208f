package raworkbench.input.own;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.input.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;
import raworkbench.table.value.Dates;

/** A case's own rule values. */
public final class RulesTable extends RecordTable<RuleValue> {
    public static final String SOURCE = "The case's rules table";

    private static final Column KEY = Column.text("key");
    private static final Column VALUE = Column.text("value");
    static final Column FROM = Column.date("from");
    static final Column TO = Column.date("to");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,\\d+ ?%?");

    public RulesTable() {
        super(Layout.of("rules", List.of(KEY, VALUE, FROM, TO), FROM, TO), RuleValue.class);
    }

    @Override
    protected RuleValue parse(Row row) {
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

    @Override
    protected List<@Nullable Object> cells(RuleValue rule) {
        return row(
                rule.key().name(),
                rule.value(),
                rule.from() == null ? null : rule.from().atDay(1),
                rule.to() == null ? null : rule.to().atEndOfMonth());
    }

    @Override
    public String owner(RuleValue rule) {
        return rule.key().name();
    }

    @Override
    protected Object key(RuleValue rule) {
        return Arrays.asList(rule.key(), rule.from(), rule.to());
    }
}
