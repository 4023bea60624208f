package raworkbench.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.correction.Correctable;
import raworkbench.app.correction.CorrectionList;
import raworkbench.app.correction.Corrections;
import raworkbench.app.correction.NewResource;
import raworkbench.app.study.Study;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.correction.RecordRow;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.RandomCase;
import raworkbench.support.Run;

/** Corrections over a case's imports: what counts, and what happens when the imports change. */
class CorrectionsTest extends FileTest {
    private static final String CASE = "mine";
    private static final String OUTAGES = "resource_id,start,end,curtailment_mw\n";
    private static final String FIVE_DAYS = "A,2018-04-02 00:00,2018-04-06 24:00,";
    private static final String REPORT =
            "OUTAGE MRID,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW,TRADE DATE\n";
    /** The filing's figure: 100 MW × (94.5 % − 16 ÷ 21) × $3,786. */
    private static final String ALL_OUT = "69319.86";
    /** 100 MW × (94.5 % − 18.5 ÷ 21) × $3,786. */
    private static final String HALF_OUT = "24248.43";

    private Path db() {
        return folder.resolve("store");
    }

    private Run store(String command, Object... args) {
        return Run.of("store", command, "--db", db(), "--case", CASE, Run.flat(args));
    }

    private Path put(String name, String text) {
        Path file = file(name, text.getBytes(UTF_8));
        store("import", "--replace", "--answer", "equal-rows=both", file).result();
        return file;
    }

    private void showA() {
        put("resources.csv", "resource_id,pmax_mw\nA,100\n");
        put("showings.csv", "resource_id,product,start_date,end_date,mw\nA,generic,2018-04-01,2018-04-30,100\n");
    }

    private Study study() {
        try (Cases cases = new Cases(db())) {
            return OpenedCase.open(cases, cases.named(CASE), Progress.NONE).study();
        }
    }

    private void save(UnaryOperator<Corrections> change) {
        try (Cases cases = new Cases(db())) {
            OpenedCase.open(cases, cases.find(CASE).orElseGet(() -> cases.create(CASE)), Progress.NONE)
                    .corrected(cases, change, Progress.NONE);
        }
    }

    private List<RecordRow> rows(Correctable<?> kind) {
        return study().corrections().rows(kind, "A", null);
    }

    private void change(Correctable<?> kind, int row, String column, String value) {
        RecordRow old = rows(kind).get(row);
        Map<String, String> cells = new HashMap<>(old.cells());
        cells.put(column, value);
        save(all -> all.change(old, cells));
    }

    private static UnaryOperator<Corrections> fiveDaysOut(String mw) {
        return all -> all.add(
                Correctable.OUTAGES,
                Map.of(
                        "resource_id",
                        "A",
                        "start",
                        "2018-04-02 00:00",
                        "end",
                        "2018-04-06 24:00",
                        "curtailment_mw",
                        mw));
    }

    private static UnaryOperator<Corrections> newA(NewResource.Bidding bidding, String flexibleMw) {
        return new NewResource("A", "100", "2018-04", "100", flexibleMw, 1, bidding).addTo(Study.EMPTY.portfolio());
    }

    private Run assess(Object... args) {
        return Run.assess("--db", db(), "--case", CASE, Run.flat(args));
    }

    private String charge() {
        return assess().row("A", "generic").get("charge_usd");
    }

    private List<String> statuses() {
        return store("corrections", "--format", "csv").column("status");
    }

    private void assertExportAgrees(Object... args) throws IOException {
        Path out = Files.createTempDirectory(folder, "export");
        store("export", "--out", out).result();
        assertThat(Run.assess(out, AsGiven.OPTIONS, Run.flat(args)).result())
                .isEqualTo(assess(args).result());
    }

    @Test
    void aCorrectionOfACorrectionIsOneAndGoesWhenTheRecordIsAsImported() {
        showA();
        put("outages.csv", OUTAGES + FIVE_DAYS + "100\n");
        change(Correctable.OUTAGES, 0, "curtailment_mw", "70");
        change(Correctable.OUTAGES, 0, "curtailment_mw", "50");
        assertThat(charge()).isEqualTo(HALF_OUT);
        assertThat(store("corrections", "--format", "csv").column("as_imported"))
                .containsExactly("curtailment_mw was 100");
        change(Correctable.OUTAGES, 0, "curtailment_mw", "100.0");
        assertThat(statuses()).isEmpty();
        assertThat(charge()).isEqualTo(ALL_OUT);
    }

    @Test
    void aCorrectionSurvivesAReimportUntilItsRecordChanges() {
        showA();
        put("outages.csv", OUTAGES + FIVE_DAYS + "100\n");
        change(Correctable.OUTAGES, 0, "curtailment_mw", "50");
        put("outages.csv", OUTAGES + "A,2018-05-02 00:00,2018-05-03 00:00,5\nA,4/2/2018 0:00,4/7/2018 0:00,100\n");
        assertThat(charge()).isEqualTo(HALF_OUT);
        assertThat(assess().err()).doesNotContain("no longer fits");

        put("outages.csv", OUTAGES + FIVE_DAYS + "120\n");
        assertThat(charge()).isEqualTo(ALL_OUT);
        assertThat(assess().err())
                .contains("Correction 1 (outages of A, changed): it no longer fits", "has changed or gone");
        assertThat(assess().column("rests_on")).containsExactly("unanswered");
        assertThat(store("undo", 2).refusal()).contains("no correction 2");
        store("undo", 1).result();
        assertThat(assess().err()).doesNotContain("orrection");
    }

    @Test
    void oneOfTwoEqualRowsIsDeletedAndTheOtherSurvivesWhenTheFileIsMended() {
        showA();
        put("outages.csv", OUTAGES + FIVE_DAYS + "50\n" + FIVE_DAYS + "50\n");
        save(all -> all.delete(rows(Correctable.OUTAGES).get(0)));
        assertThat(charge()).isEqualTo(HALF_OUT);
        assertThat(assess().err()).doesNotContain("question:");
        assertThat(rows(Correctable.OUTAGES)).map(RecordRow::isDeleted).containsExactly(true, false);
        put("outages.csv", OUTAGES + FIVE_DAYS + "50\n");
        assertThat(charge()).isEqualTo(HALF_OUT);
        assertThat(statuses()).containsExactly(CorrectionList.SET_ASIDE);
    }

    @Test
    void anAddedRecordThatIsLaterImportedCountsOnce() {
        showA();
        save(fiveDaysOut("50"));
        Path outages = put("outages.csv", OUTAGES + FIVE_DAYS + "50\n");
        assertThat(charge()).isEqualTo(HALF_OUT);
        assertThat(assess().err()).contains("now hold this very record");
        store("remove", outages).result();
        assertThat(charge()).isEqualTo(HALF_OUT);
        assertThat(statuses()).containsExactly("Counts");
    }

    @Test
    void anAddedRecordThatIsLaterImportedInOtherWordsIsInDoubtUntilItIsKept() {
        showA();
        save(fiveDaysOut("50"));
        put(
                "report.csv",
                REPORT + "7,A,FORCED,PLANT_TROUBLE,2018-04-02 00:00,2018-04-06 23:59,50,100,100,2018-04-06\n");
        assertThat(charge()).isEqualTo(ALL_OUT);
        assertThat(assess().err()).contains("may count twice");
        save(all -> all.keep(study().corrections().verdicts().get(0).correction()));
        assertThat(statuses()).containsExactly("Counts");
    }

    @Test
    void anImportedResourceWinsOverATypedOneAndASecondCannotBeTyped() {
        save(all -> all.add(Correctable.RESOURCES, Map.of("resource_id", "A", "pmax_mw", "90")));
        showA();
        assertThat(study().portfolio().get("A").pmax(YearMonth.of(2018, 4))).contains(Mw.of(100));
        assertThat(statuses()).containsExactly(CorrectionList.SET_ASIDE);
        assertThatThrownBy(
                        () -> save(all -> all.add(Correctable.RESOURCES, Map.of("resource_id", "A", "pmax_mw", "80"))))
                .hasMessageContaining("another row for the same resource: pmax_mw 100");
    }

    @Test
    void aCorrectionCannotHideImportsThatDisagree() {
        showA();
        save(all -> all.delete(rows(Correctable.RESOURCES).get(0)));
        assertThat(store("import", file("resource_id,pmax_mw\nA,120\n")).refusal())
                .contains("had pmax 100 MW", "has pmax 120 MW");
    }

    @Test
    void aReportedOutageIsCorrectedOnceHoweverManyReportsRepeatIt() throws IOException {
        put("showings.csv", "resource_id,product,start_date,end_date,mw\nA,generic,2018-04-01,2018-04-30,100\n");
        IntFunction<String> day = date ->
                "7,A,FORCED,PLANT_TROUBLE,2018-04-02 00:00,2018-04-06 23:59,200,200,100,2018-04-0" + date + "\n";
        put("first.csv", REPORT + day.apply(2) + day.apply(3));
        assertThat(rows(Correctable.OUTAGES)).hasSize(1);
        // The report's Pmax of 200 MW must outlive its only outage, so that 50 MW are left.
        change(Correctable.OUTAGES, 0, "curtailment_mw", "150");
        put("later.csv", REPORT + day.apply(4));
        assertThat(charge()).isEqualTo(HALF_OUT);
        assertThat(statuses()).containsExactly("Counts");
        assertExportAgrees();
        save(all -> all.delete(rows(Correctable.OUTAGES).get(0)));
        assertThat(charge()).isEqualTo("0.00");
        assertExportAgrees("--show-nqc");
    }

    @Test
    void theRestOfAReportedOutageDoesNotGrowIntoADeletedPart() throws IOException {
        showA();
        put(
                "report.csv",
                REPORT
                        + "7,A,FORCED,PLANT_TROUBLE,2018-04-02 00:00,,50,100,100,2018-04-02\n7,A,FORCED,PLANT_TROUBLE,2018-04-07 00:00,2018-04-20 00:00,100,100,100,2018-04-20\n");
        assertThatThrownBy(() -> change(Correctable.OUTAGES, 0, "end", "2018-04-10 00:00"))
                .hasMessageContaining("another row for the same outage");
        save(all -> all.delete(rows(Correctable.OUTAGES).get(1)));
        assertThat(charge()).isEqualTo(HALF_OUT);
        assertExportAgrees();
    }

    @Test
    void madeUpBidsAreCutByOutagesAndFollowThePmax() throws IOException {
        save(newA(NewResource.Bidding.ECONOMIC, ""));
        save(fiveDaysOut("100"));
        assertThat(charge()).isEqualTo(ALL_OUT);
        assertThat(assess().err()).doesNotContain("estimate");
        change(Correctable.RESOURCES, 0, "pmax_mw", "150");
        assertThat(charge()).isEqualTo(HALF_OUT);
        assertExportAgrees();
    }

    @Test
    void selfSchedulesMeetNoFlexibleObligation() {
        save(newA(NewResource.Bidding.SELF_SCHEDULED, "10"));
        // 10 MW × 94.5 % × $3,786.
        assertThat(assess().row("flexible").get("charge_usd")).isEqualTo("35777.70");
    }

    @Test
    void madeUpBidsGiveWayToImportedOnesAndNeverChangeAnotherResourcesResult() {
        save(newA(NewResource.Bidding.SELF_SCHEDULED, ""));
        put("showings.csv", "resource_id,product,start_date,end_date,mw\nB,generic,2018-04-01,2018-04-30,100\n");
        assertThat(assess().row("B").get("charge_usd")).isEqualTo("0.00");
        assertThat(assess().column("rests_on")).containsExactly("records", "estimate");

        String header = "resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw\n";
        Function<String, String> dayAhead = id -> IntStream.rangeClosed(1, 30)
                .mapToObj(date -> day(id + "," + LocalDate.of(2018, 4, date), hour -> "DA,0,100"))
                .collect(joining());
        put("bids.csv", header + dayAhead.apply("B"));
        assertThat(statuses()).containsOnly("Counts");
        assertThat(assess().column("charge_usd")).containsExactly("0.00", "0.00");

        put("bids.csv", header + dayAhead.apply("B") + dayAhead.apply("A"));
        assertThat(assess("--resource", "A").err()).contains("The imports have the hours of A in April 2018");
    }

    @Test
    void madeUpBidsDoNotMakeAnotherResourcesLastDaysLoaded() {
        store(
                        "import",
                        new MadeUpRecords()
                                .shown("REAL", "generic", 100)
                                .bids("REAL", "", 1, 10, "0,100")
                                .in(folder))
                .result();
        for (String id : List.of("A", "B")) {
            save(new NewResource(id, "100", "2025-07", "100", "", 1, NewResource.Bidding.ECONOMIC)
                    .addTo(study().portfolio()));
        }
        assertThat(assess().row("REAL")).containsEntry("charge_usd", "0.00").containsEntry("rests_on", "forecast");
    }

    @Test
    void aCaseFileCarriesCorrectionsWhichABriefListsAndALetterDoesNot() throws IOException {
        showA();
        put("statement.csv", "resource_id,month,product,charge_code,amount\nA,2018-04,generic,8830,1000\n");
        save(all -> all.add(
                Correctable.OUTAGES,
                Map.of(
                        "resource_id",
                        "A",
                        "start",
                        "2018-04-02 00:00",
                        "end",
                        "2018-04-06 24:00",
                        "curtailment_mw",
                        "100",
                        "nature_of_work",
                        "<b>\"ñ\"")));
        store("save", "--out", folder.resolve("c.racase")).result();
        store("delete").result();
        Run.of("store", "open", "--db", db(), folder.resolve("c.racase")).result();
        assertThat(Run.of(
                                "raaim",
                                "report",
                                "--db",
                                db(),
                                "--case",
                                CASE,
                                "--set",
                                "bids.complete=true",
                                "--out",
                                folder.resolve("r.html"))
                        .err())
                .contains("A typed correction counts as your record");
        assertThat(Files.readString(folder.resolve("r.html")))
                .contains("&lt;b&gt;&quot;ñ&quot;")
                .doesNotContain("orrection");
        Run.of("raaim", "check", "--db", db(), "--case", CASE, "--out", folder.resolve("r.html"))
                .whatever()
                .result();
        assertThat(Files.readString(folder.resolve("r.html")))
                .contains("69,319.86", "<h2>Corrections</h2>", "nature_of_work &lt;b&gt;&quot;ñ&quot;");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void randomCorrectionsGiveWhatTheSameChangesInTheFilesGive(long seed) throws IOException {
        Random random = new Random(seed);
        RandomCase made = new RandomCase(seed, 3);
        Map<String, List<String>> files = made.tables();
        // Records to add, and cells to change to, come from another case of the same month.
        Map<String, List<String>> others = new RandomCase(seed + 100, 3, made.month()).tables();
        store("import", AsGiven.OPTIONS, write("before", files)).result();
        Map<String, Correctable<?>> kinds = new TreeMap<>(Map.of(
                "resources",
                Correctable.RESOURCES,
                "showings",
                Correctable.SHOWINGS,
                "outages",
                Correctable.OUTAGES,
                "substitutions",
                Correctable.SUBSTITUTIONS,
                "waivers",
                Correctable.WAIVERS));
        String before = assess().result();
        try (Cases cases = new Cases(db())) {
            OpenedCase opened = OpenedCase.open(cases, cases.named(CASE), Progress.NONE);
            for (int step = 0; step < 14; step++) {
                String table = List.copyOf(kinds.keySet()).get(random.nextInt(kinds.size()));
                UnaryOperator<Corrections> change =
                        changeAtRandom(kinds.get(table), opened.study(), files.get(table), others.get(table), random);
                opened = opened.corrected(cases, change, Progress.NONE);
            }
            OpenedCase.answer(cases, opened.stored(), AsGiven.ANSWERS, Progress.NONE);
        }
        assertThat(assess().result())
                .isEqualTo(Run.assess(write("after", files), AsGiven.OPTIONS).result())
                .isNotEqualTo(before);
        assertExportAgrees();
        store("undo", IntStream.rangeClosed(1, statuses().size()).boxed().toList())
                .result();
        assertThat(assess().result()).isEqualTo(before);
    }

    /** Adds, changes or deletes one of a file's lines, and returns the correction that does the same. */
    private static UnaryOperator<Corrections> changeAtRandom(
            Correctable<?> kind, Study study, List<String> lines, List<String> others, Random random) {
        List<UnaryOperator<Corrections>> changes = new ArrayList<>();
        String old =
                lines.size() > 1 && random.nextInt(3) > 0 ? lines.remove(1 + random.nextInt(lines.size() - 1)) : null;
        String fresh = others.size() > 1 && (old == null || random.nextBoolean())
                ? others.get(1 + random.nextInt(others.size() - 1))
                : null;
        boolean isKeyTaken = fresh != null
                && (kind.equals(Correctable.RESOURCES)
                        ? lines.stream().anyMatch(line -> line.startsWith(fresh.substring(0, 3)))
                        : kind.equals(Correctable.WAIVERS) && lines.contains(fresh));
        Map<String, String> cells = fresh == null || isKeyTaken ? Map.of() : cells(lines.get(0), fresh);
        if (!cells.isEmpty()) {
            lines.add(fresh);
        }
        if (old != null) {
            Map<String, String> clean = Corrections.NONE
                    .add(kind, cells(lines.get(0), old))
                    .list()
                    .get(0)
                    .corrected();
            RecordRow row = study.corrections().rows(kind, clean.get("resource_id"), null).stream()
                    .filter(each -> !each.isDeleted() && each.cells().equals(clean))
                    .findFirst()
                    .orElseThrow();
            changes.add(all -> cells.isEmpty() ? all.delete(row) : all.change(row, cells));
        } else if (!cells.isEmpty()) {
            changes.add(all -> all.add(kind, cells));
        }
        return start -> start.each(changes, (all, step) -> step.apply(all));
    }

    private static Map<String, String> cells(String header, String line) {
        String[] columns = header.split(",", -1);
        String[] cells = line.split(",", -1);
        return IntStream.range(0, columns.length).boxed().collect(toMap(at -> columns[at], at -> cells[at]));
    }

    private Path write(String name, Map<String, List<String>> tables) {
        tables.forEach((table, lines) ->
                file(name + "/" + table + ".csv", String.join("\n", lines).getBytes(UTF_8)));
        return folder.resolve(name);
    }
}
