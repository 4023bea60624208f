package raworkbench.energy;

import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.SECONDS;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Map;
import java.util.function.Function;
import raworkbench.core.Pacific;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;

/**
 * The output between two hours' day-ahead schedules, for an interval that ramps from one to the other. Residual energy
 * lies outside this hourly schedule-change band. Tariff appendix A.
 *
 * @param lastsThroughout whether the standard ramp covers the whole interval
 */
record ScheduleBand(double lowMw, double highMw, boolean lastsThroughout) {
    /** {@code schedules} has each hour's day-ahead MW by the hour's start. */
    static ScheduleBand of(
            IntervalEnergy energy, Map<Instant, Double> schedules, Function<YearMonth, MonthRules> rules) {
        Instant hour = energy.start().truncatedTo(HOURS);
        double own = energy.interval().daMw();
        double previous = schedules.getOrDefault(hour.minus(1, HOURS), own);
        double next = schedules.getOrDefault(hour.plus(1, HOURS), own);
        double move = energy.output().toMw() - energy.output().fromMw();
        boolean leavesPrevious = move * (own - previous) > 0;
        boolean headsForNext = move * (next - own) > 0;
        if (!leavesPrevious && !headsForNext) {
            return new ScheduleBand(own, own, false);
        }
        // Half of the standard ramp lies on each side of the hour.
        double half = rules.apply(Pacific.monthOf(hour)).get(RuleKeys.BAND_MINUTES) / 2;
        double start = hour.until(energy.start(), SECONDS) / 60.0;
        double end = hour.until(energy.end(), SECONDS) / 60.0;
        double from = leavesPrevious && start < half ? previous : own;
        double to = headsForNext && end > 60 - half ? next : own;
        return new ScheduleBand(Math.min(from, to), Math.max(from, to), end <= half || start >= 60 - half);
    }
}
