package raworkbench.core;

import java.math.BigDecimal;

/** Hourly MW are held as whole millionths, so that sums are exact and equal performances really tie. */
public final class Mw {
    public static final long ONE = 1_000_000;

    /** Far above any resource, and low enough that a month's sums cannot overflow. */
    public static final int LARGEST = 1_000_000;

    public static final int KW_PER_MW = 1000;

    private Mw() {}

    public static long of(double mw) {
        return Math.round(mw * ONE);
    }

    public static double value(long millionths) {
        return (double) millionths / ONE;
    }

    /** The exact decimal, without trailing zeros. */
    public static BigDecimal decimal(long millionths) {
        return BigDecimal.valueOf(millionths, 6).stripTrailingZeros();
    }

    /** Whether a ÷ b is strictly less than c ÷ d, exactly. All four are at least 0. */
    public static boolean isSmallerShare(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, d), Math.multiplyHigh(c, b));
        return high != 0 ? high < 0 : Long.compareUnsigned(a * d, c * b) < 0;
    }
}
