package raworkbench.flex.sfcp;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.util.List;
import java.util.stream.IntStream;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;

/** A month's availability target and the half width of its dead band, as shares. Section 8.2. */
public record AvailabilityTarget(
        RuleKey<Double> key, double share, double band, List<PastAvailability> years, Step step) {
    private static final int YEARS = 3;

    /** Averages the same month in three past years, with the SCP's figure for a year that has no SFCP one. A value set by the user wins. */
    public static AvailabilityTarget of(SfcpProduct product, MonthRules rules, List<PastAvailability> history) {
        RuleKey<Double> key = product == SfcpProduct.GENERIC ? RuleKeys.SCP_TARGET : RuleKeys.SFCP_TARGET;
        boolean set = rules.isSet(key);
        List<PastAvailability> years = IntStream.rangeClosed(1, set ? 0 : YEARS)
                .boxed()
                .flatMap(back -> history.stream()
                        .filter(past -> past.month().equals(rules.month().minusYears(back))
                                && (past.product() == product || past.product() == SfcpProduct.GENERIC))
                        .max(comparing(PastAvailability::product))
                        .stream())
                .toList();
        double percent =
                years.stream().mapToDouble(PastAvailability::percent).average().orElse(rules.get(key));
        boolean settled = set
                || product == SfcpProduct.GENERIC
                || years.stream().filter(past -> past.product() == product).count() == YEARS;
        double band = rules.get(settled ? RuleKeys.SFCP_BAND : RuleKeys.SFCP_FIRST_BAND);
        String formula = years.isEmpty()
                ? "the rule " + key
                : "the mean of this month in " + Text.count(years.size(), "past year");
        String sum = years.stream().map(past -> number(past.percent()) + " %").collect(joining(" + "));
        String mean = years.isEmpty() ? "" : "(" + sum + ") ÷ " + years.size();
        Step step = Step.of(product.mechanism() + " target", formula, mean, percent, Unit.PERCENT)
                .citing(Proposal.section("8.2"))
                .noting("The dead band is ±" + number(band) + " points"
                        + (settled ? "." : ", until there are three years of flexible history."));
        return new AvailabilityTarget(key, percent / 100, band / 100, years, step);
    }
}
