package raworkbench.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** Files saved by other programs, each standing in for one table of the five-day outage sample. */
class WorkbookCasesTest extends FileTest {
    private static final Path SAVED = Path.of("src/test/resources/workbooks");
    private static final Path SAMPLE = Path.of("sample-data/five-day-outage");
    private static final double CHARGE_A = 69_319.86;
    private static final double CHARGE_B = 68_626.66;

    private static Run asOutages(Path outages, String... options) {
        return Run.assess(
                SAMPLE.resolve("bids.csv"),
                SAMPLE.resolve("resources.csv"),
                SAMPLE.resolve("showings.csv"),
                outages,
                List.of(options));
    }

    private static Run asShowings(String name, String... options) {
        return Run.assess(
                SAMPLE.resolve("bids.csv"),
                SAMPLE.resolve("resources.csv"),
                SAMPLE.resolve("outages.csv"),
                SAVED.resolve(name),
                Run.flat((Object[]) options));
    }

    private static double charge(Run run, String resource) {
        return run.number("charge_usd", resource, "generic");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "o-merged-end.xlsx",
                "o-merged-header.xlsx",
                "o-strict.xlsx",
                "o-iso-dates.xlsx",
                "outages.xls",
                "z-deflate64.zip"
            })
    void givesTheSamplesCharges(String name) {
        Run run = asOutages(SAVED.resolve(name));
        assertThat(charge(run, "RESOURCE_A")).isEqualTo(CHARGE_A);
        assertThat(charge(run, "RESOURCE_B")).isEqualTo(CHARGE_B);
        assertThat(run.err()).doesNotContain(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"o-merged-id.xlsx", "o-nostyles.xlsx"})
    void givesTheFirstResourcesCharge(String name) {
        assertThat(charge(asOutages(SAVED.resolve(name)), "RESOURCE_A")).isEqualTo(CHARGE_A);
    }

    @Test
    void anEndWithoutATimeIsAskedAboutAsInCsv() {
        Path outages = SAVED.resolve("o-dateonly.xlsx");
        assertThat(asOutages(outages).refusal()).contains("an end such as 2018-04-06");
        assertThat(charge(asOutages(outages, "--set", "outages.end_dates=midnight"), "RESOURCE_A"))
                .isEqualTo(51_291.29);
        assertThat(charge(asOutages(outages, "--set", "outages.end_dates=inclusive"), "RESOURCE_A"))
                .isEqualTo(CHARGE_A);
    }

    @Test
    void aMergedExemptionCoversBothRows() {
        assertThat(charge(asOutages(SAVED.resolve("o-merged-exempt.xlsx")), "RESOURCE_B"))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            o-formula-openpyxl.xlsx   | line 2, column end: found "=B2+5"             | never calculated
            o-formula-xlsxwriter.xlsx | line 2, column curtailment_mw: found "=60+40" | never calculated
            o-flipped-stored.xlsx     | o-flipped-stored.xlsx                         | the workbook is damaged
            o-na-nature.xlsx          | column nature_of_work: found "#N/A"           | a spreadsheet's error
            z-password.zip            | it has a password                             | Unzip it
            """)
    void isRefusedWithItsCause(String name, String where, String why) {
        assertThat(asOutages(SAVED.resolve(name)).refusal()).contains(where, why);
    }

    @Test
    void anErrorValueIsNoLse() {
        assertThat(asShowings("s-na-lse.xlsx").refusal()).contains("column lse_id: found \"#N/A\"");
    }

    @Test
    void aHiddenDraftIsAskedAbout() {
        String sheet = "s-hidden.xlsx, sheet March draft";
        assertThat(asShowings("s-hidden.xlsx").refusal()).contains("the sheet is hidden", "--skip \"" + sheet);
        assertThat(charge(asShowings("s-hidden.xlsx", "--skip", sheet), "RESOURCE_A"))
                .isEqualTo(CHARGE_A);
    }

    @Test
    void aTrueNumberIsNotReadByTheDecimalCommaOfText() {
        Run run = asShowings("s-comma-text.xlsx");
        assertThat(run.number("obligation_mw", "RESOURCE_A")).isEqualTo(80.125);
        assertThat(run.number("obligation_mw", "RESOURCE_B")).isEqualTo(10.5);
    }

    @Test
    void inAFolderAnOldWorkbookIsReadAndALockedZipIsAskedAbout() throws IOException {
        Files.copy(SAVED.resolve("outages.xls"), folder.resolve("outages.xls"));
        Files.copy(SAVED.resolve("z-password.zip"), folder.resolve("locked.zip"));
        assertThat(asOutages(folder).refusal()).contains("locked.zip/o.csv: it has a password");
        for (String name : List.of("locked.zip/o.csv", "locked.zip")) {
            assertThat(charge(asOutages(folder, "--skip", name), "RESOURCE_A")).isEqualTo(CHARGE_A);
        }
    }

    @Test
    void theAccountingDashIsZero() {
        Run run = Run.assess(file("""
                resource_id,trade_date,hour_ending,generic_mw,self_schedule_mw,economic_mw
                A,4/2/2018,18, 100.00 , -   , 60.00
                A,4/2/2018,19, 100.00 , $-   , 60.00
                """));
        assertThat(run.number("availability_pct", "A")).isEqualTo(60);
        assertThat(run.err()).containsPattern("note: .*a dash under self_schedule_mw is read as 0");
    }

    @Test
    void anOutageUnderAMistypedIdIsAskedAbout() {
        Path typo = file("resource_id,start,end,curtailment_mw\nRESOURCE_A1,2018-04-02 00:00,2018-04-07 00:00,100\n");
        assertThat(asOutages(typo).refusal()).contains("--answer id:RESOURCE_A1=separate");
        assertThat(asOutages(typo, "--answer", "id:RESOURCE_A1=separate").result())
                .isEqualTo(asOutages(file("resource_id,start,end,curtailment_mw\n"))
                        .result());
    }

    @Test
    void aFractionForAPercentageRuleIsRefused() {
        assertThat(Run.assess(SAMPLE, SAVED.resolve("r-fraction.xlsx")).refusal())
                .contains("found \"0.9\", expected 90%");
        assertThat(Run.assess(SAMPLE, "--set", "upper=1").refusal()).contains("100%");
        assertThat(Run.assess(SAMPLE, "--set", "lower=0.9%").numbers("charge_usd"))
                .containsOnly(0.0);
        assertThat(Run.assess(SAMPLE, "--set", "price=379%").refusal()).contains("3.79");
    }

    @Test
    void showingsWithoutAnEndAskForAMonth() {
        Path shown = file(
                "open.csv",
                IntStream.range(0, 200)
                        .mapToObj(i -> "R" + i + ",generic,2025-01-01,2099-12-31,100\n")
                        .collect(joining("", "resource_id,product,start_date,end_date,mw\n", ""))
                        .getBytes(UTF_8));
        assertThat(Run.assess(shown).refusal()).contains("180,000 resource-months", "--month 2025-01");
        assertThat(Run.assess(shown, "--month", "2025-01").rows()).hasSize(200);
    }
}
