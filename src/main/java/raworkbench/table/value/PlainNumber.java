package raworkbench.table.value;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/**
 * Up to 15 digits, perhaps with a minus and a point, which is what most cells of a large table are. It is held in a
 * long, as its digits and its count of decimals, so it needs no string and still gives back its text.
 */
public final class PlainNumber {
    /** Stands for any other text. */
    public static final long NONE = Long.MIN_VALUE;

    private static final int SCALES = 16;
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> ten * 10).limit(SCALES).toArray();

    private PlainNumber() {}

    /** Where a comma may be a decimal mark, 1.234 is not plain, since it may be a thousand and more. */
    public static long of(char[] text, int from, int to, boolean commaAllowed) {
        int first = from < to && text[from] == '-' ? from + 1 : from;
        long digits = 0;
        int point = to;
        for (int at = first; at < to; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if (c == '.' && point == to && at + 1 < to) {
                point = at;
            } else {
                return NONE;
            }
        }
        int decimals = Math.max(0, to - point - 1);
        // The text of 007 or -0 could not be given back.
        boolean plain = point > first
                && to - first < SCALES
                && (point == first + 1 || text[first] != '0')
                && (first == from || digits != 0);
        return plain && !(commaAllowed && decimals == 3)
                ? (first == from ? digits : -digits) * SCALES + decimals
                : NONE;
    }

    /** NaN for {@link #NONE}. */
    public static double value(long plain) {
        return plain == NONE ? Double.NaN : Math.floorDiv(plain, SCALES) / TENS[Math.floorMod(plain, SCALES)];
    }

    public static String text(long plain) {
        return BigDecimal.valueOf(Math.floorDiv(plain, SCALES), Math.floorMod(plain, SCALES))
                .toPlainString();
    }
}
