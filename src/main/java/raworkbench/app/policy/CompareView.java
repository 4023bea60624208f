package raworkbench.app.policy;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import raworkbench.app.market.SettleView;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Histogram;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.raaim.policy.ScenarioMonth;
import raworkbench.raaim.policy.ScenarioTotal;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.table.out.ResultTable;

/** The tables and charts of {@link Compare}. The first total is the baseline. */
final class CompareView {

    static final DetailLevel RESOURCE = new DetailLevel("resource", "Resources");
    static final DetailLevel TOTAL = new DetailLevel("total", "Totals");
    static final DetailLevel POOL = new DetailLevel("pool", "Pools");

    private record ScenarioPool(String scenario, Pool pool) {}

    private CompareView() {}

    static List<Outcome.Stat> stats(List<ScenarioTotal> totals) {
        return totals.stream()
                .map(total -> Outcome.Stat.total(
                                "Charges, " + total.name(),
                                total.months(),
                                ScenarioMonth::resourceId,
                                ScenarioMonth::charge)
                        .noting(total.summary()))
                .toList();
    }

    static OutcomeTable<ScenarioTotal> totals(List<ScenarioTotal> totals) {
        ResultTable.Builder<ScenarioTotal> columns = ResultTable.<ScenarioTotal>of("totals")
                .text("scenario", "Scenario", ScenarioTotal::name)
                .usd("charge_usd", "Charges ($)", ScenarioTotal::charge)
                .usd("payment_usd", "Payments ($)", ScenarioTotal::payment)
                .usd("change_usd", "Net change ($)", ScenarioTotal::change)
                .count("winners", "Winners", ScenarioTotal::winners)
                .count("losers", "Losers", ScenarioTotal::losers)
                .text("summary", "Summary", ScenarioTotal::summary)
                .exportOnly();
        return new OutcomeTable<>(TOTAL, totals, columns)
                .openingAt(total -> total.equals(totals.get(1)) ? 1 : 0)
                .explained(
                        ScenarioTotal::name, total -> total.steps(totals.get(0).name()))
                .pictured(total -> {
                    List<Picture> pictures = new ArrayList<>(
                            total.equals(totals.get(0))
                                    ? List.of()
                                    : changes(
                                            total.months(),
                                            Collections.max(
                                                    total.months(),
                                                    comparing(
                                                            row -> row.change().abs()))));
                    pictures.add(new Picture(
                            "Totals",
                            () -> Bars.ranking(
                                            "$",
                                            totals.stream()
                                                    .map(ScenarioTotal::name)
                                                    .toList())
                                    .stacked(
                                            "Charges",
                                            Hue.ORANGE,
                                            Bars.values(
                                                    totals,
                                                    each -> each.charge().value()))
                                    .stacked(
                                            "Payments",
                                            Hue.BLUE,
                                            Bars.values(
                                                    totals,
                                                    each -> each.payment().value()))
                                    .picking(totals.indexOf(total)),
                            totals));
                    return pictures;
                });
    }

    private static List<Picture> changes(List<ScenarioMonth> rows, ScenarioMonth picked) {
        String title = "Change in net charge under " + picked.scenario() + ", $";
        double[] moved = rows.stream()
                .mapToDouble(row -> row.change().value())
                .filter(change -> change != 0)
                .toArray();
        return List.of(
                Picture.ranking(
                        "Winners and losers",
                        title,
                        rows,
                        picked,
                        ScenarioMonth::resourceId,
                        row -> row.change().value(),
                        (bars, shown) -> bars.stacked(
                                        "Pays more",
                                        Hue.ORANGE,
                                        Bars.values(
                                                shown,
                                                row -> Math.max(0, row.change().value())))
                                .stacked(
                                        "Pays less",
                                        Hue.BLUE,
                                        Bars.values(
                                                shown,
                                                row -> Math.min(0, row.change().value())))),
                new Picture(
                        "Distribution",
                        () -> Histogram.of(
                                title + " (" + (rows.size() - moved.length) + " unchanged)",
                                "Resource-months",
                                moved,
                                0,
                                "Pays less",
                                Hue.BLUE,
                                "Pays more",
                                Hue.ORANGE)));
    }

    /** The window's rows are the changes, so it leaves out the baseline's own. */
    static OutcomeTable<ScenarioMonth> resources(List<ScenarioTotal> totals, Request request) {
        List<ScenarioMonth> rows = totals.stream()
                .skip(request.inWindow() ? 1 : 0)
                .flatMap(total -> total.months().stream())
                .sorted(comparing(ScenarioMonth::resourceId).thenComparing(ScenarioMonth::month))
                .toList();
        ScenarioTotal baseline = totals.get(0);
        ResultTable.Builder<ScenarioMonth> columns = ResultTable.<ScenarioMonth>of("comparison")
                .text("resource_id", "Resource", ScenarioMonth::resourceId)
                .text("month", "Month", ScenarioMonth::month)
                .exportOnly()
                .text("scenario", "Scenario", ScenarioMonth::scenario)
                .usd("charge_usd", "Charge ($)", ScenarioMonth::charge)
                .usd("payment_usd", "Payment ($)", ScenarioMonth::payment)
                .usd("change_usd", "Net change ($)", ScenarioMonth::change);
        return new OutcomeTable<>(RESOURCE, rows, columns)
                .largestFirst(row -> row.change().abs().value())
                .explained(
                        row -> row.resourceId() + ", " + Text.month(row.month()) + ", " + row.scenario(),
                        row -> row.steps(baseline.name()))
                .pictured(row -> changes(
                        rows.stream()
                                .filter(other -> other.scenario().equals(row.scenario()))
                                .toList(),
                        row))
                .linked(row -> List.of(SideBySide.link(row.resourceId(), baseline.name(), row.scenario())));
    }

    static OutcomeTable<ScenarioPool> pools(List<ScenarioTotal> totals) {
        List<ScenarioPool> pools = totals.stream()
                .flatMap(total -> total.pools().stream().map(pool -> new ScenarioPool(total.name(), pool)))
                .sorted(comparing(each -> each.pool().month()))
                .toList();
        Function<ScenarioPool, String> name =
                each -> each.scenario() + ", " + each.pool().product().id();
        return new OutcomeTable<>(
                        POOL,
                        pools,
                        SettleView.poolColumns(
                                ResultTable.<ScenarioPool>of("pools")
                                        .text("scenario", "Scenario", ScenarioPool::scenario),
                                ScenarioPool::pool,
                                SettleView.PoolColumns.BRIEF))
                .explained(
                        each -> name.apply(each) + ", " + Text.month(each.pool().month()),
                        each -> PoolSteps.of(each.pool()))
                .pictured(picked -> List.of(Picture.ranking(
                        "Where the funds go",
                        "$",
                        pools.stream()
                                .filter(each ->
                                        each.pool().month().equals(picked.pool().month()))
                                .toList(),
                        picked,
                        name,
                        each -> each.pool().funds().value(),
                        (bars, shown) -> bars.stacked(
                                        "Paid",
                                        Hue.BLUE,
                                        Bars.values(
                                                shown,
                                                each -> each.pool().payments().value()))
                                .stacked(
                                        "Unpaid",
                                        Hue.GREY,
                                        Bars.values(
                                                shown,
                                                each -> Objects.requireNonNullElse(
                                                                each.pool().unpaid(), Money.ZERO)
                                                        .value())))));
    }
}
