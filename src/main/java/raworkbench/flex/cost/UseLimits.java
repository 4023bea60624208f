package raworkbench.flex.cost;

import java.util.Map;

/**
 * A unit's costs and its limits.
 *
 * @param minLoadCost for an hour at Pmin, the energy included
 * @param energyCost for a MWh above Pmin
 */
public record UseLimits(
        String resourceId,
        String node,
        double pmin,
        double pmax,
        double startCost,
        double minLoadCost,
        double energyCost,
        int minUp,
        int minDown,
        Map<Span, Map<Limit, Double>> limits) {
    public double most(Span span, Limit limit) {
        return limits.getOrDefault(span, Map.of()).getOrDefault(limit, Double.POSITIVE_INFINITY);
    }

    public boolean has(Span span) {
        return !limits.getOrDefault(span, Map.of()).isEmpty();
    }

    /** The proxy cost to which this limit's opportunity cost is added. */
    public double proxyCost(Limit limit) {
        return switch (limit) {
            case STARTS -> startCost;
            case RUN_HOURS -> minLoadCost;
            case MWH -> energyCost;
        };
    }
}
