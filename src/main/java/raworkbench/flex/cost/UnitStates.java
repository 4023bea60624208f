package raworkbench.flex.cost;

import java.util.List;

/**
 * All that a unit must remember from hour to hour: how long it has been on or off, and the day's starts and run hours.
 * The minimum times and the daily limits on those two are kept exactly by never leaving these states.
 */
final class UnitStates {
    static final int FORBIDDEN = -1;

    private final int up;
    private final int phases;

    /** By state, where an hour off and an hour on lead. */
    private final int[] off;

    private final int[] on;
    private final boolean[] midnight;

    UnitStates(UseLimits unit, List<Cap> caps, int hours) {
        up = Math.min(unit.minUp(), hours);
        phases = up + Math.min(unit.minDown(), hours);
        int starts = daily(caps, Limit.STARTS);
        int runHours = daily(caps, Limit.RUN_HOURS);
        int perStart = starts < 0 ? 0 : phases;
        int perHour = phases * Math.max(1, starts + 1);
        off = new int[(int) count(unit, caps, hours)];
        on = new int[off.length];
        for (int state = 0; state < off.length; state++) {
            int phase = state % phases;
            off[state] = phase < up - 1 ? FORBIDDEN : phase == phases - 1 ? state : state + 1;
            int running = phase < up - 1 ? state + 1 : phase == up - 1 ? state : state - phase + perStart;
            boolean allowed = phase < up || (phase == phases - 1 && state % perHour / phases != starts);
            on[state] = allowed && state / perHour != runHours ? running + (runHours < 0 ? 0 : perHour) : FORBIDDEN;
        }
        midnight = new boolean[hours + 1];
        caps.stream().filter(cap -> cap.span() == Span.DAILY).forEach(cap -> midnight[cap.to()] = true);
    }

    static double count(UseLimits unit, List<Cap> caps, int hours) {
        return (double) (Math.min(unit.minUp(), hours) + Math.min(unit.minDown(), hours))
                * Math.max(1, daily(caps, Limit.STARTS) + 1)
                * Math.max(1, daily(caps, Limit.RUN_HOURS) + 1);
    }

    /** Gives the daily limit, or −1 if there is none that could bind. */
    private static int daily(List<Cap> caps, Limit limit) {
        int possible = limit == Limit.STARTS ? 13 : 25;
        return caps.stream()
                .filter(cap -> cap.span() == Span.DAILY && cap.limit() == limit && cap.most() < possible)
                .mapToInt(cap -> (int) cap.most())
                .min()
                .orElse(-1);
    }

    int size() {
        return off.length;
    }

    int minUp() {
        return up;
    }

    /** The unit begins off, and free to start. */
    int first() {
        return phases - 1;
    }

    boolean isOn(int state) {
        return state % phases < up;
    }

    /** Gives the state after an hour, or {@link #FORBIDDEN}. */
    int next(int state, int hour, boolean running) {
        int next = running ? on[state] : off[state];
        return midnight[hour + 1] && next != FORBIDDEN ? next % phases : next;
    }

    /** Fills in, by hour and state, the most that can still be earned. */
    void fill(double[][] toGo, double[] profit, double[] startCost) {
        for (int hour = profit.length - 1; hour >= 0; hour--) {
            double[] now = toGo[hour];
            double[] later = toGo[hour + 1];
            for (int state = 0, phase = 0; state < now.length; state++, phase = phase == phases - 1 ? 0 : phase + 1) {
                int resting = next(state, hour, false);
                int running = next(state, hour, true);
                double rest = resting == FORBIDDEN ? Double.NEGATIVE_INFINITY : later[resting];
                double run = running == FORBIDDEN
                        ? Double.NEGATIVE_INFINITY
                        : later[running] + profit[hour] - (phase < up ? 0 : startCost[hour]);
                now[state] = run > rest ? run : rest;
            }
        }
    }
}
