package raworkbench.raaim.cost;

import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Bid;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.OperatingRange;

/**
 * One product's shortfall in an hour, split by its cause. MW are millionths.
 *
 * @param beyondRange the part of {@code selfScheduled} and {@code notOffered} that no offer could have met
 */
record Shortfall(long outage, long selfScheduled, long notOffered, long beyondRange) {
    private static final Shortfall NONE = new Shortfall(0, 0, 0, 0);

    static Shortfall of(DayHours day, Market market, MarketDay hours, int slot, Product product, OperatingRange range) {
        long all = day.hour(market, hours, slot).shortfall(product);
        if (all == 0) {
            return NONE;
        }
        Bid bid = Bid.in(hours, slot);
        long limit = hours.get(Quantity.LIMIT, slot);
        Bid whole = wholeOffer(bid, range);
        // MW shown above the resource's range are short with or without an outage, so no outage answers for them.
        long beyondRange = day.hour(market, hours, slot, whole, Quantity.NONE).shortfall(product);
        long outage = Math.min(
                all, Math.max(0, day.hour(market, hours, slot, whole, limit).shortfall(product) - beyondRange));
        long rest = all - outage;
        long scheduled = product == Product.FLEXIBLE ? Math.min(bid.selfSchedule(), limit) : 0;
        // A slow unit's Pmin is flexible MW only as far as the showing reaches down into it.
        long minimumLoad = Math.min(scheduled, range.slowPmin());
        long selfScheduled = Math.min(rest, scheduled - minimumLoad + Math.min(minimumLoad, beyondRange));
        return new Shortfall(outage, selfScheduled, rest - selfScheduled, Math.min(rest, beyondRange));
    }

    /** Gives the bid of the resource's whole range. Where the real bid went further than that, it stands. */
    static Bid wholeOffer(Bid bid, OperatingRange range) {
        long scheduled = bid.economic() > 0 ? Math.min(bid.selfSchedule(), range.slowPmin()) : range.slowPmin();
        long top = Math.max(range.pmax(), bid.selfSchedule() + bid.economic());
        return new Bid(scheduled, Math.max(0, top - scheduled), Math.max(bid.charging(), range.charging()));
    }
}
