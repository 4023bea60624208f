package raworkbench.ucap.factor;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;

/** What storage held itself to in an hour, in MWh and MW. A figure that is null limits nothing. */
public record StorageHour(
        String resourceId,
        Instant start,
        @Nullable Double minSoc,
        @Nullable Double maxSoc,
        @Nullable Double bidLow,
        @Nullable Double bidHigh) {

    /** The most that it could give for the whole duration, and could also charge at. */
    double creditMw(double energyMwh, double hours) {
        double usableMwh = Math.min(energyMwh, orUnlimited(maxSoc)) - requireNonNullElse(minSoc, 0.0);
        double bidMw = Math.min(bidLow == null ? Double.POSITIVE_INFINITY : -bidLow, orUnlimited(bidHigh));
        return Math.max(0, Math.min(usableMwh / hours, bidMw));
    }

    private static double orUnlimited(@Nullable Double limit) {
        return requireNonNullElse(limit, Double.POSITIVE_INFINITY);
    }

    boolean hasBid() {
        return bidLow != null || bidHigh != null;
    }

    static StorageHour ofBid(String resourceId, MarketDay bids, int slot) {
        double high = Mw.value(bids.get(Quantity.SELF_SCHEDULE, slot) + bids.get(Quantity.ECONOMIC, slot));
        return new StorageHour(
                resourceId, bids.day().startOf(slot), null, null, -Mw.value(bids.get(Quantity.CHARGING, slot)), high);
    }

    StorageHour orBidsOf(StorageHour other) {
        return hasBid() ? this : new StorageHour(resourceId, start, minSoc, maxSoc, other.bidLow, other.bidHigh);
    }
}
