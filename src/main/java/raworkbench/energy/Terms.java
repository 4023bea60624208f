package raworkbench.energy;

import java.util.Locale;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;

/** The rule that energy is priced under. Each flag is off only to see what a mistake would give. */
public record Terms(Rule rule, boolean metric, boolean mitigation, boolean mssPrice, boolean performance) {

    public enum Rule {
        BEFORE("the rule before October 2016"),
        AFTER("the rule from October 2016"),
        ALL_LMP("the stakeholders' rule, all at the LMP");

        private final String words;

        Rule(String words) {
            this.words = words;
        }

        public static Rule in(MonthRules rules) {
            return valueOf(
                    rules.get(RuleKeys.ENERGY_RULE).toUpperCase(Locale.ROOT).replace('-', '_'));
        }

        public String words() {
            return words;
        }
    }

    public static Terms of(Rule rule) {
        return new Terms(rule, true, true, true, true);
    }

    public Terms withoutMetric() {
        return new Terms(rule, false, mitigation, mssPrice, performance);
    }
}
