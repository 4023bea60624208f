package raworkbench.flex.cost;

import java.util.EnumMap;
import java.util.Map;

/**
 * A unit's costs and its limits for the period.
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
        Map<Limit, Double> limits) {
    public double most(Limit limit) {
        return limits.getOrDefault(limit, Double.POSITIVE_INFINITY);
    }

    UseLimits oneLower(Limit limit) {
        Map<Limit, Double> lower = new EnumMap<>(limits);
        lower.put(limit, most(limit) - 1);
        return new UseLimits(resourceId, node, pmin, pmax, startCost, minLoadCost, energyCost, minUp, minDown, lower);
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
