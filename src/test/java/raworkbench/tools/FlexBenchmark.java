package raworkbench.tools;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.price.PriceSeries;
import raworkbench.core.rules.Rulebook;
import raworkbench.flex.Ramps;
import raworkbench.flex.cost.Limit;
import raworkbench.flex.cost.OpportunityCost;
import raworkbench.flex.cost.Schedule;
import raworkbench.flex.cost.Span;
import raworkbench.flex.cost.UseLimits;

/** Ramps in a year of one-minute data, and opportunity costs on made-up fifteen-minute prices. */
public final class FlexBenchmark {
    private FlexBenchmark() {}

    public static void main(String[] args) {
        Random random = new Random(5);
        Instant start = Pacific.startOf(YearMonth.of(2023, 1));
        long[] seconds = LongStream.range(0, 365 * 1440)
                .map(minute -> start.getEpochSecond() + 60 * minute)
                .toArray();
        double[] mw = Arrays.stream(seconds)
                .mapToDouble(at -> 22_000 + 8000 * Math.sin(at * 2 * Math.PI / 86_400) + 300 * random.nextDouble())
                .toArray();
        Stopwatch.repeat(
                "ramps in 525,600 minutes",
                5,
                () -> Ramps.find(new LoadSeries(seconds, mw, mw, mw, mw), Rulebook.published())
                        .monthly());
        double[] lmp = new double[365 * 96];
        double scarce = 0;
        for (int i = 0; i < lmp.length; i++) {
            scarce = i % 96 == 0 ? Math.pow(random.nextDouble(), 3) : scarce;
            lmp[i] = 38
                    + (20 + 90 * scarce) * Math.exp(-Math.pow(i % 96 - 74, 2) / 150)
                    - 30 * Math.exp(-Math.pow(i % 96 - 48, 2) / 200)
                    + 16 * random.nextDouble();
        }
        for (int months : new int[] {1, 12}) {
            PriceSeries prices = new PriceSeries("N", start, 4, Arrays.copyOf(lmp, months == 1 ? 31 * 96 : lmp.length));
            for (boolean energy : List.of(false, true)) {
                Map<Limit, Double> limits =
                        new EnumMap<>(Map.of(Limit.STARTS, 20.0 * months, Limit.RUN_HOURS, 150.0 * months));
                if (energy) {
                    limits.put(Limit.MWH, 12_000.0 * months);
                }
                UseLimits unit = new UseLimits("R", "N", 40, 100, 1500, 1700, 36, 3, 4, Map.of(Span.PERIOD, limits));
                Schedule best = Stopwatch.repeat(
                                Text.count(months, "month") + ", limits on starts and hours"
                                        + (energy ? " and energy" : ""),
                                3,
                                () -> OpportunityCost.of(
                                        unit,
                                        prices,
                                        null,
                                        month -> true,
                                        Rulebook.published().in(Pacific.monthOf(start)),
                                        Progress.NONE))
                        .get(0)
                        .best();
                System.out.printf(
                        Locale.US, "  within %.4f %% of the bound%n", 100 * (1 - best.profit() / best.bound()));
            }
        }
    }
}
