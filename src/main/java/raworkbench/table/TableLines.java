package raworkbench.table;

import java.util.ArrayList;
import java.util.List;
import raworkbench.table.cell.TextLine;

/** A sheet's lines, parted at its header. */
record TableLines(Sheet sheet, List<String> header, int linesBefore) {

    List<List<String>> above() {
        List<List<String>> above = new ArrayList<>();
        if (linesBefore > 0) {
            sheet.read((place, cells) -> above.add(List.copyOf(Line.asShown(cells))) && above.size() < linesBefore);
        }
        return above;
    }

    /** Gives the lines of data. */
    void readBelow(Sheet.LineReader reader) {
        long[] seen = {0};
        sheet.read((place, cells) -> !isData(seen[0]++, cells) || reader.accept(place, cells));
    }

    /** Whether a line is below the header, and is neither blank nor the header of a file that was joined on. */
    boolean isData(long index, List<String> cells) {
        return index > linesBefore && filledFrom(cells, 0) < cells.size() && !isHeader(cells);
    }

    private boolean isHeader(List<String> cells) {
        // A number is told from a name without making a string of it.
        return Double.isNaN(TextLine.number(cells, 0)) == Double.isNaN(TextLine.number(header, 0))
                && cells.get(0).equals(header.get(0))
                && cells.equals(header);
    }

    /** The first position from this one on that is not empty, or else the line's size. */
    static int filledFrom(List<String> cells, int from) {
        int at = from;
        while (at < cells.size() && TextLine.isEmpty(cells, at)) {
            at++;
        }
        return at;
    }
}
