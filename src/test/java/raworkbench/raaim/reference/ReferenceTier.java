package raworkbench.raaim.reference;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A tier's lines, from {@link ReferenceHours}. An hour is known by its start.
 *
 * @param buffer a share of the obligation
 * @param stopLoss in $/kW, and infinite for none
 */
public record ReferenceTier(
        String name,
        Predicate<Instant> hours,
        ToDoubleFunction<Instant> price,
        double buffer,
        boolean exempt,
        double stopLoss) {
    public record Line(double obligationMw, double availability, double shortfallMw, double charge, boolean stopped) {}

    /** The start of each of the month's hours. */
    public static List<Instant> hoursOf(YearMonth month) {
        return TradeHour.daysOf(month).stream()
                .flatMap(date -> TradeHour.of(date).stream())
                .map(TradeHour::start)
                .toList();
    }

    /** Hours ending by the clock, so that both of autumn's repeated hours count. */
    public static Predicate<Instant> window(int first, int last) {
        return start -> start.atZone(TradeHour.PACIFIC).getHour() + 1 >= first
                && start.atZone(TradeHour.PACIFIC).getHour() < last;
    }

    public ReferenceTier without(ReferenceTier higher) {
        return new ReferenceTier(name, hours.and(higher.hours.negate()), price, buffer, exempt, stopLoss);
    }

    /** By "RESOURCE tier2". A resource with no obligation is left out. */
    public Map<String, Line> lines(YearMonth month, Map<ReferenceHours.Key, ReferenceHours.Hour> all) {
        List<TradeHour> own = TradeHour.daysOf(month).stream()
                .flatMap(date -> TradeHour.of(date).stream())
                .filter(hour -> hours.test(hour.start()))
                .toList();
        Map<String, Line> lines = new TreeMap<>();
        for (String id : all.keySet().stream()
                .map(ReferenceHours.Key::resourceId)
                .distinct()
                .toList()) {
            double owed = 0;
            double met = 0;
            double lacking = 0;
            double dollars = 0;
            for (TradeHour time : own) {
                ReferenceHours.Hour hour = all.getOrDefault(
                        new ReferenceHours.Key(id, time.date(), time.hourEnding(), Rules.RT),
                        all.get(new ReferenceHours.Key(id, time.date(), time.hourEnding(), Rules.DA)));
                if (hour != null) {
                    double obligation = Math.max(0, hour.generic() - (exempt ? hour.genericExempt() : 0));
                    double available =
                            Math.min(obligation, Math.min(hour.selfSchedule() + hour.economic(), hour.limit()));
                    double charged = Math.max(0, obligation * (1 - buffer) - available);
                    owed += obligation;
                    met += available;
                    lacking += charged;
                    dollars += charged * price.applyAsDouble(time.start());
                }
            }
            if (owed > 1e-5) {
                double most = owed / own.size() * stopLoss * 1000;
                lines.put(
                        id + " " + name,
                        new Line(
                                owed / own.size(),
                                met / owed,
                                lacking / own.size(),
                                Math.min(dollars, most),
                                dollars > most));
            }
        }
        return lines;
    }
}
