package raworkbench.app.charges;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Money;
import raworkbench.core.Pacific;
import raworkbench.energy.Energy;
import raworkbench.energy.PricedEnergy;
import raworkbench.energy.Ramping;
import raworkbench.energy.Terms;

/** Dispatch, forecast and meter around an hour's boundary, with each kind of energy shaded and priced, under two rules. */
final class HourBoundary {
    private static final int SLICES = 240;
    private static final int LEAST_MINUTES = 30;

    /** A thin slice of time, in hours from the chart's start. */
    private record Slice(double x, Energy energy, double mw) {
        double dayAhead() {
            return energy.interval().daMw();
        }

        /** Where optimal energy ends and residual energy begins. */
        double edge() {
            return energy.residualMwh() == 0 ? mw : Math.max(energy.lowMw(), Math.min(energy.highMw(), mw));
        }

        double forecastEdge() {
            return energy.split().above() == 0
                    ? mw
                    : Math.min(mw, Math.max(energy.highMw(), energy.interval().forecastMw()));
        }
    }

    private HourBoundary() {}

    static Drawing of(PricedEnergy picked, List<Energy> all, Map<String, UnaryOperator<Terms>> panels) {
        Ramping output = picked.energy().output();
        Instant start = picked.energy().interval().start();
        // An interval as long as an hour is at both its boundaries.
        boolean rampsIn = picked.energy().reference().start().isAfter(start);
        Instant hour = start.plusSeconds(output.hours() < 1 ? LEAST_MINUTES * 60 : rampsIn ? 3600 : 0)
                .truncatedTo(ChronoUnit.HOURS);
        Duration half = Duration.ofMinutes(Math.max(LEAST_MINUTES, Math.round(output.hours() * 60)));
        Instant from = hour.minus(half);
        List<Energy> near = all.stream()
                .filter(each ->
                        each.end().isAfter(from) && each.interval().start().isBefore(hour.plus(half)))
                .toList();
        if (near.stream().anyMatch(each -> each.interval().given() != null)) {
            return given(picked, panels);
        }
        double width = 2 * Lines.hours(from, hour) / SLICES;
        List<Slice> slices = IntStream.range(0, SLICES)
                .boxed()
                .flatMap(i -> near.stream().flatMap(each -> {
                    double into = (i + 0.5) * width
                            - Lines.hours(from, each.interval().start());
                    return into < 0 || into >= each.output().hours()
                            ? Stream.empty()
                            : Stream.of(new Slice(i * width, each, each.output().mwAt(into)));
                }))
                .toList();
        double[] x = Bars.values(slices, Slice::x);
        Function<ToDoubleFunction<Slice>, double[]> mw = value -> Bars.values(slices, value);
        Lines lines = Lines.overTime(from, hour.plus(half));
        new TreeMap<>(panels).descendingMap().forEach((title, change) -> {
            List<PricedEnergy> priced = near.stream()
                    .map(each -> new PricedEnergy(each, change.apply(picked.terms()), picked.filedDefaultBid()))
                    .toList();
            lines.panel(title + ", MW", true)
                    .blocks(
                            "Optimal: "
                                    + dollars(
                                            priced,
                                            each -> each.energy().split().optimal()
                                                    * each.energy().lmp()),
                            Hue.GREY,
                            x,
                            width,
                            mw.apply(Slice::dayAhead),
                            mw.apply(Slice::edge))
                    .blocks(
                            title + ", within forecast: "
                                    + dollars(
                                            priced,
                                            each -> each.energy().split().within() * each.withinPrice()),
                            Hue.GREEN,
                            x,
                            width,
                            mw.apply(Slice::edge),
                            mw.apply(Slice::forecastEdge))
                    .blocks(
                            title + ", above: "
                                    + dollars(
                                            priced,
                                            each -> each.energy().split().above() * each.abovePrice()),
                            priced.get(0).terms().rule() == Terms.Rule.BEFORE ? Hue.GOLD : Hue.BLUE,
                            x,
                            width,
                            mw.apply(Slice::forecastEdge),
                            mw.apply(Slice::mw))
                    .line("Dispatch", Hue.INK, x, mw.apply(Slice::mw))
                    .dashed(
                            "Forecast",
                            Hue.ORANGE,
                            x,
                            mw.apply(slice -> slice.energy().interval().forecastMw()))
                    .thin(
                            "Meter",
                            Hue.PURPLE,
                            x,
                            mw.apply(slice -> slice.energy().interval().meteredMwh()
                                    / slice.energy().output().hours()));
        });
        return lines;
    }

    /** A split that was given has no shape to draw. */
    private static Drawing given(PricedEnergy picked, Map<String, UnaryOperator<Terms>> panels) {
        List<String> titles = List.copyOf(new TreeMap<>(panels).descendingKeySet());
        List<PricedEnergy> priced = titles.stream()
                .map(title -> new PricedEnergy(
                        picked.energy(),
                        requireNonNull(panels.get(title)).apply(picked.terms()),
                        picked.filedDefaultBid()))
                .toList();
        return Bars.ranking(
                        "Revenue from "
                                + Pacific.text(picked.energy().interval().start()) + ", $",
                        titles)
                .stacked(
                        "Within the forecast",
                        Hue.GREEN,
                        Bars.values(priced, each -> each.energy().split().within() * each.withinPrice()))
                .stacked(
                        "Above it",
                        Hue.BLUE,
                        Bars.values(priced, each -> each.energy().split().above() * each.abovePrice()));
    }

    private static String dollars(List<PricedEnergy> intervals, ToDoubleFunction<PricedEnergy> revenue) {
        Money total = Money.of(intervals.stream().mapToDouble(revenue).sum());
        return (total.cents() < 0 ? "charged " : "paid ") + total.abs();
    }
}
