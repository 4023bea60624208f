package raworkbench.charges;

import static org.assertj.core.api.Assertions.assertThat;
import static raworkbench.charges.EnergyTest.energy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** Bid cost recovery where figures are missing or the statement differs. Its arithmetic is in the worked cases. */
class RecoveryTest extends FileTest {
    private static final String METERED =
            "resource_id,interval_start,da_scheduled_mwh,da_min_load_mwh,expected_mwh,metered_mwh,regulation_mwh,tolerance_mwh,performance_tolerance_mwh,bid_cost_usd,revenue_usd";
    private static final String COSTS =
            ",start_up_cost_usd,min_load_cost_usd,min_load_revenue_usd,performance_metric\n";
    private static final String HOUR = " 10:00,100,40,100,100,0,5,5,3000,2400";

    private Path statement(String line) {
        return file("resource_id,month,charge_code,amount_usd\nR,2016-10," + line);
    }

    @Test
    void onlyTheDaysWithoutTheCostsAreEstimates() {
        List<Path> exports = List.of(
                file(METERED + COSTS + "R,2016-10-02" + HOUR + ",500,2000,1600,\n"),
                file(METERED + "\nR,2016-10-01" + HOUR + "\nR,2016-10-03" + HOUR));
        Run days = energy("bcr", exports, "--by", "day");
        assertThat(days.numbers("amount_usd")).containsExactly(-600.0, -1500.0, -600.0);
        assertThat(days.rows())
                .extracting(row -> row.get("rests_on"))
                .containsExactly("estimate", "records", "estimate");
        assertThat(energy("meaf", exports, "--by", "month").row("R")).containsEntry("rests_on", "estimate");
        assertThat(energy("meaf", exports).rows())
                .allMatch(row -> row.get("rests_on").equals("records"));
    }

    @Test
    void aMissingCostMarksItsOwnCodeAlone() {
        Path intervals = file("resource_id,interval_start,minutes,dispatch_mw,bid,lmp\nR,2016-10-03 00:00,60,10,30,30");
        Run run = Run.of("raaim", "check", "--format", "csv", intervals, statement("6620,-900\nR,2016-10,6470,0"))
                .differences();
        assertThat(run.row("6620")).containsEntry("rests_on", "estimate");
        assertThat(run.row("6470")).containsEntry("rests_on", "records");
    }

    @Test
    void whatWouldCountTwiceOrNotAtAllIsRefusedOrMarked() {
        assertThat(energy("bcr", file(METERED + COSTS + "R,2016-10-02" + HOUR + ",500,2000,,"))
                        .refusal())
                .contains("line 2", "min_load_revenue_usd");
        Run run = energy(
                "bcr",
                file(METERED + COSTS + "R,2016-10-02" + HOUR + ",0,0,,"),
                file(
                        "resource_id,interval_start,dispatch_mw,bid,lmp,start_up_cost_usd,min_load_cost_usd,performance_metric\nR,2016-10-02 10:00,10,30,30,0,50,0.5"));
        assertThat(run.rows()).extracting(row -> row.get("rests_on")).containsExactly("estimate", "estimate");
        assertThat(run.err()).contains("no Pmin", "the metered table has none");
    }

    /** In full it is 500 + 0.9 × (2,000 + 3,000) − 4,000. */
    @ParameterizedTest
    @CsvSource({
        "-1000, match, ''",
        "-1500, method, performance metric not applied",
        "-500, method, Start-up costs left out"
    })
    void aDayAheadLineIsCheckedWhole(String amount, String cause, String detail) {
        Run run = Run.of(
                        "raaim",
                        "check",
                        "--format",
                        "csv",
                        file(METERED + COSTS + "R,2016-10-02" + HOUR + ",500,2000,1600,0.9"),
                        statement("6630," + amount))
                .whatever();
        assertThat(run.row(cause).get("detail")).contains(detail);
        assertThat(run.row(cause)).containsEntry("rests_on", "records");
    }

    @Test
    void aLargerPaymentMayBeForDaysThatAreNotLoaded() {
        Run run = Run.of(
                        "raaim",
                        "check",
                        "--format",
                        "csv",
                        file(METERED + COSTS + "R,2016-10-02" + HOUR + ",500,2000,1600,"),
                        statement("6630,-9000"))
                .differences();
        assertThat(run.row("R")).containsEntry("rests_on", "estimate");
        assertThat(run.err()).contains("1 of the month's 31 days");
    }
}
