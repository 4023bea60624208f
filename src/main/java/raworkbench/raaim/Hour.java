package raworkbench.raaim;

import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.Product;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;

/** One hour in one market, assessed. Tariff 40.9.3. MW are millionths. */
public record Hour(
        long offered,
        long economic,
        long charging,
        long flexibleObligation,
        long flexibleAvailable,
        long uncappedGeneric,
        long genericObligation,
        long genericAvailable,
        @Nullable Product tier,
        long tierObligation) {
    private static final Hour NONE = new Hour(0, 0, 0, 0, 0, 0, 0, 0, null, 0);

    /** Assesses an hour. An obligation is 0 outside its product's assessment hours. */
    public static Hour assess(
            MarketDay day, int slot, HourSet genericHours, HourSet flexibleHours, boolean overlapOnce) {
        if (!day.has(slot)) {
            return NONE;
        }
        Bid bid = new Bid(
                day.given(Quantity.SELF_SCHEDULE, slot),
                day.given(Quantity.ECONOMIC, slot),
                day.given(Quantity.CHARGING, slot));
        return assess(day, slot, bid, day.given(Quantity.LIMIT, slot), genericHours, flexibleHours, overlapOnce);
    }

    /** Assesses an hour's showings against this bid and outage limit. The day must have data for the hour. */
    static Hour assess(
            MarketDay day,
            int slot,
            Bid bid,
            long limit,
            HourSet genericHours,
            HourSet flexibleHours,
            boolean overlapOnce) {
        long offered = Math.min(bid.selfSchedule() + bid.economic(), limit);
        long economic = Math.max(0, offered - bid.selfSchedule());
        long charging = Math.min(bid.charging(), limit);
        long flexible = flexibleHours.has(slot)
                ? Math.max(0, day.flexibleShown(slot) - day.given(Quantity.FLEX_EXEMPT, slot))
                : 0;
        long flexibleAvailable = Math.min(flexible, economic + charging);
        long uncapped = genericHours.has(slot)
                ? Math.max(0, day.given(Quantity.GENERIC, slot) - day.given(Quantity.GENERIC_EXEMPT, slot))
                : 0;
        if (!overlapOnce) {
            return new Hour(
                    offered,
                    economic,
                    charging,
                    flexible,
                    flexibleAvailable,
                    uncapped,
                    uncapped,
                    Math.min(uncapped, offered),
                    null,
                    0);
        }
        // A MW shown as both counts once, as flexible. Tariff 40.9.3.3(c).
        long generic = Math.max(0, uncapped - flexible);
        // Flexible MW that charging meets use up none of the offer above zero.
        long genericAvailable = Math.min(generic, offered - Math.max(0, flexibleAvailable - charging));

        return new Hour(
                offered, economic, charging, flexible, flexibleAvailable, uncapped, generic, genericAvailable, null, 0);
    }

    /** An hour is in one tier at most. */
    Hour inTier(Product product, long obligation) {
        return new Hour(
                offered,
                economic,
                charging,
                flexibleObligation,
                flexibleAvailable,
                uncappedGeneric,
                genericObligation,
                genericAvailable,
                product,
                obligation);
    }

    public long obligation(Product product) {
        if (product.isTier()) {
            return product == tier ? tierObligation : 0;
        }
        return (product == Product.FLEXIBLE ? 0 : genericObligation)
                + (product == Product.GENERIC ? 0 : flexibleObligation);
    }

    public long available(Product product) {
        if (product.isTier()) {
            return Math.min(obligation(product), offered);
        }
        return (product == Product.FLEXIBLE ? 0 : genericAvailable)
                + (product == Product.GENERIC ? 0 : flexibleAvailable);
    }

    public long shortfall(Product product) {
        return obligation(product) - available(product);
    }

    /** What its tier finds available, or 0 outside the tiers. */
    public long tierAvailable() {
        return Math.min(tierObligation, offered);
    }
}
