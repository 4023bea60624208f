package raworkbench.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some lines of a text file, with all their cells in one run. A cell has a text, or else a number as {@link TextLine} packs it. */
public final class TextLines {
    private static final int LINES = 2048;

    private final int[] lineNumbers = new int[LINES];

    /** Where each line's cells start, and where the next line's will. */
    private final int[] starts = new int[LINES + 1];

    private @Nullable String[] texts;
    private long[] numbers;
    private int size;
    private int cells;

    public TextLines() {
        this(new long[64]);
    }

    private TextLines(long[] numbers) {
        this.numbers = numbers;
        texts = new String[numbers.length];
    }

    /** An empty batch that takes over this one's room. This one must not be read again. */
    public TextLines emptied() {
        return new TextLines(numbers);
    }

    public void addCell(@Nullable String text, long number) {
        if (cells == numbers.length) {
            texts = Arrays.copyOf(texts, 2 * cells);
            numbers = Arrays.copyOf(numbers, 2 * cells);
        }
        texts[cells] = text;
        numbers[cells++] = number;
    }

    /** How many cells have been added since the last line ended. */
    public int openCells() {
        return cells - starts[size];
    }

    public void dropOpenCells() {
        cells = starts[size];
    }

    public void endLine(int lineNumber) {
        lineNumbers[size++] = lineNumber;
        starts[size] = cells;
    }

    /** A batch of very wide lines is full sooner. */
    public boolean isFull() {
        return size == LINES || cells >= 16 * LINES;
    }

    public int size() {
        return size;
    }

    public int lineNumber(int line) {
        return lineNumbers[line];
    }

    int width(int line) {
        return starts[line + 1] - starts[line];
    }

    /** A cell's text, or null if it is a plain number. The position -1 stands for a column that the table lacks. */
    public @Nullable String text(int line, int position) {
        return position < 0 ? "" : texts[starts[line] + position];
    }

    /** Tells a cell from any that is written otherwise. */
    Object key(int line, int position) {
        String text = text(line, position);
        return text != null ? text : (Object) numbers[starts[line] + position];
    }

    /** For a cell that has no text. */
    public long millionths(int line, int position) {
        return TextLine.millionths(numbers[starts[line] + position]);
    }

    /** A copy, which can be kept. */
    public TextLine line(int line) {
        return new TextLine(
                Arrays.copyOfRange(texts, starts[line], starts[line + 1]),
                Arrays.copyOfRange(numbers, starts[line], starts[line + 1]));
    }
}
