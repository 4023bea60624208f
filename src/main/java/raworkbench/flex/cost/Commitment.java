package raworkbench.flex.cost;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import raworkbench.core.Progress;

/**
 * The exact best hours to run, by dynamic programming. A start jumps the minimum up time and a stop the minimum down
 * time, so each hour has only two states: on and free to stop, or off and free to start. Each state is a table over the
 * starts and run hours allowed so far.
 */
final class Commitment {
    static final int NO_LIMIT = Integer.MAX_VALUE;

    private final double[] profit;
    private final double[] profitBefore;
    private final double startCost;
    private final int up;
    private final int down;

    // An absent limit has a single column in the table, which a start or a run hour does not leave.
    private final int width;
    private final int cells;
    private final int perStart;
    private final int perHour;

    /** By time: the cells in which "on" has just served its up time, and in which "off" has just served its down time. */
    private final BitSet[] started;

    private final BitSet[] stopped;

    private Commitment(double[] profit, UseLimits unit, int maxStarts, int maxHours) {
        this.profit = profit;
        profitBefore = new double[profit.length + 1];
        for (int hour = 0; hour < profit.length; hour++) {
            profitBefore[hour + 1] = profitBefore[hour] + profit[hour];
        }
        startCost = unit.startCost();
        up = Math.min(unit.minUp(), profit.length + 1);
        down = Math.min(unit.minDown(), profit.length + 1);
        width = maxHours == NO_LIMIT ? 1 : maxHours + 1;
        cells = width * (maxStarts == NO_LIMIT ? 1 : maxStarts + 1);
        perStart = maxStarts == NO_LIMIT ? 0 : width;
        perHour = maxHours == NO_LIMIT ? 0 : 1;
        started = new BitSet[profit.length + 1];
        stopped = new BitSet[profit.length + 1];
    }

    /** {@code profit} is each hour's if the unit is on. A limit that the best schedule keeps anyway is left out of the table. */
    static boolean[] best(double[] profit, UseLimits unit, int maxStarts, int maxHours, Progress progress) {
        boolean[] on = new Commitment(profit, unit, NO_LIMIT, NO_LIMIT).solve(progress);
        for (int starts = NO_LIMIT, hours = NO_LIMIT;
                Schedule.starts(on) > maxStarts || Schedule.hours(on) > maxHours; ) {
            if (Schedule.starts(on) > maxStarts) {
                starts = maxStarts;
            } else {
                hours = maxHours;
            }
            on = new Commitment(profit, unit, starts, hours).solve(progress);
        }
        return on;
    }

    private boolean[] solve(Progress progress) {
        int end = profit.length;
        double[][] off = new double[up + 1][cells];
        double[][] on = new double[down + 1][cells];
        Arrays.fill(on[0], Double.NEGATIVE_INFINITY);
        double best = Double.NEGATIVE_INFINITY;
        Supplier<boolean[]> ending = () -> new boolean[end];
        for (int time = 0; time <= end; time++) {
            if (time > 0) {
                advance(time, off, on);
            }
            if (time % 256 == 0) {
                progress.report("Scheduling", Progress.UNKNOWN);
            }
            int at = time;
            // The period may end in the middle of a down time, or cut the last run short.
            double stopping = time > end - down ? on[time % on.length][cells - 1] : Double.NEGATIVE_INFINITY;
            int left = end - time;
            int cell = cells - 1 - perStart - perHour * left;
            double cutShort = left < up && left > 0 && perHour * left < width && cell >= 0
                    ? off[time % off.length][cell] + profitBefore[end] - profitBefore[time] - startCost
                    : Double.NEGATIVE_INFINITY;
            double resting = time == end ? off[time % off.length][cells - 1] : Double.NEGATIVE_INFINITY;
            double most = Math.max(resting, Math.max(stopping, cutShort));
            if (most >= best) {
                best = most;
                ending = most == resting
                        ? () -> trace(at, false, cells - 1, end)
                        : most == stopping ? () -> trace(at, true, cells - 1, end) : () -> trace(at, false, cell, at);
            }
        }
        return ending.get();
    }

    private void advance(int time, double[][] off, double[][] on) {
        double[] onNow = on[time % on.length];
        double[] onBefore = on[(time - 1) % on.length];
        double[] offNow = off[time % off.length];
        double[] offBefore = off[(time - 1) % off.length];
        double[] offAtStart = off[Math.floorMod(time - up, off.length)];
        double[] onAtStop = on[Math.floorMod(time - down, on.length)];
        double run = time < up ? Double.NEGATIVE_INFINITY : profitBefore[time] - profitBefore[time - up] - startCost;
        double hour = profit[time - 1];
        int back = perStart + perHour * up;
        long[] starts = new long[(cells + 63) / 64];
        long[] stops = new long[starts.length];
        for (int row = 0; row < cells; row += width) {
            for (int cell = row; cell < row + width; cell++) {
                double going = cell - row >= perHour ? onBefore[cell - perHour] + hour : Double.NEGATIVE_INFINITY;
                double starting = row >= perStart && cell - row >= perHour * up
                        ? offAtStart[cell - back] + run
                        : Double.NEGATIVE_INFINITY;
                double stopping = time >= down ? onAtStop[cell] : Double.NEGATIVE_INFINITY;
                starts[cell >> 6] |= starting > going ? 1L << cell : 0;
                stops[cell >> 6] |= stopping > offBefore[cell] ? 1L << cell : 0;
                onNow[cell] = starting > going ? starting : going;
                offNow[cell] = stopping > offBefore[cell] ? stopping : offBefore[cell];
            }
        }
        started[time] = BitSet.valueOf(starts);
        stopped[time] = BitSet.valueOf(stops);
    }

    /** Walks back from a state. The unit also runs from {@code lastRun} to the end. */
    private boolean[] trace(int from, boolean isOn, int fromCell, int lastRun) {
        boolean[] on = new boolean[profit.length];
        Arrays.fill(on, lastRun, on.length, true);
        boolean running = isOn;
        for (int time = from, cell = fromCell; time > 0; ) {
            boolean changes = (running ? started : stopped)[time].get(cell);
            int hours = !changes ? 1 : running ? up : down;
            if (running) {
                Arrays.fill(on, time - hours, time, true);
                cell -= perHour * hours + (changes ? perStart : 0);
            }
            time -= hours;
            running ^= changes;
        }
        return on;
    }
}
