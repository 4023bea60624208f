package raworkbench.core.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** A named set of rule changes. */
public record Scenario(String name, List<RuleValue> changes) {
    /** No change at all. */
    public static final Scenario IN_FORCE = new Scenario("in-force", List.of());

    public Scenario {
        changes = changes.stream()
                .map(change ->
                        RuleValue.set(change.key(), change.value(), change.from(), change.to(), "Scenario " + name))
                .toList();
    }

    /** Returns a copy with more changes. Each replaces any that has the same key and months. */
    public Scenario with(List<RuleValue> more) {
        return new Scenario(
                name,
                Stream.concat(changes.stream().filter(old -> more.stream().noneMatch(old::hasSameSpan)), more.stream())
                        .toList());
    }

    public Scenario without(RuleValue change) {
        return new Scenario(
                name, changes.stream().filter(other -> !other.equals(change)).toList());
    }

    /** How it differs from the rules that would otherwise be in force in some months, in a line. */
    public String summary(List<MonthRules> inForce) {
        if (changes.isEmpty()) {
            return "the rules in force, unchanged";
        }
        return changes.stream()
                .map(change -> {
                    String was = inForce.stream()
                            .map(rules -> rules.find(change.key())
                                    .map(value -> rules.entry(change.key()).value())
                                    .orElse("none"))
                            .distinct()
                            .collect(joining(" or "));
                    String span = change.from() == null && change.to() == null ? "" : " (" + change.spanText() + ")";
                    return change.key().label() + ": " + change.value() + span
                            + (was.equals(change.value()) ? ", as in force" : " in place of " + was);
                })
                .collect(joining("; "));
    }
}
