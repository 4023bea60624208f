package raworkbench.table.text;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;

/** A batch of a text's lines, as {@link LineSplitter} has found them. The position -1 stands for a column that the table lacks. */
public final class TextLines {
    private final CellDecoder decoder;
    byte[] bytes;

    /** For each line, the position before its first cell, and then where each cell ends. */
    final int[] bounds;

    /** Where each line starts in {@code bounds}, and where the next will. */
    final int[] firstBounds;

    final int[] lineNumbers;

    /** For each line, whether a quoted cell has a line break in it. */
    final boolean[] broken;

    int size;

    TextLines(CellDecoder decoder, int mostBytes, int mostCells) {
        this.decoder = decoder;
        bytes = new byte[mostBytes];
        bounds = new int[mostCells + LineSplitter.MOST_CELLS + 1];
        lineNumbers = new int[mostCells / 2];
        broken = new boolean[lineNumbers.length];
        firstBounds = new int[lineNumbers.length + 1];
    }

    /** Whether the widest of lines might no longer fit. */
    boolean isFull() {
        return firstBounds[size] >= 2 * lineNumbers.length;
    }

    public int size() {
        return size;
    }

    public int lineNumber(int line) {
        return lineNumbers[line];
    }

    public boolean hasLineBreak(int line) {
        return broken[line];
    }

    public int width(int line) {
        return firstBounds[line + 1] - firstBounds[line] - 1;
    }

    /** Whether a cell has not so much as a space. */
    public boolean hasNothingAt(int line, int position) {
        int cell = firstBounds[line] + position;
        return position < 0 || bounds[cell] + 1 == bounds[cell + 1];
    }

    /** A cell's MW in millionths, or {@link CellDecoder#NOT_PLAIN}. */
    public long signedMw(int line, int position) {
        int cell = firstBounds[line] + position;
        long mw = position < 0 ? CellDecoder.NOT_PLAIN : decoder.millionths(bytes, bounds[cell] + 1, bounds[cell + 1]);
        return mw >= -Mw.LARGEST * Mw.ONE && mw <= Mw.LARGEST * Mw.ONE ? mw : CellDecoder.NOT_PLAIN;
    }

    /** The same for MW that cannot be negative. */
    public long mw(int line, int position) {
        long mw = signedMw(line, position);
        return mw >= 0 ? mw : CellDecoder.NOT_PLAIN;
    }

    public <T> @Nullable T lookUp(int line, int position, CellCache<T> cache) {
        int cell = firstBounds[line] + position;
        return position < 0 ? cache.get(bytes, 0, 0) : cache.get(bytes, bounds[cell] + 1, bounds[cell + 1]);
    }

    /** Parses a cell, and remembers its value if it has one. */
    public <T> @Nullable T learn(int line, int position, CellCache<T> cache, Function<String, @Nullable T> parser) {
        int from = bounds[firstBounds[line] + position] + 1;
        int to = bounds[firstBounds[line] + position + 1];
        T value = parser.apply(decoder.unquoted(bytes, from, to));
        if (value != null) {
            cache.put(bytes, from, to, value);
        }
        return value;
    }

    /** A copy, which can be kept. */
    public TextLine line(int line) {
        int[] own = Arrays.copyOfRange(bounds, firstBounds[line], firstBounds[line + 1]);
        return new TextLine(
                decoder, Arrays.copyOfRange(bytes, own[0] + 1, own[own.length - 1] + Words.PADDING), own, broken[line]);
    }
}
