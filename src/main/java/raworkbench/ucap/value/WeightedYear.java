package raworkbench.ucap.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Traits;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.ucap.Season;
import raworkbench.ucap.UcapProposal;
import raworkbench.ucap.factor.Factor;

/** One of the years that a resource is valued by. {@code own} is null where something stands in for its factor. */
public record WeightedYear(
        int year,
        double weight,
        double saaf,
        Basis basis,
        @Nullable Factor own) {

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
     * The three years that end with {@code latest}, the latest first. A missing year takes the mean of the resource's others. A year before it operated takes the class average, or under the proposal's option 2 counts as fully available.
     *
     * @param classAverage for a year; empty if its technology has no factors at all
     */
    public static List<WeightedYear> window(
            int latest,
            Map<Integer, Factor> own,
            Traits traits,
            IntFunction<Optional<Double>> classAverage,
            MonthRules rules) {
        List<Integer> operated = Stream.of(latest, latest - 1, latest - 2)
                .filter(traits::operatedIn)
                .toList();
        boolean fromNqc = rules.get(RuleKeys.UCAP_NEW).equals("nqc");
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
                    if (operated.contains(year) && mean.isPresent()) {
                        return new WeightedYear(year, weight, mean.getAsDouble(), Basis.MEAN, null);
                    }
                    return classAverage
                            .apply(year)
                            .filter(average -> !fromNqc)
                            .map(average -> new WeightedYear(year, weight, average, Basis.CLASS, null))
                            .orElse(new WeightedYear(year, weight, 1, Basis.NQC, null));
                })
                .toList();
    }

    private static List<Double> newResourceWeights(int yearsOperated, MonthRules rules) {
        return switch (yearsOperated) {
            case 0 -> List.of(1.0);
            case 1 -> rules.get(RuleKeys.UCAP_FIRST_WEIGHTS);
            case 2 -> rules.get(RuleKeys.UCAP_SECOND_WEIGHTS);
            default -> rules.get(RuleKeys.UCAP_WEIGHTS);
        };
    }

    Step step(Season.Kind season) {
        return own != null
                ? own.step()
                : Step.given(
                                "In place of " + Text.id(season) + " " + year,
                                "it has no factor that year, so " + basis.words,
                                saaf,
                                Unit.FACTOR)
                        .citing(UcapProposal.on(basis == Basis.MEAN ? "sample resources" : "new resources"));
    }
}
