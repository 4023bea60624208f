package raworkbench.app.charges;

import static raworkbench.energy.EnergyRule.AFTER;
import static raworkbench.energy.EnergyRule.BEFORE;

import java.util.List;
import java.util.function.Function;
import raworkbench.app.charges.HourBoundary.Panel;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.energy.EnergyInterval.Split;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.EnergyPricing;
import raworkbench.energy.EnergyRule;
import raworkbench.energy.IntervalEnergy;
import raworkbench.energy.PricedEnergy;
import raworkbench.table.out.ResultTable;

/** {@code energy rie}: optimal and residual imbalance energy, and what the residual settles for under each rule. */
public final class SettleResidual extends SettleEnergy {
    public SettleResidual() {
        super("energy rie", "Residual energy", "What ramps between hours earn. A payment is negative.");
    }

    private static Function<EnergyPeriod, Money> under(EnergyRule rule) {
        return period -> period.under(rule).residualAmount();
    }

    @Override
    List<Stat> stats(List<EnergyPeriod> months) {
        return List.of(
                total("Amount, by the rule in force", months, EnergyPeriod::residualAmount),
                total("By the rule before October 2016", months, under(BEFORE)),
                total("By the rule from October 2016", months, under(AFTER)),
                total("All at the LMP, as stakeholders asked", months, under(EnergyRule.ALL_LMP)));
    }

    @Override
    void addColumns(DetailLevel level, ResultTable.Builder<EnergyPeriod> columns) {
        columns.decimal("optimal_mwh", "Optimal (MWh)", row -> row.mwh(Split::optimal))
                .exportOnly()
                .decimal("rie_within_mwh", "Within (MWh)", row -> row.mwh(Split::within))
                .decimal("rie_above_mwh", "Above (MWh)", row -> row.mwh(Split::above))
                .text("rule", "Rule", row -> Text.id(row.pricing().rule()))
                .exportOnly()
                .usd("amount_usd", "Amount ($)", EnergyPeriod::residualAmount)
                .exportOnly()
                .usd("before_usd", "Before ($)", under(BEFORE)::apply)
                .usd("after_usd", "After ($)", under(AFTER)::apply)
                .usd("all_lmp_usd", "All at LMP ($)", under(EnergyRule.ALL_LMP)::apply)
                .usd("optimal_net_usd", "Optimal net ($)", EnergyPeriod::optimalNet)
                .exportOnly()
                .decimal("ramping_mwh", "Ramping (MWh)", row -> row.mwh(Split::ramping))
                .exportOnly()
                .decimal("derate_mwh", "Derate (MWh)", row -> row.mwh(Split::derate))
                .exportOnly();
    }

    @Override
    double interest(EnergyPeriod period) {
        return Math.abs(period.mwh(Split::above));
    }

    @Override
    List<Step> steps(EnergyPeriod period) {
        return List.of(period.residualStep());
    }

    @Override
    List<Step> steps(PricedEnergy interval) {
        return interval.residualSteps();
    }

    @Override
    List<Picture> pictures(DetailLevel level, EnergyPeriod period, List<IntervalEnergy> history) {
        Picture boundary = HourBoundary.picture(
                period,
                history,
                each -> 2 * each.energy().split().above()
                        + Math.abs(each.energy().split().within()),
                List.of(
                        new Panel("Before", EnergyPricing.under(BEFORE)),
                        new Panel("After", EnergyPricing.under(AFTER))));
        Picture byDay = new Picture(
                "By day",
                () -> daily(period, "$; a payment is negative")
                        .beside(
                                "Before",
                                Hue.GOLD,
                                day -> day.under(BEFORE).residualAmount().value())
                        .beside(
                                "After",
                                Hue.BLUE,
                                day -> day.under(AFTER).residualAmount().value()));
        return period.days().size() < 2 ? List.of(boundary) : List.of(boundary, byDay);
    }
}
