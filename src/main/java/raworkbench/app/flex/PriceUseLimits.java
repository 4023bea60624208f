package raworkbench.app.flex;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.price.PriceSeries;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;
import raworkbench.flex.cost.Forecast;
import raworkbench.flex.cost.OpportunityCost;
import raworkbench.flex.cost.UseLimits;
import raworkbench.input.own.FlexTables;
import raworkbench.input.own.PriceTables;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code flex opportunity-cost}: what each use limit is worth, with the schedule behind it and the bid caps that follow. */
public final class PriceUseLimits extends Operation {
    private static final Param<Boolean> ALL_MONTHS = Param.flag(
            "all-months", "All months as one period", "Take all the prices as the period, whatever month is picked.");
    private static final Param<Boolean> FORECAST = Param.flag(
            "forecast",
            "Forecast from these prices",
            "Treat the prices as last year's, and forecast by the implied heat rate.");
    private static final Param<Double> GAS = Param.number(
                    "gas-price",
                    "Forward gas, $/MMBtu",
                    "For the forecast. Default: the last thirty days' average.",
                    "",
                    0,
                    10_000)
            .whenBlank("recent average");
    private static final Param<Double> ALLOWANCE = Param.number(
                    "allowance-price",
                    "Forward allowance, $/t",
                    "For the forecast. Default: the last auction's price.",
                    "",
                    0,
                    10_000)
            .whenBlank("last auction");

    private record Row(OpportunityCost cost, double registeredShare, List<Step> forecast) {}

    private record Interval(Row of, int index) {}

    public PriceUseLimits() {
        super(
                "flex opportunity-cost",
                "Opportunity cost",
                "What the last start, hour or MWh earns.",
                "limit|interval",
                Narrowing.RESOURCE,
                Narrowing.MONTH);
    }

    @Override
    public List<Param<?>> params() {
        return List.of(ALL_MONTHS, FORECAST, GAS, ALLOWANCE);
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return cache.study().records().of(FlexTables.USE_LIMITS).stream()
                .flatMap(unit -> cache.prices().months(unit.node()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Outcome run(Request request) {
        List<UseLimits> units = request.required(FlexTables.USE_LIMITS);
        request.selection()
                .requireResourcesAmong(units.stream().map(UseLimits::resourceId).toList());
        List<Notice> notices = new ArrayList<>(List.of(Proposal.notice("This is the opportunity-cost model")));
        List<Row> rows = new ArrayList<>();
        for (UseLimits unit : units.stream()
                .filter(each -> request.selection().has(each.resourceId()))
                .sorted(comparing(UseLimits::resourceId))
                .toList()) {
            PriceSeries given = request.cache()
                    .prices()
                    .series(unit.node(), request.get(ALL_MONTHS) ? month -> true : request.selection()::has);
            request.cache().prices().standIn(unit.resourceId(), unit.node()).ifPresent(notices::add);
            MonthRules rules = request.rules(Pacific.monthOf(given.start()));
            Optional<Forecast> forecast = !request.get(FORECAST)
                    ? Optional.empty()
                    : Optional.of(Forecast.of(
                            request.required(PriceTables.GAS),
                            request.required(PriceTables.ALLOWANCES),
                            request.find(GAS),
                            request.find(ALLOWANCE),
                            rules.get(RuleKeys.EMISSION_RATE)));
            forecast.ifPresent(used -> notices.add(Notice.note(
                    "the forecast",
                    "Prices are forecast with gas at $" + Text.number(used.forwardGas()) + "/MMBtu and allowances at $"
                            + Text.number(used.forwardAllowance()) + "/t.")));
            OpportunityCost.of(unit, forecast.map(used -> used.from(given)).orElse(given), request.progress())
                    .forEach(cost -> rows.add(new Row(
                            cost,
                            rules.get(RuleKeys.FLEX_REGISTERED) / 100,
                            forecast.map(used -> used.step(given)).stream().toList())));
            if (unit.limits().isEmpty()) {
                notices.add(Notice.note(
                        "units without limits", unit.resourceId() + " has no limit, so it has no opportunity cost."));
            }
        }
        rows.stream()
                .map(Row::cost)
                .filter(cost -> !cost.isProven())
                .forEach(cost -> notices.add(Notice.warning(
                        "not proven optimal",
                        cost.unit().resourceId() + ": the best schedule found earns "
                                + Money.of(cost.best().profit()) + ", and none can earn more than "
                                + Money.of(cost.best().bound()) + ".")));
        return new Outcome(List.of(), List.of(limits(rows), intervals(rows)), notices);
    }

    private static OutcomeTable<Row> limits(List<Row> rows) {
        return new OutcomeTable<>(
                        "limit",
                        "Limits",
                        rows,
                        ResultTable.<Row>of("opportunity costs")
                                .text(
                                        "resource_id",
                                        "Resource",
                                        row -> row.cost().unit().resourceId())
                                .text(
                                        "limit",
                                        "Limit",
                                        row -> new Named(
                                                row.cost().limit().id(),
                                                row.cost().limit().title()))
                                .usd(
                                        "profit_usd",
                                        "Profit ($)",
                                        row -> Money.of(row.cost().best().profit()))
                                .usd(
                                        "opportunity_cost_usd",
                                        "Opportunity cost ($)",
                                        row -> Money.of(row.cost().dollars()))
                                .usd(
                                        "bound_usd",
                                        "Bound ($)",
                                        row -> row.cost().isProven()
                                                ? null
                                                : Money.of(row.cost().best().bound()))
                                .decimal(
                                        "used",
                                        "Used",
                                        row -> row.cost().best().used(row.cost().limit()))
                                .decimal(
                                        "allowed",
                                        "Allowed",
                                        row -> row.cost().unit().most(row.cost().limit()))
                                .usd(
                                        "daily_cap_usd",
                                        "Daily cap ($)",
                                        row -> Money.of(row.cost().dailyCap()))
                                .usd(
                                        "registered_cap_usd",
                                        "Registered cap ($)",
                                        row -> row.cost().registeredCap(row.registeredShare())))
                .hiding("bound_usd", "allowed", "registered_cap_usd")
                .explained(
                        row -> row.cost().unit().resourceId() + ", "
                                + row.cost().limit().title(),
                        row -> Stream.concat(row.forecast().stream(), row.cost().steps(row.registeredShare()).stream())
                                .toList())
                .pictured(row -> List.of(new Picture("The schedule over prices", () -> schedule(row.cost()))));
    }

    private static OutcomeTable<Interval> intervals(List<Row> rows) {
        List<Interval> intervals = rows.stream()
                .collect(toMap(
                        row -> row.cost().unit().resourceId(), row -> row, (first, second) -> first, TreeMap::new))
                .values()
                .stream()
                .flatMap(row ->
                        IntStream.range(0, row.cost().prices().lmp().length).mapToObj(i -> new Interval(row, i)))
                .toList();
        return new OutcomeTable<>(
                        "interval",
                        "Schedule",
                        intervals,
                        ResultTable.<Interval>of("schedule")
                                .text(
                                        "resource_id",
                                        "Resource",
                                        each -> each.of().cost().unit().resourceId())
                                .text(
                                        "time",
                                        "Time",
                                        each -> each.of().cost().prices().time(each.index()))
                                .decimal(
                                        "price",
                                        "Price ($/MWh)",
                                        each -> each.of().cost().prices().lmp()[each.index()])
                                .decimal(
                                        "mw",
                                        "Output (MW)",
                                        each -> each.of().cost().best().mw()[each.index()]))
                .onlyForCommands();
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
                .dashed("Energy cost", Hue.ORANGE, new double[] {0, prices.hours()}, new double[] {
                    cost.unit().energyCost(), cost.unit().energyCost()
                })
                .panel("Output, MW", true)
                .blocks(
                        "Output",
                        Hue.BLUE,
                        x,
                        width,
                        new double[x.length],
                        cost.best().mw());
    }
}
