package raworkbench.ucap.value;

import static raworkbench.core.Text.number;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.MonthHours;

/**
 * A resource's RAAIM charges, beside the value of the capacity that UCAP would take from it in the same months.
 *
 * @param price of capacity, in $/kW-month
 */
public record RaaimComparison(String resourceId, List<ComparedMonth> months, double price) {

    /** UCAP's derate is applied to the MW shown, since RAAIM charges for those alone. */
    public record ComparedMonth(YearMonth month, Money charge, double shownMw, Valuation value) {

        /** In an estimate at NQC, a month with no showing is taken as shown in full. */
        public static ComparedMonth of(
                ResourceRecords records, YearMonth month, Money charge, Valuation value, boolean atNqc) {
            double shown =
                    dailyShown(records, month).mapToDouble(Mw::value).average().orElseThrow();
            return new ComparedMonth(month, charge, shown == 0 && atNqc ? value.nqcMw() : shown, value);
        }

        double lostMw() {
            return shownMw * (1 - value.perNqc());
        }

        Step step() {
            return Step.of(
                            Text.month(month),
                            "mean MW shown × (1 − " + (value.ofPmax() ? "UCAP ÷ NQC" : "UCAP factor") + " for "
                                    + value.year() + ")",
                            number(shownMw) + " × (1 − " + number(value.perNqc(), 8) + ")",
                            lostMw(),
                            Unit.MW)
                    .noting(value.note());
        }
    }

    /** Generic and flexible MW overlap, so the larger counts. Hourly rows stand in place of showings, as they do in RAAIM. */
    private static LongStream dailyShown(ResourceRecords records, YearMonth month) {
        Stream<LocalDate> dates = TradingDay.in(month).stream().map(TradingDay::date);
        if (!records.hasHourlyRows(month)) {
            return dates.mapToLong(date -> larger(capacity -> records.shownOn(date, capacity)));
        }
        MonthHours rows = records.hourly().in(month);
        return dates.mapToLong(date -> Market.BOTH.stream()
                .flatMap(market -> Stream.ofNullable(rows.get(date, market)))
                .flatMapToLong(hours ->
                        hours.given().slots().mapToLong(slot -> larger(capacity -> hours.get(capacity.shown(), slot))))
                .max()
                .orElse(0));
    }

    private static long larger(ToLongFunction<Capacity> shown) {
        return Math.max(
                shown.applyAsLong(Capacity.GENERIC),
                Capacity.FLEXIBLE.stream().mapToLong(shown).sum());
    }

    /** Its months under RAAIM and their values under UCAP, for the notices that mark it. */
    public List<Subject> subjects() {
        return months.stream()
                .flatMap(each -> Stream.concat(
                        Arrays.stream(Product.values())
                                .map(product -> Subject.resource(resourceId, each.month())
                                        .ofProduct(product.id())),
                        each.value().subjects(each.month()).stream()))
                .toList();
    }

    public Money charges() {
        return Money.sum(months, ComparedMonth::charge);
    }

    /** The RA years whose UCAP is used. */
    public List<Integer> years() {
        return months.stream().map(each -> each.value().year()).distinct().toList();
    }

    public boolean looksAhead() {
        return months.stream().anyMatch(each -> each.value().looksAhead());
    }

    private double lostMwMonths() {
        return months.stream().mapToDouble(ComparedMonth::lostMw).sum();
    }

    public double meanLostMw() {
        return lostMwMonths() / months.size();
    }

    public Money lostValue() {
        return Money.of(lostMwMonths() * price * Mw.KW_PER_MW);
    }

    public Money difference() {
        return lostValue().minus(charges());
    }

    public List<Step> steps() {
        List<Step> charged = months.stream()
                .map(each -> Step.given(Text.month(each.month), "its charge", each.charge))
                .toList();
        String raaim = "the months' charges, before any incentive payments";
        String ucap = "the shown MW that it takes in each month × capacity price × 1,000";
        String numbers = number(lostMwMonths(), 8) + " × " + number(price) + " × 1,000";
        return List.of(
                Step.sum("RAAIM charges", raaim, charged, charges()),
                Step.of("Value taken by UCAP", ucap, numbers, lostValue())
                        .restingOn(months.stream().map(ComparedMonth::step).toList()),
                Step.difference("More under UCAP", "value taken − RAAIM charges", lostValue(), charges()));
    }
}
