package raworkbench.raaim.plan;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Basis;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.OutageEdit;

/**
 * An outage of whole days from one start, and what it would cost either way.
 *
 * @param before each month that it touches
 */
public record OutageSlot(OutageEdit.Add outage, List<Assessment> before, List<Assessment> after) {
    /** Every start at which so many days fit between two dates, both included. MW are millionths. */
    public static List<OutageSlot> between(
            Assessor assessor,
            String resourceId,
            LocalDate first,
            LocalDate last,
            int days,
            long mw,
            Progress progress) {
        Map<YearMonth, Assessment> months = new ConcurrentHashMap<>();
        List<LocalDate> starts = Stream.iterate(
                        first, start -> !start.plusDays(days - 1).isAfter(last), start -> start.plusDays(1))
                .toList();
        return progress.map("Trying each start", starts, start -> {
            OutageEdit.Add outage =
                    new OutageEdit.Add(Extent.ofDays(resourceId, start, start.plusDays(days - 1)), mw, false);
            List<Assessment> before = start.datesUntil(start.plusDays(days))
                    .map(YearMonth::from)
                    .distinct()
                    .map(month -> months.computeIfAbsent(month, unused -> assessor.assess(resourceId, month)))
                    .toList();
            return new OutageSlot(
                    outage,
                    before,
                    before.stream().map(assessor.after(List.of(outage))::again).toList());
        });
    }

    /** What it adds to the charges if it is not exempt. */
    public Money change() {
        return Money.sum(after, Assessment::charge).minus(Money.sum(before, Assessment::charge));
    }

    /** The cost of covering all the shown MW that it takes, at a price in $/kW-day. */
    public Money substitute(double price) {
        return SubstitutePlan.costOf(mwDays(), price);
    }

    /** Whether the resource shows nothing in a month that it touches, as before that month's plan is filed. */
    public boolean reachesUnshownMonth() {
        return before.stream()
                .anyMatch(month -> month.input().days().stream()
                        .allMatch(day -> Product.SHOWN.stream().allMatch(product -> shown(day, product) == 0)));
    }

    private double mwDays() {
        return Mw.value(before.stream()
                .flatMapToLong(month -> month.input().days().stream()
                        .filter(day -> outage.extent().covers(day.date()))
                        .mapToLong(day -> taken(day, month.input().range())))
                .sum());
    }

    /** The shown MW that it takes beyond those which other outages do, in the day's worst hour and product. */
    private long taken(ResourceDay day, OperatingRange range) {
        LongStream.Builder already = LongStream.builder();
        day.markets()
                .forEach(hours -> hours.given()
                        .slots()
                        .forEach(slot -> already.add(Math.max(0, range.pmax() - hours.get(Quantity.LIMIT, slot)))));
        long generic = shown(day, Product.GENERIC);
        long flexible = shown(day, Product.FLEXIBLE);
        return (day.isBlank() ? LongStream.of(0) : already.build())
                .map(out -> {
                    long all = Math.min(range.pmax(), out + outage.mw());
                    return Math.max(
                            range.exemptGeneric(generic, all) - range.exemptGeneric(generic, out),
                            range.exemptFlexible(flexible, all) - range.exemptFlexible(flexible, out));
                })
                .max()
                .orElse(0);
    }

    /** Capacity that RAAIM exempts still needs a substitute. */
    private static long shown(ResourceDay day, Product product) {
        return day.mostShown(product)
                + day.basis().exemptCapacity().stream()
                        .filter(exempt -> exempt.product() == product)
                        .mapToLong(Basis.ExemptCapacity::mw)
                        .sum();
    }

    public List<Step> steps(Optional<Double> price) {
        List<Step> steps = new ArrayList<>();
        for (int at = 0; at < before.size(); at++) {
            String month = Text.shortMonth(before.get(at).input().month());
            steps.add(SubstitutePlan.charges(month + " as it stands", before.get(at)));
            steps.add(SubstitutePlan.charges(month + " with the outage", after.get(at)));
        }
        steps.add(Step.difference(
                        "Added charges",
                        "charges with the outage − charges as they stand",
                        Money.sum(after, Assessment::charge),
                        Money.sum(before, Assessment::charge))
                .noting("The outage is taken as known in advance, and as not exempt."));
        price.ifPresent(rate -> steps.add(SubstitutePlan.costStep("Cost of a substitute", mwDays(), rate)
                .noting("It covers all the shown MW that the outage takes, on every one of its days.")));
        return steps;
    }
}
