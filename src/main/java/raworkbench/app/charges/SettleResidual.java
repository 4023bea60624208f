package raworkbench.app.charges;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.energy.EnergyDay;
import raworkbench.energy.PricedEnergy;
import raworkbench.energy.Terms;
import raworkbench.table.Row;
import raworkbench.table.out.ResultTable;

/** {@code energy rie}: optimal and residual imbalance energy, and what the residual settles for under each rule. */
public final class SettleResidual extends EnergyOperation {
    public SettleResidual() {
        super("energy rie", "Residual energy", "Ramps across the hour. A payment is negative.");
    }

    private static UnaryOperator<Terms> under(Terms.Rule rule) {
        return terms -> Terms.of(rule);
    }

    @Override
    OutcomeTable<Row> level(String id, String title, List<Row> rows, ResultTable.Builder<Row> columns) {
        return new OutcomeTable<>(
                        id,
                        title,
                        rows,
                        columns.decimal(
                                        "optimal_mwh",
                                        "Optimal (MWh)",
                                        row -> row.sum(each -> each.split().optimal()))
                                .decimal(
                                        "rie_within_mwh",
                                        "Within (MWh)",
                                        row -> row.sum(each -> each.split().within()))
                                .decimal(
                                        "rie_above_mwh",
                                        "Above (MWh)",
                                        row -> row.sum(each -> each.split().above()))
                                .text("rule", "Rule", row -> Text.id(row.first().rule()))
                                .usd("amount_usd", "Amount ($)", row -> row.residual(terms -> terms))
                                .usd("before_usd", "Before ($)", row -> row.residual(under(Terms.Rule.BEFORE)))
                                .usd("after_usd", "After ($)", row -> row.residual(under(Terms.Rule.AFTER)))
                                .usd("all_lmp_usd", "All at LMP ($)", row -> row.residual(under(Terms.Rule.ALL_LMP)))
                                .usd("optimal_net_usd", "Optimal net ($)", row -> row.net(terms -> terms)))
                .hiding(
                        id.equals("month") ? "month" : "resource_id",
                        "optimal_mwh",
                        "rule",
                        "amount_usd",
                        "optimal_net_usd")
                .openingAt(row -> Math.abs(row.sum(each -> each.split().above())));
    }

    @Override
    List<Outcome.Stat> stats(List<Row> months) {
        Function<Row, String> name = row -> row.first().resourceId();
        return List.of(
                Outcome.Stat.total("Amount, by the rule in force", months, name, row -> row.residual(terms -> terms)),
                Outcome.Stat.total("Before October 2016", months, name, row -> row.residual(under(Terms.Rule.BEFORE))),
                Outcome.Stat.total("From October 2016", months, name, row -> row.residual(under(Terms.Rule.AFTER))),
                Outcome.Stat.total(
                        "All at the LMP, as stakeholders asked",
                        months,
                        name,
                        row -> row.residual(under(Terms.Rule.ALL_LMP))));
    }

    @Override
    List<Step> steps(List<EnergyDay> days) {
        return List.of(total(days));
    }

    static Step total(List<EnergyDay> days) {
        return OtherCharges.overDays(
                "Residual energy amount",
                days.stream().map(EnergyDay::residualStep).toList());
    }

    @Override
    List<Step> steps(PricedEnergy interval) {
        return interval.residualSteps();
    }

    @Override
    List<Picture> pictures(Row row, Intervals intervals) {
        Picture boundary = boundary(
                row,
                intervals,
                each -> 2 * each.energy().split().above()
                        + Math.abs(each.energy().split().within()),
                Map.of("Before", under(Terms.Rule.BEFORE), "After", under(Terms.Rule.AFTER)));
        return row.days().size() < 2
                ? List.of(boundary)
                : List.of(
                        boundary,
                        new Picture(
                                "By day",
                                () -> daily(row.days(), "$; a payment is negative")
                                        .beside(
                                                "Before",
                                                Hue.GOLD,
                                                Bars.values(
                                                        row.days(),
                                                        day -> day.residualAmount(Terms.of(Terms.Rule.BEFORE))
                                                                .value()))
                                        .beside(
                                                "After",
                                                Hue.BLUE,
                                                Bars.values(
                                                        row.days(),
                                                        day -> day.residualAmount(Terms.of(Terms.Rule.AFTER))
                                                                .value()))));
    }
}
