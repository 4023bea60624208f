package raworkbench.app.ucap;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import raworkbench.app.operation.Request;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Technology;
import raworkbench.core.fleet.Traits;
import raworkbench.core.rules.RuleKeys;
import raworkbench.ucap.Season;
import raworkbench.ucap.value.Factor;
import raworkbench.ucap.value.Valuation;

/** The fleet's UCAP for one RA year. */
final class Values {
    private final Portfolio portfolio;
    private final Factors factors;
    private final int year;
    private final Map<Season.Kind, Map<String, Valuation>> seasons = new EnumMap<>(Season.Kind.class);

    /** With no year, the one after the latest factors. */
    static Values of(Request request, Optional<Integer> year) {
        Factors factors = Factors.of(request);
        int wanted = year.orElseGet(() -> 1
                + factors.all().stream()
                        .mapToInt(factor -> factor.season().year())
                        .max()
                        .orElse(factors.rules().month().getYear()));
        return request.cache()
                .remember(Values.class, wanted, () -> new Values(request.study().portfolio(), factors, wanted));
    }

    private Values(Portfolio portfolio, Factors factors, int year) {
        this.portfolio = portfolio;
        this.factors = factors;
        this.year = year;
        if (!factors.all().isEmpty()
                && factors.all().stream().allMatch(factor -> factor.season().year() >= year)) {
            throw new BadInputException("There are no availability factors from before " + year + ".");
        }
        Arrays.stream(Season.Kind.values()).forEach(kind -> seasons.put(kind, value(kind)));
    }

    private Map<String, Valuation> value(Season.Kind kind) {
        Predicate<Factor> counts = factor -> factor.isKnown()
                && factor.season().kind() == kind
                && factor.season().year() < year;
        List<Factor> known = factors.all().stream().filter(counts).toList();
        int latest =
                known.stream().mapToInt(factor -> factor.season().year()).max().orElse(year - 1);
        Map<Technology, Map<Integer, Double>> classes = known.stream()
                .collect(groupingBy(
                        factor -> traits(factor.resourceId()).countedAs(),
                        groupingBy(factor -> factor.season().year(), Collectors.averagingDouble(Factor::saaf))));
        Season season = Season.of(kind, year, factors.rules().get(RuleKeys.UCAP_PEAK_MONTHS));
        List<Month> months = season.months().stream().map(YearMonth::getMonth).toList();
        return factors.resources().stream().collect(toMap(id -> id, id -> {
            Traits traits = traits(id, season.months());
            Map<Integer, Double> averages = classes.getOrDefault(traits.countedAs(), Map.of());
            double overall = averages.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .orElse(Double.NaN);
            Map<Integer, Factor> own = factors.own(id).stream()
                    .filter(counts)
                    .collect(toMap(factor -> factor.season().year(), factor -> factor));
            return new Valuation(
                    id,
                    traits,
                    kind,
                    listedNqc(id, season.first(), season.last()).orElseGet(() -> factors.nqcMw(id, months)),
                    Mw.value(portfolio
                            .find(id)
                            .flatMap(records -> records.pmax(factors.rules().month()))
                            .orElse(0L)),
                    traits.countedAs().isVariable()
                            ? List.of()
                            : Valuation.terms(
                                    List.of(latest, latest - 1, latest - 2),
                                    own,
                                    traits.firstYear() == null ? Double.NaN : traits.firstYear(),
                                    past -> averages.getOrDefault(past, overall),
                                    factors.rules()));
        }));
    }

    private Traits traits(String resourceId) {
        return portfolio.find(resourceId).map(ResourceRecords::traits).orElse(Traits.NONE);
    }

    private Traits traits(String resourceId, List<YearMonth> months) {
        return portfolio.find(resourceId).map(records -> records.traits(months)).orElse(Traits.NONE);
    }

    private Optional<Double> listedNqc(String resourceId, YearMonth first, YearMonth last) {
        return portfolio
                .find(resourceId)
                .flatMap(records -> records.listedNqc(first, last))
                .map(Mw::value);
    }

    Valuation of(String resourceId, Season.Kind kind) {
        return requireNonNull(requireNonNull(seasons.get(kind)).get(resourceId));
    }

    /** Its season's factor, at that month's NQC. */
    Valuation of(String resourceId, YearMonth month) {
        return of(resourceId, factors.season(month).kind())
                .at(
                        listedNqc(resourceId, month, month)
                                .orElseGet(() -> factors.nqcMw(resourceId, List.of(month.getMonth()))),
                        traits(resourceId, List.of(month)));
    }

    int year() {
        return year;
    }

    Factors factors() {
        return factors;
    }

    /** What these valuations rest on that a reader would not expect. */
    List<Notice> notices(Collection<Valuation> shown) {
        List<Notice> notices = new ArrayList<>(factors.notices());
        List<Valuation> valued = shown.stream().filter(each -> each.nqcMw() > 0).toList();
        tell(
                notices,
                shown,
                each -> each.nqcMw() == 0,
                "resources with no NQC",
                "With an NQC of 0 or none in a season, and so no UCAP");
        tell(
                notices,
                valued,
                each -> each.count(Valuation.Basis.MEAN) == 2,
                "missing years",
                "With one year of three in a season, which stands for them all");
        tell(
                notices,
                valued,
                each -> each.count(Valuation.Basis.MEAN) == 1,
                "missing years",
                "With a year missing in a season, taken as the mean of the others");
        tell(
                notices,
                valued,
                each -> each.count(Valuation.Basis.CLASS) > 0,
                "class averages",
                "With the average of their technology for years they have no factor");
        tell(
                notices,
                valued,
                each -> each.count(Valuation.Basis.NQC) > 0,
                "years at full availability",
                "Taken as fully available in years they have no factor");
        tell(
                notices,
                valued,
                each -> portfolio
                        .find(each.resourceId())
                        .filter(records -> records.described() == null
                                && !records.outages().isEmpty())
                        .isPresent(),
                "unknown technologies",
                "Not in a resources table, so valued as thermal even if wind or solar, and as available whenever no outage is reported");
        return notices;
    }

    private static void tell(
            List<Notice> notices,
            Collection<Valuation> all,
            Predicate<Valuation> concerned,
            String topic,
            String what) {
        List<String> ids = all.stream()
                .filter(concerned)
                .map(Valuation::resourceId)
                .distinct()
                .toList();
        if (!ids.isEmpty()) {
            notices.add(Notice.warning(
                    topic, what + ": " + Text.count(ids.size(), "resource") + " (" + Text.some(ids, 3) + ")."));
        }
    }
}
