package raworkbench.app.charges;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Step;
import raworkbench.energy.EnergyDay;
import raworkbench.energy.PricedEnergy;
import raworkbench.energy.Terms;
import raworkbench.table.Row;
import raworkbench.table.out.ResultTable;

/** {@code energy deviation}: what the persistent deviation metric does to residual energy and to bid cost recovery. */
public final class RepriceDeviation extends EnergyOperation {
    private static final UnaryOperator<Terms> WITH = UnaryOperator.identity();
    private static final UnaryOperator<Terms> WITHOUT = Terms::withoutMetric;

    public RepriceDeviation() {
        super("energy deviation", "Deviation", "With the persistent deviation metric, and without.");
    }

    @Override
    OutcomeTable<Row> level(String id, String title, List<Row> rows, ResultTable.Builder<Row> columns) {
        columns.count(
                        "triggered",
                        "Intervals triggered",
                        row -> row.intervals()
                                .filter(each -> each.interval().deviation())
                                .count())
                .usd("rie_without_usd", "Residual without ($)", row -> row.residual(WITHOUT))
                .usd("rie_usd", "Residual ($)", row -> row.residual(WITH))
                .usd("net_without_usd", "Net without ($)", row -> row.net(WITHOUT))
                .usd("net_usd", "Net ($)", row -> row.net(WITH));
        boolean netted = !id.equals("interval");
        if (netted) {
            columns.usd("shortfall_without_usd", "Shortfall without ($)", row -> row.shortfall(WITHOUT))
                    .usd("shortfall_usd", "Shortfall ($)", row -> row.shortfall(WITH));
        }
        return new OutcomeTable<>(id, title, rows, columns)
                .hiding(
                        id.equals("month") ? "month" : "resource_id",
                        "triggered",
                        netted ? "net_without_usd" : "",
                        netted ? "net_usd" : "rule")
                .openingAt(row -> row.residual(WITH)
                        .minus(row.residual(WITHOUT))
                        .plus(row.net(WITH))
                        .minus(row.net(WITHOUT))
                        .value());
    }

    @Override
    List<Outcome.Stat> stats(List<Row> months) {
        Function<Row, String> name = row -> row.first().resourceId();
        return List.of(
                Outcome.Stat.total(
                        "Taken from residual energy",
                        months,
                        name,
                        row -> row.residual(WITH).minus(row.residual(WITHOUT))),
                Outcome.Stat.total("Shortfall without the metric", months, name, row -> row.shortfall(WITHOUT)),
                Outcome.Stat.total("Shortfall with it", months, name, row -> row.shortfall(WITH)));
    }

    @Override
    List<Step> steps(List<EnergyDay> days) {
        return List.of(
                SettleResidual.total(days),
                shortfall(days, WITHOUT).titled("Shortfall without the metric"),
                shortfall(days, WITH));
    }

    static Step shortfall(List<EnergyDay> days, UnaryOperator<Terms> change) {
        return OtherCharges.overDays(
                "Shortfall",
                days.stream()
                        .map(day -> day.recovery(change.apply(day.terms())).shortfallStep(day.date()))
                        .toList());
    }

    @Override
    List<Step> steps(PricedEnergy interval) {
        return Stream.concat(interval.residualSteps().stream(), interval.recoverySteps().stream())
                .distinct()
                .toList();
    }

    @Override
    List<Picture> pictures(Row row, Intervals intervals) {
        Picture boundary = boundary(
                row,
                intervals,
                each -> Math.abs(each.residualRevenue()
                        - new PricedEnergy(each.energy(), each.terms().withoutMetric(), each.filedDefaultBid())
                                .residualRevenue()),
                Map.of("Without", WITHOUT, "With", WITH));
        return row.only() != null
                ? List.of(boundary)
                : List.of(
                        boundary,
                        new Picture(
                                "What the metric takes",
                                () -> daily(row.days(), "$ taken")
                                        .stacked(
                                                "From residual energy",
                                                Hue.ORANGE,
                                                Bars.values(
                                                        row.days(),
                                                        day -> day.residualAmount(day.terms())
                                                                .minus(day.residualAmount(day.terms()
                                                                        .withoutMetric()))
                                                                .value()))
                                        .stacked(
                                                "From the shortfall",
                                                Hue.BLUE,
                                                Bars.values(
                                                        row.days(),
                                                        day -> day.recovery(day.terms()
                                                                        .withoutMetric())
                                                                .shortfall()
                                                                .minus(day.recovery(day.terms())
                                                                        .shortfall())
                                                                .value()))));
    }
}
