package raworkbench.core.fleet;

import java.util.List;
import raworkbench.core.AssessmentHours;
import raworkbench.core.Identified;
import raworkbench.core.Product;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;

/** What a resource can be shown as. The flexible categories are in order, the highest first. */
public enum Capacity implements Identified {
    GENERIC(Quantity.GENERIC, "generic"),
    FLEX1(Quantity.FLEX1, "category 1"),
    FLEX2(Quantity.FLEX2, "category 2"),
    FLEX3(Quantity.FLEX3, "category 3");

    public static final List<Capacity> FLEXIBLE = List.of(FLEX1, FLEX2, FLEX3);

    private final Quantity shown;
    private final String label;

    Capacity(Quantity shown, String label) {
        this.shown = shown;
        this.label = label;
    }

    /** For one of {@link Quantity#SHOWN}. */
    public static Capacity shownAs(Quantity quantity) {
        return values()[Quantity.SHOWN.indexOf(quantity)];
    }

    public Quantity shown() {
        return shown;
    }

    public String label() {
        return label;
    }

    public Product product() {
        return this == GENERIC ? Product.GENERIC : Product.FLEXIBLE;
    }

    public boolean isAssessedEveryDay() {
        return this == FLEX1 || this == FLEX2;
    }

    public RuleKey<? extends AssessmentHours> hoursKey() {
        return switch (this) {
            case GENERIC -> RuleKeys.GENERIC_HOURS;
            case FLEX1 -> RuleKeys.FLEX1_HOURS;
            case FLEX2 -> RuleKeys.FLEX2_HOURS;
            case FLEX3 -> RuleKeys.FLEX3_HOURS;
        };
    }
}
