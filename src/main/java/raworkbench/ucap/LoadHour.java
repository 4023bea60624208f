package raworkbench.ucap;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import raworkbench.core.load.LoadSeries;

/** An hour's mean load and net load in MW. {@code loadMw} is null where only net load is known. */
public record LoadHour(
        Instant start, double netLoadMw, @Nullable Double loadMw) {

    public static List<LoadHour> of(LoadSeries series) {
        Map<Instant, Double> gross = series.hourlyMeans(series.load());
        return series.hourlyMeans(series.netLoad()).entrySet().stream()
                .map(hour -> new LoadHour(hour.getKey(), hour.getValue(), gross.get(hour.getKey())))
                .toList();
    }
}
