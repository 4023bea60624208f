package raworkbench.raaim;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.plan.Outlook;
import raworkbench.app.policy.SearchMoves;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.Step;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.game.Move;
import raworkbench.raaim.hours.MonthBuilder;
import raworkbench.raaim.method.Caveats;
import raworkbench.raaim.method.Methods;
import raworkbench.raaim.reference.Fleet;
import raworkbench.raaim.reference.RandomFleet;
import raworkbench.raaim.reference.ReferenceCharge;
import raworkbench.raaim.reference.ReferenceHours;
import raworkbench.support.Arithmetic;
import raworkbench.support.AsGiven;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Scratch;
import raworkbench.table.out.Field;

/** Seeded fleets that mix every kind of resource, outage and substitution. */
class RecordsPropertiesTest {
    private static final double CLOSE_MW = 3e-6;

    private static Study read(Path folder) {
        return AsGiven.read(List.of(folder), List.of());
    }

    private static Study read(Fleet fleet) throws IOException {
        try (Scratch scratch = new Scratch()) {
            return read(scratch.tables("fleet", fleet.tables()));
        }
    }

    private static List<Assessment> assessed(Study study, YearMonth month) {
        Assess assess = new StudyCache(study).assess();
        return assess.keys(new Selection(Set.of(), Set.of(month))).stream()
                .map(assess::one)
                .toList();
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("fleets", 24));
    }

    static LongStream fewSeeds() {
        return seeds().limit(Long.getLong("fleets", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSecondImplementationGivesTheSameHoursAndCharges(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        Map<ReferenceHours.Key, double[]> hours = new HashMap<>();
        Map<String, Double> charges = new HashMap<>();
        for (Assessment month : assessed(read(fleet), fleet.month())) {
            addShownHours(month.input(), hours);
            month.lines()
                    .forEach(line -> charges.put(
                            month.input().resourceId() + " " + line.product().id(),
                            line.charge().value()));
        }
        Map<ReferenceHours.Key, ReferenceHours.Hour> expected = new HashMap<>(ReferenceHours.of(fleet));
        expected.values().removeIf(hour -> hour.generic() + hour.flex1() + hour.flex2() + hour.flex3() < CLOSE_MW);
        assertThat(hours.keySet()).isNotEmpty().isEqualTo(expected.keySet());
        expected.forEach((key, hour) -> {
            double[] mw = {
                hour.generic(),
                hour.flex1(),
                hour.flex2(),
                hour.flex3(),
                hour.genericExempt(),
                hour.flexExempt(),
                hour.selfSchedule(),
                hour.economic(),
                hour.charging(),
                Math.min(hour.limit(), Mw.LARGEST)
            };
            assertThat(hours.get(key)).as("%s", key).containsExactly(mw, within(CLOSE_MW));
        });
        Map<String, Double> expectedCharges = ReferenceCharge.of(fleet);
        assertThat(charges.keySet()).isEqualTo(expectedCharges.keySet());
        expectedCharges.forEach(
                (line, dollars) -> assertThat(charges.get(line)).as(line).isCloseTo(dollars, within(0.011)));
    }

    private static void addShownHours(ResourceMonth month, Map<ReferenceHours.Key, double[]> into) {
        for (ResourceDay day : month.days()) {
            for (Market market : Market.BOTH) {
                MarketDay hours = day.in(market);
                day.day()
                        .allHours()
                        .slots()
                        .filter(slot -> hours != null
                                && Mw.value(hours.get(Quantity.GENERIC, slot) + hours.flexibleShown(slot)) >= CLOSE_MW)
                        .forEach(slot -> into.put(
                                new ReferenceHours.Key(
                                        month.resourceId(),
                                        day.date(),
                                        day.day().hourEnding(slot),
                                        market.name()),
                                Quantity.HOURLY.stream()
                                        .mapToDouble(
                                                quantity -> Math.min(Mw.value(hours.get(quantity, slot)), Mw.LARGEST))
                                        .toArray()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void theNumbersOfEachExemptionGiveItsValue(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        List<Step> worked = assessed(read(fleet), fleet.month()).stream()
                .flatMap(month -> month.dayLines().stream()
                        .flatMap(line -> month
                                .explainDay(line, TradingDay.of(line.date()).allHours())
                                .stream()))
                .flatMap(step -> step.restsOn().stream())
                .filter(step -> step.formula().startsWith("shown − (Pmax"))
                .toList();
        assertThat(worked)
                .isNotEmpty()
                .allSatisfy(step -> assertThat(Arithmetic.of(step.numbers())).isCloseTo(step.value(), within(0.001)));
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    @Tag("long")
    void aMoveWrittenOutAsTablesGivesTheCentThatItClaimed(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        Study study = read(fleet);
        Set<String> charged = assessed(study, fleet.month()).stream()
                .sorted(comparing((Assessment month) -> month.charge()).reversed())
                .limit(3)
                .map(month -> month.input().resourceId())
                .collect(toSet());
        Request request = new Request(
                new StudyCache(study),
                new Selection(charged, Set.of(fleet.month())),
                Map.of("movable", "all"),
                Saved.NOTHING,
                Progress.NONE);
        List<Move> moves = new SearchMoves()
                .answer(request).level("move").items().stream()
                        .map(Move.class::cast)
                        .toList();
        assertThat(moves).isNotEmpty();
        for (Move move : moves) {
            Assess afresh = new StudyCache(WrittenFleet.readBack(
                            move.from().after(move.edits()).portfolio(), fleet))
                    .assess();
            assertThat(Money.sum(move.before(), month -> charge(afresh, month.input())))
                    .as(move.description())
                    .isEqualTo(move.withMove());
        }
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void aPlanWrittenOutAsTablesGivesTheCentThatItClaimed(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        Random random = new Random(seed);
        StudyCache cache = new StudyCache(read(fleet));
        int first = 12 + random.nextInt(8);
        Map<String, String> args = new HashMap<>(Map.of(
                "from",
                "" + first,
                "to",
                "" + (first + random.nextInt(8)),
                "outage-mw",
                "" + (5 + random.nextInt(90)),
                "substitute-mw",
                "" + (5 + random.nextInt(50))));
        args.put("through", seed % 3 == 0 ? "" : "10");
        OutcomeTable<?> plans = new Outlook()
                .answer(new Request(
                        cache, new Selection(Set.of(), Set.of(fleet.month())), args, Saved.NOTHING, Progress.NONE))
                .level("plan");
        List<List<Object>> rows = plans.table().rows().get().toList();
        int chargeColumn =
                plans.table().fields().stream().map(Field::name).toList().indexOf("charge_usd");
        for (int row : random.ints(10, 0, rows.size()).toArray()) {
            Link.ToMonth plan = (Link.ToMonth) plans.links(row).get(0);
            Study afresh = WrittenFleet.readBack(
                    cache.assess().assessor().after(plan.edits()).portfolio(), fleet);
            assertThat(new StudyCache(afresh)
                            .assess()
                            .one(plan.resourceId(), plan.month())
                            .charge(plan.product()))
                    .as(plans.subject(row))
                    .isEqualTo(rows.get(row).get(chargeColumn));
        }
    }

    private static Money charge(Assess assess, ResourceMonth month) {
        return assess.one(month.resourceId(), month.month()).charge();
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void aMonthDoesNotDependOnOtherMonthsBids(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        Study alone = read(fleet);
        Random random = new Random(seed);
        List<String> bids = new ArrayList<>(
                List.of("resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw,charging_mw"));
        for (ResourceRecords records : alone.portfolio().resources()) {
            for (LocalDate date : List.of(
                    fleet.month().atDay(1).minusDays(1),
                    fleet.month().plusMonths(1).atDay(1))) {
                bids.add(records.resourceId() + "," + date + ",18,"
                        + List.of("DA", "RT", "").get(random.nextInt(3)) + ",500,900,700");
            }
        }
        Map<String, List<String>> tables = new HashMap<>(fleet.tables());
        tables.put("other-months", bids);
        try (Scratch scratch = new Scratch()) {
            assertThat(results(read(scratch.tables("wider", tables)), fleet.month()))
                    .isEqualTo(results(alone, fleet.month()));
        }
    }

    private static List<List<Object>> results(Study study, YearMonth month) {
        return assessed(study, month).stream()
                .map(each -> List.<Object>of(each.dayLines(), each.charge(), Caveats.of(each)))
                .toList();
    }

    /** The unit bids by the hour what the outage leaves, which day-ahead learns only if it is reported in time. */
    @Property(seed = "13", tries = 150)
    void anExemptOutageAloneCausesNoCharge(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int pmax = 20 + random.nextInt(200);
        int kind = random.nextInt(3);
        int pmin = kind == 0 ? -(1 + random.nextInt(pmax)) : random.nextInt(pmax);
        int fixed = kind == 1 ? pmin : 0;
        int charging = Math.max(0, -pmin);
        int curtailment = 1 + random.nextInt(pmax);
        LocalDateTime start = LocalDateTime.of(2025, 7, 3, 0, 0).plusMinutes(15L * random.nextInt(1000));
        LocalDateTime end = start.plusMinutes(15 + 15L * random.nextInt(1400));
        LocalDateTime reported = start.minusHours(random.nextInt(60));
        MadeUpRecords records = new MadeUpRecords()
                .resource("A," + pmax + "," + pmin + ",," + (kind == 1 ? 120 + random.nextInt(600) : 30))
                .shown("A", "generic", 1 + random.nextInt(pmax))
                .shown("A", "flex" + (1 + random.nextInt(3)), 1 + random.nextInt(pmax - fixed + charging))
                .table(
                        "out",
                        "resource_id,start,end,curtailment_mw,exempt,reported_at",
                        "A," + start + "," + end + "," + curtailment + ",yes," + reported);
        List<String> bids = new ArrayList<>(
                List.of("resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw,charging_mw"));
        for (LocalDateTime hour = LocalDateTime.of(2025, 7, 1, 0, 0);
                hour.getMonthValue() == 7;
                hour = hour.plusHours(1)) {
            long minutesOut = Math.max(
                    0,
                    Duration.between(
                                    Collections.max(List.of(start, hour)),
                                    Collections.min(List.of(end, hour.plusHours(1))))
                            .toMinutes());
            for (String market : List.of("DA", "RT")) {
                boolean knew = market.equals("RT")
                        || reported.isBefore(hour.toLocalDate().minusDays(1).atTime(10, 0));
                double left = pmax - (knew ? curtailment * minutesOut / 60.0 : 0);
                double self = Math.min(fixed, left);
                bids.add("A," + hour.toLocalDate() + "," + (hour.getHour() + 1) + "," + market + "," + self + ","
                        + (left - self) + "," + Math.min(charging, left));
            }
        }
        try (Scratch scratch = new Scratch()) {
            Study study =
                    read(records.table("offers", bids.toArray(String[]::new)).in(scratch.path("")));
            assertThat(assessed(study, MadeUpRecords.JULY).get(0).lines())
                    .isNotEmpty()
                    .allSatisfy(line -> assertThat(line.availability()).isCloseTo(1, within(1e-12)));
        }
    }

    /** The statement check builds again only the days that a trial changes. */
    @ParameterizedTest
    @MethodSource("fewSeeds")
    void buildingOneDayAgainGivesWhatBuildingTheMonthDoes(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        Study study = read(fleet);
        Portfolio portfolio = study.portfolio();
        TradingDay day = TradingDay.of(fleet.month().atDay(10));
        for (Assessment before : assessed(study, fleet.month())) {
            RaaimRules rules = before.rules();
            ResourceRecords changed = portfolio
                    .get(before.input().resourceId())
                    .withBids(
                            fleet.month(),
                            Map.of(
                                    new DayKey(day.date(), Market.RT),
                                    new Bid(0, seed % 2 * 900 * Mw.ONE, 0).allDay(day)));
            Assessment whole = Methods.assess(MonthBuilder.build(portfolio, changed, rules), rules);
            Assessment part = Methods.reassess(
                    before, MonthBuilder.rebuild(portfolio, changed, rules, before.input(), day.date()::equals));
            assertThat(part.dayLines()).isEqualTo(whole.dayLines());
            assertThat(part.charge()).isEqualTo(whole.charge());
        }
    }
}
