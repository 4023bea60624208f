package raworkbench.table;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.table.cell.Place;

/** A workbook's row. It reads as a list of texts, and also keeps what a text file could not say of its cells. */
public final class Line extends AbstractList<String> {
    public enum StoredAs {
        TEXT,
        /** Stored as a number, so its text has a decimal point and no separators. */
        NUMBER,
        /** The same, in a workbook that counts its days from 1904. That matters if the number stands for a date. */
        NUMBER_FROM_1904,
        /** A formula with no result. Its text is the formula. */
        UNCALCULATED
    }

    /**
     * A cell of a merge holds the value of the whole merge.
     *
     * @param joinsLeft whether it is merged with the cell to its left
     * @param joinsBelow whether it is merged with the cell below it
     * @param source where it is in the user's file, if a mapping has moved it
     */
    public record Cell(
            String text,
            StoredAs storedAs,
            boolean joinsLeft,
            boolean joinsBelow,
            @Nullable Source source) {
        public static final Cell BLANK = new Cell("", StoredAs.TEXT);

        public Cell(String text, StoredAs storedAs) {
            this(text, storedAs, false, false);
        }

        public Cell(String text, StoredAs storedAs, boolean joinsLeft, boolean joinsBelow) {
            this(text, storedAs, joinsLeft, joinsBelow, null);
        }

        public Cell from(@Nullable Place place, String header) {
            return new Cell(text, storedAs, false, false, new Source(place, header));
        }
    }

    /** A cell's header in the user's file, and its line if that is not its row's. */
    public record Source(@Nullable Place place, String header) {}

    private final List<Cell> cells;

    public Line(List<Cell> cells) {
        this.cells = cells;
    }

    @Override
    public String get(int index) {
        return cells.get(index).text();
    }

    @Override
    public int size() {
        return cells.size();
    }

    /** This line with its blanks taken from the one above it. */
    Line under(Line upper) {
        return new Line(IntStream.range(0, Math.max(size(), upper.size()))
                .mapToObj(at -> at >= upper.size() || (at < size() && !get(at).isEmpty())
                        ? cells.get(at)
                        : new Cell(upper.get(at), StoredAs.TEXT, joinsLeft(upper, at), false))
                .toList());
    }

    /** How a cell of any sheet's line is stored. */
    static StoredAs storedAs(List<String> cells, int at) {
        return cells instanceof Line line && at >= 0 && at < line.size()
                ? line.cells.get(at).storedAs()
                : StoredAs.TEXT;
    }

    static @Nullable Source source(List<String> cells, int at) {
        return cells instanceof Line line && at >= 0 && at < line.size()
                ? line.cells.get(at).source()
                : null;
    }

    static boolean joinsLeft(List<String> cells, int at) {
        return cells instanceof Line line
                && at < line.size()
                && line.cells.get(at).joinsLeft();
    }

    static boolean joinsBelow(List<String> cells) {
        return cells instanceof Line line && line.cells.stream().anyMatch(Cell::joinsBelow);
    }

    /** The line as a person sees it, with the text of cells that are merged side by side given once. */
    static List<String> asShown(List<String> cells) {
        if (cells instanceof Line line) {
            for (Cell cell : line.cells) {
                if (cell.joinsLeft()) {
                    return IntStream.range(0, line.size())
                            .mapToObj(at -> joinsLeft(line, at) ? "" : line.get(at))
                            .toList();
                }
            }
        }
        return cells;
    }
}
