package raworkbench.flex.need;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;
import raworkbench.core.load.LoadSeries;
import raworkbench.flex.Ramp;

/**
 * A month's largest ramp, the changes behind it, and the month's peak load. A figure that is not known is null.
 *
 * @param solarThermal null if {@code solar} is one figure for PV and solar thermal together
 * @param measured null if the ramp was given rather than found in net load
 */
public record LargestRamp(
        YearMonth month,
        double mw,
        @Nullable Double load,
        @Nullable Double wind,
        @Nullable Double solar,
        @Nullable Double solarThermal,
        @Nullable Double peakMw,
        @Nullable Ramp measured) {
    static LargestRamp of(Ramp ramp, LoadSeries series) {
        double[] load = series.between(Pacific.startOf(ramp.month()), Pacific.endOf(ramp.month()))
                .load();
        Double peak = Arrays.stream(load)
                .filter(Double::isFinite)
                .boxed()
                .max(Double::compare)
                .orElse(null);
        return new LargestRamp(
                ramp.month(),
                ramp.mw(),
                ramp.change(Ramp.Point::load),
                ramp.change(Ramp.Point::wind),
                ramp.change(Ramp.Point::solar),
                null,
                peak,
                ramp);
    }

    /** Load takes whatever of the ramp wind and solar do not explain. */
    public double loadChange() {
        return mw + windChange() + solarChange() + solarThermalChange();
    }

    public double windChange() {
        return requireNonNullElse(wind, 0.0);
    }

    public double solarChange() {
        return requireNonNullElse(solar, 0.0);
    }

    public double solarThermalChange() {
        return requireNonNullElse(solarThermal, 0.0);
    }

    double unexplainedMw() {
        return loadChange() - requireNonNullElse(load, 0.0);
    }
}
