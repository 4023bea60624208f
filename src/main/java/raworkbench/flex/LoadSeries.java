package raworkbench.flex;

import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;

/** System load over time, in MW and in time order. A value that was not given is NaN. */
public record LoadSeries(long[] seconds, double[] netLoad, double[] load, double[] wind, double[] solar) {
    public static final LoadSeries EMPTY =
            new LoadSeries(new long[0], new double[0], new double[0], new double[0], new double[0]);

    public int size() {
        return seconds.length;
    }

    public Instant time(int index) {
        return Instant.ofEpochSecond(seconds[index]);
    }

    public boolean hasNetLoad(int index) {
        return !Double.isNaN(netLoad[index]);
    }

    public boolean hasNetLoad() {
        return IntStream.range(0, size()).anyMatch(this::hasNetLoad);
    }

    /** The index of the first point at or after this time. */
    public int indexFrom(Instant time) {
        int found = Arrays.binarySearch(seconds, time.getEpochSecond());
        return found >= 0 ? found : -found - 1;
    }

    /** The points from {@code from} up to but not including {@code to}. */
    public LoadSeries between(Instant from, Instant to) {
        int start = indexFrom(from);
        int end = indexFrom(to);
        return new LoadSeries(
                Arrays.copyOfRange(seconds, start, end),
                Arrays.copyOfRange(netLoad, start, end),
                Arrays.copyOfRange(load, start, end),
                Arrays.copyOfRange(wind, start, end),
                Arrays.copyOfRange(solar, start, end));
    }
}
