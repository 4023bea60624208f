package raworkbench.raaim.hours;

import java.time.Instant;
import java.time.LocalTime;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;

/** What the day-ahead market can take into account. January 2018 filing, proposal sections 5.1.3 and 5.1.4. */
final class DayAhead {
    private static final LocalTime CLOSE = LocalTime.of(10, 0);

    private DayAhead() {}

    /** Whether something that became known at this time was in time for a day's market. */
    static boolean knew(Instant known, TradingDay day) {
        return known.isBefore(
                day.date().minusDays(1).atTime(CLOSE).atZone(Pacific.ZONE).toInstant());
    }
}
