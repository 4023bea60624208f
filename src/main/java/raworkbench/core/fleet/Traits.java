package raworkbench.core.fleet;

/**
 * What only some calculations ask of a resource. A number that was not given is NaN.
 *
 * @param energyMwh what storage or a reservoir holds
 * @param firstStageMw the most that a multi-stage unit gives in its 1×1 configuration
 * @param testMw what demand response shed in its test event
 * @param morning whether demand response chose the morning window
 * @param dynamic whether an intertie is pseudo-tied or dynamically scheduled
 * @param firstYear the first year in which it operated
 */
public record Traits(
        Technology technology,
        double rampMwPerMin,
        double energyMwh,
        double firstStageMw,
        double mustTakeMw,
        double testMw,
        boolean morning,
        boolean dynamic,
        double elccPct,
        double firstYear,
        String node) {
    public static final Traits NONE = of(Technology.THERMAL);

    /** Of a resource of which nothing else is known. */
    public static Traits of(Technology technology) {
        return new Traits(
                technology,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                false,
                false,
                Double.NaN,
                Double.NaN,
                "");
    }

    /** As EFC and UCAP see it. */
    public Technology countedAs() {
        return technology.countedAs();
    }

    public Traits withElccPct(double percent) {
        return new Traits(
                technology,
                rampMwPerMin,
                energyMwh,
                firstStageMw,
                mustTakeMw,
                testMw,
                morning,
                dynamic,
                percent,
                firstYear,
                node);
    }
}
