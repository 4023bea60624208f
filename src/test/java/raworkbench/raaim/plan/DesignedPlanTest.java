package raworkbench.raaim.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static raworkbench.support.MadeUpRecords.JULY;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** Plans under a week and under a tier, against a search of every plan for a made-up unit of three lots. */
class DesignedPlanTest extends FileTest {
    private static final int LOTS = 3;
    private static final int FROM = 24;
    private static final double KW = 10;
    private static final double PRICE = 100;

    /** {@code out} is in lots by day. The tier has three hours a day, at {@code perMwh}. */
    private record Design(int[] out, boolean weekly, double rate, double perMwh, double stopLoss) {
        double cost(int[] bought, double price) {
            double[] owed = new double[5];
            double[] met = new double[5];
            double dollars = 0;
            double tier = 0;
            double meanKw = 0;
            for (int day = 1; day <= 31; day++) {
                int own = LOTS - bought[day];
                int available = Math.min(own, LOTS - out[day]);
                // The 7th is a Monday.
                if (day != 4 && day % 7 < 5) {
                    owed[weekly ? day / 7 : 0] += own;
                    met[weekly ? day / 7 : 0] += available;
                }
                tier += (own - available) * KW / 1000 * 3 * perMwh;
                meanKw += own * KW / 31;
                dollars += bought[day] * KW * price;
            }
            for (int period = 0; period < owed.length; period++) {
                dollars += (Math.max(0, 0.945 * owed[period] - met[period]) * PRICE
                                - Math.max(0, met[period] - 0.985 * owed[period]) * rate)
                        * KW
                        / 22;
            }
            return dollars + Math.min(tier, meanKw * stopLoss);
        }

        double mostSaved(double price) {
            int[] bought = new int[32];
            double untouched = cost(bought, price);
            double least = untouched;
            for (int plan = 0; plan < 1 << (2 * (32 - FROM)); plan++) {
                for (int day = FROM; day <= 31; day++) {
                    bought[day] = (plan >> (2 * (day - FROM))) & LOTS;
                }
                least = Math.min(least, cost(bought, price));
            }
            return untouched - least;
        }
    }

    @Test
    void aPlanIsWithinADollarOfTheBest() {
        int buying = 0;
        int seeds = Integer.getInteger("plan.seeds", 18);
        for (int seed = 0; seed < seeds; seed++) {
            Random random = new Random(7919L * seed);
            int[] out = IntStream.range(0, 32)
                    .map(day -> random.nextInt(day < FROM - 3 ? 12 : 2) == 0 ? 1 + random.nextInt(LOTS) : 0)
                    .toArray();
            Design design = new Design(
                    out,
                    seed % 3 != 1,
                    random.nextBoolean() ? 0 : 300,
                    seed % 3 == 0 ? 0 : 2000,
                    5 + random.nextInt(25));
            double price = random.nextInt(70) / 10.0;
            MadeUpRecords records = new MadeUpRecords()
                    .resource("A,0.03")
                    .shown("A", "generic", 0.03)
                    .table(
                            "outages",
                            Stream.concat(
                                            Stream.of("resource_id,start,end,curtailment_mw"),
                                            IntStream.rangeClosed(1, 31)
                                                    .filter(day -> out[day] > 0)
                                                    .mapToObj(day -> "A,"
                                                            + JULY.atDay(day).atStartOfDay() + ","
                                                            + JULY.atDay(day)
                                                                    .plusDays(1)
                                                                    .atStartOfDay() + ",0.0" + out[day]))
                                    .toArray(String[]::new));
            List<String> rules = Stream.of(
                            "exempt.below_mw=0",
                            "price=" + PRICE,
                            "period=" + (design.weekly() ? "week" : "month"),
                            "generic.payment_rate=" + design.rate(),
                            "tier2.hours=" + (design.perMwh() == 0 ? "none" : "18-20"),
                            "tier2.price=" + design.perMwh(),
                            "tier2.stop_loss=" + design.stopLoss())
                    .flatMap(rule -> Stream.of("--set", rule))
                    .toList();
            Run plan = Run.of(
                    "raaim",
                    "substitute",
                    records.in(folder),
                    "--from",
                    FROM,
                    "--price",
                    price,
                    rules,
                    "--format",
                    "csv");
            double best = design.mostSaved(price);

            assertThat(plan.number("net_saving_usd")).as("seed %d", seed).isBetween(best - 1, best + 0.05);
            buying += best > 1 ? 1 : 0;
        }
        assertThat(buying).isGreaterThan(seeds / 3);
    }
}
