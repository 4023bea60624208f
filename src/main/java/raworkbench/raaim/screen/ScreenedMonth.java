package raworkbench.raaim.screen;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.core.Product;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.edit.Assessor;

/**
 * All that the screen finds in one resource-month.
 *
 * @param mostCharged the product to look at first
 */
public record ScreenedMonth(Saving saving, List<Flag> flags, Product mostCharged) {
    /**
     * How near a showing must come to a pattern.
     *
     * @param token the largest share of the generic showing that counts as a token
     * @param withinDays how near to an outage's start a flexible showing must begin
     */
    public record Thresholds(double token, int withinDays) {}

    public static ScreenedMonth of(Assessor assessor, Assessment month, Thresholds thresholds) {
        Baseline baseline = Baseline.of(assessor, month);
        Saving saving = Saving.of(assessor, month, baseline);
        MonthPatterns patterns = new MonthPatterns(assessor, month);
        List<Flag> flags = Stream.of(
                        Flag.belowBaseline(saving),
                        patterns.token(thresholds.token()),
                        patterns.flexibleAroundOutage(thresholds.withinDays()),
                        patterns.absentOnOutage(baseline),
                        patterns.absentWithoutBids(baseline),
                        patterns.chargedAndPaid(),
                        patterns.chargedAboveThreshold())
                .flatMap(Optional::stream)
                .toList();
        return new ScreenedMonth(
                saving,
                flags,
                month.lines().stream()
                        .max(comparing(MonthLine::charge))
                        .map(MonthLine::product)
                        .orElse(Product.GENERIC));
    }

    public String resourceId() {
        return saving.resourceId();
    }

    public YearMonth month() {
        return saving.month();
    }

    public boolean has(Flag.Pattern kind) {
        return flags.stream().anyMatch(flag -> flag.kind() == kind);
    }

    /** Whether it has a pattern, or any dollars turn on how it was shown. */
    public boolean isOfInterest() {
        return !flags.isEmpty() || !saving.parts().isEmpty() || !saving.unbid().isZero();
    }
}
