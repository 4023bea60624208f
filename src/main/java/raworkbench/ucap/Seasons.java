package raworkbench.ucap;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Pacific;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;

/**
 * How a year divides into a peak and an off-peak season.
 *
 * @param byCalendarYear whether off-peak is the rest of the peak's own year, and not the months that follow the peak
 */
public record Seasons(Set<Month> peak, boolean byCalendarYear) {
    public static Seasons of(MonthRules rules) {
        return new Seasons(
                rules.get(RuleKeys.UCAP_PEAK_MONTHS),
                rules.get(RuleKeys.UCAP_OFF_PEAK).equals("calendar-year"));
    }

    public Season of(SeasonKind kind, int year) {
        // An off-peak season takes the year it starts in, even where the peak runs to December.
        Month first = kind == SeasonKind.PEAK || byCalendarYear
                ? Month.JANUARY
                : Collections.max(peak).plus(1);
        return new Season(
                kind,
                year,
                IntStream.range(0, 12)
                        .mapToObj(YearMonth.of(year, first)::plusMonths)
                        .filter(month -> kindOf(month) == kind)
                        .toList());
    }

    public Season of(YearMonth month) {
        Season season = of(kindOf(month), month.getYear());
        return month.isBefore(season.first()) ? of(season.kind(), season.year() - 1) : season;
    }

    /** The months of a calendar year that are of this kind. */
    public List<YearMonth> monthsIn(int year, SeasonKind kind) {
        return Arrays.stream(Month.values())
                .map(month -> YearMonth.of(year, month))
                .filter(month -> kindOf(month) == kind)
                .toList();
    }

    /** The last season of a kind to end before an RA year begins. */
    public Season lastBefore(SeasonKind kind, int raYear) {
        Season season = of(kind, raYear - 1);
        return season.endsBefore(raYear) ? season : of(kind, raYear - 2);
    }

    private SeasonKind kindOf(YearMonth month) {
        return peak.contains(month.getMonth()) ? SeasonKind.PEAK : SeasonKind.OFF_PEAK;
    }

    /** Sorts things into the seasons that they fall in, keeping their order. */
    public <T> SortedMap<Season, List<T>> group(Stream<T> things, Function<T, Instant> time) {
        Map<YearMonth, Season> known = new HashMap<>();
        return things.collect(groupingBy(
                each -> known.computeIfAbsent(Pacific.monthOf(time.apply(each)), this::of), TreeMap::new, toList()));
    }
}
