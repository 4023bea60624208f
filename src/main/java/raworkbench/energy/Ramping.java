package raworkbench.energy;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import raworkbench.core.TradingDay;

/** Output through an interval: a straight ramp for {@code rampHours}, and then level. */
public record Ramping(double fromMw, double toMw, double rampHours, double hours) {

    /** Moves toward the target at this rate, or evenly across the interval if no rate is known. */
    static Ramping toward(double fromMw, double targetMw, @Nullable Double mwPerMin, double minutes) {
        double needed = mwPerMin == null ? minutes : Math.abs(targetMw - fromMw) / mwPerMin;
        double reached = needed <= minutes ? targetMw : fromMw + (targetMw - fromMw) * minutes / needed;
        return new Ramping(fromMw, reached, Math.min(needed, minutes) / 60, minutes / 60);
    }

    public double mwAt(double hour) {
        return hour >= rampHours ? toMw : fromMw + (toMw - fromMw) * hour / rampHours;
    }

    public double mwh() {
        return (fromMw + toMw) / 2 * rampHours + toMw * (hours - rampHours);
    }

    double mwhAbove(double mw) {
        return positivePart(fromMw - mw, toMw - mw);
    }

    /** Energy below the range counts as negative. */
    double mwhOutside(double lowMw, double highMw) {
        return mwhAbove(highMw) - positivePart(lowMw - fromMw, lowMw - toMw);
    }

    private double positivePart(double from, double to) {
        double high = Math.max(from, to);
        if (high <= 0) {
            return 0;
        }
        double mean = Math.min(from, to) >= 0 ? (from + to) / 2 : high * high / Math.abs(to - from) / 2;
        return mean * rampHours + Math.max(0, to) * (hours - rampHours);
    }

    Instant endFrom(Instant start) {
        return start.plusSeconds(Math.round(hours * TradingDay.SECONDS_PER_HOUR));
    }

    /** The energy between two levels of output, or 0 if the second is not the higher. */
    double mwhBetween(double lowMw, double highMw) {
        return highMw <= lowMw ? 0 : mwhAbove(lowMw) - mwhAbove(highMw);
    }
}
