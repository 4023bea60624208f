package raworkbench.core.price;

import java.time.Instant;
import raworkbench.core.TradingDay;

/** One node's prices at a regular step, with no gap, over whole hours. */
public record PriceSeries(String node, Instant start, int perHour, double[] lmp) {
    public int hours() {
        return lmp.length / perHour;
    }

    public Instant time(int interval) {
        return start.plusSeconds((long) interval * TradingDay.SECONDS_PER_HOUR / perHour);
    }

    public Instant end() {
        return time(lmp.length);
    }
}
