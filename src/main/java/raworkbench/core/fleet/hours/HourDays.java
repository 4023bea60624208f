package raworkbench.core.fleet.hours;

import java.time.YearMonth;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One resource's rows of a table of hours. A stored month stays packed until it is asked for, so that a market's year fits in memory.
 *
 */
public record HourDays(SortedMap<YearMonth, Supplier<MonthHours>> months) {
    public static final HourDays NONE = new HourDays(Collections.emptySortedMap());

    public boolean isEmpty() {
        return months.isEmpty();
    }

    public boolean has(YearMonth month) {
        return months.containsKey(month);
    }

    public MonthHours in(YearMonth month) {
        return months.getOrDefault(month, () -> MonthHours.NONE).get();
    }

    /** In time order. */
    public Stream<Map.Entry<DayKey, MarketDay>> days() {
        return months.values().stream().flatMap(month -> month.get().byDay().entrySet().stream());
    }

    /** Returns a copy in which one month has these rows. */
    public HourDays with(YearMonth month, MonthHours rows) {
        SortedMap<YearMonth, Supplier<MonthHours>> changed = new TreeMap<>(months);
        changed.put(month, () -> rows);
        return new HourDays(changed);
    }
}
