package raworkbench.flex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import raworkbench.core.load.LoadSeries;

/** A screen for faults in telemetry. It is this program's own, and no rule of CAISO's. */
final class SuspectJumps {
    private static final long FIVE_MINUTES = 300;

    /** Net load cannot keep up its fastest pace, so an hour is allowed 6.4 times the change of five minutes, not 12. */
    private static final double GROWTH_WITH_STEP = 0.75;

    private SuspectJumps() {}

    /**
     * The suspect changes, in time order.
     *
     * @param span the indexes of a ramp's points
     * @param threshold the MW by which net load may change in five minutes
     */
    static List<Ramp.Jump> in(LoadSeries series, int[] span, double threshold) {
        List<Ramp.Jump> jumps = tooFast(series, span, threshold);
        for (int at = 0; at < span.length; at++) {
            int point = span[at];
            if (isDropout(series, point, threshold)
                    && (at == 0 || !isDropout(series, span[at - 1], threshold))
                    && jumps.stream()
                            .noneMatch(jump -> jump.from().equals(series.time(point))
                                    || jump.to().equals(series.time(point)))) {
                jumps.add(jump(series, span[Math.max(at - 1, 0)], span[Math.max(at, 1)], threshold));
            }
        }
        jumps.sort(Comparator.comparing(Ramp.Jump::from));
        return List.copyOf(jumps);
    }

    /** Compares each point with the first that is at least five minutes on. */
    private static List<Ramp.Jump> tooFast(LoadSeries series, int[] span, double threshold) {
        List<Ramp.Jump> jumps = new ArrayList<>();
        for (int from = 0; from < span.length - 1; ) {
            int to = from + 1;
            while (to < span.length - 1 && series.seconds()[span[to]] - series.seconds()[span[from]] < FIVE_MINUTES) {
                to++;
            }
            double steps = (series.seconds()[span[to]] - series.seconds()[span[from]]) / (double) FIVE_MINUTES;
            double allowed = steps > 1 ? threshold * Math.pow(steps, GROWTH_WITH_STEP) : threshold;
            boolean suspect = Math.abs(series.netLoad()[span[to]] - series.netLoad()[span[from]]) > allowed;
            if (suspect) {
                jumps.add(jump(series, span[from], span[to], threshold));
            }
            from = suspect ? to : from + 1;
        }
        return jumps;
    }

    private static Ramp.Jump jump(LoadSeries series, int from, int to, double threshold) {
        return new Ramp.Jump(
                series.time(from),
                series.time(to),
                series.netLoad()[to] - series.netLoad()[from],
                isDropout(series, from, threshold) || isDropout(series, to, threshold));
    }

    /** Wind and solar do reach zero, so theirs is suspect only between two large readings. */
    private static boolean isDropout(LoadSeries series, int at, double threshold) {
        return series.netLoad()[at] == 0
                || series.load()[at] == 0
                || isLoneZero(series.wind(), at, threshold)
                || isLoneZero(series.solar(), at, threshold);
    }

    private static boolean isLoneZero(double[] mw, int at, double large) {
        return mw[at] == 0 && at > 0 && at < mw.length - 1 && mw[at - 1] > large && mw[at + 1] > large;
    }
}
