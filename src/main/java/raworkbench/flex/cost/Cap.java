package raworkbench.flex.cost;

import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import raworkbench.core.Pacific;
import raworkbench.core.price.PriceSeries;

/**
 * One limit over one day, month, year or period: the hours of the prices from {@code from} up to {@code to}.
 *
 * @param month in which it begins
 * @param whole whether the prices reach its end
 */
public record Cap(Limit limit, Span span, int from, int to, double most, YearMonth month, boolean whole) {
    /** Lists a unit's caps, those of the longest span first. */
    static List<Cap> of(UseLimits unit, PriceSeries prices) {
        List<Cap> caps = new ArrayList<>();
        for (Span span : Span.values()) {
            for (Limit limit : Limit.values()) {
                for (int from = 0; from < prices.hours() && Double.isFinite(unit.most(span, limit)); ) {
                    LocalDate date = Pacific.dateOf(prices.time(from * prices.perHour()));
                    long end = span == Span.PERIOD
                            ? prices.hours()
                            : Duration.between(prices.start(), Pacific.startOf(span.after(date)))
                                    .toHours();
                    int to = (int) Math.min(end, prices.hours());
                    caps.add(new Cap(limit, span, from, to, unit.most(span, limit), YearMonth.from(date), to == end));
                    from = to;
                }
            }
        }
        return caps;
    }

    Cap allowing(double other) {
        return new Cap(limit, span, from, to, other, month, whole);
    }

    boolean isKindOf(Cap other) {
        return limit == other.limit && span == other.span;
    }

    /** Whether it is the same limit over a longer span around another. */
    boolean surrounds(Cap other) {
        return limit == other.limit && span.compareTo(other.span) < 0 && from <= other.from && other.to <= to;
    }

    double used(Schedule schedule) {
        int perHour = schedule.mw().length / schedule.on().length;
        return limit == Limit.MWH
                ? Arrays.stream(schedule.mw(), from * perHour, to * perHour).sum() / perHour
                : count(schedule.on());
    }

    /** The starts in its hours if it limits those, and else the hours that are run. */
    int count(boolean[] on) {
        int count = 0;
        for (int hour = from; hour < to; hour++) {
            count += (limit == Limit.STARTS ? Schedule.startsAt(on, hour) : on[hour]) ? 1 : 0;
        }
        return count;
    }
}
