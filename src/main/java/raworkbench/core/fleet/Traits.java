package raworkbench.core.fleet;

import org.jspecify.annotations.Nullable;
import raworkbench.core.Technology;

/**
 * What only some calculations ask of a resource. A number that was not given is null.
 *
 * @param energyMwh what storage or a reservoir holds
 * @param firstStageMw the most that a multi-stage unit gives in its 1×1 configuration
 * @param testMw what demand response shed in its test event
 * @param window the hours in which demand response chose to offer
 * @param dynamic whether an intertie is pseudo-tied or dynamically scheduled
 * @param firstYear the first year in which it operated
 */
public record Traits(
        Technology technology,
        @Nullable Double minRunMinutes,
        @Nullable Double rampMwPerMin,
        @Nullable Double energyMwh,
        @Nullable Double firstStageMw,
        @Nullable Double mustTakeMw,
        @Nullable Double testMw,
        Window window,
        boolean dynamic,
        @Nullable Double elccPct,
        @Nullable Integer firstYear,
        String node) {
    public enum Window {
        AFTERNOON,
        MORNING
    }

    public static final Traits NONE = of(Technology.THERMAL);

    /** Of a resource of which nothing else is known. */
    public static Traits of(Technology technology) {
        return new Traits(technology, null, null, null, null, null, null, Window.AFTERNOON, false, null, null, "");
    }

    /** As EFC and UCAP see it. */
    public Technology countedAs() {
        return technology.countedAs();
    }

    public boolean operatedIn(int year) {
        return firstYear == null || year >= firstYear;
    }

    public Traits withElccPct(double percent) {
        return new Traits(
                technology,
                minRunMinutes,
                rampMwPerMin,
                energyMwh,
                firstStageMw,
                mustTakeMw,
                testMw,
                window,
                dynamic,
                percent,
                firstYear,
                node);
    }

    public Traits withTechnology(Technology other) {
        return new Traits(
                other,
                minRunMinutes,
                rampMwPerMin,
                energyMwh,
                firstStageMw,
                mustTakeMw,
                testMw,
                window,
                dynamic,
                elccPct,
                firstYear,
                node);
    }
}
