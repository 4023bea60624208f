package raworkbench.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import raworkbench.app.catalog.Topic;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.app.ucap.ShadowShowings;
import raworkbench.app.ucap.TraceResource;
import raworkbench.app.ucap.ValueFleet;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.Step;
import raworkbench.core.rules.ProposedScenario;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.support.Arithmetic;

/** A reader with a calculator must get each step's value from the numbers that it prints, in every operation. */
class EveryStepTest {

    private static final List<String> SAMPLES = List.of(
            "filing-example",
            "five-day-outage",
            "made-up-charges",
            "made-up-market",
            "made-up-portfolio",
            "sfcp-examples.csv");
    private static final List<StudyCache> STUDIES = SAMPLES.stream()
            .map(sample ->
                    new StudyCache(ReadFiles.read(List.of(Path.of("sample-data", sample)), List.of(), Progress.NONE)))
            .toList();
    /** Rows are taken at even spaces through a longer table. */
    private static final int MOST_ROWS = 40;

    static Stream<Named<Operation>> operations() {
        return Topic.allOperations().stream().map(operation -> Named.of(operation.command(), operation));
    }

    @ParameterizedTest
    @MethodSource("operations")
    void eachStepsNumbersGiveItsValue(Operation operation) {
        List<Outcome> outcomes = STUDIES.stream()
                .flatMap(study -> answer(operation, study).stream())
                .toList();
        assertThat(outcomes).as("samples that it runs on").isNotEmpty();
        assertThat(outcomes.stream()
                        .flatMap(EveryStepTest::steps)
                        .flatMap(EveryStepTest::withParts)
                        .filter(step -> !Arithmetic.gives(step))
                        .map(step -> step.title() + ": " + step.equation())
                        .limit(8))
                .isEmpty();
    }

    @Test
    void soDoThoseOfTheBestYearsFromPmax() {
        Scenario dropsAYear = ProposedScenario.CPUC_2025
                .scenario()
                .with(List.of(RuleValue.set(RuleKeys.UCAP_BEST_YEARS, "2 of 3", null, null, "")));
        StudyCache market = STUDIES.get(SAMPLES.indexOf("made-up-market")).under(dropsAYear);
        List<Step> steps = Stream.of(new ValueFleet(), new TraceResource(), new ShadowShowings())
                .flatMap(operation -> steps(answer(operation, market).orElseThrow()))
                .flatMap(EveryStepTest::withParts)
                .toList();

        assertThat(steps)
                .anyMatch(step -> step.note().equals("This year is dropped."))
                .allMatch(Arithmetic::gives);
    }

    /** As the window asks, for the first resource and month where it shows one at a time. */
    private static Optional<Outcome> answer(Operation operation, StudyCache study) {
        Set<String> resource =
                operation.hints().resources().apply(study).stream().limit(1).collect(Collectors.toSet());
        Set<YearMonth> month =
                operation
                        .hints()
                        .months()
                        .apply(study, resource.stream().findFirst().orElse(""))
                        .stream()
                        .limit(1)
                        .collect(Collectors.toSet());
        try {
            return Optional.of(operation.answer(new Request(
                    study, new Selection(resource, month), Map.of("runs", "50"), Saved.NOTHING, Progress.NONE)));
        } catch (BadInputException lacksItsTables) {
            return Optional.empty();
        }
    }

    private static Stream<Step> steps(Outcome outcome) {
        Stream<Step> rows = outcome.levels().stream()
                .flatMap(table -> IntStream.iterate(
                                0,
                                row -> row < table.items().size(),
                                row -> row + 1 + table.items().size() / MOST_ROWS)
                        .boxed()
                        .flatMap(row -> table.explanation(row).steps().stream()));
        return Stream.concat(outcome.stats().stream().flatMap(stat -> stat.steps().stream()), rows);
    }

    private static Stream<Step> withParts(Step step) {
        return Stream.concat(Stream.of(step), step.restsOn().stream().flatMap(EveryStepTest::withParts));
    }
}
