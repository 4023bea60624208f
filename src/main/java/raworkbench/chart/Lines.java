package raworkbench.chart;

import static java.util.Comparator.comparingDouble;

import java.awt.Stroke;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYSeries;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;

/** Curves, areas and points over one axis of numbers or time, in one panel or several. */
public final class Lines implements Drawing {
    private record Layer(
            String name, double[] x, double[] y, IntFunction<String> label, BiConsumer<Panel, Palette> draw) {}

    private record Stack(String title, boolean fromZero, List<Layer> layers) {}

    private final Supplier<NumberAxis> axis;
    private final DoubleFunction<String> place;
    private final Object subject;
    private final List<Stack> panels = new ArrayList<>();

    private Lines(Supplier<NumberAxis> axis, DoubleFunction<String> place, Object subject) {
        this.axis = axis;
        this.place = place;
        this.subject = subject;
    }

    public static Lines overNumbers(String title) {
        return new Lines(() -> Panel.numbers(title, false), x -> title + ": " + Text.number(x, 2), new Object());
    }

    /** For shares up to 100, whose axis has no room for a tick beyond. */
    public static Lines overPercent(String title) {
        Lines numbers = overNumbers(title);
        return new Lines(
                () -> {
                    NumberAxis axis = numbers.axis.get();
                    axis.setLowerMargin(0);
                    axis.setUpperMargin(0.02);
                    return axis;
                },
                numbers.place,
                numbers.subject);
    }

    /** The first label stands at 0, the next at 1, and so on. */
    public static Lines overLabels(String title, List<String> labels) {
        List<LabelAxis.Label> ticks = LabelAxis.labels(labels.size(), i -> i, labels::get);
        return new Lines(
                () -> new LabelAxis(title, -0.5, labels.size() - 0.5, ticks),
                x -> labels.get((int) Math.max(0, Math.min(labels.size() - 1, Math.round(x)))),
                labels);
    }

    /** Positions are hours since {@code from}; see {@link #hours}. */
    public static Lines overTime(Instant from, Instant to) {
        double span = hours(from, to);
        List<LabelAxis.Label> ticks = new ArrayList<>();
        if (span > 48) {
            Pacific.dateOf(from)
                    .datesUntil(Pacific.dateOf(to).plusDays(1))
                    .forEach(date -> ticks.add(new LabelAxis.Label(
                            hours(from, Pacific.startOf(date)), Text.dayAndMonth(date), ticks.size())));
        } else {
            Duration step = Duration.ofMinutes(span > 4 ? 60 : span > 1 ? 15 : 5);
            for (Instant time = from; !time.isAfter(to); time = time.plus(step)) {
                ticks.add(new LabelAxis.Label(hours(from, time), Text.clock(time), ticks.size()));
            }
        }
        // A label at the very end would be cut by the chart's edge.
        ticks.removeIf(tick -> tick.at() > span * 0.985);
        LocalDate first = Pacific.dateOf(from);
        String title = "Pacific time, " + (span > 25 ? "from " : "") + Text.date(first);
        return new Lines(
                () -> new LabelAxis(title, 0, span, ticks),
                x -> Pacific.text(from.plusSeconds(Math.round(x * 60) * 60)),
                List.of(from, to));
    }

    public static double hours(Instant origin, Instant time) {
        return (double) Duration.between(origin, time).toSeconds() / TradingDay.SECONDS_PER_HOUR;
    }

    /** Starts a panel below the others. What follows is drawn in it. */
    public Lines panel(String title, boolean fromZero) {
        panels.add(new Stack(title, fromZero, new ArrayList<>()));
        return this;
    }

    public Lines line(String name, Hue hue, double[] x, double[] y) {
        return curve(name, hue, Palette.LINE, x, y);
    }

    public Lines thin(String name, Hue hue, double[] x, double[] y) {
        return curve(name, hue, Palette.THIN, x, y);
    }

    public Lines dashed(String name, Hue hue, double[] x, double[] y) {
        return curve(name, hue, Palette.DASHED, x, y);
    }

    /** A dashed line at one height, from 0 to {@code toX}. */
    public Lines level(String name, Hue hue, double toX, double y) {
        return dashed(name, hue, new double[] {0, toX}, new double[] {y, y});
    }

    /** A line through values in rank order, on an axis of percent. */
    public Lines ranked(String name, Hue hue, double[] y) {
        return line(
                name,
                hue,
                IntStream.rangeClosed(1, y.length)
                        .mapToDouble(rank -> 100.0 * rank / y.length)
                        .toArray(),
                y);
    }

    /** Each value holds from its x for {@code width}. */
    public Lines steps(String name, Hue hue, double[] x, double width, double[] y) {
        return curve(
                name,
                hue,
                Palette.THIN,
                Arrays.stream(x).flatMap(at -> DoubleStream.of(at, at + width)).toArray(),
                Arrays.stream(y).flatMap(value -> DoubleStream.of(value, value)).toArray());
    }

    private Lines curve(String name, Hue hue, Stroke stroke, double[] x, double[] y) {
        return add(name, x, y, i -> "", (panel, palette) -> panel.line(series(name, x, y), hue.in(palette), stroke));
    }

    /** Points, each of which names itself under the pointer. */
    public Lines dots(String name, Hue hue, double[] x, double[] y, IntFunction<String> label) {
        return add(name, x, y, label, (panel, palette) -> panel.dots(series(name, x, y), hue.in(palette)));
    }

    /** Blocks from each x for {@code width}, between two levels. */
    public Lines blocks(String name, Hue hue, double[] x, double width, double[] from, double[] to) {
        double[] heights =
                IntStream.range(0, x.length).mapToDouble(i -> to[i] - from[i]).toArray();
        return add(name, Arrays.stream(x).map(at -> at + width / 2).toArray(), heights, i -> "", (panel, palette) -> {
            XYIntervalSeries blocks = Panel.blocks(name);
            IntStream.range(0, x.length)
                    .filter(i -> Math.abs(heights[i]) > 0)
                    .forEach(i -> Panel.block(
                            blocks, x[i], x[i] + width, Math.min(from[i], to[i]), Math.max(from[i], to[i])));
            panel.bars(blocks, hue.in(palette), true);
        });
    }

    public Lines shade(String name, Hue hue, double from, double to) {
        return add(
                name,
                new double[0],
                new double[0],
                i -> "",
                (panel, palette) -> panel.shade(from, to, Palette.faded(hue.in(palette), 0.2), name));
    }

    private Lines add(String name, double[] x, double[] y, IntFunction<String> label, BiConsumer<Panel, Palette> draw) {
        panels.get(panels.size() - 1).layers().add(new Layer(name, x, y, label, draw));
        return this;
    }

    private static XYSeries series(String name, double[] x, double[] y) {
        XYSeries series = Panel.points(name);
        IntStream.range(0, x.length).forEach(i -> series.add(x[i], y[i], false));
        return series;
    }

    @Override
    public Figure draw(Palette palette) {
        List<Panel> drawn = panels.stream()
                .map(stack -> {
                    Panel panel = new Panel(stack.title(), stack.fromZero(), palette);
                    stack.layers().forEach(layer -> layer.draw().accept(panel, palette));
                    return panel;
                })
                .toList();
        return new Figure(
                Panel.stack(
                        axis.get(),
                        palette,
                        drawn,
                        drawn.stream().mapToInt(panel -> 1).toArray()),
                this::readout,
                subject);
    }

    private String readout(double x, double y) {
        List<String> values = new ArrayList<>();
        String nearestDot = "";
        double nearest = Double.MAX_VALUE;
        for (Layer layer : panels.stream()
                .flatMap(stack -> stack.layers().stream())
                .filter(each -> each.x().length > 0)
                .toList()) {
            if (layer.label().apply(0).isEmpty()) {
                int at = IntStream.range(0, layer.x().length)
                        .boxed()
                        .min(comparingDouble(i -> Math.abs(layer.x()[i] - x)))
                        .orElseThrow();
                if (!Double.isNaN(layer.y()[at]) && layer.x().length > 2) {
                    values.add(layer.name() + ": " + Text.number(layer.y()[at], 2));
                }
                continue;
            }
            for (int i = 0; i < layer.x().length; i++) {
                double distance = Math.hypot(layer.x()[i] - x, Double.isNaN(y) ? 0 : layer.y()[i] - y);
                nearestDot = distance < nearest ? layer.label().apply(i) : nearestDot;
                nearest = Math.min(nearest, distance);
            }
        }
        return nearestDot.isEmpty() ? (place.apply(x) + "\n" + String.join("\n", values)).strip() : nearestDot;
    }

    public static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
