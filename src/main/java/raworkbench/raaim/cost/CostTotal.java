package raworkbench.raaim.cost;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.core.Money;

/** The sum of the items that have one name, such as a nature of work. What each could have avoided does not add up, so it is left out. */
public record CostTotal(String name, long items, double lostMwDays, Money share) {
    /** Sums the items by name, the largest first. */
    public static List<CostTotal> by(Function<Cost, String> name, List<Cost> costs) {
        return merged(costs.stream().map(cost -> new CostTotal(name.apply(cost), 1, cost.lostMwDays(), cost.share())));
    }

    /** Joins the totals that have one name, the largest first. */
    public static List<CostTotal> merged(Stream<CostTotal> totals) {
        Map<String, CostTotal> byName = new TreeMap<>();
        totals.forEach(total -> byName.merge(total.name, total, CostTotal::plus));
        return byName.values().stream()
                .sorted(Comparator.comparing(CostTotal::share)
                        .thenComparingDouble(CostTotal::lostMwDays)
                        .reversed())
                .toList();
    }

    private CostTotal plus(CostTotal other) {
        return new CostTotal(name, items + other.items, lostMwDays + other.lostMwDays, share.plus(other.share));
    }
}
