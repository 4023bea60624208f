package raworkbench.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYSeries;
import raworkbench.core.Text;

/** A grid of values, {@code values[row][column]} with the first row on top. NaN is left blank, and zero is grey. */
public final class HeatMap implements Drawing {
    private static final int SHADES = 5;

    private final String valueTitle;
    private final String columnTitle;
    private final List<String> columns;
    private final String rowTitle;
    private final List<String> rows;
    private final double[][] values;
    private final List<Outline> outlines = new ArrayList<>();

    private record Outline(String name, Hue hue, BiPredicate<Integer, Integer> cells) {}

    public HeatMap(
            String valueTitle,
            String columnTitle,
            List<String> columns,
            String rowTitle,
            List<String> rows,
            double[][] values) {
        this.valueTitle = valueTitle;
        this.columnTitle = columnTitle;
        this.columns = columns;
        this.rowTitle = rowTitle;
        this.rows = rows;
        this.values = values;
    }

    /** Hours ending 1 to 24 across. */
    public static HeatMap byHour(String valueTitle, String rowTitle, List<String> rows, double[][] values) {
        return new HeatMap(
                valueTitle,
                "Hour ending",
                IntStream.rangeClosed(1, 24).mapToObj(Integer::toString).toList(),
                rowTitle,
                rows,
                values);
    }

    /** Draws a box around each row's runs of the cells that pass, given their row and column. */
    public HeatMap outlining(String name, Hue hue, BiPredicate<Integer, Integer> cells) {
        outlines.add(new Outline(name, hue, cells));
        return this;
    }

    @Override
    public Figure draw(Palette palette) {
        DoubleSummaryStatistics range = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value != 0 && !Double.isNaN(value))
                .summaryStatistics();
        double step = (range.getMax() - range.getMin()) / SHADES;
        Panel panel = new Panel(new LabelAxis(rowTitle, -rows.size(), 0, ticks(rows, -1)), palette);
        panel.nameAlways();
        panel.bars(cells("0", value -> value == 0), palette.grid());
        int decimals = range.getMax() >= 100 ? 0 : range.getMax() >= 10 ? 1 : 2;
        for (int shade = 0; shade < SHADES; shade++) {
            int wanted = shade;
            double from = range.getMin() + shade * step;
            if (range.getCount() > 0 && (step > 0 || shade == SHADES - 1)) {
                String name = Text.number(from, decimals)
                        + (step > 0 ? " to " + Text.number(from + step, decimals) : "")
                        + (shade == SHADES - 1 ? " " + valueTitle : "");
                panel.bars(
                        cells(
                                name,
                                value -> value != 0
                                        && (step > 0
                                                        ? Math.min(SHADES - 1, (int) ((value - range.getMin()) / step))
                                                        : SHADES - 1)
                                                == wanted),
                        Palette.faded(palette.shortfall(), 0.2 + 0.8 * shade / (SHADES - 1)));
            }
        }
        outlines.forEach(outline -> panel.line(boxes(outline), outline.hue().in(palette), Palette.THIN));
        return new Figure(
                panel.over(new LabelAxis(columnTitle, 0, columns.size(), ticks(columns, 1))), this::readout, columns);
    }

    private XYIntervalSeries cells(String name, DoublePredicate wanted) {
        XYIntervalSeries cells = Panel.blocks(name);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                if (!Double.isNaN(values[row][column]) && wanted.test(values[row][column])) {
                    Panel.block(cells, column + 0.03, column + 0.97, -row - 0.96, -row - 0.04);
                }
            }
        }
        return cells;
    }

    private XYSeries boxes(Outline outline) {
        XYSeries line = Panel.points(outline.name());
        for (int row = 0; row < rows.size(); row++) {
            for (int from = 0, to = 0; from < columns.size(); from = ++to) {
                while (to < columns.size() && outline.cells().test(row, to)) {
                    to++;
                }
                double[] x = {from, to, to, from, from, from};
                double[] y = {-row, -row, -row - 1, -row - 1, -row, Double.NaN};
                for (int corner = 0; to > from && corner < x.length; corner++) {
                    line.add(x[corner], y[corner], false);
                }
            }
        }
        return line;
    }

    private static List<LabelAxis.Label> ticks(List<String> labels, int sign) {
        return LabelAxis.labels(labels.size(), i -> sign * (i + 0.5), labels::get);
    }

    private String readout(double x, double y) {
        int row = (int) Math.floor(-y);
        int column = (int) Math.floor(x);
        if (row < 0
                || row >= rows.size()
                || column < 0
                || column >= columns.size()
                || Double.isNaN(values[row][column])) {
            return "";
        }
        return rowTitle + " " + rows.get(row) + "\n" + columnTitle + " " + columns.get(column) + "\n"
                + Text.number(values[row][column], 2) + " " + valueTitle;
    }
}
