package raworkbench.raaim;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Product;
import raworkbench.core.fleet.hours.MarketDay;

/**
 * One resource's day. A market that is null has no obligation.
 *
 * @param cpm the parts of the day's showings that were procured under CPM
 *
 */
public record ResourceDay(
        TradingDay day,
        @Nullable MarketDay dayAhead,
        @Nullable MarketDay realTime,
        List<Cpm> cpm,
        Basis basis) {

    /** CPM MW, out of all that is held of the product in one market, in millionths. The price is in $/kW-month. */
    public record Cpm(Product product, Market market, long mw, double ofShown, double price) {}

    public @Nullable MarketDay in(Market market) {
        return market == Market.DA ? dayAhead : realTime;
    }

    public ResourceDay with(Market market, @Nullable MarketDay hours) {
        return market == Market.DA
                ? new ResourceDay(day, hours, realTime, cpm, basis)
                : new ResourceDay(day, dayAhead, hours, cpm, basis);
    }

    public ResourceDay with(Basis other) {
        return new ResourceDay(day, dayAhead, realTime, cpm, other);
    }

    public ResourceDay with(List<Cpm> shares) {
        return shares.equals(cpm) ? this : new ResourceDay(day, dayAhead, realTime, shares, basis);
    }

    public LocalDate date() {
        return day.date();
    }

    /** The most of a product that is assessed in any hour. */
    public long mostShown(Product product) {
        return most(hours -> slot -> hours.shown(product, slot));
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
