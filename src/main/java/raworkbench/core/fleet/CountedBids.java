package raworkbench.core.fleet;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.core.fleet.hours.Quantity;

/** Fits a resource's offers to what it is known to be able to do. All three rules are open readings. */
record CountedBids(long pmax, long slowPmin, boolean storage) implements UnaryOperator<MarketDay> {
    /** Only the user's own Pmax limits an offer, since CAISO's lists may be out of date. */
    static MonthHours of(MonthHours given, @Nullable Resource own, @Nullable Resource described) {
        return described == null ? given : given.map(of(own, described));
    }

    /** For a built day that was then changed by the hour. Storage is left alone, since its regulation already stands in. */
    static MarketDay again(MarketDay built, @Nullable Resource own, @Nullable Resource described) {
        return described == null || described.isStorage()
                ? built
                : of(own, described).apply(built);
    }

    private static CountedBids of(@Nullable Resource own, Resource described) {
        return new CountedBids(
                own == null ? Long.MAX_VALUE : own.pmax(),
                described.isSlow() ? described.pmin() : 0,
                described.isStorage());
    }

    @Override
    public MarketDay apply(MarketDay given) {
        boolean regulates = storage && (given.has(Quantity.REGULATION_UP) || given.has(Quantity.REGULATION_DOWN));
        if (!regulates && slowPmin == 0 && given.most(Quantity.SELF_SCHEDULE) + given.most(Quantity.ECONOMIC) <= pmax) {
            return given;
        }
        MarketDay.Builder changed = null;
        for (int slot = 0; slot < given.day().hours(); slot++) {
            long scheduled = given.get(Quantity.SELF_SCHEDULE, slot);
            long offered = scheduled + given.get(Quantity.ECONOMIC, slot);
            if (given.has(slot) && (regulates || offered > pmax || scheduled < Math.min(offered, slowPmin))) {
                changed = changed == null ? given.toBuilder() : changed;
                count(changed, slot, scheduled, offered);
            }
        }
        return changed == null ? given : changed.build();
    }

    private void count(MarketDay.Builder hours, int slot, long scheduled, long offered) {
        long top = Math.min(offered, pmax);
        long unpriced = Math.min(top, Math.max(scheduled, slowPmin));
        long economic = top - unpriced;
        long charging = hours.get(Quantity.CHARGING, slot);
        if (storage) {
            // Regulation stands in for a range where it is larger, by revision request 1608.
            economic = Math.max(economic, hours.get(Quantity.REGULATION_UP, slot));
            charging = Math.max(charging == 0 ? offered - top : charging, hours.get(Quantity.REGULATION_DOWN, slot));
        }
        hours.set(Quantity.SELF_SCHEDULE, slot, unpriced);
        hours.set(Quantity.ECONOMIC, slot, economic);
        hours.set(Quantity.CHARGING, slot, charging);
    }
}
