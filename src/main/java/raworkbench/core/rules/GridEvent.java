package raworkbench.core.rules;

import java.time.Instant;
import raworkbench.core.HourSet;
import raworkbench.core.TradingDay;

/** A time of stress on the grid, such as an emergency alert. */
public record GridEvent(Instant start, Instant end, String kind) {
    /** The hours of a day that it covers any part of. */
    public HourSet on(TradingDay day) {
        return day.allHours()
                .slots()
                .filter(slot -> start.isBefore(day.startOf(slot + 1)) && end.isAfter(day.startOf(slot)))
                .mapToObj(HourSet::of)
                .reduce(HourSet.NONE, HourSet::with);
    }
}
