package raworkbench.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.study.ReadFiles;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.support.EveryRoute;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** Input that could mean two things, or that a reader might pass over. All of it is made up. */
class DoubtfulInputTest extends FileTest {
    private static final String JULY = "A,generic,2025-07-01,2025-07-31,100\n";
    private static final String OUTAGES = "resource_id,start,end,curtailment_mw";
    private static final String OUT = "A,2025-07-07 00:00,2025-07-12 00:00,100";
    private static final String BIDS = "resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw";

    /** Out on 5 of 22 days: 100 MW × (94.5 % − 17/22) at $4.404 a kW-month. */
    private static final String FIVE_DAYS = "75868.91";

    private static final String FOUR_DAYS = "55850.73";

    /** 94.5 % of 100 MW. */
    private static final String WHOLE_MONTH = "416178.00";

    private static final String NOTHING = "0.00";

    private Path named(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static String charge(Object... args) {
        return Run.assess(args).row("generic").get("charge_usd");
    }

    /** The same rest of a row, for every hour of July 2025. */
    private static String everyHour(String rest) {
        return IntStream.rangeClosed(1, 31)
                .mapToObj(date -> day("A,2025-07-%02d".formatted(date), hour -> rest))
                .collect(Collectors.joining());
    }

    /** Checks that the files are refused by name of this option, as files and at import, and gives the result once it is given. */
    private Run answered(String option, String value, Path... files) {
        assertThat(Run.assess(List.of(files)).refusal()).contains(option, value);
        assertThat(Run.of("store", "import", "--db", folder.resolve("refused"), "--case", "c", List.of(files))
                        .refusal())
                .contains(option, value);
        List<Object> store = List.of("--db", folder.resolve("store " + Text.key(value)), "--case", "c");
        Run.of("store", "import", store, List.of(files), option, value).result();
        Run run = Run.assess(List.of(files), option, value);
        assertThat(Run.assess(store).result()).isEqualTo(run.result());
        assertThat(run.column("rests_on")).doesNotContain("unanswered");
        return run;
    }

    private String chargeIf(String option, String value, Path... files) {
        return answered(option, value, files).row("generic").get("charge_usd");
    }

    @ParameterizedTest
    @CsvSource({"UNIT_1,Unit_1", "UNIT 1,unit   1"})
    void idsThatDifferOnlyInCapitalsOrSpacesAreOneResource(String shown, String out) {
        Run run = EveryRoute.of(
                folder,
                "raaim assess",
                file(OUTAGES + "\n" + OUT.replace("A,", out + ",")),
                showings(JULY.replace("A,", shown + ",")));
        assertThat(run.row(shown)).containsEntry("charge_usd", FIVE_DAYS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "UNIT_1,2025-06-02 08:00,2025-06-02 17:00,5"})
    void anIdThatDiffersInPunctuationIsAskedAboutOnce(String otherRow) {
        assertThat(Run.assess(
                                showings(JULY.replace("A,", "UNIT_1,")),
                                file(OUTAGES + "\n" + OUT.replace("A,", "Unit-1,") + "\n" + otherRow))
                        .refusal())
                .containsOnlyOnce("--answer id:Unit-1=separate");
    }

    @ParameterizedTest
    @CsvSource({"status,Cancelled", "State,CANCELED", "Outage Status,withdrawn", "status,Denied", "status,Rejected"})
    void deadOutagesAreLeftOutAndCounted(String header, String word) {
        Run run = Run.assess(showings(JULY), file(OUTAGES + "," + header + "\n" + OUT + "," + word));
        assertThat(run.column("charge_usd")).containsExactly(NOTHING);
        assertThat(run.err()).contains("left out 1 row with \"" + word + "\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Open", "OUT", "closed", "Approved", "Clean", "Valid", ""})
    void liveOutagesCount(String word) {
        assertThat(charge(showings(JULY), file(OUTAGES + ",status\n" + OUT + "," + word)))
                .isEqualTo(FIVE_DAYS);
    }

    @Test
    void anyOtherStatusIsAskedAbout() {
        Path shown = showings(JULY);
        Path outages = file(OUTAGES + ",status\n" + OUT + ",Study");
        assertThat(chargeIf("--answer", "status:Study=count", shown, outages)).isEqualTo(FIVE_DAYS);
        assertThat(chargeIf("--answer", "status:Study=leave-out", shown, outages))
                .isEqualTo(NOTHING);
    }

    @Test
    void bidsShowingsAndSubstitutionsHaveStatusesToo() {
        Path shown = file("resource_id,product,start_date,end_date,mw,status\n" + JULY.strip()
                + ",Approved\nA,generic,2025-07-01,2025-07-31,40,Withdrawn");
        Path bids = file(BIDS + ",Bid Status\n" + everyHour("0,0,Clean") + everyHour("0,100,Rejected"));
        assertThat(charge(shown, bids)).isEqualTo(WHOLE_MONTH);
        String moved =
                "resource_id,substitute_id,product,start,end,mw,state\nA,B,generic,2025-07-07 00:00,2025-07-12 00:00,100,";
        Path outages = file(OUTAGES + "\n" + OUT);
        assertThat(charge(shown, outages, file(moved + "Denied"))).isEqualTo(FIVE_DAYS);
        assertThat(Run.assess(shown, outages, file(moved + "Approved")).column("charge_usd"))
                .containsOnly(NOTHING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"is_exempt", "IsExempt", "RAAIM Exempt", "Exempt Y/N", "exempt_flag"})
    void otherNamesForExemptAreRead(String header) {
        Path outage = file(OUTAGES + "\n" + OUT);
        assertThat(charge(showings(JULY), file(OUTAGES + "," + header + "\n" + OUT + ",yes")))
                .isEqualTo(NOTHING);
        assertThat(charge(showings(JULY), file(OUTAGES + "," + header + "\n" + OUT + ",no")))
                .isEqualTo(FIVE_DAYS);
        for (List<Path> exempt : List.of(
                List.of(showings(JULY), file("resource_id,pmax_mw," + header + "\nA,100,yes")),
                List.of(file("resource_id,product,start_date,end_date,mw," + header + "\n" + JULY.strip() + ",yes")))) {
            assertThat(Run.assess(exempt, outage).column("charge_usd")).allMatch(NOTHING::equals);
        }
    }

    @Test
    void anUnusedColumnIsAnsweredByAnOptionOrByAMapping() {
        Path shown = showings(JULY);
        Path outages = file(OUTAGES + ",version\n" + OUT + ",2");
        assertThat(chargeIf("--answer", "column:version=ignore", shown, outages))
                .isEqualTo(FIVE_DAYS);
        assertThat(charge(
                        shown,
                        outages,
                        "--mapping",
                        named("ignore.json", "{\"table\": \"outages\", \"ignore\": [\"version\"]}")))
                .isEqualTo(FIVE_DAYS);
    }

    @Test
    void aFileThatLacksOneColumnIsAnsweredBySkippingItOrByAMapping() {
        Path in = folder.resolve("in");
        named("in/showings.csv", "resource_id,product,start_date,end_date,mw\n" + JULY);
        named("in/outages.csv", "resource_id,start,end,curtailed\n" + OUT);
        assertThat(chargeIf("--skip", "outages.csv", in)).isEqualTo(NOTHING);
        assertThat(charge(in, "--mapping", named("log.json", """
        {"table": "outages", "columns": {"resource_id": "resource_id", "start": "start", "end": "end", "curtailment_mw": "curtailed"}}
        """))).isEqualTo(FIVE_DAYS);
    }

    @Test
    void theProgramsOwnOutputInAFolderIsSkipped() {
        Path in = folder.resolve("in");
        named("in/showings.csv", "resource_id,product,start_date,end_date,mw\n" + JULY);
        Path outages = named("in/outages.csv", OUTAGES + "\n" + OUT);
        for (String level : List.of("month", "day", "hour")) {
            Run.of("raaim", "assess", in, "--by", level, "--out", in.resolve(level + ".csv"))
                    .result();
        }
        named("in/outages.csv", OUTAGES + "\n" + OUT.replace("07-12", "07-11"));
        Run run = Run.assess(in);
        assertThat(run.column("charge_usd")).containsExactly(FOUR_DAYS);
        assertThat(run.err()).contains("this program's own output");
        // Named, the hours are a table again, and keep the mark that they were written with.
        assertThat(Run.assess(in.resolve("hour.csv")).row("A"))
                .containsEntry("charge_usd", FIVE_DAYS)
                .containsEntry("rests_on", "estimate");
        assertThat(Run.assess(outages, in.resolve("showings.csv"), in.resolve("day.csv"))
                        .refusal())
                .contains("own output");
    }

    @Test
    void datesThatCouldBeEitherWayRoundAreAskedAboutBesideADayFirstFile() {
        Path shown = showings("A,generic,01/07/2025,31/07/2025,100");
        Path outages = file(OUTAGES + "\nA,07/07/2025 00:00,12/07/2025 00:00,100");
        assertThat(chargeIf("--set", "dates.order=day-first", shown, outages)).isEqualTo(FIVE_DAYS);
        // Month first, it lasts until December and leaves 3 of the 22 days.
        assertThat(chargeIf("--set", "dates.order=month-first", shown, outages)).isEqualTo("356123.45");
        assertThat(charge(showings(JULY), outages)).isEqualTo("356123.45");
    }

    @Test
    void endsThatAreAllDatesAreAskedAbout() {
        Path shown = showings(JULY);
        Path outages = file(OUTAGES + "\nA,2025-07-07,2025-07-11,100");
        assertThat(chargeIf("--set", "outages.end_dates=inclusive", shown, outages))
                .isEqualTo(FIVE_DAYS);
        assertThat(chargeIf("--set", "outages.end_dates=midnight", shown, outages))
                .isEqualTo(FOUR_DAYS);
        assertThat(charge(shown, outages, file("key,value\noutages.end_dates,inclusive")))
                .isEqualTo(FIVE_DAYS);
        assertThat(charge(
                        shown, file(OUTAGES + "\nA,2025-07-07,2025-07-11,100\nA,2025-06-02 08:00,2025-06-02 17:00,5")))
                .isEqualTo(FOUR_DAYS);
    }

    @Test
    void aThresholdThatLooksLikeAFractionIsRefused() {
        List<Path> files = List.of(showings(JULY), file(OUTAGES + "\n" + OUT));
        assertThat(Run.assess(files, file("key,value\nlower,0.945")).refusal()).contains("line 2", "94.5%");
        assertThat(charge(files, file("key,value\nlower,94.5%"))).isEqualTo(FIVE_DAYS);
    }

    @Test
    void anOfferCountsUpToPmax() {
        List<Path> files =
                List.of(showings("A,flex1,2025-07-01,2025-07-31,100"), file(BIDS + "\n" + everyHour("60,100")));
        // 40 MW lie between the self-schedule and Pmax.
        assertThat(Run.assess(files, file("resource_id,pmax_mw\nA,100")).column("charge_usd"))
                .containsExactly("240018.00");
        assertThat(Run.assess(files).column("charge_usd")).containsExactly(NOTHING);
    }

    @Test
    void whatStorageOffersAbovePmaxIsItsChargingRange() {
        Run run = Run.assess(
                showings("A,flex1,2025-07-01,2025-07-31,200"),
                file(BIDS + "\n" + everyHour("0,150")),
                file("resource_id,pmax_mw,technology\nA,100,storage"),
                "--by",
                "hour");
        assertThat(run.row("2025-07-01", "18", "DA"))
                .containsEntry("economic_mw", "100.000000")
                .containsEntry("charging_mw", "50.000000");
    }

    @ParameterizedTest
    @CsvSource({"600, 70", "30, 100"})
    void aSlowUnitsPminIsNotFlexible(int startUpMinutes, double percent) {
        assertThat(Run.assess(
                                showings("A,flex1,2025-07-01,2025-07-31,100"),
                                file(BIDS + "\n" + everyHour("0,100")),
                                file("resource_id,pmax_mw,pmin_mw,start_up_minutes\nA,100,30," + startUpMinutes))
                        .numbers("availability_pct"))
                .containsExactly(percent);
    }

    @Test
    void aNumberThatCouldBeReadTwoWaysIsAskedAbout() {
        Path shown =
                named("plan.csv", "resource_id;product;start_date;end_date;mw\nA;generic;2025-07-01;2025-07-31;1,234");
        assertThat(answered("--answer", "decimal:plan.csv=comma", shown).numbers("obligation_mw"))
                .containsExactly(1.234);
        assertThat(answered("--answer", "decimal:plan.csv=point", shown).numbers("obligation_mw"))
                .containsExactly(1234.0);
    }

    @Test
    void aDashWhereABlankIsAllowedIsAskedAbout() {
        Path hours = file("resource_id,trade_date,hour_ending,generic_mw,self_schedule_mw,economic_mw,limit_mw\n"
                + everyHour("100,100,0,-"));
        assertThat(chargeIf("--answer", "dash:limit_mw=zero", hours)).isEqualTo(WHOLE_MONTH);
        assertThat(chargeIf("--answer", "dash:limit_mw=blank", hours)).isEqualTo(NOTHING);
    }

    @Test
    void percentagesThatMayBeFractionsAreAskedAbout() {
        String wind = "resource_id,pmax_mw,nqc_mw,technology,elcc_pct\nW,100,100,wind,0.14\n";
        List<Object> value = List.of("ucap", "value", "--format", "csv", file(wind));
        assertThat(Run.of(value).refusal())
                .contains("--answer fractions:elcc_pct=fractions", "--answer fractions:elcc_pct=percent");
        assertThat(Run.of(value, "--answer", "fractions:elcc_pct=fractions").numbers("ucap_mw"))
                .containsOnly(14.0);
        assertThat(Run.of(value, "--answer", "fractions:elcc_pct=percent").numbers("ucap_mw"))
                .containsOnly(0.14);
        assertThat(Run.of("ucap", "value", "--format", "csv", file(wind + "X,100,100,wind,16"))
                        .number("ucap_mw", "W", "peak"))
                .isEqualTo(0.14);
    }

    @Test
    void anAmountWithTheWrongSignIsAskedAbout() {
        List<Object> check = List.of(
                "raaim",
                "check",
                "--format",
                "csv",
                showings(JULY),
                file(OUTAGES + "\n" + OUT),
                named(
                        "statement.csv",
                        "resource_id,month,product,charge_code,amount_usd\nA,2025-07,generic,8830,-" + FIVE_DAYS));
        assertThat(Run.of(check).refusal())
                .contains("--answer signs:statement.csv=reversed", "--answer signs:statement.csv=as-given");
        assertThat(Run.of(check, "--answer", "signs:statement.csv=reversed").row("8830"))
                .containsEntry("cause", "match");
        assertThat(Run.of(check, "--answer", "signs:statement.csv=as-given")
                        .differences()
                        .row("8830"))
                .containsEntry("statement_usd", "-" + FIVE_DAYS);
    }

    @Test
    void aMappingThatLeavesEveryRowOutIsAskedAbout() {
        List<Object> files = List.of(
                showings(JULY),
                named("log.csv", "Unit,From,To,Out,Kind\n" + OUT + ",forced"),
                "--mapping",
                named("log.json", """
        {"table": "outages", "columns": {"resource_id": "Unit", "start": "From", "end": "To", "curtailment_mw": "Out"}, "keep": {"Kind": ["F"]}}
        """));
        assertThat(Run.assess(files).refusal()).contains("--answer no-rows:log.csv=as-given");
        assertThat(charge(files, "--answer", "no-rows:log.csv=as-given")).isEqualTo(NOTHING);
    }

    @Test
    void equalRowsAreAskedAbout() {
        Path twice = showings(JULY + JULY);
        assertThat(answered("--answer", "equal-rows:A/showings/1=once", twice).numbers("obligation_mw"))
                .containsExactly(100.0);
        assertThat(answered("--answer", "equal-rows:A/showings/1=both", twice).numbers("obligation_mw"))
                .containsExactly(200.0);
    }

    @Test
    void showingsAbovePmaxAreAskedAbout() {
        Path sizes = file("resource_id,pmax_mw\nA,100");
        assertThat(answered(
                                "--answer",
                                "showing:A/2025-07-01/190=as-given",
                                showings(JULY + "A,generic,2025-07-01,2025-07-31,90"),
                                sizes)
                        .numbers("obligation_mw"))
                .containsExactly(190.0);
        assertThat(Run.assess(showings("A,generic,2025-07-01,2025-07-31,104"), sizes)
                        .numbers("obligation_mw"))
                .containsExactly(104.0);
    }

    @Test
    void recordsBesideAnHourlyTableAreAskedAbout() {
        Path hours = file("resource_id,trade_date,hour_ending,generic_mw,self_schedule_mw,economic_mw\n"
                + everyHour("100,100,0"));
        assertThat(chargeIf("--answer", "hourly:A/2025-07=wins", hours, file(OUTAGES + "\n" + OUT)))
                .isEqualTo(NOTHING);
    }

    /** The files of own-files are there to be mapped. */
    @Test
    void everySampleImportsWithNoQuestion() throws IOException {
        try (Stream<Path> listed = Files.list(Path.of("sample-data"))) {
            assertThat(listed.filter(Files::isDirectory)
                            .filter(sample -> !sample.toString().contains("own-files")))
                    .hasSizeGreaterThan(3)
                    .allSatisfy(sample -> assertThat(ReadFiles.read(List.of(sample), List.of(), Progress.NONE)
                                    .notices())
                            .noneMatch(Notice::bearsOnFigures));
        }
    }
}
