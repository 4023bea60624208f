package raworkbench.core.rules;

import raworkbench.core.BadInputException;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;

/** Where data stands in a rule's place, a value that the user set would do nothing, and the result would seem to follow it. */
public final class OverriddenRules {
    private OverriddenRules() {}

    /** Throws {@link BadInputException} if the user has set one of these rules. {@code data} names what wins over them. */
    public static void refuseIfSet(MonthRules rules, String data, RuleKey<?>... keys) {
        for (RuleKey<?> key : keys) {
            if (isSet(rules, key)) {
                throw new BadInputException(NoticeKind.BAD_RULES
                        .of("The rule " + key + " is set to " + rules.entry(key).value() + ", but " + data
                                + " wins over it.")
                        .advising("Leave out the rule, or that data.")
                        .offering(Remedy.Action.SEE_RULES));
            }
        }
    }

    public static boolean isSet(MonthRules rules, RuleKey<?> key) {
        return rules.entry(key).status() == RuleValue.Status.SET;
    }
}
