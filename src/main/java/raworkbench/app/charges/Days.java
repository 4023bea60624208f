package raworkbench.app.charges;

import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;

/** Groups intervals by trading day and month. */
final class Days {
    private Days() {}

    /** The items must be in time order. */
    static <T> SortedMap<LocalDate, List<T>> of(List<T> items, Function<T, Instant> start) {
        SortedMap<LocalDate, List<T>> days = new TreeMap<>();
        for (int from = 0, to = 0; from < items.size(); from = to) {
            TradingDay day = TradingDay.at(start.apply(items.get(from)));
            Instant end = day.end();
            while (to < items.size() && start.apply(items.get(to)).isBefore(end)) {
                to++;
            }
            days.put(day.date(), items.subList(from, to));
        }
        return days;
    }

    static List<YearMonth> months(Stream<Instant> starts) {
        return starts.map(start -> start.truncatedTo(ChronoUnit.HOURS))
                .distinct()
                .map(Pacific::monthOf)
                .distinct()
                .sorted()
                .toList();
    }

    /** One list for each resource and month, in the order given. */
    static <T> List<List<T>> byMonth(List<T> days, Function<T, String> resource, Function<T, LocalDate> date) {
        return List.copyOf(days.stream()
                .collect(groupingBy(
                        day -> List.of(resource.apply(day), YearMonth.from(date.apply(day))),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }
}
