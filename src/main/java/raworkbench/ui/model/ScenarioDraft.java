package raworkbench.ui.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.app.Scenarios;
import raworkbench.app.policy.Compare;
import raworkbench.core.Text;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;

/** The scenario that is edited beside a comparison: the last of the user's own that is ticked, or else a new one. */
public final class ScenarioDraft {
    private final Workspace workspace;
    private final AnalysisModel comparison;

    public ScenarioDraft(Workspace workspace, AnalysisModel comparison) {
        this.workspace = workspace;
        this.comparison = comparison;
    }

    public boolean isOffered() {
        return comparison.operation() instanceof Compare && !workspace.months().isEmpty();
    }

    private LoadedCase loaded() {
        return workspace.loaded().orElseThrow();
    }

    private List<String> ticked() {
        return Compare.SCENARIO.parse(comparison.arg(Compare.SCENARIO));
    }

    public Scenario scenario() {
        List<Scenario> own = Scenarios.own(loaded().study(), loaded().opened().saved());
        return ticked().stream()
                .flatMap(name -> own.stream().filter(scenario -> scenario.name().equals(name)))
                .reduce((earlier, later) -> later)
                .orElseGet(() -> new Scenario(
                        Text.unused(
                                "My scenario", own.stream().map(Scenario::name).toList()),
                        List.of()));
    }

    /** The rules that bear on a charge or a payment. */
    public static List<RuleKey<?>> keys() {
        return RuleKeys.all().stream().filter(RuleKeys::decidesRaaim).toList();
    }

    /** A rule's value under the scenario in the picked month, or empty if it has none. */
    public String value(RuleKey<?> key) {
        MonthRules rules = loaded().study()
                .under(scenario())
                .rulebook()
                .in(workspace.position().month());
        return rules.find(key).isPresent() ? rules.entry(key).value() : "";
    }

    /** Replaces the change that holds in the picked month, or else adds one for all dates. Throws {@link IllegalArgumentException} with what was expected. */
    public void set(RuleKey<?> key, String value) {
        Scenario scenario = scenario();
        Optional<RuleValue> old = scenario.changes().stream()
                .filter(change -> change.key().equals(key)
                        && change.holdsIn(workspace.position().month()))
                .reduce((earlier, later) -> later);
        RuleValue change = RuleValue.set(
                key,
                value,
                old.map(RuleValue::from).orElse(null),
                old.map(RuleValue::to).orElse(null),
                "");
        List<String> ticked = ticked();
        new CaseActions(workspace).editScenario(scenario, latest -> latest.with(List.of(change)));
        comparison.set(
                Compare.SCENARIO,
                Stream.concat(ticked.stream(), Stream.of(scenario.name()))
                        .distinct()
                        .collect(joining(",")));
    }

    public void remove(RuleValue change) {
        new CaseActions(workspace).editScenario(scenario(), latest -> latest.without(change));
    }
}
