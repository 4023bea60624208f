package raworkbench.ucap.value;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Technology;
import raworkbench.core.fleet.Traits;
import raworkbench.core.rules.BestOf;
import raworkbench.ucap.Season;
import raworkbench.ucap.factor.Factor;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.value.WeightedYear.Basis;

/** The fleet's UCAP for one RA year, from the factors of the seasons that began before it. */
public final class FleetValuation {

    private final FleetFactors factors;
    private final Portfolio portfolio;
    private final int year;
    private final Map<String, Map<Season.Kind, List<WeightedYear>>> windows = new HashMap<>();

    /** What the whole fleet shares in one kind of season. */
    private record History(int latest, Map<Technology, Map<Integer, Double>> classAverages) {}

    /** Throws {@link BadInputException} if all the factors are of this year or later. */
    public FleetValuation(FleetFactors factors, int year) {
        this.factors = factors;
        this.portfolio = factors.portfolio();
        this.year = year;
        if (!factors.all().isEmpty()
                && factors.all().stream().allMatch(factor -> factor.season().year() >= year)) {
            throw new BadInputException("There are no availability factors from before " + year + ".");
        }
        Map<Season.Kind, History> histories = new EnumMap<>(Season.Kind.class);
        Arrays.stream(Season.Kind.values())
                .forEach(kind -> histories.put(kind, new History(latestYear(kind), classAverages(kind))));
        factors.resources().forEach(id -> windows.put(id, windows(id, histories)));
    }

    /** The year after the latest factors. */
    public static int nextYear(FleetFactors factors) {
        return 1
                + factors.all().stream()
                        .mapToInt(factor -> factor.season().year())
                        .max()
                        .orElse(factors.rules().month().getYear());
    }

    /** The year that values a month when none is given: its own, unless the factors of its season all come later. */
    public static int yearFor(YearMonth month, FleetFactors factors) {
        List<Season> known = factors.all().stream()
                .filter(Factor::isKnown)
                .map(Factor::season)
                .toList();
        OptionalInt earliest = known.stream()
                .filter(season -> season.kind() == factors.season(month).kind())
                .mapToInt(Season::year)
                .min();
        int first = earliest.orElse(known.stream().mapToInt(Season::year).min().orElse(0));
        return Math.max(month.getYear(), first + 1);
    }

    /** A warning if a month is not valued by the seasons just before its own year. */
    public Optional<Notice> yearNotice(YearMonth month) {
        Season.Kind kind = factors.season(month).kind();
        int latest = latestYear(kind);
        String why = year > month.getYear()
                ? "There are no " + Text.id(kind) + " factors from before " + month.getYear()
                        + ", so its months are valued as " + year + " would be."
                : "The latest " + Text.id(kind) + " factors before " + year + " are of " + latest
                        + ", so its months are valued by the "
                        + (factors.design().bestYears().isEmpty() ? "three " : "") + "years to " + latest + ".";
        return year > month.getYear() || latest < year - 1
                ? Optional.of(NoticeKind.OTHER_YEARS.about(
                        Subject.month(month).ofProduct(Valuation.BY_YEARS).called(""), why))
                : Optional.empty();
    }

    private boolean counts(Factor factor, Season.Kind kind) {
        return factor.isKnown()
                && factor.season().kind() == kind
                && factor.season().year() < year;
    }

    private int latestYear(Season.Kind kind) {
        return factors.all().stream()
                .filter(factor -> counts(factor, kind))
                .mapToInt(factor -> factor.season().year())
                .max()
                .orElse(year - 1);
    }

    private Map<Technology, Map<Integer, Double>> classAverages(Season.Kind kind) {
        return factors.all().stream()
                .filter(factor -> counts(factor, kind) && weightInClass(factor) > 0)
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

    private Map<Season.Kind, List<WeightedYear>> windows(String id, Map<Season.Kind, History> histories) {
        Traits traits = traits(id, List.of());
        if (traits.countedAs().isVariable()) {
            return Map.of();
        }
        Optional<BestYears> best = factors.design().bestYears().map(rule -> new BestYears(rule, factors.rules()));
        Map<Season.Kind, List<WeightedYear>> years = new EnumMap<>(Season.Kind.class);
        histories.forEach((kind, history) -> {
            Map<Integer, Factor> own = factors.of(id).stream()
                    .filter(factor -> counts(factor, kind))
                    .collect(toMap(factor -> factor.season().year(), factor -> factor));
            Map<Integer, Double> averages = history.classAverages().getOrDefault(traits.countedAs(), Map.of());
            years.put(
                    kind,
                    best.isPresent()
                            ? best.get().candidates(history.latest(), own, traits, averages)
                            : WeightedYear.window(history.latest(), own, traits, averages, factors.rules()));
        });
        return best.isEmpty()
                ? years
                : histories.entrySet().stream()
                        .collect(toMap(
                                Map.Entry::getKey,
                                each -> best.get()
                                        .weighed(each.getKey(), each.getValue().latest(), years)));
    }

    /** ELCC and performance against dispatch are no outage rates, so they never start from Pmax. */
    private boolean deratesPmax(Traits traits) {
        return factors.design().ofPmax() && !traits.countedAs().isVariable() && !FleetFactors.goesByPerformance(traits);
    }

    private double pmaxMw(String resourceId) {
        return Mw.value(portfolio
                .find(resourceId)
                .flatMap(records -> records.pmax(factors.rules().month()))
                .orElse(0L));
    }

    private Traits traits(String resourceId, List<YearMonth> months) {
        return portfolio.find(resourceId).map(records -> records.traits(months)).orElse(Traits.NONE);
    }

    public Valuation of(String resourceId, Season.Kind kind) {
        return value(resourceId, kind, factors.season(kind, year).months());
    }

    /** Its season's factor, at that month's NQC. */
    public Valuation of(String resourceId, YearMonth month) {
        return value(resourceId, factors.season(month).kind(), List.of(month));
    }

    private Valuation value(String resourceId, Season.Kind kind, List<YearMonth> months) {
        double pmaxMw = pmaxMw(resourceId);
        Traits traits = traits(resourceId, months);
        // The NQC of wind and solar is their ELCC, so that stands in when none is given.
        double byElcc =
                traits.countedAs().isVariable() && traits.elccPct() != null ? pmaxMw * traits.elccPct() / 100 : 0;
        return new Valuation(
                resourceId,
                traits,
                year,
                kind,
                factors.nqcMw(resourceId, months).orElse(byElcc),
                pmaxMw,
                deratesPmax(traits),
                requireNonNull(windows.get(resourceId)).getOrDefault(kind, List.of()),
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
        int kept = factors.design().bestYears().map(BestOf::kept).orElse(0);
        Predicate<Valuation> undescribed = each -> factors.portfolio()
                .find(each.resourceId())
                .filter(records ->
                        records.described() == null && !records.outages().isEmpty())
                .isPresent();
        List<Subject> used =
                shown.stream().flatMap(each -> each.subjects().stream()).toList();
        return Stream.concat(
                        factors.notices().stream()
                                .filter(notice -> notice.mark() == RestsOn.RECORDS
                                        || used.stream().anyMatch(notice.subject()::overlaps)),
                        Stream.of(
                                        about(
                                                shown,
                                                each -> each.ofPmax() && each.pmaxMw() == 0,
                                                NoticeKind.NO_CAPACITY,
                                                "no Pmax, and so no UCAP."),
                                        about(
                                                valued,
                                                each -> each.mw() > each.nqcMw() && each.ofPmax(),
                                                NoticeKind.UCAP_ABOVE_NQC,
                                                "UCAP is above NQC, since it starts from Pmax, which CPUC staff do only for dispatchable thermal units, nuclear units and batteries."),
                                        about(
                                                valued,
                                                each -> !each.years().isEmpty()
                                                        && each.years().size() <= kept
                                                        && factors.design()
                                                                        .bestYears()
                                                                        .orElseThrow()
                                                                        .years()
                                                                > kept,
                                                NoticeKind.YEARS_ASSUMED,
                                                "no year is dropped where a season has " + Text.count(kept, "year")
                                                        + " of factors or fewer, which is an open reading."),
                                        about(
                                                shown,
                                                each -> !each.ofPmax() && each.nqcMw() == 0,
                                                NoticeKind.NO_CAPACITY,
                                                "an NQC of 0 or none in a season, and so no UCAP."),
                                        about(
                                                valued,
                                                each -> each.count(Basis.MEAN) == 2,
                                                NoticeKind.YEARS_ASSUMED,
                                                "one year of three in a season, which stands for them all."),
                                        about(
                                                valued,
                                                each -> each.count(Basis.MEAN) == 1,
                                                NoticeKind.YEARS_ASSUMED,
                                                "a year is missing in a season, and is taken as the mean of the others."),
                                        about(
                                                valued,
                                                each -> each.count(Basis.CLASS) > 0,
                                                NoticeKind.YEARS_ASSUMED,
                                                "the technology's average stands in for years with no factor."),
                                        about(
                                                valued,
                                                each -> each.count(Basis.NQC) > 0,
                                                NoticeKind.YEARS_ASSUMED,
                                                "taken as fully available in years with no factor."),
                                        about(
                                                valued,
                                                undescribed,
                                                NoticeKind.UNKNOWN_TECHNOLOGY,
                                                "not in a resources table, so valued as thermal even if wind or solar, and as available whenever no outage is reported."))
                                .flatMap(each -> each))
                .distinct()
                .toList();
    }

    private static Stream<Notice> about(
            List<Valuation> all, Predicate<Valuation> concerned, NoticeKind kind, String fact) {
        return all.stream().filter(concerned).map(each -> kind.about(each.subject(), fact));
    }
}
