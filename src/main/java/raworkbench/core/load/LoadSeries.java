package raworkbench.core.load;

import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import raworkbench.core.TradingDay;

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

    /** Multiplies load, wind and solar. Net load changes by the same MW, so any gap between it and its parts is kept. */
    public LoadSeries scaled(double loadBy, double windBy, double solarBy) {
        if (loadBy == 1 && windBy == 1 && solarBy == 1) {
            return this;
        }
        double[] net = new double[size()];
        Arrays.setAll(net, i -> netLoad[i] + more(load[i], loadBy) - more(wind[i], windBy) - more(solar[i], solarBy));
        return new LoadSeries(seconds, net, times(load, loadBy), times(wind, windBy), times(solar, solarBy));
    }

    private static double more(double mw, double by) {
        return by == 1 ? 0 : mw * (by - 1);
    }

    private static double[] times(double[] mw, double by) {
        return Arrays.stream(mw).map(value -> value * by).toArray();
    }

    /** Each point's time, in hours since {@code origin}. */
    public double[] hoursSince(Instant origin) {
        return Arrays.stream(seconds)
                .mapToDouble(at -> (at - origin.getEpochSecond()) / (double) TradingDay.SECONDS_PER_HOUR)
                .toArray();
    }

    /** The mean of some values in each clock hour that has any. */
    public SortedMap<Instant, Double> hourlyMeans(double[] mw) {
        return IntStream.range(0, size())
                .filter(i -> !Double.isNaN(mw[i]))
                .boxed()
                .collect(groupingBy(
                        i -> time(i).truncatedTo(ChronoUnit.HOURS),
                        TreeMap::new,
                        Collectors.averagingDouble(i -> mw[i])));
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
