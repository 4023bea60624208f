package raworkbench.energy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static raworkbench.core.Text.number;
import static raworkbench.core.Unit.USD_PER_MWH;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.energy.EnergyPricing.Omission;

/**
 * An interval under one rule. Revenue is positive.
 *
 * @param filedDefaultBid the default energy bid for an interval that gives none of its own
 */
public record PricedEnergy(
        IntervalEnergy energy,
        EnergyPricing pricing,
        @Nullable Double filedDefaultBid) {
    public PricedEnergy at(EnergyPricing other) {
        return new PricedEnergy(energy, other, filedDefaultBid);
    }

    public double residualRevenue() {
        return withinRevenue() + aboveRevenue() + derateRevenue();
    }

    /** Derate energy is paid the LMP under every rule. Tariff 11.5.5.4. */
    public double derateRevenue() {
        return energy.split().derate() * energy.lmp();
    }

    public double withinRevenue() {
        return revenue(energy.split().within(), withinPrice(), energy.withinSelfScheduled());
    }

    public double aboveRevenue() {
        return revenue(energy.split().above(), abovePrice(), aboveSelfScheduled());
    }

    private double revenue(double mwh, double price, double selfScheduledMwh) {
        return (mwh - selfScheduledMwh) * price + selfScheduledMwh * selfSchedulePrice();
    }

    /** Only the earlier rule prices energy above the forecast by the reference hour. */
    private double aboveSelfScheduled() {
        return pricing.rule() == EnergyRule.BEFORE && interval().deratedMw() == null ? energy.aboveSelfScheduled() : 0;
    }

    /** Beneath the reference hour's bid a ramp settles at the LMP. 2016 filing, figure 1. */
    private double selfSchedulePrice() {
        return isAtLmp() ? energy.lmp() : repriced(energy.lmp(), 1);
    }

    private double withinPrice() {
        return residualPrice(energy.split().within());
    }

    /** Residual energy settles at the reference hour's bid, or at the LMP if it had none. Tariff 11.5.5.1. */
    private double residualPrice(double mwh) {
        return isAtLmp() ? energy.lmp() : repriced(requireNonNullElse(referenceBid(), energy.lmp()), mwh);
    }

    /** Energy above the forecast settles at the LMP or MSS price, whatever the metric. Tariff 11.5.5.2, 11.17.3. */
    private double abovePrice() {
        if (interval().deratedMw() != null) {
            // The filing says that a ramp down to a derate has always settled at the LMP.
            return energy.lmp();
        }
        if (pricing.rule() == EnergyRule.BEFORE) {
            return residualPrice(energy.split().above());
        }
        return interval().mssPrice() == null || pricing.omits(Omission.MSS_PRICE)
                ? energy.lmp()
                : interval().mssPrice();
    }

    /** Incremental energy takes the least of three prices, and decremental the greatest. Tariff 11.17. */
    private double repriced(double bid, double mwh) {
        if (!isRepriced()) {
            return bid;
        }
        double defaultBid = requireNonNullElse(defaultBid(), bid);
        return mwh >= 0
                ? Math.min(defaultBid, Math.min(bid, energy.lmp()))
                : Math.max(defaultBid, Math.max(bid, energy.lmp()));
    }

    /** Bid cost recovery takes optimal energy alone, and leaves residual energy out. */
    public CostAndRevenue recovery() {
        return optimal().adjustedBy(performance());
    }

    Recovery.Interval costs() {
        CommitmentCosts commitment = interval().commitment();
        // An intermittent resource has no such costs, and a day-ahead schedule or a self-schedule is no real-time
        // commitment.
        boolean committed = interval().forecastMw() == null
                && interval().bid() != null
                && interval().daMw() == 0
                && requireNonNullElse(interval().selfScheduleMw(), 0.0) == 0
                && energy.expectedMwh() > 0;
        return new Recovery.Interval(
                energy.start(), commitment, committed, BidCosts.of(commitment, optimal()), performance());
    }

    private double performance() {
        return requireNonNullElse(interval().performance(), 1.0);
    }

    private CostAndRevenue optimal() {
        double mwh = energy.split().optimal();
        double selfScheduled = optimalSelfScheduled();
        double bidMwh = mwh - minLoadMwh() - selfScheduled;
        return new CostAndRevenue(bidMwh * costPrice() + selfScheduled * repriced(energy.lmp(), 1), mwh * energy.lmp());
    }

    /** A minimum-load cost pays for the energy up to Pmin, so the bid must not pay for it again. */
    private double minLoadMwh() {
        return interval().commitment().minLoad() == null ? 0 : energy.optimalBeneath(energy.pminMw());
    }

    private double optimalSelfScheduled() {
        Double selfSchedule = interval().selfScheduleMw();
        return selfSchedule == null ? 0 : Math.max(0, energy.optimalBeneath(selfSchedule) - minLoadMwh());
    }

    /** A self-schedule is costed at the LMP, so it has nothing to recover. */
    private double costPrice() {
        return repriced(
                requireNonNullElse(bidOf(interval()), energy.lmp()),
                energy.split().optimal());
    }

    private EnergyInterval interval() {
        return energy.interval();
    }

    private @Nullable Double bidOf(EnergyInterval of) {
        return pricing.omits(Omission.MITIGATION) ? of.bid() : of.bidAsMitigated();
    }

    private @Nullable Double referenceBid() {
        return interval().referenceBid() != null ? interval().referenceBid() : bidOf(energy.reference());
    }

    private @Nullable Double defaultBid() {
        return interval().defaultBid() != null ? interval().defaultBid() : filedDefaultBid;
    }

    private boolean isAtLmp() {
        return pricing.rule() == EnergyRule.ALL_LMP;
    }

    private boolean isRepriced() {
        return interval().deviation() && !pricing.omits(Omission.DEVIATION_METRIC);
    }

    private String repricingWords(String bid, double mwh) {
        Double defaultBid = defaultBid();
        String others = ", the LMP of " + number(energy.lmp())
                + (defaultBid == null ? "" : " and the default energy bid of " + number(defaultBid));
        return isRepriced() ? "the " + (mwh >= 0 ? "least" : "greatest") + " of " + bid + others : bid;
    }

    private String residualWords(double mwh) {
        if (isAtLmp()) {
            return "the LMP";
        }
        Double bid = referenceBid();
        String from = interval().referenceBid() == null
                ? ", from " + Text.clock(energy.reference().start())
                : "";
        return repricingWords(
                bid == null ? "the LMP, for a self-schedule" : "the reference bid of " + number(bid) + from, mwh);
    }

    private String windFarmReading() {
        return isRepriced() && pricing.rule() == EnergyRule.AFTER && interval().forecastMw() != null
                ? "Open reading: the metric reprices a self-scheduled intermittent resource within its forecast, as tariff 11.17.3 has it. The filing's table 4 would spare it."
                : "";
    }

    public List<Step> residualSteps() {
        EnergyInterval.Split split = energy.split();
        List<Step> steps = new ArrayList<>(energy.steps());
        if (split.derate() != 0) {
            String why = "residual energy is reclassified on a ramp to or from a rerated minimum load";
            steps.add(Step.given("Derate energy", why, split.derate(), Unit.MWH).citing("Tariff 11.5.5.4"));
            String numbers = "−(" + number(split.derate()) + " × " + number(energy.lmp()) + ")";
            steps.add(Step.of("Derate energy amount", "−(MWh × LMP)", numbers, Money.of(-derateRevenue())));
            return steps;
        }
        if (split.within() != 0) {
            steps.add(Step.given("Price within the forecast", residualWords(split.within()), withinPrice(), USD_PER_MWH)
                    .citing("Tariff 11.5.5.1")
                    .noting(referenceBid() == null ? windFarmReading() : ""));
        }
        if (split.above() != 0 && interval().deratedMw() != null) {
            steps.add(Step.given("Price above the derated capacity", "the LMP", abovePrice(), USD_PER_MWH)
                    .citing("2016 filing, proposal section 7"));
        } else if (split.above() != 0) {
            boolean before = pricing.rule() == EnergyRule.BEFORE;
            String words =
                    before ? residualWords(split.above()) : interval().mssPrice() == null ? "the LMP" : "the MSS price";
            steps.add(Step.given("Price above the forecast", words, abovePrice(), USD_PER_MWH)
                    .citing(before ? "Tariff 11.5.5" : "Tariff 11.5.5.2"));
        }
        double beneath = energy.withinSelfScheduled() + aboveSelfScheduled();
        if (beneath != 0) {
            String why = "the part of the ramp beneath the reference hour's self-schedule of "
                    + number(requireNonNull(energy.reference().selfScheduleMw())) + " MW";
            steps.add(Step.given("Self-scheduled residual energy", why, beneath, Unit.MWH)
                    .citing("2016 filing, figure 1"));
            steps.add(Step.given(
                            "Price beneath the self-schedule",
                            isAtLmp() ? "the LMP" : repricingWords("the LMP, for a self-schedule", beneath),
                            selfSchedulePrice(),
                            USD_PER_MWH)
                    .noting(windFarmReading()));
        }
        steps.add(Step.of(
                        "Residual energy amount",
                        "−(MWh within the forecast × its price + MWh above × its price"
                                + (beneath == 0 ? "" : " + self-scheduled MWh × its price") + "), under "
                                + pricing.rule().words(),
                        "−(" + number(split.within() - energy.withinSelfScheduled()) + " × " + number(withinPrice())
                                + " + " + number(split.above() - aboveSelfScheduled()) + " × " + number(abovePrice())
                                + (beneath == 0 ? "" : " + " + number(beneath) + " × " + number(selfSchedulePrice()))
                                + ")",
                        Money.of(-residualRevenue()))
                .noting("A payment is negative, as on a statement."));
        return steps;
    }

    /** Explains the residual energy, and then the optimal energy's bid cost. */
    public List<Step> deviationSteps() {
        Double bid = bidOf(interval());
        String words = repricingWords(
                bid == null ? "the LMP, for a self-schedule" : "its bid of " + number(bid),
                energy.split().optimal());
        List<Step> steps = new ArrayList<>(residualSteps());
        steps.add(Step.given("Price of its bid cost", words, costPrice(), USD_PER_MWH)
                .citing("Tariff 11.17"));
        if (minLoadMwh() != 0) {
            steps.add(Step.given(
                    "Minimum-load energy",
                    "optimal energy up to Pmin, which the minimum-load cost pays for in place of the bid",
                    minLoadMwh(),
                    Unit.MWH));
        }
        if (bid != null && optimalSelfScheduled() != 0) {
            steps.add(Step.given(
                    "Self-scheduled energy",
                    "optimal energy beneath the bid, which is costed at the LMP",
                    optimalSelfScheduled(),
                    Unit.MWH));
        }
        steps.add(recovery()
                .netStep("revenue at the LMP − bid cost, of optimal energy")
                .noting(
                        interval().performance() == null
                                ? ""
                                : "After a performance metric of "
                                        + number(interval().performance())
                                        + ". Open reading: it is applied by the adjustment factor's sign cases."));
        return steps;
    }
}
