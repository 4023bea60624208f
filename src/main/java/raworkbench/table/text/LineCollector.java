package raworkbench.table.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import raworkbench.core.BadInputException;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;
import raworkbench.table.cell.TextLine;

/** Makes a line of the cells that FastCSV finds. */
final class LineCollector extends CsvCallbackHandler<TextLine> {
    private static final int MOST_CELLS = 16_384;
    private static final int LONGEST_LINE = 1 << 26;

    private final Place.Origin origin;
    private final int[] bounds = new int[MOST_CELLS + 1];
    private char[] text = {};
    private Map<Integer, String> multiline = Map.of();
    private int size;
    private int line = 1;

    LineCollector(Place.Origin origin) {
        this.origin = origin;
    }

    /** Where the latest line starts. */
    Place place() {
        return new Place(origin, line);
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = (int) startingLine;
        size = 0;
        multiline = Map.of();
    }

    @Override
    protected void addField(char[] buffer, int from, int length, boolean quoted) {
        if (length == 0 || !(quoted || Cells.mayBeWrapped(buffer[from], buffer[from + length - 1]))) {
            add(buffer, from, length);
            return;
        }
        String written = new String(buffer, from, length);
        if (written.indexOf('\n') >= 0 || written.indexOf('\r') >= 0) {
            multiline = multiline.isEmpty() ? new HashMap<>() : multiline;
            multiline.put(size, written);
        }
        char[] bare = Cells.fromText(written).toCharArray();
        add(bare, 0, bare.length);
    }

    private void add(char[] buffer, int from, int length) {
        int end = bounds[size] + length;
        if (size == MOST_CELLS || end > LONGEST_LINE) {
            throw new BadInputException(place() + ": the line is longer than any table's.");
        }
        if (end > text.length) {
            text = Arrays.copyOf(text, 2 * end);
        }
        System.arraycopy(buffer, from, text, bounds[size], length);
        bounds[++size] = end;
    }

    @Override
    protected void setEmpty() {
        add(text, 0, 0);
    }

    @Override
    protected void setComment(char[] buffer, int from, int length) {
        throw new IllegalStateException("A table has no comments.");
    }

    @Override
    protected TextLine buildRecord() {
        return new TextLine(new String(text, 0, bounds[size]), Arrays.copyOf(bounds, size + 1), multiline);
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
