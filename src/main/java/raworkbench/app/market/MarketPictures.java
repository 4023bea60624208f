package raworkbench.app.market;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.SettledLine;

/** Charts of a settled market. */
final class MarketPictures {
    private static final double[] BELOW = {0, 50, 70, 80, 90};

    private MarketPictures() {}

    /** The bins are wide far from the dead band, which has one of its own. */
    static Picture spread(List<SettledLine> lines) {
        return new Picture("Availability", () -> {
            RaaimRules rules = lines.get(0).line().rules();
            double[] edges = DoubleStream.concat(
                            Arrays.stream(BELOW).filter(edge -> edge < rules.lower() * 100),
                            DoubleStream.of(rules.lower() * 100, rules.upper() * 100, 100))
                    .toArray();
            int bins = edges.length - 1;
            double[][] counts = new double[3][bins];
            for (SettledLine each : lines) {
                MonthLine line = each.line();
                int standing = line.shortfallMw() > 0 ? 0 : line.eligibleMw() > 0 ? 2 : 1;
                long bin = standing > 0
                        ? bins - 3 + standing
                        : Arrays.stream(edges, 1, Math.max(1, bins - 2))
                                .filter(edge -> line.availability() * 100 >= edge)
                                .count();
                counts[standing][(int) bin]++;
            }
            List<String> labels = IntStream.range(0, bins)
                    .map(bin -> bins - 1 - bin)
                    .mapToObj(bin -> Text.number(edges[bin], 2) + " to " + Text.number(edges[bin + 1], 2) + " %")
                    .toList();
            IntFunction<double[]> highestFirst = standing -> IntStream.range(0, bins)
                    .mapToDouble(bin -> counts[standing][bins - 1 - bin])
                    .toArray();
            return Bars.ranking("Monthly lines, by availability", labels)
                    .ofCounts()
                    .stacked("Eligible for payment", Hue.BLUE, highestFirst.apply(2))
                    .stacked("Dead band", Hue.GREY, highestFirst.apply(1))
                    .stacked("Charged", Hue.ORANGE, highestFirst.apply(0));
        });
    }

    static Picture pool(List<Pool> year, Pool picked) {
        List<Pool> own =
                year.stream().filter(pool -> pool.product() == picked.product()).toList();
        boolean millions = own.stream().anyMatch(pool -> pool.funds().value() >= 1e7);
        ToDoubleFunction<@Nullable Money> scaled =
                amount -> amount == null ? Double.NaN : amount.value() / (millions ? 1e6 : 1e3);
        return new Picture(
                picked.product().title() + " pool",
                () -> new Bars(
                                "Month: funds in, beside funds out",
                                millions ? "$ million" : "$ thousand",
                                own.stream()
                                        .map(pool ->
                                                Text.shortMonth(pool.month()) + (pool.advisory() ? " (advisory)" : ""))
                                        .toList())
                        .beside(
                                "Carried in",
                                Hue.GREY,
                                Bars.values(own, pool -> scaled.applyAsDouble(pool.carriedIn())))
                        .stacked("Charges", Hue.ORANGE, Bars.values(own, pool -> scaled.applyAsDouble(pool.charges())))
                        .beside("Payments", Hue.BLUE, Bars.values(own, pool -> scaled.applyAsDouble(pool.payments())))
                        .stacked(
                                "Carried out",
                                Hue.PALE,
                                Bars.values(own, pool -> scaled.applyAsDouble(pool.carriedOut())))
                        .stacked(
                                "To LSEs",
                                Hue.GREEN,
                                Bars.values(own, pool -> scaled.applyAsDouble(pool.distributed())))
                        .picking(own.indexOf(picked)),
                own);
    }
}
