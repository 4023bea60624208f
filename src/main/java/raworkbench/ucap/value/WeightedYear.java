package raworkbench.ucap.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Traits;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.ucap.SeasonKind;
import raworkbench.ucap.UcapDesign;
import raworkbench.ucap.factor.Factor;

/**
 * One of the years that a resource is valued by.
 *
 * @param own null where something stands in for its factor
 * @param wholeYear both seasons' availability together, where the best years are picked by it
 */
public record WeightedYear(
        int year,
        double weight,
        double saaf,
        Basis basis,
        @Nullable Factor own,
        @Nullable Step wholeYear) {
    WeightedYear(int year, double weight, double saaf, Basis basis, @Nullable Factor own) {
        this(year, weight, saaf, basis, own, null);
    }

    /** Where a year's factor comes from. */
    public enum Basis {
        OWN(""),
        MEAN("the mean of its other years"),
        CLASS("the average of its technology"),
        NQC("full availability");

        private final String words;

        Basis(String words) {
            this.words = words;
        }
    }

    /**
     * The three years that end with {@code latest}, the latest first. A missing year takes the mean of the resource's others, or under ucap.missing_years that year's class average if there is one. A year before it operated takes the class average, or under the proposal's option 2 counts as fully available.
     *
     * @param classAverages by year, for the years in which its technology has factors
     */
    public static List<WeightedYear> window(
            int latest, Map<Integer, Factor> own, Traits traits, Map<Integer, Double> classAverages, MonthRules rules) {
        List<Integer> operated = Stream.of(latest, latest - 1, latest - 2)
                .filter(traits::operatedIn)
                .toList();
        boolean fromNqc = rules.get(RuleKeys.UCAP_NEW).equals("nqc");
        boolean byClass = UcapDesign.of(rules).missingYearsByClass();
        List<Double> weights = fromNqc ? newResourceWeights(operated.size(), rules) : rules.get(RuleKeys.UCAP_WEIGHTS);
        OptionalDouble mean = operated.stream()
                .flatMap(year -> Stream.ofNullable(own.get(year)))
                .mapToDouble(Factor::value)
                .average();
        return IntStream.range(0, weights.size())
                .mapToObj(age -> {
                    int year = latest - age;
                    double weight = weights.get(age);
                    Factor factor = own.get(year);
                    if (operated.contains(year) && factor != null) {
                        return new WeightedYear(year, weight, factor.value(), Basis.OWN, factor);
                    }
                    Double ofClass = classAverages.get(year);
                    if (operated.contains(year) && byClass && ofClass != null) {
                        return new WeightedYear(year, weight, ofClass, Basis.CLASS, null);
                    }
                    if (operated.contains(year) && mean.isPresent()) {
                        return new WeightedYear(year, weight, mean.getAsDouble(), Basis.MEAN, null);
                    }
                    return classAverage(classAverages, year)
                            .filter(average -> !fromNqc)
                            .map(average -> new WeightedYear(year, weight, average, Basis.CLASS, null))
                            .orElse(new WeightedYear(year, weight, 1, Basis.NQC, null));
                })
                .toList();
    }

    /** A technology with no factors in that year takes the mean of its other years. */
    private static Optional<Double> classAverage(Map<Integer, Double> byYear, int past) {
        return Optional.ofNullable(byYear.get(past))
                .or(() -> byYear.values().stream().mapToDouble(Double::doubleValue).average().stream()
                        .boxed()
                        .findFirst());
    }

    private static List<Double> newResourceWeights(int yearsOperated, MonthRules rules) {
        return switch (yearsOperated) {
            case 0 -> List.of(1.0);
            case 1 -> rules.get(RuleKeys.UCAP_FIRST_WEIGHTS);
            case 2 -> rules.get(RuleKeys.UCAP_SECOND_WEIGHTS);
            default -> rules.get(RuleKeys.UCAP_WEIGHTS);
        };
    }

    Step step(SeasonKind season, UcapDesign design) {
        if (own != null) {
            return own.step();
        }
        String why = "it has no factor that year, so " + basis.words
                + (basis == Basis.CLASS && design.classByCapacity() ? ", weighted by capacity" : "");
        return Step.given("In place of " + Text.id(season) + " " + year, why, saaf, Unit.FACTOR)
                .citing(design.source(basis == Basis.MEAN ? "sample resources" : "new resources"));
    }
}
