package raworkbench.raaim.policy;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.core.rules.Scenario;
import raworkbench.raaim.pool.Pool;

/** A fleet under one scenario, against the baseline. {@code summary} says in words what the scenario changes. */
public record ScenarioTotal(Scenario scenario, String summary, List<ScenarioMonth> months, List<Pool> pools) {

    public String name() {
        return scenario.name();
    }

    public Money charge() {
        return Money.sum(months, ScenarioMonth::charge);
    }

    public Money payment() {
        return Money.sum(months, ScenarioMonth::payment);
    }

    public Money change() {
        return Money.sum(months, ScenarioMonth::change);
    }

    /** The resources that pay less over all the months. */
    public long winners() {
        return centsByResource().filter(cents -> cents < 0).count();
    }

    public long losers() {
        return centsByResource().filter(cents -> cents > 0).count();
    }

    private Stream<Long> centsByResource() {
        return months.stream()
                .collect(groupingBy(
                        ScenarioMonth::resourceId,
                        summingLong(month -> month.change().cents())))
                .values()
                .stream();
    }

    public List<Step> steps(String baselineName) {
        return List.of(Step.total(
                        "Net change against " + baselineName,
                        months,
                        ScenarioMonth::resourceId,
                        month -> month.change().value(),
                        Unit.USD)
                .noting(name() + ": " + summary + "."));
    }
}
