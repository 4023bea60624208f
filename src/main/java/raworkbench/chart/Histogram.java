package raworkbench.chart;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** How many values fall in each of some equal bins with round edges. */
public final class Histogram {
    private static final int BINS = 24;

    private Histogram() {}

    /** Values below {@code cut} are drawn as {@code below}, and the rest as {@code above}. */
    public static Lines of(
            String valueTitle,
            String countTitle,
            double[] values,
            double cut,
            String below,
            Hue belowHue,
            String above,
            Hue aboveHue) {
        DoubleSummaryStatistics range =
                Arrays.stream(values.length == 0 ? new double[] {cut} : values).summaryStatistics();
        double rough = Math.max(
                1e-6,
                (range.getMax() > range.getMin()
                                ? range.getMax() - range.getMin()
                                : Math.max(1, Math.abs(range.getMax() - cut)))
                        / BINS);
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double width = DoubleStream.of(1, 2, 5, 10)
                .map(times -> times * decade)
                .filter(each -> each >= rough)
                .min()
                .orElseThrow();
        Lines lines = Lines.overNumbers(valueTitle).panel(countTitle, true);
        for (boolean isBelow : List.of(true, false)) {
            // Edges are counted from the cut, so that no bin lies across it.
            SortedMap<Long, Long> counts = Arrays.stream(values)
                    .filter(value -> value < cut == isBelow)
                    .boxed()
                    .collect(groupingBy(value -> (long) Math.floor((value - cut) / width), TreeMap::new, counting()));
            lines.blocks(
                    isBelow ? below : above,
                    isBelow ? belowHue : aboveHue,
                    counts.keySet().stream()
                            .mapToDouble(bin -> cut + bin * width)
                            .toArray(),
                    width * 0.88,
                    new double[counts.size()],
                    counts.values().stream().mapToDouble(Long::doubleValue).toArray());
        }
        return lines;
    }
}
