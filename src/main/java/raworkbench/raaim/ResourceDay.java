package raworkbench.raaim;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;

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

    /** The hours of each market in which it has an obligation. */
    public Stream<MarketDay> markets() {
        return Stream.of(dayAhead, realTime).filter(Objects::nonNull);
    }

    /** Whether it has hours in neither market. */
    public boolean isBlank() {
        return dayAhead == null && realTime == null;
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
        return Math.max(
                dayAhead == null ? 0 : dayAhead.mostShown(product), realTime == null ? 0 : realTime.mostShown(product));
    }

    public long most(Quantity quantity) {
        return most(hours -> slot -> hours.get(quantity, slot));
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

    public boolean isShown() {
        return shows(Capacity.GENERIC) || highestCategory() != null;
    }

    public boolean shows(Capacity capacity) {
        return (dayAhead != null && dayAhead.has(capacity.shown()))
                || (realTime != null && realTime.has(capacity.shown()));
    }

    /** The category as which all of a market's flexible MW are assessed: the highest that has MW in its own hours, or failing that the highest shown. 2018 filing, proposal section 5.1.2 and Appendix B. */
    public @Nullable Capacity category(Market market, RaaimRules rules) {
        MarketDay hours = in(market);
        Capacity highest = null;
        for (Capacity category : Capacity.FLEXIBLE) {
            if (hours != null && hours.has(category.shown())) {
                if (hasMwIn(hours, category, rules.window(category, date()))) {
                    return category;
                }
                highest = highest == null ? category : highest;
            }
        }
        return highest;
    }

    private static boolean hasMwIn(MarketDay hours, Capacity category, HourSet window) {
        for (int left = window.bits(); left != 0; left &= left - 1) {
            if (hours.get(category.shown(), Integer.numberOfTrailingZeros(left)) > 0) {
                return true;
            }
        }
        return false;
    }

    /** The highest flexible category that is shown in any hour of either market. */
    public @Nullable Capacity highestCategory() {
        for (Capacity category : Capacity.FLEXIBLE) {
            if (shows(category)) {
                return category;
            }
        }
        return null;
    }
}
