package raworkbench.raaim;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Product;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;

/**
 * A day's assessment hours and what they add up to in each market: the part that all methods share.
 *
 * @param genericHours empty unless generic capacity is shown and assessed that day
 */
public record DayHours(
        ResourceDay input,
        @Nullable Capacity category,
        HourSet genericHours,
        HourSet flexibleHours,
        boolean overlapOnce,
        Sums dayAhead,
        Sums realTime) {

    /** One market's sums over the day, in millionths of a MWh. */
    public record Sums(Performance generic, Performance flexible, long uncappedGeneric) {
        static final Sums NONE = new Sums(Performance.NONE, Performance.NONE, 0);

        /** With more of one product, or less. Generic and flexible MW together count as generic. */
        public Sums plus(Product product, Performance more, long moreUncapped) {
            return product == Product.FLEXIBLE
                    ? new Sums(generic, flexible.plus(more), uncappedGeneric + moreUncapped)
                    : new Sums(generic.plus(more), flexible, uncappedGeneric + moreUncapped);
        }

        /** With another market's sums for one product. */
        public Sums taking(Product product, Sums other) {
            return switch (product) {
                case GENERIC -> new Sums(other.generic, flexible, other.uncappedGeneric);
                case FLEXIBLE -> new Sums(generic, other.flexible, uncappedGeneric);
                case COMBINED -> other;
            };
        }

        public Performance of(Product product) {
            return switch (product) {
                case GENERIC -> generic;
                case FLEXIBLE -> flexible;
                case COMBINED -> generic.plus(flexible);
            };
        }
    }

    public static DayHours assess(ResourceDay input, RaaimRules rules, boolean overlapOnce) {
        LocalDate date = input.day().date();
        Capacity category = input.category();
        HourSet generic = input.shows(Capacity.GENERIC) ? rules.hours(Capacity.GENERIC, date) : HourSet.NONE;
        HourSet flexible = category == null ? HourSet.NONE : rules.hours(category, date);
        return new DayHours(
                input,
                category,
                generic,
                flexible,
                overlapOnce,
                sum(input.dayAhead(), generic, flexible, overlapOnce),
                sum(input.realTime(), generic, flexible, overlapOnce));
    }

    private static Sums sum(@Nullable MarketDay day, HourSet genericHours, HourSet flexibleHours, boolean overlapOnce) {
        if (day == null) {
            return Sums.NONE;
        }
        long generic = 0;
        long genericAvailable = 0;
        long flexible = 0;
        long flexibleAvailable = 0;
        long uncapped = 0;
        for (int left = genericHours.bits() | flexibleHours.bits(); left != 0; left &= left - 1) {
            Hour hour = Hour.assess(day, Integer.numberOfTrailingZeros(left), genericHours, flexibleHours, overlapOnce);
            generic += hour.genericObligation();
            genericAvailable += hour.genericAvailable();
            flexible += hour.flexibleObligation();
            flexibleAvailable += hour.flexibleAvailable();
            uncapped += hour.uncappedGeneric();
        }
        return new Sums(
                new Performance(generic, genericAvailable), new Performance(flexible, flexibleAvailable), uncapped);
    }

    public TradingDay day() {
        return input.day();
    }

    public LocalDate date() {
        return input.day().date();
    }

    public HourSet hours(Product product) {
        return switch (product) {
            case GENERIC -> genericHours;
            case FLEXIBLE -> flexibleHours;
            case COMBINED -> genericHours.with(flexibleHours);
        };
    }

    public Sums in(Market market) {
        return market == Market.DA ? dayAhead : realTime;
    }

    public DayHours with(Market market, Sums sums) {
        return new DayHours(
                input,
                category,
                genericHours,
                flexibleHours,
                overlapOnce,
                market == Market.DA ? sums : dayAhead,
                market == Market.RT ? sums : realTime);
    }

    public MarketChoice choose(Product product) {
        return MarketChoice.between(dayAhead.of(product), realTime.of(product));
    }

    /** The market that counts, or the only one that has data on a day with no obligation. */
    public Market marketShown(Product product) {
        return input.realTime() == null && input.dayAhead() != null
                ? Market.DA
                : choose(product).market();
    }

    /** One of the hours in the sums. They are not kept, so that a market-wide run holds only days. */
    public Optional<Hour> hour(Market market, int slot) {
        return Optional.ofNullable(input.in(market)).map(day -> hour(day, slot));
    }

    /** Those of these hours in which a bid makes a difference: something is owed, and outages leave something to offer. */
    public HourSet wantingBids(MarketDay data, Product product, HourSet among) {
        int wanting = 0;
        for (int left = hours(product).bits() & among.bits(); left != 0; left &= left - 1) {
            int slot = Integer.numberOfTrailingZeros(left);
            wanting |= data.get(Quantity.LIMIT, slot) > 0 && hour(data, slot).obligation(product) > 0 ? 1 << slot : 0;
        }
        return new HourSet(wanting);
    }

    /** An hour as it would have been with another bid and outage limit. */
    public Hour hour(MarketDay data, int slot, Bid bid, long limit) {
        return Hour.assess(data, slot, bid, limit, genericHours, flexibleHours, overlapOnce);
    }

    /** An hour of any data, as this day would assess it. */
    public Hour hour(MarketDay data, int slot) {
        return Hour.assess(data, slot, genericHours, flexibleHours, overlapOnce);
    }
}
