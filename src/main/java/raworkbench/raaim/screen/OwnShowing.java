package raworkbench.raaim.screen;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.core.HourSet;
import raworkbench.core.Product;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Basis;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.ShowingEdit;

/** What a resource itself shows of one product in a month, before any substitution. MW are millionths. */
final class OwnShowing {
    private final ResourceRecords records;
    private final Assessment month;
    private final Product product;
    private final boolean hourly;
    private final List<Showing> showings;

    OwnShowing(ResourceRecords records, Assessment month, Product product) {
        this.records = records;
        this.month = month;
        this.product = product;
        hourly = records.hasHourlyRows(month.input().month());
        showings = records.showingsIn(month.input().month()).stream()
                .filter(showing -> showing.capacity().product() == product)
                .toList();
    }

    /** The most on any day. */
    long largest() {
        return days().mapToLong(this::own).max().orElse(0);
    }

    /** Generic, or the flexible category with the most MW-days. */
    Capacity capacity() {
        return product == Product.GENERIC
                ? Capacity.GENERIC
                : Collections.max(
                        Capacity.FLEXIBLE,
                        comparingLong(category ->
                                days().mapToLong(day -> own(day, category)).sum()));
    }

    boolean hasCpm() {
        return !hourly && showings.stream().anyMatch(showing -> showing.cpmPrice() != null && !showing.exempt());
    }

    /** The edits that take all of it away. */
    List<Edit> withdrawals() {
        List<Edit> edits = new ArrayList<>();
        for (Capacity capacity : Capacity.values()) {
            long most = capacity.product() != product
                    ? 0
                    : days().mapToLong(day -> withdrawable(day, capacity)).max().orElse(0);
            if (most > 0) {
                edits.add(new ShowingEdit.Add(Extent.ofMonth(month.input()), capacity, -most));
            }
        }
        return edits;
    }

    /** The days on which it is below its largest, but for those on which nothing is assessed. */
    List<ShowingGap> gaps() {
        long largest = largest();
        if (largest == 0 || days().allMatch(day -> throughout(day) == largest)) {
            return List.of();
        }
        // The same MW cannot be held twice, so what is exempt or taken as a substitute leaves less to fill.
        long ceiling =
                Math.min(days().mapToLong(day -> own(day) + alsoHeld(day)).max().orElse(0), mostPossible());
        Capacity capacity = capacity();
        List<ShowingGap> gaps = new ArrayList<>();
        for (ResourceDay day : month.input().days()) {
            long shown = throughout(day);
            long missing = Math.min(largest, ceiling - alsoHeld(day)) - shown;
            if (missing > 0) {
                boolean uneven = hourly && (shown != own(day) || day.isBlank());
                ShowingGap gap =
                        new ShowingGap(records.resourceId(), capacity, day.date(), day.date(), shown, missing, uneven);
                int end = gaps.size() - 1;
                gaps.add(
                        end >= 0 && gaps.get(end).isContinuedBy(gap)
                                ? gaps.remove(end).through(gap)
                                : gap);
            }
        }
        return gaps.stream().filter(gap -> !gap.assessedDays(month).isEmpty()).toList();
    }

    private long mostPossible() {
        OperatingRange range = month.input().range();
        return product == Product.GENERIC ? range.pmax() : range.pricedRange() + range.charging();
    }

    private long own(ResourceDay day) {
        return hourly ? day.mostShown(product) : recorded(day, showing -> !showing.exempt());
    }

    private long own(ResourceDay day, Capacity capacity) {
        return hourly
                ? day.most(capacity.shown())
                : recorded(day, showing -> !showing.exempt() && showing.capacity() == capacity);
    }

    /** A what-if that was typed by the hour can show MW that no record has. */
    private long withdrawable(ResourceDay day, Capacity capacity) {
        return Math.max(own(day, capacity), records.byHour().isEmpty() ? 0 : day.most(capacity.shown()));
    }

    /** An hourly table can cut the generic showing in only some assessment hours, or in one market. */
    private long throughout(ResourceDay day) {
        if (!hourly || product != Product.GENERIC) {
            return own(day);
        }
        HourSet assessed = month.rules().hours(Capacity.GENERIC, day.date());
        return day.markets()
                .flatMapToLong(hours ->
                        assessed.slots().filter(hours::has).mapToLong(slot -> hours.get(Quantity.GENERIC, slot)))
                .min()
                .orElse(own(day));
    }

    private long alsoHeld(ResourceDay day) {
        return hourly
                ? 0
                : recorded(day, Showing::exempt)
                        + day.basis().substitutions().stream()
                                .filter(moved ->
                                        moved.taken() && moved.capacity().product() == product)
                                .mapToLong(Basis.Substituted::mw)
                                .sum();
    }

    private long recorded(ResourceDay day, Predicate<Showing> counted) {
        return Showing.mwOn(day.date(), showings, counted);
    }

    private Stream<ResourceDay> days() {
        return month.input().days().stream();
    }
}
