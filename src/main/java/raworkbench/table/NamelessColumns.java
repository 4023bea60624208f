package raworkbench.table;

import java.util.List;
import raworkbench.table.cell.Place;
import raworkbench.table.cell.TextLine;

/** Finds values under no name, such as the second half of 1,000 when the header ends in a comma. */
final class NamelessColumns {
    private final List<String> headerLine;

    /** The first position that has no name, after one that has. */
    private final int firstNameless;

    private final boolean watched;
    private boolean reported;

    NamelessColumns(Table table, List<String> headerLine) {
        this.headerLine = headerLine;
        // Columns before the first name are row numbers or margins.
        int firstNamed = (int) headerLine.stream().takeWhile(String::isEmpty).count();
        firstNameless = firstNamed
                + (int) headerLine.stream()
                        .skip(firstNamed)
                        .takeWhile(name -> !name.isEmpty())
                        .count();
        watched = !table.layout().foreign();
    }

    private boolean isNameless(int position) {
        return position >= headerLine.size() || headerLine.get(position).isEmpty();
    }

    /** Asks about the first such value in the table. */
    void check(Place place, List<String> cells, Problems problems) {
        for (int at = firstNameless; at < cells.size() && watched && !reported; at++) {
            if (isNameless(at) && !TextLine.isEmpty(cells, at) && !Line.joinsLeft(cells, at)) {
                reported = true;
                problems.askAboutColumn(
                        place.subject(),
                        "column " + (at + 1),
                        Problems.quoted(cells.get(at)) + " is in column " + (at + 1)
                                + ", which has no name. A value may have been split at a delimiter.");
            }
        }
    }
}
