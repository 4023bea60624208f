package raworkbench.energy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;

/** Sorts intervals into trading days and months. */
public final class IntervalCalendar {
    private IntervalCalendar() {}

    /** The items must be in time order. */
    public static <T> Map<YearMonth, Map<LocalDate, List<T>>> byMonthAndDay(List<T> items, Function<T, Instant> start) {
        Map<YearMonth, Map<LocalDate, List<T>>> months = new TreeMap<>();
        for (int from = 0, to = 0; from < items.size(); from = to) {
            TradingDay day = TradingDay.at(start.apply(items.get(from)));
            Instant end = day.end();
            while (to < items.size() && start.apply(items.get(to)).isBefore(end)) {
                to++;
            }
            months.computeIfAbsent(YearMonth.from(day.date()), month -> new TreeMap<>())
                    .put(day.date(), items.subList(from, to));
        }
        return months;
    }

    public static List<YearMonth> months(Stream<Instant> starts) {
        Stream<Instant> hours =
                starts.map(start -> start.truncatedTo(ChronoUnit.HOURS)).distinct();
        return hours.map(Pacific::monthOf).distinct().sorted().toList();
    }
}
