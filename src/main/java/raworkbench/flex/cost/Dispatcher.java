package raworkbench.flex.cost;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import raworkbench.core.Progress;
import raworkbench.core.price.PriceSeries;

/** Turns the hours in which a unit is on into its best output within its caps. */
final class Dispatcher {
    private static final double POLISH_BUDGET = 3e7;

    private final UseLimits unit;
    private final PriceSeries prices;
    private final List<Cap> caps;

    /** By hour, the indexes of the caps on energy that hold in it. */
    private final int[][] energyCaps;

    /** The intervals worth running above Pmin, the dearest first. */
    private final int[] byPrice;

    Dispatcher(UseLimits unit, PriceSeries prices, List<Cap> caps) {
        this.unit = unit;
        this.prices = prices;
        this.caps = caps;
        energyCaps = new int[prices.hours()][0];
        for (int i = 0; i < caps.size(); i++) {
            for (int hour = caps.get(i).from();
                    hour < caps.get(i).to() && caps.get(i).limit() == Limit.MWH;
                    hour++) {
                energyCaps[hour] = Arrays.copyOf(energyCaps[hour], energyCaps[hour].length + 1);
                energyCaps[hour][energyCaps[hour].length - 1] = i;
            }
        }
        byPrice = IntStream.range(0, prices.lmp().length)
                .filter(i -> prices.lmp()[i] > unit.energyCost())
                .boxed()
                .sorted(comparingDouble(i -> -prices.lmp()[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    Schedule idle() {
        return dispatch(new boolean[prices.hours()]).orElseThrow();
    }

    /** Returns the schedule with these hours if it is allowed and earns more. */
    Schedule better(Schedule best, boolean[] on) {
        return dispatch(on).filter(other -> other.profit() > best.profit()).orElse(best);
    }

    /** Tries each run an hour longer or shorter at either end, for as long as that pays. */
    Schedule polished(Schedule from, double bound, Progress progress) {
        Schedule best = from;
        double work = 0;
        for (double before = -1; best.profit() > before && bound - best.profit() > 0.005 && work < POLISH_BUDGET; ) {
            progress.report("Scheduling", Progress.UNKNOWN);
            before = best.profit();
            for (int[] run : runs(best.on())) {
                for (int hour : new int[] {run[0] - 1, run[0], run[1] - 1, run[1]}) {
                    if (hour >= 0 && hour < prices.hours()) {
                        boolean[] on = best.on().clone();
                        on[hour] = !on[hour];
                        best = better(best, on);
                        work += prices.lmp().length;
                    }
                }
            }
        }
        return best;
    }

    /** Each run's first hour, and the hour after its last. */
    static List<int[]> runs(boolean[] on) {
        List<int[]> runs = new ArrayList<>();
        for (int hour = 0; hour < on.length; hour++) {
            if (Schedule.startsAt(on, hour)) {
                runs.add(new int[] {hour, hour});
            }
            if (on[hour]) {
                runs.get(runs.size() - 1)[1]++;
            }
        }
        return runs;
    }

    /** Gives what is left of each cap when the unit runs at Pmin in these hours. */
    private double[] leftAtPmin(boolean[] on) {
        return caps.stream()
                .mapToDouble(cap -> cap.most() - cap.count(on) * (cap.limit() == Limit.MWH ? unit.pmin() : 1))
                .toArray();
    }

    /** Runs at Pmin whenever it is on, and spends the rest in the dearest intervals. That is best, since the caps nest. */
    private Optional<Schedule> dispatch(boolean[] on) {
        List<int[]> runs = runs(on);
        if (!IntStream.range(0, runs.size())
                .allMatch(i -> (runs.get(i)[1] - runs.get(i)[0] >= unit.minUp() || runs.get(i)[1] == on.length)
                        && (i == 0 || runs.get(i)[0] - runs.get(i - 1)[1] >= unit.minDown()))) {
            return Optional.empty();
        }
        double[] left = leftAtPmin(on);
        if (Arrays.stream(left).anyMatch(rest -> rest < -1e-6)) {
            return Optional.empty();
        }
        int perHour = prices.perHour();
        double[] mw = new double[prices.lmp().length];
        double profit = -unit.startCost() * runs.size() - unit.minLoadCost() * Schedule.hours(on);
        double mwh = unit.pmin() * Schedule.hours(on);
        for (int[] run : runs) {
            for (int i = run[0] * perHour; i < run[1] * perHour; i++) {
                mw[i] = unit.pmin();
                profit += prices.lmp()[i] * mw[i] / perHour;
            }
        }
        for (int i : byPrice) {
            if (on[i / perHour]) {
                double above = unit.pmax() - unit.pmin();
                for (int cap : energyCaps[i / perHour]) {
                    above = Math.max(0, Math.min(above, left[cap] * perHour));
                }
                for (int cap : energyCaps[i / perHour]) {
                    left[cap] -= above / perHour;
                }
                mw[i] += above;
                mwh += above / perHour;
                profit += (prices.lmp()[i] - unit.energyCost()) * above / perHour;
            }
        }
        return Optional.of(new Schedule(on, mw, mwh, profit, Double.POSITIVE_INFINITY, Map.of()));
    }
}
