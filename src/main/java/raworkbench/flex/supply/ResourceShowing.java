package raworkbench.flex.supply;

import static java.util.Comparator.comparingDouble;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;

/**
 * What one resource is shown for on each day of a month.
 *
 * @param efc null if it cannot be worked out; likewise {@code nqcMw}
 */
public record ResourceShowing(
        String resourceId,
        YearMonth month,
        List<DayShowings> days,
        @Nullable Efc efc,
        @Nullable Double nqcMw,
        List<Showing> showings) {
    static ResourceShowing of(ResourceRecords records, YearMonth month, @Nullable Efc efc) {
        List<Showing> showings = records.showingsIn(month);
        List<DayShowings> days = TradingDay.in(month).stream()
                .map(day -> DayShowings.of(showings, day.date(), efc == null ? Double.POSITIVE_INFINITY : efc.mw()))
                .toList();
        return new ResourceShowing(
                records.resourceId(),
                month,
                days,
                efc,
                records.resourceIn(month).map(Resource::nqc).map(Mw::value).orElse(null),
                showings);
    }

    DayShowings on(LocalDate date) {
        return days.get(date.getDayOfMonth() - 1);
    }

    /** Lists the LSEs that show it as flexible on any day. */
    Set<String> lses() {
        return showings.stream()
                .filter(showing -> showing.capacity() != Capacity.GENERIC)
                .map(Showing::lseId)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The day that stands for it: the one on which most fails to count, or else on which most is shown. */
    public DayShowings telling() {
        return Collections.max(
                days,
                comparingDouble((DayShowings day) -> Mw.of(day.flexibleMw() - day.countedMw()))
                        .thenComparingDouble(DayShowings::flexibleMw));
    }

    public long daysShown() {
        return days.stream().filter(day -> day.flexibleMw() > 0).count();
    }

    public double flexibleMw() {
        return telling().flexibleMw();
    }

    public double countedMw() {
        return telling().countedMw();
    }

    public List<Step> steps() {
        Step counted = telling()
                .step("Counted, " + resourceId)
                .noting(
                        days.stream().map(DayShowings::countedMw).distinct().count() == 1
                                ? ""
                                : "This is " + Text.day(telling().date()) + ". Other days differ.");
        return Stream.concat(efc == null ? Stream.empty() : efc.steps().stream(), Stream.of(counted))
                .toList();
    }

    public Subject subject() {
        return Subject.resource(resourceId(), month()).ofProduct(Product.FLEXIBLE.id());
    }
}
