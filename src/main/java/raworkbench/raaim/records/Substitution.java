package raworkbench.raaim.records;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.raaim.Capacity;

/** An obligation moved from a resource to its substitute for a span of time. MW are millionths. */
public record Substitution(
        String resourceId,
        String substituteId,
        Capacity capacity,
        Instant start,
        Instant end,
        long mw,
        List<Market> markets) {

    public boolean touches(YearMonth month) {
        return start.isBefore(Pacific.endOf(month)) && end.isAfter(Pacific.startOf(month));
    }

    /** One that starts in mid-day must run to the end of the next day. Tariff 40.9.3.6(c)(2). */
    boolean endsTooSoon() {
        TradingDay first = TradingDay.at(start);
        return !start.equals(first.start())
                && end.isBefore(Pacific.startOf(first.date().plusDays(2)));
    }
}
