package raworkbench.ucap.value;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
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

/** A resource's UCAP for the peak or the off-peak season. With no terms, it is valued by ELCC. */
public record Valuation(
        String resourceId, Traits traits, Season.Kind season, double nqcMw, double pmaxMw, List<Term> terms) {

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

    /** One of the weighted years. */
    public record Term(
            int year,
            double weight,
            double saaf,
            Basis basis,
            @Nullable Factor own) {}

    /**
     * {@code years} are the three that count, the latest first.
     *
     * @param classAverage for a year; NaN if its technology has no factors at all
     */
    public static List<Term> terms(
            List<Integer> years,
            Map<Integer, Factor> own,
            double firstYear,
            IntToDoubleFunction classAverage,
            MonthRules rules) {
        int operated = (int) years.stream().filter(year -> !(year < firstYear)).count();
        boolean fromNqc = rules.get(RuleKeys.UCAP_NEW).equals("nqc");
        List<Double> weights = !fromNqc || operated == years.size()
                ? rules.get(RuleKeys.UCAP_WEIGHTS)
                : operated == 0
                        ? List.of(1.0)
                        : rules.get(operated == 1 ? RuleKeys.UCAP_FIRST_WEIGHTS : RuleKeys.UCAP_SECOND_WEIGHTS);
        OptionalDouble mean = years.stream()
                .limit(operated)
                .flatMap(year -> Stream.ofNullable(own.get(year)))
                .mapToDouble(Factor::saaf)
                .average();
        return IntStream.range(0, weights.size())
                .mapToObj(i -> {
                    int year = years.get(i);
                    Factor factor = i < operated ? own.get(year) : null;
                    if (factor != null) {
                        return new Term(year, weights.get(i), factor.saaf(), Basis.OWN, factor);
                    }
                    if (i < operated && mean.isPresent()) {
                        return new Term(year, weights.get(i), mean.getAsDouble(), Basis.MEAN, null);
                    }
                    double average = fromNqc ? Double.NaN : classAverage.applyAsDouble(year);
                    return Double.isNaN(average)
                            ? new Term(year, weights.get(i), 1, Basis.NQC, null)
                            : new Term(year, weights.get(i), average, Basis.CLASS, null);
                })
                .toList();
    }

    public Valuation at(double otherNqcMw, Traits otherTraits) {
        return new Valuation(resourceId, otherTraits, season, otherNqcMw, pmaxMw, terms);
    }

    /** UCAP for each MW of NQC. NaN if there is no NQC. */
    public double factor() {
        return nqcMw == 0
                ? Double.NaN
                : terms.isEmpty()
                        ? mw() / nqcMw
                        : terms.stream()
                                .mapToDouble(term -> term.weight() * term.saaf())
                                .sum();
    }

    public double mw() {
        if (terms.isEmpty()) {
            return traits.elccPct() == null ? nqcMw : Math.min(nqcMw, pmaxMw * traits.elccPct() / 100);
        }
        return nqcMw == 0 ? 0 : nqcMw * factor();
    }

    public double lostMw() {
        return nqcMw - mw();
    }

    /** How much a year's own factor moves the result, counting the missing years that it stands in for. */
    public double weightOf(int year) {
        double standsIn = terms.stream()
                .filter(term -> term.basis() == Basis.MEAN)
                .mapToDouble(Term::weight)
                .sum();
        return terms.stream()
                .filter(term -> term.year() == year && term.basis() == Basis.OWN)
                .mapToDouble(term -> term.weight() + standsIn / count(Basis.OWN))
                .sum();
    }

    public long count(Basis basis) {
        return terms.stream().filter(term -> term.basis() == basis).count();
    }

    public boolean restsOnPart() {
        return terms.stream().anyMatch(term -> term.own() != null && term.own().isPart());
    }

    /** What it rests on, in a word or two. */
    public String basis() {
        if (nqcMw == 0) {
            return "no NQC";
        }
        if (terms.isEmpty()) {
            return "ELCC";
        }
        String fill = count(Basis.CLASS) > 0 ? "class" : count(Basis.NQC) > 0 ? "NQC" : "";
        return Stream.of(
                        count(Basis.OWN) == 0 ? "" : Text.count(count(Basis.OWN), "year"),
                        restsOnPart() ? "part" : "",
                        fill)
                .filter(word -> !word.isEmpty())
                .collect(joining(", "));
    }

    /** {@code before} and {@code after} are what the capacity is called before and after the derate. */
    public List<Step> steps(String before, String after) {
        String title = after + ", " + Text.id(season);
        if (nqcMw == 0) {
            return List.of(Step.given(title, "its " + before + " is 0 or is not given", 0, Unit.MW));
        }
        if (terms.isEmpty()) {
            boolean given = traits.elccPct() != null;
            return List.of(Step.of(
                            title,
                            given ? "ELCC × Pmax, up to " + before : "its " + before + ", which is an ELCC already",
                            given
                                    ? "min(" + number(Objects.requireNonNull(traits.elccPct())) + " % × "
                                            + number(pmaxMw) + ", " + number(nqcMw) + ")"
                                    : "",
                            mw(),
                            Unit.MW)
                    .citing(UcapProposal.on("wind and solar")));
        }
        List<Step> steps = new ArrayList<>();
        terms.forEach(term -> steps.add(
                term.own() != null
                        ? term.own().step()
                        : Step.given(
                                        "In place of " + Text.id(season) + " " + term.year(),
                                        "it has no factor that year, so " + term.basis().words,
                                        term.saaf(),
                                        Unit.FACTOR)
                                .citing(UcapProposal.on(
                                        term.basis() == Basis.MEAN ? "sample resources" : "new resources"))));
        steps.add(Step.of(
                        "Weighted availability",
                        "each year's weight × its factor, the latest first",
                        terms.stream()
                                .map(term -> Text.percent(term.weight(), 2) + " × " + number(term.saaf(), 6))
                                .collect(joining(" + ")),
                        factor(),
                        Unit.FACTOR)
                .citing(UcapProposal.on("calculation steps")));
        steps.add(Step.of(
                        title,
                        "weighted availability × " + before,
                        number(factor(), 6) + " × " + number(nqcMw),
                        mw(),
                        Unit.MW)
                .citing(UcapProposal.on("calculation steps")));
        return steps;
    }
}
