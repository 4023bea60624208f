package raworkbench.ui.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import raworkbench.app.policy.Compare;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Saved;
import raworkbench.core.Text;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleDoubts;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;

/** The scenario that is edited beside a comparison: the last that is ticked if it is the user's own, or else a new copy of it. */
public record ScenarioDraft(Workspace workspace, AnalysisModel comparison) {

    public boolean isOffered() {
        return comparison.operation() instanceof Compare && !workspace.months().isEmpty();
    }

    private Saved saved() {
        return workspace.loaded().orElseThrow().opened().saved();
    }

    private List<String> ticked() {
        return Compare.SCENARIO.parse(comparison.arg(Compare.SCENARIO));
    }

    public Scenario scenario() {
        List<Scenario> own = Scenarios.own(workspace.study(), saved());
        List<Scenario> ticked = ticked().stream()
                .flatMap(name -> Scenarios.find(name, workspace.study(), saved()).stream())
                .toList();
        Scenario last = ticked.isEmpty() ? Scenario.IN_FORCE : ticked.get(ticked.size() - 1);
        return own.contains(last)
                ? last
                : new Scenario(
                        Text.unused(
                                "My scenario", own.stream().map(Scenario::name).toList()),
                        last.changes());
    }

    /** Whether it is yet to be made, which setting a value does. */
    public boolean isNew() {
        return !ticked().contains(scenario().name());
    }

    /** The rules that bear on a charge or a payment. */
    public static List<RuleKey<?>> keys() {
        return RuleKeys.all().stream().filter(RuleKey::decidesRaaim).toList();
    }

    /** A rule's value under the scenario in the picked month, or empty if it has none. */
    public String value(RuleKey<?> key) {
        MonthRules rules = workspace
                .study()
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
        RuleValue change = RuleDoubts.checked(RuleValue.set(
                key,
                value,
                old.map(RuleValue::from).orElse(null),
                old.map(RuleValue::to).orElse(null),
                ""));
        edit(scenario, latest -> latest.with(List.of(change)));
    }

    private void edit(Scenario scenario, UnaryOperator<Scenario> edit) {
        List<String> ticked = ticked();
        new CaseActions(workspace).editScenario(scenario, edit, () -> {});
        comparison.set(
                Compare.SCENARIO,
                Stream.concat(ticked.stream(), Stream.of(scenario.name()))
                        .distinct()
                        .collect(joining(",")));
    }

    public void remove(RuleValue change) {
        edit(scenario(), latest -> latest.without(change));
    }
}
