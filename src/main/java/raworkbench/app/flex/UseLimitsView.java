package raworkbench.app.flex;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.price.PriceSeries;
import raworkbench.flex.cost.OpportunityCost;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** The tables and chart of {@code flex opportunity-cost}. */
final class UseLimitsView {
    static final DetailLevel LIMITS = new DetailLevel("limit", "Limits");
    static final DetailLevel INTERVALS = new DetailLevel("interval", "Schedule");

    private record Interval(OpportunityCost cost, int index) {}

    private UseLimitsView() {}

    /** {@code forecasts} explains the prices of each resource whose prices were forecast. */
    static Outcome of(List<OpportunityCost> costs, Map<String, Step> forecasts, List<Notice> notices) {
        ResultTable.Builder<OpportunityCost> columns = ResultTable.<OpportunityCost>of("opportunity costs")
                .resource(UseLimitsView::id)
                .text("limit", "Limit", cost -> new Named(cost.cap().span().id(cost.limit()), title(cost)))
                .usd("profit_usd", "Profit ($)", cost -> Money.of(cost.best().profit()))
                .usd("opportunity_cost_usd", "Opportunity cost ($)", cost -> Money.of(cost.dollars()))
                .usd(
                        "bound_usd",
                        "Bound ($)",
                        cost -> cost.isProven() ? null : Money.of(cost.best().bound()))
                .exportOnly()
                .decimal("used", "Used", OpportunityCost::used)
                .decimal("allowed", "Allowed", cost -> cost.cap().most())
                .exportOnly()
                .usd(
                        "daily_cap_usd",
                        "Bid cap ($)",
                        cost -> cost.dailyCap().map(Money::of).orElse(null))
                .usd(
                        "registered_cap_usd",
                        "Registered cap ($)",
                        cost -> cost.registeredCap().orElse(null))
                .exportOnly()
                .text("period", "Period", OpportunityCost::period)
                .exportOnly();
        Function<OpportunityCost, List<Step>> steps =
                cost -> Stream.concat(Stream.ofNullable(forecasts.get(id(cost))), cost.steps().stream())
                        .toList();
        OutcomeTable<OpportunityCost> limits = new OutcomeTable<>(LIMITS, costs, columns)
                .about(cost -> List.of(cost.subject()))
                .explained(cost -> id(cost) + ", " + title(cost), steps)
                .drawn("The schedule over prices", UseLimitsView::schedule);
        return new Outcome(List.of(), List.of(limits, intervals(costs)), notices);
    }

    private static String id(OpportunityCost cost) {
        return cost.unit().resourceId();
    }

    /** A unit's limits share one schedule, which is listed once. */
    private static OutcomeTable<Interval> intervals(List<OpportunityCost> costs) {
        Map<String, OpportunityCost> byUnit = new TreeMap<>();
        costs.forEach(cost -> byUnit.putIfAbsent(id(cost), cost));
        List<Interval> rows = byUnit.values().stream()
                .flatMap(cost -> IntStream.range(0, cost.prices().lmp().length).mapToObj(i -> new Interval(cost, i)))
                .toList();
        ResultTable.Builder<Interval> columns = ResultTable.<Interval>of("schedule")
                .resource(row -> id(row.cost))
                .text("time", "Time", row -> row.cost.prices().time(row.index))
                .decimal("price", "Price ($/MWh)", row -> row.cost.prices().lmp()[row.index])
                .decimal("mw", "Output (MW)", row -> row.cost.best().mw()[row.index]);
        return new OutcomeTable<>(INTERVALS, rows, columns).onlyForCommands();
    }

    private static Drawing schedule(OpportunityCost cost) {
        PriceSeries prices = cost.prices();
        double width = 1.0 / prices.perHour();
        double[] x = IntStream.range(0, prices.lmp().length)
                .mapToDouble(i -> i * width)
                .toArray();

        return Lines.overTime(prices.start(), prices.end())
                .panel("Price, $/MWh", false)
                .steps("Price", Hue.INK, x, width, prices.lmp())
                .level("Energy cost", Hue.ORANGE, prices.hours(), cost.unit().energyCost())
                .panel("Output, MW", true)
                .blocks(
                        "Output",
                        Hue.BLUE,
                        x,
                        width,
                        new double[x.length],
                        cost.best().mw());
    }

    private static String title(OpportunityCost cost) {
        return cost.cap().span().title(cost.limit()) + (cost.periodName().isEmpty() ? "" : ", " + cost.periodName());
    }
}
