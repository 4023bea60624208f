package raworkbench.table;

import java.util.List;
import raworkbench.table.cell.Place;

/** In a header of two merged rows, a name may stand in the upper row alone, with a blank under it. */
final class MergedHeader {
    private List<String> above = List.of();
    private int aboveLine;

    /** Takes a sheet's lines in order, and gives each with its blanks filled from a line that is merged into it. */
    List<String> completed(Place place, List<String> cells) {
        List<String> completed = place.line() == aboveLine + 1
                        && above instanceof Line upper
                        && Line.joinsBelow(upper)
                        && cells instanceof Line lower
                        && lower.stream().anyMatch(text -> !text.isEmpty())
                ? lower.under(upper)
                : cells;
        above = completed;
        aboveLine = place.line();
        return completed;
    }
}
