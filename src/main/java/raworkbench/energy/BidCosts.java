package raworkbench.energy;

import static java.util.Objects.requireNonNullElse;

import raworkbench.core.Money;

/** What bid cost recovery nets, in dollars. Tariff 11.8. */
public record BidCosts(double startUp, double minLoad, double energy, double revenue) {
    static final BidCosts NONE = new BidCosts(0, 0, 0, 0);

    /** A cost that was not given counts as 0. */
    public static BidCosts of(CommitmentCosts commitment, CostAndRevenue energy) {
        return new BidCosts(
                requireNonNullElse(commitment.startUp(), 0.0),
                requireNonNullElse(commitment.minLoad(), 0.0),
                energy.bidCost(),
                energy.revenue());
    }

    /** The metric scales all but the start-up cost. Tariff 11.8.2.5. */
    BidCosts atPerformance(double metric) {
        CostAndRevenue scaled = new CostAndRevenue(minLoad + energy, revenue);
        double onCost = scaled.onCost(metric);
        return new BidCosts(
                startUp,
                minLoad * onCost,
                energy * onCost,
                scaled.adjustedBy(metric).revenue());
    }

    BidCosts plus(BidCosts other) {
        return new BidCosts(
                startUp + other.startUp, minLoad + other.minLoad, energy + other.energy, revenue + other.revenue);
    }

    public double cost() {
        return startUp + minLoad + energy;
    }

    Money shortfall() {
        return Money.of(Math.max(0, cost() - revenue));
    }
}
