package raworkbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Columns of a table that fit across a Word page together. Left to itself, Word breaks numbers or runs off the paper.
 *
 * @param widths in twentieths of a point
 * @param points the size of the type
 */
record WordColumns(List<Part.GridColumn> columns, List<Integer> widths, double points) {
    static final int PADDING = 80;

    private static final double USUAL_POINTS = 8.5;
    private static final double SMALL_POINTS = 7.5;
    /** A text of up to this many ems stays on one line. */
    private static final double SHORT_EMS = 9.5;
    /** A longer word, such as a checksum, is broken. */
    private static final double LONGEST_WORD_EMS = 17;

    private static final double BOLD = 1.09;

    /** A table that is too wide even in small type is cut into several, and each repeats the columns that name the row. */
    static List<WordColumns> of(List<Part.GridColumn> columns, int room) {
        if (least(columns, USUAL_POINTS) <= room) {
            return List.of(shared(columns, USUAL_POINTS, room));
        }
        int naming = 1;
        while (naming < columns.size()
                && !columns.get(naming).numeric()
                && least(columns.subList(0, naming + 1), SMALL_POINTS) < room / 3.0) {
            naming++;
        }
        List<Part.GridColumn> names = columns.subList(0, naming);
        List<Part.GridColumn> rest = columns.subList(naming, columns.size());
        double spare = room - least(names, SMALL_POINTS);
        double even = least(rest, SMALL_POINTS) / Math.ceil(least(rest, SMALL_POINTS) / spare);
        List<WordColumns> bands = new ArrayList<>();
        List<Part.GridColumn> band = new ArrayList<>(names);
        double used = 0;
        for (Part.GridColumn column : rest) {
            double needs = least(List.of(column), SMALL_POINTS);
            if (used > 0 && (used >= even || used + needs > spare)) {
                bands.add(shared(band, SMALL_POINTS, room));
                band = new ArrayList<>(names);
                used = 0;
            }
            band.add(column);
            used += needs;
        }
        bands.add(shared(band, SMALL_POINTS, room));
        return bands;
    }

    /** Each column has what it needs. Those that would wrap share the rest, and then all do. */
    private static WordColumns shared(List<Part.GridColumn> columns, double points, int room) {
        double[] least = columns.stream()
                .mapToDouble(column -> least(List.of(column), points))
                .toArray();
        double[] wanted = IntStream.range(0, least.length)
                .mapToDouble(i -> Math.max(0, Math.min(room / 2.0, unwrapped(columns.get(i), points)) - least[i]))
                .toArray();
        double spare = room - Arrays.stream(least).sum();
        double allWanted = Arrays.stream(wanted).sum();
        double granted = allWanted <= spare ? 1 : spare / allWanted;
        double extra = (spare - granted * allWanted) / least.length;
        return new WordColumns(
                columns,
                IntStream.range(0, least.length)
                        .mapToObj(i -> (int) (least[i] + granted * wanted[i] + extra))
                        .toList(),
                points);
    }

    private static double least(List<Part.GridColumn> columns, double points) {
        return columns.stream()
                .mapToDouble(column -> width(
                        column.cells().stream()
                                .mapToDouble(cell ->
                                        column.numeric() ? Math.min(LONGEST_WORD_EMS, ems(cell)) : leastForText(cell))
                                .reduce(BOLD * longestWord(column.label()), Math::max),
                        points))
                .sum();
    }

    private static double unwrapped(Part.GridColumn column, double points) {
        return width(
                column.cells().stream()
                        .mapToDouble(WordColumns::ems)
                        .reduce(Math.min(SHORT_EMS, BOLD * ems(column.label())), Math::max),
                points);
    }

    /** A sentence needs more than its longest word, or it runs down the page. */
    private static double leastForText(String text) {
        double whole = ems(text);
        return Math.max(longestWord(text), Math.min(whole, Math.min(LONGEST_WORD_EMS, Math.max(SHORT_EMS, whole / 3))));
    }

    private static double longestWord(String text) {
        return Math.min(
                LONGEST_WORD_EMS,
                Arrays.stream(text.split("\\s", -1))
                        .mapToDouble(WordColumns::ems)
                        .reduce(0, Math::max));
    }

    /** The width of a cell that holds so many ems. */
    static double width(double ems, double points) {
        return (ems + 0.2) * points * 20 + 2 * PADDING;
    }

    /** A text's width in Arial, erring on the wide side. */
    static double ems(String text) {
        return text.codePoints()
                .mapToDouble(code -> " .,:;/()-fijlrtI".indexOf(code) >= 0
                        ? 0.31
                        : "mwMW%@".indexOf(code) >= 0 || code > 0x2300
                                ? 0.92
                                : Character.isUpperCase(code) ? 0.72 : 0.56)
                .sum();
    }
}
