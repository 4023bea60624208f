package raworkbench.flex.supply;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Technology;
import raworkbench.core.fleet.MonthlyCapacity;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Traits;
import raworkbench.flex.Proposal;

/**
 * A resource's effective flexible capacity: how far it can move in three hours.
 *
 * @param counted what its technology's rule gives, before the test of its bids
 * @param bidDays the days with a real-time economic bid, or null if the test is not applied
 */
public record Efc(
        Resource resource,
        double nqcMw,
        Step counted,
        @Nullable Integer bidDays) {

    /** Gives the most that a resource could be shown for as flexible in a month, in millionths, if that is known. */
    public static Optional<Long> mostToShow(ResourceRecords records, YearMonth month) {
        return records.listed(month)
                .map(MonthlyCapacity::efc)
                .or(() -> records.resourceIn(month).flatMap(resource -> {
                    // With no NQC, Pmax stands in, since the NQC cannot be higher.
                    long nqc = Objects.requireNonNullElse(resource.nqc(), resource.pmax());
                    return new CountingRules(resource.withNqc(nqc))
                            .efc()
                            .map(efc -> resource.pmin() > nqc ? 0 : Mw.of(efc.mw()));
                }));
    }

    public String resourceId() {
        return resource.id();
    }

    public boolean failsBidTest() {
        return bidDays != null && bidDays < BidTest.FEWEST_DAYS;
    }

    public double mw() {
        return failsBidTest() ? 0 : counted.value();
    }

    /** The capacity beneath its flexible range must be bought with it. */
    double baseMw() {
        Traits traits = resource.traits();
        double pmin = Math.max(0, Mw.value(resource.pmin()));
        if (traits.technology() == Technology.CHP && traits.mustTakeMw() != null && traits.mustTakeMw() > 0) {
            return Math.max(pmin, traits.mustTakeMw());
        }
        return resource.startsFast() || traits.technology().isStorage() ? 0 : pmin;
    }

    public List<Step> steps() {
        Step failed = CountingRules.step(
                        "it needs a real-time economic bid on ten days, and has one on " + bidDays, "", 0)
                .citing(Proposal.section("4"));
        return failsBidTest() ? List.of(counted.titled("By its technology"), failed) : List.of(counted);
    }
}
