package raworkbench.core.statement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;

/** A figure as CAISO printed it. Its digits say how closely another figure has to agree with it. */
public record StatedFigure(double value, int decimals) {
    /** MW are held in millionths, so further digits are noise. */
    private static final int MOST_DECIMALS = 6;

    private static final Pattern FRACTION = Pattern.compile("[.,](\\d+)\\D*$");

    /** A figure with just the digits that it needs. */
    public static StatedFigure of(double value) {
        return new StatedFigure(
                value,
                Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale()));
    }

    /** A figure that was read from this text, whose zeros after the decimal mark count as digits. */
    public static StatedFigure of(double value, String text) {
        Matcher fraction = FRACTION.matcher(text);
        if (!fraction.find()) {
            return of(value);
        }
        int decimals = fraction.group(1).length();
        // The mark may separate thousands, and then the digits give another number.
        boolean isDecimalMark = new BigDecimal(text.replaceAll("\\D", ""))
                        .movePointLeft(decimals)
                        .doubleValue()
                == value;
        return isDecimalMark ? new StatedFigure(value, decimals) : of(value);
    }

    /** The size of its last digit. */
    public double step() {
        return Math.pow(10, -Math.min(decimals, MOST_DECIMALS));
    }

    /** Whether the other figure would be printed as this one. */
    public boolean agrees(double other) {
        return Math.abs(other - value) <= step() / 2 + 1e-9;
    }

    public BigDecimal exact() {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** A spreadsheet drops trailing zeros, and its copy of a line must not conflict with the original. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StatedFigure figure && figure.value == value;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(value);
    }

    @Override
    public String toString() {
        return Text.number(value, MOST_DECIMALS);
    }
}
