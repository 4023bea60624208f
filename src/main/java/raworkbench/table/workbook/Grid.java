package raworkbench.table.workbook;

import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import raworkbench.table.Line;

/** One sheet's cells as its file stores them. Rows and columns count from 0. */
interface Grid {
    /** Takes a row, which it may change, and says whether to go on. */
    interface RowReader {
        boolean accept(int row, List<Line.Cell> cells);
    }

    List<CellRangeAddress> merges() throws IOException;

    /** How many rows the file says that it has, or 0 if it does not say. */
    default int rowCount() {
        return 0;
    }

    void read(RowReader reader) throws IOException;

    /** Sets a cell, with blanks before it where the row is too short. */
    static void put(List<Line.Cell> row, int column, Line.Cell cell) {
        while (row.size() <= column) {
            row.add(Line.Cell.BLANK);
        }
        row.set(column, cell);
    }
}
