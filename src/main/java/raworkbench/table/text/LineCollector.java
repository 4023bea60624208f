package raworkbench.table.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;
import raworkbench.table.cell.TextLine;
import raworkbench.table.value.PlainNumber;

/** Makes a line of the cells that FastCSV finds. A plain number makes no string, nor does a cell that repeats the one above. */
final class LineCollector extends CsvCallbackHandler<TextLine> {
    static final String TOO_LONG = "a cell is over the limit of " + Text.number(Cells.MOST_CHARACTERS)
            + " characters, or a quote is never closed.";

    private static final int MOST_CELLS = 16_384;
    private static final int LONGEST_LINE = 1 << 26;

    private final Place.Origin origin;
    private final boolean commaAllowed;
    /** The cells of this line, and beyond them those of the lines above. */
    private final @Nullable String[] texts = new String[MOST_CELLS];

    private final long[] numbers = new long[MOST_CELLS];
    private Map<Integer, String> suspects = Map.of();
    private int size;
    private int characters;
    private int line = 1;

    LineCollector(Place.Origin origin, boolean commaAllowed) {
        this.origin = origin;
        this.commaAllowed = commaAllowed;
    }

    /** Where the latest line starts. */
    Place place() {
        return new Place(origin, line);
    }

    /** About how long the latest line is. */
    int characters() {
        return characters;
    }

    @Override
    protected void beginRecord(long startingLine) {
        if (!suspects.isEmpty()) {
            // A suspect cell that is repeated must be seen again.
            Arrays.fill(texts, 0, size, null);
            suspects = Map.of();
        }
        line = (int) startingLine;
        size = 0;
        characters = 0;
    }

    @Override
    protected void addField(char[] buffer, int from, int length, boolean quoted) {
        characters += length + 1;
        if (size == MOST_CELLS || characters > LONGEST_LINE) {
            throw new BadInputException(place() + ": the line is longer than any table's.");
        }
        numbers[size] = PlainNumber.of(buffer, from, from + length, commaAllowed);
        if (numbers[size] != PlainNumber.NONE) {
            texts[size] = null;
        } else if (!repeats(texts[size], buffer, from, length)) {
            texts[size] = text(new String(buffer, from, length));
        }
        size++;
    }

    private static boolean repeats(@Nullable String above, char[] buffer, int from, int length) {
        if (above == null || above.length() != length) {
            return false;
        }
        for (int at = 0; at < length; at++) {
            if (above.charAt(at) != buffer[from + at]) {
                return false;
            }
        }
        // A cell that had two apostrophes or wrappings still has one, which this cell would lose.
        return length == 0 || (buffer[from] != '\'' && buffer[from] != '=');
    }

    private String text(String written) {
        if (written.length() > Cells.MOST_CHARACTERS) {
            throw new BadInputException(place() + ": " + TOO_LONG);
        }
        if (written.indexOf('\n') >= 0 || written.indexOf('\r') >= 0 || written.indexOf(TextLine.UNDECODED) >= 0) {
            suspects = suspects.isEmpty() ? new HashMap<>() : suspects;
            suspects.put(size, written);
        }
        return Cells.fromText(written);
    }

    @Override
    protected void setEmpty() {
        addField(new char[0], 0, 0, false);
    }

    @Override
    protected void setComment(char[] buffer, int from, int length) {
        throw new IllegalStateException("A table has no comments.");
    }

    @Override
    protected TextLine buildRecord() {
        return new TextLine(place(), Arrays.copyOf(texts, size), Arrays.copyOf(numbers, size), suspects);
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return size;
    }
}
