package raworkbench.core.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Subject;
import raworkbench.core.Text;

/**
 * A rule's value over a span of months.
 *
 * @param from the first month, or null for no start
 * @param to the last month, or null for no end
 * @param season the months of the year in which it holds
 */
public record RuleValue(
        RuleKey<?> key,
        String value,
        @Nullable YearMonth from,
        @Nullable YearMonth to,
        Set<Month> season,
        Status status,
        String source) {

    public enum Status {
        CONFIRMED,
        ASSUMED,
        /** From a proposal that is not the rule in force. */
        PROPOSED,
        /** This program's own setting, not a market rule. */
        DEFAULT,
        /** Given by the user. */
        SET
    }

    static final Set<Month> ALL_YEAR = Collections.unmodifiableSet(EnumSet.allOf(Month.class));

    /** A user's value. Throws {@link IllegalArgumentException} with what was expected if it does not suit the key. */
    public static RuleValue set(
            RuleKey<?> key, String value, @Nullable YearMonth from, @Nullable YearMonth to, String source) {
        requireNonNull(key.parse(value));
        if (from != null && to != null && to.isBefore(from)) {
            throw new IllegalArgumentException("a last month that is not before the first");
        }
        return new RuleValue(key, value.strip(), from, to, ALL_YEAR, Status.SET, source);
    }

    public boolean holdsIn(YearMonth month) {
        return season.contains(month.getMonth())
                && (from == null || !month.isBefore(from))
                && (to == null || !month.isAfter(to));
    }

    /** Whether both are for the same key and the same months, so that one would replace the other. */
    public boolean hasSameSpan(RuleValue other) {
        return key.equals(other.key) && Objects.equals(from, other.from) && Objects.equals(to, other.to);
    }

    /** The rule by its label, in the months that the value is for. */
    public Subject subject() {
        return Subject.named(key.label())
                .between(from == null ? null : from.atDay(1), to == null ? null : to.atEndOfMonth());
    }

    /** When it holds, in words. */
    public String spanText() {
        String years;
        if (from == null) {
            years = to == null ? "all dates" : "to " + Text.shortMonth(to);
        } else if (to == null) {
            years = "from " + Text.shortMonth(from);
        } else if (from.getMonth() == Month.JANUARY && to.getMonth() == Month.DECEMBER) {
            years = from.getYear() + (from.getYear() == to.getYear() ? "" : " to " + to.getYear());
        } else {
            years = Text.shortMonth(from) + (from.equals(to) ? "" : " to " + Text.shortMonth(to));
        }
        return seasonText().isEmpty() ? years : years + ", " + seasonText();
    }

    /** The season in words, such as {@code Nov–Feb}, or empty for the whole year. */
    public String seasonText() {
        return season.stream()
                .filter(month -> !season.contains(month.minus(1)))
                .map(first -> {
                    Month last = first;
                    while (season.contains(last.plus(1))) {
                        last = last.plus(1);
                    }
                    return shortName(first) + (last == first ? "" : "–" + shortName(last));
                })
                .collect(joining(", "));
    }

    private static String shortName(Month month) {
        return month.getDisplayName(TextStyle.SHORT, Locale.US);
    }
}
