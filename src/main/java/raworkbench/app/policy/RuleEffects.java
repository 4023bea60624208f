package raworkbench.app.policy;

import java.util.List;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.study.Assess;
import raworkbench.app.study.StudyCache;
import raworkbench.chart.Waterfall;
import raworkbench.core.Money;
import raworkbench.core.Subject;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.raaim.policy.RuleEffect;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code raaim compare --by rule}. It assesses the fleet once for each value of each scenario. */
final class RuleEffects {
    static final DetailLevel RULE = new DetailLevel("rule", "Rules");

    private RuleEffects() {}

    /** The first variant is the baseline. */
    static OutcomeTable<RuleEffect> level(
            List<Variants.Variant> variants, List<Assess.Key> keys, List<Subject> subjects, Request request) {
        Scenario baseline = variants.get(0).scenario();
        List<RuleEffect> effects = !request.wants(RULE)
                ? List.of()
                : variants.stream()
                        .skip(1)
                        .flatMap(variant -> RuleEffect.between(
                                baseline,
                                variant.scenario(),
                                changes -> charges(new Scenario(variant.name(), changes), keys, request))
                                .stream())
                        .toList();
        ResultTable.Builder<RuleEffect> columns = ResultTable.<RuleEffect>of("changes by rule")
                .scenario(RuleEffect::scenario)
                .exportOnlyIf(variants.size() == 2)
                .text(
                        "key",
                        "Rule",
                        row -> new Named(
                                row.rule().key().name(), row.rule().key().label()))
                .text("value", "Value", RuleEffects::value)
                .usd("change_usd", "Change in charges ($)", RuleEffect::change);
        return new OutcomeTable<>(RULE, effects, columns)
                .whenEmpty(
                        request.wants(RULE)
                                ? "No value differs from the baseline's."
                                : "It is worked out when this table is asked for.")
                .about(row -> subjects)
                .openingAt(row -> row.change().abs().value())
                .explained(row -> row.scenario() + ", " + name(row), RuleEffect::steps)
                .drawn("Change in charges, rule by rule", picked -> {
                    List<RuleEffect> own = effects.stream()
                            .filter(row -> row.scenario().equals(picked.scenario()))
                            .toList();
                    return new Waterfall(
                            new Waterfall.Bar(
                                    "Charges, " + baseline.name(), own.get(0).before(), true),
                            own.stream()
                                    .map(row -> new Waterfall.Bar(
                                            withoutUnit(row.rule().key().label()), row.change(), true))
                                    .toList(),
                            "Charges, " + picked.scenario());
                });
    }

    private static String value(RuleEffect row) {
        RuleValue rule = row.rule();
        return (row.takenOut() ? "as in force" : rule.value())
                + (rule.from() == null && rule.to() == null ? "" : " (" + rule.spanText() + ")");
    }

    private static String withoutUnit(String label) {
        return label.split(", ", 2)[0];
    }

    private static String name(RuleEffect row) {
        return row.rule().key().label() + ": " + value(row);
    }

    /** Only the total is kept, so that the steps do not push the compared scenarios out of the cache. */
    private static Money charges(Scenario rules, List<Assess.Key> keys, Request request) {
        return request.cache().remember(Money.class, List.of(RULE, rules, keys), () -> {
            Assess assess = new StudyCache(request.study().under(rules)).assess(request.selection());
            List<Assess.Key> shown = keys.stream()
                    .filter(key -> assess.monthsOf(key.resourceId()).contains(key.month()))
                    .toList();
            Assess.monthsOf(shown).forEach(assess::rulesFor);
            return Money.sum(
                    request.progress()
                            .map(
                                    "Putting in one value at a time",
                                    shown,
                                    key -> assess.one(key).charge()),
                    charge -> charge);
        });
    }
}
