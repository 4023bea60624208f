package raworkbench.input.load;

import java.time.Instant;
import java.util.List;
import java.util.function.ToDoubleFunction;
import raworkbench.core.Mw;
import raworkbench.core.load.LoadSeries;

/**
 * What one row or column says of one moment, in MW. A value that it does not give is NaN.
 *
 * @param provisional from a file's closing midnight, so that the next day's own file wins
 */
public record LoadPoint(Instant time, double netLoad, double load, double wind, double solar, boolean provisional) {
    static final List<ToDoubleFunction<LoadPoint>> PARTS =
            List.of(LoadPoint::netLoad, LoadPoint::load, LoadPoint::wind, LoadPoint::solar);

    /** Points in time order, one for each moment, as a series. */
    static LoadSeries series(List<LoadPoint> points) {
        return new LoadSeries(
                points.stream().mapToLong(point -> point.time.getEpochSecond()).toArray(),
                points.stream().mapToDouble(LoadPoint::netLoad).toArray(),
                points.stream().mapToDouble(LoadPoint::load).toArray(),
                points.stream().mapToDouble(LoadPoint::wind).toArray(),
                points.stream().mapToDouble(LoadPoint::solar).toArray());
    }

    public boolean isEmpty() {
        return PARTS.stream().allMatch(part -> Double.isNaN(part.applyAsDouble(this)));
    }

    boolean hasNetLoad() {
        return !Double.isNaN(netLoad);
    }

    /** With load less wind and solar as its net load, which is NaN unless it has all three. */
    LoadPoint withNetLoadFromParts() {
        double net = load - wind - solar;
        return new LoadPoint(time, Double.isNaN(net) ? net : Mw.value(Mw.of(net)), load, wind, solar, provisional);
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

    private static double or(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }
}
