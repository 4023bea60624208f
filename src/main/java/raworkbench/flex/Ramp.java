package raworkbench.flex;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.ToDoubleFunction;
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

    /** MW at a moment; NaN where not known. */
    public record Point(Instant time, double netLoad, double load, double wind, double solar) {
        static Point of(LoadSeries series, int i) {
            return new Point(
                    series.time(i), series.netLoad()[i], series.load()[i], series.wind()[i], series.solar()[i]);
        }
    }

    /**
     * A change in net load that is not to be believed.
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
        return change(Point::netLoad);
    }

    public double change(ToDoubleFunction<Point> part) {
        return part.applyAsDouble(end) - part.applyAsDouble(start);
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
