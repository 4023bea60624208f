package raworkbench.raaim;

import raworkbench.core.HourSet;
import raworkbench.core.fleet.Product;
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
        long genericAvailable) {

    private static final Hour NONE = new Hour(0, 0, 0, 0, 0, 0, 0, 0);

    /** Assesses an hour. An obligation is 0 outside its product's assessment hours. */
    public static Hour assess(
            MarketDay day, int slot, HourSet genericHours, HourSet flexibleHours, boolean overlapOnce) {
        if (!day.has(slot)) {
            return NONE;
        }
        long selfSchedule = day.given(Quantity.SELF_SCHEDULE, slot);
        long limit = day.given(Quantity.LIMIT, slot);
        long offered = Math.min(selfSchedule + day.given(Quantity.ECONOMIC, slot), limit);
        long economic = Math.max(0, offered - selfSchedule);
        long charging = Math.min(day.given(Quantity.CHARGING, slot), limit);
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
                    Math.min(uncapped, offered));
        }
        // A MW shown as both counts once, as flexible. Tariff 40.9.3.3(c).
        long generic = Math.max(0, uncapped - flexible);
        // Flexible MW that charging meets use up none of the offer above zero.
        long genericAvailable = Math.min(generic, offered - Math.max(0, flexibleAvailable - charging));

        return new Hour(offered, economic, charging, flexible, flexibleAvailable, uncapped, generic, genericAvailable);
    }

    public long obligation(Product product) {
        return (product == Product.FLEXIBLE ? 0 : genericObligation)
                + (product == Product.GENERIC ? 0 : flexibleObligation);
    }

    public long available(Product product) {
        return (product == Product.FLEXIBLE ? 0 : genericAvailable)
                + (product == Product.GENERIC ? 0 : flexibleAvailable);
    }

    public long shortfall(Product product) {
        return obligation(product) - available(product);
    }
}
