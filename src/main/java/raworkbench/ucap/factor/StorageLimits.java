package raworkbench.ucap.factor;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.Market;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;

/**
 * What a battery's energy and bids allow it in each hour.
 *
 * @param hours those in which it bid or limited its state of charge
 * @param energyMwh infinite if it is not known
 * @param duration the hours for which it must sustain its MW
 * @param headroom the MW between the capacity that is derated and its Pmax, in millionths
 */
public record StorageLimits(Map<Instant, StorageHour> hours, double energyMwh, double duration, long headroom) {

    /** Real-time bids give the range where the table does not. */
    static Map<Instant, StorageHour> hoursOf(ResourceRecords records, List<StorageHour> table) {
        Map<Instant, StorageHour> hours = table.stream().collect(Collectors.toMap(StorageHour::start, hour -> hour));
        realTimeBids(records)
                .forEach(day -> day.given()
                        .slots()
                        .forEach(slot -> hours.merge(
                                day.day().startOf(slot),
                                StorageHour.ofBid(records.resourceId(), day, slot),
                                StorageHour::orBidsOf)));
        return hours;
    }

    private static Stream<MarketDay> realTimeBids(ResourceRecords records) {
        return Stream.of(records.bids(), records.hourly())
                .flatMap(rows -> rows.months().values().stream())
                .flatMap(month -> records.counted(month.get()).byDay().entrySet().stream())
                .filter(day -> day.getKey().market() == Market.RT)
                .map(Map.Entry::getValue);
    }

    /** Whether its real-time bids never say what it could charge at, as when an export lacks that column. */
    static boolean lacksChargingBids(ResourceRecords records) {
        return realTimeBids(records).findAny().isPresent()
                && realTimeBids(records).noneMatch(day -> day.has(Quantity.CHARGING) || day.has(Quantity.CURVE_LOW));
    }

    /** The most that it could give in the hour that begins at a time. */
    double creditMw(Instant start) {
        StorageHour hour = hours.get(start);
        return hour == null ? energyMwh / duration : hour.creditMw(energyMwh, duration);
    }

    boolean hasBid(Instant start) {
        StorageHour hour = hours.get(start);
        return hour != null && hour.hasBid();
    }
}
