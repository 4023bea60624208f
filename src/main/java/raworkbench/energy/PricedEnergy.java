package raworkbench.energy;

import static raworkbench.core.Text.number;
import static raworkbench.energy.Energy.or;

import java.util.ArrayList;
import java.util.List;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;

/**
 * An interval under one rule. Revenue is positive.
 *
 * @param filedDefaultBid for an interval that gives none of its own; NaN if there is none
 */
public record PricedEnergy(Energy energy, Terms terms, double filedDefaultBid) {

    private EnergyInterval interval() {
        return energy.interval();
    }

    private double bidOf(EnergyInterval of) {
        return terms.mitigation() ? or(of.mitigatedBid(), of.bid()) : of.bid();
    }

    /** NaN where the reference hour was self-scheduled. */
    private double referenceBid() {
        return or(interval().referenceBid(), bidOf(energy.reference()));
    }

    private boolean isAtLmp() {
        return interval().rerated() || terms.rule() == Terms.Rule.ALL_LMP;
    }

    private boolean isRepriced() {
        return interval().deviation() && terms.metric();
    }

    public double defaultBid() {
        return or(interval().defaultBid(), filedDefaultBid);
    }

    /** The least of default energy bid, bid and LMP for incremental energy, and the greatest for decremental. Tariff 11.17. */
    private double repriced(double bid, double mwh) {
        if (!isRepriced()) {
            return bid;
        }
        double fallback = or(defaultBid(), bid);
        return mwh >= 0
                ? Math.min(fallback, Math.min(bid, energy.lmp()))
                : Math.max(fallback, Math.max(bid, energy.lmp()));
    }

    /** Tariff 11.5.5.1 and 11.5.5.4. */
    private double residualPrice(double mwh) {
        return isAtLmp() ? energy.lmp() : repriced(or(referenceBid(), energy.lmp()), mwh);
    }

    public double withinPrice() {
        return residualPrice(energy.split().within());
    }

    /** Tariff 11.5.5.2, which 11.17.3 spares from the metric. */
    public double abovePrice() {
        return terms.rule() == Terms.Rule.BEFORE
                ? residualPrice(energy.split().above())
                : terms.mssPrice() ? or(interval().mssPrice(), energy.lmp()) : energy.lmp();
    }

    public double residualRevenue() {
        return energy.split().within() * withinPrice() + energy.split().above() * abovePrice();
    }

    /** A self-schedule has no cost to recover. */
    private double costPrice() {
        return repriced(or(bidOf(interval()), energy.lmp()), energy.split().optimal());
    }

    /** Optimal energy alone: residual energy stays out of bid cost recovery. */
    public Recovery recovery() {
        return new Recovery(
                        energy.split().optimal() * costPrice(), energy.split().optimal() * energy.lmp())
                .adjustedBy(terms.performance() ? or(interval().performance(), 1) : 1);
    }

    private List<Step> splitSteps() {
        EnergyInterval.Split split = energy.split();
        if (interval().given() != null) {
            return List.of(
                    Step.given("Optimal energy", "as given", split.optimal(), Unit.MWH),
                    Step.given("Residual within the forecast", "as given", split.within(), Unit.MWH),
                    Step.given("Residual above the forecast", "as given", split.above(), Unit.MWH));
        }
        Ramping output = energy.output();
        String source = "Tariff appendix A";
        return List.of(
                Step.given(
                                "Expected energy",
                                "from " + number(output.fromMw()) + " to " + number(output.toMw()) + " MW in "
                                        + number(output.rampHours() * 60, 3) + " of its " + number(output.hours() * 60)
                                        + " minutes",
                                output.mwh(),
                                Unit.MWH)
                        .noting(
                                Double.isNaN(interval().bid())
                                        ? "A self-schedule ramps at the proxy of 9,999 MW a minute."
                                        : ""),
                Step.given(
                                "Residual energy",
                                energy.residualMwh() == 0
                                        ? "none: no ramp from or to another hour takes it beyond what this hour's bid accounts for"
                                        : "a ramp from or to another hour, beyond the "
                                                + number(energy.residualMwh() > 0 ? energy.highMw() : energy.lowMw())
                                                + " MW that this hour's bid, LMP and forecast account for",
                                energy.residualMwh(),
                                Unit.MWH)
                        .citing(source),
                Step.of(
                        "Optimal energy",
                        "expected − day-ahead − residual",
                        number(output.mwh()) + " − " + number(interval().daMw() * output.hours()) + " − "
                                + number(energy.residualMwh()),
                        split.optimal(),
                        Unit.MWH));
    }

    private String repricing(String bid, double mwh) {
        return isRepriced()
                ? "the " + (mwh >= 0 ? "least" : "greatest") + " of " + bid + ", the LMP of " + number(energy.lmp())
                        + (Double.isNaN(defaultBid()) ? "" : " and the default energy bid of " + number(defaultBid()))
                : bid;
    }

    private String residualWords(double mwh) {
        if (isAtLmp()) {
            return interval().rerated() ? "the LMP, for a rerated minimum load" : "the LMP";
        }
        return repricing(
                Double.isNaN(referenceBid())
                        ? "the LMP, for a self-schedule"
                        : "the reference bid of " + number(referenceBid())
                                + (Double.isNaN(interval().referenceBid())
                                        ? ", from "
                                                + Text.clock(energy.reference().start())
                                        : ""),
                mwh);
    }

    public List<Step> residualSteps() {
        EnergyInterval.Split split = energy.split();
        boolean before = terms.rule() == Terms.Rule.BEFORE;
        List<Step> steps = new ArrayList<>(splitSteps());
        if (split.within() != 0) {
            steps.add(Step.given(
                            "Price within the forecast", residualWords(split.within()), withinPrice(), Unit.USD_PER_MWH)
                    .citing(interval().rerated() ? "Tariff 11.5.5.4" : "Tariff 11.5.5.1"));
        }
        if (split.above() != 0) {
            steps.add(Step.given(
                            "Price above the forecast",
                            before
                                    ? residualWords(split.above())
                                    : Double.isNaN(interval().mssPrice()) ? "the LMP" : "the MSS price",
                            abovePrice(),
                            Unit.USD_PER_MWH)
                    .citing(before ? "Tariff 11.5.5" : "Tariff 11.5.5.2"));
        }
        steps.add(Step.of(
                        "Residual energy amount",
                        "−(MWh within the forecast × its price + MWh above × its price), under "
                                + terms.rule().words(),
                        "−(" + number(split.within()) + " × " + number(withinPrice()) + " + " + number(split.above())
                                + " × " + number(abovePrice()) + ")",
                        Money.of(-residualRevenue()))
                .noting("A payment is negative, as on a statement."));
        return steps;
    }

    public List<Step> recoverySteps() {
        double mwh = energy.split().optimal();
        List<Step> steps = new ArrayList<>(splitSteps());
        steps.add(Step.given(
                        "Price of its bid cost",
                        repricing(
                                Double.isNaN(bidOf(interval()))
                                        ? "the LMP, for a self-schedule"
                                        : "its bid of " + number(bidOf(interval())),
                                mwh),
                        costPrice(),
                        Unit.USD_PER_MWH)
                .citing("Tariff 11.17"));
        steps.add(Step.of(
                        "Net of bid cost",
                        "revenue at the LMP − bid cost, of optimal energy",
                        Money.of(recovery().revenue()) + " − "
                                + Money.of(recovery().bidCost()),
                        Money.of(recovery().net()))
                .noting(
                        Double.isNaN(interval().performance())
                                ? ""
                                : "After a performance metric of "
                                        + number(interval().performance())
                                        + ". Open reading: it is applied by the adjustment factor's sign cases."));
        return steps;
    }
}
