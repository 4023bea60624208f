package raworkbench.flex;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.load.LoadSeries;

/**
 * A rise in net load over three elapsed hours.
 *
 * @param jumps the suspect jumps that lie within it
 */
public record Ramp(Point start, Point end, List<Jump> jumps) {
    public static final Duration LENGTH = Duration.ofHours(3);

    /** MW at a moment. A part that is not known is null. */
    public record Point(
            Instant time,
            double netLoad,
            @Nullable Double load,
            @Nullable Double wind,
            @Nullable Double solar) {
        static Point of(LoadSeries series, int i) {
            Function<double[], @Nullable Double> at = mw -> Double.isNaN(mw[i]) ? null : mw[i];
            return new Point(
                    series.time(i),
                    series.netLoad()[i],
                    at.apply(series.load()),
                    at.apply(series.wind()),
                    at.apply(series.solar()));
        }
    }

    /**
     * A change in net load that is probably a fault in the data.
     *
     * @param dropout whether one of its ends is a reading of zero, which is how a missing one is often written
     */
    public record Jump(Instant from, Instant to, double mw, boolean dropout) {
        public String describe() {
            return Text.signed(mw, 0) + " MW from " + Text.clock(from) + " to " + Text.clock(to)
                    + (dropout ? ", with a reading of 0" : "");
        }
    }

    public double mw() {
        return end.netLoad() - start.netLoad();
    }

    /** Returns null unless the part is known at both ends. */
    public @Nullable Double change(Function<Point, @Nullable Double> part) {
        Double from = part.apply(start);
        Double to = part.apply(end);
        return from == null || to == null ? null : to - from;
    }

    /** A ramp belongs to the day and month in which it starts. */
    public LocalDate date() {
        return Pacific.dateOf(start.time());
    }

    public YearMonth month() {
        return YearMonth.from(date());
    }

    public boolean isSuspect() {
        return !jumps.isEmpty();
    }

    public Step step() {
        return RampSteps.of(this);
    }
}
