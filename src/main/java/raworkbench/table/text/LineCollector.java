package raworkbench.table.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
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
    private final int[] numbers = new int[MOST_CELLS];

    /** By position, the last cell that was no number, as it was written. */
    private final char[][] above = new char[MOST_CELLS][];

    /** The same as text. It is copied before it is changed, if an earlier line holds it. */
    private String[] texts = {};

    private boolean shared;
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
        suspects = Map.of();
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
        char[] last = above[size];
        if (numbers[size] == PlainNumber.NONE
                && (last == null || !Arrays.equals(last, 0, last.length, buffer, from, from + length))) {
            addText(Arrays.copyOfRange(buffer, from, from + length));
        }
        size++;
    }

    private void addText(char[] written) {
        if (written.length > Cells.MOST_CHARACTERS) {
            throw new BadInputException(place() + ": " + TOO_LONG);
        }
        String text = new String(written);
        // A suspect cell that is repeated must be seen again.
        boolean suspect = text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0 || text.indexOf(TextLine.UNDECODED) >= 0;
        above[size] = suspect ? null : written;
        if (suspect) {
            suspects = suspects.isEmpty() ? new HashMap<>() : suspects;
            suspects.put(size, text);
        }
        if (shared || size >= texts.length) {
            texts = Arrays.copyOf(texts, size < texts.length ? texts.length : size + size / 2 + 1);
            shared = false;
        }
        texts[size] = Cells.fromText(text);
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
        shared = true;
        return new TextLine(place(), texts, Arrays.copyOf(numbers, size), suspects);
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
