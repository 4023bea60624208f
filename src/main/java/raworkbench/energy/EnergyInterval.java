package raworkbench.energy;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One real-time interval, as given. A number that was not given is NaN.
 *
 * @param dispatchMw the target for the interval's end
 * @param forecastMw given only for an intermittent resource
 * @param bid in $/MWh; none is a self-schedule
 * @param deviation whether CAISO reports the persistent deviation metric as triggered
 * @param given the split, where it is taken as given
 */
public record EnergyInterval(
        String resourceId,
        Instant start,
        double minutes,
        double startMw,
        double dispatchMw,
        double forecastMw,
        double bid,
        double mitigatedBid,
        double referenceBid,
        double lmp,
        double mssPrice,
        double rampMwPerMin,
        double daMw,
        double meteredMwh,
        boolean rerated,
        boolean deviation,
        double performance,
        double defaultBid,
        @Nullable Split given) {

    /** Energy beyond the day-ahead schedule, in MWh, by kind. {@code above} and {@code within} are residual energy above and within the forecast. */
    public record Split(double optimal, double within, double above) {}
}
