package raworkbench.ucap.factor;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.ResourceRecords;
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

    /** The credit in the hour that begins at a time. On days with charging bids, real-time bids give the range where the table does not. */
    static ToDoubleFunction<Instant> credits(ResourceRecords records, List<StorageHour> table, double hours) {
        Map<Instant, StorageHour> limits = table.stream().collect(Collectors.toMap(StorageHour::start, hour -> hour));
        Stream.of(records.bids(), records.hourly())
                .flatMap(rows -> rows.months().values().stream())
                .flatMap(month -> records.counted(month.get()).byDay().entrySet().stream())
                .filter(day ->
                        day.getKey().market() == Market.RT && day.getValue().has(Quantity.CHARGING))
                .map(Map.Entry::getValue)
                .forEach(day -> day.given()
                        .slots()
                        .forEach(slot -> limits.merge(
                                day.day().startOf(slot),
                                bidRange(records.resourceId(), day, slot),
                                StorageHour::orBidsOf)));
        double energyMwh = orUnlimited(records.traits().energyMwh());
        return start -> limits.containsKey(start) ? limits.get(start).creditMw(energyMwh, hours) : energyMwh / hours;
    }

    private static StorageHour bidRange(String resourceId, MarketDay bids, int slot) {
        double high = Mw.value(bids.get(Quantity.SELF_SCHEDULE, slot) + bids.get(Quantity.ECONOMIC, slot));
        return new StorageHour(
                resourceId, bids.day().startOf(slot), null, null, -Mw.value(bids.get(Quantity.CHARGING, slot)), high);
    }

    private StorageHour orBidsOf(StorageHour other) {
        return bidLow == null && bidHigh == null
                ? new StorageHour(resourceId, start, minSoc, maxSoc, other.bidLow, other.bidHigh)
                : this;
    }
}
