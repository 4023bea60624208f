package raworkbench.flex.cost;

import java.util.Map;

/**
 * A way to run a unit.
 *
 * @param mw in each price interval
 * @param bound no schedule within the limits earns more than this
 * @param shadowPrices of the caps on energy, in $/MWh
 */
public record Schedule(
        boolean[] on, double[] mw, double mwh, double profit, double bound, Map<Cap, Double> shadowPrices) {
    private static final double HALF_CENT = 0.005;

    public boolean isProven() {
        return bound - profit < HALF_CENT;
    }

    public double used(Limit limit) {
        return switch (limit) {
            case STARTS -> starts(on);
            case RUN_HOURS -> hours(on);
            case MWH -> mwh;
        };
    }

    static int starts(boolean[] on) {
        int starts = 0;
        for (int hour = 0; hour < on.length; hour++) {
            starts += startsAt(on, hour) ? 1 : 0;
        }
        return starts;
    }

    static int hours(boolean[] on) {
        int hours = 0;
        for (boolean running : on) {
            hours += running ? 1 : 0;
        }
        return hours;
    }

    static boolean startsAt(boolean[] on, int hour) {
        return on[hour] && (hour == 0 || !on[hour - 1]);
    }

    Schedule bounded(double most, Map<Cap, Double> prices) {
        return new Schedule(on, mw, mwh, profit, Math.max(profit, most), prices);
    }
}
