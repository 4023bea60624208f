package raworkbench.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.rules.RuleKeys;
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

    private final Map<Object, Optional<String>> settled = new HashMap<>();
    private final Map<Column, Boolean> trueOfAll = new HashMap<>();
    private final boolean commaAllowed;
    private @Nullable Boolean dayFirst;
    private @Nullable Boolean decimalComma;

    Conventions(Table table, Problems problems) {
        this.table = table;
        this.problems = problems;
        commaAllowed = table.delimiter() != ',';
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
        return Numbers.parse(text, commaAllowed, () -> commaAllowed && hasDecimalComma(text));
    }

    /** Settles something about the whole table once, which may take a search of it and a question. */
    Optional<String> settle(Object what, Supplier<Optional<String>> choice) {
        Optional<String> known = settled.get(what);
        if (known == null) {
            known = choice.get();
            settled.put(what, known);
        }
        return known;
    }

    boolean isTrueOfAll(Column column, Predicate<String> cell) {
        return trueOfAll.computeIfAbsent(column, wanted -> {
            boolean[] all = {true};
            table.scan(wanted, text -> {
                all[0] = text.isEmpty() || cell.test(text);
                return all[0];
            });
            return all[0];
        });
    }

    private boolean isDayFirst() {
        if (dayFirst == null) {
            Set<Dates.Order> seen = EnumSet.noneOf(Dates.Order.class);
            List<String> doubtful = new ArrayList<>();
            table.scan(Column.DataType.DATE, text -> {
                seen.add(Dates.order(text));
                if (doubtful.isEmpty() && !Dates.parse(text, () -> true).equals(Dates.parse(text, () -> false))) {
                    doubtful.add(text);
                }
                return !seen.contains(Dates.Order.MONTH_FIRST);
            });
            Dates.Order order = seen.contains(Dates.Order.MONTH_FIRST)
                    ? Dates.Order.MONTH_FIRST
                    : seen.contains(Dates.Order.DAY_FIRST) ? Dates.Order.DAY_FIRST : Dates.Order.EITHER;
            boolean open = order == Dates.Order.EITHER;
            table.sawDates(order, open && !doubtful.isEmpty() ? doubtful.get(0) : "");
            dayFirst = open
                    ? problems.answers().to(RuleKeys.DATES_ORDER.name()).equals(Optional.of("day-first"))
                    : order == Dates.Order.DAY_FIRST;
            if (dayFirst) {
                problems.notice(NoticeKind.HOW_READ.about(
                        table.subject(), "dates are read day first" + (open ? "." : ", as their form requires.")));
            }
        }
        return dayFirst;
    }

    private boolean hasDecimalComma(String example) {
        if (decimalComma == null) {
            Set<Numbers.Mark> seen = EnumSet.noneOf(Numbers.Mark.class);
            table.scan(Column.DataType.NUMBER, text -> {
                seen.add(Numbers.mark(text.replace("%", "")));
                return !seen.contains(Numbers.Mark.POINT);
            });
            boolean certain = seen.contains(Numbers.Mark.POINT) || seen.contains(Numbers.Mark.COMMA);
            boolean comma = certain
                    ? !seen.contains(Numbers.Mark.POINT)
                    : table.delimiter() == ';' && askForDecimalComma(example);
            if (certain && comma) {
                problems.notice(NoticeKind.HOW_READ.about(
                        table.subject(),
                        "numbers are read with a decimal comma, so " + example + " is " + read(example, true) + "."));
            }
            decimalComma = comma;
        }
        return decimalComma;
    }

    /** Semicolons are the mark of a decimal comma, but prove nothing. */
    private boolean askForDecimalComma(String example) {
        String name = table.origin().fileName();
        return problems.ask(NoticeKind.DECIMAL_MARK
                        .about(
                                table.subject(),
                                example + " could be " + read(example, true) + " or " + read(example, false)
                                        + ", and no other number says which.")
                        .offering(
                                new Remedy.Answer("decimal", name, "comma", "It is " + read(example, true)),
                                new Remedy.Answer("decimal", name, "point", "It is " + read(example, false))))
                .map("comma"::equals)
                .orElse(example.contains(","));
    }

    private static String read(String number, boolean comma) {
        return BigDecimal.valueOf(Numbers.parse(number, true, () -> comma))
                .stripTrailingZeros()
                .toPlainString();
    }
}
