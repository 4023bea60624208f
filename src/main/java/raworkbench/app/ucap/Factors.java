package raworkbench.app.ucap;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.app.Study;
import raworkbench.app.operation.Request;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Technology;
import raworkbench.core.fleet.Traits;
import raworkbench.core.fleet.hours.HourDays;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.input.own.UcapTables;
import raworkbench.ucap.Season;
import raworkbench.ucap.UcapProposal;
import raworkbench.ucap.cushion.TightHours;
import raworkbench.ucap.value.Dispatch;
import raworkbench.ucap.value.Factor;
import raworkbench.ucap.value.StorageHour;
import raworkbench.ucap.value.Unavailability;

/** Each resource's availability factors: as given, else by performance against dispatch, else from its outages in the tight hours. */
final class Factors {
    private final Study study;
    private final Cushions cushions;
    private final MonthRules rules;
    private final List<Notice> notices = new ArrayList<>(List.of(UcapProposal.NOTICE));
    private final SortedMap<String, SortedMap<Season, Factor>> byResource = new TreeMap<>();
    private final Set<YearMonth> covered;

    /** There may be none. */
    static Factors measure(Request request) {
        return request.cache().remember(Factors.class, "", () -> new Factors(request));
    }

    /** Refuses if nothing can be valued. */
    static Factors of(Request request) {
        Factors factors = measure(request);
        if (factors.all().isEmpty()
                && request.study().portfolio().resources().stream()
                        .noneMatch(records -> records.traits().countedAs().isVariable())) {
            throw new BadInputException(factors.lacking());
        }
        return factors;
    }

    private Factors(Request request) {
        study = request.study();
        cushions = Cushions.of(request.cache());
        rules = cushions.rules();
        covered = rules.get(RuleKeys.UCAP_OUTAGE_SPAN).isEmpty()
                ? study.portfolio().outageMonths()
                : rules.get(RuleKeys.UCAP_OUTAGE_SPAN);
        List<TightHours> seasons = tightHours();
        Map<String, List<StorageHour>> storage =
                request.records(UcapTables.STORAGE_HOURS).stream().collect(groupingBy(StorageHour::resourceId));
        List<ResourceRecords> resources = List.copyOf(study.portfolio().resources());
        request.progress()
                .map(
                        "Measuring availability",
                        resources,
                        records -> measure(records, seasons, storage.getOrDefault(records.resourceId(), List.of())))
                .forEach(own -> own.forEach(this::put));
        addPerformance(resources);
        request.records(UcapTables.FACTORS)
                .forEach(row -> put(Factor.given(row, Season.of(row.season(), row.year(), cushions.peak()))));
        resources.forEach(records -> byResource.putIfAbsent(records.resourceId(), new TreeMap<>()));
        Stream.concat(
                        storage.keySet().stream(),
                        request.records(UcapTables.DISPATCHES).stream().map(Dispatch::resourceId))
                .distinct()
                .sorted()
                .filter(id -> study.portfolio().find(id).isEmpty())
                .forEach(
                        id -> notices.add(
                                Notice.warning(
                                        "rows of unknown resources",
                                        id
                                                + " has storage hours or dispatches but is not in the resources table, so they are not used.")));
        if (resources.stream()
                .anyMatch(records -> records.traits().countedAs() == Technology.HYDRO
                        && !records.outages().isEmpty())) {
            notices.addAll(rules.caveats(List.of(RuleKeys.UCAP_WATER)));
        }
    }

    private String lacking() {
        return covered.isEmpty()
                ? "There are no availability factors. Give outages and tight hours, or an availability factors table. For resources with no outages, set ucap.outage_span."
                : "There are no tight hours in the months that the outages cover ("
                        + Text.some(new TreeSet<>(covered), 12)
                        + "). Give a tight hours table, or work them out from a cushion."
                        + (cushions.seasons().isEmpty() ? " " + cushions.lacking() : "");
    }

    private void put(Factor factor) {
        byResource.computeIfAbsent(factor.resourceId(), id -> new TreeMap<>()).put(factor.season(), factor);
    }

    /** The table's, and the cushion's for other seasons, as far as the outage data covers them. */
    private List<TightHours> tightHours() {
        SortedMap<Season, TightHours> known = new TreeMap<>();
        TightHours.of(study.records().of(UcapTables.TIGHT_HOURS), cushions.peak())
                .forEach(hours -> known.put(hours.season(), hours));
        if (known.isEmpty()) {
            notices.addAll(cushions.notices());
        }
        cushions.seasons().forEach(cushion -> known.putIfAbsent(cushion.season(), cushion.tightHours()));
        Map<Boolean, List<TightHours>> byEmpty = known.values().stream()
                .map(hours -> hours.within(covered))
                .collect(partitioningBy(hours -> hours.slots().isEmpty()));
        List<TightHours> usable = byEmpty.getOrDefault(false, List.of());
        List<Season> leftOut = byEmpty.getOrDefault(true, List.of()).stream()
                .map(TightHours::season)
                .toList();
        String advice = " If the outage data covers more, set ucap.outage_span.";
        if (!leftOut.isEmpty()) {
            notices.add(Notice.warning(
                    "seasons left out",
                    "Left out, with no outage data in their tight hours: " + Text.some(leftOut, 12) + "." + advice));
        }
        usable.stream()
                .filter(TightHours::isPart)
                .forEach(hours -> notices.add(Notice.warning(
                        "seasons covered in part",
                        Text.capitalized(hours.season().toString()) + " is measured on "
                                + hours.months().size() + " of its months, from "
                                + Text.month(hours.months().first()) + " to "
                                + Text.month(hours.months().last()) + "."
                                + advice)));
        return usable;
    }

    private List<Factor> measure(ResourceRecords records, List<TightHours> seasons, List<StorageHour> limits) {
        Traits traits = records.traits();
        if (traits.countedAs().isVariable() || goesByPerformance(records)) {
            return List.of();
        }
        Predicate<Outage> counts = Unavailability.counting(traits.countedAs(), rules);
        ToDoubleFunction<Instant> storage = traits.technology().isStorage() || !limits.isEmpty()
                ? Unavailability.storage(
                        Objects.requireNonNullElse(traits.energyMwh(), Double.NaN),
                        storageHours(records, limits),
                        rules.get(RuleKeys.UCAP_STORAGE_HOURS))
                : null;
        return seasons.stream()
                .filter(hours -> traits.firstYear() == null || hours.season().year() >= traits.firstYear())
                .map(hours -> Factor.of(
                        records.resourceId(),
                        new Unavailability(
                                hours,
                                nqc(
                                        records,
                                        hours.months().first(),
                                        hours.months().last()),
                                records
                                        .outages()
                                        .between(
                                                hours.season().start(),
                                                hours.season().end())
                                        .stream()
                                        .filter(counts)
                                        .toList(),
                                storage)))
                .toList();
    }

    /** The storage hours, with the real-time bids' range on days that have charging bids. */
    private static Map<Instant, StorageHour> storageHours(ResourceRecords records, List<StorageHour> limits) {
        Map<Instant, StorageHour> hours = limits.stream().collect(toMap(StorageHour::start, hour -> hour));
        Stream.of(records.bids(), records.hourly())
                .flatMap(HourDays::days)
                .filter(day ->
                        day.getKey().market() == Market.RT && day.getValue().has(Quantity.CHARGING))
                .map(Map.Entry::getValue)
                .forEach(day -> day.given()
                        .slots()
                        .forEach(slot -> hours.merge(
                                day.day().startOf(slot),
                                new StorageHour(
                                        records.resourceId(),
                                        day.day().startOf(slot),
                                        Double.NaN,
                                        Double.NaN,
                                        -Mw.value(day.get(Quantity.CHARGING, slot)),
                                        Mw.value(day.get(Quantity.SELF_SCHEDULE, slot)
                                                + day.get(Quantity.ECONOMIC, slot))),
                                StorageHour::or)));
        return hours;
    }

    private static boolean goesByPerformance(ResourceRecords records) {
        return records.traits().technology() == Technology.DEMAND_RESPONSE
                || records.traits().technology() == Technology.QF;
    }

    private void addPerformance(List<ResourceRecords> resources) {
        boolean pooled = rules.get(RuleKeys.UCAP_PERFORMANCE).equals("coordinator");
        Map<String, List<Dispatch>> dispatches = study.records().of(UcapTables.DISPATCHES).stream()
                .filter(each -> each.dispatchedMw() > 0)
                .collect(groupingBy(Dispatch::resourceId));
        resources.stream()
                .filter(Factors::goesByPerformance)
                .collect(groupingBy(
                        records -> pooled && !records.schedulingCoordinator().isEmpty()
                                ? records.schedulingCoordinator() + "'s "
                                        + Text.id(records.traits().technology())
                                : records.resourceId()))
                .forEach((whose, pool) -> pool.stream()
                        .flatMap(records -> dispatches.getOrDefault(records.resourceId(), List.of()).stream())
                        .collect(groupingBy(each -> season(Pacific.monthOf(each.time()))))
                        .forEach((season, own) -> pool.forEach(records -> put(Factor.performed(
                                records.resourceId(),
                                season,
                                Mw.value(nqc(records, season.first(), season.last())),
                                own,
                                whose)))));
    }

    /** The monthly capacity table's mean; else the resources table's; else the report's usual one in these months; else its last before them, or its first after. */
    private long nqc(ResourceRecords records, YearMonth first, YearMonth last) {
        return records.listedNqc(first, last)
                .or(() -> Optional.ofNullable(records.resource()).map(Resource::nqc))
                .or(() -> records.outages().usualNqc(Pacific.startOf(first), Pacific.endOf(last)))
                .or(() -> records.nqc(last))
                .or(() -> covered.stream()
                        .sorted()
                        .flatMap(later -> records.nqc(later).stream())
                        .findFirst())
                .orElse(0L);
    }

    /** For consecutive months of the year, as they were when last covered. Failing that, the NQC given with its factors. */
    double nqcMw(String resourceId, List<Month> months) {
        YearMonth when = covered.stream()
                .filter(month -> months.contains(month.getMonth()))
                .max(YearMonth::compareTo)
                .orElse(rules.month());
        long known = study.portfolio()
                .find(resourceId)
                .map(records -> nqc(records, when.minusMonths(Math.max(0, months.indexOf(when.getMonth()))), when))
                .orElse(0L);
        return known > 0
                ? Mw.value(known)
                : own(resourceId).stream()
                        .filter(factor -> factor.hours() == 0
                                && !Double.isNaN(factor.nqcMw())
                                && cushions.peak().contains(months.get(0))
                                        == (factor.season().kind() == Season.Kind.PEAK))
                        .mapToDouble(Factor::nqcMw)
                        .reduce((earlier, later) -> later)
                        .orElse(0);
    }

    Season season(YearMonth month) {
        return Season.of(month, cushions.peak());
    }

    Set<String> resources() {
        return byResource.keySet();
    }

    /** In time order. */
    List<Factor> own(String resourceId) {
        return List.copyOf(byResource
                .getOrDefault(resourceId, Collections.emptySortedMap())
                .values());
    }

    List<Factor> all() {
        return byResource.values().stream()
                .flatMap(own -> own.values().stream())
                .toList();
    }

    MonthRules rules() {
        return rules;
    }

    List<Notice> notices() {
        return notices;
    }
}
