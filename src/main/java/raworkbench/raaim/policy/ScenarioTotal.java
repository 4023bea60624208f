package raworkbench.raaim.policy;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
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

    public Money chargeChange() {
        return Money.sum(months, ScenarioMonth::chargeChange);
    }

    public Money change() {
        return Money.sum(months, ScenarioMonth::change);
    }

    /** The same for some of its resource-months. */
    public ScenarioTotal of(List<ScenarioMonth> some) {
        return new ScenarioTotal(scenario, summary, some, List.of());
    }

    /** Whether every resource-month comes to the same cent as under the baseline. */
    public boolean changesNothing() {
        return months.stream().allMatch(month -> month.change().isZero());
    }

    /** The resources that pay less over all the months. */
    public long winners() {
        return centsByResource().values().stream().filter(cents -> cents < 0).count();
    }

    public long losers() {
        return centsByResource().values().stream().filter(cents -> cents > 0).count();
    }

    /** Each resource's change over all the months. */
    public SortedMap<String, Long> centsByResource() {
        return months.stream()
                .collect(groupingBy(
                        ScenarioMonth::resourceId,
                        TreeMap::new,
                        summingLong(month -> month.change().cents())));
    }

    public List<Step> steps(String baselineName) {
        Step charges = Step.total(
                "Change in charges",
                months,
                ScenarioMonth::name,
                month -> month.chargeChange().value(),
                Unit.USD);
        Step payments = Step.total(
                        "Change in payments",
                        months,
                        ScenarioMonth::name,
                        month -> month.change().minus(month.chargeChange()).value(),
                        Unit.USD)
                .noting("A payment is negative. The charges fund the payments, so these often move the other way.");
        return List.of(
                charges,
                payments,
                Step.sum(
                                "Net change, against " + baselineName,
                                "change in charges + change in payments",
                                List.of(charges, payments),
                                change())
                        .noting(name() + ": " + summary + "."));
    }
}
