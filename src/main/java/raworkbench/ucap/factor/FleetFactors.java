package raworkbench.ucap.factor;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.time.Instant;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Traits;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.load.ForecastLoad;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.ucap.Season;
import raworkbench.ucap.UcapDesign;
import raworkbench.ucap.cushion.SupplyCushions;
import raworkbench.ucap.cushion.TightHours;

/** Each resource's availability factors: as given, else by performance against dispatch, else from its outages in the tight hours. */
public final class FleetFactors {

    private final Portfolio portfolio;
    private final SupplyCushions cushions;
    private final MonthRules rules;
    private final UcapDesign design;
    /** The months that the outage data covers. */
    private final Set<YearMonth> covered;

    private final SortedMap<String, SortedMap<Season, Factor>> byResource = new TreeMap<>();
    private final List<Notice> notices = new ArrayList<>();

    public FleetFactors(Portfolio portfolio, FactorTables tables, SupplyCushions cushions, Progress progress) {
        this.portfolio = portfolio;
        this.cushions = cushions;
        rules = cushions.rules();
        design = UcapDesign.of(rules);
        covered = rules.get(RuleKeys.UCAP_OUTAGE_SPAN).isEmpty()
                ? portfolio.outageMonths()
                : rules.get(RuleKeys.UCAP_OUTAGE_SPAN);
        CoveredSeasons tight = CoveredSeasons.of(tables.tightHours(), cushions, covered);
        Map<String, List<StorageHour>> storage = tables.storage().stream().collect(groupingBy(StorageHour::resourceId));

        portfolio.resources().forEach(records -> byResource.put(records.resourceId(), new TreeMap<>()));
        progress.map(
                        "Measuring availability",
                        List.copyOf(portfolio.resources()),
                        records -> fromOutages(
                                records, tight.seasons(), storage.getOrDefault(records.resourceId(), List.of())))
                .forEach(own -> own.forEach(this::put));
        addPerformance(tables.dispatches());
        tables.given().forEach(row -> put(Factor.given(row, design.seasons().of(row.season(), row.year()))));
        addNotices(tables, tight);
    }

    private void put(Factor factor) {
        byResource.computeIfAbsent(factor.resourceId(), id -> new TreeMap<>()).put(factor.season(), factor);
    }

    private List<Factor> fromOutages(ResourceRecords records, List<TightHours> seasons, List<StorageHour> table) {
        Traits traits = records.traits();
        if (traits.countedAs().isVariable() || goesByPerformance(traits)) {
            return List.of();
        }
        Predicate<Outage> counts = Unavailability.counting(traits.countedAs(), rules);
        boolean limited =
                rules.get(RuleKeys.UCAP_STORAGE_LIMITS) && (traits.technology().isStorage() || !table.isEmpty());
        Map<Instant, StorageHour> limits = limited ? StorageLimits.hoursOf(records, table) : Map.of();
        String note = records.namedTechnology().map(TechnologySource.NAME::note).orElse("");
        double energyMwh = requireNonNullElse(traits.energyMwh(), Double.POSITIVE_INFINITY);
        List<Factor> factors = new ArrayList<>();
        for (TightHours hours : seasons) {
            Season season = hours.season();
            if (traits.operatedIn(season.year())) {
                long nqc = nqc(records, hours.firstToLast()).orElse(0L);
                long capacity = design.ofPmax() ? pmax(records, hours.months().last()) : nqc;
                List<Outage> outages = records.outages().between(season.start(), season.end()).stream()
                        .filter(counts)
                        .toList();
                long above = aboveNqc(records, hours, capacity);
                long headroom = rules.get(RuleKeys.UCAP_HEADROOM) ? above : 0;
                StorageLimits storage = limited
                        ? new StorageLimits(limits, energyMwh, rules.get(RuleKeys.UCAP_STORAGE_HOURS), above)
                        : null;
                Unavailability measured = new Unavailability(design, hours, capacity, headroom, outages, storage);
                factors.add(Factor.of(records.resourceId(), Mw.value(nqc), measured, note));
            }
        }
        return factors;
    }

    /** A report gives no Pmax before a resource's first outage, so its latest stands in. */
    private long pmax(ResourceRecords records, YearMonth month) {
        return records.pmax(month).or(() -> records.pmax(rules.month())).orElse(0L);
    }

    private static long aboveNqc(ResourceRecords records, TightHours hours, long nqc) {
        return Math.max(0, records.pmax(hours.months().last()).orElse(0L) - nqc);
    }

    /** Whether the open reading of ucap.headroom bears on this factor. */
    private boolean hasHeadroom(Factor factor) {
        Unavailability measured = factor.measured();
        return measured != null
                && !measured.outages().isEmpty()
                && aboveNqc(portfolio.get(factor.resourceId()), measured.tight(), measured.capacity()) > 0
                && (measured.storage() == null || !measured.hours().stream().allMatch(Unavailability.Hour::hasBid));
    }

    /** Demand response and QFs are measured against their dispatches, and not by their outages. */
    public static boolean goesByPerformance(Traits traits) {
        return traits.technology() == Technology.DEMAND_RESPONSE || traits.technology() == Technology.QF;
    }

    /** Resources that are pooled share one factor for each season. */
    private void addPerformance(List<Dispatch> table) {
        Map<String, List<Dispatch>> dispatches =
                table.stream().filter(each -> each.dispatchedMw() > 0).collect(groupingBy(Dispatch::resourceId));
        portfolio.resources().stream()
                .filter(records -> goesByPerformance(records.traits()))
                .collect(groupingBy(this::poolName))
                .forEach((name, pool) -> pool.stream()
                        .flatMap(records -> dispatches.getOrDefault(records.resourceId(), List.of()).stream())
                        .collect(groupingBy(each -> season(Pacific.monthOf(each.time()))))
                        .forEach((season, own) -> pool.forEach(records -> put(Factor.performed(
                                records.resourceId(),
                                season,
                                Mw.value(nqc(records, season.months()).orElse(0L)),
                                own,
                                name)))));
    }

    private String poolName(ResourceRecords records) {
        return rules.get(RuleKeys.UCAP_PERFORMANCE).equals("coordinator")
                        && !records.schedulingCoordinator().isEmpty()
                ? records.schedulingCoordinator() + "'s "
                        + Text.id(records.traits().technology())
                : records.resourceId();
    }

    private void addNotices(FactorTables tables, CoveredSeasons tight) {
        notices.add(design.notice());
        if (!design.inTightHours()) {
            List<RuleKey<?>> keys = List.of(RuleKeys.GENERIC_HOURS);
            covered.stream()
                    .sorted()
                    .map(cushions.rulebook()::in)
                    .flatMap(month -> month.inWindows().caveats(keys).stream())
                    .distinct()
                    .forEach(notices::add);
        }
        tight.fromCushions().forEach(cushion -> notices.addAll(SupplyCushions.notices(cushion)));
        if (!tables.given().isEmpty() && !measuresAsPublished()) {
            notices.add(
                    NoticeKind.GIVEN_FACTORS.about(
                            Subject.ALL.ofProduct(Factor.GIVEN).called(""),
                            "The availability factors table is used as it stands, whatever rules its factors were measured under."));
        }
        notices.addAll(tight.notices());
        portfolio.resources().forEach(this::addNoticesOn);
        tight.fromCushions()
                .forEach(cushion ->
                        notices.addAll(ForecastLoad.marking(cushion.season().subject(), tables.said())));
        tables.said().stream()
                .filter(notice -> !notice.isQuestion()
                        && !notice.remedies(Remedy.Answer.class).isEmpty())
                .forEach(this::raise);
        if (!rules.get(RuleKeys.UCAP_HEADROOM) && all().stream().anyMatch(this::hasHeadroom)) {
            notices.add(NoticeKind.ASSUMED_RULE
                    .of("Open reading: a derate counts in full, even where it only takes MW between Pmax and NQC.")
                    .offering(new Remedy.SetRule(
                            "To spare those MW", "Spare those MW", RuleKeys.UCAP_HEADROOM.name(), "true", null)));
        }
        Stream.concat(
                        tables.storage().stream().map(StorageHour::resourceId),
                        tables.dispatches().stream().map(Dispatch::resourceId))
                .distinct()
                .sorted()
                .filter(id -> portfolio.find(id).isEmpty())
                .forEach(
                        id -> notices.add(
                                NoticeKind.ROWS_LEFT_OUT.about(
                                        Subject.resource(id),
                                        "it has storage hours or dispatches but is not in the resources table, so they are not used.")));
        if (portfolio.resources().stream()
                .anyMatch(records -> records.traits().countedAs() == Technology.HYDRO
                        && !records.outages().isEmpty())) {
            notices.addAll(rules.caveats(List.of(RuleKeys.UCAP_WATER)));
        }
    }

    private boolean measuresAsPublished() {
        MonthRules published = Rulebook.published().in(rules.month());
        return design.measuresAs2020()
                && Stream.of(
                                RuleKeys.UCAP_TIGHT,
                                RuleKeys.UCAP_OUTAGE_TYPES,
                                RuleKeys.UCAP_EXCLUDED,
                                RuleKeys.UCAP_HEADROOM)
                        .filter(rules::isSet)
                        .allMatch(key -> rules.entry(key)
                                .value()
                                .equals(published.entry(key).value()));
    }

    private void addNoticesOn(ResourceRecords records) {
        records.namedTechnology().ifPresent(technology -> {
            String effect = technology.countedAs().isVariable()
                    ? "and so valued at its NQC."
                    : technology.isStorage() ? "with no limit on its energy." : "and so never valued above its NQC.";
            String fact = "taken as " + Text.id(technology) + " by its name, " + effect;
            notices.add(NoticeKind.NAMED_TECHNOLOGY
                    .about(Subject.resource(records.resourceId()), fact)
                    .offering(new Remedy.GiveTable("resources")));
        });
        List<Factor> unpaired = of(records.resourceId()).stream()
                .filter(FleetFactors::bidsWithoutCharging)
                .toList();
        if (!unpaired.isEmpty() && StorageLimits.lacksChargingBids(records)) {
            unpaired.forEach(factor -> notices.add(NoticeKind.NO_CHARGING_BIDS
                    .about(
                            factor.subject(),
                            "none of its real-time bids gives a charging range, so those hours count for nothing.")
                    .advising("If the range was left out, give charging_mw or curve_low_mw.")));
        }
    }

    private static boolean bidsWithoutCharging(Factor factor) {
        Unavailability measured = factor.measured();
        return measured != null
                && measured.storage() != null
                && measured.hours().stream().anyMatch(hour -> hour.hasBid() && hour.storageMw() == 0);
    }

    /** A doubt about CAISO's files that bears on no showing is not asked at import. It is open for the factors that it could move. */
    private void raise(Notice doubt) {
        Stream<Subject> moved = doubt.kind() == NoticeKind.DOUBTFUL_TECHNOLOGY
                ? Stream.of(doubt.subject())
                : of(doubt.subject().resourceId()).stream()
                        .filter(factor ->
                                factor.measured() != null && factor.subject().overlaps(doubt.subject()))
                        .map(Factor::subject);
        moved.forEach(
                subject -> notices.add(doubt.kind().about(subject, doubt.fact()).offering(doubt.remedies())));
    }

    /** The monthly capacity table's mean; else the resources table's; else the report's usual one in these months; else its last before them, or its first after. */
    private Optional<Long> nqc(ResourceRecords records, List<YearMonth> months) {
        return records.listedNqc(months)
                .or(() -> Optional.ofNullable(records.resource()).map(Resource::nqc))
                .or(() -> records.outages().usualNqc(months))
                .or(() -> records.nqc(Collections.max(months)))
                .or(() -> covered.stream()
                        .sorted()
                        .flatMap(later -> records.nqc(later).stream())
                        .findFirst());
    }

    /** The NQC to value in a month or a season: as listed for them, else as it was when the data last covered that time of year by then, or first covered it after, else as given with its factors. */
    public Optional<Double> nqcMw(String resourceId, List<YearMonth> months) {
        List<Month> timeOfYear = months.stream().map(YearMonth::getMonth).toList();
        NavigableSet<YearMonth> alike = covered.stream()
                .filter(month -> timeOfYear.contains(month.getMonth()))
                .collect(toCollection(TreeSet::new));
        YearMonth last = alike.isEmpty()
                ? rules.month()
                : lastOf(alike, Collections.max(months).getYear());
        List<YearMonth> then = timeOfYear.contains(last.getMonth())
                ? season(last).months().stream()
                        .filter(month -> !month.isAfter(last) && timeOfYear.contains(month.getMonth()))
                        .toList()
                : List.of(last);
        Optional<Double> lastKnown = portfolio
                .find(resourceId)
                .flatMap(records -> nqc(records, then))
                .map(Mw::value);
        return portfolio
                .find(resourceId)
                .flatMap(records -> records.listedNqc(months))
                .map(Mw::value)
                .or(() -> lastKnown.filter(mw -> mw > 0))
                .or(() -> of(resourceId).stream()
                        .filter(factor -> factor.isGiven()
                                && factor.season().kind()
                                        == season(months.get(0)).kind())
                        .flatMap(factor -> Stream.ofNullable(factor.nqcMw()))
                        .reduce((earlier, later) -> later))
                .or(() -> lastKnown);
    }

    /** The last of these months by the end of a year, or of their first year if that is later. */
    private static YearMonth lastOf(NavigableSet<YearMonth> months, int year) {
        return months.headSet(YearMonth.of(Math.max(year, months.first().getYear()), Month.DECEMBER), true)
                .last();
    }

    /** Throws {@link BadInputException} if nothing can be valued. Wind and solar need no factors. */
    public FleetFactors orRefuse() {
        if (!all().isEmpty()
                || portfolio.resources().stream()
                        .anyMatch(records -> records.traits().countedAs().isVariable())) {
            return this;
        }
        if (covered.isEmpty() || !design.inTightHours()) {
            throw new BadInputException(NoticeKind.MISSING_TABLE
                    .of("There are no availability factors. Give outages"
                            + (design.inTightHours() ? " and tight hours" : "") + ", or an availability factors table.")
                    .offering(
                            new Remedy.GiveTable("outages"),
                            RuleKeys.UCAP_OUTAGE_SPAN.toChange("For resources with no outages")));
        }
        Notice none = NoticeKind.MISSING_TABLE
                .of("There are no tight hours in the months that the outages cover (" + Text.months(covered)
                        + "). Give a tight hours table, or work them out from a cushion.")
                .offering(new Remedy.GiveTable("tight hours"));
        throw new BadInputException(
                cushions.seasons().isEmpty() ? List.of(none, cushions.whyNone()) : List.of(none), null);
    }

    public Season season(YearMonth month) {
        return design.seasons().of(month);
    }

    public TechnologySource technologySource(String resourceId) {
        return portfolio.find(resourceId).map(TechnologySource::of).orElse(TechnologySource.NONE);
    }

    public Set<String> resources() {
        return byResource.keySet();
    }

    /** A resource's factors, in time order. */
    public List<Factor> of(String resourceId) {
        return List.copyOf(byResource
                .getOrDefault(resourceId, Collections.emptySortedMap())
                .values());
    }

    public List<Factor> all() {
        return byResource.values().stream()
                .flatMap(own -> own.values().stream())
                .toList();
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    public UcapDesign design() {
        return design;
    }

    public MonthRules rules() {
        return rules;
    }

    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    /** Those that bear on these factors, and one for each that has no capacity to be measured against. */
    public List<Notice> notices(List<Factor> shown) {
        String fact = (design.ofPmax() ? "a Pmax" : "an NQC") + " of 0 or none in a season, and so no factor.";
        Stream<Notice> unknown = shown.stream()
                .filter(factor -> !factor.isKnown())
                .map(factor -> NoticeKind.NO_CAPACITY.about(factor.subject(), fact));
        return Stream.concat(noticesOn(shown.stream().map(Factor::subject)).stream(), unknown)
                .toList();
    }

    /** Those that mark nothing, or are about any of these subjects. */
    public List<Notice> noticesOn(Stream<Subject> subjects) {
        Map<String, List<Subject>> byId = subjects.distinct().collect(groupingBy(Subject::resourceId));
        return notices.stream()
                .filter(notice -> notice.mark() == RestsOn.RECORDS || bearsOn(notice, byId))
                .toList();
    }

    /** Whether a notice is about any of these subjects, which are listed by resource. */
    private static boolean bearsOn(Notice notice, Map<String, List<Subject>> subjects) {
        String id = notice.subject().resourceId();
        return (id.isEmpty()
                        ? subjects.values().stream().flatMap(List::stream)
                        : subjects.getOrDefault(id, List.of()).stream())
                .anyMatch(notice.subject()::overlaps);
    }
}
