package raworkbench.ui.model;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.policy.Compare;
import raworkbench.app.policy.DesignRule;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Saved;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleDoubts;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.rules.Scenario;
import raworkbench.core.rules.TierHours;
import raworkbench.core.rules.TierKeys;
import raworkbench.raaim.RaaimRules;

/** The scenario on the Design view's cards. One that is not saved in the store is copied at its first change. */
public record DesignDraft(Workspace workspace, AnalysisModel model) {
    /** What a tier that has just been added starts with. The numbers are made up. */
    private static final List<List<String>> FIRST_HOURS_AND_PRICE =
            List.of(List.of("17-21", "20"), List.of("19-20", "80"));

    public static final List<RuleKey<?>> FIRST_TIER =
            List.of(RuleKeys.GENERIC_HOURS, RuleKeys.PRICE, RuleKeys.PERIOD, RuleKeys.LOWER, RuleKeys.UPPER);

    private Saved saved() {
        return workspace.loaded().orElseThrow().opened().saved();
    }

    private List<String> ticked() {
        return Compare.SCENARIO.parse(model.arg(Compare.SCENARIO));
    }

    public Scenario scenario() {
        List<String> ticked = ticked();
        String name = ticked.isEmpty() ? DesignRule.usual(workspace.study()) : ticked.get(ticked.size() - 1);
        return Scenarios.find(name, workspace.study(), saved()).orElseThrow();
    }

    public boolean isSaved() {
        return saved().scenarios().contains(scenario());
    }

    /** The scenarios that can be opened. */
    public List<String> names() {
        return Stream.concat(
                        model.suggestions(Compare.SCENARIO).stream(),
                        Stream.of(scenario().name()))
                .distinct()
                .toList();
    }

    /** Makes it the last that is ticked, in place of the one that was. */
    public void open(String name) {
        List<String> ticked = ticked();
        model.set(
                Compare.SCENARIO,
                Stream.concat(
                                ticked.stream()
                                        .limit(Math.max(0, ticked.size() - 1))
                                        .filter(other -> !other.equals(name)),
                                Stream.of(name))
                        .collect(joining(",")));
    }

    private Stream<MonthRules> rules(Scenario under) {
        Rulebook rulebook = workspace.study().under(under).rulebook();
        return months().stream().sorted().map(rulebook::in);
    }

    public Set<YearMonth> months() {
        return workspace.loaded().orElseThrow().selection(workspace.position()).months();
    }

    /** A rule's values over the months that are showing. */
    public List<String> values(RuleKey<?> key) {
        return rules(scenario())
                .flatMap(rules -> rules.find(key).stream())
                .map(RuleValue::value)
                .distinct()
                .toList();
    }

    public boolean changes(RuleKey<?> key) {
        return scenario().changes().stream().anyMatch(change -> change.key().equals(key));
    }

    public boolean has(TierKeys tier) {
        return rules(scenario()).anyMatch(tier::isOnIn);
    }

    /** The changes that no card shows whole: those of other rules, and those for some months only. */
    public List<RuleValue> otherChanges() {
        return scenario().changes().stream()
                .filter(change -> change.from() != null
                        || change.to() != null
                        || !(FIRST_TIER.contains(change.key())
                                || RuleKeys.TIERS.stream()
                                        .anyMatch(tier -> tier.all().contains(change.key()))))
                .toList();
    }

    /**
     * Sets a rule for all dates, or with blank text puts back the one in force. Throws {@link IllegalArgumentException}
     * with what was expected.
     */
    public void set(RuleKey<?> key, String value) {
        List<RuleValue> values =
                value.isBlank() ? List.of() : List.of(RuleDoubts.checked(RuleValue.set(key, value, null, null, "")));
        if ((key.equals(RuleKeys.LOWER) || key.equals(RuleKeys.UPPER))
                && rules(replacing(scenario(), List.of(key), values)).anyMatch(RaaimRules::thresholdsCross)) {
            throw new IllegalArgumentException(
                    key.equals(RuleKeys.LOWER)
                            ? "no more than the payment threshold"
                            : "no less than the charge threshold");
        }
        edit(latest -> replacing(latest, List.of(key), values));
    }

    public void add(TierKeys tier) {
        List<String> first = FIRST_HOURS_AND_PRICE.get(RuleKeys.TIERS.indexOf(tier));
        edit(latest -> replacing(
                latest,
                tier.all(),
                List.of(
                        RuleValue.set(tier.hours(), first.get(0), null, null, ""),
                        RuleValue.set(tier.price(), first.get(1), null, null, ""))));
    }

    /** A tier that the case's own rules have is turned off by a value. */
    public void remove(TierKeys tier) {
        List<RuleValue> off = rules(Scenario.IN_FORCE).anyMatch(tier::isOnIn)
                ? List.of(RuleValue.set(tier.hours(), Text.id(TierHours.Named.NONE), null, null, ""))
                : List.of();
        edit(latest -> replacing(latest, tier.all(), off));
    }

    public void remove(RuleValue change) {
        edit(latest -> new Scenario(
                latest.name(),
                latest.changes().stream()
                        .filter(other -> !other.hasSameSpan(change))
                        .toList()));
    }

    private static Scenario replacing(Scenario scenario, List<RuleKey<?>> keys, List<RuleValue> values) {
        return new Scenario(
                        scenario.name(),
                        scenario.changes().stream()
                                .filter(change -> !keys.contains(change.key()))
                                .toList())
                .with(values);
    }

    private void edit(UnaryOperator<Scenario> edit) {
        save(isSaved() ? scenario() : new Scenario(unusedName(), scenario().changes()), edit);
    }

    /** Starts a design that changes nothing yet. */
    public void startAfresh() {
        save(new Scenario(unusedName(), List.of()), UnaryOperator.identity());
    }

    private String unusedName() {
        return Text.unused(
                "My design",
                Scenarios.all(workspace.study(), saved()).stream()
                        .map(Scenario::name)
                        .toList());
    }

    /** It is opened only once it is saved, so that the cards never show another in between. */
    private void save(Scenario scenario, UnaryOperator<Scenario> edit) {
        new CaseActions(workspace).editScenario(scenario, edit, opening(scenario.name()));
    }

    private Runnable opening(String name) {
        Operation design = model.operation();
        return () -> {
            if (workspace.position().operation().equals(Optional.of(design))
                    && !scenario().name().equals(name)) {
                open(name);
            }
        };
    }

    /** Renames a saved design, and saves a copy of any other. Throws {@link BadInputException} if the name cannot be had. */
    public void rename(String wanted) {
        String name = Scenarios.checkedName(wanted);
        Scenario old = scenario();
        if (Scenarios.find(name, workspace.study(), saved())
                .filter(other -> !other.equals(old) || !isSaved())
                .isPresent()) {
            throw new BadInputException("There is already a scenario named " + name + ".");
        }
        List<String> others =
                ticked().stream().filter(other -> !other.equals(old.name())).toList();
        Operation design = model.operation();
        new CaseActions(workspace).renameScenario(old, name, () -> {
            if (workspace.position().operation().equals(Optional.of(design))) {
                model.set(
                        Compare.SCENARIO,
                        Stream.concat(others.stream(), Stream.of(name)).collect(joining(",")));
            }
        });
    }

    /** Shows the design in another view of the page, over the same months. */
    public void takeTo(Operation view) {
        String name = scenario().name();

        Scope scope = new Scope(workspace.position(), model.operation());
        workspace.go(scope.withSpan(scope.span(workspace.months())));
        open(name);
        model.show(view);
    }
}
