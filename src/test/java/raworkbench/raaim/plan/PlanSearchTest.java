package raworkbench.raaim.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static raworkbench.support.MadeUpRecords.JULY;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.core.Money;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** Plans against a search of every plan, in which the daily method is worked out here from the tariff. The months are made up. */
class PlanSearchTest extends FileTest {
    private static final int SEEDS = Integer.getInteger("plan.seeds", 40);
    private static final int FROM = 30;

    /** Months whose best lots lie far from any shortfall. */
    private static final int[] HARD = {129, 438, 582, 586};

    /** A unit in whole lots. {@code out} and {@code exempt} are by day and hour ending. */
    private record Unit(String id, int pmax, int generic, int flexible, int[][] out, int[][] exempt) {}

    private record Terms(double lot, double price, double rate, int firstFlexHour, int lastFlexHour) {}

    private static Unit unit(String id, Random random, boolean taker) {
        int pmax = 20 + random.nextInt(21);
        int most = taker ? pmax / 2 : pmax;
        Unit unit = new Unit(
                id,
                pmax,
                taker ? random.nextInt(most) : most - random.nextInt(most / 2),
                random.nextInt(4) == 0 ? 0 : random.nextInt(most + 1),
                new int[32][25],
                new int[32][25]);
        for (int outage = taker ? random.nextInt(3) : 2 + random.nextInt(5); outage > 0; outage--) {
            int day = 28 + random.nextInt(4);
            int first = random.nextBoolean() ? 1 : 1 + random.nextInt(20);
            int last = random.nextBoolean() ? 24 : first + random.nextInt(25 - first);
            int lots = random.nextBoolean() ? pmax : 1 + random.nextInt(pmax);
            int[][] into = random.nextInt(5) == 0 ? unit.exempt() : unit.out();
            IntStream.rangeClosed(first, last)
                    .forEach(hour -> into[day][hour] =
                            Math.min(pmax, into[day][hour] + (into == unit.exempt() ? lots / 2 : lots)));
        }
        return unit;
    }

    /** Generic owed and met, then flexible, in lots. */
    private static double[] day(Unit unit, int day, int generic, int flexible, Terms terms) {
        boolean weekday = day != 4 && JULY.atDay(day).getDayOfWeek().getValue() <= 5;
        double[] sums = new double[4];
        double uncapped = 0;
        for (int hour = 1; hour <= 24; hour++) {
            int left = unit.pmax() - unit.exempt()[day][hour];
            int offered = Math.max(0, left - unit.out()[day][hour]);
            int flex = hour >= terms.firstFlexHour() && hour <= terms.lastFlexHour() ? Math.min(flexible, left) : 0;
            int shown = weekday && hour >= 17 && hour <= 21 ? Math.min(generic, left) : 0;
            double flexHours = terms.lastFlexHour() - terms.firstFlexHour() + 1;
            uncapped += shown / 5.0;
            sums[0] += Math.max(0, shown - flex) / 5.0;
            sums[1] += Math.min(Math.max(0, shown - flex), offered - Math.min(flex, offered)) / 5.0;
            sums[2] += flex / flexHours;
            sums[3] += Math.min(flex, offered) / flexHours;
        }
        double factor = sums[0] + sums[2] == 0 ? 1 : Math.max(uncapped, sums[2]) / (sums[0] + sums[2]);
        return Arrays.stream(sums).map(sum -> sum * factor).toArray();
    }

    private static double cost(double owed, double met, int possibleDays, Terms terms) {
        return (Math.max(0, 0.945 * owed - met) * terms.price() - Math.max(0, met - 0.985 * owed) * terms.rate())
                / possibleDays
                * terms.lot()
                * 1000;
    }

    /** Each unit's sums for a day, and last the lots that are paid for. */
    private static double[] day(List<Unit> units, int day, int generic, int flexible, Terms terms) {
        double[] all = new double[9];
        for (int at = 0; at < units.size(); at++) {
            Unit unit = units.get(at);
            int sign = at == 0 ? -1 : 1;
            System.arraycopy(
                    day(unit, day, unit.generic() + sign * generic, unit.flexible() + sign * flexible, terms),
                    0,
                    all,
                    4 * at,
                    4);
        }
        all[8] = Math.max(generic, flexible);
        return all;
    }

    private static double total(double[] fixed, double[] one, double[] other, double price, Terms terms) {
        double dollars = (one[8] + other[8]) * terms.lot() * 1000 * price;
        for (int at = 0; at < 8; at += 2) {
            dollars += cost(
                    fixed[at] + one[at] + other[at],
                    fixed[at + 1] + one[at + 1] + other[at + 1],
                    at % 4 == 0 ? 22 : 31,
                    terms);
        }
        return dollars;
    }

    private static double mostSaved(List<Unit> units, double price, Terms terms) {
        double[] fixed = new double[9];
        for (int day = 1; day < FROM; day++) {
            double[] sums = day(units, day, 0, 0, terms);
            Arrays.setAll(fixed, at -> fixed[at] + sums[at]);
        }
        Unit unit = units.get(0);
        Unit last = units.get(units.size() - 1);
        int generic = units.size() == 1 ? unit.generic() : Math.min(unit.generic(), last.pmax() - last.generic());
        int flexible = units.size() == 1 ? unit.flexible() : Math.min(unit.flexible(), last.pmax() - last.flexible());
        IntFunction<List<double[]>> lots = day -> IntStream.range(0, (generic + 1) * (flexible + 1))
                .mapToObj(at -> day(units, day, at % (generic + 1), at / (generic + 1), terms))
                .toList();
        List<double[]> first = lots.apply(FROM);
        List<double[]> second = lots.apply(FROM + 1);
        double least = Double.MAX_VALUE;
        for (double[] one : first) {
            for (double[] other : second) {
                least = Math.min(least, total(fixed, one, other, price, terms));
            }
        }
        return total(fixed, first.get(0), second.get(0), price, terms) - least;
    }

    private Path files(List<Unit> units, Terms terms) {
        MadeUpRecords records = new MadeUpRecords();
        List<String> outages = new ArrayList<>(List.of("resource_id,start,end,curtailment_mw,type,reported_at,exempt"));
        IntFunction<BigDecimal> mw = lots -> BigDecimal.valueOf(terms.lot()).multiply(BigDecimal.valueOf(lots));
        for (Unit unit : units) {
            records.resource(unit.id() + "," + mw.apply(unit.pmax()))
                    .shown(unit.id(), "generic", mw.apply(unit.generic()))
                    .shown(unit.id(), "flex1", mw.apply(unit.flexible()));
            for (int at = 24; at < 32 * 24; at++) {
                LocalDateTime start = JULY.atDay(at / 24).atTime(at % 24, 0);
                for (int[][] kind : List.of(unit.out(), unit.exempt())) {
                    int lots = kind[at / 24][at % 24 + 1];
                    if (lots > 0) {
                        outages.add(unit.id() + "," + start + "," + start.plusHours(1) + "," + mw.apply(lots)
                                + ",forced,2025-06-01 00:00," + (kind == unit.exempt() ? "yes" : "no"));
                    }
                }
            }
        }
        return records.table("outages", outages.toArray(String[]::new)).in(folder);
    }

    /** With lots of a hundredth of a MW the search is of every plan. With larger ones it is of some, which the plan must at least equal. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 2.5})
    void aPlanIsWithinADollarOfTheBest(double lot) {
        int buying = 0;
        SoftAssertions all = new SoftAssertions();
        for (int seed :
                IntStream.concat(IntStream.range(0, SEEDS), IntStream.of(HARD)).toArray()) {
            Random random = new Random(7919L * seed + (long) lot);
            List<Unit> units = seed % 3 == 0
                    ? List.of(unit("A", random, false), unit("B", random, true))
                    : List.of(unit("A", random, false));
            boolean overlapping = random.nextBoolean();
            double scale = lot < 1 && random.nextBoolean() ? 10 : 1;
            Terms terms = new Terms(
                    lot,
                    4 * scale,
                    random.nextInt(3) == 0 ? 3 * scale : 0,
                    overlapping ? 6 : 15,
                    overlapping ? 22 : 19);
            double price = random.nextInt(5) == 0 ? 0 : scale * random.nextInt(160) / 1000;
            Path data = files(units, terms);
            List<Object> rules = Stream.of(
                            "exempt.below_mw=0",
                            "price=" + terms.price(),
                            "generic.hours=17-21",
                            "flex1.hours=" + terms.firstFlexHour() + "-" + terms.lastFlexHour(),
                            "generic.payment_rate=" + terms.rate(),
                            "flexible.payment_rate=" + terms.rate())
                    .<Object>flatMap(rule -> Stream.of("--set", rule))
                    .toList();
            List<Object> command = Run.flat(
                    "raaim",
                    "substitute",
                    data,
                    "--resource",
                    "A",
                    "--from",
                    FROM,
                    "--price",
                    price,
                    rules,
                    units.size() > 1 ? List.of("--with", "B") : List.of());

            Run plan = Run.of(command, "--format", "csv");

            double best = mostSaved(units, price, terms);

            all.assertThat(plan.number("net_saving_usd"))
                    .as("seed %d", seed)
                    .isBetween(best - 1, lot < 1 ? best + 0.05 : Double.MAX_VALUE);
            if (plan.number("mw_days") > 0) {
                buying++;
                all.assertThat(plan.number("break_even")).as("seed %d", seed).isGreaterThanOrEqualTo(price);
                all.assertThat(mostSaved(units, plan.number("break_even") + 1e-6, terms))
                        .as("seed %d, at break-even", seed)
                        .isLessThan(1);
                Money untouched = units.size() == 1 ? Money.ZERO : charges(Run.assess(data, rules, "--resource", "B"));
                Path saved = folder.resolve("plan" + seed);
                Run.of(command, "--out", saved + "/").result();
                all.assertThat(charges(Run.assess(data, saved, rules)).minus(untouched))
                        .as("seed %d, saved", seed)
                        .isEqualTo(Money.of(plan.number("charge_after_usd")));
            }
        }
        all.assertAll();
        assertThat(buying).isGreaterThan(SEEDS / 4);
    }

    private static Money charges(Run assessed) {
        return Money.sum(assessed.numbers("charge_usd"), Money::of);
    }
}
