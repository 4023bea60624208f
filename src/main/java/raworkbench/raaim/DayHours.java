package raworkbench.raaim;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;

/**
 * A day's assessment hours and what they add up to in each market: the part that all methods share.
 *
 * @param genericHours empty unless generic capacity is shown and assessed that day
 */
public record DayHours(
        ResourceDay input,
        HourSet genericHours,
        Flexible flexibleDayAhead,
        Flexible flexibleRealTime,
        boolean overlapOnce,
        Sums dayAhead,
        Sums realTime,
        List<TierDay> tiers) {

    /** One market's flexible category for the day, and the hours in which it is assessed. */
    public record Flexible(@Nullable Capacity category, HourSet hours) {
        private static final Flexible NONE = new Flexible(null, HourSet.NONE);

        static Flexible of(ResourceDay day, Market market, RaaimRules rules) {
            Capacity category = day.category(market, rules);
            return category == null ? NONE : new Flexible(category, rules.hours(category, day.date()));
        }
    }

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
                case TIER2, TIER3 -> this;
            };
        }

        public Performance of(Product product) {
            return switch (product) {
                case GENERIC -> generic;
                case FLEXIBLE -> flexible;
                case COMBINED -> generic.plus(flexible);
                case TIER2, TIER3 -> Performance.NONE;
            };
        }
    }

    public static DayHours assess(ResourceDay input, RaaimRules rules, boolean overlapOnce) {
        HourSet generic = input.shows(Capacity.GENERIC) ? rules.hours(Capacity.GENERIC, input.date()) : HourSet.NONE;
        Flexible dayAhead = Flexible.of(input, Market.DA, rules);
        Flexible realTime = Flexible.of(input, Market.RT, rules);
        Sums first = sum(input.dayAhead(), generic, dayAhead.hours(), overlapOnce);
        // The markets often share their hours.
        Sums second = Objects.equals(input.dayAhead(), input.realTime())
                ? first
                : sum(input.realTime(), generic, realTime.hours(), overlapOnce);
        List<TierDay> tiers = rules.hasTiers() && input.shows(Capacity.GENERIC)
                ? TierDay.of(rules.tiers(input.basis().node()), input)
                : List.of();
        return new DayHours(input, generic, dayAhead, realTime, overlapOnce, first, second, tiers);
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

    public Flexible flexible(Market market) {
        return market == Market.DA ? flexibleDayAhead : flexibleRealTime;
    }

    /** That of the market that counts, or if nothing is owed, of one that has such hours. */
    private Flexible flexible(Product product) {
        if (flexibleDayAhead.category() == flexibleRealTime.category()) {
            return flexibleRealTime;
        }
        MarketChoice choice = choose(product);
        return choice.used().obligation() == 0
                        && (flexibleRealTime.category() == null
                                || (flexibleRealTime.hours().isEmpty()
                                        && !flexibleDayAhead.hours().isEmpty()))
                ? flexibleDayAhead
                : flexible(choice.market());
    }

    /** The flexible category of the market that counts. */
    public @Nullable Capacity category() {
        return flexible(Product.FLEXIBLE).category();
    }

    /** A product's assessment hours in the market that counts. */
    public HourSet hours(Product product) {
        return product == Product.GENERIC
                ? genericHours
                : hours(product, product.isTier() ? Flexible.NONE : flexible(product));
    }

    /** Empty unless the rules have that tier, and generic capacity is shown. */
    public Optional<TierDay> tier(Product product) {
        for (TierDay day : tiers) {
            if (day.tier().product() == product) {
                return Optional.of(day);
            }
        }
        return Optional.empty();
    }

    public HourSet hours(Product product, Market market) {
        if (!product.isTier()) {
            return hours(product, flexible(market));
        }
        for (int at = 0; at < tiers.size(); at++) {
            TierDay day = tiers.get(at);
            if (day.market() == market && day.tier().product() == product) {
                return day.hours();
            }
        }
        return HourSet.NONE;
    }

    private HourSet hours(Product product, Flexible flexible) {
        return switch (product) {
            case GENERIC -> genericHours;
            case FLEXIBLE -> flexible.hours();
            case COMBINED -> genericHours.with(flexible.hours());
            case TIER2, TIER3 -> tier(product).map(TierDay::hours).orElse(HourSet.NONE);
        };
    }

    public Sums in(Market market) {
        return market == Market.DA ? dayAhead : realTime;
    }

    public DayHours with(Market market, Sums sums) {
        return new DayHours(
                input,
                genericHours,
                flexibleDayAhead,
                flexibleRealTime,
                overlapOnce,
                market == Market.DA ? sums : dayAhead,
                market == Market.RT ? sums : realTime,
                tiers);
    }

    public MarketChoice choose(Product product) {
        if (product.isTier() && tier(product).isPresent()) {
            TierDay day = tier(product).get();
            return MarketChoice.between(day.in(Market.DA), day.in(Market.RT));
        }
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
        return Optional.ofNullable(input.in(market)).map(day -> hour(market, day, slot));
    }

    /** Those of these hours in which a bid makes a difference: something is owed, and outages leave something to offer. */
    public HourSet wantingBids(Market market, Product product, HourSet among) {
        MarketDay data = input.in(market);
        int wanting = 0;
        for (int left = hours(product, market).bits() & among.bits(); data != null && left != 0; left &= left - 1) {
            int slot = Integer.numberOfTrailingZeros(left);
            wanting |= wantsBid(market, data, slot, product) ? 1 << slot : 0;
        }
        return new HourSet(wanting);
    }

    /** Whether there is any such hour. */
    boolean wantsBids(Market market, Product product, HourSet among) {
        MarketDay data = input.in(market);
        for (int left = hours(product, market).bits() & among.bits(); data != null && left != 0; left &= left - 1) {
            if (wantsBid(market, data, Integer.numberOfTrailingZeros(left), product)) {
                return true;
            }
        }
        return false;
    }

    private boolean wantsBid(Market market, MarketDay data, int slot, Product product) {
        return data.get(Quantity.LIMIT, slot) > 0 && hour(market, data, slot).obligation(product) > 0;
    }

    /** An hour as it would have been with another bid and outage limit. */
    public Hour hour(Market market, MarketDay data, int slot, Bid bid, long limit) {
        return inTier(
                Hour.assess(
                        data, slot, bid, limit, genericHours, flexible(market).hours(), overlapOnce),
                market,
                data,
                slot);
    }

    /** An hour of any data, as this day would assess it in a market. */
    public Hour hour(Market market, MarketDay data, int slot) {
        return inTier(Hour.assess(data, slot, genericHours, flexible(market).hours(), overlapOnce), market, data, slot);
    }

    private Hour inTier(Hour hour, Market market, MarketDay data, int slot) {
        for (TierDay day : tiers) {
            if (day.market() == market && day.hours().has(slot)) {
                return hour.inTier(day.tier().product(), day.tier().obligation(data, slot));
            }
        }
        return hour;
    }
}
