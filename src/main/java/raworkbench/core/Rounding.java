package raworkbench.core;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounds as a person would round the printed number. Printing it first is slow, and is needed only near a half. */
public final class Rounding {
    private static final double[] TENS = {1, 10, 100, 1e3, 1e4, 1e5, 1e6};

    private Rounding() {}

    /** Whether it is small enough, and far enough from a half, for binary arithmetic to round it. Up to six decimals. */
    static boolean isClear(double value, int decimals) {
        double scaled = value * TENS[decimals];
        return Math.abs(scaled) < 1e12 && Math.abs(scaled - Math.rint(scaled)) < 0.499;
    }

    public static BigDecimal halfUp(double value, int decimals) {
        return isClear(value, decimals)
                ? BigDecimal.valueOf(Math.round(value * TENS[decimals]), decimals)
                : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}
