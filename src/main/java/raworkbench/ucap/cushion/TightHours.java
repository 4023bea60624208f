package raworkbench.ucap.cushion;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.time.Instant;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import raworkbench.core.Pacific;
import raworkbench.ucap.Season;

/**
 * The hours of a season in which availability is measured.
 *
 * @param slots their places in the season, in time order
 * @param months those that the data behind them covers
 */
public record TightHours(Season season, List<Integer> slots, SortedSet<YearMonth> months) {

    static TightHours of(Season season, Stream<Instant> tight, Stream<Instant> known) {
        return new TightHours(
                season,
                tight.map(season::slotOf).distinct().sorted().toList(),
                known.map(Pacific::monthOf).collect(toCollection(TreeSet::new)));
    }

    public static List<TightHours> of(List<MarkedHour> table, Set<Month> peak) {
        return table.stream()
                .collect(groupingBy(hour -> Season.of(Pacific.monthOf(hour.start()), peak)))
                .entrySet()
                .stream()
                .map(season -> of(
                        season.getKey(),
                        season.getValue().stream().filter(MarkedHour::tight).map(MarkedHour::start),
                        season.getValue().stream().map(MarkedHour::start)))
                .toList();
    }

    /** Only those in these months. */
    public TightHours within(Set<YearMonth> covered) {
        return new TightHours(
                season,
                slots.stream()
                        .filter(slot -> covered.contains(Pacific.monthOf(season.startOf(slot))))
                        .toList(),
                months.stream().filter(covered::contains).collect(toCollection(TreeSet::new)));
    }

    public boolean isPart() {
        return months.size() < season.months().size();
    }
}
