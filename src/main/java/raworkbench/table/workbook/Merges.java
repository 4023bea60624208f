package raworkbench.table.workbook;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.poi.ss.util.CellRangeAddress;
import raworkbench.table.Line;

/** Gives a merged cell's value to every cell of the merge, as the rows pass in order. */
final class Merges {
    private record OpenMerge(CellRangeAddress range, Line.Cell value) {}

    private final Queue<CellRangeAddress> ahead = new PriorityQueue<>(comparingInt(CellRangeAddress::getFirstRow));
    private final List<OpenMerge> begun = new ArrayList<>();

    Merges(List<CellRangeAddress> ranges) {
        ahead.addAll(ranges);
    }

    void fill(int row, List<Line.Cell> cells) {
        while (!ahead.isEmpty() && ahead.element().getFirstRow() <= row) {
            CellRangeAddress range = ahead.remove();
            boolean stored = range.getFirstRow() == row && range.getFirstColumn() < cells.size();
            begun.add(new OpenMerge(range, stored ? cells.get(range.getFirstColumn()) : Line.Cell.BLANK));
        }
        begun.removeIf(merge -> merge.range().getLastRow() < row);
        if (begun.isEmpty()) {
            return;
        }
        // A file may keep old values under a merge, where nobody can see them.
        begun.stream()
                .filter(merge -> merge.range().getFirstRow() < row)
                .forEach(merge -> spread(merge.range(), Line.Cell.BLANK, row, cells));
        // A row that only makes the one above it taller must not count a second time.
        if (cells.stream().anyMatch(cell -> !cell.text().isEmpty())) {
            begun.forEach(merge -> spread(merge.range(), merge.value(), row, cells));
        }
    }

    private static void spread(CellRangeAddress range, Line.Cell value, int row, List<Line.Cell> cells) {
        for (int column = range.getFirstColumn(); column <= range.getLastColumn(); column++) {
            Grid.put(
                    cells,
                    column,
                    new Line.Cell(
                            value.text(), value.storedAs(), column > range.getFirstColumn(), row < range.getLastRow()));
        }
    }
}
