package raworkbench.energy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.statement.ChargeCode;
import raworkbench.energy.EnergyPricing.Omission;

/** A resource's real-time energy in a month, a day or one interval. Amounts are rounded day by day. */
public record EnergyPeriod(String resourceId, List<Day> days, EnergyPricing pricing) {
    /** {@code defaultBid} is null if none is filed or needed. */
    public record Day(
            LocalDate date,
            List<IntervalEnergy> intervals,
            @Nullable Double defaultBid) {}

    public LocalDate firstDate() {
        return days.get(0).date();
    }

    public YearMonth month() {
        return YearMonth.from(firstDate());
    }

    public EnergyPeriod under(EnergyRule rule) {
        return new EnergyPeriod(resourceId, days, EnergyPricing.under(rule));
    }

    public EnergyPeriod without(Omission part) {
        return new EnergyPeriod(resourceId, days, new EnergyPricing(pricing.rule(), part));
    }

    public List<EnergyPeriod> byDay() {
        return days.stream().map(this::only).toList();
    }

    public Stream<EnergyPeriod> byInterval() {
        return days.stream()
                .flatMap(day ->
                        day.intervals.stream().map(each -> only(new Day(day.date, List.of(each), day.defaultBid))));
    }

    private EnergyPeriod only(Day day) {
        return new EnergyPeriod(resourceId, List.of(day), pricing);
    }

    public Stream<PricedEnergy> intervals() {
        return days.stream().flatMap(this::priced);
    }

    private Stream<PricedEnergy> priced(Day day) {
        return day.intervals.stream().map(each -> new PricedEnergy(each, pricing, day.defaultBid));
    }

    public double mwh(ToDoubleFunction<EnergyInterval.Split> kind) {
        return intervals().map(each -> each.energy().split()).mapToDouble(kind).sum();
    }

    /** A payment is negative, as on a statement. */
    public Money residualAmount() {
        return Money.sum(
                days,
                day -> Money.of(
                        -priced(day).mapToDouble(PricedEnergy::residualRevenue).sum()));
    }

    public Money optimalNet() {
        return Money.sum(days, day -> Money.of(optimal(day).net()));
    }

    public Money shortfall() {
        return recovery().shortfall();
    }

    public Recovery recovery() {
        return new Recovery(
                resourceId,
                ChargeCode.REAL_TIME_RECOVERY,
                days.stream()
                        .map(day -> new Recovery.Day(
                                day.date, priced(day).map(PricedEnergy::costs).toList()))
                        .toList());
    }

    /** Marks the days of a month whose bid cost recovery lacks a figure. */
    public List<Notice> recoveryNotices() {

        boolean noPmin = days.get(0).intervals.get(0).pminMw() == 0;
        return recovery()
                .notices(
                        day -> noPmin && day.has(each -> each.costs().minLoad() > 0),
                        "it has a minimum-load cost but no Pmin in the resources table, so all its energy is costed at its bid too.");
    }

    private CostAndRevenue optimal(Day day) {
        return priced(day).map(PricedEnergy::recovery).reduce(CostAndRevenue.NONE, CostAndRevenue::plus);
    }

    public Step residualStep() {
        return Step.overDays(
                "Residual energy amount", days.stream().map(this::residualStep).toList());
    }

    private Step residualStep(Day day) {
        List<Step> parts = priced(day)
                .filter(each -> each.energy().residualMwh() != 0)
                .map(each -> Step.given(
                        Text.clock(each.energy().start()),
                        Unit.MWH.format(each.energy().residualMwh()),
                        -each.residualRevenue(),
                        Unit.USD))
                .toList();
        String formula = "its intervals, under " + pricing.rule().words();
        double amount = only(day).residualAmount().value();
        return Step.sum("Residual energy amount, " + Text.day(day.date), formula, parts, amount, Unit.USD)
                .citing("Tariff 11.5.5");
    }

    public List<Step> deviationSteps() {
        Step without =
                without(Omission.DEVIATION_METRIC).recovery().shortfallStep().titled("Shortfall without the metric");
        return List.of(residualStep(), without, recovery().shortfallStep());
    }
}
