package raworkbench.chart;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.data.xy.XYSeries;
import raworkbench.core.Text;
import raworkbench.core.load.LoadSeries;
import raworkbench.flex.Ramp;

/** Load curves on an axis of elapsed hours. */
final class LoadLines {
    private static final int LONGEST_STEP_SECONDS = 3600;

    private LoadLines() {}

    /** One part of the series, with {@code origin} at {@code x}. The line breaks at the gaps. */
    static XYSeries of(String name, LoadSeries series, double[] mw, Instant origin, double x) {
        XYSeries line = Panel.points(name);
        long step = IntStream.range(1, Math.max(1, series.size()))
                .mapToLong(i -> series.seconds()[i] - series.seconds()[i - 1])
                .min()
                .orElse(0);
        for (int i = 0; i < series.size(); i++) {
            double at = x + Lines.hours(origin, series.time(i));
            if (i > 0 && series.seconds()[i] - series.seconds()[i - 1] > Math.min(LONGEST_STEP_SECONDS, 6 * step)) {
                line.add(at, Double.NaN, false);
            }
            line.add(at, mw[i], false);
        }
        return line;
    }

    /** Draws a ramp as a chord of the net-load curve, over its three shaded hours. */
    static void ramp(Panel panel, Ramp ramp, Instant origin, double x, double end, Palette palette) {
        double from = x + Lines.hours(origin, ramp.start().time());
        double to = x + Lines.hours(origin, ramp.end().time());
        panel.shade(from, Math.min(to, end), Palette.faded(palette.shortfall(), 0.12), "");
        if (to <= end) {
            XYSeries chord = Panel.points("Three-hour ramp");
            chord.add(from, ramp.start().netLoad());
            chord.add(to, ramp.end().netLoad());
            panel.line(chord, palette.shortfall(), Palette.LINE);
        }
    }

    /** The values nearest to a time, in words, or empty if none is within the hour. */
    static String readout(LoadSeries series, Instant time) {
        int at = Math.min(series.indexFrom(time.minusSeconds(150)), series.size() - 1);
        if (at < 0 || Math.abs(Lines.hours(time, series.time(at))) > 1) {
            return "";
        }
        List<String> names = List.of("Net load", "Load", "Wind", "Solar");
        double[] values = {series.netLoad()[at], series.load()[at], series.wind()[at], series.solar()[at]};
        return Text.clock(series.time(at))
                + IntStream.range(0, values.length)
                        .filter(i -> !Double.isNaN(values[i]))
                        .mapToObj(i -> "\n" + names.get(i) + " " + Text.number(values[i], 0) + " MW")
                        .collect(joining());
    }
}
