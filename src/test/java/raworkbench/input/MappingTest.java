package raworkbench.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import raworkbench.app.cases.Cases;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.importing.PastedRows;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.table.mapping.MappingJson;

/** Mappings on the command line and in the store. All the files are made up. */
class MappingTest extends FileTest {

    private static final String WIDE = """
 {"table": "bids",
  "columns": {"resource_id": "Unit", "trade_date": "Flow Date", "market": "Mkt"},
  "constants": {"charging_mw": "0"},
  "values": {"market": {"Forward": "DA", "Spot": "RT"}},
  "keep": {"Status": ["Valid"]},
  "across": {"key": "hour_ending", "headers": "hours"},
  "measure": {"by": "Type", "columns": {"Economic": "economic_mw", "Self": "self_schedule_mw"}}}
 """;
    private static final String HEADER = "Unit,Flow Date,Mkt,Type,Status," + hours(hour -> "HE" + hour);

    private static String hours(IntFunction<String> cell) {
        return IntStream.rangeClosed(1, 24).mapToObj(cell).collect(Collectors.joining(",")) + "\n";
    }

    private Path mapping(String json) {
        return file("wide.json", json.getBytes(StandardCharsets.UTF_8));
    }

    /** 30 MW bid and 20 self-scheduled, but for nothing bid in real time on the first three days. */
    private Path bids(String name, YearMonth month) {
        StringBuilder text = new StringBuilder("Bids for " + month + "\n\n" + HEADER);
        for (int day = 1; day <= month.lengthOfMonth(); day++) {
            for (String market : List.of("Forward", "Spot")) {
                String start = "R," + month.atDay(day) + "," + market;
                text.append(start + ",Self,Valid," + hours(hour -> "20"))
                        .append(start + ",Economic," + (day <= 3 && market.equals("Spot") ? "Rejected," : "valid,")
                                + hours(hour -> "30"));
            }
        }
        return file(name, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private Path shown() {
        return showings("R,generic,2025-07-01,2025-08-31,50");
    }

    private Run store(Object... args) {
        return Run.of(Run.flat(args), "--db", folder.resolve("store"));
    }

    /** July 2025 has 22 assessment days, of which three lose 30 of 50 MW. */
    private static void isJuly(Run run) {
        assertThat(run.number("availability_pct", "2025-07")).isCloseTo(100 * (1 - 3 * 0.6 / 22), within(1e-6));
    }

    @Test
    void everyPartOfAMappingApplies() {
        Run run = Run.assess(shown(), bids("july.csv", YearMonth.of(2025, 7)), "--mapping", mapping(WIDE));
        isJuly(run);
        assertThat(run.err())
                .contains(
                        "read as bids through the mapping wide.json",
                        "leaves out 3 rows with \"Rejected\" under Status");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
 "Flow Date"  | "Flow Day"      | july.csv, line 3: the mapping wide.json, columns.trade_date: there is no header "Flow Day". The nearest is "Flow Date"
 "Status"     | "State"         | keep: there is no header "State". The nearest is "Status"
 "Type"       | "Kind"          | measure.by: there is no header "Kind"
 "trade_date" | "trade_dte"     | columns: the bids table has no column "trade_dte". The nearest is trade_date
 "bids"       | "bid"           | table: there is no table "bid". The nearest is bids
 "constants"  | "constant"      | constant: there is no such part. The nearest is constants
 "hours"      | "days"          | across.headers: expected "hours"
 ["Valid"]    | []              | keep.Status: expected a list
 "charging_mw"| "market"        | constants: market is already given by columns
 "self_schedule_mw" | "economic_mw" | the bids table also needs self_schedule_mw
 "Mkt"},      | "Mkt"}          | wide.json, line 3 is not JSON
 "Self"       | "Own"           | july.csv, line 4, column Type: found "Self", expected one of Economic, Own
 "Spot"       | "Now"           | july.csv, line 6, column Mkt: found "Spot", expected DA or RT
 "0"          | "none"          | column charging_mw (a constant of the mapping): found "none"
 """)
    void aBadMappingNamesThePartAndTheHeader(String right, String wrong, String message) {
        assertThat(Run.assess(
                                shown(),
                                bids("july.csv", YearMonth.of(2025, 7)),
                                "--mapping",
                                mapping(WIDE.replace(right, wrong)))
                        .refusal())
                .contains(message);
    }

    @Test
    void problemsAreLocatedInTheirFileOnceEach() {
        Path theirs =
                file(HEADER + "R,2025-07-01,Spot,Self,Valid," + hours(hour -> "1") + "R,2025-07-01,Spot,Economic,Valid,"
                        + hours(hour -> hour == 14 ? "x" : "1") + "R,July,Spot,Self,Valid," + hours(hour -> "1")
                        + "R,2025-07-01,Spot,Self,Valid," + hours(hour -> hour == 2 ? "9" : ""));
        assertThat(Run.assess(theirs, "--mapping", mapping(WIDE)).refusal().lines())
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("line 3, column HE14: found \"x\""),
                        line -> assertThat(line).contains("line 4, column Flow Date: found \"July\""),
                        line -> assertThat(line)
                                .contains("line 5, column HE2: found \"9\", expected \"1\", as in line 2"));
    }

    @Test
    void aStatusThatTheMappingDidNotForeseeIsAskedAbout() throws IOException {
        Path july = bids("july.csv", YearMonth.of(2025, 7));
        String without = Run.assess(shown(), july, "--mapping", mapping(WIDE)).result();
        Files.writeString(july, Files.readString(july).replace("Rejected", "Modified"));
        assertThat(Run.assess(shown(), july, "--mapping", mapping(WIDE)).refusal())
                .contains("\"Modified\" under Status", "--answer status:Modified=count");
        assertThat(Run.assess(shown(), july, "--mapping", mapping(WIDE), "--answer", "status:Modified=leave-out")
                        .result())
                .isEqualTo(without);
    }

    @Test
    void hoursThatBeginAtZeroAreNotTakenForHoursEnding() {
        Path theirs = file("Unit,Flow Date,Mkt,Type,Status," + hours(hour -> (hour - 1) + ":00")
                + "R,2025-07-01,Spot,Self,Valid," + hours(hour -> hour == 1 ? "" : "1"));
        assertThat(Run.assess(theirs, "--mapping", mapping(WIDE)).refusal()).contains("\"0:00\" is no hour ending");
    }

    @Test
    void anHourThatIsLeftOutIsAskedAboutOnce() {
        Path theirs = file(HEADER.strip() + ",HE2X\nR,2025-07-01,Spot,Self,Valid,"
                + hours(hour -> "1").strip() + ",1");
        assertThat(Run.of(
                                "store",
                                "import",
                                "--case",
                                "c",
                                theirs,
                                "--mapping",
                                mapping(WIDE),
                                "--db",
                                folder.resolve("store"))
                        .refusal())
                .contains("leaves out \"HE2X\"")
                .containsOnlyOnce("--answer column:HE2X=ignore");
    }

    @Test
    void aMappingWinsOverRecognitionAndIsNeverDroppedForATypo() {
        Path theirs = file(
                "resource_id,product,start_date,end_date,mw,status\nR,generic,2025-07-01,2025-07-31,50,final\nR,generic,2025-07-01,2025-07-31,9,draft");
        String json = """
  {"table": "showings", "keep": {"status": "final"}, "columns": {"resource_id": "resource_id", "product": "product",
   "start_date": "start_date", "end_date": "end_date", "mw": "mw"}}""";
        assertThat(Run.assess(theirs, "--mapping", mapping(json)).numbers("obligation_mw"))
                .containsExactly(50.0);
        assertThat(Run.assess(theirs, "--mapping", mapping(json.replace("status", "state")))
                        .refusal())
                .contains("keep: there is no header \"state\"");
        assertThat(Run.assess(shown(), "--mapping", mapping(WIDE)).err()).contains("wide.json was not used");
    }

    @Test
    void aSavedMappingServesLaterImportsAndEachKeepsItsOwnCopy() throws IOException {
        Path july = bids("july.csv", YearMonth.of(2025, 7));
        assertThat(store("store", "import", "--case", "c", shown(), july).refusal())
                .contains("mapping suggest")
                .doesNotContain("nearest is");
        assertThat(folder.resolve("store.mv.db")).doesNotExist();

        store("mapping", "save", "Desk", mapping(WIDE)).result();
        store("store", "import", "--case", "c", shown(), july).result();
        store("store", "import", "--case", "c", bids("august.csv", YearMonth.of(2025, 8)))
                .result();
        assertThat(store("mapping", "list", "--format", "csv").row("Desk")).containsEntry("table", "bids");
        assertThat(MappingJson.read("", store("mapping", "export", "desk").result()))
                .isEqualTo(MappingJson.read("", WIDE));

        store("mapping", "delete", "Desk").result();
        assertThat(store("mapping", "list", "--format", "csv").rows()).isEmpty();
        Files.writeString(july, "\n", StandardOpenOption.APPEND);
        store("store", "reimport", "--case", "c").result();
        isJuly(store("raaim", "assess", "--case", "c", "--format", "csv"));
    }

    @Test
    void aBackupKeepsTheSavedMappings() {
        store("mapping", "save", mapping(WIDE)).result();
        store("store", "import", "--case", "c", shown(), bids("july.csv", YearMonth.of(2025, 7)))
                .result();
        Path passed = folder.resolve("passed.rabackup");
        store("store", "backup", "--out", passed).result();

        List<Object> colleague = List.of("--db", folder.resolve("colleague"));
        Run.of("store", "restore", passed, colleague).result();
        assertThat(Run.of("mapping", "list", "--format", "csv", colleague).column("name"))
                .containsExactly("wide");
        Run.of("store", "import", "--case", "c", bids("august.csv", YearMonth.of(2025, 8)), colleague)
                .result();
        Run.of("mapping", "delete", "wide", colleague).result();
        Run.of("store", "reimport", "--case", "c", colleague).result();
        isJuly(Run.assess("--case", "c", colleague));
    }

    @Test
    void aReimportPassesOverPastedRowsAndKeepsThem() {
        try (Cases cases = new Cases(folder.resolve("store"))) {
            for (String mw : List.of("20", "30")) {
                new PastedRows("resource_id\tproduct\tstart_date\tend_date\tmw\nR\tgeneric\t7/1/2025\t7/31/2025\t" + mw)
                        .check(new ImportFiles(cases, "c", Progress.NONE).answering(Answers.parse("later=add")))
                        .store();
            }
        }
        store("store", "import", "--case", "c", bids("july.csv", YearMonth.of(2025, 7)), "--mapping", mapping(WIDE))
                .result();
        store("store", "reimport", "--case", "c").result();
        isJuly(store("raaim", "assess", "--case", "c", "--format", "csv"));
    }

    @Test
    void aTableInAFolderThatNeedsAMappingIsNotSkippedQuietly() {
        shown();
        bids("july.csv", YearMonth.of(2025, 7));
        assertThat(Run.assess(folder).refusal()).contains("--skip july.csv", "--mapping");
    }

    static Stream<Arguments> layouts() {
        return Stream.of(
                Arguments.of(
                        "Gen,Delivery Day,Run,Component," + hours(hour -> "MW%02d".formatted(hour))
                                + "G1,7/1/2025,IFM,Self Sched," + hours(hour -> "5") + "G1,7/1/2025,IFM,Offer,"
                                + hours(hour -> "" + hour),
                        "bids",
                        "G1,2025-07-01,14,DA,0,0,0,0,0,0,5,14,0,"),
                Arguments.of(
                        "Asset;Operating Day;"
                                + hours(hour -> (hour - 1) + ":00").replace(',', ';') + "G1;01.07.2025;"
                                + hours(hour -> hour + ".5").replace(',', ';').replace('.', ',') + "G1;13.07.2025;"
                                + hours(hour -> "1").replace(',', ';'),
                        "bids",
                        "G1,2025-07-01,14,RT,0,0,0,0,0,0,0,14.5,0,"),
                Arguments.of(
                        "Plant,Day,Hr,Mkt,Kind,Qty\nG1,2025-07-01,14,DAM,Self,5\nG1,2025-07-01,14,DAM,Economic,7\nG1,2025-07-01,14,DAM,Charge,3",
                        "bids",
                        "G1,2025-07-01,14,DA,0,0,0,0,0,0,5,7,3,"),
                Arguments.of(
                        "Ticket,Unit,From,To,Derate (MW),Outage Kind,Cause,Status\n17,G1,7/7/2025 8:00,7/9/2025 17:00,40,Unplanned,PLANT_TROUBLE,Closed\n18,G1,7/7/2025 8:00,7/9/2025 17:00,9,Planned,,Cancelled",
                        "outages",
                        "G1,2025-07-07 08:00,2025-07-09 17:00,40,17,forced,PLANT_TROUBLE"),
                Arguments.of(
                        "Resource ID,Category,Flex RA Capacity (MW),Effective From,Effective To\nG1,2,25,7/1/2025,7/31/2025\nG2,1,5,7/1/2025,7/31/2025",
                        "showings",
                        "G1,flex2,2025-07-01,2025-07-31,25"),
                Arguments.of(
                        "Unit,Begin,Through,System MW,Flex Cat 3 MW\nG1,7/1/2025,7/31/2025,50,10",
                        "showings",
                        "G1,flex3,2025-07-01,2025-07-31,10"),
                Arguments.of(
                        "Unit,Date,HE,Bid Price,Bid MW\nG1,7/1/2025,14,35.2,40",
                        "bids",
                        "G1,2025-07-01,14,DA,0,0,0,0,0,0,0,40,0,"),
                Arguments.of(
                        "Unit,Date,Hour Beginning,Bid MW\nG1,7/1/2025,7,40",
                        "bids",
                        "G1,2025-07-01,8,DA,0,0,0,0,0,0,0,40,0,"),
                Arguments.of("Unit,Day,HE,Offer\nG1,45839,14,40", "bids", "G1,2025-07-01,14,DA,0,0,0,0,0,0,0,40,0,"),
                Arguments.of("Generator,Max MW,Min MW,NQC MW,Fuel\nG1,100,20,95,hydro", "resources", "G1,100,20,95"),
                Arguments.of(
                        "Original Unit,Replacement Unit,RA Type,From,To,Quantity\nG1,G2,System,7/7/2025 0:00,7/9/2025 0:00,40",
                        "substitutions",
                        "G1,G2,generic,2025-07-07 00:00,2025-07-09 00:00,40"));
    }

    @ParameterizedTest(name = "{1}: {2}")
    @MethodSource("layouts")
    void theGuessReadsOtherPeoplesLayouts(String text, String table, String record) {
        Path theirs = file(text);
        String json = Run.of("mapping", "suggest", theirs).result();
        assertThat(MappingJson.read("", json).table()).as(json).isEqualTo(table);
        assertThat(EveryTableTest.read(List.of(theirs), MappingJson.read("guess", json)))
                .as(json)
                .anyMatch(line -> line.startsWith(record));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
 Unit,Date,HE,Bid MW/G1,2025-07-01,7,40 | self_schedule_mw, so it is taken to be 0
 Unit,From (UTC),To (UTC),Derate/G1,2025-07-01 08:00,2025-07-02 08:00,40 | "From (UTC)" is read as Pacific time
 Outage ID,Unit,From,To,Available MW/7,G1,2025-07-01 08:00,2025-07-02 08:00,40 | also needs curtailment_mw
 """)
    void aGuessSaysWhatCouldMakeItsFiguresWrong(String lines, String warning) {
        assertThat(Run.of("mapping", "suggest", file(lines.replace('/', '\n'))).err())
                .contains(warning);
    }

    @Test
    void aSheetThatIsNoTableOfOursIsSaidToBeUnlikely() {
        assertThat(Run.of("mapping", "suggest", file("Name,Phone,City\nDesk,555,Fresno\nPlant,556,Chico"))
                        .err())
                .contains("not much like any table that the program knows");
    }

    @Test
    void aSupplyPlanWithACategoryColumnGivesWhatItsShowingsGive() {
        Path plan = file("plan.csv", """
        Unit Name,From,To,System MW,Flex MW,Flex Category
        A,7/1/2025,7/31/2025,190,100,1.0

        B,7/1/2025,7/31/2025,50,40,Cat 2
        C,7/1/2025,7/31/2025,45,,
        D,7/1/2025,7/31/2025,30,0,
        """.getBytes(StandardCharsets.UTF_8));
        Path guess = mapping(Run.of("mapping", "suggest", plan).result());
        Path plain = showings(
                Stream.of("A,generic,190", "A,flex1,100", "B,generic,50", "B,flex2,40", "C,generic,45", "D,generic,30")
                        .map(row -> row.replaceFirst(",(\\d+)$", ",2025-07-01,2025-07-31,$1"))
                        .collect(Collectors.joining("\n")));

        assertThat(Run.assess(plan, "--mapping", guess, "--by", "day").result())
                .isEqualTo(Run.assess(plain, "--by", "day").result());

        String header = "Flex Category,Unit Name,From,To,System MW,Flex MW\n";
        assertThat(Run.assess(file(header + "3.0,A,7/1/2025,7/31/2025,,10"), "--mapping", guess, "--by", "day")
                        .column("category"))
                .containsOnly("flex3");
        assertThat(Run.assess(file(header + ",A,7/1/2025,7/31/2025,5,10"), "--mapping", guess)
                        .refusal())
                .contains("line 2", "Flex Category");
    }

    @Test
    void aColumnOfTheStandardNameThatAMappingLeavesOutIsAskedAbout() {
        Path old = mapping("""
        {"table": "outages", "columns": {"resource_id": "Unit", "start": "Out", "end": "Back", "curtailment_mw": "MW Available"}}
        """);
        Path mended =
                file("Unit,Out,Back,MW Available,Curtailment MW,Crew\nR,2025-07-07 00:00,2025-07-12 00:00,0,50,North");

        assertThat(Run.assess(shown(), mended, "--mapping", old)
                        .refusal()
                        .lines()
                        .filter(line -> line.contains("leaves out")))
                .singleElement()
                .asString()
                .contains("\"Curtailment MW\"");
    }

    @ParameterizedTest
    @CsvSource({"Start Time (hrs),true", "Start-up hours,true", "Start Time (min),false"})
    void hoursThatWouldBeReadAsMinutesAreAskedAbout(String header, boolean asked) {
        Path mapping = file("units.json", """
        {"table": "resources", "columns": {"resource_id": "Unit", "pmax_mw": "Size", "start_up_minutes": "%s"}}
        """.formatted(header).getBytes(UTF_8));
        Run run = Run.assess(
                file("Unit,Size," + header + "\nA,100,2\n"),
                showings("A,generic,2025-07-01,2025-07-31,100\n"),
                "--mapping",
                mapping);
        if (asked) {
            assertThat(run.refusal()).contains("must be in minutes", "=as-read");
        } else {
            assertThat(run.column("charge_usd")).containsExactly("0.00");
        }
    }
}
