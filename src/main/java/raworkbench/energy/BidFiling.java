package raworkbench.energy;

/** What a resource has filed for its default energy bid, in $/MWh. {@code negotiated} is NaN if there is none. */
public record BidFiling(String resourceId, Option option, double variableCost, double negotiated) {
    public enum Option {
        VARIABLE_COST,
        NEGOTIATED,
        LMP
    }
}
