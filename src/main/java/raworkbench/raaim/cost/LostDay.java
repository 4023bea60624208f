package raworkbench.raaim.cost;

import java.time.LocalDate;
import java.util.List;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.raaim.DayLine;

/**
 * What one item lost on one day, in the market that counted.
 *
 * @param hours the slots in which it lost MW
 * @param assessmentHours how many hours the product was assessed in that day
 * @param beyondRangeMwh the part of {@code mwh} that was shown above anything that the resource could offer
 * @param dollars its part of what its period or its tier's hours are charged, not rounded and before any stop-loss
 */
public record LostDay(
        DayLine line, HourSet hours, int assessmentHours, double mwh, double beyondRangeMwh, double dollars) {
    public LocalDate date() {
        return line.date();
    }

    public Market market() {
        return line.choice().market();
    }

    public double mwDays() {
        return mwh / assessmentHours * line.weightingFactor();
    }

    /** Adds more hours of the same day. */
    LostDay plus(LostDay other) {
        return new LostDay(
                line,
                hours.with(other.hours),
                assessmentHours,
                mwh + other.mwh,
                beyondRangeMwh + other.beyondRangeMwh,
                dollars + other.dollars);
    }

    static double mwDays(List<LostDay> days) {
        return days.stream().mapToDouble(LostDay::mwDays).sum();
    }

    static double dollars(List<LostDay> days) {
        return days.stream().mapToDouble(LostDay::dollars).sum();
    }
}
