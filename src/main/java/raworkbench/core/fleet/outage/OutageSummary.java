package raworkbench.core.fleet.outage;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;

/**
 * What the rest of a case needs to know of one resource's outages. The store keeps it, so that their rows can stay unread.
 *
 * @param endings how many outages end in each month
 * @param outUntil for each month in which an outage of any length begins, the latest end of all begun by then, in epoch seconds
 * @param nqc for each month in which a row with an NQC begins, that of the last one
 */
public record OutageSummary(
        Map<YearMonth, Long> endings,
        NavigableMap<YearMonth, Long> outUntil,
        NavigableMap<YearMonth, Long> nqc,
        @Nullable EqualOutages twins) {

    /** The outages must be in order of start. */
    static OutageSummary of(List<Outage> outages) {
        Map<YearMonth, Long> endings = new TreeMap<>();
        NavigableMap<YearMonth, Long> outUntil = new TreeMap<>();
        NavigableMap<YearMonth, Long> nqc = new TreeMap<>();
        long latestEnd = Long.MIN_VALUE;
        for (int at = 0; at < outages.size(); ) {
            YearMonth month = Pacific.monthOf(outages.get(at).start());
            Instant monthStart = Pacific.startOf(month);
            Instant monthEnd = Pacific.endOf(month);
            long endedInMonth = 0;
            boolean begun = false;
            Long lastNqc = null;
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
                lastNqc = outage.rating() == null || outage.rating().nqc() == null
                        ? lastNqc
                        : outage.rating().nqc();
            }
            if (endedInMonth > 0) {
                endings.merge(month, endedInMonth, Long::sum);
            }
            if (begun) {
                outUntil.put(month, latestEnd);
            }
            if (lastNqc != null) {
                nqc.put(month, lastNqc);
            }
        }
        return new OutageSummary(endings, outUntil, nqc, EqualOutages.in(outages));
    }

    public boolean hasOutageIn(YearMonth month) {
        Map.Entry<YearMonth, Long> begun = outUntil.floorEntry(month);
        return begun != null && begun.getValue() > Pacific.startOf(month).getEpochSecond();
    }

    public boolean hasOutageBeginningIn(YearMonth month) {
        return outUntil.containsKey(month);
    }
}
