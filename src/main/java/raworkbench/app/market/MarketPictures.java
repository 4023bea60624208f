package raworkbench.app.market;

import java.util.Arrays;
import java.util.List;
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
    static Picture spread(List<SettledLine> all) {
        // A tier has no dead band.
        List<SettledLine> lines =
                all.stream().filter(each -> !each.line().product().isTier()).toList();
        return new Picture("Availability", () -> {
            RaaimRules rules = all.get(0).line().rules();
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
            return Bars.ranking(
                            "Monthly lines, by availability",
                            IntStream.range(0, bins)
                                    .mapToObj(bin -> bins - 1 - bin)
                                    .toList(),
                            bin -> Text.number(edges[bin], 2) + " to " + Text.number(edges[bin + 1], 2) + " %")
                    .ofCounts()
                    .stacked("Eligible for payment", Hue.BLUE, bin -> counts[2][bin])
                    .stacked("Dead band", Hue.GREY, bin -> counts[1][bin])
                    .stacked("Charged", Hue.ORANGE, bin -> counts[0][bin]);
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
                () -> new Bars<>(
                                "Month: funds in, beside funds out",
                                millions ? "$ million" : "$ thousand",
                                own,
                                pool -> Text.shortMonth(pool.month()) + (pool.advisory() ? " (advisory)" : ""))
                        .beside("Carried in", Hue.GREY, pool -> scaled.applyAsDouble(pool.carriedIn()))
                        .stacked("Charges", Hue.ORANGE, pool -> scaled.applyAsDouble(pool.charges()))
                        .beside("Payments", Hue.BLUE, pool -> scaled.applyAsDouble(pool.payments()))
                        .stacked("Carried out", Hue.PALE, pool -> scaled.applyAsDouble(pool.carriedOut()))
                        .stacked("To LSEs", Hue.GREEN, pool -> scaled.applyAsDouble(pool.distributed()))
                        .picking(picked),
                own);
    }
}
