package raworkbench.core.fleet;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.core.Market;
import raworkbench.core.fleet.hours.LoadedBids;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.core.fleet.outage.ReportDays;

/** The resources of a case. Immutable: a change gives another portfolio, which shares all that did not change. */
public final class Portfolio {
    /** In the order of their IDs. */
    private final Map<String, ResourceRecords> imported;

    private final Map<String, ResourceRecords> changed;

    private final Map<YearMonth, Set<Market>> bidMarkets;

    /** The resources that are shown at their NQC, with the months. */
    private final Map<String, Set<YearMonth>> atNqc;

    private final Loaded loaded;
    private final SortedSet<YearMonth> outageMonths;

    /** What the imported rows cover, worked out when a month needs it. A change to the records does not alter it. */
    private record Loaded(
            Map<String, Set<YearMonth>> madeUp,
            ReportDays reportDays,
            Map<YearMonth, LoadedBids> bids,
            Map<YearMonth, Set<LocalDate>> hourlyDays,
            Map<List<Object>, LoadedBids.Reach> reaches) {
        Loaded(Map<String, Set<YearMonth>> madeUp, ReportDays reportDays) {
            this(madeUp, reportDays, new ConcurrentHashMap<>(), new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
        }
    }

    /**
     * @param bidMarkets for each month with bids, the markets in which any resource of the case has some
     * @param madeUpBids the months in which a resource's bids were made up, and so say nothing of what is loaded
     */
    public Portfolio(
            Collection<ResourceRecords> records,
            Map<YearMonth, Set<Market>> bidMarkets,
            Map<String, Set<YearMonth>> madeUpBids,
            ReportDays reportDays) {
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
                Map.of(),
                new Loaded(madeUpBids, reportDays),
                OutageHistory.coverage(records.stream()
                        .map(ResourceRecords::outages)
                        .filter(history -> !history.isEmpty())
                        .toList()));
    }

    public Portfolio(Collection<ResourceRecords> records, Map<YearMonth, Set<Market>> bidMarkets) {
        this(records, bidMarkets, Map.of(), ReportDays.NONE);
    }

    private Portfolio(
            Map<String, ResourceRecords> imported,
            Map<String, ResourceRecords> changed,
            Map<YearMonth, Set<Market>> bidMarkets,
            Map<String, Set<YearMonth>> atNqc,
            Loaded loaded,
            SortedSet<YearMonth> outageMonths) {
        this.atNqc = atNqc;
        this.loaded = loaded;
        this.imported = imported;
        this.changed = changed;
        this.bidMarkets = bidMarkets;
        this.outageMonths = outageMonths;
    }

    /** Returns a copy in which one resource has these records. */
    public Portfolio with(ResourceRecords records) {
        Map<String, ResourceRecords> all = new HashMap<>(changed);
        all.put(records.resourceId(), records);
        return new Portfolio(imported, all, bidMarkets, atNqc, loaded, outageMonths);
    }

    /** Returns a copy in which each resource also has these showings, which only suppose that it showed its NQC. */
    public Portfolio supposing(Function<ResourceRecords, List<Showing>> showings) {
        Map<String, ResourceRecords> all = new LinkedHashMap<>();
        Map<String, Set<YearMonth>> supposed = new HashMap<>();
        for (ResourceRecords records : resources()) {
            List<Showing> more = showings.apply(records);
            all.put(records.resourceId(), records.withMoreShowings(more));
            supposed.put(
                    records.resourceId(),
                    more.stream()
                            .map(showing -> YearMonth.from(showing.start()))
                            .collect(toSet()));
        }
        return new Portfolio(
                all, Map.of(), bidMarkets, supposed, new Loaded(loaded.madeUp(), loaded.reportDays()), outageMonths);
    }

    public boolean isAtNqc(String resourceId, YearMonth month) {
        return atNqc.getOrDefault(resourceId, Set.of()).contains(month);
    }

    /** A resource's records before any change, which alone say what was loaded. */
    public ResourceRecords asImported(ResourceRecords records) {
        return imported.getOrDefault(records.resourceId(), records);
    }

    /** It takes a pass over the month's bids. Only those of the resources that are assessed count. */
    public LoadedBids loadedBids(YearMonth month) {
        return loaded.bids().computeIfAbsent(month, this::findLoadedBids);
    }

    private LoadedBids findLoadedBids(YearMonth month) {
        Stream<ResourceRecords> counting = imported.values().stream()
                .filter(records -> records.hasBids(month)
                        && !records.hasHourlyRows(month)
                        && records.months().contains(month)
                        && !loaded.madeUp
                                .getOrDefault(records.resourceId(), Set.of())
                                .contains(month));
        return new LoadedBids(month, counting.map(records -> records.bids().in(month)));
    }

    /** How far a resource's imported bids reach in a month. Every change that is tried asks, so it is kept. */
    public LoadedBids.Reach importedReach(ResourceRecords records, YearMonth month) {
        return loaded.reaches()
                .computeIfAbsent(
                        List.of(records.resourceId(), month),
                        unused -> LoadedBids.Reach.of(asImported(records).bids().in(month), month));
    }

    /** The days of a month on which the hourly table has a row for any resource. */
    public Set<LocalDate> hourlyDays(YearMonth month) {
        return loaded.hourlyDays()
                .computeIfAbsent(
                        month,
                        unused -> imported.values().stream()
                                .flatMap(records -> records.hourly().in(month).days())
                                .map(day -> day.day().date())
                                .collect(toSet()));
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

    /** The markets in which any resource has bids in a month. */
    public Set<Market> bidMarkets(YearMonth month) {
        return bidMarkets.getOrDefault(month, Set.of());
    }

    /** The months that the outage data really covers. */
    public SortedSet<YearMonth> outageMonths() {
        return Collections.unmodifiableSortedSet(outageMonths);
    }

    public ReportDays reportDays() {
        return loaded.reportDays();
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
