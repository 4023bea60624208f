package raworkbench.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.table.file.Input;

/** Files that revise earlier ones. All the data is made up. */
class LaterFilesTest extends FileTest {
    private static final Path CASES = Path.of("src/test/resources/next-month");
    private static final String OUTAGES = "outage_id,resource_id,start,end,curtailment_mw,status\n";
    private static final String SHOWINGS = "resource_id,product,start_date,end_date,mw,lse_id\n";
    private static final String BIDS = "resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw\n";

    private Path named(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    private Run store(String command, Object... args) {
        return Run.of("store", command, "--db", folder.resolve("db"), "--case", "c", Run.flat(args));
    }

    private Run stored() {
        return Run.assess("--db", folder.resolve("db"), "--case", "c");
    }

    /** The rows of a table that count, as the case exports them, cut to their first cells. */
    private List<String> exported(String table, int cells) throws IOException {
        Path out = Files.createTempDirectory(folder, "export");
        store("export", "--out", out).result();
        Path file = out.resolve(table + ".csv");
        return !Files.exists(file)
                ? List.of()
                : Files.readAllLines(file).stream()
                        .skip(1)
                        .map(line -> Stream.of(line.split(",")).limit(cells).collect(joining(",")))
                        .toList();
    }

    @ParameterizedTest
    @CsvSource({"outage-moved,38692.29", "revised-plan,68282.02", "overlap-download,0"})
    void asksAndThenLetsTheLaterFileWin(String name, double charge) {
        assertThat(Run.assess(CASES.resolve(name)).refusal()).contains("--replace", "--add");
        Run replaced = Run.assess(CASES.resolve(name), "--replace");
        assertThat(replaced.number("charge_usd", "A")).isEqualTo(charge);
        store("import", CASES.resolve(name)).refusal();
        store("import", CASES.resolve(name), "--replace").result();
        assertThat(stored().result()).isEqualTo(replaced.result());
    }

    @Test
    void aRevisedPlanCountsOnceOrAddsUp() {
        assertThat(Run.assess(CASES.resolve("revised-plan"), "--replace").number("obligation_mw", "B"))
                .isEqualTo(50);
        assertThat(Run.assess(CASES.resolve("revised-plan"), "--add", "--answer", "showing=as-given")
                        .number("charge_usd", "A"))
                .isEqualTo(450429.11);
    }

    @Test
    void anExtendedOutageRunsToItsNewEnd() {
        Path extended = CASES.resolve("outage-extended");
        assertThat(Run.assess(extended).refusal()).contains("--replace");
        String truth = Run.assess(extended.resolve("showings.csv"), extended.resolve("outages-11.csv"))
                .result();
        assertThat(Run.assess(extended, "--replace").result()).isEqualTo(truth);
        assertThat(Run.assess(extended, "--add").result()).isEqualTo(truth);
    }

    @Test
    void aDryRunListsRowsAndDollarsAndStoresNothing() {
        Path plan = CASES.resolve("revised-plan");
        store("import", plan.resolve("plan.csv"), plan.resolve("outages.csv")).result();
        Run before = stored();
        Run rows = store("import", plan.resolve("plan_rev2.csv"), "--dry-run", "--format", "csv");
        assertThat(rows.result().lines())
                .containsExactly(
                        "table,resource_id,key,change,before,after",
                        "showings,A,\"generic, 2025-07-01 to 2025-07-31\",replaced,100 MW,90 MW");
        Run months = store("import", plan.resolve("plan_rev2.csv"), "--dry-run", "--by", "month", "--format", "csv");
        assertThat(months.rows()).hasSize(1);
        assertThat(months.number("before_usd", "A")).isEqualTo(before.number("charge_usd", "A"));
        assertThat(months.number("after_usd", "A")).isEqualTo(68282.02);
        assertThat(months.number("change_usd", "A"))
                .isCloseTo(68282.02 - before.number("charge_usd", "A"), within(0.001));
        assertThat(stored().result()).isEqualTo(before.result());

        store("import", plan.resolve("plan_rev2.csv"), "--replace").result();
        assertThat(store("history", "--format", "csv").row("A"))
                .containsEntry("before", "100 MW")
                .containsEntry("source", "plan.csv, line 2")
                .containsEntry("replaced_by", "plan_rev2.csv, line 2");
    }

    @Test
    void aCancelledTicketReplacesItsRowsWithNothing() throws IOException {
        store(
                        "import",
                        file(
                                OUTAGES
                                        + "7,A,2026-08-10 00:00,2026-08-13 00:00,100,Open\n8,A,2026-08-20 00:00,2026-08-21 00:00,5,Open\n"))
                .result();
        Path later = file(OUTAGES + "7,A,,,,Cancelled\n");
        assertThat(store("import", later, "--dry-run", "--format", "csv").row("7"))
                .containsEntry("change", "dropped");
        store("import", later, "--replace").result();
        assertThat(exported("outages", 5)).singleElement().asString().endsWith(",5,8");
        store("remove", later).result();
        assertThat(exported("outages", 5)).hasSize(2);
    }

    @Test
    void anExportThatIsCutKeepsTheRowsThatLeadUpToIt() {
        Path shown = showings("A,generic,2026-10-01,2026-11-30,100\n");
        String october = "7,A,2026-10-26 00:00,2026-10-28 00:00,100,\n";
        Path earlier = file(OUTAGES + october + "7,A,2026-10-28 00:00,2026-11-03 00:00,60,\n");
        String truth = Run.assess(shown, file(OUTAGES + october + "7,A,2026-10-28 00:00,2026-11-06 00:00,60,\n"))
                .result();
        for (String start : List.of("2026-10-28", "2026-11-01")) {
            assertThat(Run.assess(
                                    shown,
                                    earlier,
                                    file(OUTAGES + "7,A," + start + " 00:00,2026-11-06 00:00,60,\n"),
                                    "--replace")
                            .result())
                    .isEqualTo(truth);
        }
    }

    @Test
    void filesThatAgreeAskNothing() {
        Path shown = showings("A,generic,2026-08-01,2026-08-31,100\n");
        String rows = "7,A,2026-08-10 00:00,2026-08-11 00:00,50,\n,A,2026-08-17 00:00,2026-08-19 00:00,50,\n";
        Path earlier = file(OUTAGES + rows);
        assertThat(Run.assess(shown, earlier, file(OUTAGES + rows + "\n")).result())
                .isEqualTo(Run.assess(shown, earlier).result());
    }

    @Test
    void laterShowingsReplaceOnlyTheirDaysAndProduct() throws IOException {
        store(
                        "import",
                        showings("A,generic,2026-08-01,2026-08-31,100\nA,flex1,2026-08-01,2026-08-31,40\n"),
                        showings("A,generic,2026-08-10,2026-08-19,90\n"),
                        "--replace")
                .result();
        assertThat(exported("showings", 5))
                .containsExactlyInAnyOrder(
                        "A,generic,2026-08-01,2026-08-09,100",
                        "A,generic,2026-08-10,2026-08-19,90",
                        "A,generic,2026-08-20,2026-08-31,100",
                        "A,flex1,2026-08-01,2026-08-31,40");
    }

    @Test
    void laterHoursAndKeysReplaceEarlierOnes() {
        Path shown = showings("A,generic,2026-08-03,2026-08-03,100\n");
        Path earlier = file(BIDS + day("A,2026-08-03", hour -> "DA,0,100"));
        Path later = file(BIDS + day("A,2026-08-03", hour -> "DA,0," + (hour == 18 ? 0 : 100)));
        Path pmax = file("resource_id,pmax_mw\nA,120\n");
        store("import", shown, earlier, file("resource_id,pmax_mw\nA,100\n")).result();
        assertThat(store("import", later, pmax).refusal())
                .contains("in 1 hour", "pmax 100 MW", "--replace")
                .doesNotContain("--add");
        assertThat(store("import", later, pmax, "--dry-run", "--format", "csv").column("before"))
                .containsExactly("1 hour", "pmax 100 MW");
        store("import", later, pmax, "--replace").result();
        assertThat(stored().result()).isEqualTo(Run.assess(shown, later, pmax).result());
        assertThat(Run.assess(
                                shown,
                                earlier,
                                file(BIDS + "A,2026-08-03,1,DA,0,100\nA,2026-08-03,1,DA,0,5\n"),
                                "--replace")
                        .refusal())
                .contains("disagrees");
    }

    @Test
    void aRejectedBidTakesAwayTheEarlierHour() {
        Path shown = showings("A,generic,2026-08-03,2026-08-03,100\n");
        Path earlier = file(BIDS + day("A,2026-08-03", hour -> "DA,0,100"));
        Path later = file(BIDS.strip() + ",status\n"
                + day("A,2026-08-03", hour -> hour == 18 ? "DA,,,Rejected" : "DA,0,100,Clean")
                + "A,2026-08-03,19,DA,0,5,Rejected\n");
        store("import", shown, earlier).result();
        String before = stored().result();
        assertThat(store("import", later).refusal()).contains("in 1 hour", "HE18 DA: its row is left out here");
        store("import", later, "--replace").result();
        assertThat(stored().result())
                .isEqualTo(Run.assess(shown, later).result())
                .isEqualTo(Run.assess(shown, earlier, later, "--replace").result())
                .isNotEqualTo(before);
        assertThat(Run.assess(shown, later, earlier).result()).isEqualTo(before);
        store("remove", later).result();
        assertThat(stored().result()).isEqualTo(before);
    }

    @Test
    void anExportThatGoesBackIsNotTakenForACopy() {
        Path shown = showings("A,generic,2026-08-01,2026-08-31,100\n");
        String rows = OUTAGES + "7,A,2026-08-10 00:00,2026-08-13 00:00,100,\n";
        Path first = file(rows);
        Path second = file(rows.replace("08-13", "08-15"));
        Path third = file(rows);
        assertThat(Run.assess(shown, first, third, second, "--replace").result())
                .isEqualTo(Run.assess(shown, second).result());
        assertThat(Run.assess(shown, first, second, third, "--replace", "--answer", "copy=old")
                        .result())
                .isEqualTo(Run.assess(shown, second).result());
        store("import", shown, first, second, "--replace").result();
        assertThat(store("import", third, "--replace").refusal()).contains("=old", "=later");
        store("import", third, "--replace", "--answer", "copy=later").result();
        store("reimport").result();
        assertThat(stored().result()).isEqualTo(Run.assess(shown, first).result());
    }

    @Test
    void aFolderIsReadInNaturalOrder() {
        assertThat(Stream.of("w10.csv", "plan_rev2.csv", "w9.csv.gz", "plan.xlsx", "W11.csv")
                        .sorted(Input.EARLIER_FIRST))
                .containsExactly("plan.xlsx", "plan_rev2.csv", "w9.csv.gz", "w10.csv", "W11.csv");
    }

    @Test
    void aSavedMappingRemembersTheAnswerUnlessThereIsADoubt() {
        Path mapping = named(
                "plan.json",
                "{\"table\":\"showings\",\"columns\":{\"resource_id\":\"Unit\",\"start_date\":\"From\",\"end_date\":\"To\",\"mw\":\"RA\",\"lse_id\":\"Buyer\"},\"constants\":{\"product\":\"generic\"}}");
        Run.of("mapping", "save", "--db", folder.resolve("db"), mapping).result();
        BiFunction<String, String, Path> plan =
                (end, rest) -> file("Unit,From,To,RA,Buyer\nA,2026-08-01," + end + "," + rest + "\n");
        store("import", plan.apply("2026-08-31", "100,L1")).result();
        Path second = plan.apply("2026-08-31", "90,L1");
        store("import", second).refusal();
        store("import", second, "--replace").result();
        store("import", plan.apply("2026-08-31", "80,L1")).result();
        assertThat(stored().number("obligation_mw", "A")).isEqualTo(80);
        assertThat(store("import", plan.apply("2026-08-31", "10,L2")).refusal()).contains("lacks the LSE or contract");
        assertThat(store("import", plan.apply("2026-08-20", "10,L1")).refusal())
                .contains("Its dates end on 2026-08-20");
    }

    @Test
    void anAnswerGoesWithItsFile() {
        store("import", file(SHOWINGS + "A,generic,2026-08-01,2026-08-31,60,L1\n"))
                .result();
        Path second = file(SHOWINGS + "A,generic,2026-08-01,2026-08-31,30,L1\n");
        store("import", second, "--add").result();
        assertThat(stored().number("obligation_mw", "A")).isEqualTo(90);
        store("import", second, "--replace").result();
        assertThat(stored().number("obligation_mw", "A")).isEqualTo(30);
        store("remove", second).result();
        store("import", second).refusal();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileThatIsSavedOverIsACorrectionOrTheNextExport(boolean inFolder) throws IOException {
        String august = OUTAGES + "7,A,2026-08-10 00:00,2026-08-13 00:00,100,\n";
        Path file = named("in/oms.csv", august);
        named("in/plan.csv", SHOWINGS + "A,generic,2026-08-01,2026-09-30,100,L1\n");
        Path input = inFolder ? file.getParent() : file;
        store("import", input).result();
        named("in/oms.csv", OUTAGES + "8,A,2026-09-10 00:00,2026-09-13 00:00,100,\n");
        assertThat(store("import", input).refusal()).contains("--replace", "--next");
        store("import", input, "--next").result();
        assertThat(exported("outages", 5)).hasSize(2);

        named("in/oms.csv", OUTAGES + "9,A,2026-09-20 00:00,2026-09-21 00:00,100,\n");
        store("import", input, "--replace").result();
        store("reimport").result();
        assertThat(exported("outages", 5))
                .map(row -> row.substring(row.length() - 1))
                .containsExactly("7", "9");
        store("remove", inFolder ? input + " (update 1)" : input).result();
        assertThat(exported("outages", 5)).singleElement().asString().endsWith(",7");
    }

    @Test
    void aFileThatHasLeftItsFolderKeepsItsRowsUntilTheUserSays() throws IOException {
        Path august = named("in/08.csv", SHOWINGS + "A,generic,2026-08-01,2026-08-31,100,L1\n");
        store("import", august.getParent()).result();
        Files.delete(august);
        named("in/09.csv", SHOWINGS + "A,generic,2026-09-01,2026-09-30,100,L1\n");
        assertThat(store("import", august.getParent(), "--replace").refusal()).contains("08.csv", "=keep");
        assertThat(store("import", august.getParent(), "--answer", "gone=drop", "--dry-run", "--format", "csv")
                        .column("change"))
                .containsExactly("dropped", "added");
        store("import", august.getParent(), "--answer", "gone=keep").result();
        named("in/10.csv", SHOWINGS + "A,generic,2026-10-01,2026-10-31,100,L1\n");
        store("import", august.getParent(), "--replace").result();
        store("reimport", "--replace").result();
        assertThat(stored().column("month")).containsExactly("2026-08", "2026-09", "2026-10");
        store("remove", august.getParent()).result();
        assertThat(store("list", "--format", "csv").rows()).isEmpty();
    }

    /** The truth is kept by ID and by day, and each export gives some of it as it then stands. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aRunOfExportsEqualsTheFinalTruthInOneFile(int seed) {
        Random random = new Random(seed);
        LocalDate first = LocalDate.of(2026, 9, 1);
        Map<Integer, String> tickets = new TreeMap<>();
        Map<String, Integer> shown = new TreeMap<>();
        List<Path> all = new ArrayList<>();
        String before = "";
        Path last = folder;
        for (int round = 0; round < 4; round++) {
            StringBuilder outages = new StringBuilder(OUTAGES);
            for (int id = 0; id < 6; id++) {
                if (id == round || random.nextInt(3) == 0) {
                    // A ticket's hour of the day is new in each round, so a moved one never follows on from its old
                    // rows.
                    LocalDateTime start = first.plusDays(random.nextInt(50)).atTime(1 + round, 0);
                    String status = random.nextInt(6) == 0 ? "Cancelled" : "Open";
                    StringBuilder rows = new StringBuilder();
                    for (int left = 1 + random.nextInt(3); left > 0; left--) {
                        LocalDateTime end = start.plusDays(1 + random.nextInt(5));
                        rows.append(id + ",R" + id % 2 + "," + start + "," + end + "," + (5 + random.nextInt(30)) + ","
                                + status + "\n");
                        start = end;
                    }
                    tickets.put(id, rows.toString());
                    outages.append(rows);
                } else if (random.nextBoolean()) {
                    outages.append(tickets.getOrDefault(id, ""));
                }
            }
            StringBuilder plan = new StringBuilder(SHOWINGS);
            for (String thing : List.of("R0,generic", "R1,generic", "R1,flex1")) {
                LocalDate from = round == 0 ? first : first.plusDays(random.nextInt(40));
                LocalDate to = from.plusDays(round == 0 ? 60 : random.nextInt(20));
                int mw = 40 + random.nextInt(60);
                plan.append(thing + "," + from + "," + to + "," + mw + ",\n");
                from.datesUntil(to.plusDays(1)).forEach(day -> shown.put(thing + "," + day + "," + day, mw));
            }
            before = round == 0 ? "" : stored().result();
            named(round + "/oms.csv", outages.toString());
            last = named(round + "/plan.csv", plan.toString()).getParent();
            all.add(last);
            store("import", last, "--replace").result();
        }
        String truth = Run.assess(
                        file(OUTAGES + String.join("", tickets.values())),
                        file(SHOWINGS
                                + shown.entrySet().stream()
                                        .map(day -> day.getKey() + "," + day.getValue() + ",\n")
                                        .collect(joining())))
                .result();
        assertThat(stored().result()).isEqualTo(truth).isNotEqualTo(before);
        assertThat(Run.assess(all, "--replace").result()).isEqualTo(truth);
        store("remove", last).result();
        assertThat(stored().result()).isEqualTo(before);
    }
}
