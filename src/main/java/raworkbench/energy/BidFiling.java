package raworkbench.energy;

import org.jspecify.annotations.Nullable;

/** What a resource has filed for its default energy bid, in $/MWh. */
public record BidFiling(
        String resourceId,
        Option option,
        double variableCost,
        @Nullable Double negotiated) {
    public enum Option {
        VARIABLE_COST,
        NEGOTIATED,
        LMP
    }
}
