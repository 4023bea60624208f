package raworkbench.raaim.edit;

import java.time.YearMonth;
import java.util.Comparator;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;

/**
 * What a resource-month's charge would be if an assumed rule were otherwise.
 *
 * @param alternative the other reading, in words that can follow "If"
 */
public record Assumption(
        String resourceId, YearMonth month, RuleKey<?> key, String value, String alternative, Money change) {
    public static final Comparator<Assumption> LARGEST_FIRST =
            Comparator.comparingLong(each -> -each.change().abs().cents());

    public Notice notice() {
        NoticeKind kind = key.equals(RuleKeys.LONG_START)
                ? NoticeKind.ASSUMED_START
                : key.name().startsWith("exempt.") ? NoticeKind.ASSUMED_EXEMPTION : NoticeKind.ASSUMED_HOURS;
        return kind.about(Subject.resource(resourceId, month), "if " + alternative + ", " + change.signed() + ".")
                .worth(change)
                .offering(new Remedy.SetRule("If so", "Use this rule", key.name(), value, month));
    }
}
