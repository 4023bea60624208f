package raworkbench.raaim;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.catalog.Topic;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.core.RestsOn;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;
import raworkbench.support.Scratch;
import raworkbench.table.out.Field;

/** A missing file is not a missing offer. July 2025 has 22 assessed days, and its price is $4.404 a kW-month. */
class LoadedBidsTest extends FileTest {
    private static final String BIDS = "resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw";
    private static final List<String> COMPLETE = List.of("--set", "bids.complete=true");

    private static MadeUpRecords shown() {
        return new MadeUpRecords().shown("A", "generic", 100);
    }

    private List<String> line(MadeUpRecords records, String id, Object... options) {
        Map<String, String> row =
                Run.assess(records.in(folder), Run.flat(options)).row(id);
        return Stream.of("charge_usd", "rests_on", "assumed_days").map(row::get).toList();
    }

    @Test
    void halfAMonthIsAForecast() {
        MadeUpRecords half = shown().bids("A", "", 1, 15, "0,100");
        assertThat(line(half, "A")).containsExactly("0.00", "forecast", "12");
        // 100 MW × (94.5 % − 10 ÷ 22) × $4,404
        assertThat(line(half, "A", COMPLETE)).containsExactly("215996.18", "records", "0");
    }

    @Test
    void aMonthInProgressIsAForecast() {
        Path bids = file(BIDS + "\n"
                + IntStream.rangeClosed(1, 10)
                        .mapToObj(date -> day("A," + LocalDate.of(2026, 12, date), hour -> ",0,100"))
                        .collect(joining()));
        assertThat(Run.assess(showings("A,generic,2026-12-01,2026-12-31,100"), bids)
                        .row("A"))
                .containsEntry("charge_usd", "0.00")
                .containsEntry("rests_on", "forecast");
    }

    @Test
    void aResourceWithoutABidIsAnEstimateBesideOneWithBids() {
        MadeUpRecords two = shown().shown("B", "generic", 100).bids("A", "0,100");
        assertThat(line(two, "A")).containsExactly("0.00", "records", "0");
        assertThat(line(two, "B")).containsExactly("0.00", "estimate", "22");
        assertThat(line(two, "B", COMPLETE)).containsExactly("416178.00", "records", "0");
    }

    @Test
    void aBidOfAResourceThatIsNotAssessedLoadsNothing() {
        assertThat(line(shown().outForFiveDays("A", 100).hours("OTHER", "", 1, 24, "0,5"), "A"))
                .containsExactly("75868.91", "estimate", "18");
    }

    @Test
    void realTimeIsAssessedThoughOnlyDayAheadIsLoaded() {
        MadeUpRecords records = shown().bids("A", "DA", 1, 31, "0,100");
        IntStream.rangeClosed(7, 11)
                .mapToObj("%02d"::formatted)
                .forEach(day -> records.outage("A", day + " 12:00", day + " 23:00", 100));
        assertThat(line(records, "A")).containsExactly("75868.91", "estimate", "17");
    }

    @Test
    void aGapInTheHourlyTableIsMarked() {
        Path hourly = file(HOURLY_HEADER
                + IntStream.rangeClosed(1, 10)
                        .mapToObj(date -> day(
                                "A," + LocalDate.of(2025, 7, date),
                                hour -> ",100,0,0,0,0," + (date == 8 ? 0 : 100) + ",0"))
                        .collect(joining()));
        // 7 ÷ 22 × 100 MW × (94.5 % − 6 ÷ 7) × $4,404
        assertThat(Run.assess(hourly).row("A"))
                .containsEntry("charge_usd", "12311.18")
                .containsEntry("rests_on", "partial");
        assertThat(Run.assess(hourly, COMPLETE).row("A"))
                .containsEntry("charge_usd", "12311.18")
                .containsEntry("rests_on", "records");
    }

    @Test
    void theLastDayEndsWithItsLastRowAndEarlyFilingLoadsOnlyItsOwner() {
        Path cut = file(BIDS + "\n"
                + IntStream.rangeClosed(1, 30)
                        .mapToObj(date -> day("A," + LocalDate.of(2025, 7, date), hour -> ",0,100"))
                        .collect(joining())
                + "A,2025-07-31,1,,0,100\n");
        assertThat(Run.assess(showings("A,generic,2025-07-01,2025-07-31,100"), cut)
                        .row("A"))
                .containsEntry("availability_pct", "100.000000")
                .containsEntry("assumed_days", "1");
        MadeUpRecords early = shown().shown("B", "generic", 100)
                .shown("C", "generic", 100)
                .bids("A", "", 1, 15, "0,100")
                .bids("B", "", 1, 15, "0,100")
                .bids("C", "", 1, 15, "0,100")
                .bids("A", "DA", 16, 18, "0,0");
        // Its three days of nothing count: 100 MW × (94.5 % − 19 ÷ 22) × $4,404. Real time, which is not loaded, cannot
        // help it.
        assertThat(line(early, "A")).containsExactly("35832.55", "forecast", "12");
        assertThat(line(early, "B")).containsExactly("0.00", "forecast", "12");
    }

    @Test
    void aLoadedDayWithoutABidOffersNothing() {
        MadeUpRecords records = shown().shown("B", "generic", 100)
                .shown("C", "generic", 100)
                .bids("B", "0,100")
                .bids("C", "0,100")
                .bids("A", "", 1, 6, "0,100")
                .bids("A", "", 12, 31, "0,100");
        assertThat(line(records, "A")).containsExactly("75868.91", "records", "0");
    }

    @Test
    void daysAndHoursAreMarkedOneByOne() {
        Path half = shown().bids("A", "", 1, 15, "0,100").in(folder);
        Run days = Run.assess(half, "--by", "day");
        assertThat(days.row("2025-07-15")).containsEntry("rests_on", "records");
        assertThat(days.row("2025-07-16")).containsEntry("rests_on", "forecast");
        assertThat(Run.assess(half, "--by", "hour").rows())
                .isNotEmpty()
                .allMatch(row -> row.get("rests_on")
                        .equals(row.get("trade_date").compareTo("2025-07-15") > 0 ? "forecast" : "records"));
        assertThat(Run.of("raaim", "assess", half, "--explain", "16").result()).contains("not loaded");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "raaim settle",
                "raaim costs",
                "raaim compare",
                "raaim sweep",
                "raaim game",
                "raaim exposure",
                "raaim screen",
                "raaim outlook"
            })
    void everyTableOfDollarsSaysWhatItRestsOn(String command) {
        Operation operation = Topic.allOperations().stream()
                .filter(each -> each.command().equals(command))
                .findFirst()
                .orElseThrow();
        for (int last : List.of(15, 31)) {
            MadeUpRecords records = new MadeUpRecords()
                    .resource("A,100,0,,10,thermal,,SC")
                    .resource("B,200,0,,10,thermal,,SC")
                    .shown("A", "generic", 100)
                    .shown("A", "flex1", 2)
                    .shown("B", "generic", 100)
                    .outForFiveDays("A", 100)
                    .bids("A", "", 1, last, "0,100")
                    .bids("B", "", 1, last, "0,200");
            Study study = ReadFiles.read(List.of(records.in(folder)), List.of(), Progress.NONE);
            Outcome outcome = operation.answer(new Request(
                    new StudyCache(study),
                    Selection.ALL,
                    command.equals("raaim outlook") ? Map.of("through", "15") : Map.of(),
                    Saved.NOTHING,
                    Progress.NONE));
            RestsOn expected = last == 15 || command.equals("raaim outlook") ? RestsOn.FORECAST : RestsOn.RECORDS;
            for (OutcomeTable<?> level : outcome.levels()) {
                int at = level.table().fields().stream()
                        .map(Field::name)
                        .toList()
                        .indexOf("rests_on");
                if (level.table().fields().stream().anyMatch(field -> field.type() == Field.Type.USD)) {
                    assertThat(level.table().rows().get().map(row -> row.get(at)))
                            .as("%s by %s to the %dth", command, level.id(), last)
                            .allMatch(expected::equals);
                }
            }
        }
    }

    @Test
    void aTotalTakesTheWeakestOfItsOwnParts() {
        Path fleet = new MadeUpRecords()
                .resource("A,100,0,,10,thermal,,ONE")
                .resource("B,100,0,,10,hydro,,TWO")
                .shown("A", "generic", 100)
                .shown("B", "generic", 100)
                .outForFiveDays("A", 100)
                .outForFiveDays("B", 100)
                .bids("A", "0,100")
                .in(folder);
        List<String> rates =
                List.of("--format", "csv", "--set", "generic.payment_rate=1", "--set", "flexible.payment_rate=1");
        for (String command : List.of("compare", "sweep")) {
            Run byCoordinator = Run.of("raaim", command, fleet, "--by", "coordinator", rates);
            assertThat(byCoordinator.rows())
                    .as(command)
                    .isNotEmpty()
                    .allMatch(row -> row.get("rests_on").equals(row.containsValue("ONE") ? "records" : "estimate"));
        }
        assertThat(Run.of("raaim", "compare", fleet, rates).column("rests_on")).contains("estimate");
    }

    /** Each resource offers all that it can, so an assumed offer is the true one. */
    @Property(seed = "27", tries = 40)
    void leavingBidsOutChangesNoChargeAndMarksJustWhatItTouches(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int size = 3 + random.nextInt(3);
        int kind = random.nextInt(4);
        int day = 2 + random.nextInt(28);
        String market = random.nextBoolean() ? "DA" : "RT";
        int one = random.nextInt(size);
        MadeUpRecords whole = new MadeUpRecords();
        MadeUpRecords cut = new MadeUpRecords();
        Map<String, Set<Integer>> owed = new HashMap<>();
        for (int i = 0; i < size; i++) {
            String id = "R" + i;
            int pmax = 50 + random.nextInt(200);
            int slowPmin = random.nextInt(3) == 0 ? 10 + random.nextInt(20) : 0;
            boolean storage = slowPmin == 0 && random.nextInt(3) == 0;
            int first = 1 + random.nextInt(12);
            int last = first + random.nextInt(32 - first);
            int from = 1 + random.nextInt(24);
            int to = from + 1 + random.nextInt(6);
            boolean allOut = random.nextBoolean();
            boolean flexible = random.nextBoolean();
            int generic = 1 + random.nextInt(pmax);
            int flex = 1 + random.nextInt(pmax - slowPmin);
            int out = allOut ? pmax : 1 + random.nextInt(pmax - slowPmin - 1);
            String offer = slowPmin + "," + (pmax - slowPmin) + "," + (storage ? pmax : 0);
            for (MadeUpRecords records : List.of(whole, cut)) {
                records.resource(
                                id + "," + pmax + "," + (storage ? -pmax : slowPmin) + ",," + (slowPmin > 0 ? 200 : 10))
                        .shown(id, "generic", first, last, generic)
                        .outage(
                                id,
                                "%02d 00:00".formatted(from),
                                "%02d 00:00".formatted(to),
                                out + ",forced,2025-06-01 00:00");
                if (flexible) {
                    records.shown(id, "flex1", flex);
                }
            }
            whole.bids(id, offer);
            Set<Integer> missing = new HashSet<>();
            for (int date = 1; date <= 31; date++) {
                boolean gone = kind == 0 ? date > day : kind == 1 || (kind == 2 ? i == one : date == day);
                if (!gone || kind == 1) {
                    cut.bids(id, kind == 1 ? market : "", date, date, offer);
                }
                if (gone && !(allOut && date >= from && date < to)) {
                    missing.add(date);
                }
            }
            owed.put(
                    id + "generic",
                    missing.stream()
                            .filter(date -> date >= first
                                    && date <= last
                                    && date != 4
                                    && MadeUpRecords.JULY
                                                    .atDay(date)
                                                    .getDayOfWeek()
                                                    .getValue()
                                            < 6)
                            .collect(toSet()));
            owed.put(id + "flexible", missing);
        }
        try (Scratch scratch = new Scratch()) {
            Run all = Run.assess(whole.in(scratch.path("")));
            Run part = Run.assess(cut.in(scratch.path("")));
            assertThat(all.column("rests_on")).containsOnly("records");
            assertThat(part.column("charge_usd")).isEqualTo(all.column("charge_usd"));
            assertThat(part.rows()).allSatisfy(row -> {
                int days = owed.get(row.get("resource_id") + row.get("product")).size();
                assertThat(row)
                        .containsEntry("assumed_days", "" + days)
                        .containsEntry("rests_on", days == 0 ? "records" : kind == 0 ? "forecast" : "estimate");
            });
        }
    }
}
