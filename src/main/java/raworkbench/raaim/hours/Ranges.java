package raworkbench.raaim.hours;

import java.time.YearMonth;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Product;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.OperatingRange;

/** Works out a resource's range in a month, from its standing data where that is given. */
public final class Ranges {
    private Ranges() {}

    /** The range that its standing data alone gives. */
    public static OperatingRange of(Resource resource) {
        return new OperatingRange(resource.pmax(), slowPmin(resource), chargingRange(resource, resource.pmax(), 0));
    }

    /**
     * The range of a resource with these rows of bids, or of the hourly table.
     *
     * @param mostShown gives the most of a product in any hour
     */
    static OperatingRange of(
            ResourceRecords records, YearMonth month, MonthHours rows, ToLongFunction<Product> mostShown) {
        Resource resource = records.described();
        long chargingBid =
                rows.days().mapToLong(day -> day.most(Quantity.CHARGING)).max().orElse(0);
        long pmax = records.pmax(month).orElseGet(() -> standInPmax(rows, mostShown, chargingBid));
        return new OperatingRange(pmax, slowPmin(resource), chargingRange(resource, pmax, chargingBid));
    }

    private static long slowPmin(@Nullable Resource resource) {
        return resource != null && resource.isSlow() ? resource.pmin() : 0;
    }

    private static long standInPmax(MonthHours rows, ToLongFunction<Product> mostShown, long chargingBid) {
        long offered =
                most(rows, (day, slot) -> day.get(Quantity.SELF_SCHEDULE, slot) + day.get(Quantity.ECONOMIC, slot));
        long shown =
                Math.max(mostShown.applyAsLong(Product.GENERIC), mostShown.applyAsLong(Product.FLEXIBLE) - chargingBid);
        return Math.max(offered, shown);
    }

    /** A Pmin below zero gives it. Failing that the bids do, and storage with neither is taken to charge at its Pmax. */
    private static long chargingRange(@Nullable Resource resource, long pmax, long chargingBid) {
        if (resource != null && resource.pmin() < 0) {
            return -resource.pmin();
        }
        return chargingBid == 0 && resource != null && resource.isStorage() ? pmax : chargingBid;
    }

    static long most(MonthHours rows, ToLongBiFunction<MarketDay, Integer> mw) {
        return rows.days()
                .flatMapToLong(day -> day.given().slots().mapToLong(slot -> mw.applyAsLong(day, slot)))
                .max()
                .orElse(0);
    }
}
