package raworkbench.flex.cost;

/**
 * A way to run a unit.
 *
 * @param mw in each price interval
 * @param bound no schedule within the limits earns more than this
 * @param shadowPrice of the energy limit, in $/MWh
 */
public record Schedule(boolean[] on, double[] mw, double mwh, double profit, double bound, double shadowPrice) {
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
            starts += on[hour] && (hour == 0 || !on[hour - 1]) ? 1 : 0;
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
}
