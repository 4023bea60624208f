package raworkbench.table;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Numbers;
import raworkbench.table.value.Stamp;

/** A table's date order and decimal mark. A cell such as 4/5/2018 fits either, so the whole table is then searched for a cell that decides it. */
final class Conventions {
    private static final int MOST_REMEMBERED = 10_000;

    private final Table table;
    private final Problems problems;
    private final Map<String, Optional<Stamp>> stamps = new HashMap<>();
    private final Set<Object> sightings = new HashSet<>();
    private final Map<Column, Boolean> onlyFractions = new HashMap<>();
    private @Nullable Boolean dayFirst;
    private @Nullable Boolean decimalComma;

    Conventions(Table table, Problems problems) {
        this.table = table;
        this.problems = problems;
    }

    Optional<Stamp> stamp(String text) {
        Optional<Stamp> stamp = stamps.get(text);
        if (stamp == null) {
            if (stamps.size() == MOST_REMEMBERED) {
                stamps.clear();
            }
            stamp = Dates.parse(text, this::isDayFirst);
            stamps.put(text, stamp);
        }
        return stamp;
    }

    boolean isFirst(Object sighting) {
        return sightings.add(sighting);
    }

    /** NaN if it is no number. */
    double number(String text) {
        char delimiter = table.delimiter();
        return Numbers.parse(text, delimiter != ',', () -> delimiter != ',' && hasDecimalComma(text));
    }

    /** Whether no percentage in the column is above 1 or has its sign, as when a spreadsheet's format was lost. */
    boolean holdsOnlyFractions(Column column) {
        return onlyFractions.computeIfAbsent(column, wanted -> {
            boolean[] only = {true};
            table.scan(wanted, text -> {
                only[0] = !text.endsWith("%") && !(Math.abs(Numbers.parse(text, true, () -> text.contains(","))) > 1);
                return only[0];
            });
            return only[0];
        });
    }

    private boolean isDayFirst() {
        if (dayFirst == null) {
            Set<Dates.Order> seen = EnumSet.noneOf(Dates.Order.class);
            table.scan(Column.Kind.DATE, text -> {
                seen.add(Dates.order(text));
                return !seen.contains(Dates.Order.MONTH_FIRST);
            });
            dayFirst = seen.contains(Dates.Order.DAY_FIRST) && !seen.contains(Dates.Order.MONTH_FIRST);
            if (dayFirst) {
                notice(Notice.Level.NOTE, "dates are read day first, as their form requires.");
            }
        }
        return dayFirst;
    }

    private boolean hasDecimalComma(String example) {
        if (decimalComma == null) {
            Set<Numbers.Mark> seen = EnumSet.noneOf(Numbers.Mark.class);
            table.scan(Column.Kind.NUMBER, text -> {
                seen.add(Numbers.mark(text.replace("%", "")));
                return !seen.contains(Numbers.Mark.POINT);
            });
            boolean certain = seen.contains(Numbers.Mark.POINT) || seen.contains(Numbers.Mark.COMMA);
            boolean comma = !seen.contains(Numbers.Mark.POINT)
                    && (certain || (table.delimiter() == ';' && seen.contains(Numbers.Mark.LONE_COMMA)));
            if (comma || (!certain && table.delimiter() == ';')) {
                notice(
                        certain ? Notice.Level.NOTE : Notice.Level.WARNING,
                        "numbers are read with a decimal " + (comma ? "comma" : "point") + ", so " + example + " is "
                                + BigDecimal.valueOf(Numbers.parse(example, true, () -> comma))
                                        .stripTrailingZeros()
                                        .toPlainString()
                                + ".");
            }
            decimalComma = comma;
        }
        return decimalComma;
    }

    private void notice(Notice.Level level, String text) {
        problems.notice(
                new Notice(level, "how files were read", table.headerPlace().origin() + ": " + text));
    }
}
