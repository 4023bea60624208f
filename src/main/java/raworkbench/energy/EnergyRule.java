package raworkbench.energy;

import java.util.Locale;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;

/** A version of the energy settlement rules. */
public enum EnergyRule {
    BEFORE("the rule before October 2016"),
    AFTER("the rule from October 2016"),
    ALL_LMP("the stakeholders' rule, all at the LMP");

    private final String words;

    EnergyRule(String words) {
        this.words = words;
    }

    public static EnergyRule in(MonthRules rules) {
        return valueOf(rules.get(RuleKeys.ENERGY_RULE).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public String words() {
        return words;
    }
}
