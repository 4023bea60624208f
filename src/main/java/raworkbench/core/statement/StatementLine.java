package raworkbench.core.statement;

import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Unit;

/** A line as CAISO stated it. Charges are positive and payments negative. {@code version} may be empty. */
public record StatementLine(
        LineKey key,
        Money amount,
        String version,
        @Nullable Double obligationMw,
        @Nullable Double availabilityPct) {

    public Step step() {
        return Step.given("Amount, " + key, "from the statement", amount.value(), Unit.USD);
    }
}
