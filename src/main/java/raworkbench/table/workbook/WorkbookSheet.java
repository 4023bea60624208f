package raworkbench.table.workbook;

import java.io.IOException;
import raworkbench.core.BadInputException;
import raworkbench.table.Line;
import raworkbench.table.Sheet;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;

/** A sheet of a workbook of either format, with its merges filled. */
record WorkbookSheet(Place.Origin origin, boolean isHidden, Grid grid) implements Sheet {
    @Override
    public long lineCount() {
        return grid.rowCount();
    }

    @Override
    public void read(LineReader reader) {
        try {
            Merges merges = new Merges(grid.merges());
            grid.read((row, cells) -> {
                Place place = new Place(origin, row + 1);
                merges.fill(row, cells);
                for (Line.Cell cell : cells) {
                    Cells.checkLength(place, cell.text());
                }
                return reader.accept(place, new Line(cells));
            });
        } catch (IOException e) {
            throw new BadInputException(origin + ": " + DamagedWorkbookException.ADVICE + ".", e);
        }
    }
}
