package raworkbench.energy.meaf;

import java.time.Instant;
import raworkbench.energy.CostAndRevenue;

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
        Kind kind,
        CostAndRevenue amounts) {
    public enum Kind {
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
}
