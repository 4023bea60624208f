package raworkbench.flex;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.core.price.PriceSeries;
import raworkbench.core.rules.Rulebook;
import raworkbench.flex.cost.Limit;
import raworkbench.flex.cost.OpportunityCost;
import raworkbench.flex.cost.Span;
import raworkbench.flex.cost.UseLimits;
import raworkbench.support.FileTest;
import raworkbench.support.ReferenceData;
import raworkbench.support.Run;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class OpportunityCostTest extends FileTest {
    private static final String HEADER =
            "resource_id,node,pmin_mw,pmax_mw,start_cost_usd,min_load_cost_usd,energy_cost_usd,min_up_hours,min_down_hours,max_starts,max_run_hours,max_mwh\n";

    private static Run cost(Object... args) {
        return FlexChainTest.flex("opportunity-cost", args);
    }

    private Path prices(double... lmp) {
        return file("time,price\n"
                + IntStream.range(0, lmp.length)
                        .mapToObj(hour -> "2019-07-01 " + hour + ":00," + lmp[hour] + "\n")
                        .collect(joining()));
    }

    @Test
    void aCaseWorkedByHand() {
        // Three peaks earn 10 MW × (80, 60, 40 − 20) less $100 each; running through a trough loses more.
        Path prices = prices(80, -90, 60, -90, 40);
        assertThat(cost(file(HEADER + "R,N,10,10,100,200,0,,,2,,"), prices).row("starts"))
                .containsEntry("profit_usd", "800.00")
                .containsEntry("opportunity_cost_usd", "300.00")
                .containsEntry("daily_cap_usd", "400.00")
                .containsEntry("registered_cap_usd", "600.00");
        assertThat(cost(file(HEADER + "R,N,0,10,0,0,20,,,,,15"), prices).row("mwh"))
                .containsEntry("profit_usd", "800.00")
                .containsEntry("opportunity_cost_usd", "40.00")
                .containsEntry("bound_usd", "");
    }

    @Property(seed = "8")
    void theSolverEqualsAMilp(@ForAll long seed) {
        Random random = new Random(seed);
        int perHour = 1 + random.nextInt(2);
        PriceSeries prices = new PriceSeries(
                "N",
                Instant.EPOCH,
                perHour,
                random.doubles(perHour * (8L + random.nextInt(6)), -20, 110)
                        .map(Math::rint)
                        .toArray());
        Map<Limit, Double> limits =
                new EnumMap<>(Map.of(Limit.STARTS, 1.0 + random.nextInt(3), Limit.RUN_HOURS, 2.0 + random.nextInt(8)));
        boolean energy = random.nextInt(3) == 0;
        if (energy) {
            limits.put(Limit.MWH, 20.0 + random.nextInt(100));
        }
        UseLimits unit = new UseLimits(
                "R",
                "N",
                random.nextInt(10),
                20,
                random.nextInt(300),
                random.nextInt(400),
                35,
                1 + random.nextInt(4),
                1 + random.nextInt(4),
                Map.of(Span.PERIOD, limits));
        double best = milp(unit, prices, limits);
        for (OpportunityCost cost : OpportunityCost.of(
                unit,
                prices,
                null,
                month -> true,
                Rulebook.published().in(Pacific.monthOf(prices.start())),
                Progress.NONE)) {
            assertThat(best).isBetween(cost.best().profit() - 1e-4, cost.best().bound() + 1e-4);
            assertThat(cost.best().used(cost.limit())).isLessThanOrEqualTo(limits.get(cost.limit()) + 1e-9);
            if (!energy) {
                Map<Limit, Double> lower = new EnumMap<>(limits);
                lower.merge(cost.limit(), -1.0, Double::sum);
                assertThat(cost.isProven()).isTrue();
                assertThat(cost.dollars()).isCloseTo(best - milp(unit, prices, lower), within(1e-4));
            }
        }
    }

    /** The prices run over the end of January, so two days and two months share the year's limit. */
    @Property(seed = "28", tries = 25)
    void nestedLimitsEqualAMilp(@ForAll long seed) {
        Random random = new Random(seed);
        int before = 4 + random.nextInt(4);
        PriceSeries prices = new PriceSeries(
                "N",
                Pacific.startOf(YearMonth.of(2024, 2)).minusSeconds(3600L * before),
                1,
                random.doubles(13, -20, 110).map(Math::rint).toArray());
        Map<Span, Map<Limit, Double>> limits = new EnumMap<>(Span.class);
        boolean energy = random.nextInt(3) == 0;
        for (Span span : List.of(random.nextBoolean() ? Span.DAILY : Span.MONTHLY, Span.ANNUAL)) {
            int scale = span == Span.ANNUAL ? 2 : 1;
            limits.put(
                    span,
                    new EnumMap<>(Map.of(
                            Limit.STARTS,
                            1.0 + random.nextInt(1 + scale),
                            Limit.RUN_HOURS,
                            2.0 + random.nextInt(4 * scale))));
            if (energy) {
                limits.get(span).put(Limit.MWH, 20.0 + random.nextInt(50 * scale));
            }
        }
        UseLimits unit = new UseLimits(
                "R",
                "N",
                random.nextInt(10),
                20,
                random.nextInt(300),
                random.nextInt(400),
                35,
                1 + random.nextInt(3),
                1 + random.nextInt(3),
                limits);
        List<Window> windows = new ArrayList<>();
        limits.forEach((span, own) -> own.forEach((limit, most) -> windows.addAll(
                span == Span.ANNUAL
                        ? List.of(new Window(limit, 0, 13, most))
                        : List.of(new Window(limit, 0, before, most), new Window(limit, before, 13, most)))));
        double best = milp(unit, prices, windows);
        for (OpportunityCost cost : OpportunityCost.of(
                unit, prices, null, month -> true, Rulebook.published().in(YearMonth.of(2024, 1)), Progress.NONE)) {
            assertThat(best).isBetween(cost.best().profit() - 1e-4, cost.best().bound() + 1e-4);
            if (!energy) {
                List<Window> lower = windows.stream()
                        .map(window -> cost.caps().stream()
                                        .anyMatch(cap -> cap.limit() == window.limit
                                                && cap.from() == window.from
                                                && cap.to() == window.to)
                                ? new Window(window.limit, window.from, window.to, window.most - 1)
                                : window)
                        .toList();
                assertThat(cost.isProven()).isTrue();
                assertThat(cost.tighter().profit()).isCloseTo(milp(unit, prices, lower), within(1e-4));
            }
        }
    }

    @Test
    void aYearWithTooManyStatesIsRefusedAndSoIsAPeriodBesideAYear() {
        PriceSeries year = new PriceSeries("N", Pacific.startOf(YearMonth.of(2023, 1)), 1, new double[8760]);
        Function<Map<Span, Map<Limit, Double>>, ThrowableAssert.ThrowingCallable> priced =
                limits -> () -> OpportunityCost.of(
                        new UseLimits("R", "N", 1, 2, 0, 0, 0, 24, 24, limits),
                        year,
                        null,
                        month -> true,
                        MadeUpFleet.RULES,
                        Progress.NONE);
        // 3,000,000 ÷ (48 × 3 × 17)
        assertThatThrownBy(priced.apply(Map.of(Span.DAILY, Map.of(Limit.STARTS, 2.0, Limit.RUN_HOURS, 16.0))))
                .hasMessageContaining("at most 1,225");
        assertThatThrownBy(priced.apply(
                        Map.of(Span.PERIOD, Map.of(Limit.STARTS, 2.0), Span.ANNUAL, Map.of(Limit.STARTS, 9.0))))
                .hasMessageContaining("its period is the year");
    }

    private record Window(Limit limit, int from, int to, double most) {}

    private static double milp(UseLimits unit, PriceSeries prices, Map<Limit, Double> limits) {
        return milp(
                unit,
                prices,
                limits.entrySet().stream()
                        .map(limit -> new Window(limit.getKey(), 0, prices.hours(), limit.getValue()))
                        .toList());
    }

    private static double milp(UseLimits unit, PriceSeries prices, List<Window> windows) {
        ExpressionsBasedModel model = exactModel();
        Map<Window, Expression> used = new LinkedHashMap<>();
        windows.forEach(window -> used.put(window, model.addExpression().upper(window.most)));
        BiFunction<Limit, Integer, Stream<Expression>> holding = (limit, hour) -> windows.stream()
                .filter(window -> window.limit == limit && window.from <= hour && hour < window.to)
                .map(used::get);
        List<Variable> on = new ArrayList<>();
        List<Variable> start = new ArrayList<>();
        for (int hour = 0; hour < prices.hours(); hour++) {
            double mean = Arrays.stream(prices.lmp(), hour * prices.perHour(), (hour + 1) * prices.perHour())
                    .average()
                    .orElseThrow();
            on.add(model.addVariable().binary().weight(mean * unit.pmin() - unit.minLoadCost()));
            start.add(model.addVariable().binary().weight(-unit.startCost()));
            int now = hour;
            holding.apply(Limit.STARTS, hour).forEach(sum -> sum.set(start.get(now), 1));
            holding.apply(Limit.RUN_HOURS, hour).forEach(sum -> sum.set(on.get(now), 1));
            holding.apply(Limit.MWH, hour).forEach(sum -> sum.set(on.get(now), unit.pmin()));
            for (int i = hour * prices.perHour(); i < (hour + 1) * prices.perHour(); i++) {
                Variable above =
                        model.addVariable().lower(0).weight((prices.lmp()[i] - unit.energyCost()) / prices.perHour());
                model.addExpression().upper(0).set(above, 1).set(on.get(hour), unit.pmin() - unit.pmax());
                holding.apply(Limit.MWH, hour).forEach(sum -> sum.set(above, 1.0 / prices.perHour()));
            }
            Expression starts =
                    model.addExpression().upper(0).set(on.get(hour), 1).set(start.get(hour), -1);
            if (hour > 0) {
                starts.set(on.get(hour - 1), -1);
            }
            Expression staysUp = model.addExpression().upper(0).set(on.get(hour), -1);
            start.subList(Math.max(0, hour - unit.minUp() + 1), hour + 1).forEach(recent -> staysUp.set(recent, 1));
            for (int back = 1; back <= Math.min(hour, unit.minDown()); back++) {
                model.addExpression().upper(1).set(start.get(hour), 1).set(on.get(hour - back), 1);
            }
        }
        return model.maximise().getValue();
    }

    /** With no start cost and no minimum times, the best hours are simply the dearest. */
    @ParameterizedTest
    @CsvSource({
        "20190301_20190401_PRC_LMP_DAM_20200603_09_21_36_v1.csv, NP15SLAK_5_N001, MW, 743",
        "20190801_20190901_PRC_LMP_DAM_20200602_23_29_55_v1.csv, NP15SLAK_5_N001, MW, 744",
        "20191101_20191201_PRC_LMP_DAM_20200603_00_24_23_v1.csv, NP15SLAK_5_N001, MW, 721",
        "20230601_20230701_PRC_RTPD_LMP_RTPD_20230927_12_19_12_v2.csv, MIL1_3_PASGNODE, PRC, 720"
    })
    void realPrices(String name, String node, String column, int hours) throws IOException {
        Path file = ReferenceData.file("prices/" + name);
        List<Double> hourly = new Run(0, Files.readString(file), "")
                .rows().stream()
                        .filter(row -> row.get("NODE").equals(node)
                                && row.get("LMP_TYPE").equals("LMP"))
                        .collect(groupingBy(
                                row -> row.get("INTERVALSTARTTIME_GMT").substring(0, 13),
                                Collectors.averagingDouble(row -> Double.parseDouble(row.get(column)))))
                        .values()
                        .stream()
                        .sorted(Comparator.reverseOrder())
                        .toList();
        assertThat(hourly).hasSize(hours);
        Run run = cost(
                file(HEADER + "PLAIN," + node + ",100,100,0,0,0,,,,50,\nREAL," + node
                        + ",40,100,2000,1200,25,3,4,10,120,"),
                file);
        assertThat(run.number("opportunity_cost_usd", "PLAIN")).isCloseTo(100 * hourly.get(49), within(0.006));
        assertThat(run.number("profit_usd", "PLAIN"))
                .isCloseTo(
                        100
                                * hourly.stream()
                                        .limit(50)
                                        .mapToDouble(Double::doubleValue)
                                        .sum(),
                        within(0.006));
        assertThat(run.column("bound_usd")).containsExactly("", "", "");
    }

    @Test
    void theForecastUsesLastYearsGasPrice() {
        // 50 ÷ (3 + 20 × 0.0530731) × (5 + 40 × 0.0530731)
        Run run = cost(
                file(HEADER + "R,N,1,1,0,0,0,,,1,,"),
                prices(50),
                file("DATE,DHHNGSP\n2019-06-28,3\n2019-07-01,.\n2020-05-01,4\n2020-05-02,6"),
                file("Quarter Year,Current Auction Settlement Price\nQ3 2019,$20.00 \nQ2 2020,$40.00"),
                "--forecast",
                "--by",
                "interval");
        assertThat(run.number("price", "R")).isCloseTo(87.689, within(0.001));
    }

    @Test
    void aMissingNodeAndAGapAreNamed() {
        Path unit = file(HEADER + "R,ELSEWHERE,1,1,0,0,0,,,1,,");
        assertThat(cost(unit, file("time,node,price\n2019-07-01 00:00,HERE,5")).refusal())
                .contains("ELSEWHERE has no prices", "HERE");
        assertThat(cost(unit, file("time,price\n2019-07-01 00:00,5\n2019-07-01 01:00,5\n2019-07-01 03:00,5"))
                        .refusal())
                .contains("gap between 2019-07-01 01:00 and 2019-07-01 03:00");
    }

    static ExpressionsBasedModel exactModel() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        // ojAlgo's dense solver and its cuts call some of these feasible models infeasible.
        model.options.sparse = true;
        model.options.integer(IntegerStrategy.newConfigurable()
                .withGMICutConfiguration(new IntegerStrategy.GMICutConfiguration()
                        .withFractionality(0.5)
                        .withViolation(BigDecimal.ZERO))
                .withParallelism(() -> 1)
                .withGapTolerance(NumberContext.of(12)));
        return model;
    }
}
