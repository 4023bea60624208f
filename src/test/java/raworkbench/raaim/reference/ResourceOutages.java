package raworkbench.raaim.reference;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import raworkbench.raaim.reference.Fleet.Outage;

/** One resource's outages, added up minute by minute. */
final class ResourceOutages {
    /** Outages that add up to Pmax on paper can fall just short of it in binary. */
    private static final double SLACK_MW = 1e-9;

    private final List<Outage> outages;

    ResourceOutages(Fleet fleet, String resourceId) {
        outages = fleet.outages().stream()
                .filter(outage -> outage.resourceId().equals(resourceId))
                .toList();
    }

    double curtailment(TradeHour hour, String market, double pmax) {
        return average(applying(hour, market), hour, pmax);
    }

    double exemptCurtailment(TradeHour hour, String market, double pmax) {
        return average(
                applying(hour, market).stream()
                        .filter(ResourceOutages::isExempt)
                        .toList(),
                hour,
                pmax);
    }

    /** Whether at some moment of the day the whole Pmax is out, and day-ahead did not know that it would be. */
    boolean isWhollyOutBySurprise(LocalDate date, double pmax) {
        for (TradeHour hour : TradeHour.of(date)) {
            List<Outage> all = applying(hour, Rules.RT);
            List<Outage> known = applying(hour, Rules.DA);
            for (Instant minute : hour.minutes()) {
                if (sum(all, minute) >= pmax - SLACK_MW && sum(known, minute) < pmax - SLACK_MW) {
                    return true;
                }
            }
        }
        return false;
    }

    /** When the first was known of the outages that overlap a period, or the end of time if none does. */
    Instant firstKnown(Instant start, Instant end) {
        return outages.stream()
                .filter(outage -> overlaps(outage, start, end))
                .map(this::knownAt)
                .min(Instant::compareTo)
                .orElse(Instant.MAX);
    }

    private List<Outage> applying(TradeHour hour, String market) {
        return outages.stream()
                .filter(outage -> overlaps(outage, hour.start(), hour.end()))
                .filter(outage ->
                        market.equals(Rules.RT) || knownAt(outage).isBefore(TradeHour.dayAheadClose(hour.date())))
                .toList();
    }

    private static double average(List<Outage> outages, TradeHour hour, double pmax) {
        if (outages.isEmpty()) {
            return 0;
        }
        double total = 0;
        for (Instant minute : hour.minutes()) {
            total += Math.min(pmax, sum(outages, minute));
        }
        return Math.min(pmax, total / 60);
    }

    private static double sum(List<Outage> outages, Instant minute) {
        double mw = 0;
        for (Outage outage : outages) {
            if (!minute.isBefore(outage.start()) && minute.isBefore(endOf(outage))) {
                mw += outage.mw();
            }
        }
        return mw;
    }

    private static boolean overlaps(Outage outage, Instant start, Instant end) {
        return outage.start().isBefore(end) && start.isBefore(endOf(outage));
    }

    private static Instant endOf(Outage outage) {
        return outage.end() == null ? Instant.MAX : outage.end();
    }

    private Instant knownAt(Outage outage) {
        if (outage.reportedAt() != null) {
            return outage.reportedAt();
        }
        for (Outage earlier : outages) {
            if (earlier.id().equals(outage.id())
                    && outage.start().equals(earlier.end())
                    && outage.mw() <= earlier.mw()) {
                return knownAt(earlier);
            }
        }
        return isScheduled(outage) ? Instant.MIN : outage.start();
    }

    private static boolean isExempt(Outage outage) {
        if (!outage.exempt().isEmpty()) {
            return outage.exempt().equals("yes");
        }
        return Rules.exemptsNature(outage.nature()) || isScheduled(outage);
    }

    private static boolean isScheduled(Outage outage) {
        return outage.type().equals("planned") || outage.type().equals("opportunity");
    }
}
