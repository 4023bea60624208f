package raworkbench.core.statement;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HolidayCalendar;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;

/** A line as CAISO stated it. Charges are positive and payments negative. {@code version} may be empty. */
public record StatementLine(
        LineKey key,
        Money amount,
        String version,
        @Nullable StatedFigure obligationMw,
        @Nullable StatedFigure availabilityPct,
        @Nullable LocalDate published) {

    public StatementLine ofProduct(String product) {
        return new StatementLine(key.ofProduct(product), amount, version, obligationMw, availabilityPct, published);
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

    public Step step() {
        return Step.given("Amount, " + key, "from the statement", amount.value(), Unit.USD);
    }
}
