package raworkbench.flex.need;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.TradingDay;
import raworkbench.core.load.LoadSeries;
import raworkbench.flex.Ramp;

/**
 * A month's largest ramp, the changes behind it, and the month's peak load. A figure that is not known is null.
 *
 * @param solarThermal null if {@code solar} is one figure for PV and solar thermal together
 * @param measured null if the ramp was given rather than found in net load
 * @param secondaryMw the month's largest secondary ramp, if it was given too
 */
public record LargestRamp(
        YearMonth month,
        double mw,
        @Nullable Double load,
        @Nullable Double wind,
        @Nullable Double solar,
        @Nullable Double solarThermal,
        @Nullable Double peakMw,
        @Nullable Ramp measured,
        @Nullable Double secondaryMw) {
    static LargestRamp of(Ramp ramp, LoadSeries series, Set<LocalDate> leftOut) {
        Double peak = TradingDay.in(ramp.month()).stream()
                .filter(day -> !leftOut.contains(day.date()))
                .flatMapToDouble(day ->
                        Arrays.stream(series.between(day.start(), day.end()).load()))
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
                ramp,
                null);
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
