package raworkbench.raaim.records;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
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
import raworkbench.raaim.Capacity;
import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Quantity;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;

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

    public enum Kind {
        SET,
        FORCED_OUTAGE,
        EXEMPT_OUTAGE,
        CLEAR_OUTAGES,
        /** Everything shown is offered, and only exempt outages remain. A day with no data repeats the last one's showings. */
        PERFECT,
        /** Up to this many MW of each product go to a substitute. */
        SUBSTITUTE
    }

    /** A change to whole days in both markets. */
    public static Edit ofDays(
            String resourceId, Kind kind, @Nullable Quantity quantity, LocalDate first, LocalDate last, long mw) {
        return new Edit(resourceId, kind, quantity, first, last, hourEndings(HourWindow.ALL_DAY), Market.BOTH, mw);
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
                .map(known -> {
                    int hour = known.given().slots().max().orElse(0);
                    MarketDay.Builder hours = MarketDay.builder(day);
                    day.allHours()
                            .slots()
                            .forEach(slot ->
                                    Quantity.SHOWN.forEach(shown -> hours.set(shown, slot, known.get(shown, hour))));
                    return hours.build();
                });
    }

    private MarketDay applyTo(MarketDay before, ResourceMonth month) {
        MarketDay.Builder hours = before.toBuilder();
        for (int slot = 0; slot < before.day().hours(); slot++) {
            if (hourEndings.contains(before.day().hourEnding(slot))) {
                switch (kind) {
                    case SET -> set(hours, slot, month);
                    case PERFECT -> perfect(hours, slot, month);
                    case SUBSTITUTE -> substitute(hours, slot, month);
                    case FORCED_OUTAGE -> curtail(hours, slot, month);
                    case EXEMPT_OUTAGE -> {
                        curtail(hours, slot, month);
                        exempt(hours, slot, month);
                    }
                    case CLEAR_OUTAGES -> {
                        for (Quantity cleared : List.of(
                                Quantity.LIMIT,
                                Quantity.GENERIC_EXEMPT,
                                Quantity.FLEX_EXEMPT,
                                Quantity.EXEMPT_CURTAILMENT)) {
                            hours.set(cleared, slot, cleared.absent());
                        }
                    }
                }
            }
        }
        return hours.build();
    }

    private void set(MarketDay.Builder hours, int slot, ResourceMonth month) {
        hours.set(requireNonNull(quantity), slot, mw);
        if (Quantity.SHOWN.contains(quantity)) {
            Exemption.apply(hours, slot, month.pmax(), month.pmin());
        }
    }

    private static void perfect(MarketDay.Builder hours, int slot, ResourceMonth month) {
        long economic = Math.max(month.pmax(), hours.get(Quantity.GENERIC, slot));
        long flexible = Capacity.FLEXIBLE.stream()
                .mapToLong(category -> hours.get(category.shown(), slot))
                .sum();
        long exempt = hours.get(Quantity.EXEMPT_CURTAILMENT, slot);
        hours.set(Quantity.SELF_SCHEDULE, slot, 0);
        hours.set(Quantity.ECONOMIC, slot, economic);
        hours.set(Quantity.CHARGING, slot, Math.max(0, Math.max(-month.pmin(), flexible - economic)));
        hours.set(Quantity.LIMIT, slot, exempt == 0 ? Quantity.NONE : month.pmax() - exempt);
    }

    private void substitute(MarketDay.Builder hours, int slot, ResourceMonth month) {
        hours.set(Quantity.GENERIC, slot, Math.max(0, hours.get(Quantity.GENERIC, slot) - mw));
        long left = mw;
        for (Capacity category : Capacity.FLEXIBLE) {
            long moved = Math.min(left, hours.get(category.shown(), slot));
            hours.set(category.shown(), slot, hours.get(category.shown(), slot) - moved);
            left -= moved;
        }
        Exemption.apply(hours, slot, month.pmax(), month.pmin());
    }

    private void curtail(MarketDay.Builder hours, int slot, ResourceMonth month) {
        hours.set(Quantity.LIMIT, slot, Math.max(0, Math.min(hours.get(Quantity.LIMIT, slot), month.pmax()) - mw));
    }

    private void exempt(MarketDay.Builder hours, int slot, ResourceMonth month) {
        long before = hours.get(Quantity.EXEMPT_CURTAILMENT, slot);
        long genericExempt = hours.get(Quantity.GENERIC_EXEMPT, slot);
        long flexibleExempt = hours.get(Quantity.FLEX_EXEMPT, slot);
        if (before == 0 && genericExempt > 0) {
            // An hourly table gives the exempt MW but not the outage behind them.
            before = Math.max(0, month.pmax() - hours.get(Quantity.GENERIC, slot) + genericExempt);
        }
        hours.set(Quantity.EXEMPT_CURTAILMENT, slot, Math.min(month.pmax(), before + mw));
        Exemption.apply(hours, slot, month.pmax(), month.pmin());
        hours.set(Quantity.FLEX_EXEMPT, slot, Math.max(flexibleExempt, hours.get(Quantity.FLEX_EXEMPT, slot)));
    }

    /** The change in a line, such as "Economic bid 75 MW, Mon 16 Apr, HE15-22, both markets". */
    public String describe() {
        String what = switch (kind) {
            case SET ->
                requireNonNull(quantity).label() + (mw == Quantity.NONE ? " removed" : " " + Text.mw(mw) + " MW");
            case FORCED_OUTAGE -> "Forced outage of " + Text.mw(mw) + " MW";
            case EXEMPT_OUTAGE -> "Exempt outage of " + Text.mw(mw) + " MW";
            case CLEAR_OUTAGES -> "No outages";
            case PERFECT -> "Everything shown is offered";
            case SUBSTITUTE -> "Substitution of " + Text.mw(mw) + " MW";
        };
        IntSummaryStatistics span = hourEndings.stream()
                .mapToInt(Integer::intValue)
                .filter(hour -> hour < TradingDay.MOST_HOURS || hourEndings.size() == 1)
                .summaryStatistics();
        String hours = span.getCount() == 24
                ? "all day"
                : "HE" + span.getMin() + (span.getCount() > 1 ? "-" + span.getMax() : "");
        String days = Text.shortDay(first) + (first.equals(last) ? "" : " to " + Text.shortDay(last));
        return String.join(
                ", ",
                what,
                days,
                hours,
                markets.size() > 1 ? "both markets" : markets.get(0).label());
    }
}
