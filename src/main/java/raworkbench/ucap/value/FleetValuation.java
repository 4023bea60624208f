package raworkbench.ucap.value;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Traits;
import raworkbench.core.rules.BestOf;
import raworkbench.ucap.SeasonKind;
import raworkbench.ucap.factor.Factor;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.value.WeightedYear.Basis;

/** The fleet's UCAP for one RA year, from the seasons that ended before it began. Where the data has no such season of a kind, it looks ahead to the first. */
public final class FleetValuation {

    private final FleetFactors factors;
    private final Portfolio portfolio;
    private final int year;
    private final Map<SeasonKind, History> histories = new EnumMap<>(SeasonKind.class);
    private final Map<String, Map<SeasonKind, List<WeightedYear>>> windows = new HashMap<>();

    /**
     * What the whole fleet shares in one kind of season.
     *
     * @param counts picks the factors that may be used
     * @param years those that have any
     */
    private record History(
            Predicate<Factor> counts,
            NavigableSet<Integer> years,
            boolean looksAhead,
            Map<Technology, Map<Integer, Double>> classAverages) {}

    public FleetValuation(FleetFactors factors, int year) {
        this.factors = factors;
        this.portfolio = factors.portfolio();
        this.year = year;
        Arrays.stream(SeasonKind.values()).forEach(kind -> histories.put(kind, history(kind)));
        factors.resources().forEach(id -> windows.put(id, windows(id)));
    }

    /** The year after the latest factors. */
    public static int nextYear(FleetFactors factors) {
        return 1
                + factors.all().stream()
                        .mapToInt(factor -> factor.season().year())
                        .max()
                        .orElse(factors.rules().month().getYear());
    }

    /** A warning if a month is valued by seasons that ended long before its RA year. */
    public Optional<Notice> yearNotice(YearMonth month) {
        SeasonKind kind = factors.season(month).kind();
        NavigableSet<Integer> years = requireNonNull(histories.get(kind)).years();
        if (years.isEmpty() || years.last() >= lastEnded(kind)) {
            return Optional.empty();
        }
        return Optional.of(NoticeKind.OTHER_YEARS.about(
                Subject.month(month).ofProduct(Valuation.BY_YEARS).called(""),
                "The latest " + Text.id(kind) + " factors before " + year + " are of " + years.last()
                        + ", so its months are valued by the "
                        + (factors.design().bestYears().isEmpty() ? "three " : "") + "years to " + years.last() + "."));
    }

    private History history(SeasonKind kind) {
        Predicate<Factor> known = factor -> factor.isKnown() && factor.season().kind() == kind;
        List<Factor> all = factors.all().stream().filter(known).toList();
        boolean looksAhead = !all.isEmpty() && all.stream().noneMatch(factor -> factor.precedes(year));
        int first =
                all.stream().mapToInt(factor -> factor.season().year()).min().orElse(year);
        Predicate<Factor> counts =
                known.and(factor -> looksAhead ? factor.season().year() == first : factor.precedes(year));
        List<Factor> counted = all.stream().filter(counts).toList();
        return new History(
                counts,
                counted.stream().map(factor -> factor.season().year()).collect(toCollection(TreeSet::new)),
                looksAhead,
                classAverages(counted));
    }

    private int lastEnded(SeasonKind kind) {
        return factors.design().seasons().lastBefore(kind, year).year();
    }

    /** The last of a resource's years. Another's given factor for a season that runs into the RA year does not move one that is measured. */
    private int latestYear(String id, SeasonKind kind) {
        History history = requireNonNull(histories.get(kind));
        int ended = lastEnded(kind);
        if (history.years().isEmpty()) {
            return ended;
        }
        List<Factor> own = factors.of(id).stream().filter(history.counts()).toList();
        boolean keepsToEnded = own.stream().anyMatch(factor -> !factor.isGiven())
                && own.stream().allMatch(factor -> factor.season().year() <= ended);
        return keepsToEnded
                ? requireNonNull(history.years().floor(ended))
                : history.years().last();
    }

    private Map<Technology, Map<Integer, Double>> classAverages(List<Factor> counted) {
        return counted.stream()
                .filter(factor -> weightInClass(factor) > 0)
                .collect(groupingBy(
                        factor -> traits(factor.resourceId(), List.of()).countedAs(),
                        groupingBy(
                                factor -> factor.season().year(),
                                Collectors.collectingAndThen(toList(), this::classAverage))));
    }

    private double classAverage(List<Factor> members) {
        return members.stream()
                        .mapToDouble(factor -> factor.value() * weightInClass(factor))
                        .sum()
                / members.stream().mapToDouble(this::weightInClass).sum();
    }

    /** By capacity, a factor weighs as much as it was measured against, or else as much as it will derate. */
    private double weightInClass(Factor factor) {
        if (!factors.design().classByCapacity()) {
            return 1;
        }
        if (factor.measured() != null) {
            return Mw.value(factor.measured().capacity());
        }
        String id = factor.resourceId();
        return deratesPmax(traits(id, List.of()))
                ? pmaxMw(id)
                : factors.nqcMw(id, factor.season().months()).orElse(0.0);
    }

    private Map<SeasonKind, List<WeightedYear>> windows(String id) {
        Traits traits = traits(id, List.of());
        if (traits.countedAs().isVariable()) {
            return Map.of();
        }
        Optional<BestYears> best = factors.design().bestYears().map(rule -> new BestYears(rule, factors.rules()));
        Map<SeasonKind, List<WeightedYear>> years = new EnumMap<>(SeasonKind.class);
        histories.forEach((kind, history) -> {
            Map<Integer, Factor> own = factors.of(id).stream()
                    .filter(history.counts())
                    .collect(toMap(factor -> factor.season().year(), factor -> factor));
            Map<Integer, Double> averages = history.classAverages().getOrDefault(traits.countedAs(), Map.of());
            years.put(
                    kind,
                    best.isPresent()
                            ? best.get().candidates(latestYear(id, kind), own, traits, averages)
                            : WeightedYear.window(latestYear(id, kind), own, traits, averages, factors.rules()));
        });
        Map<SeasonKind, List<WeightedYear>> weighed = new EnumMap<>(years);
        best.ifPresent(rule ->
                weighed.replaceAll((kind, own) -> rule.weighed(kind, latestYear(id, kind), rankedWith(kind, years))));
        return weighed;
    }

    /** A season that looks ahead has no say in which of the other season's years are best. */
    private Map<SeasonKind, List<WeightedYear>> rankedWith(SeasonKind kind, Map<SeasonKind, List<WeightedYear>> years) {
        Map<SeasonKind, List<WeightedYear>> ranked = new EnumMap<>(years);
        ranked.replaceAll((other, own) -> other != kind && looksAhead(other) ? List.of() : own);
        return ranked;
    }

    private boolean looksAhead(SeasonKind kind) {
        return requireNonNull(histories.get(kind)).looksAhead();
    }

    /** ELCC and performance against dispatch are no outage rates, so they never start from Pmax. */
    private boolean deratesPmax(Traits traits) {
        return factors.design().ofPmax() && !traits.countedAs().isVariable() && !FleetFactors.goesByPerformance(traits);
    }

    /** As it was by the end of the RA year, unless only later rows of a report give one. */
    private double pmaxMw(String resourceId) {
        YearMonth latest = factors.rules().month();
        YearMonth last = latest.getYear() > year ? YearMonth.of(year, Month.DECEMBER) : latest;
        return Mw.value(portfolio
                .find(resourceId)
                .flatMap(records -> records.pmax(last).or(() -> records.pmax(latest)))
                .orElse(0L));
    }

    private Traits traits(String resourceId, List<YearMonth> months) {
        return portfolio.find(resourceId).map(records -> records.traits(months)).orElse(Traits.NONE);
    }

    public Valuation of(String resourceId, SeasonKind kind) {
        return value(resourceId, kind, factors.design().seasons().monthsIn(year, kind));
    }

    /** Its season's factor, at that month's NQC. */
    public Valuation of(String resourceId, YearMonth month) {
        return value(resourceId, factors.season(month).kind(), List.of(month));
    }

    private Valuation value(String resourceId, SeasonKind kind, List<YearMonth> months) {
        double pmaxMw = pmaxMw(resourceId);
        Traits traits = traits(resourceId, months);
        // The NQC of wind and solar is their ELCC, so that stands in when none is given.
        double byElcc =
                traits.countedAs().isVariable() && traits.elccPct() != null ? pmaxMw * traits.elccPct() / 100 : 0;
        List<WeightedYear> years = requireNonNull(windows.get(resourceId)).getOrDefault(kind, List.of());
        return new Valuation(
                resourceId,
                traits,
                factors.technologySource(resourceId),
                year,
                kind,
                factors.nqcMw(resourceId, months).orElse(byElcc),
                pmaxMw,
                deratesPmax(traits),
                years,
                looksAhead(kind) && years.stream().anyMatch(each -> each.basis() != Basis.NQC),
                factors.design());
    }

    public int year() {
        return year;
    }

    public FleetFactors factors() {
        return factors;
    }

    /** What these valuations rest on that a reader would not expect. */
    public static List<Notice> notices(FleetFactors factors, List<Valuation> shown) {
        List<Valuation> valued =
                shown.stream().filter(each -> each.capacityMw() > 0).toList();
        Set<Notice> notices =
                new LinkedHashSet<>(factors.noticesOn(shown.stream().flatMap(each -> each.subjects().stream())));
        lookingAhead(valued).forEach(notices::add);
        for (Doubt doubt : doubts(factors)) {
            // Of a resource with no capacity, that is all there is to say.
            List<Valuation> among = doubt.kind == NoticeKind.NO_CAPACITY ? shown : valued;
            among.stream()
                    .filter(doubt.concerns)
                    .forEach(each -> notices.add(doubt.kind.about(each.subject(), doubt.fact)));
        }
        return List.copyOf(notices);
    }

    private record Doubt(NoticeKind kind, Predicate<Valuation> concerns, String fact) {
        static Doubt ofYears(Predicate<Valuation> concerns, String fact) {
            return new Doubt(NoticeKind.YEARS_ASSUMED, concerns, fact);
        }
    }

    private static List<Doubt> doubts(FleetFactors factors) {
        int kept = factors.design()
                .bestYears()
                .filter(best -> best.years() > best.kept())
                .map(BestOf::kept)
                .orElse(0);
        Predicate<Valuation> undescribed = each -> factors.portfolio()
                .find(each.resourceId())
                .filter(records ->
                        !records.hasKnownTechnology() && !records.outages().isEmpty())
                .isPresent();
        return List.of(
                new Doubt(
                        NoticeKind.NO_CAPACITY,
                        each -> each.ofPmax() && each.pmaxMw() == 0,
                        "no Pmax, and so no UCAP."),
                new Doubt(
                        NoticeKind.UCAP_ABOVE_NQC,
                        each -> each.mw() > each.nqcMw() && each.ofPmax(),
                        "UCAP is above NQC, since it starts from Pmax, which CPUC staff do only for dispatchable thermal units, nuclear units and batteries."),
                Doubt.ofYears(
                        each -> !each.years().isEmpty() && each.years().size() <= kept,
                        "no year is dropped where a season has " + Text.count(kept, "year")
                                + " of factors or fewer, which is an open reading."),
                new Doubt(
                        NoticeKind.NO_CAPACITY,
                        each -> (!each.ofPmax() || each.isHeldToNqc()) && each.nqcMw() == 0,
                        "an NQC of 0 or none in a season, and so no UCAP."),
                Doubt.ofYears(
                        each -> each.count(Basis.MEAN) == 2,
                        "one year of three in a season, which stands for them all."),
                Doubt.ofYears(
                        each -> each.count(Basis.MEAN) == 1,
                        "a year is missing in a season, and is taken as the mean of the others."),
                Doubt.ofYears(
                        each -> each.count(Basis.CLASS) > 0,
                        "the technology's average stands in for years with no factor."),
                Doubt.ofYears(each -> each.count(Basis.NQC) > 0, "taken as fully available in years with no factor."),
                new Doubt(
                        NoticeKind.UNKNOWN_TECHNOLOGY,
                        undescribed,
                        "of unknown technology, so valued as thermal up to its NQC, and as available whenever no outage is reported."));
    }

    /** A notice for each of these that looks ahead. */
    public static Stream<Notice> lookingAhead(List<Valuation> values) {
        return values.stream()
                .filter(Valuation::looksAhead)
                .map(each -> NoticeKind.LOOKS_AHEAD.about(each.subject(), each.lookAhead()));
    }
}
