package raworkbench.flex.cost;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import raworkbench.core.Progress;
import raworkbench.core.price.PriceSeries;

/**
 * The most profitable schedule within limits that hold over the whole period. Limits on starts and hours are solved exactly while their table fits. An energy limit,
 * and the hours of a long period, are priced instead (Lagrangian relaxation), which also bounds the profit.
 */
final class Scheduler {
    private static final double MOST_CELLS = 2.5e8;

    /** An energy limit fills the table many times, so its table must be smaller. */
    private static final double MOST_CELLS_REPEATED = 2e7;

    private static final int MOST_ROUNDS = 60;

    /** What a schedule, or a blend of two, earns and uses. */
    private record Point(double profit, double hours, double mwh) {
        static final Point IDLE = new Point(0, 0, 0);

        Point blend(Point other, double weight) {
            return new Point(
                    profit + weight * (other.profit - profit),
                    hours + weight * (other.hours - hours),
                    mwh + weight * (other.mwh - mwh));
        }
    }

    private record Relaxed(Point point, double price) {}

    private final UseLimits unit;
    private final PriceSeries prices;
    private final Progress progress;
    private final int maxStarts;
    private final int maxHours;
    private final boolean pricesHours;

    private final double maxMwh;
    private final Dispatcher dispatcher;

    private Schedule best;
    private double bound = Double.POSITIVE_INFINITY;

    private Scheduler(UseLimits unit, PriceSeries prices, List<Cap> caps, Progress progress) {
        ToDoubleFunction<Limit> most = limit -> caps.stream()
                .filter(cap -> cap.limit() == limit)
                .mapToDouble(Cap::most)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        maxMwh = most.applyAsDouble(Limit.MWH);
        this.unit = unit;
        this.prices = prices;
        this.progress = progress;
        int hours = prices.hours();
        double byEnergy = unit.pmin() > 0 ? Math.floor(maxMwh / unit.pmin() + 1e-9) : Double.POSITIVE_INFINITY;
        maxStarts =
                most.applyAsDouble(Limit.STARTS) < hours ? (int) most.applyAsDouble(Limit.STARTS) : Commitment.NO_LIMIT;
        maxHours = Math.min(most.applyAsDouble(Limit.RUN_HOURS), byEnergy) < hours
                ? (int) Math.min(most.applyAsDouble(Limit.RUN_HOURS), byEnergy)
                : Commitment.NO_LIMIT;
        double mostStarts = maxStarts == Commitment.NO_LIMIT
                ? 0
                : Math.min(maxStarts, hours / (double) (unit.minUp() + unit.minDown()));
        pricesHours = maxHours != Commitment.NO_LIMIT
                && (hours + 32.0 * (unit.minUp() + unit.minDown())) * (mostStarts + 1) * (maxHours + 1)
                        > (Double.isFinite(maxMwh) ? MOST_CELLS_REPEATED : MOST_CELLS);
        dispatcher = new Dispatcher(unit, prices, caps);
        best = dispatcher.idle();
    }

    static Schedule best(UseLimits unit, PriceSeries prices, List<Cap> caps, Progress progress) {
        Scheduler scheduler = new Scheduler(unit, prices, caps, progress);
        Relaxed energy = relax(scheduler::atEnergyPrice, Point::mwh, scheduler.maxMwh);
        return scheduler
                .dispatcher
                .polished(scheduler.best, scheduler.bound, progress)
                .bounded(
                        scheduler.bound,
                        caps.stream()
                                .filter(cap -> cap.limit() == Limit.MWH)
                                .collect(Collectors.toMap(cap -> cap, cap -> energy.price())));
    }

    /** Finds the price on a limit at which the best blend of schedules just keeps it, by cutting planes. */
    private static Relaxed relax(DoubleFunction<Point> bestAt, ToDoubleFunction<Point> use, double limit) {
        Point over = bestAt.apply(0);
        if (use.applyAsDouble(over) <= limit) {
            return new Relaxed(over, 0);
        }
        Point under = Point.IDLE;
        double price = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            price = Math.max(
                    0, (over.profit() - under.profit()) / (use.applyAsDouble(over) - use.applyAsDouble(under)));
            Point next = bestAt.apply(price);
            if (next.profit() - price * use.applyAsDouble(next)
                    <= over.profit() - price * use.applyAsDouble(over) + 1e-6) {
                break;
            }
            if (use.applyAsDouble(next) > limit) {
                over = next;
            } else {
                under = next;
            }
        }
        return new Relaxed(
                under.blend(
                        over,
                        (limit - use.applyAsDouble(under)) / (use.applyAsDouble(over) - use.applyAsDouble(under))),
                price);
    }

    private Point atEnergyPrice(double energyPrice) {
        double[] profit = new double[prices.hours()];
        double[] mwh = new double[prices.hours()];
        for (int i = 0; i < prices.lmp().length; i++) {
            double above = prices.lmp()[i] - energyPrice > unit.energyCost() ? unit.pmax() - unit.pmin() : 0;
            profit[i / prices.perHour()] +=
                    (prices.lmp()[i] * unit.pmin() + (prices.lmp()[i] - unit.energyCost()) * above - unit.minLoadCost())
                            / prices.perHour();
            mwh[i / prices.perHour()] += (unit.pmin() + above) / prices.perHour();
        }
        return relax(hourPrice -> solve(profit, mwh, energyPrice, hourPrice), Point::hours, maxHours)
                .point();
    }

    private Point solve(double[] profit, double[] mwh, double energyPrice, double hourPrice) {
        double[] priced = new double[profit.length];
        Arrays.setAll(priced, hour -> profit[hour] - energyPrice * mwh[hour] - hourPrice);
        boolean[] on = Commitment.best(priced, unit, maxStarts, pricesHours ? Commitment.NO_LIMIT : maxHours, progress);
        ToDoubleFunction<double[]> total = values -> IntStream.range(0, on.length)
                .filter(hour -> on[hour])
                .mapToDouble(hour -> values[hour])
                .sum();
        Point point = new Point(
                total.applyAsDouble(profit) - unit.startCost() * Schedule.starts(on),
                Schedule.hours(on),
                total.applyAsDouble(mwh));
        bound = Math.min(
                bound,
                point.profit()
                        + (energyPrice == 0 ? 0 : energyPrice * (maxMwh - point.mwh()))
                        + hourPrice * (maxHours - point.hours()));
        best = dispatcher.better(best, trimmed(on, priced));
        return point;
    }

    /** Drops the least valuable ends of runs, or whole short runs, until the hours are within their limit. */
    private boolean[] trimmed(boolean[] from, double[] value) {
        boolean[] on = from.clone();
        List<int[]> runs = Dispatcher.runs(on);
        for (int excess = Schedule.hours(on) - maxHours; excess > 0; ) {
            int[] cheapest = runs.get(0);
            int[] cut = cheapest;
            double least = Double.POSITIVE_INFINITY;
            for (int[] run : runs) {
                boolean whole = run[1] - run[0] <= unit.minUp();
                int edge = value[run[0]] <= value[run[1] - 1] ? run[0] : run[1] - 1;
                double loss = whole
                        ? (Arrays.stream(value, run[0], run[1]).sum() - unit.startCost())
                                / Math.min(excess, run[1] - run[0])
                        : value[edge];
                if (loss < least) {
                    least = loss;
                    cheapest = run;
                    cut = whole ? run.clone() : new int[] {edge, edge + 1};
                }
            }
            Arrays.fill(on, cut[0], cut[1], false);
            excess -= cut[1] - cut[0];
            cheapest[cut[0] == cheapest[0] ? 0 : 1] = cut[0] == cheapest[0] ? cut[1] : cut[0];
            runs.removeIf(run -> run[0] == run[1]);
        }
        return on;
    }
}
