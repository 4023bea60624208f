package raworkbench.chart;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYSeries;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;

/** A bar or several for each item, stacked or side by side, upright or lying down. A value that is NaN is not drawn. */
public final class Bars<T> implements Drawing {
    private static final double WIDTH = 0.74;
    private static final int LONGEST_LABEL = 30;

    /** Fewer categories than this are given the room of this many, so that one bar does not fill the chart. */
    private static final int FEWEST = 5;

    /** {@code column} is its place among a category's bars, or -1 for a mark across them. */
    private record Series(String name, Hue hue, double[] values, int column) {}

    private final String categoryTitle;
    private final String valueTitle;
    private final List<T> items;
    private final List<String> labels;
    private final List<Series> series = new ArrayList<>();
    private int columns;
    private boolean lying;
    private boolean counts;
    private int fewest = FEWEST;
    private int picked = -1;

    public Bars(String categoryTitle, String valueTitle, List<T> items, Function<T, String> label) {
        this.categoryTitle = categoryTitle;
        this.valueTitle = valueTitle;
        this.items = items;
        labels = items.stream().map(label).toList();
    }

    public static <T> Bars<T> ofDays(YearMonth month, String valueTitle, List<T> days, Function<T, LocalDate> date) {
        return new Bars<>(
                "Day of " + Text.month(month),
                valueTitle,
                days,
                day -> Integer.toString(date.apply(day).getDayOfMonth()));
    }

    /** Lying down, with the first on top: for names too long to stand under a bar. */
    public static <T> Bars<T> ranking(String valueTitle, List<T> items, Function<T, String> label) {
        Bars<T> bars = new Bars<>("", valueTitle, items, label);
        bars.lying = true;
        return bars;
    }

    public List<T> items() {
        return items;
    }

    /** A new bar in each category. */
    public Bars<T> beside(String name, Hue hue, ToDoubleFunction<T> value) {
        series.add(new Series(name, hue, Lines.values(items, value), columns++));
        return this;
    }

    /** On top of the last bar, or below zero under it. */
    public Bars<T> stacked(String name, Hue hue, ToDoubleFunction<T> value) {
        columns = Math.max(1, columns);
        series.add(new Series(name, hue, Lines.values(items, value), columns - 1));
        return this;
    }

    /** A line across each category. */
    public Bars<T> marked(String name, Hue hue, ToDoubleFunction<T> value) {
        series.add(new Series(name, hue, Lines.values(items, value), -1));
        return this;
    }

    /** The values are counts, so the axis has whole numbers only. */
    public Bars<T> ofCounts() {
        counts = true;
        return this;
    }

    /** What is above zero in one colour, and what is below in the other. */
    public Bars<T> signed(String above, Hue aboveHue, String below, Hue belowHue, ToDoubleFunction<T> value) {
        return stacked(above, aboveHue, item -> Math.max(0, value.applyAsDouble(item)))
                .stacked(below, belowHue, item -> Math.min(0, value.applyAsDouble(item)));
    }

    public Bars<T> picking(@Nullable T item) {
        picked = item == null ? -1 : items.indexOf(item);
        return this;
    }

    @Override
    public int categoryAt(double x, double y) {
        double at = lying ? -y : x;
        return at >= 0 && at < labels.size() ? (int) at : -1;
    }

    @Override
    public Figure draw(Palette palette) {
        double spare = Math.max(0, fewest - labels.size()) / 2.0;
        int sign = lying ? -1 : 1;
        List<LabelAxis.Label> ticks = LabelAxis.labels(
                labels.size(), i -> sign * (i + 0.5), i -> Text.shortened(labels.get(i), LONGEST_LABEL));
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
        if (picked >= 0 && labels.size() > 1 && palette.showsSelection()) {
            Color shade = Palette.faded(palette.muted(), 0.14);
            if (lying) {
                panel.shadeAcross(-picked - 1, -picked, shade);
            } else {
                panel.shade(picked, picked + 1, shade, "");
            }
        }
        return new Figure(panel.over(lying ? values : categories), this::readout, new Object());
    }

    /** {@code ends} holds, for each column, how far its bars reach above zero and below. */
    private XYIntervalSeries bars(Series of, double[][] ends) {
        XYIntervalSeries bars = Panel.blocks(of.name());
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

    /** For a low chart, in which a few bars may take all the room. */
    public Bars<T> filling() {
        fewest = 0;
        return this;
    }
}
