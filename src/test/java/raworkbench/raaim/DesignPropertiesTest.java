package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Money;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.raaim.cost.Cost;
import raworkbench.raaim.cost.Costs;
import raworkbench.raaim.cost.LostDay;
import raworkbench.raaim.method.Caveats;
import raworkbench.raaim.reference.Fleet;
import raworkbench.raaim.reference.RandomFleet;
import raworkbench.raaim.reference.ReferenceCharge;
import raworkbench.raaim.reference.ReferenceHours;
import raworkbench.raaim.reference.ReferenceTier;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** Periods and tiers on seeded fleets, against the second implementation. The market's data is made up. */
class DesignPropertiesTest extends FileTest {
    private static final double NO_STOP_LOSS = Double.POSITIVE_INFINITY;
    private static final Map<String, Function<LocalDate, Object>> PERIODS = Map.of(
            "month",
            YearMonth::from,
            "week",
            date -> date.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY)),
            "day",
            date -> date);

    /** A fleet, with prices by the quarter hour, tight hours and events. */
    private record Case(Fleet fleet, Path files, Map<Instant, Double> lmp, Set<Instant> tight, Set<Instant> inEvents) {
        Assess under(List<String> rules) {
            return new StudyCache(AsGiven.read(
                            List.of(files),
                            rules.stream()
                                    .map(rule -> rule.split("=", 2))
                                    .map(rule -> RuleValue.set(RuleKeys.named(rule[0]), rule[1], null, null, ""))
                                    .toList()))
                    .assess();
        }

        List<Assessment> assessed(Assess assess) {
            return assess.keys(new Selection(Set.of(), Set.of(fleet.month()))).stream()
                    .map(assess::one)
                    .toList();
        }

        Map<String, MonthLine> lines(String... rules) {
            return lines(under(List.of(rules)));
        }

        Map<String, MonthLine> lines(Assess assess) {
            Map<String, MonthLine> lines = new TreeMap<>();
            assessed(assess)
                    .forEach(month -> month.lines()
                            .forEach(line -> lines.put(
                                    month.input().resourceId() + " "
                                            + line.product().id(),
                                    line)));
            return lines;
        }
    }

    private Case made(long seed) {
        Fleet fleet = RandomFleet.of(seed);
        Random random = new Random(seed);
        List<Instant> hours = ReferenceTier.hoursOf(fleet.month());
        MadeUpRecords records = new MadeUpRecords();
        fleet.tables().forEach((name, rows) -> records.table(name, rows.toArray(String[]::new)));
        Map<Instant, Double> lmp = new HashMap<>();
        List<String> prices = new ArrayList<>(List.of("time,price"));
        for (Instant hour : hours) {
            int level = random.nextInt(320) - 60;
            for (int quarter = 0; quarter < 4; quarter++) {
                int price = level + random.nextInt(20);
                prices.add(hour.plus(Duration.ofMinutes(15L * quarter)) + "," + price);
                lmp.merge(hour, price / 4.0, Double::sum);
            }
        }
        List<Instant> tight =
                hours.stream().filter(hour -> random.nextInt(6) == 0).toList();
        List<String> events = new ArrayList<>(List.of("start,end,kind"));
        Set<Instant> inEvents = new HashSet<>();
        for (int event = 0; event < 12; event++) {
            int first = 15 * random.nextInt(hours.size() * 4);
            int last = first + 15 + 15 * random.nextInt(60);
            events.add(hours.get(0).plus(Duration.ofMinutes(first)) + ","
                    + hours.get(0).plus(Duration.ofMinutes(last)) + ",alert");
            IntStream.range(first, last)
                    .forEach(minute -> inEvents.add(hours.get(0).plus(Duration.ofHours(minute / 60))));
        }
        records.table("prices", prices.toArray(String[]::new))
                .table("events", events.toArray(String[]::new))
                .table(
                        "tight",
                        Stream.concat(
                                        Stream.of("start,tight"),
                                        hours.stream().map(hour -> hour + (tight.contains(hour) ? ",yes" : ",no")))
                                .toArray(String[]::new));
        return new Case(fleet, records.in(folder), lmp, Set.copyOf(tight), inEvents);
    }

    /** Every kind of hours meets every kind of price in twelve seeds. The window of tier 2 holds the clock changes. */
    private static ReferenceTier tier(String name, int choice, Case data, Random random, List<String> rules) {
        boolean second = name.equals("tier2");
        Predicate<Instant> hours = List.<Predicate<Instant>>of(
                        second ? ReferenceTier.window(2, 19) : ReferenceTier.window(18, 20),
                        data.tight()::contains,
                        data.inEvents()::contains,
                        hour -> data.lmp().get(hour) > 200)
                .get(choice % 4);
        ToDoubleFunction<Instant> price = List.<ToDoubleFunction<Instant>>of(
                        hour -> 75,
                        hour -> Math.max(0, data.lmp().get(hour)),
                        hour -> Math.max(0, data.lmp().get(hour)) / 2)
                .get(choice % 3);
        int buffer = random.nextBoolean() ? 0 : 2 + random.nextInt(40);
        boolean exempt = random.nextBoolean();
        double stopLoss = random.nextBoolean() ? NO_STOP_LOSS : (1 + random.nextInt(12)) / 4.0;
        Stream.of(
                        "hours="
                                + List.of(second ? "2-19" : "18-20", "tight", "events", "lmp>200")
                                        .get(choice % 4),
                        "price=" + List.of("75", "lmp", "0.5*lmp").get(choice % 3),
                        "buffer=" + buffer,
                        "exempt=" + exempt,
                        "stop_loss=" + (stopLoss == NO_STOP_LOSS ? "none" : stopLoss))
                .forEach(rule -> rules.add(name + "." + rule));
        return new ReferenceTier(name, hours, price, buffer / 100.0, exempt, stopLoss);
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("fleets", 12));
    }

    static LongStream fewSeeds() {
        return seeds().limit(Long.getLong("fleets", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSecondImplementationGivesTheSameLinesAndTheCostsAddUpToThem(long seed) {
        Case data = made(seed);
        Random random = new Random(7919 * seed);
        String period = List.of("week", "day", "month").get((int) (seed / 2 % 3));
        List<String> rules = new ArrayList<>(List.of("period=" + period));
        ReferenceTier third = tier("tier3", (int) seed + 5, data, random, rules);
        ReferenceTier second = tier("tier2", (int) seed, data, random, rules).without(third);
        Map<ReferenceHours.Key, ReferenceHours.Hour> hours = ReferenceHours.of(data.fleet());
        Map<String, Double> charges = new TreeMap<>(ReferenceCharge.of(data.fleet(), hours, PERIODS.get(period)));
        Map<String, ReferenceTier.Line> tiers =
                new TreeMap<>(second.lines(data.fleet().month(), hours));
        tiers.putAll(third.lines(data.fleet().month(), hours));
        tiers.forEach((name, line) -> charges.put(name, line.charge()));
        Assess assess = data.under(rules);
        Map<String, MonthLine> lines = data.lines(assess);

        // Wind and solar that are assessed follow the weather, which has tests of its own.
        Predicate<String> followsWeather = name -> data.fleet()
                .resource(name.split(" ", 2)[0])
                .filter(row -> row.exempt().equals("never") && row.technology().matches("wind|solar.*"))
                .isPresent();
        Stream.of(charges, tiers, lines).forEach(some -> some.keySet().removeIf(followsWeather));
        assertThat(lines.keySet()).isEqualTo(charges.keySet());
        assertThat(tiers.values()).anyMatch(line -> line.charge() > 0);
        charges.forEach((name, dollars) -> assertThat(lines.get(name).charge().value())
                .as("%s under %s", name, rules)
                .isCloseTo(dollars, within(0.03)));
        tiers.forEach((name, line) -> assertThat(new double[] {
                    lines.get(name).obligationMw(),
                    lines.get(name).availability(),
                    lines.get(name).shortfallMw(),
                    lines.get(name).eligibleMw()
                })
                .as(name)
                .containsExactly(
                        new double[] {line.obligationMw(), line.availability(), line.shortfallMw(), 0}, within(1e-5)));

        for (Assessment month : data.assessed(assess)) {
            List<Cost> costs = Costs.of(assess.assessor(), month);
            for (MonthLine line : month.lines()) {
                List<Cost> own = costs.stream()
                        .filter(cost -> cost.product() == line.product())
                        .toList();
                assertThat(Money.sum(own, Cost::share)).isEqualTo(line.charge());
                assertThat(own.stream()
                                .flatMap(cost -> cost.days().stream())
                                .mapToDouble(LostDay::dollars)
                                .sum())
                        .isCloseTo(
                                line.tier() == null
                                        ? line.exactCharge()
                                        : line.tier().dollars(),
                                within(0.001));
                assertThat(month.explainMonth(line).get(MonthFigure.CHARGE).value())
                        .isEqualTo(line.charge().value());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void aTierWithNoHoursChangesNothingAndAShorterPeriodLowersNoCharge(long seed) {
        Case data = made(seed);
        Assess unset = data.under(List.of());
        Assess idle = data.under(List.of(
                "period=month", "tier2.hours=none", "tier2.price=500", "tier3.buffer=20", "tier3.exempt=false"));
        assertThat(data.assessed(idle))
                .extracting(Assessment::dayLines, Assessment::charge, Caveats::of)
                .isEqualTo(data.assessed(unset).stream()
                        .map(month -> tuple(month.dayLines(), month.charge(), Caveats.of(month)))
                        .toList());

        // Above every CPM price, so that all MW have one price.
        List<Map<String, MonthLine>> shorter = Stream.of("month", "week", "day")
                .map(period -> data.lines("price=10", "period=" + period))
                .toList();
        int raised = 0;
        for (Assessment month : data.assessed(unset)) {
            for (MonthLine line : month.lines()) {
                if (month.dayLines(line.product()).stream()
                                .map(DayLine::possibleDays)
                                .distinct()
                                .count()
                        == 1) {
                    List<MonthLine> own = shorter.stream()
                            .map(lines -> lines.get(month.input().resourceId() + " "
                                    + line.product().id()))
                            .toList();
                    assertThat(own).extracting(MonthLine::charge).isSorted();
                    assertThat(own)
                            .extracting(MonthLine::obligationMw, MonthLine::availability)
                            .containsOnly(tuple(line.obligationMw(), line.availability()));
                    raised += own.get(2).charge().compareTo(own.get(0).charge()) > 0 ? 1 : 0;
                }
            }
        }
        assertThat(raised).isPositive();
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void poolsBalanceToTheCentWithTheTiersInTheGenericOne(long seed) {
        Case data = made(seed);
        List<Object> command = Run.flat(
                "raaim",
                "settle",
                data.files(),
                AsGiven.OPTIONS,
                "--scenario",
                "tiered-example",
                "--set",
                "period=" + (seed % 2 == 0 ? "month" : "week"),
                "--month",
                data.fleet().month(),
                "--format",
                "csv");
        List<Map<String, String>> lines = Run.of(command).rows();
        List<Map<String, String>> pools = Run.of(command, "--by", "pool").rows();

        assertThat(lines)
                .filteredOn(line -> line.get("product").startsWith("tier"))
                .anyMatch(line -> cents(line, "charge_usd") > 0)
                .allMatch(line -> cents(line, "payment_usd") == 0);
        assertThat(pools).extracting(pool -> pool.get("product")).containsExactly("generic", "flexible");
        for (Map<String, String> pool : pools) {
            List<Map<String, String>> own = lines.stream()
                    .filter(line -> line.get("product").equals("flexible")
                            == pool.get("product").equals("flexible"))
                    .toList();
            for (String column : List.of("charge_usd", "payment_usd")) {
                assertThat(cents(pool, column))
                        .isEqualTo(own.stream()
                                .mapToLong(line -> cents(line, column))
                                .sum());
            }
            assertThat(cents(pool, "carried_in_usd") + cents(pool, "charge_usd") + cents(pool, "payment_usd"))
                    .isEqualTo(cents(pool, "carried_out_usd"));
        }
    }

    private static long cents(Map<String, String> row, String column) {
        return Math.round(100 * Double.parseDouble(row.get(column)));
    }
}
