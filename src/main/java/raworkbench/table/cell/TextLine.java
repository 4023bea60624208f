package raworkbench.table.cell;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import raworkbench.table.value.Numbers;

/** A text file's line. Its cells lie end to end in one string, and get their own only when they are asked for. */
public final class TextLine extends AbstractList<String> implements RandomAccess {
    /** Stands for bytes that do not decode. Unicode never gives it a meaning, and XML forbids it. */
    public static final char UNDECODED = '\uFFFF';

    private final String text;
    /** Where each cell starts, and last where the line ends. */
    private final int[] bounds;

    private final Map<Integer, String> multiline;

    public TextLine(String text, int[] bounds, Map<Integer, String> multiline) {
        this.text = text;
        this.bounds = bounds;
        this.multiline = multiline;
    }

    /** Whether a cell of any sheet's line is this text. One that the line lacks is empty. */
    public static boolean holds(List<String> cells, int at, String wanted) {
        if (at < 0 || at >= cells.size()) {
            return wanted.isEmpty();
        }
        return cells instanceof TextLine line
                ? line.bounds[at + 1] - line.bounds[at] == wanted.length()
                        && line.text.startsWith(wanted, line.bounds[at])
                : cells.get(at).equals(wanted);
    }

    /** A cell of any sheet's line as {@link Numbers#plain} reads it, or NaN if the line is no text's. */
    public static double plainNumber(List<String> cells, int at, boolean commaAllowed) {
        return cells instanceof TextLine line && at >= 0 && at < line.size()
                ? Numbers.plain(line.text, line.bounds[at], line.bounds[at + 1], commaAllowed)
                : Double.NaN;
    }

    /** Whether a byte of the line was no character in the file's encoding. */
    public boolean hasUndecoded() {
        return text.indexOf(UNDECODED) >= 0;
    }

    /** By position, the quoted cells that hold a line break, untrimmed. */
    Map<Integer, String> multiline() {
        return multiline;
    }

    @Override
    public String get(int index) {
        return text.substring(bounds[index], bounds[index + 1]);
    }

    @Override
    public int size() {
        return bounds.length - 1;
    }
}
