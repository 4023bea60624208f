package raworkbench.app.charges;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Money;
import raworkbench.core.Pacific;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.EnergyPricing;
import raworkbench.energy.EnergyRule;
import raworkbench.energy.IntervalEnergy;
import raworkbench.energy.PricedEnergy;
import raworkbench.energy.Ramping;

/** Draws dispatch, forecast and meter around an hour's boundary, with each kind of energy shaded and priced. */
final class HourBoundary {
    private static final int SLICES = 240;
    private static final int LEAST_MINUTES = 30;
    private static final double NO_MWH = 1e-9;

    record Panel(String title, EnergyPricing pricing) {}

    /** A thin slice of time, {@code x} hours from the chart's start. A line has a gap where its value is NaN. */
    private record Slice(double x, IntervalEnergy energy, double mw) {
        /** Optimal energy starts at the day-ahead schedule. Ramping energy is left unshaded. */
        double base() {
            return Math.abs(energy.split().optimal()) < NO_MWH
                    ? edge()
                    : energy.interval().daMw();
        }

        /** Optimal energy ends at this output, and residual energy begins. */
        double edge() {
            return energy.residualMwh() == 0 ? mw : Math.max(energy.lowMw(), Math.min(energy.highMw(), mw));
        }

        double forecastEdge() {
            return energy.split().above() == 0 ? mw : Math.min(mw, Math.max(energy.highMw(), forecast()));
        }

        double forecast() {
            return requireNonNullElse(energy.interval().limitMw(), Double.NaN);
        }

        double meter() {
            return requireNonNullElse(energy.interval().meteredMwh(), Double.NaN)
                    / energy.output().hours();
        }
    }

    private HourBoundary() {}

    /** Draws the boundary nearest the period's interval of most interest. */
    static Picture picture(
            EnergyPeriod period,
            List<IntervalEnergy> all,
            ToDoubleFunction<PricedEnergy> interest,
            List<Panel> panels) {
        return new Picture(
                "Across the hour",
                () -> draw(period.intervals().max(comparingDouble(interest)).orElseThrow(), all, panels));
    }

    private static Drawing draw(PricedEnergy picked, List<IntervalEnergy> all, List<Panel> panels) {
        Ramping output = picked.energy().output();
        Instant start = picked.energy().start();
        // An hour-long interval touches two boundaries, so its reference decides which is drawn.
        boolean rampsIn = picked.energy().reference().start().isAfter(start);
        Instant hour = start.plusSeconds(output.hours() < 1 ? LEAST_MINUTES * 60 : rampsIn ? 3600 : 0)
                .truncatedTo(ChronoUnit.HOURS);
        Duration half = Duration.ofMinutes(Math.max(LEAST_MINUTES, Math.round(output.hours() * 60)));
        Instant from = hour.minus(half);
        Instant to = hour.plus(half);
        List<IntervalEnergy> near = all.stream()
                .filter(each -> each.end().isAfter(from) && each.start().isBefore(to))
                .toList();
        if (near.stream().anyMatch(each -> each.interval().given() != null)) {
            return given(picked, panels);
        }
        double width = 2 * Lines.hours(from, hour) / SLICES;
        List<Slice> slices = new ArrayList<>();
        for (int i = 0; i < SLICES; i++) {
            for (IntervalEnergy each : near) {
                double into = (i + 0.5) * width - Lines.hours(from, each.start());
                if (into >= 0 && into < each.output().hours()) {
                    slices.add(new Slice(i * width, each, each.output().mwAt(into)));
                }
            }
        }
        double[] x = Lines.values(slices, Slice::x);
        double[] base = Lines.values(slices, Slice::base);
        double[] edge = Lines.values(slices, Slice::edge);
        double[] forecastEdge = Lines.values(slices, Slice::forecastEdge);
        double[] dispatch = Lines.values(slices, Slice::mw);
        boolean derated = near.stream().anyMatch(each -> each.interval().deratedMw() != null);
        Lines lines = Lines.overTime(from, to);
        for (Panel panel : panels) {
            List<PricedEnergy> priced = near.stream()
                    .map(each -> new PricedEnergy(each, panel.pricing, picked.filedDefaultBid()))
                    .toList();
            String optimal = "Optimal: "
                    + dollars(
                            priced,
                            each -> each.energy().split().optimal()
                                    * each.energy().lmp());
            boolean rerated = near.stream().anyMatch(each -> each.split().derate() != 0);
            String within = panel.title
                    + (rerated ? ", derate or within forecast: " : ", within forecast: ")
                    + dollars(priced, each -> each.withinRevenue() + each.derateRevenue());
            String above = panel.title + ", above: " + dollars(priced, PricedEnergy::aboveRevenue);
            Hue aboveHue = panel.pricing.rule() == EnergyRule.BEFORE ? Hue.GOLD : Hue.BLUE;
            lines.panel(panel.title + ", MW", true)
                    .blocks(optimal, Hue.GREY, x, width, base, edge)
                    .blocks(within, Hue.GREEN, x, width, edge, forecastEdge)
                    .blocks(above, aboveHue, x, width, forecastEdge, dispatch)
                    .line("Dispatch", Hue.INK, x, dispatch)
                    .dashed(
                            derated ? "Derated capacity" : "Forecast",
                            Hue.ORANGE,
                            x,
                            Lines.values(slices, Slice::forecast))
                    .thin("Meter", Hue.PURPLE, x, Lines.values(slices, Slice::meter));
        }
        return lines;
    }

    /** A split that was given has no shape to draw, so its revenue is drawn as bars. */
    private static Drawing given(PricedEnergy picked, List<Panel> panels) {
        Bars<Panel> bars =
                Bars.ranking("Revenue from " + Pacific.text(picked.energy().start()) + ", $", panels, Panel::title);
        return picked.energy().split().derate() != 0
                ? bars.stacked(
                        "Derate energy",
                        Hue.GREEN,
                        panel -> picked.at(panel.pricing).derateRevenue())
                : bars.stacked(
                                "Within the forecast",
                                Hue.GREEN,
                                panel -> picked.at(panel.pricing).withinRevenue())
                        .stacked(
                                "Above it",
                                Hue.BLUE,
                                panel -> picked.at(panel.pricing).aboveRevenue());
    }

    private static String dollars(List<PricedEnergy> intervals, ToDoubleFunction<PricedEnergy> revenue) {
        Money total = Money.of(intervals.stream().mapToDouble(revenue).sum());
        return (total.cents() < 0 ? "charged " : "paid ") + total.abs();
    }
}
