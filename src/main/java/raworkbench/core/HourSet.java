package raworkbench.core;

import java.util.stream.IntStream;

/** Some of a trading day's slots, one bit each. */
public record HourSet(int bits) {
    public static final HourSet NONE = new HourSet(0);

    public static HourSet of(int slot) {
        return new HourSet(1 << slot);
    }

    public boolean has(int slot) {
        return (bits >> slot & 1) != 0;
    }

    public int count() {
        return Integer.bitCount(bits);
    }

    public boolean isEmpty() {
        return bits == 0;
    }

    public HourSet with(HourSet other) {
        return new HourSet(bits | other.bits);
    }

    public HourSet without(HourSet other) {
        return new HourSet(bits & ~other.bits);
    }

    public IntStream slots() {
        return IntStream.range(0, TradingDay.MOST_HOURS).filter(this::has);
    }
}
