package raworkbench.table.plain;

import raworkbench.core.Mw;

/** A column of {@link PlainRows} that holds MW. Plain digits are read from their bytes, as millionths. */
public final class PlainMegawatts {
    private static final long OTHER = -1;
    private static final int MOST_DIGITS = 12;
    private static final long[] MILLIONTHS = {1_000_000, 100_000, 10_000, 1000, 100, 10, 1};

    private final PlainRows rows;
    private final PlainValues<Long> others;
    private final long[] constant = new long[1];

    /** Unless commas part the cells, 1.234 may be a thousand and more. */
    private final int doubtfulDecimals;

    PlainMegawatts(PlainRows rows, PlainValues<Long> others, char delimiter) {
        this.rows = rows;
        this.others = others;
        doubtfulDecimals = delimiter == ',' ? -1 : 3;
    }

    /** The values by row, or just one if these rows all have it. The cells are overwritten, so each row can be read only once. */
    public long[] take(int from, int to) {
        long[] cells = others.cells();
        if (others.endOfRun(from, to) == to) {
            constant[0] = parse(cells[from]);
            return constant;
        }
        for (int row = from; row < to; row++) {
            cells[row] = parse(cells[row]);
        }
        return cells;
    }

    private long parse(long cell) {
        if (cell < 0) {
            long mw = longNumber(PlainRows.from(cell), PlainRows.to(cell));
            return mw == OTHER ? others.ofLong(cell) : mw;
        }
        long mw = shortNumber(cell);
        return mw == OTHER ? others.ofShort(cell) : mw;
    }

    /** With no loop, since a processor cannot foresee where each number ends. */
    private long shortNumber(long word) {
        int length = Bytewise.length(word);
        int point = Math.min(length, Long.numberOfTrailingZeros(Bytewise.marks(word, '.')) >>> 3);
        int decimals = Math.max(0, length - 1 - point);
        long joined = Bytewise.first(word, point) | (word >>> 8 >>> (8 * point) << (8 * point));
        return point == 0 ? OTHER : millionths(Bytewise.digits(joined, point + decimals), decimals);
    }

    private long longNumber(int from, int to) {
        byte[] bytes = rows.bytes();
        long digits = 0;
        int decimals = 0;
        for (int at = from; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (digit == '.' - '0' && decimals == 0 && at > from) {
                decimals = to - 1 - at;
            } else {
                return OTHER;
            }
        }
        return to - from > MOST_DIGITS ? OTHER : millionths(digits, decimals);
    }

    private long millionths(long digits, int decimals) {
        if (digits < 0 || decimals >= MILLIONTHS.length || decimals == doubtfulDecimals) {
            return OTHER;
        }
        long mw = digits * MILLIONTHS[decimals];
        return mw <= Mw.LARGEST * Mw.ONE ? mw : OTHER;
    }
}
