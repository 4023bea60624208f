package raworkbench.table.value;

import java.math.BigDecimal;

/** Up to eight digits, perhaps with a minus and a point, which is what most cells of a large table are. It is held in an int, as its digits and its count of decimals, so it needs no string and still gives back its text. */
public final class PlainNumber {

    private static final int SCALE_BITS = 4;
    private static final int SCALES = 1 << SCALE_BITS;
    private static final int LARGEST = Integer.MAX_VALUE >> SCALE_BITS;
    /** No number has this many decimals, so it marks a text. The rest of the int can then say which. */
    private static final int TEXT = SCALES - 1;

    /** Stands for any other text. */
    public static final int NONE = TEXT;

    private static final int MOST_DECIMALS = 13;
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, Double.NaN
    };
    private static final long[] MILLIONTHS = {1_000_000, 100_000, 10_000, 1000, 100, 10, 1};

    private PlainNumber() {}

    /** Where a comma may be a decimal mark, 1.234 is not plain, since it may be a thousand and more. */
    public static int of(char[] text, int from, int to, boolean commaAllowed) {
        int first = from < to && text[from] == '-' ? from + 1 : from;
        long digits = 0;
        int point = to;
        for (int at = first; at < to; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (digit == '.' - '0' && point == to && at + 1 < to) {
                point = at;
            } else {
                return NONE;
            }
        }
        int decimals = Math.max(0, to - point - 1);
        // The text of 007 or -0 could not be given back.
        boolean plain = point > first
                && to - first < SCALES
                && digits <= LARGEST
                && (point == first + 1 || text[first] != '0')
                && (first == from || digits != 0);
        return plain && !(commaAllowed && decimals == 3)
                ? (int) (first == from ? digits : -digits) << SCALE_BITS | decimals
                : NONE;
    }

    /** Stands for the text at this place in some list. */
    public static int ofText(int index) {
        return index << SCALE_BITS | TEXT;
    }

    /** The place that was given to {@link #ofText}, or −1 for a number. */
    public static int textIndex(int plain) {
        return (plain & TEXT) == TEXT ? plain >> SCALE_BITS : -1;
    }

    /** NaN for a text. */
    public static double value(int plain) {
        return (plain >> SCALE_BITS) / TENS[plain & (SCALES - 1)];
    }

    /** Below 0 for a text, and for a number that is below 0 or has over six decimals. */
    public static long millionths(int plain) {
        int decimals = plain & (SCALES - 1);
        return decimals < MILLIONTHS.length ? (plain >> SCALE_BITS) * MILLIONTHS[decimals] : -1;
    }

    public static String text(int plain) {
        return decimal(plain).toPlainString();
    }

    public static BigDecimal decimal(int plain) {
        return BigDecimal.valueOf(plain >> SCALE_BITS, plain & (SCALES - 1));
    }

    /** {@link #NONE} if it has too many digits. */
    public static int of(BigDecimal number) {
        int scale = number.scale();
        return scale >= 0 && scale <= MOST_DECIMALS && number.precision() <= 8
                ? number.scaleByPowerOfTen(scale).intValue() << SCALE_BITS | scale
                : NONE;
    }
}
