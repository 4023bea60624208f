package raworkbench.table.cell;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import raworkbench.table.value.PlainNumber;

/** A text file's line. A cell that is a plain number gets a string only if one is asked for. */
public final class TextLine extends AbstractList<String> implements RandomAccess {
    /** Stands for bytes that do not decode. Unicode never gives it a meaning, and XML forbids it. */
    public static final char UNDECODED = '\uFFFF';

    private final Place place;
    /** The texts that its cells refer to. Lines share it. */
    private final String[] texts;

    private final int[] numbers;
    private final Map<Integer, String> suspects;

    /** {@code numbers} has a {@link PlainNumber} for each cell. {@code suspects} are, by position and untrimmed, the cells that hold a line break or {@link #UNDECODED}. */
    public TextLine(Place place, String[] texts, int[] numbers, Map<Integer, String> suspects) {
        this.place = place;
        this.texts = texts;
        this.numbers = numbers;
        this.suspects = suspects;
    }

    /** Whether a cell of any sheet's line is empty, or is not there. */
    public static boolean isEmpty(List<String> cells, int at) {
        if (at < 0 || at >= cells.size()) {
            return true;
        }
        return cells instanceof TextLine line
                ? line.isText(at) && line.get(at).isEmpty()
                : cells.get(at).isEmpty();
    }

    /** A cell of any sheet's line if it is a text file's plain number, and otherwise NaN. */
    public static double number(List<String> cells, int at) {
        return cells instanceof TextLine line && at >= 0 && at < line.size()
                ? PlainNumber.value(line.numbers[at])
                : Double.NaN;
    }

    /** The same, as a {@link PlainNumber}. */
    public static int plain(List<String> cells, int at) {
        return cells instanceof TextLine line && at >= 0 && at < line.size() && !line.isText(at)
                ? line.numbers[at]
                : PlainNumber.NONE;
    }

    private boolean isText(int at) {
        return PlainNumber.textIndex(numbers[at]) >= 0;
    }

    /** Whether it has the same cells as another line at these positions. */
    public boolean isSameAt(int[] positions, TextLine other) {
        for (int at : positions) {
            if (at >= size()
                    || at >= other.size()
                    || (isText(at)
                            ? !other.isText(at) || !get(at).equals(other.get(at))
                            : numbers[at] != other.numbers[at])) {
                return false;
            }
        }
        return true;
    }

    public Place place() {
        return place;
    }

    public Map<Integer, String> suspects() {
        return suspects;
    }

    @Override
    public String get(int index) {
        return isText(index) ? texts[PlainNumber.textIndex(numbers[index])] : PlainNumber.text(numbers[index]);
    }

    @Override
    public int size() {
        return numbers.length;
    }
}
