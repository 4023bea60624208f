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

/** Makes a line of the cells that FastCSV finds. A plain number makes no string, nor does a text that recurs. */
final class LineCollector extends CsvCallbackHandler<TextLine> {
    static final String TOO_LONG = "a cell is over the limit of " + Text.number(Cells.MOST_CHARACTERS)
            + " characters, or a quote is never closed.";

    private static final int MOST_CELLS = 16_384;
    private static final int LONGEST_LINE = 1 << 26;

    private final Place.Origin origin;
    private final boolean commaAllowed;
    private final int[] numbers = new int[MOST_CELLS];

    private CellTexts texts = new CellTexts();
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
        if (texts.isFull()) {
            texts = new CellTexts();
            Arrays.fill(numbers, 0);
        }
        suspects = Map.of();
        line = (int) startingLine;
        size = 0;
        characters = 0;
    }

    /** It is one long method on purpose. The JVM would compile a short one again into each of the parser's four calls, and read slowly meanwhile. */
    @Override
    protected void addField(char[] buffer, int from, int length, boolean quoted) {
        characters += length + 1;
        if (size == MOST_CELLS || characters > LONGEST_LINE) {
            throw new BadInputException(place() + ": the line is longer than any table's.");
        }
        int to = from + length;
        int plain = PlainNumber.of(buffer, from, to, commaAllowed);
        if (plain != PlainNumber.NONE) {
            numbers[size++] = plain;
            return;
        }
        int above = PlainNumber.textIndex(numbers[size]);
        int index = above >= 0 && texts.is(above, buffer, from, to) ? above : texts.find(buffer, from, to);
        if (index < 0) {
            if (length > Cells.MOST_CHARACTERS) {
                throw new BadInputException(place() + ": " + TOO_LONG);
            }
            String text = new String(buffer, from, length);
            // A suspect cell that is repeated must be seen again.
            boolean suspect =
                    text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0 || text.indexOf(TextLine.UNDECODED) >= 0;
            if (suspect) {
                suspects = suspects.isEmpty() ? new HashMap<>() : suspects;
                suspects.put(size, text);
            }
            index = texts.add(suspect ? null : Arrays.copyOfRange(buffer, from, to), Cells.fromText(text));
        }
        numbers[size++] = PlainNumber.ofText(index);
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
        return new TextLine(place(), texts.all(), Arrays.copyOf(numbers, size), suspects);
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
