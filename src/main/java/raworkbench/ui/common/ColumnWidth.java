package raworkbench.ui.common;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.text.Font;

/** The least width that a table's column can do with, and the width at which its texts are whole. */
record ColumnWidth(double least, double wanted) {
    private static final int TEXTS_MEASURED = 40;
    private static final double PADDING = 15;
    private static final double BOLD = 1.06;
    private static final double STRESSED = 1.16;
    private static final double WIDEST_UNBROKEN = 210;
    private static final Font FONT = Fonts.regular(12.5);
    private static final Font HEADER_FONT = Fonts.bold(11.5);

    static ColumnWidth of(String heading, Stream<String> cells, Set<String> stressed) {
        List<String> texts =
                cells.distinct().sorted(comparingInt(String::length)).toList();
        double widest = texts.stream()
                .skip(Math.max(0, texts.size() - TEXTS_MEASURED))
                .mapToDouble(text -> Fonts.width(text, FONT) * (stressed.contains(text) ? STRESSED : 1))
                .max()
                .orElse(0);
        // One very long text does not set the width of a column of short ones.
        double usual = texts.isEmpty() ? 0 : Fonts.width(texts.get((texts.size() - 1) * 9 / 10), FONT);
        boolean isLong = widest > WIDEST_UNBROKEN;
        double least =
                Math.ceil(Math.max(inTwoLines(heading) + 1, isLong ? WIDEST_UNBROKEN * 0.6 : widest * BOLD) + PADDING);
        return new ColumnWidth(
                least, Math.max(least, Math.ceil(isLong && widest > 3 * usual ? usual : widest) + PADDING));
    }

    /** Shares the width among the columns. Each gets its least width, those that want little more get it first, and the rest is spread evenly. */
    static double[] share(List<ColumnWidth> columns, double room) {
        double[] widths = columns.stream().mapToDouble(ColumnWidth::least).toArray();
        double spare = Math.max(0, room - Arrays.stream(widths).sum());
        List<Integer> modestFirst = IntStream.range(0, widths.length)
                .boxed()
                .sorted(comparingDouble(i -> columns.get(i).wanted - widths[i]))
                .toList();
        int waiting = widths.length;
        for (int i : modestFirst) {
            double extra = Math.min(columns.get(i).wanted - widths[i], spare / waiting--);
            widths[i] += extra;
            spare -= extra;
        }
        double over = spare / widths.length;
        return Arrays.stream(widths).map(width -> Math.floor(width + over)).toArray();
    }

    /** The least width at which a heading takes no more than two lines. */
    private static double inTwoLines(String heading) {
        return IntStream.range(0, heading.length())
                .filter(at -> heading.charAt(at) == (heading.contains("\n") ? '\n' : ' '))
                .mapToDouble(at -> Math.max(
                        Fonts.width(heading.substring(0, at), HEADER_FONT),
                        Fonts.width(heading.substring(at + 1), HEADER_FONT)))
                .min()
                .orElse(Fonts.width(heading, HEADER_FONT));
    }
}
