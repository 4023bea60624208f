package raworkbench.energy;

import static java.util.Objects.requireNonNullElse;
import static raworkbench.core.Text.number;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.energy.EnergyInterval.Split;

/**
 * An interval's energy by kind.
 *
 * @param lowMw the least output that its own hour's bid, or a change of schedule, accounts for
 * @param highMw the most such output
 * @param reference the interval whose bid led to its residual energy, or its own if none is known
 */
public record IntervalEnergy(
        EnergyInterval interval,
        double lmp,
        Ramping output,
        double pminMw,
        double lowMw,
        double highMw,
        Split split,
        EnergyInterval reference) {
    public Instant start() {
        return interval.start();
    }

    public Instant end() {
        return output.endFrom(interval.start());
    }

    /** This includes residual energy that is reclassified as derate energy. */
    public double residualMwh() {
        return split.within() + split.above() + split.derate();
    }

    /** Expected energy includes the day-ahead schedule. */
    public double expectedMwh() {
        return interval.daMw() * output.hours() + split.optimal() + split.ramping() + residualMwh();
    }

    /** The part of the residual energy within the forecast that ramps from or to the reference hour's self-schedule. */
    double withinSelfScheduled() {
        return split.within() == 0
                ? 0
                : selfScheduled(highMw, requireNonNullElse(interval.limitMw(), Double.MAX_VALUE));
    }

    /** The same part of the residual energy above the forecast. */
    double aboveSelfScheduled() {
        return split.above() == 0
                ? 0
                : selfScheduled(Math.max(highMw, requireNonNullElse(interval.limitMw(), highMw)), Double.MAX_VALUE);
    }

    /** A split that was given has no shape, and a reference with no bid is self-scheduled whole. */
    private double selfScheduled(double fromMw, double toMw) {
        Double selfSchedule = reference.selfScheduleMw();
        return selfSchedule == null || reference.bid() == null || interval.given() != null
                ? 0
                : output.mwhBetween(fromMw, Math.min(toMw, selfSchedule));
    }

    /** The optimal energy between the day-ahead schedule and a higher output. */
    double optimalBeneath(double mw) {
        double between = interval.given() == null
                ? output.mwhBetween(interval.daMw(), mw)
                : (mw - interval.daMw()) * output.hours();
        return Math.max(0, Math.min(between, split.optimal()));
    }

    List<Step> steps() {
        if (interval.given() != null) {
            return List.of(
                    Step.given("Optimal energy", "as given", split.optimal(), Unit.MWH),
                    Step.given("Residual within the forecast", "as given", split.within(), Unit.MWH),
                    Step.given("Residual above the forecast", "as given", split.above(), Unit.MWH));
        }
        String ramp = "from " + number(output.fromMw()) + " to " + number(output.toMw()) + " MW in "
                + number(output.rampHours() * 60, 3) + " of its " + number(output.hours() * 60) + " minutes";
        String residual = residualMwh() == 0
                ? "none: no ramp from or to another hour takes it beyond what this hour's bid accounts for"
                : "a ramp from or to another hour, beyond the " + number(residualMwh() > 0 ? highMw : lowMw)
                        + " MW that this hour's "
                        + (interval.bid() == null
                                ? "self-schedule accounts for"
                                : "bid, LMP and " + (interval.deratedMw() == null ? "forecast" : "derate")
                                        + " account for");
        boolean levelAssumed = residualMwh() != 0
                && interval.bid() == null
                && interval.selfScheduleMw() == null
                && interval.forecastMw() == null;
        if (split.ramping() != 0) {
            residual = residualMwh() == 0
                    ? "none: the ramp is ramping energy"
                    : residual + ", with the change of schedule";
        }
        String rest =
                number(output.mwh()) + " − " + number(interval.daMw() * output.hours()) + " − " + number(residualMwh());
        List<Step> steps = new ArrayList<>();
        steps.add(Step.given("Expected energy", ramp, output.mwh(), Unit.MWH));
        steps.add(Step.given("Residual energy", residual, residualMwh(), Unit.MWH)
                .citing("Tariff appendix A")
                .noting(
                        levelAssumed
                                ? "Open reading: with no self-schedule given, it is the level that the hour mostly holds, or else ends at."
                                : ""));
        String formula = "expected − day-ahead − residual";
        if (split.ramping() != 0) {
            String why = "a ramp between two hours' day-ahead schedules, or a non-dynamic intertie's, is not residual";
            steps.add(Step.given("Ramping energy", why, split.ramping(), Unit.MWH)
                    .citing("Tariff appendix A")
                    .noting("Open reading: it is not priced, and stays out of bid cost recovery."));
            formula += " − ramping";
            rest += " − " + number(split.ramping());
        }
        steps.add(Step.of("Optimal energy", formula, rest, split.optimal(), Unit.MWH));
        return steps;
    }
}
