package raworkbench.ucap.value;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Technology;
import raworkbench.core.fleet.Traits;
import raworkbench.ucap.Season;
import raworkbench.ucap.UcapProposal;
import raworkbench.ucap.factor.Factor;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.value.WeightedYear.Basis;

/** The fleet's UCAP for one RA year, from the factors of the seasons that began before it. */
public final class FleetValuation {

    private final FleetFactors factors;
    private final Portfolio portfolio;
    private final int year;
    private final Map<Season.Kind, Map<String, List<WeightedYear>>> windows = new EnumMap<>(Season.Kind.class);

    /** Throws {@link BadInputException} if all the factors are of this year or later. */
    public FleetValuation(FleetFactors factors, int year) {
        this.factors = factors;
        this.portfolio = factors.portfolio();
        this.year = year;
        if (!factors.all().isEmpty()
                && factors.all().stream().allMatch(factor -> factor.season().year() >= year)) {
            throw new BadInputException("There are no availability factors from before " + year + ".");
        }
        Arrays.stream(Season.Kind.values()).forEach(kind -> windows.put(kind, windows(kind)));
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
                        + ", so its months are valued by the three years to " + latest + ".";
        return year > month.getYear() || latest < year - 1
                ? Optional.of(Notice.warning("months valued by other years", why))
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

    private Map<String, List<WeightedYear>> windows(Season.Kind kind) {
        Predicate<Factor> counts = factor -> counts(factor, kind);
        List<Factor> known = factors.all().stream().filter(counts).toList();
        int latest = latestYear(kind);
        Map<Technology, Map<Integer, Double>> classAverages = known.stream()
                .collect(groupingBy(
                        factor -> traits(factor.resourceId(), List.of()).countedAs(),
                        groupingBy(factor -> factor.season().year(), averagingDouble(Factor::value))));
        return factors.resources().stream().collect(toMap(id -> id, id -> {
            Traits traits = traits(id, List.of());
            Map<Integer, Factor> own = factors.of(id).stream()
                    .filter(counts)
                    .collect(toMap(factor -> factor.season().year(), factor -> factor));
            Map<Integer, Double> averages = classAverages.getOrDefault(traits.countedAs(), Map.of());
            return traits.countedAs().isVariable()
                    ? List.of()
                    : WeightedYear.window(latest, own, traits, past -> classAverage(averages, past), factors.rules());
        }));
    }

    /** A technology with no factors in that year takes the mean of its other years. */
    private static Optional<Double> classAverage(Map<Integer, Double> byYear, int past) {
        return Optional.ofNullable(byYear.get(past))
                .or(() -> byYear.values().stream().mapToDouble(Double::doubleValue).average().stream()
                        .boxed()
                        .findFirst());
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
        double pmaxMw = Mw.value(portfolio
                .find(resourceId)
                .flatMap(records -> records.pmax(factors.rules().month()))
                .orElse(0L));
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
                requireNonNull(requireNonNull(windows.get(kind)).get(resourceId)));
    }

    public int year() {
        return year;
    }

    public FleetFactors factors() {
        return factors;
    }

    /** What these valuations rest on that a reader would not expect. */
    public static List<Notice> notices(FleetFactors factors, List<Valuation> shown) {
        List<Valuation> valued = shown.stream().filter(each -> each.nqcMw() > 0).toList();
        Predicate<Valuation> undescribed = each -> factors.portfolio()
                .find(each.resourceId())
                .filter(records ->
                        records.described() == null && !records.outages().isEmpty())
                .isPresent();
        return Stream.concat(
                        factors.notices().stream(),
                        Stream.of(
                                        warning(
                                                shown,
                                                each -> each.nqcMw() == 0,
                                                "resources with no NQC",
                                                "With an NQC of 0 or none in a season, and so no UCAP"),
                                        warning(
                                                valued,
                                                each -> each.count(Basis.MEAN) == 2,
                                                "missing years",
                                                "With one year of three in a season, which stands for them all"),
                                        warning(
                                                valued,
                                                each -> each.count(Basis.MEAN) == 1,
                                                "missing years",
                                                "With a year missing in a season, taken as the mean of the others"),
                                        warning(
                                                valued,
                                                each -> each.count(Basis.CLASS) > 0,
                                                "class averages",
                                                "With the average of their technology for years they have no factor"),
                                        warning(
                                                valued,
                                                each -> each.count(Basis.NQC) > 0,
                                                "years at full availability",
                                                "Taken as fully available in years they have no factor"),
                                        warning(
                                                valued,
                                                undescribed,
                                                "unknown technologies",
                                                "Not in a resources table, so valued as thermal even if wind or solar, and as available whenever no outage is reported"))
                                .flatMap(Optional::stream))
                .toList();
    }

    private static Optional<Notice> warning(
            List<Valuation> all, Predicate<Valuation> concerned, String topic, String what) {
        return UcapProposal.warning(topic, what, all.stream().filter(concerned).map(Valuation::resourceId));
    }
}
