package raworkbench.core.rules;

import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a tier charges for a MWh: a fixed price, or a multiple of the hour's LMP. */
public record TierPrice(double amount, boolean timesLmp) {
    static final int MOST = 100_000;
    private static final Pattern OF_LMP = Pattern.compile("(?i)(?:(.+?)\\s*[*x×]\\s*)?lmp");

    static TierPrice parse(String text) {
        Matcher form = OF_LMP.matcher(text);
        try {
            return form.matches()
                    ? new TierPrice(form.group(1) == null ? 1 : RuleParsers.decimal(form.group(1), 100), true)
                    : new TierPrice(RuleParsers.decimal(text, MOST), false);
        } catch (IllegalArgumentException other) {
            throw new IllegalArgumentException(
                    "$/MWh from 0 to " + MOST + ", or lmp, or a multiple such as 0.5*lmp", other);
        }
    }

    /** Never below 0. The LMP is asked for only if it is needed. */
    public double at(DoubleSupplier lmp) {
        return timesLmp ? Math.max(0, amount * lmp.getAsDouble()) : amount;
    }
}
