package raworkbench.energy.meaf;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import raworkbench.energy.BidCosts;
import raworkbench.energy.CommitmentCosts;
import raworkbench.energy.CostAndRevenue;
import raworkbench.energy.Recovery;

/** An interval's day-ahead schedule and meter. MWh are millionths, so that a value on a band's edge is exactly on it. */
public record MeteredInterval(
        String resourceId,
        Instant start,
        long scheduled,
        long minLoad,
        long expected,
        long metered,
        long regulation,
        long tolerance,
        long performanceTolerance,
        ResourceKind kind,
        CostAndRevenue amounts,
        CommitmentCosts commitment,
        @Nullable Double minLoadRevenue,
        @Nullable Double performance) {
    public enum ResourceKind {
        GENERATOR,
        PUMP,
        NON_GENERATOR
    }

    /** Effective day-ahead scheduled energy is the smaller of the two. Tariff appendix A. */
    long effective() {
        return Math.min(expected, scheduled);
    }

    long delivered() {
        return metered - regulation;
    }

    boolean isInBand() {
        return Math.abs(delivered() - effective()) <= performanceTolerance;
    }

    /** Whether it was told to run at minimum load or more, and did not. Tariff 11.8.2.5.1, steps 1 and 2. */
    boolean failedToRun() {
        return effective() >= minLoad && effective() > 0 && (delivered() < minLoad - tolerance || delivered() <= 0);
    }

    /** Its part in bid cost recovery. The factor applies only to the energy above minimum load. Tariff 11.8.2.5.2. */
    Recovery.Interval costs(double factor) {
        CostAndRevenue atMinLoad = new CostAndRevenue(
                        requireNonNullElse(commitment.minLoad(), 0.0), requireNonNullElse(minLoadRevenue, 0.0))
                .adjustedBy(failedToRun() ? 0 : 1);
        CostAndRevenue above = amounts.adjustedBy(factor);
        BidCosts costs = new BidCosts(
                requireNonNullElse(commitment.startUp(), 0.0),
                atMinLoad.bidCost(),
                above.bidCost(),
                atMinLoad.revenue() + above.revenue());
        return new Recovery.Interval(
                start,
                commitment,
                scheduled > 0 && kind != ResourceKind.NON_GENERATOR,
                costs,
                requireNonNullElse(performance, 1.0));
    }
}
