package raworkbench.core.load;

import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Wind and solar in each hour of the load data, as a share of their highest hour. */
public record RenewableOutput(Map<Instant, Double> wind, Map<Instant, Double> solar) {
    public static RenewableOutput of(LoadSeries series) {
        return new RenewableOutput(
                shares(series.hourlyMeans(series.wind())), shares(series.hourlyMeans(series.solar())));
    }

    /** Solar is reported a little below zero at night. */
    private static Map<Instant, Double> shares(Map<Instant, Double> mw) {
        double highest = mw.values().stream().reduce(0.0, Math::max);
        return highest == 0
                ? Map.of()
                : mw.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, hour -> Math.max(0, hour.getValue()) / highest));
    }

    /** Null if the data lacks the hour. */
    public @Nullable Double share(boolean ofWind, Instant hour) {
        return (ofWind ? wind : solar).get(hour);
    }
}
