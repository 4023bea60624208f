package raworkbench.ucap.value;

import java.time.YearMonth;
import java.util.List;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;

/** A resource's UCAP in one month, under a baseline and under another scenario. */
public record ValueChange(YearMonth month, Valuation baseline, Valuation scenario) {
    public String resourceId() {
        return baseline.resourceId();
    }

    public double mw() {
        return scenario.mw() - baseline.mw();
    }

    /** The part of the difference that comes of derating Pmax under one scenario and NQC under the other, at the scenario's factor. */
    public double fromCapacityMw() {
        return scenario.mwAt(scenario.factor()) - baseline.mwAt(scenario.factor());
    }

    /** The step for one resource's difference, or for that of a total. */
    public static Step difference(List<ValueChange> changes, String baselineName, String scenarioName) {
        double before =
                changes.stream().mapToDouble(change -> change.baseline.mw()).sum();
        double after =
                changes.stream().mapToDouble(change -> change.scenario.mw()).sum();
        double fromCapacity =
                changes.stream().mapToDouble(ValueChange::fromCapacityMw).sum();
        return Step.of(
                        "Difference",
                        "UCAP under " + scenarioName + " − UCAP under " + baselineName,
                        Text.number(after, 6) + " − " + Text.number(before, 6),
                        after - before,
                        Unit.MW)
                .noting(
                        fromCapacity == 0
                                ? ""
                                : "The gap between Pmax and NQC gives " + Text.signed(fromCapacity, 2)
                                        + " MW, at the factor under " + scenarioName
                                        + ". The change in the factors gives "
                                        + Text.signed(after - before - fromCapacity, 2) + " MW.");
    }

    public List<Step> steps(String baselineName, String scenarioName) {
        return List.of(
                under(baselineName, baseline),
                under(scenarioName, scenario),
                difference(List.of(this), baselineName, scenarioName));
    }

    private static Step under(String name, Valuation value) {
        List<Step> steps = value.steps("NQC", "UCAP");
        Step last = steps.get(steps.size() - 1);
        return last.titled("UCAP under " + name + ", " + Text.id(value.season()))
                .restingOn(steps.subList(0, steps.size() - 1));
    }
}
