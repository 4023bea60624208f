package raworkbench.app.charges;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Traits;
import raworkbench.core.price.Prices;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.energy.BidFiling;
import raworkbench.energy.DefaultBid;
import raworkbench.energy.Energy;
import raworkbench.energy.EnergyDay;
import raworkbench.energy.EnergyInterval;
import raworkbench.energy.Terms;
import raworkbench.input.own.EnergyTables;

/** A study's energy intervals by resource. A resource is split the first time that it is asked for. */
final class Intervals {
    private final StudyCache cache;
    private final SortedMap<String, List<EnergyInterval>> byResource;
    private final Map<String, BidFiling> filings;
    private final List<YearMonth> months;
    private final Map<String, List<Energy>> split = new ConcurrentHashMap<>();
    private final Map<YearMonth, MonthRules> rules = new ConcurrentHashMap<>();

    static Intervals of(StudyCache cache) {
        return cache.remember(Intervals.class, "", () -> new Intervals(cache));
    }

    private Intervals(StudyCache cache) {
        this.cache = cache;
        List<EnergyInterval> all = cache.study().records().of(EnergyTables.INTERVALS);
        byResource = all.stream().collect(groupingBy(EnergyInterval::resourceId, TreeMap::new, Collectors.toList()));
        filings = cache.study().records().of(EnergyTables.DEFAULT_BIDS).stream()
                .collect(toMap(BidFiling::resourceId, filing -> filing));
        months = Days.months(all.stream().map(EnergyInterval::start));
    }

    List<String> resources() {
        return List.copyOf(byResource.keySet());
    }

    List<YearMonth> months() {
        return months;
    }

    MonthRules rules(YearMonth month) {
        return rules.computeIfAbsent(month, cache.study().rulebook()::in);
    }

    /** In time order. */
    List<Energy> energy(String resourceId) {
        return split.computeIfAbsent(resourceId, id -> {
            Optional<Resource> resource = cache.study().portfolio().find(id).map(ResourceRecords::resource);
            Traits traits = resource.map(Resource::traits).orElse(Traits.NONE);
            Prices prices = cache.prices();
            return Energy.of(
                    byResource.getOrDefault(id, List.of()).stream()
                            .sorted(comparing(EnergyInterval::start))
                            .toList(),
                    Mw.value(resource.map(Resource::pmin).orElse(0L)),
                    traits.rampMwPerMin() != null && traits.rampMwPerMin() > 0 ? traits.rampMwPerMin() : Double.NaN,
                    start -> price(prices, id, node(id), start));
        });
    }

    private static double price(Prices prices, String resourceId, String node, Instant start) {
        try {
            return prices.at(node, start);
        } catch (BadInputException none) {
            throw new BadInputException(
                    resourceId + " has no lmp for " + Pacific.text(start) + ". " + none.getMessage(), none);
        }
    }

    Optional<DefaultBid> defaultBid(String resourceId, LocalDate date) {
        return Optional.ofNullable(filings.get(resourceId))
                .map(filing -> DefaultBid.of(
                        filing,
                        date,
                        filing.option() == BidFiling.Option.LMP ? energy(resourceId) : List.of(),
                        rules(YearMonth.from(date))));
    }

    /** By resource and date. */
    List<EnergyDay> days(Selection selection, Progress progress) {
        return progress
                .map(
                        "Settling energy",
                        resources().stream().filter(selection::has).toList(),
                        id -> Days.of(energy(id), each -> each.interval().start()).entrySet().stream()
                                .filter(day -> selection.has(YearMonth.from(day.getKey())))
                                .map(day -> new EnergyDay(
                                        day.getKey(),
                                        day.getValue(),
                                        Terms.Rule.in(rules(YearMonth.from(day.getKey()))),
                                        needsDefaultBid(day.getValue())
                                                ? defaultBid(id, day.getKey())
                                                        .map(DefaultBid::price)
                                                        .orElse(Double.NaN)
                                                : Double.NaN))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static boolean needsDefaultBid(List<Energy> day) {
        return day.stream()
                .anyMatch(each -> each.interval().deviation()
                        && Double.isNaN(each.interval().defaultBid()));
    }

    List<Notice> notices(List<EnergyDay> days) {
        return Stream.concat(priceNotices(days), defaultBidNotices(days))
                .distinct()
                .toList();
    }

    private Stream<Notice> priceNotices(List<EnergyDay> days) {
        return days.stream().map(EnergyDay::resourceId).distinct().flatMap(id -> priceNotice(id).stream());
    }

    /** Says so if the resource's intervals take prices that are not its own node's by name. */
    Optional<Notice> priceNotice(String resourceId) {
        return byResource.getOrDefault(resourceId, List.of()).stream().anyMatch(each -> Double.isNaN(each.lmp()))
                ? cache.prices().standIn(resourceId, node(resourceId))
                : Optional.empty();
    }

    private String node(String resourceId) {
        return cache.study()
                .portfolio()
                .find(resourceId)
                .map(records -> records.traits().node())
                .orElse("");
    }

    private Stream<Notice> defaultBidNotices(List<EnergyDay> days) {
        return days.stream()
                .filter(day -> needsDefaultBid(day.intervals()))
                .flatMap(day -> Double.isNaN(day.defaultBid())
                        ? Stream.of(
                                Notice.warning(
                                        "no default energy bid",
                                        day.resourceId()
                                                + " has no default energy bid, so the metric reprices by its bid and the LMP alone."))
                        : requireNonNull(filings.get(day.resourceId())).option() == BidFiling.Option.LMP
                                ? rules(YearMonth.from(day.date())).caveats(List.of(RuleKeys.DEB_INTERVALS)).stream()
                                : Stream.empty());
    }
}
