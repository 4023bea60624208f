package raworkbench.core.statement;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HolidayCalendar;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;

/**
 * A line as CAISO stated it. Charges are positive and payments negative. {@code version} may be empty.
 *
 * @param reversed whether it only stands for a line that its version left out; see {@link Reversals}
 */
public record StatementLine(
        LineKey key,
        Money amount,
        String version,
        @Nullable StatedFigure obligationMw,
        @Nullable StatedFigure availabilityPct,
        @Nullable LocalDate published,
        boolean reversed) {
    public StatementLine(
            LineKey key,
            Money amount,
            String version,
            @Nullable StatedFigure obligationMw,
            @Nullable StatedFigure availabilityPct,
            @Nullable LocalDate published) {
        this(key, amount, version, obligationMw, availabilityPct, published, false);
    }

    public StatementLine ofProduct(String product) {
        return new StatementLine(
                key.ofProduct(product), amount, version, obligationMw, availabilityPct, published, reversed);
    }

    public boolean hasFigures() {
        return obligationMw != null || availabilityPct != null;
    }

    /** The last day for a dispute, or null without a date of publication. Holidays count as business days, so it is never late. */
    public @Nullable LocalDate disputeBy(MonthRules rules) {
        return published == null
                ? null
                : Stream.iterate(published, day -> day.plusDays(1))
                        .filter(day -> day.equals(published) || !HolidayCalendar.isWeekend(day))
                        .skip(rules.get(RuleKeys.DISPUTE_DAYS))
                        .findFirst()
                        .orElseThrow();
    }

    /** Why it is $0, or empty if CAISO stated it. */
    public String whyReversed() {
        return reversed
                ? "Version " + version
                        + " repeats other lines unchanged and lacks this one, so it is taken as reversed to $0. That is our reading, not a rule of CAISO's."
                : "";
    }

    public Step step() {
        return Step.given("Amount, " + key, reversed ? "left out of the statement" : "from the statement", amount)
                .noting(whyReversed());
    }
}
