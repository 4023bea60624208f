package raworkbench.chart;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYSeries;
import raworkbench.core.Text;

/** Bars by category, stacked or side by side, upright or lying down. A value that is NaN is not drawn. */
public final class Bars implements Drawing {
    private static final double WIDTH = 0.74;
    private static final int LONGEST_LABEL = 30;

    /** Fewer categories than this are given the room of this many, so that one bar does not fill the chart. */
    private static final int FEWEST = 5;

    /** {@code column} is its place among a category's bars, or -1 for a mark across them. */
    private record Series(String name, Hue hue, double[] values, int column) {}

    private final String categoryTitle;
    private final String valueTitle;
    private final List<String> labels;
    private final List<Series> series = new ArrayList<>();
    private int columns;
    private boolean lying;
    private boolean counts;
    private int picked = -1;

    public Bars(String categoryTitle, String valueTitle, List<String> labels) {
        this.categoryTitle = categoryTitle;
        this.valueTitle = valueTitle;
        this.labels = labels;
    }

    /** Lying down, with the first on top: for names too long to stand under a bar. */
    public static Bars ranking(String valueTitle, List<String> labels) {
        Bars bars = new Bars("", valueTitle, labels);
        bars.lying = true;
        return bars;
    }

    public static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** A new bar in each category. */
    public Bars beside(String name, Hue hue, double[] values) {
        series.add(new Series(name, hue, values, columns++));
        return this;
    }

    /** On top of the last bar, or below zero under it. */
    public Bars stacked(String name, Hue hue, double[] values) {
        columns = Math.max(1, columns);
        series.add(new Series(name, hue, values, columns - 1));
        return this;
    }

    /** A line across each category. */
    public Bars marked(String name, Hue hue, double[] values) {
        series.add(new Series(name, hue, values, -1));
        return this;
    }

    /** The values are counts, so the axis has whole numbers only. */
    public Bars ofCounts() {
        counts = true;
        return this;
    }

    public Bars picking(int category) {
        picked = category;
        return this;
    }

    @Override
    public int categoryAt(double x, double y) {
        double at = lying ? -y : x;
        return at >= 0 && at < labels.size() ? (int) at : -1;
    }

    @Override
    public Figure draw(Palette palette) {
        double spare = Math.max(0, FEWEST - labels.size()) / 2.0;
        int sign = lying ? -1 : 1;
        List<LabelAxis.Label> ticks = IntStream.range(0, labels.size())
                .mapToObj(i -> new LabelAxis.Label(sign * (i + 0.5), Text.shortened(labels.get(i), LONGEST_LABEL), i))
                .toList();
        LabelAxis categories = lying
                ? new LabelAxis("", -labels.size() - spare, spare, ticks)
                : new LabelAxis(categoryTitle, -spare, labels.size() + spare, ticks);
        NumberAxis values = Panel.numbers(valueTitle, true);
        if (counts) {
            values.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        }
        Panel panel = new Panel(lying ? categories : values, palette);
        double[][] ends = new double[2 * columns][labels.size()];
        for (Series each : series) {
            if (each.column() < 0) {
                panel.line(marks(each), each.hue().in(palette), Palette.LINE);
            } else {
                panel.bars(bars(each, ends), each.hue().in(palette));
            }
        }
        if (picked >= 0 && labels.size() > 1) {
            Color shade = Palette.faded(palette.muted(), 0.14);
            if (lying) {
                panel.shadeAcross(-picked - 1, -picked, shade);
            } else {
                panel.shade(picked, picked + 1, shade, "");
            }
        }
        return new Figure(
                Panel.stack(lying ? values : categories, palette, List.of(panel), 1), this::readout, new Object());
    }

    /** {@code ends} holds, for each column, how far its bars reach above zero and below. */
    private XYIntervalSeries bars(Series of, double[][] ends) {
        XYIntervalSeries bars = new XYIntervalSeries(of.name(), false, true);
        double width = WIDTH / columns;
        for (int i = 0; i < labels.size(); i++) {
            double value = of.values()[i];
            if (value != 0 && !Double.isNaN(value)) {
                double[] reach = ends[2 * of.column() + (value < 0 ? 1 : 0)];
                double low = Math.min(reach[i], reach[i] + value);
                double start = i + (1 - WIDTH) / 2 + of.column() * width;
                reach[i] += value;
                if (lying) {
                    Panel.block(bars, low, low + Math.abs(value), -start - width, -start);
                } else {
                    Panel.block(bars, start, start + width, low, low + Math.abs(value));
                }
            }
        }
        return bars;
    }

    private XYSeries marks(Series of) {
        XYSeries line = Panel.points(of.name());
        for (int i = 0; i < labels.size(); i++) {
            if (!Double.isNaN(of.values()[i])) {
                for (double at : new double[] {i + 0.06, i + 0.94}) {
                    line.add(lying ? of.values()[i] : at, lying ? -at : of.values()[i], false);
                }
                line.add(lying ? of.values()[i] : i + 1, Double.NaN, false);
            }
        }
        return line;
    }

    private String readout(double x, double y) {
        int at = categoryAt(x, y);
        return at < 0
                ? ""
                : labels.get(at) + " (" + valueTitle + ")"
                        + series.stream()
                                .filter(each -> !Double.isNaN(each.values()[at]))
                                .map(each -> "\n" + each.name() + ": " + Text.number(each.values()[at], 2))
                                .collect(joining());
    }
}
