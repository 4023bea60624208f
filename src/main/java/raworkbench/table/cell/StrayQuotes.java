package raworkbench.table.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Numbers;

/**
 * Tells a note of several lines from rows that two stray quotes have made into one cell. With the quotes taken as plain
 * characters, such rows have dates and numbers in the same places as the line on which the cell starts.
 */
public final class StrayQuotes {
    private enum Shape {
        DATE,
        NUMBER,
        OTHER
    }

    private StrayQuotes() {}

    /** Whether a quoted cell holds what looks like a whole row of a table this wide. */
    public static boolean hideRows(TextLine line, char delimiter, int width) {
        return line.suspects().entrySet().stream()
                .map(cell -> withoutQuotes(line, cell.getKey(), cell.getValue(), delimiter))
                .anyMatch(lines -> lines.stream().skip(1).anyMatch(later -> areAlike(lines.get(0), later, width)));
    }

    /** The lines that there would be if one cell had no quotes. */
    private static List<List<String>> withoutQuotes(TextLine line, int at, String cell, char delimiter) {
        List<List<String>> lines = new ArrayList<>();
        for (String text : cell.split("\\r\\n?|\\n", -1)) {
            lines.add(new ArrayList<>(List.of(text.split(Pattern.quote(String.valueOf(delimiter)), -1))));
        }
        lines.get(0).addAll(0, line.subList(0, at));
        lines.get(lines.size() - 1).addAll(line.subList(at + 1, line.size()));
        return lines;
    }

    private static boolean areAlike(List<String> first, List<String> later, int width) {
        int values = 0;
        int agreeing = 0;
        for (int at = 0; at < Math.min(width, first.size()); at++) {
            Shape shape = shapeOf(first.get(at));
            if (shape != Shape.OTHER && (at >= later.size() || !later.get(at).isBlank())) {
                values++;
                agreeing += at < later.size() && shapeOf(later.get(at)) == shape ? 1 : 0;
            }
        }
        boolean whole = first.size() >= width && later.size() >= width;
        if (values == 0) {
            // There is only the count of cells to go by. Prose has a space after its commas.
            return whole && width > 1 && later.stream().noneMatch(cell -> cell.startsWith(" "));
        }
        // A row may leave out its last, blank cells.
        return 2 * agreeing > values && (whole || agreeing > 1);
    }

    private static Shape shapeOf(String cell) {
        String text = Cells.trimmed(cell);
        return Numbers.looksLikeOne(text) ? Shape.NUMBER : Dates.looksLikeOne(text) ? Shape.DATE : Shape.OTHER;
    }
}
