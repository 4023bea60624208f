package raworkbench.table.text;

import java.util.Arrays;
import java.util.function.Function;
import raworkbench.table.cell.Cells;

/** Makes a text or a number of a cell's bytes, which still have their quotes. */
public final class CellDecoder {
    /** Stands for a cell that is not a plain number. */
    public static final long NOT_PLAIN = Long.MIN_VALUE;

    private static final int MOST_WHOLE_DIGITS = 9;

    /** By the count of decimals, the millionths in the last digit. */
    private static final long[] MILLIONTHS = {1_000_000, 100_000, 10_000, 1000, 100, 10, 1};

    private final Function<byte[], String> decoding;
    private final char delimiter;

    /** Names and dates recur, so most need no decoding, and equal ones are one object. */
    private final CellCache<String> recent = new CellCache<>();

    public CellDecoder(Function<byte[], String> decoding, char delimiter) {
        this.decoding = decoding;
        this.delimiter = delimiter;
    }

    String text(byte[] bytes, int from, int to) {
        String text = from == to ? "" : recent.get(bytes, from, to);
        if (text == null) {
            text = Cells.fromText(unquoted(bytes, from, to));
            recent.put(bytes, from, to, text);
        }
        return text;
    }

    String unquoted(byte[] bytes, int from, int to) {
        int first = from;
        while (first < to && isSpace(bytes[first])) {
            first++;
        }
        if (first == to || bytes[first] != '"') {
            return decoding.apply(Arrays.copyOfRange(bytes, from, to));
        }
        int last = to - 1;
        while (bytes[last] != '"') {
            last--;
        }
        return decoding.apply(Arrays.copyOfRange(bytes, first + 1, last)).replace("\"\"", "\"");
    }

    static boolean isSpace(byte character) {
        return character >= 0 && character <= ' ';
    }

    /** Most cells of a large table are digits with at most a sign and a point. Any other gives {@link #NOT_PLAIN}, and is read as text. */
    long millionths(byte[] bytes, int from, int to) {
        int quotes = bytes[from] == '"' ? 1 : 0;
        int end = to - quotes;
        boolean negative = bytes[from + quotes] == '-';
        int first = from + quotes + (negative ? 1 : 0);
        int point = end;
        long digits = 0;
        for (int at = first; at < end; at++) {
            if (bytes[at] >= '0' && bytes[at] <= '9') {
                digits = digits * 10 + bytes[at] - '0';
            } else if (bytes[at] == '.' && point == end && at + 1 < end) {
                point = at;
            } else {
                return NOT_PLAIN;
            }
        }
        int decimals = Math.max(0, end - point - 1);
        // Unless commas part the cells, 1.234 may be a thousand and more.
        boolean plain = point > first
                && point - first <= MOST_WHOLE_DIGITS
                && decimals < MILLIONTHS.length
                && (delimiter == ',' || decimals != 3);
        return plain ? (negative ? -digits : digits) * MILLIONTHS[decimals] : NOT_PLAIN;
    }
}
