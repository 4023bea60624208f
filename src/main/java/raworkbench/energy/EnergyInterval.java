package raworkbench.energy;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import raworkbench.core.TradingDay;

/**
 * One real-time interval, as given. A number that was not given is null.
 *
 * @param dispatchMw the target for the interval's end
 * @param forecastMw given only for an intermittent resource
 * @param deratedMw the capacity that a derate leaves to any other resource
 * @param selfScheduleMw the output beneath the bid, which takes whatever price there is
 * @param bid in $/MWh; an interval without one is self-scheduled
 * @param deviation whether CAISO reports the persistent deviation metric as triggered
 * @param given the split, where it is taken as given
 */
public record EnergyInterval(
        String resourceId,
        Instant start,
        @Nullable Double minutes,
        @Nullable Double startMw,
        @Nullable Double dispatchMw,
        @Nullable Double forecastMw,
        @Nullable Double deratedMw,
        @Nullable Double selfScheduleMw,
        @Nullable Double bid,
        @Nullable Double mitigatedBid,
        @Nullable Double referenceBid,
        @Nullable Double lmp,
        @Nullable Double mssPrice,
        @Nullable Double rampMwPerMin,
        double daMw,
        @Nullable Double meteredMwh,
        boolean rerated,
        boolean deviation,
        @Nullable Double performance,
        @Nullable Double defaultBid,
        @Nullable Split given,
        CommitmentCosts commitment) {
    /**
     * Energy beyond the day-ahead schedule, in MWh.
     *
     * @param within residual energy within the forecast
     * @param above residual energy above the forecast or the derated capacity
     * @param ramping energy of a ramp between hours that the tariff keeps out of residual energy
     * @param derate energy of a ramp to or from a rerated minimum load
     */
    public record Split(double optimal, double within, double above, double ramping, double derate) {
        public Split(double optimal, double within, double above) {
            this(optimal, within, above, 0, 0);
        }

        Split withResidualAsRamping() {
            return new Split(optimal, 0, 0, ramping + within + above, derate);
        }

        Split withResidualAsDerate() {
            return new Split(optimal, 0, 0, ramping, derate + within + above);
        }
    }

    /** A forecast limits an intermittent resource as a derate limits any other. */
    public @Nullable Double limitMw() {
        return forecastMw != null ? forecastMw : deratedMw;
    }

    @Nullable
    Double bidAsMitigated() {
        return mitigatedBid != null ? mitigatedBid : bid;
    }

    long hour() {
        return start.getEpochSecond() / TradingDay.SECONDS_PER_HOUR;
    }
}
