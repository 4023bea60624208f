package raworkbench.raaim.pool;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Function;
import raworkbench.core.Groups;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.raaim.RaaimRules;

/**
 * Months settled in order, each pool rolling over into the next until December. Tariff 40.9.6.2(d).
 *
 * @param lines by resource, month and product
 */
public record Settlement(List<Pool> pools, List<SettledLine> lines) {
    private static final Comparator<FleetLine> ORDER =
            comparing(FleetLine::resourceId).thenComparing(FleetLine::month).thenComparing(FleetLine::product);

    public static Settlement of(List<FleetLine> fleet, Function<YearMonth, RaaimRules> rules) {
        NavigableMap<YearMonth, List<FleetLine>> months =
                Groups.sortedBy(fleet.stream().sorted(ORDER).toList(), FleetLine::month);
        Ledger ledger = new Ledger();
        List<Pool> pools = new ArrayList<>();
        if (!months.isEmpty()) {
            for (YearMonth month = months.firstKey(); !month.isAfter(months.lastKey()); month = month.plusMonths(1)) {
                if (months.containsKey(month) || ledger.hasFunds()) {
                    pools.addAll(ledger.settle(rules.apply(month), months.getOrDefault(month, List.of())));
                }
            }
        }
        return new Settlement(
                List.copyOf(pools),
                pools.stream()
                        .flatMap(Pool::settled)
                        .sorted(comparing(SettledLine::of, ORDER))
                        .toList());
    }

    public List<Pool> pools(YearMonth month) {
        return pools.stream().filter(pool -> pool.month().equals(month)).toList();
    }

    /** What each pool rests on, by its subject: the weakest of its lines, and of the pools whose funds it has. */
    public Map<Subject, RestsOn> grounds(Function<FleetLine, RestsOn> ofLine) {
        Map<Subject, RestsOn> grounds = new HashMap<>();
        for (int at = 0; at < pools.size(); at++) {
            Pool pool = pools.get(at);
            RestsOn carried = RestsOn.weakest(
                    pools.subList(0, at).stream().filter(pool::hasFundsOf).toList(),
                    earlier -> requireNonNull(grounds.get(earlier.subject())));
            grounds.merge(pool.subject(), carried.and(RestsOn.weakest(pool.lines(), ofLine)), RestsOn::and);
        }
        return grounds;
    }
}
