package raworkbench.raaim.records;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourWindow;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Capacity;
import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Quantity;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.method.Methods;

/**
 * A what-if change to some of a resource's hours. It lies over the imported data and never alters it.
 *
 * @param quantity the value to set, for {@link Kind#SET}
 * @param hourEndings labels as a trading day has them, so 25 is the repeated autumn hour
 * @param mw in millionths
 */
public record Edit(
        String resourceId,
        Kind kind,
        @Nullable Quantity quantity,
        LocalDate first,
        LocalDate last,
        Set<Integer> hourEndings,
        List<Market> markets,
        long mw) {

    private static final Set<Integer> ALL_DAY = Set.copyOf(hourEndings(HourWindow.ALL_DAY));

    public enum Kind {
        SET,
        FORCED_OUTAGE,
        EXEMPT_OUTAGE,
        CLEAR_OUTAGES,
        /** Everything shown is offered, and only exempt outages remain. A day with no data repeats the last one's showings. */
        PERFECT,
        /** Up to this many MW of each product go to a substitute. */
        SUBSTITUTE,
        /** More of a showing, or less if the MW are below zero. */
        ADD_SHOWING,
        LIFT_OUTAGE,
        LIFT_EXEMPT_OUTAGE,
        /** Up to this many self-scheduled MW above Pmin get a price. */
        BID_ECONOMICALLY,
        SELF_SCHEDULE
    }

    public static Edit ofMonth(
            ResourceMonth month, Kind kind, @Nullable Quantity quantity, List<Market> markets, long mw) {
        return new Edit(
                month.resourceId(),
                kind,
                quantity,
                month.month().atDay(1),
                month.month().atEndOfMonth(),
                ALL_DAY,
                markets,
                mw);
    }

    /** An assessment with those of the edits that touch it. */
    public static Assessment applyAll(List<Edit> edits, Assessment before) {
        ResourceMonth month = before.input();
        for (Edit edit : edits) {
            month = edit.touches(month.resourceId(), month.month()) ? edit.applyTo(month) : month;
        }
        return Methods.reassess(before, month);
    }

    public Edit between(LocalDate from, LocalDate to) {
        return new Edit(resourceId, kind, quantity, from, to, hourEndings, markets, mw);
    }

    /** A change to whole days in both markets. */
    public static Edit ofDays(
            String resourceId, Kind kind, @Nullable Quantity quantity, LocalDate first, LocalDate last, long mw) {
        return new Edit(resourceId, kind, quantity, first, last, ALL_DAY, Market.BOTH, mw);
    }

    /** The labels of a window's hours. One that holds HE2 holds its autumn repeat too. */
    public static Set<Integer> hourEndings(HourWindow window) {
        Set<Integer> labels = new TreeSet<>(
                IntStream.rangeClosed(window.first(), window.last()).boxed().toList());
        if (labels.contains(2)) {
            labels.add(TradingDay.MOST_HOURS);
        }
        return labels;
    }

    public boolean covers(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    public boolean touches(String resource, YearMonth month) {
        return resourceId.equals(resource) && !first.isAfter(month.atEndOfMonth()) && !last.isBefore(month.atDay(1));
    }

    /** The month with this change. A market in which the resource is not assessed that day stays so. */
    public ResourceMonth applyTo(ResourceMonth month) {
        List<ResourceDay> days = new ArrayList<>();
        for (ResourceDay day : month.days()) {
            ResourceDay changed = day;
            for (Market market : covers(day.day().date()) ? markets : List.<Market>of()) {
                MarketDay hours = day.in(market);
                boolean blankDay = day.dayAhead() == null && day.realTime() == null;
                if (hours != null) {
                    changed = changed.with(market, applyTo(hours, month));
                } else if (blankDay && kind == Kind.PERFECT) {
                    changed = changed.with(
                            market,
                            lastShown(month, day.day(), market)
                                    .map(shown -> applyTo(shown, month))
                                    .orElse(null));
                } else if (blankDay
                        && kind == Kind.SET
                        && month.days().stream().anyMatch(other -> other.in(market) != null)) {
                    changed = changed.with(
                            market, applyTo(MarketDay.builder(day.day()).build(), month));
                }
            }
            days.add(changed);
        }
        return month.withDays(days);
    }

    /** The showings of the last earlier hour that has data in this market, for a whole day. */
    private static Optional<MarketDay> lastShown(ResourceMonth month, TradingDay day, Market market) {
        return month.days().stream()
                .filter(earlier -> earlier.day().date().isBefore(day.date()))
                .flatMap(earlier -> Stream.ofNullable(earlier.in(market)))
                .reduce((earlier, later) -> later)
                .map(known -> known.lastShowingsOn(day));
    }

    private MarketDay applyTo(MarketDay before, ResourceMonth month) {
        MarketDay.Builder hours = before.toBuilder();
        for (int slot = 0; slot < before.day().hours(); slot++) {
            if (hourEndings.contains(before.day().hourEnding(slot))) {
                new HourEdits(hours, slot, month).apply(this);
            }
        }
        return hours.build();
    }

    /** The change in a line, such as "Economic bid 75 MW, Mon 16 Apr, HE15-22, real-time". */
    public String describe() {
        String what = switch (kind) {
            case SET ->
                requireNonNull(quantity).label() + (mw == Quantity.NONE ? " removed" : " " + Text.mw(mw) + " MW");
            case FORCED_OUTAGE -> "Forced outage of " + Text.mw(mw) + " MW";
            case EXEMPT_OUTAGE -> "Exempt outage of " + Text.mw(mw) + " MW";
            case CLEAR_OUTAGES -> "No outages";
            case ADD_SHOWING ->
                (mw < 0 ? "Withdraw " : "Show ") + Text.mw(Math.abs(mw)) + " MW of "
                        + Arrays.stream(Capacity.values())
                                .filter(each -> each.shown() == quantity)
                                .findFirst()
                                .orElseThrow()
                                .label();
            case LIFT_OUTAGE, LIFT_EXEMPT_OUTAGE -> "Up to " + Text.mw(mw) + " MW back from outage";
            case BID_ECONOMICALLY -> "Bid " + Text.mw(mw) + " self-scheduled MW economically";
            case SELF_SCHEDULE -> "Self-schedule " + Text.mw(mw) + " MW";
            case PERFECT -> "Everything shown is offered";
            case SUBSTITUTE -> "Substitution of " + Text.mw(mw) + " MW";
        };
        IntSummaryStatistics span = hourEndings.stream()
                .mapToInt(Integer::intValue)
                .filter(hour -> hour < TradingDay.MOST_HOURS || hourEndings.size() == 1)
                .summaryStatistics();
        String hours =
                span.getCount() == 24 ? "" : "HE" + span.getMin() + (span.getCount() > 1 ? "-" + span.getMax() : "");
        String days =
                first.equals(last) ? Text.shortDay(first) : first.getDayOfMonth() + " to " + Text.dayAndMonth(last);
        return Stream.of(
                        what,
                        days,
                        hours,
                        markets.size() > 1 ? "" : markets.get(0).label())
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }
}
