package raworkbench.table.text;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A text file's line. It reads as a list of texts, each of which is decoded when it is first asked for. */
public final class TextLine extends AbstractList<String> implements RandomAccess {
    private final CellDecoder decoder;
    private final byte[] bytes;

    /** As in its batch, where the line started after the first of them. */
    private final int[] bounds;

    private final boolean broken;
    private final @Nullable String[] texts;

    TextLine(CellDecoder decoder, byte[] bytes, int[] bounds, boolean broken) {
        this.decoder = decoder;
        this.bytes = bytes;
        this.bounds = bounds;
        this.broken = broken;
        texts = new String[bounds.length - 1];
    }

    /** A cell of any sheet's line in millionths, or {@link CellDecoder#NOT_PLAIN}. */
    public static long millionths(List<String> cells, int at) {
        return cells instanceof TextLine line && line.has(at)
                ? line.decoder.millionths(line.bytes, line.from(at), line.to(at))
                : CellDecoder.NOT_PLAIN;
    }

    /** Whether a cell of any sheet's line starts with a digit. It is then neither blank nor an error, and that is known without decoding it. */
    public static boolean startsWithDigit(List<String> cells, int at) {
        return cells instanceof TextLine line
                && line.has(at)
                && line.from(at) < line.to(at)
                && line.bytes[line.from(at)] >= '0'
                && line.bytes[line.from(at)] <= '9';
    }

    boolean hasLineBreak() {
        return broken;
    }

    /** A cell without its quotes, but with any spaces and line breaks at its ends. */
    String untrimmed(int at) {
        return decoder.unquoted(bytes, from(at), to(at));
    }

    /** A position that the line lacks counts as an empty cell. */
    public <T> @Nullable T lookUp(int at, CellCache<T> cache) {
        return has(at) ? cache.get(bytes, from(at), to(at)) : cache.get(bytes, 0, 0);
    }

    public <T> void remember(int at, CellCache<T> cache, T value) {
        cache.put(bytes, has(at) ? from(at) : 0, has(at) ? to(at) : 0, value);
    }

    private boolean has(int at) {
        return at >= 0 && at < texts.length;
    }

    private int from(int at) {
        return bounds[at] - bounds[0];
    }

    private int to(int at) {
        return bounds[at + 1] - bounds[0] - 1;
    }

    @Override
    public String get(int index) {
        String text = texts[index];
        if (text == null) {
            text = decoder.text(bytes, from(index), to(index));
            texts[index] = text;
        }
        return text;
    }

    @Override
    public int size() {
        return texts.length;
    }
}
