package raworkbench.energy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import raworkbench.core.BadInputException;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;

/**
 * An interval's energy by kind.
 *
 * @param lowMw the least output that its own hour's bid accounts for
 * @param highMw the most
 * @param reference the interval whose bid led to its residual energy; its own if none is known
 */
public record Energy(
        EnergyInterval interval,
        double lmp,
        Ramping output,
        double lowMw,
        double highMw,
        EnergyInterval.Split split,
        EnergyInterval reference) {
    /** Stands for the ramp that a self-schedule's forecast implies. */
    private static final double SELF_SCHEDULE_RAMP = 9999;

    private static final double USUAL_MINUTES = 5;
    private static final double NOISE_MW = 1e-7;
    private static final EnergyInterval.Split NONE = new EnergyInterval.Split(0, 0, 0);

    /** Splits one resource's intervals, which are in time order. {@code rampMwPerMin} is NaN if it is not known. */
    public static List<Energy> of(
            List<EnergyInterval> intervals, double pminMw, double rampMwPerMin, ToDoubleFunction<Instant> nodePrice) {
        List<Energy> ramped = ramp(intervals, pminMw, rampMwPerMin, nodePrice);
        int[] before = references(ramped, 1);
        int[] after = references(ramped, -1);
        List<Energy> split = new ArrayList<>(ramped.size());
        boolean rampingOut = false;
        for (int i = 0; i < ramped.size(); i++) {
            Energy each = ramped.get(i);
            double change = Math.abs(each.excess(each.output.toMw())) - Math.abs(each.excess(each.output.fromMw()));
            int at = change > NOISE_MW ? after[i] : before[i];
            // Output that merely stays off its bid is residual only as the tail of a ramp.
            boolean ramps = Math.abs(change) > NOISE_MW || rampingOut;
            boolean residual = ramps && (at < 0 || ramped.get(at).hour() != each.hour());
            split.add(each.divided(residual, at < 0 || !residual ? each.interval : intervals.get(at)));
            rampingOut = residual && change <= NOISE_MW && each.excess(each.output.toMw()) != 0;
        }
        return split;
    }

    private static List<Energy> ramp(
            List<EnergyInterval> intervals, double pminMw, double rampMwPerMin, ToDoubleFunction<Instant> nodePrice) {
        double gap = IntStream.range(1, intervals.size())
                .mapToDouble(i -> (intervals.get(i).start().getEpochSecond()
                                - intervals.get(i - 1).start().getEpochSecond())
                        / 60.0)
                .filter(minutes -> minutes <= 60)
                .min()
                .orElse(USUAL_MINUTES);
        List<Energy> ramped = new ArrayList<>(intervals.size());
        Energy last = null;
        for (EnergyInterval each : intervals) {
            if (last != null && last.endSecond() > each.start().getEpochSecond()) {
                throw new BadInputException(each.resourceId() + "'s intervals from "
                        + Pacific.text(last.interval.start()) + " and " + Pacific.text(each.start()) + " overlap.");
            }
            double target = or(each.dispatchMw(), each.daMw());
            double from = or(
                    each.startMw(),
                    last != null && last.endSecond() == each.start().getEpochSecond() ? last.output.toMw() : target);
            double lmp = Double.isNaN(each.lmp()) ? nodePrice.applyAsDouble(each.start()) : each.lmp();
            double bid = or(each.mitigatedBid(), each.bid());
            boolean selfScheduled = Double.isNaN(bid);
            double top = or(each.forecastMw(), selfScheduled ? target : Double.POSITIVE_INFINITY);
            double floor = Math.min(top, pminMw);
            last = new Energy(
                    each,
                    lmp,
                    Ramping.toward(
                            from,
                            target,
                            selfScheduled ? SELF_SCHEDULE_RAMP : or(each.rampMwPerMin(), rampMwPerMin),
                            or(each.minutes(), gap)),
                    Math.min(each.daMw(), bid >= lmp ? floor : top),
                    Math.max(each.daMw(), bid > lmp ? floor : top),
                    NONE,
                    each);
            ramped.add(last);
        }
        return ramped;
    }

    /** For each interval, the nearest earlier one (later, if {@code step} is −1) whose own bid accounted for the output. −1 if the data ends first. */
    private static int[] references(List<Energy> all, int step) {
        int[] references = new int[all.size()];
        for (int i = step > 0 ? 0 : all.size() - 1; i >= 0 && i < all.size(); i += step) {
            int next = i - step;
            if (next < 0
                    || next >= all.size()
                    || all.get(Math.min(i, next)).endSecond()
                            != all.get(Math.max(i, next)).interval.start().getEpochSecond()) {
                references[i] = -1;
            } else {
                double edge = step > 0
                        ? all.get(next).output.toMw()
                        : all.get(next).output.fromMw();
                references[i] = all.get(next).excess(edge) * all.get(i).excess(edge) > 0 ? references[next] : next;
            }
        }
        return references;
    }

    private double excess(double mw) {
        return mw > highMw + NOISE_MW ? mw - highMw : mw < lowMw - NOISE_MW ? mw - lowMw : 0;
    }

    private Energy divided(boolean residual, EnergyInterval from) {
        double total = output.mwh() - interval.daMw() * output.hours();
        double outside = residual ? output.mwhAbove(highMw) - output.mwhBelow(lowMw) : 0;
        double above = residual && !Double.isNaN(interval.forecastMw())
                ? output.mwhAbove(Math.max(highMw, interval.forecastMw()))
                : 0;
        return new Energy(
                interval,
                lmp,
                output,
                lowMw,
                highMw,
                Objects.requireNonNullElse(
                        interval.given(), new EnergyInterval.Split(total - outside, outside - above, above)),
                from);
    }

    private long hour() {
        return interval.start().getEpochSecond() / TradingDay.SECONDS_PER_HOUR;
    }

    private long endSecond() {
        return interval.start().getEpochSecond() + Math.round(output.hours() * TradingDay.SECONDS_PER_HOUR);
    }

    public Instant end() {
        return Instant.ofEpochSecond(endSecond());
    }

    public double residualMwh() {
        return split.within() + split.above();
    }

    /** With the day-ahead schedule. */
    public double expectedMwh() {
        return interval.daMw() * output.hours() + split.optimal() + residualMwh();
    }

    static double or(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }
}
