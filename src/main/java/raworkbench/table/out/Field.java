package raworkbench.table.out;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Pacific;
import raworkbench.core.RestsOn;
import raworkbench.core.Rounding;
import raworkbench.core.Text;
import raworkbench.core.statement.StatedFigure;

/**
 * A column of results.
 *
 * @param name what files and scripts call it
 * @param label what the window calls it
 * @param exportOnly whether the window leaves it out, though files have it
 */
public record Field(String name, String label, Type type, boolean exportOnly) {

    public Field(String name, String label, Type type) {
        this(name, label, type, false);
    }

    public enum Type {
        TEXT(-1),
        /** A whole number that is a label or a count. */
        COUNT(0),
        /** MW, a percentage or a factor. */
        DECIMAL(6),
        /** A decimal that the window shows in full, each value with just the digits it has. */
        TRIMMED(6),
        USD(2),
        /** Written with just the digits it has, as input is. */
        EXACT(-1);

        private final int decimals;

        Type(int decimals) {
            this.decimals = decimals;
        }

        /** Rounds as files hold it. */
        public BigDecimal round(Object number) {
            if (number instanceof StatedFigure figure) {
                return figure.exact();
            }
            if (number instanceof Double value && decimals >= 0) {
                return Rounding.halfUp(value, decimals);
            }
            BigDecimal value;
            if (number instanceof Money money) {
                value = money.dollars();
            } else {
                value = number instanceof BigDecimal exact
                        ? exact
                        : BigDecimal.valueOf(((Number) number).doubleValue());
            }
            return decimals < 0 ? value.stripTrailingZeros() : value.setScale(decimals, RoundingMode.HALF_UP);
        }
    }

    /** A label for a column that has only a name: {@code pmax_mw} is "Pmax MW". */
    public static String labelOf(String name) {
        return Text.capitalized(Arrays.stream(name.split("_", -1))
                .map(word -> word.matches("mw|id|nqc|sc|cpm|lse|usd|ucap|elcc|efc|lmp|lra|saaf|soc")
                        ? word.toUpperCase(Locale.ROOT)
                        : word.replace("mwh", "MWh"))
                .collect(joining(" ")));
    }

    /** Whether the value is a number, rather than text, a date, a flag or nothing. */
    public static boolean isNumber(@Nullable Object value) {
        return value instanceof Number || value instanceof Money || value instanceof StatedFigure;
    }

    /** Whether files hold the value as a number. A {@link Named} is one in a column of numbers. */
    boolean holdsAsNumber(@Nullable Object value) {
        return isNumber(value) || (value instanceof Named && type != Type.TEXT);
    }

    /** A value as files hold it. */
    public String plain(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (isNumber(value)) {
            return type.round(value).toPlainString();
        }
        return value instanceof Instant time ? Pacific.text(time) : value.toString();
    }

    /** As many decimals as a column's values need, up to {@code most}, so that their points line up. Large values need fewer. */
    public int decimals(Stream<Object> values, int most) {
        List<BigDecimal> numbers =
                values.filter(Field::isNumber).map(type::round).toList();
        int needed = numbers.stream()
                .mapToInt(number -> number.stripTrailingZeros().scale())
                .reduce(0, Math::max);
        int digits = numbers.stream()
                .mapToInt(number -> number.precision() - number.scale())
                .reduce(0, Math::max);
        return switch (type) {
            case USD -> 2;
            case DECIMAL -> Math.min(needed, Math.min(most, Math.max(1, most - Math.max(0, digits - 1))));
            default -> needed;
        };
    }

    /** A value as the window and the reports show it. */
    public String shown(@Nullable Object value, int decimals) {
        if (value instanceof Boolean flag) {
            return flag ? "Yes" : "";
        }
        if (value instanceof LocalDate date) {
            return Text.shortDay(date);
        }
        if (value instanceof FullDate full) {
            return Text.shortDate(full.date());
        }
        if (value instanceof YearMonth month) {
            return Text.shortMonth(month);
        }
        if (value instanceof Named named) {
            return named.title();
        }
        if (value instanceof RestsOn mark) {
            return mark.title();
        }
        if (value == null || !isNumber(value)) {
            return plain(value);
        }
        BigDecimal rounded = type.round(value);
        return Text.fixed(
                rounded,
                type == Type.TRIMMED ? Math.max(0, rounded.stripTrailingZeros().scale()) : decimals);
    }

    /** A value as a terminal shows it, with separators. */
    public String readable(@Nullable Object value) {
        if (value == null || !isNumber(value)) {
            return plain(value);
        }
        BigDecimal rounded = type.round(value);
        return Text.fixed(rounded, Math.max(0, rounded.scale()));
    }
}
