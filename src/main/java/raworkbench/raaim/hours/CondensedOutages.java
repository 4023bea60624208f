package raworkbench.raaim.hours;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import raworkbench.core.Market;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.outage.HourlyAverage;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.raaim.Basis;
import raworkbench.raaim.RecordRules;

/**
 * A resource's outages, summed by the day once, for work that builds one month again for each of them. The hours are the same as
 * from all the rows, but take no longer for there being thousands. Their {@link Basis} names only a few. Immutable and thread-safe.
 */
public final class CondensedOutages {
    private record SumKey(LocalDate date, Market market, boolean exemptOnly) {}

    /**
     * What is worked out once from the rows as they were given.
     *
     * @param approving for each substitution, the rows that could decide when it was approved, the first known first
     */
    private record Given(
            OutageHistory history,
            RecordRules rules,
            Map<String, List<Outage>> byName,
            List<List<Outage>> approving,
            Map<SumKey, HourlyAverage> sums) {}

    private final Given given;
    private final Map<String, List<Outage>> replaced;

    private CondensedOutages(Given given, Map<String, List<Outage>> replaced) {
        this.given = given;
        this.replaced = replaced;
    }

    /** For the month that the rules are for. */
    public static CondensedOutages of(ResourceRecords records, RecordRules rules) {
        OutageHistory history = records.outages();
        List<Outage> ofMonth = history.in(rules.month());
        Map<SumKey, HourlyAverage> sums = new HashMap<>();
        for (TradingDay day : TradingDay.in(rules.month())) {
            DayOutages out = DayOutages.on(day, ofMonth, rules);
            for (Market market : Market.BOTH) {
                sums.put(new SumKey(day.date(), market, false), out.sum(market, false));
                sums.put(new SumKey(day.date(), market, true), out.sum(market, true));
            }
        }
        List<List<Outage>> approving = records.substitutionsIn(rules.month()).stream()
                .map(moved -> history.between(moved.start(), moved.end()).stream()
                        .sorted(comparing(Outage::knownAt))
                        .toList())
                .toList();
        return new CondensedOutages(new Given(history, rules, history.byName(), approving, sums), Map.of());
    }

    /** The rows of one outage that have any length, in order. */
    public List<Outage> named(String name) {
        return replaced.getOrDefault(name, givenRows(name));
    }

    private List<Outage> givenRows(String name) {
        return given.byName().getOrDefault(name, List.of());
    }

    /** With these rows in place of those of each named outage. */
    public CondensedOutages replacing(Map<String, List<Outage>> rows) {
        Map<String, List<Outage>> all = new HashMap<>(replaced);
        all.putAll(rows);
        return new CondensedOutages(given, all);
    }

    /** It has rows only for the outages that were replaced, and those that decide an approval. The rest are sums. */
    public OutageHistory history() {
        Map<String, List<Outage>> rows = new HashMap<>(replaced);
        for (List<Outage> candidates : given.approving()) {
            candidates.stream()
                    .map(Outage::name)
                    .filter(name -> !replaced.containsKey(name))
                    .findFirst()
                    .ifPresent(name -> rows.put(name, givenRows(name)));
        }
        List<Outage> takenOut = rows.keySet().stream()
                .flatMap(name -> OutageHistory.asKnown(givenRows(name)).stream())
                .toList();
        return given.history()
                .replacedBy(rows.values().stream().flatMap(List::stream))
                .over((day, market, exemptOnly) -> DayOutages.on(day, takenOut, given.rules())
                        .addTo(
                                requireNonNull(given.sums().get(new SumKey(day.date(), market, exemptOnly)))
                                        .copy(),
                                market,
                                exemptOnly,
                                -1));
    }
}
