package raworkbench.ucap.cushion;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.outage.HourlyAverage;
import raworkbench.core.fleet.outage.Outage;

/** A day's shown RA without wind and solar, and what outages take from it, in MW. Reserves are null unless given. */
public record DailySupply(
        LocalDate date,
        double shownMw,
        double plannedMw,
        double forcedMw,
        @Nullable Double reservesMw) {

    static DailySupply withoutOutages(LocalDate date, double shownMw) {
        return new DailySupply(date, shownMw, 0, 0, null);
    }

    /** One resource's days of a month. An outage takes the MW above the showing first. */
    static List<DailySupply> of(ResourceRecords records, YearMonth month) {
        long pmax = records.pmax(month).orElse(0L);
        List<Outage> outages = records.outages().in(month);
        List<Outage> forced = outages.stream()
                .filter(outage -> outage.type() == Outage.Type.FORCED || outage.type() == Outage.Type.URGENT)
                .toList();
        return TradingDay.in(month).stream()
                .map(day -> {
                    long mw = records.shownOn(day.date(), Capacity.GENERIC);
                    double byForced = impact(day, forced, mw, pmax);
                    return new DailySupply(
                            day.date(), Mw.value(mw), impact(day, outages, mw, pmax) - byForced, byForced, null);
                })
                .toList();
    }

    private static double impact(TradingDay day, List<Outage> outages, long shown, long pmax) {
        long size = Math.max(pmax, shown);
        return Arrays.stream(new HourlyAverage(day).adding(outages).cappedAt(size))
                .mapToDouble(out -> Mw.value(Math.max(0, out - (size - shown))))
                .average()
                .orElseThrow();
    }

    public DailySupply plus(DailySupply other) {
        return new DailySupply(
                date, shownMw + other.shownMw, plannedMw + other.plannedMw, forcedMw + other.forcedMw, reservesMw);
    }
}
