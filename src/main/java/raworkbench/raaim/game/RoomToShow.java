package raworkbench.raaim.game;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import raworkbench.core.Product;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.raaim.Basis;
import raworkbench.raaim.ResourceMonth;

/**
 * How much more a resource could be shown for throughout a month. MW are millionths.
 *
 * @param efc a resource's effective flexible capacity in a month, where that can be worked out
 */
public record RoomToShow(BiFunction<ResourceRecords, YearMonth, Optional<Long>> efc) {

    long of(Product product, ResourceRecords records, ResourceMonth month) {
        return Arrays.stream(byDay(product, records, month)).min().orElse(0);
    }

    /** On each day of the month. */
    public long[] byDay(Product product, ResourceRecords records, ResourceMonth month) {
        return product == Product.GENERIC ? genericByDay(records, month) : flexibleByDay(records, month);
    }

    /** Within its NQC, or failing that its Pmax. */
    private static long[] genericByDay(ResourceRecords records, ResourceMonth month) {
        long most = records.nqc(month.month()).orElse(month.pmax());
        return committed(records, month, Product.GENERIC).map(mw -> most - mw).toArray();
    }

    long flexible(ResourceRecords records, ResourceMonth month) {
        return of(Product.FLEXIBLE, records, month);
    }

    /** On each day: within its EFC, and in any case within Pmax less a slow unit's Pmin. */
    long[] flexibleByDay(ResourceRecords records, ResourceMonth month) {
        long most = Math.min(
                month.range().pricedRange(), efc.apply(records, month.month()).orElse(Long.MAX_VALUE));
        return committed(records, month, Product.FLEXIBLE).map(mw -> most - mw).toArray();
    }

    /** Each day's MW. Those that are exempt from RAAIM, or that a substitute has taken, are still spoken for. */
    private static LongStream committed(ResourceRecords records, ResourceMonth month, Product product) {
        List<Showing> showings = records.hasHourlyRows(month.month()) ? List.of() : records.showingsIn(month.month());
        return month.days().stream().mapToLong(day -> {
            long exempt = day.basis().exemptCapacity().stream()
                    .filter(each -> each.product() == product)
                    .mapToLong(Basis.ExemptCapacity::mw)
                    .sum();
            long shown = Showing.mwOn(
                    day.date(), showings, showing -> showing.capacity().product() == product);
            return Math.max(shown, day.mostShown(product) + exempt);
        });
    }
}
