package raworkbench.input.load;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.load.LoadSeries;

/**
 * What one row or column says of one moment, in MW. A value that it does not give is null.
 *
 * @param provisional whether it is the midnight that closes a day's file, which gives way to the next day's file
 */
public record LoadPoint(
        Instant time,
        @Nullable Double netLoad,
        @Nullable Double load,
        @Nullable Double wind,
        @Nullable Double solar,
        boolean provisional) {
    /** Makes a series of points that are in time order, one for each moment. */
    static LoadSeries series(List<LoadPoint> points) {
        return new LoadSeries(
                points.stream().mapToLong(point -> point.time.getEpochSecond()).toArray(),
                column(points, LoadPoint::netLoad),
                column(points, LoadPoint::load),
                column(points, LoadPoint::wind),
                column(points, LoadPoint::solar));
    }

    private static double[] column(List<LoadPoint> points, Function<LoadPoint, @Nullable Double> part) {
        return points.stream()
                .mapToDouble(point -> Objects.requireNonNullElse(part.apply(point), Double.NaN))
                .toArray();
    }

    public boolean isEmpty() {
        return netLoad == null && load == null && wind == null && solar == null;
    }

    boolean hasNetLoad() {
        return netLoad != null;
    }

    /** Takes load less wind and solar as the net load. Without all three there is none. */
    LoadPoint withNetLoadFromParts() {
        Double net = load == null || wind == null || solar == null ? null : Mw.value(Mw.of(load - wind - solar));
        return new LoadPoint(time, net, load, wind, solar, provisional);
    }

    /** This point, with the other's values where it has none. */
    LoadPoint orElse(LoadPoint other) {
        return new LoadPoint(
                time,
                or(netLoad, other.netLoad),
                or(load, other.load),
                or(wind, other.wind),
                or(solar, other.solar),
                provisional);
    }

    /** Whether a value that both points give differs. */
    boolean disagreesWith(LoadPoint other) {
        return differ(netLoad, other.netLoad)
                || differ(load, other.load)
                || differ(wind, other.wind)
                || differ(solar, other.solar);
    }

    private static @Nullable Double or(@Nullable Double value, @Nullable Double otherwise) {
        return value == null ? otherwise : value;
    }

    private static boolean differ(@Nullable Double one, @Nullable Double other) {
        return one != null && other != null && !one.equals(other);
    }
}
