package raworkbench.core.statement;

import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;

/** A line as CAISO stated it. Charges are positive and payments negative. {@code version} may be empty. */
public record StatementLine(
        LineKey key,
        Money amount,
        String version,
        @Nullable Double obligationMw,
        @Nullable Double availabilityPct) {}
