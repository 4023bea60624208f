package raworkbench.raaim;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Outage;

/**
 * One resource's day. A market that is null has no obligation.
 *
 * @param cpm the parts of the day's showings that were procured under CPM
 * @param outages the imported outages behind the hours' limits and exemptions, kept only to explain them
 */
public record ResourceDay(
        TradingDay day,
        @Nullable MarketDay dayAhead,
        @Nullable MarketDay realTime,
        List<Cpm> cpm,
        List<Applied> outages) {
    /** An outage as it was applied: always in real time, and day-ahead too if it was known in time. */
    public record Applied(Outage outage, boolean dayAhead, boolean exempt) {
        public boolean appliesIn(Market market) {
            return dayAhead || market == Market.RT;
        }
    }
    /** MW, in millionths, out of all that is shown for the product, with their price in $/kW-month. */
    public record Cpm(Product product, long mw, long ofShown, double price) {}

    public @Nullable MarketDay in(Market market) {
        return market == Market.DA ? dayAhead : realTime;
    }

    public ResourceDay with(Market market, @Nullable MarketDay hours) {
        return market == Market.DA
                ? new ResourceDay(day, hours, realTime, cpm, outages)
                : new ResourceDay(day, dayAhead, hours, cpm, outages);
    }

    /** The largest of some MW in any hour of either market, or 0. */
    public long most(Function<MarketDay, IntToLongFunction> mw) {
        long most = 0;
        for (Market market : Market.BOTH) {
            MarketDay hours = in(market);
            if (hours != null) {
                IntToLongFunction inHour = mw.apply(hours);
                for (int slot = 0; slot < day.hours(); slot++) {
                    most = Math.max(most, inHour.applyAsLong(slot));
                }
            }
        }
        return most;
    }

    public boolean shows(Capacity capacity) {
        return (dayAhead != null && dayAhead.has(capacity.shown()))
                || (realTime != null && realTime.has(capacity.shown()));
    }

    /** The highest flexible category shown in either market. All the day's flexible MW are assessed as it. */
    public @Nullable Capacity category() {
        for (Capacity category : Capacity.FLEXIBLE) {
            if (shows(category)) {
                return category;
            }
        }
        return null;
    }
}
