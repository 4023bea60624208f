package raworkbench.raaim.records;

import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Quantity;

/** An hour of OASIS public bids as the three ranges that RAAIM counts. MW are millionths. */
public record PublicBid(long selfSchedule, long economic, long charging) {
    /** Reads an hour that holds the sum of its self-schedules and the two ends of its curve, if it has one. */
    public static PublicBid of(MarketDay published, int slot, boolean startsFast) {
        long scheduled = Math.max(0, published.get(Quantity.SELF_SCHEDULE, slot));
        boolean hasCurve = published.get(Quantity.CURVE_LOW, slot) != Quantity.NONE;
        long low = hasCurve ? published.get(Quantity.CURVE_LOW, slot) : scheduled;
        long high = hasCurve ? published.get(Quantity.CURVE_HIGH, slot) : scheduled;

        // Minimum load has no price, so it is a self-schedule unless the unit can be started within the ramp.
        long pricedFrom = startsFast && scheduled == 0 ? 0 : Math.max(low, scheduled);
        long economic = Math.max(0, high - pricedFrom);
        long charging = scheduled == 0 ? Math.max(0, Math.min(high, 0) - low) : 0;
        return new PublicBid(Math.max(scheduled, high) - economic, economic, charging);
    }

    public long get(Quantity quantity) {
        return switch (quantity) {
            case SELF_SCHEDULE -> selfSchedule;
            case ECONOMIC -> economic;
            case CHARGING -> charging;
            default -> quantity.absent();
        };
    }
}
