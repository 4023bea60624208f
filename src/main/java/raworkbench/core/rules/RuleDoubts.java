package raworkbench.core.rules;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;

/** A spreadsheet shows 0.9 as 90 %, so a user's value may be a hundred times too small or too large. */
public final class RuleDoubts {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*(%?)");

    private RuleDoubts() {}

    /** Returns a value that the user has just given, or throws {@link IllegalArgumentException} with what was expected. */
    public static RuleValue checked(RuleValue rule) {
        expected(rule).ifPresent(words -> {
            throw new IllegalArgumentException(words);
        });
        return rule;
    }

    /** A stored value cannot be refused, so it is a question until it is set again. */
    public static Optional<Notice> ofStored(RuleValue rule) {
        return expected(rule)
                .map(words -> NoticeKind.DOUBTFUL_PERCENTAGE
                        .about(
                                rule.subject(),
                                "it is set to " + rule.value() + ", which could mean two things. Write " + words + ".")
                        .offering(rule.key().toChange("To settle it")));
    }

    /** What to write in its place, if it could mean two things. */
    public static Optional<String> expected(RuleValue rule) {
        Matcher form = NUMBER.matcher(rule.value());
        if (rule.status() != RuleValue.Status.SET || !form.matches()) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(form.group(1));
        boolean signed = !form.group(2).isEmpty();
        if (number.signum() == 0 || signed == rule.key().isPercentage()) {
            return Optional.empty();
        }
        if (signed) {
            return Optional.of(
                    plain(number) + " or " + plain(number.movePointLeft(2)) + ", since the rule is no percentage");
        }
        return number.compareTo(BigDecimal.ONE) > 0
                ? Optional.empty()
                : Optional.of(plain(number.movePointRight(2)) + "%, or " + plain(number) + "% if so little is meant");
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
