package raworkbench.core.fleet;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import raworkbench.core.fleet.outage.OutageHistory;

/** The resources of a case. Immutable: a change gives another portfolio, which shares all that did not change. */
public final class Portfolio {
    /** In the order of their IDs. */
    private final Map<String, ResourceRecords> imported;

    private final Map<String, ResourceRecords> changed;
    private final Map<YearMonth, Set<Market>> bidMarkets;
    private final SortedSet<YearMonth> outageMonths;

    /** {@code bidMarkets} has, for each month with bids, the markets in which any resource of the case has some. */
    public Portfolio(Collection<ResourceRecords> records, Map<YearMonth, Set<Market>> bidMarkets) {
        this(
                records.stream()
                        .sorted(comparing(ResourceRecords::resourceId))
                        .collect(toMap(
                                ResourceRecords::resourceId,
                                each -> each,
                                (first, again) -> first,
                                LinkedHashMap::new)),
                Map.of(),
                bidMarkets,
                OutageHistory.coverage(records.stream()
                        .map(ResourceRecords::outages)
                        .filter(history -> !history.isEmpty())
                        .toList()));
    }

    private Portfolio(
            Map<String, ResourceRecords> imported,
            Map<String, ResourceRecords> changed,
            Map<YearMonth, Set<Market>> bidMarkets,
            SortedSet<YearMonth> outageMonths) {
        this.imported = imported;
        this.changed = changed;
        this.bidMarkets = bidMarkets;
        this.outageMonths = outageMonths;
    }

    /** Returns a copy in which one resource has these records. */
    public Portfolio with(ResourceRecords records) {
        Map<String, ResourceRecords> all = new HashMap<>(changed);
        all.put(records.resourceId(), records);
        return new Portfolio(imported, all, bidMarkets, outageMonths);
    }

    /** Returns a copy with the change made to every resource's records. */
    public Portfolio map(UnaryOperator<ResourceRecords> change) {
        Map<String, ResourceRecords> all = new LinkedHashMap<>();
        resources().forEach(records -> all.put(records.resourceId(), change.apply(records)));
        return new Portfolio(all, Map.of(), bidMarkets, outageMonths);
    }

    public Collection<ResourceRecords> resources() {
        return changed.isEmpty()
                ? Collections.unmodifiableCollection(imported.values())
                : imported.keySet().stream().map(this::get).toList();
    }

    public Optional<ResourceRecords> find(String resourceId) {
        return Optional.ofNullable(changed.getOrDefault(resourceId, imported.get(resourceId)));
    }

    public ResourceRecords get(String resourceId) {
        return find(resourceId).orElseThrow();
    }

    /** The markets whose bids were loaded for a month. If none were, the month's result is an estimate. */
    public Set<Market> bidMarkets(YearMonth month) {
        return bidMarkets.getOrDefault(month, Set.of());
    }

    /** The months that the outage data really covers. */
    public SortedSet<YearMonth> outageMonths() {
        return Collections.unmodifiableSortedSet(outageMonths);
    }

    /** The months of the monthly capacity table. */
    public SortedSet<YearMonth> listedMonths() {
        SortedSet<YearMonth> months = new TreeSet<>();
        imported.values().forEach(records -> months.addAll(records.capacity().keySet()));
        return months;
    }

    /** Whether it is here only as another resource's substitute, and so belongs to someone else. */
    public static boolean isThirdParty(ResourceRecords records, YearMonth month) {
        return records.resource() == null
                && !records.hasShowing(month)
                && !records.hasBids(month)
                && !records.hasHourlyRows(month);
    }
}
