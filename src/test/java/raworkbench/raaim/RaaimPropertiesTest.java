package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import raworkbench.app.raaim.Explain;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.SetValue;
import raworkbench.support.Arithmetic;
import raworkbench.support.AsGiven;
import raworkbench.support.RandomCase;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** What must hold for any month. Each seed makes a small case of {@link RandomCase}. */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class RaaimPropertiesTest {
    private Scratch scratch;

    @BeforeTry
    void open() throws IOException {
        scratch = new Scratch();
    }

    @AfterTry
    void close() throws IOException {
        scratch.close();
    }

    private Path records(long seed) throws IOException {
        return scratch.tables("records", new RandomCase(seed, 2).tables());
    }

    private List<Assessment> assessed(long seed, String method) throws IOException {
        Study study =
                AsGiven.read(List.of(records(seed)), List.of(RuleValue.set(RuleKeys.METHOD, method, null, null, "")));
        return Assess.imported(study, Set.of())
                .all(Selection.ALL, notice -> {})
                .get()
                .toList();
    }

    @Provide
    Arbitrary<String> methods() {
        return Arbitraries.of(RuleKeys.METHOD.choices());
    }

    @Property(seed = "1")
    void availabilityStaysWithinZeroAndAHundredPercent(@ForAll long seed, @ForAll("methods") String method)
            throws IOException {
        for (Assessment assessment : assessed(seed, method)) {
            assertThat(assessment.lines())
                    .isNotEmpty()
                    .allSatisfy(line -> assertThat(line.availability()).isBetween(0.0, 1.0));
            for (DayLine day : assessment.dayLines()) {
                assertThat(Market.BOTH)
                        .allSatisfy(market ->
                                assertThat(day.choice().in(market).share()).isBetween(0.0, 1.0));
            }
        }
    }

    @Property(seed = "2")
    void aLargerEconomicBidNeverLowersThatMarketsDailyPerformance(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Assess assess = new StudyCache(AsGiven.read(List.of(records(seed)), List.of())).assess();
        Assessment before = assess.one(assess.keys(Selection.ALL).get(0));
        for (DayHours day : before.days()) {
            for (Market market : Market.BOTH) {
                MarketDay hours = day.input().in(market);
                int slot = 13 + random.nextInt(9);
                long larger = hours == null ? 0 : hours.get(Quantity.ECONOMIC, slot) + Mw.of(200 * random.nextDouble());
                Edit edit = new SetValue(
                        new Extent(
                                "R0", day.date(), day.date(), Set.of(day.day().hourEnding(slot)), List.of(market)),
                        Quantity.ECONOMIC,
                        larger);
                DayHours after = WhatIf.of(assess.assessor(), before, List.of(edit))
                        .current()
                        .day(day.date());
                for (Product product : Product.values()) {
                    assertThat(after.choose(product).in(market).share())
                            .isGreaterThanOrEqualTo(
                                    day.choose(product).in(market).share());
                }
            }
        }
    }

    @Property(seed = "3")
    void rowOrderDoesNotMatter(@ForAll long seed) throws IOException {
        Map<String, List<String>> shuffled = new RandomCase(seed, 2).tables();
        shuffled.values().forEach(lines -> Collections.shuffle(lines.subList(1, lines.size()), new Random(seed)));
        assertThat(Run.assess(scratch.tables("shuffled", shuffled), AsGiven.OPTIONS, "--by", "day")
                        .result())
                .isEqualTo(Run.assess(records(seed), AsGiven.OPTIONS, "--by", "day")
                        .result());
    }

    @Property(seed = "4")
    void recordsAndTheirHourlyTableAgree(@ForAll long seed, @ForAll("methods") String method) throws IOException {
        Path hourly = scratch.path("hourly.csv");
        Run.assess(records(seed), AsGiven.OPTIONS, "--by", "hour", "--out", hourly)
                .result();
        assertThat(Run.assess(hourly, "--method", method).result())
                .isEqualTo(Run.assess(records(seed), AsGiven.OPTIONS, "--method", method)
                        .result());
    }

    @Property(seed = "5")
    void chargesEqualAnExactCalculationToTheCent(@ForAll long seed) throws IOException {
        List<Object> input = Run.flat(records(seed), "--resource", "R0", ExactDailyMethod.RULES);
        assertThat(Run.assess(input, AsGiven.OPTIONS).column("charge_usd"))
                .isEqualTo(ExactDailyMethod.charges(
                        Run.assess(input, AsGiven.OPTIONS, "--by", "hour").rows()));
    }

    @Property(seed = "6")
    void theLastStepEqualsTheResult(@ForAll long seed, @ForAll("methods") String method) throws IOException {
        for (Assessment assessment : assessed(seed, method)) {
            for (DayLine day : assessment.dayLines()) {
                MonthLine line = assessment.line(day.product()).orElseThrow();
                List<Step> steps = Explain.steps(
                        assessment,
                        day.product(),
                        day.date(),
                        TradingDay.of(day.date()).allHours());
                ToDoubleFunction<MonthFigure> value =
                        figure -> steps.get(steps.size() + figure.fromEnd()).value();
                assertThat(Money.of(steps.get(steps.size() - 1).value())).isEqualTo(line.charge());
                assertThat(value.applyAsDouble(MonthFigure.AVAILABILITY)).isEqualTo(line.availability() * 100);
                assertThat(value.applyAsDouble(MonthFigure.OBLIGATION)).isEqualTo(line.obligationMw());
                assertThat(value.applyAsDouble(MonthFigure.HEADROOM)).isEqualTo(line.headroom());
                assertThat(value.applyAsDouble(MonthFigure.ELIGIBLE)).isEqualTo(line.eligibleMw());
            }
        }
    }

    /** A reader with a calculator must get each step's value from the numbers that it prints. */
    @Property(seed = "7", tries = 10)
    void eachStepsNumbersGiveItsValue(@ForAll long seed, @ForAll("methods") String method) throws IOException {
        Assessment assessment = assessed(seed, method).get(0);
        for (DayLine day : assessment.dayLines()) {
            for (Step step : Explain.steps(
                    assessment,
                    day.product(),
                    day.date(),
                    TradingDay.of(day.date()).allHours())) {
                assertThat(Arithmetic.gives(step))
                        .as("%s: %s", step.title(), step.equation())
                        .isTrue();
            }
        }
    }
}
