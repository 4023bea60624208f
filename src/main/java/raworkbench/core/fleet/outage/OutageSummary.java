package raworkbench.core.fleet.outage;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import raworkbench.core.Pacific;

/**
 * What the rest of a case needs to know of one resource's outages.
 *
 * @param endings how many outages end in each month
 * @param outUntil for each month in which an outage of any length begins, the latest end of all begun by then, in epoch seconds
 *
 */
public record OutageSummary(Map<YearMonth, Long> endings, NavigableMap<YearMonth, Long> outUntil) {

    /** The outages must be in order of start. */
    static OutageSummary of(List<Outage> outages) {
        Map<YearMonth, Long> endings = new TreeMap<>();
        NavigableMap<YearMonth, Long> outUntil = new TreeMap<>();

        long latestEnd = Long.MIN_VALUE;
        for (int at = 0; at < outages.size(); ) {
            YearMonth month = Pacific.monthOf(outages.get(at).start());
            Instant monthStart = Pacific.startOf(month);
            Instant monthEnd = Pacific.endOf(month);
            long endedInMonth = 0;
            boolean begun = false;

            for (; at < outages.size() && outages.get(at).start().isBefore(monthEnd); at++) {
                Outage outage = outages.get(at);
                Instant end = outage.end();
                // Most end in the month of their start, which saves looking up the time zone.
                if (end == null || (end.isAfter(monthStart) && !end.isAfter(monthEnd))) {
                    endedInMonth++;
                } else {
                    endings.merge(Pacific.monthOf(end.minusSeconds(1)), 1L, Long::sum);
                }
                if (outage.hasLength()) {
                    latestEnd = Math.max(latestEnd, outage.endOrNever().getEpochSecond());
                    begun = true;
                }
            }
            if (endedInMonth > 0) {
                endings.merge(month, endedInMonth, Long::sum);
            }
            if (begun) {
                outUntil.put(month, latestEnd);
            }
        }
        return new OutageSummary(endings, outUntil);
    }

    public boolean hasOutageIn(YearMonth month) {
        Map.Entry<YearMonth, Long> begun = outUntil.floorEntry(month);
        return begun != null && begun.getValue() > Pacific.startOf(month).getEpochSecond();
    }
}
