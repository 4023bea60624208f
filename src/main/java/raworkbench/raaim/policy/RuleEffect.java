package raworkbench.raaim.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;

/**
 * What one of a scenario's values does to the charges, once those before it are in.
 *
 * @param takenOut whether it is a value of the baseline, which the scenario lacks
 * @param after null if the rules cannot be used until a later value is in, as when a lower threshold passes the upper
 */
public record RuleEffect(
        String scenario,
        RuleValue rule,
        boolean takenOut,
        Money before,
        @Nullable Money after) {

    /** From one scenario to another, a value at a time. {@code charges} refuses rules that cannot be used. */
    public static List<RuleEffect> between(
            Scenario baseline, Scenario scenario, Function<List<RuleValue>, Money> charges) {
        List<RuleValue> left = new ArrayList<>(baseline.changes());
        List<RuleValue> put = new ArrayList<>();
        List<RuleValue> dropped = left.stream()
                .filter(old -> scenario.changes().stream().noneMatch(old::hasSameSpan))
                .toList();
        List<RuleValue> moves =
                Stream.concat(dropped.stream(), scenario.changes().stream()).toList();
        List<RuleEffect> effects = new ArrayList<>();
        Money reached = charges.apply(baseline.changes());
        for (RuleValue move : moves) {
            boolean takenOut = effects.size() < dropped.size();
            left.removeIf(move::hasSameSpan);
            if (!takenOut) {
                put.add(move);
            }
            Money after = null;
            try {
                after = charges.apply(Stream.concat(left.stream(), put.stream()).toList());
            } catch (BadInputException unusable) {
                if (effects.size() == moves.size() - 1) {
                    throw unusable;
                }
            }
            effects.add(new RuleEffect(scenario.name(), move, takenOut, reached, after));
            reached = after == null ? reached : after;
        }
        return effects;
    }

    /** Zero for a value that counts with a later one. */
    public Money change() {
        return after == null ? Money.ZERO : after.minus(before);
    }

    public List<Step> steps() {
        Step first = Step.given("Charges before", "the sum of the lines, with the values above it put in", before);
        if (after == null) {
            return List.of(
                    first.noting(
                            "The rules cannot be used with this value until a later one is in, so its effect is counted with that one's."));
        }
        return List.of(
                first,
                Step.given(
                        "Charges after",
                        "the sum of the lines, with this value " + (takenOut ? "taken out" : "put in too"),
                        after),
                Step.difference("Change in charges", "after − before", after, before)
                        .noting("In another order the parts may differ, but not their sum."));
    }
}
