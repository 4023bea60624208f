package raworkbench.app.policy;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Groups;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Substitution;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.plan.Planner;
import raworkbench.raaim.plan.Uptake;
import raworkbench.table.out.ResultTable;
import raworkbench.table.value.Numbers;

/** {@code raaim incentive}: how much substitute capacity a rule would make worth buying, at each price. */
public final class Incentive extends Operation {
    public static final DetailLevel PRICE = new DetailLevel("price", "Prices");

    private static final Param<String> PRICES = Param.text(
                    "prices",
                    "Prices, $/kW-day",
                    "The prices of a substitute to try, as FROM:TO:STEP in $/kW-day.",
                    "0:0.5:0.05")
            .whenBlank("0:0.5:0.05");

    /** The CPUC's benchmark for system RA in 2026, as it is reported, in $/kW-month. */
    private static final double BENCHMARK = 11.53;

    private static final double BENCHMARK_A_DAY = BENCHMARK * 12 / 365;

    private record Point(String scenario, Uptake fleet, RestsOn restsOn) {
        String name() {
            return scenario + " at " + Unit.USD_PER_KW_DAY.format(fleet.price());
        }
    }

    /** A point of one resource's own curve. */
    private record Own(String resourceId, Point point) {}

    private record Planned(String resourceId, List<Uptake> uptakes, RestsOn restsOn) {}

    public Incentive() {
        super(Signature.ofRaaim(
                        "raaim incentive",
                        "Incentive",
                        "Would anyone act on the rule? What the fleet would buy in substitutes at each price.")
                .giving(PRICE, FleetLevels.RESOURCE)
                .grouping(FleetLevels.RESOURCE)
                .waitingToStart()
                .taking(Variants.METHOD, Variants.SCENARIO, PRICES)
                .picked(WindowHints.FLEET_MONTH.reaching(WindowHints.Reach.MONTHS)));
    }

    @Override
    protected Outcome run(Request request) {
        String range = request.get(PRICES);
        List<Double> prices = Axis.values(range)
                .map(values ->
                        values.stream().map(Numbers::typed).sorted().distinct().toList())
                .filter(values -> values.stream().allMatch(price -> price >= 0 && price <= 1000))
                .orElseThrow(() -> PRICES.refusal("found " + range
                        + ", expected FROM:TO:STEP in $/kW-day, such as 0:0.5:0.05, with 1 to 200 prices."));
        List<Variants.Variant> variants = Variants.toOverlay(request);
        List<Point> points = new ArrayList<>();
        List<Own> own = new ArrayList<>();
        List<Notice> notices = new ArrayList<>(List.of(
                NoticeKind.SAVING_IN_DOUBT.of(
                        "This assumes that each resource foresees its month, and that there are enough substitutes at one price. It is the most that the rule could move."),
                NoticeKind.OUTLOOK.of(
                        "For scale, the CPUC's benchmark for system RA in 2026 is reported as $" + BENCHMARK
                                + " a kW-month, which is about $" + Text.number(BENCHMARK_A_DAY, 2) + " a kW-day.")));
        for (Variants.Variant variant : variants) {
            Assess assess = variant.cache().assess(request.selection());
            List<Assess.Key> keys = assess.selected(request.selection());
            List<Planned> planned = request.progress()
                    .part((double) variants.indexOf(variant) / variants.size(), 1.0 / variants.size())
                    .map("Planning " + Text.count(keys.size(), "resource-month"), keys, key -> {
                        Assessment month = assess.one(key);
                        return new Planned(
                                key.resourceId(),
                                Uptake.of(
                                        new Planner(
                                                assess.assessor(),
                                                month,
                                                key.month().atDay(1),
                                                Substitution.UNNAMED,
                                                Exposures.ROOM),
                                        prices),
                                RestsOn.weakest(
                                        month.lines(),
                                        line -> assess.footing(month, line.product())
                                                .restsOn()));
                    });
            points.addAll(curve(variant.name(), planned));
            Groups.by(planned, Planned::resourceId)
                    .forEach((id, months) ->
                            curve(variant.name(), months).forEach(point -> own.add(new Own(id, point))));
            notices.addAll(Variants.notices(variants, request, Assess.monthsOf(keys)));
            notices.addAll(assess.notices(keys));
        }
        return new Outcome(stats(points), List.of(table(points), resources(own)), notices);
    }

    private static List<Outcome.Stat> stats(List<Point> points) {
        List<Outcome.Stat> stats = new ArrayList<>();
        Map<String, List<Point>> byScenario = Groups.by(points, Point::scenario);
        byScenario.forEach((scenario, own) -> {
            String under = byScenario.size() > 1 ? ", " + scenario : "";
            Point nearest = Collections.min(
                    own, comparingDouble(point -> Math.abs(point.fleet().price() - BENCHMARK_A_DAY)));
            String highest = own.stream()
                    .filter(point -> point.fleet().buyers() > 0)
                    .reduce((lower, higher) -> higher)
                    .map(point -> Unit.USD_PER_KW_DAY.format(point.fleet().price()))
                    .orElse("None");
            stats.add(Outcome.Stat.of("Charges" + under, nearest.fleet().steps().subList(0, 1))
                    .resting(nearest.restsOn()));
            stats.add(new Outcome.Stat("Highest price that anyone pays" + under, highest)
                    .noting("of those tried")
                    .resting(nearest.restsOn()));
            if (byScenario.size() == 1) {
                stats.add(Outcome.Stat.of(
                                "Charges avoided at "
                                        + Unit.USD_PER_KW_DAY.format(
                                                nearest.fleet().price()),
                                nearest.fleet().steps())
                        .noting("the price nearest the CPUC's benchmark")
                        .resting(nearest.restsOn()));
            }
        });
        return stats;
    }

    private static List<Point> curve(String scenario, List<Planned> planned) {
        RestsOn ground = RestsOn.weakest(planned, Planned::restsOn);
        return IntStream.range(0, planned.get(0).uptakes().size())
                .mapToObj(at -> new Point(
                        scenario,
                        planned.stream()
                                .map(each -> each.uptakes().get(at))
                                .reduce(Uptake::plus)
                                .orElseThrow(),
                        ground))
                .toList();
    }

    private static <T> ResultTable.Builder<T> columns(ResultTable.Builder<T> first, Function<T, Point> point) {
        Function<T, Uptake> fleet = point.andThen(Point::fleet);
        return first.scenario(point.andThen(Point::scenario))
                .decimal("price", "Price ($/kW-day)", fleet.andThen(Uptake::price))
                .decimal("mw_days", "MW-days bought", fleet.andThen(Uptake::mwDays))
                .usd("cost_usd", "Cost ($)", fleet.andThen(Uptake::cost))
                .usd("charge_usd", "Charges ($)", fleet.andThen(Uptake::charge))
                .usd("charge_after_usd", "Charges left ($)", fleet.andThen(Uptake::chargeAfter))
                .restsOn(point.andThen(Point::restsOn));
    }

    private static OutcomeTable<Own> resources(List<Own> rows) {
        ToDoubleFunction<Own> bought = row -> row.point().fleet().mwDays();
        return new OutcomeTable<>(
                        FleetLevels.RESOURCE,
                        rows,
                        columns(ResultTable.<Own>of("incentive by resource").resource(Own::resourceId), Own::point))
                .largestFirst(bought)
                .explained(
                        row -> row.resourceId() + ", " + row.point().name(),
                        row -> row.point().fleet().steps())
                .among(row ->
                        List.of(row.point().scenario(), row.point().fleet().price()))
                .ranking(
                        "Largest buyers",
                        "MW-days",
                        Own::resourceId,
                        bought,
                        bars -> bars.stacked("Bought", Hue.BLUE, bought));
    }

    private static OutcomeTable<Point> table(List<Point> points) {
        return new OutcomeTable<>(PRICE, points, columns(ResultTable.<Point>of("incentive"), point -> point))
                .explained(Point::name, point -> point.fleet().steps())
                .drawn("Bought", picked -> curves(points, "MW-days bought", Uptake::mwDays))
                .drawn(
                        "Charges left",
                        picked -> curves(
                                points,
                                "Charges left, $",
                                fleet -> fleet.chargeAfter().value()));
    }

    private static Drawing curves(List<Point> points, String title, ToDoubleFunction<Uptake> value) {
        Lines chart = Lines.overNumbers("Price of a substitute, $/kW-day").panel(title, true);
        List<List<Point>> scenarios =
                List.copyOf(Groups.by(points, Point::scenario).values());
        for (List<Point> own : scenarios) {
            chart.line(
                    own.get(0).scenario(),
                    Hue.nth(scenarios.indexOf(own)),
                    own.stream().mapToDouble(point -> point.fleet().price()).toArray(),
                    own.stream()
                            .mapToDouble(point -> value.applyAsDouble(point.fleet()))
                            .toArray());
        }
        double top = points.stream()
                .mapToDouble(point -> value.applyAsDouble(point.fleet()))
                .max()
                .orElse(0);
        return points.get(points.size() - 1).fleet().price() < BENCHMARK_A_DAY
                ? chart
                : chart.dashed(
                        "CPUC's 2026 benchmark",
                        Hue.GREY,
                        new double[] {BENCHMARK_A_DAY, BENCHMARK_A_DAY},
                        new double[] {0, top});
    }
}
