package raworkbench.core.fleet;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;

/**
 * An obligation moved from a resource to its substitute for a span of time. MW are millionths.
 *
 * @param markets those that its row names, or none if that is left to the time of its approval
 */
public record Substitution(
        String resourceId,
        String substituteId,
        Capacity capacity,
        Instant start,
        Instant end,
        long mw,
        List<Market> markets,
        @Nullable Instant approvedAt) {

    /** The ID of a substitute that a plan does not name. No table can hold it, since an ID is never blank. */
    public static final String UNNAMED = "";

    public boolean touches(YearMonth month) {
        return overlaps(Pacific.startOf(month), Pacific.endOf(month));
    }

    public boolean overlaps(Instant from, Instant to) {
        return start.isBefore(to) && end.isAfter(from);
    }

    public LocalDate firstDay() {
        return Pacific.dateOf(start);
    }

    public LocalDate lastDay() {
        return Pacific.dateOf(end.minusSeconds(1));
    }

    public String substituteName() {
        return substituteId.equals(UNNAMED) ? "a substitute" : substituteId;
    }

    /** Tells it from the resource's other substitutions, after the word "substitution". */
    public String name() {
        return "of " + Text.mw(mw) + " MW " + capacity.label() + " by " + substituteName() + " for " + resourceId
                + " from " + Pacific.text(start)
                + (markets.size() == 1 ? " (" + markets.get(0).label() + ")" : "");
    }

    /** When it was approved, given the original's outages. {@link Instant#MIN} stands for "in advance". */
    public Instant approval(OutageHistory original) {
        if (approvedAt != null) {
            return approvedAt;
        }
        if (startsAtMidnight()) {
            return Instant.MIN;
        }
        return original.between(start, end).stream()
                .map(Outage::knownAt)
                .reduce(start, BinaryOperator.minBy(Instant::compareTo));
    }

    /** Whether it breaks the rule that a substitution starting in mid-day runs to the end of the next day. Tariff 40.9.3.6(c)(2). */
    public boolean endsTooSoon() {
        return !startsAtMidnight() && end.isBefore(Pacific.startOf(firstDay().plusDays(2)));
    }

    private boolean startsAtMidnight() {
        return start.equals(TradingDay.at(start).start());
    }
}
