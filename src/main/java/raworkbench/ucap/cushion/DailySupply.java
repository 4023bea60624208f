package raworkbench.ucap.cushion;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import raworkbench.core.Mw;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.outage.HourlyAverage;
import raworkbench.core.fleet.outage.Outage;

/** A day's shown RA without wind and solar, and what outages take from it, in MW. What was not given is NaN. */
public record DailySupply(LocalDate date, double shownMw, double plannedMw, double forcedMw, double reservesMw) {

    /** What is not given here is taken from the other. */
    public DailySupply or(DailySupply other) {
        return new DailySupply(
                date,
                shownMw,
                Double.isNaN(plannedMw) ? other.plannedMw : plannedMw,
                Double.isNaN(forcedMw) ? other.forcedMw : forcedMw,
                reservesMw);
    }

    /** One resource's days of a month. An outage takes the MW above the showing first. {@code shown} is in millionths. */
    public static List<DailySupply> of(
            YearMonth month, ToLongFunction<LocalDate> shown, long pmax, List<Outage> outages) {
        List<Outage> forced = outages.stream()
                .filter(outage -> outage.type() == Outage.Type.FORCED || outage.type() == Outage.Type.URGENT)
                .toList();
        return TradingDay.in(month).stream()
                .map(day -> {
                    long mw = shown.applyAsLong(day.date());
                    double byForced = impact(day, forced, mw, pmax);
                    return new DailySupply(
                            day.date(), Mw.value(mw), impact(day, outages, mw, pmax) - byForced, byForced, Double.NaN);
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
