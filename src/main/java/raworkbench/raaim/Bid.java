package raworkbench.raaim;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;

/** An hour's offer as the three ranges that RAAIM counts. MW are millionths. */
public record Bid(long selfSchedule, long economic, long charging) {

    public static final Bid NONE = new Bid(0, 0, 0);

    /** The three ranges as they stand in an hour. */
    public static Bid in(MarketDay hours, int slot) {
        return new Bid(
                hours.get(Quantity.SELF_SCHEDULE, slot),
                hours.get(Quantity.ECONOMIC, slot),
                hours.get(Quantity.CHARGING, slot));
    }

    public static Bid in(MarketDay.Builder hours, int slot) {
        return new Bid(
                hours.get(Quantity.SELF_SCHEDULE, slot),
                hours.get(Quantity.ECONOMIC, slot),
                hours.get(Quantity.CHARGING, slot));
    }

    /** A day of bids as they were given, with each curve turned into the three ranges. */
    public static MarketDay read(MarketDay given, @Nullable Resource resource) {
        boolean startsFast = resource != null && resource.startsFast();

        MarketDay.Builder hours = given.toBuilder();
        given.given().slots().forEach(slot -> {
            long scheduled = Math.max(0, given.get(Quantity.SELF_SCHEDULE, slot));
            long low = given.get(Quantity.CURVE_LOW, slot);
            Bid bid = low == Quantity.NONE
                    ? new Bid(scheduled, given.get(Quantity.ECONOMIC, slot), given.get(Quantity.CHARGING, slot))
                    : ofCurve(scheduled, low, given.get(Quantity.CURVE_HIGH, slot), startsFast);

            bid.writeTo(hours, slot);
        });
        return hours.build();
    }

    /** Minimum load has no price, so it is a self-schedule unless the unit can be started within the ramp. */
    private static Bid ofCurve(long scheduled, long low, long high, boolean startsFast) {
        long pricedFrom = startsFast && scheduled == 0 ? 0 : Math.max(low, scheduled);
        long economic = Math.max(0, high - pricedFrom);
        long charging = scheduled == 0 ? Math.max(0, Math.min(high, 0) - low) : 0;
        return new Bid(Math.max(scheduled, high) - economic, economic, charging);
    }

    /** The bid wherever the program makes one up: a slow unit's Pmin self-scheduled, and all the rest with a price. */
    public static Bid ofAll(OperatingRange range) {
        return new Bid(range.slowPmin(), range.pricedRange(), range.charging());
    }

    /** With a price on up to this many self-scheduled MW, but never on a slow unit's Pmin. */
    public Bid priced(long mw, OperatingRange range) {
        long moved = Math.max(0, Math.min(mw, selfSchedule - range.slowPmin()));
        return new Bid(selfSchedule - moved, economic + moved, charging);
    }

    public Bid selfScheduled(long mw) {
        long moved = Math.min(mw, economic);
        return new Bid(selfSchedule + moved, economic - moved, charging);
    }

    /** With a price on flexible MW that were just added to those shown, as far as the offer reaches. */
    public Bid covering(long added, long flexibleShown, long limit, OperatingRange range) {
        long offered = Math.min(selfSchedule + economic, limit);
        long priced = Math.max(0, offered - selfSchedule);
        long lacking = Math.min(added, flexibleShown - priced - Math.min(charging, limit));
        long wanted = Math.min(offered, priced + lacking);
        return wanted > priced ? priced(selfSchedule - (offered - wanted), range) : this;
    }

    /** With enough more offered to meet this many more MW of a product, as far as the range allows. */
    public Bid raised(long mw, Product product, OperatingRange range) {
        long belowPmin = Math.max(0, range.slowPmin() - selfSchedule - economic);
        // Flexible MW lie above a slow unit's Pmin, and may lie in the charging range.
        boolean flexible = product == Product.FLEXIBLE;
        long above = Math.max(0, Math.min(flexible ? belowPmin + mw : mw, range.pmax() - selfSchedule - economic));
        long toPmin = Math.min(above, belowPmin);
        long below = flexible ? Math.max(0, Math.min(mw - (above - toPmin), range.charging() - charging)) : 0;
        return new Bid(selfSchedule + toPmin, economic + above - toPmin, charging + below);
    }

    /** A bid that was cut to fit an outage comes back with the capacity. */
    public Bid restored(long limitBefore, long limitAfter, OperatingRange range) {
        long back = Math.max(0, Math.min(limitAfter, range.pmax()) - Math.min(limitBefore, range.pmax()));
        long above = selfSchedule + economic <= limitBefore ? back : 0;
        long toPmin = Math.min(above, Math.max(0, range.slowPmin() - selfSchedule));
        long below = charging <= limitBefore ? Math.min(back, Math.max(0, range.charging() - charging)) : 0;
        return new Bid(selfSchedule + toPmin, economic + above - toPmin, charging + below);
    }

    public Bid with(Quantity quantity, long mw) {
        return new Bid(
                quantity == Quantity.SELF_SCHEDULE ? mw : selfSchedule,
                quantity == Quantity.ECONOMIC ? mw : economic,
                quantity == Quantity.CHARGING ? mw : charging);
    }

    public void writeTo(MarketDay.Builder hours, int slot) {
        hours.set(Quantity.SELF_SCHEDULE, slot, selfSchedule);
        hours.set(Quantity.ECONOMIC, slot, economic);
        hours.set(Quantity.CHARGING, slot, charging);
    }

    /** A day of bids, from each slot's. */
    public static MarketDay day(TradingDay day, IntFunction<Bid> bids) {
        long[] selfSchedules = new long[day.hours()];
        long[] economic = new long[day.hours()];
        long[] charging = new long[day.hours()];
        for (int slot = 0; slot < day.hours(); slot++) {
            Bid bid = bids.apply(slot);
            selfSchedules[slot] = bid.selfSchedule;
            economic[slot] = bid.economic;
            charging[slot] = bid.charging;
        }
        long[][] columns = new long[Quantity.values().length][];
        columns[Quantity.SELF_SCHEDULE.ordinal()] = selfSchedules;
        columns[Quantity.ECONOMIC.ordinal()] = economic;
        columns[Quantity.CHARGING.ordinal()] = charging;
        return MarketDay.of(day, day.allHours(), columns);
    }

    public MarketDay allDay(TradingDay day) {
        long[][] columns = new long[Quantity.values().length][];
        columns[Quantity.SELF_SCHEDULE.ordinal()] = new long[] {selfSchedule};
        columns[Quantity.ECONOMIC.ordinal()] = new long[] {economic};
        columns[Quantity.CHARGING.ordinal()] = new long[] {charging};
        return MarketDay.of(day, day.allHours(), columns);
    }
}
