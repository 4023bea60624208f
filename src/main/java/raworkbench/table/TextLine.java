package raworkbench.table;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A text file's line. It reads as a list of texts, but a cell that is plainly a number is held as one: most cells of a large table are,
 * and making and parsing their texts would double the time to read it.
 */
public final class TextLine extends AbstractList<String> implements RandomAccess {
    /** Stands for a cell that is not a plain number. */
    public static final long NOT_PLAIN = Long.MIN_VALUE;

    public static final int MOST_DECIMALS = 6;
    public static final int MOST_WHOLE_DIGITS = 9;

    private static final int DECIMALS_BITS = 3;
    private static final long[] MILLIONTHS = {1_000_000, 100_000, 10_000, 1000, 100, 10, 1};

    private final @Nullable String[] texts;
    private final long[] numbers;

    /** Each cell has a text, or else a number from {@link #number}. */
    TextLine(@Nullable String[] texts, long[] numbers) {
        this.texts = texts;
        this.numbers = numbers;
    }

    /** Packs a number with its count of decimals, so that its text can be written again just as it was. */
    public static long number(long digits, int decimals) {
        return ((digits * MILLIONTHS[decimals]) << DECIMALS_BITS) | decimals;
    }

    static long millionths(long number) {
        return number >> DECIMALS_BITS;
    }

    /** A cell of any sheet's line in millionths, or {@link #NOT_PLAIN}. */
    static long millionths(List<String> cells, int at) {
        return cells instanceof TextLine line && at >= 0 && at < line.texts.length && line.texts[at] == null
                ? millionths(line.numbers[at])
                : NOT_PLAIN;
    }

    /** Whether a cell of any sheet's line is empty, without writing a number out. */
    static boolean isEmpty(List<String> cells, int at) {
        return millionths(cells, at) == NOT_PLAIN && cells.get(at).isEmpty();
    }

    /** For a cell that is a plain number. */
    long packed(int index) {
        return numbers[index];
    }

    @Override
    public String get(int index) {
        String text = texts[index];
        if (text != null) {
            return text;
        }
        int decimals = (int) numbers[index] & ((1 << DECIMALS_BITS) - 1);
        long digits = millionths(numbers[index]) / MILLIONTHS[decimals];
        return decimals == 0
                ? Long.toString(digits)
                : BigDecimal.valueOf(digits, decimals).toPlainString();
    }

    @Override
    public int size() {
        return texts.length;
    }
}
