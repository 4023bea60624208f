package raworkbench.core.rules;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import raworkbench.core.Notice;

/** A spreadsheet shows 0.9 as 90 %, so a user's value may be a hundred times too small or too large. */
public final class RuleDoubts {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*(%?)");

    private RuleDoubts() {}

    public static Optional<Notice> of(RuleValue rule) {
        Matcher form = NUMBER.matcher(rule.value());
        if (rule.status() != RuleValue.Status.SET || !form.matches()) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(form.group(1));
        boolean signed = !form.group(2).isEmpty();
        if (number.signum() == 0 || signed == RuleKeys.isPercentage(rule.key())) {
            return Optional.empty();
        }
        String read = rule.key() + " = " + rule.value() + " is read as " + plain(number);
        if (signed) {
            return warning(read + ", since the rule is no percentage. If " + plain(number.movePointLeft(2))
                    + " was meant, write that.");
        }
        return number.compareTo(BigDecimal.ONE) > 0
                ? Optional.empty()
                : warning(read + " %. If " + plain(number.movePointRight(2)) + " % was meant, write "
                        + plain(number.movePointRight(2)) + ". If not, write " + plain(number) + "%.");
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static Optional<Notice> warning(String text) {
        return Optional.of(Notice.warning("percentages in rules", text));
    }
}
