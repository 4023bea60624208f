package raworkbench.ucap.cushion;

import static java.util.stream.Collectors.toCollection;

import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import raworkbench.core.HourWindow;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.ucap.Season;
import raworkbench.ucap.Seasons;

/**
 * The hours of a season in which availability is measured: its tightest, or under ucap.hours=generic those that stand for them.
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

    public static List<TightHours> of(List<MarkedHour> table, Seasons seasons) {
        return seasons.group(table.stream(), MarkedHour::start).entrySet().stream()
                .map(season -> of(
                        season.getKey(),
                        season.getValue().stream().filter(MarkedHour::tight).map(MarkedHour::start),
                        season.getValue().stream().map(MarkedHour::start)))
                .toList();
    }

    /** The generic window on every day of these months, weekends and holidays too. */
    public static List<TightHours> ofGenericWindows(Set<YearMonth> months, Rulebook rulebook, Seasons seasons) {
        List<MarkedHour> marked = new ArrayList<>();
        for (YearMonth month : months) {
            HourWindow window = rulebook.in(month).window(RuleKeys.GENERIC_HOURS);
            TradingDay.in(month)
                    .forEach(day -> window.on(day)
                            .slots()
                            .forEach(slot -> marked.add(new MarkedHour(day.startOf(slot), true))));
        }
        return of(marked, seasons);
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

    /** The season's months from the first that is covered to the last. */
    public List<YearMonth> firstToLast() {
        return season.months()
                .subList(
                        season.months().indexOf(months.first()), season.months().indexOf(months.last()) + 1);
    }

    public boolean isPart() {
        return months.size() < season.months().size();
    }
}
