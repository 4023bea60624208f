package raworkbench.ucap.value;

import java.time.Instant;
import java.util.Arrays;

/** What storage held itself to in an hour, in MWh and MW. What was not given is NaN, and limits nothing. */
public record StorageHour(
        String resourceId, Instant start, double minSoc, double maxSoc, double bidLow, double bidHigh) {

    /** What it could give for the whole duration, and could also charge at. */
    double creditMw(double energyMwh, double hours) {
        double usable = least(energyMwh, maxSoc) - (Double.isNaN(minSoc) ? 0 : minSoc);
        return Math.max(0, least(usable / hours, -bidLow, bidHigh));
    }

    private static double least(double... values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** With the bid range of the other, where this has none. */
    public StorageHour or(StorageHour other) {
        return Double.isNaN(bidLow) && Double.isNaN(bidHigh)
                ? new StorageHour(resourceId, start, minSoc, maxSoc, other.bidLow, other.bidHigh)
                : this;
    }
}
