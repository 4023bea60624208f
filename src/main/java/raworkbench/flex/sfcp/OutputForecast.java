package raworkbench.flex.sfcp;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What wind or solar was forecast to produce in the interval that starts at a time. */
public record OutputForecast(String resourceId, Instant time, double mw) {
    /** Gives the mean of each hour that has any row, by resource and by the hour's start. */
    public static Map<String, Map<Instant, Double>> hourly(List<OutputForecast> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        OutputForecast::resourceId,
                        Collectors.groupingBy(
                                row -> row.time.truncatedTo(ChronoUnit.HOURS),
                                Collectors.averagingDouble(OutputForecast::mw))));
    }
}
