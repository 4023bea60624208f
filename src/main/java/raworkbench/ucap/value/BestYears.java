package raworkbench.ucap.value;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Traits;
import raworkbench.core.rules.BestOf;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.ucap.SeasonKind;
import raworkbench.ucap.UcapDesign;
import raworkbench.ucap.factor.Factor;
import raworkbench.ucap.factor.Unavailability;
import raworkbench.ucap.value.WeightedYear.Basis;

/**
 * Picks a resource's best years, which count equally. As in the CPUC staff's code, a year is ranked by both its seasons
 * together, so that the same year is dropped from each.
 */
final class BestYears {
    private final BestOf rule;
    private final UcapDesign design;
    private final boolean fromNqc;

    BestYears(BestOf rule, MonthRules rules) {
        this.rule = rule;
        design = UcapDesign.of(rules);
        fromNqc = rules.get(RuleKeys.UCAP_NEW).equals("nqc");
    }

    /** One season's years up to {@code latest}, the latest first, and as yet without weights. A year that nothing stands in for is left out. */
    List<WeightedYear> candidates(
            int latest, Map<Integer, Factor> own, Traits traits, Map<Integer, Double> classAverages) {
        List<Integer> years =
                IntStream.range(0, rule.years()).mapToObj(age -> latest - age).toList();
        boolean hasOwn = years.stream().anyMatch(year -> traits.operatedIn(year) && own.containsKey(year));
        List<WeightedYear> known = new ArrayList<>();
        for (int year : years) {
            Factor factor = own.get(year);
            Double ofClass = classAverages.get(year);
            boolean operated = traits.operatedIn(year);
            if (operated && factor != null) {
                known.add(new WeightedYear(year, 0, factor.value(), Basis.OWN, factor));
            } else if (!operated && fromNqc) {
                known.add(new WeightedYear(year, 0, 1, Basis.NQC, null));
            } else if (ofClass != null && (design.missingYearsByClass() || !operated || !hasOwn)) {
                known.add(new WeightedYear(year, 0, ofClass, Basis.CLASS, null));
            }
        }
        return known;
    }

    /** Gives the best of one season's candidates equal weights, and the rest none. With no candidate the resource is fully available. */
    List<WeightedYear> weighed(SeasonKind kind, int latest, Map<SeasonKind, List<WeightedYear>> candidates) {
        List<WeightedYear> years = requireNonNull(candidates.get(kind));
        if (years.isEmpty()) {
            return List.of(new WeightedYear(latest, 1, 1, Basis.NQC, null));
        }
        if (years.size() <= rule.kept()) {
            return years.stream()
                    .map(each -> with(each, 1.0 / years.size(), null))
                    .toList();
        }
        Map<Integer, Step> whole =
                years.stream().collect(toMap(WeightedYear::year, each -> wholeYear(each.year(), candidates)));
        // The sort is stable, so of equal years the later is kept.
        List<WeightedYear> best = years.stream()
                .sorted(comparingDouble(
                        each -> -requireNonNull(whole.get(each.year())).value()))
                .limit(rule.kept())
                .toList();
        return years.stream()
                .map(each -> best.contains(each)
                        ? with(each, 1.0 / best.size(), whole.get(each.year()))
                        : with(each, 0, requireNonNull(whole.get(each.year())).noting("This year is dropped.")))
                .toList();
    }

    private static WeightedYear with(WeightedYear year, double weight, @Nullable Step wholeYear) {
        return new WeightedYear(year.year(), weight, year.saaf(), year.basis(), year.own(), wholeYear);
    }

    private Step wholeYear(int year, Map<SeasonKind, List<WeightedYear>> candidates) {
        List<String> terms = new ArrayList<>();
        double available = 0;
        int days = 0;
        for (SeasonKind kind : SeasonKind.values()) {
            for (WeightedYear season : requireNonNull(candidates.get(kind))) {
                if (season.year() == year) {
                    int own = days(season, kind);
                    terms.add(Text.number(season.saaf(), 8) + " × " + own);
                    available += season.saaf() * own;
                    days += own;
                }
            }
        }
        return Step.of(
                        "Both seasons of " + year,
                        "each season's factor × its days ÷ all their days, by which the years are ranked",
                        "(" + String.join(" + ", terms) + ") ÷ " + days,
                        available / days,
                        Unit.FACTOR)
                .citing(design.source("calculation steps"));
    }

    private int days(WeightedYear season, SeasonKind kind) {
        Unavailability measured = season.own() == null ? null : season.own().measured();
        Collection<YearMonth> months = measured == null
                ? design.seasons().of(kind, season.year()).months()
                : measured.tight().months();
        return months.stream().mapToInt(YearMonth::lengthOfMonth).sum();
    }
}
