package raworkbench.energy;

import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.Technology;
import raworkbench.core.fleet.Resource;
import raworkbench.core.rules.MonthRules;
import raworkbench.energy.EnergyInterval.Split;

/** Splits a resource's output into optimal energy and residual imbalance energy. Tariff appendix A. */
public final class EnergySplit {

    private static final double USUAL_MINUTES = 5;
    private static final double NOISE_MW = 1e-7;
    private static final int UNKNOWN = -1;

    private EnergySplit() {}

    /** The intervals must be in time order. {@code nodePrice} prices those that give no LMP. */
    public static List<IntervalEnergy> of(
            List<EnergyInterval> intervals,
            Resource resource,
            ToDoubleFunction<Instant> nodePrice,
            Function<YearMonth, MonthRules> rules) {
        Map<Instant, Double> schedules = new HashMap<>();
        intervals.forEach(each -> schedules.put(each.start().truncatedTo(HOURS), each.daMw()));
        List<Ramping> outputs = followDispatch(intervals, resource);
        double[] levels = SelfSchedules.levels(intervals, outputs);
        List<IntervalEnergy> ramped = new ArrayList<>(intervals.size());
        for (int i = 0; i < intervals.size(); i++) {
            EnergyInterval each = intervals.get(i);
            double lmp = each.lmp() != null ? each.lmp() : nodePrice.applyAsDouble(each.start());
            ramped.add(allOptimal(each, lmp, outputs.get(i), levels[i], Mw.value(resource.pmin())));
        }
        int[] before = references(ramped, 1);
        int[] after = references(ramped, -1);
        List<IntervalEnergy> split = new ArrayList<>(ramped.size());
        boolean rampingOut = false;
        for (int i = 0; i < ramped.size(); i++) {
            IntervalEnergy each = ramped.get(i);
            double endExcess = excess(each, each.output().toMw());
            double growth =
                    Math.abs(endExcess) - Math.abs(excess(each, each.output().fromMw()));
            // Output that moves away from its bid is bound for a later dispatch. Any other follows an earlier one.
            int cause = growth > NOISE_MW ? after[i] : before[i];
            // Output that merely stays off its bid is residual only as the tail of a ramp.
            boolean ramps = Math.abs(growth) > NOISE_MW || rampingOut;
            boolean residual = ramps
                    && (cause == UNKNOWN
                            || intervals.get(cause).hour() != each.interval().hour());
            EnergyInterval reference = residual ? intervals.get(cause == UNKNOWN ? i : cause) : null;
            split.add(divided(each, ScheduleBand.of(each, schedules, rules), reference, resource));
            rampingOut = residual && growth <= NOISE_MW && endExcess != 0;
        }
        return split;
    }

    /**
     * Energy is residual outside both the schedule band and the range that the hour's own bid accounts for.
     *
     * @param reference the interval of another hour that the ramp is due to, or null if there is no such ramp
     */
    private static IntervalEnergy divided(
            IntervalEnergy energy, ScheduleBand band, @Nullable EnergyInterval reference, Resource resource) {
        EnergyInterval interval = energy.interval();
        Ramping output = energy.output();
        double low = Math.min(energy.lowMw(), band.lowMw());
        double high = Math.max(energy.highMw(), band.highMw());
        double total = output.mwhOutside(interval.daMw(), interval.daMw());
        double offBid = reference == null ? 0 : output.mwhOutside(energy.lowMw(), energy.highMw());
        double residual = reference == null ? 0 : output.mwhOutside(low, high);
        double ramping =
                band.lastsThroughout() ? total - output.mwhOutside(band.lowMw(), band.highMw()) : offBid - residual;
        Double limit = interval.limitMw();
        double above = reference == null || limit == null ? 0 : output.mwhAbove(Math.max(high, limit));
        double optimal = energy.split().optimal() - residual - ramping;
        Split worked = new Split(optimal, residual - above, above, ramping, 0);
        Split split = requireNonNullElse(
                interval.given(), hasResidualEnergy(resource) ? worked : worked.withResidualAsRamping());
        // Tariff 11.5.5.4 reclassifies the residual energy of a rerate.
        split = interval.rerated() ? split.withResidualAsDerate() : split;
        return new IntervalEnergy(
                interval,
                energy.lmp(),
                output,
                energy.pminMw(),
                low,
                high,
                split,
                requireNonNullElse(reference, interval));
    }

    /** Residual energy does not apply to a non-dynamic system resource. */
    static boolean hasResidualEnergy(Resource resource) {
        return resource.traits().technology() != Technology.INTERTIE
                || resource.traits().dynamic();
    }

    /** Beyond the schedule, a bid under the LMP accounts for output up to the forecast, and one over it for Pmin or the self-schedule. */
    private static IntervalEnergy allOptimal(
            EnergyInterval interval, double lmp, Ramping output, double hourMw, double pminMw) {
        Double bid = interval.bidAsMitigated();

        double limit = requireNonNullElse(interval.limitMw(), Double.POSITIVE_INFINITY);
        Double selfSchedule = interval.selfScheduleMw();
        // A self-scheduled intermittent resource follows its forecast.
        double scheduled = requireNonNullElse(selfSchedule, requireNonNullElse(interval.forecastMw(), hourMw));
        double top = bid == null ? Math.min(scheduled, limit) : limit;
        double floor = Math.min(top, Math.max(pminMw, requireNonNullElse(selfSchedule, pminMw)));
        double low = Math.min(interval.daMw(), bid != null && bid >= lmp ? floor : top);
        double high = Math.max(interval.daMw(), bid != null && bid > lmp ? floor : top);
        Split split = new Split(output.mwh() - interval.daMw() * output.hours(), 0, 0);
        return new IntervalEnergy(
                interval, lmp, output, pminMw, low, high, requireNonNullElse(interval.given(), split), interval);
    }

    /** Each interval ramps toward its dispatch from where the last one ended. */
    private static List<Ramping> followDispatch(List<EnergyInterval> intervals, Resource resource) {
        double usualMinutes = IntStream.range(1, intervals.size())
                .mapToDouble(
                        i -> intervals.get(i - 1).start().until(intervals.get(i).start(), SECONDS) / 60.0)
                .filter(minutes -> minutes <= 60)
                .min()
                .orElse(USUAL_MINUTES);
        Double filedRate = resource.traits().rampMwPerMin();
        Double usualRate = filedRate != null && filedRate > 0 ? filedRate : null;
        List<Ramping> outputs = new ArrayList<>(intervals.size());
        for (int i = 0; i < intervals.size(); i++) {
            EnergyInterval each = intervals.get(i);
            double target = requireNonNullElse(each.dispatchMw(), each.daMw());
            double reached = target;
            if (i > 0) {
                Instant lastStart = intervals.get(i - 1).start();
                Instant lastEnd = outputs.get(i - 1).endFrom(lastStart);
                if (lastEnd.isAfter(each.start())) {
                    throw new BadInputException(each.resourceId() + "'s intervals from " + Pacific.text(lastStart)
                            + " and " + Pacific.text(each.start()) + " overlap.");
                }
                reached = lastEnd.equals(each.start()) ? outputs.get(i - 1).toMw() : target;
            }
            Double rate = each.rampMwPerMin() != null ? each.rampMwPerMin() : usualRate;
            double minutes = requireNonNullElse(each.minutes(), usualMinutes);
            outputs.add(Ramping.toward(requireNonNullElse(each.startMw(), reached), target, rate, minutes));
        }
        return outputs;
    }

    /** Finds the nearest earlier interval (later, if {@code step} is −1) whose own bid accounted for the output. */
    private static int[] references(List<IntervalEnergy> all, int step) {
        int[] references = new int[all.size()];
        for (int i = step > 0 ? 0 : all.size() - 1; i >= 0 && i < all.size(); i += step) {
            int next = i - step;
            int later = Math.max(i, next);
            boolean atEnd = later == 0 || later == all.size();
            if (atEnd || !adjoin(all.get(later - 1), all.get(later))) {
                references[i] = UNKNOWN;
            } else {
                Ramping neighbour = all.get(next).output();
                double edge = step > 0 ? neighbour.toMw() : neighbour.fromMw();
                references[i] = excess(all.get(next), edge) * excess(all.get(i), edge) > 0 ? references[next] : next;
            }
        }
        return references;
    }

    /** Returns how far this output is above what the interval's bid accounts for, or below it if negative. */
    private static double excess(IntervalEnergy energy, double mw) {
        double beyond = mw - Math.max(energy.lowMw(), Math.min(energy.highMw(), mw));
        return Math.abs(beyond) > NOISE_MW ? beyond : 0;
    }

    private static boolean adjoin(IntervalEnergy earlier, IntervalEnergy later) {
        return earlier.end().equals(later.start());
    }
}
