package raworkbench.raaim.hours;

import java.time.Duration;
import java.time.Instant;
import raworkbench.core.TradingDay;

/** What the day-ahead market can take into account. January 2018 filing, proposal sections 5.1.3 and 5.1.4. */
final class DayAhead {
    /** The market closes at 10:00 on the day before. */
    private static final Duration CLOSE_TO_MIDNIGHT = Duration.ofHours(14);

    private DayAhead() {}

    /** Whether something that became known at this time was in time for a day's market. */
    static boolean knew(Instant known, TradingDay day) {
        // The clocks never change between the close and midnight.
        return known.isBefore(day.start().minus(CLOSE_TO_MIDNIGHT));
    }
}
