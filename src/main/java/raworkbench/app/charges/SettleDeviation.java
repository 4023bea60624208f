package raworkbench.app.charges;

import java.util.List;
import java.util.function.ToDoubleFunction;
import raworkbench.app.charges.HourBoundary.Panel;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.EnergyPricing;
import raworkbench.energy.IntervalEnergy;
import raworkbench.energy.PricedEnergy;
import raworkbench.table.out.ResultTable;

/** {@code energy deviation}: what the persistent deviation metric does to residual energy and to bid cost recovery. */
public final class SettleDeviation extends SettleEnergy {
    public SettleDeviation() {
        super("energy deviation", "Deviation", "Energy with the persistent deviation metric, and without.");
    }

    private static EnergyPeriod without(EnergyPeriod period) {
        return period.without(EnergyPricing.Omission.DEVIATION_METRIC);
    }

    private static Money takenFromResidual(EnergyPeriod period) {
        return period.residualAmount().minus(without(period).residualAmount());
    }

    @Override
    List<Stat> stats(List<EnergyPeriod> months) {
        return List.of(
                total("Taken from residual energy", months, SettleDeviation::takenFromResidual),
                total(
                        "Shortfall without the metric",
                        months,
                        month -> without(month).shortfall()),
                total("Shortfall with it", months, EnergyPeriod::shortfall));
    }

    @Override
    void addColumns(DetailLevel level, ResultTable.Builder<EnergyPeriod> columns) {
        // A shortfall nets a whole day, so an interval has none.
        boolean netted = !level.equals(INTERVAL);
        columns.count(
                        "triggered",
                        "Intervals triggered",
                        row -> row.intervals()
                                .filter(each -> each.energy().interval().deviation())
                                .count())
                .exportOnly()
                .usd(
                        "rie_without_usd",
                        "Residual without ($)",
                        row -> without(row).residualAmount())
                .usd("rie_usd", "Residual ($)", EnergyPeriod::residualAmount)
                .usd("net_without_usd", "Net without ($)", row -> without(row).optimalNet())
                .exportOnlyIf(netted)
                .usd("net_usd", "Net ($)", EnergyPeriod::optimalNet)
                .exportOnlyIf(netted);
        if (netted) {
            columns.usd(
                            "shortfall_without_usd",
                            "Shortfall without ($)",
                            row -> without(row).shortfall())
                    .usd("shortfall_usd", "Shortfall ($)", EnergyPeriod::shortfall);
        }
    }

    @Override
    double interest(EnergyPeriod period) {
        Money netGain = period.optimalNet().minus(without(period).optimalNet());
        return takenFromResidual(period).plus(netGain).value();
    }

    @Override
    List<Step> steps(EnergyPeriod period) {
        return period.deviationSteps();
    }

    @Override
    List<Step> steps(PricedEnergy interval) {
        return interval.deviationSteps();
    }

    @Override
    List<Picture> pictures(DetailLevel level, EnergyPeriod period, List<IntervalEnergy> history) {
        EnergyPricing spared = without(period).pricing();
        Picture boundary = HourBoundary.picture(
                period,
                history,
                each -> Math.abs(each.residualRevenue() - each.at(spared).residualRevenue()),
                List.of(new Panel("Without", spared), new Panel("With", period.pricing())));

        Picture taken = new Picture("What the metric takes", () -> taken(period));
        return level.equals(INTERVAL) ? List.of(boundary) : List.of(boundary, taken);
    }

    @Override
    List<Notice> notices(EnergyPeriod month) {
        return month.recoveryNotices();
    }

    private static Drawing taken(EnergyPeriod period) {
        ToDoubleFunction<EnergyPeriod> fromShortfall =
                day -> without(day).shortfall().minus(day.shortfall()).value();
        return daily(period, "$ taken")
                .stacked(
                        "From residual energy",
                        Hue.ORANGE,
                        day -> takenFromResidual(day).value())
                .stacked("From the shortfall", Hue.BLUE, fromShortfall);
    }
}
