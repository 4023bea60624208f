package raworkbench.raaim;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** What an estimate takes from CAISO's outage report alone. The rows are made up. */
class ReportedResourcesTest extends FileTest {
    private static final String HEADER =
            "OUTAGE MRID,RESOURCE NAME,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW\n";

    private static String row(int mrid, String name, String id, String start, String end, int mw, int nqc) {
        return "%d,%s,%s,FORCED,PLANT_TROUBLE,2024-%s,2024-%s,%d,100,%d\n"
                .formatted(mrid, name, id, start, end, mw, nqc);
    }

    @ParameterizedTest
    @CsvSource({
        "Mesa Solar Unit 1 BESS, A_2_UNIT, storage",
        "Mesa Solar, A_2_MSABT1, storage",
        "Mesa Solar Hybrid, A_2_UNIT, hybrid",
        "MESA SOLAR1, A_2_UNIT, solar",
        "Mesa Wind II, A_2_UNIT, wind",
        "Mesa PH 2, A_2_UNIT, hydro",
        "Windsor Peaker, A_2_UNIT, unknown",
        "Solano Express, A_2_BT1X, unknown"
    })
    void theTechnologyIsWhatTheNamePlainlyStates(String name, String id, String technology) {
        assertThat(Run.of(
                                "raaim",
                                "compare",
                                file(HEADER + row(1, name, id, "07-08 00:00", "07-09 00:00", 50, 90)),
                                "--show-nqc",
                                "--by",
                                "technology",
                                "--format",
                                "csv")
                        .column("technology"))
                .containsOnly(technology);
    }

    @Test
    void aTechnologyFromTheNameIsMarkedAndTheResourcesTableWins() {
        Path report = file(HEADER + row(1, "Mesa Solar", "A", "07-08 00:00", "07-13 00:00", 100, 100));
        assertThat(Run.assess(report, "--show-nqc").err())
                .contains("solar by its name", "if solar is not exempt, +$75,868.91");
        assertThat(Run.assess(report, file("resource_id,pmax_mw\nA,100"), "--show-nqc")
                        .column("charge_usd"))
                .containsExactly("75868.91");
    }

    /** B's rows make March to July covered. A's row of the last evening of April has May's NQC, as in the real report. */
    @Test
    void aMonthHasTheNqcOfItsOwnRowsOrElseOfTheNearest() {
        String others = IntStream.rangeClosed(3, 7)
                .mapToObj(month -> row(month, "B", "B", "0" + month + "-10 01:00", "0" + month + "-10 02:00", 1, 10))
                .collect(joining());
        Path report = file(HEADER
                + others
                + row(1, "A", "A", "04-02 01:00", "04-02 02:00", 1, 40)
                + row(2, "A", "A", "04-30 21:00", "04-30 22:00", 1, 50)
                + row(8, "A", "A", "07-20 01:00", "07-20 02:00", 1, 70));
        assertThat(Run.assess(report, "--show-nqc", "--resource", "A").numbers("obligation_mw"))
                .containsExactly(40.0, 40.0, 50.0, 50.0, 70.0);
    }

    @ParameterizedTest
    @CsvSource({"60, 41", "100, 1", "101, 101"})
    void aRowThatAddsMwIsNewsToTheDayAheadMarket(int secondMw, double leftDayAhead) {
        Path log = file(
                "resource_id,outage_id,start,end,curtailment_mw\nA,1,2024-07-06 00:00,2024-07-09 00:00,100\nA,1,2024-07-09 00:00,2024-07-10 00:00,"
                        + secondMw);
        assertThat(Run.assess(
                                log,
                                file("resource_id,pmax_mw\nA,101"),
                                showings("A,generic,2024-07-01,2024-07-31,101"),
                                "--by",
                                "day")
                        .number("da_performance_pct", "2024-07-09"))
                .isCloseTo(100 * leftDayAhead / 101, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "2022-05, 240, 120, false",
        "2022-06, 240, 15, false",
        "2022-06, 240, 16, true",
        "2022-06, 256, , true",
        "2022-05, 301, , true"
    })
    void theLongStartLineMovedInJune2022(YearMonth month, int startUp, String minRun, boolean isLong) {
        Run run = Run.assess(
                file("resource_id,pmax_mw,start_up_minutes,min_run_minutes\nA,100," + startUp + ","
                        + Objects.toString(minRun, "")),
                showings("A,generic," + month.atDay(10) + "," + month.atDay(10) + ",100"),
                file("resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw\n"
                        + day("A," + month.atDay(10), hour -> "DA,0,100")),
                "--set",
                "bids.complete=true");
        assertThat(run.number("availability_pct")).isEqualTo(isLong ? 100 : 0);
    }
}
