package raworkbench.input.caiso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.EveryRoute;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpWorkbook;
import raworkbench.support.Run;

/** Daily outage reports with made-up rows. August 2024 has 22 assessed days and March 2025 has 21. */
class OutageReportsTest extends FileTest {
    static final String HEADER =
            "OUTAGE MRID,RESOURCE NAME,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,"
                    + "CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW\n";
    static final String FIVE_DAYS = row(1, "R", "2024-08-05 00:00", "2024-08-09 23:59", 100);
    static final String AUGUST = "raaim assess --show-nqc --month 2024-08";
    private static final String MARCH = "raaim assess --show-nqc --month 2025-03";
    private static final String LEFT_OPEN = row(1, "R", "2024-07-31 08:00", "", 100);
    private static final String ENDED = row(1, "R", "2024-07-31 08:00", "2024-08-01 12:00", 100);
    private static final String OPEN_IN_MARCH = row(1, "R", "2025-03-03 08:00", "", 100);
    private static final String ANOTHER_UNIT = row(2, "OTHER", "2025-03-04 08:00", "2025-03-04 09:00", 5);

    static String row(int mrid, String resource, String start, String end, int mw) {
        return mrid + ",MADE-UP UNIT," + resource + ",FORCED,PLANT_TROUBLE," + start + "," + end + "," + mw
                + ",100,100\n";
    }

    private Path workbook(String name, String title, String rows) {
        String lines = "Curtailed and non-operational generators (made-up)\n" + title + "\n\n" + HEADER + rows;
        return file(name + ".xlsx", MadeUpWorkbook.of("PREV_DAY_OUTAGES", lines.replaceAll("(?m)^", ",")));
    }

    private Path csv(String name, String rows) {
        return file(name + ".csv", (HEADER + rows).getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Trade Date: 7/31/2024         | Trade Date: 8/1/2024
            Trade Date:,,2024-07-31 00:00 | Trade Date:,,2024-08-01 00:00
            TRADE DATE - 31-Jul-2024      | Report for trade date 2024-08-01 (final)
            """)
    void theTradeDateAboveTheHeaderWinsOverTheName(String july, String august) {
        Run run = EveryRoute.of(
                folder, AUGUST, workbook("b-20240902", july, LEFT_OPEN), workbook("a-20240901", august, ENDED));
        assertThat(run.row("R")).containsEntry("charge_usd", "0.00");
        assertThat(run.err()).doesNotContain("no dates say");
    }

    @ParameterizedTest
    @CsvSource({
        "jul-31-2024, aug-01-2024",
        "z20240731, a20240801",
        "z_2024-07-31, a_2024_08_01",
        "z 7-31-2024, a 8-1-2024"
    })
    void aDateInTheNameOrdersReportsWithoutATitle(String july, String august) {
        // The July report alone starts a later row, so nothing but the dates gives the right order.
        Run run = EveryRoute.of(
                folder,
                AUGUST,
                csv("report-" + july, LEFT_OPEN + row(2, "R", "2024-09-01 00:00", "2024-09-02 00:00", 1)),
                csv("report-" + august, ENDED));
        assertThat(run.row("R")).containsEntry("charge_usd", "0.00");
        assertThat(run.err()).contains("2024-08-01, is taken from its name");
    }

    @Test
    void reportsWithNoDateAreOrderedByTheirRowsAndSaySo() {
        Run run = EveryRoute.of(
                folder,
                AUGUST,
                csv("july", LEFT_OPEN),
                csv("august", ENDED + row(2, "R", "2024-08-01 13:00", "2024-08-01 14:00", 1)));
        assertThat(run.row("R")).containsEntry("charge_usd", "0.00");
        assertThat(run.err()).containsPattern("august.csv, line 2 is used in place of .*july.csv, line 2");
    }

    @Test
    void anOpenEndThatIsNoLongerListedEndsWithItsLastTradeDate() {
        Run run = EveryRoute.of(
                folder,
                MARCH,
                workbook("a", "Trade Date: 3/3/2025", OPEN_IN_MARCH),
                workbook("b", "Trade Date: 3/4/2025", ANOTHER_UNIT));
        assertThat(run.row("R")).containsEntry("availability_pct", "95.238095").containsEntry("charge_usd", "0.00");
        assertThat(run.err()).contains("so it ends with 2025-03-03").doesNotContain("may have lasted longer");
    }

    @Test
    void anOpenEndLastsWhileItIsListedAndMissingReportsAreNamed() {
        Run run = EveryRoute.of(
                folder,
                MARCH,
                csv("20250303", OPEN_IN_MARCH),
                csv("20250307", ANOTHER_UNIT),
                csv("20250304", OPEN_IN_MARCH + ANOTHER_UNIT));
        // Out on 2 of 21 days.
        assertThat(run.row("R")).containsEntry("availability_pct", "90.476190");
        assertThat(run.err()).containsPattern("ends with 2025-03-04.*may have lasted longer");
    }

    @Test
    void anOpenEndInTheLatestReportStopsWithItsTradeDate() {
        Run run = EveryRoute.of(
                folder, MARCH, csv("20250303", OPEN_IN_MARCH), csv("20250304", OPEN_IN_MARCH + ANOTHER_UNIT));
        // Out on 2 of 21 days.
        assertThat(run.row("R")).containsEntry("availability_pct", "90.476190");
        assertThat(run.err()).contains("cover only 2 days of it (3–4 Mar)");
    }

    @Test
    void anOpenEndIsClosedByALaterRowWithACorrectedStart() {
        Run run = EveryRoute.of(
                folder,
                MARCH,
                csv("20250303", OPEN_IN_MARCH),
                csv("20250304", row(1, "R", "2025-03-03 07:00", "2025-03-04 09:00", 100)));
        assertThat(run.row("R")).containsEntry("availability_pct", "95.238095");
    }

    @Test
    void anOpenEndInAReportWithNoDateIsAskedAboutIfItIsShown() {
        Run run = EveryRoute.of(folder, MARCH, csv("mine", OPEN_IN_MARCH), csv("20250304", ANOTHER_UNIT));
        assertThat(run.row("R")).containsEntry("availability_pct", "0.000000");
        assertThat(run.err()).contains("outage 1 from 2025-03-03 08:00 has no end");
        List<Path> shown = List.of(
                csv("mine", OPEN_IN_MARCH),
                csv("20250304", ANOTHER_UNIT),
                showings("R,generic,2025-03-01,2025-03-31,100"));
        assertThat(Run.assess(shown).refusal()).contains("--answer reports:R/1=as-read");
        assertThat(Run.assess(shown, "--answer", "reports:R/1=as-read").numbers("availability_pct"))
                .containsExactly(0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-08-05 00:00", "2024-08-06 10:00", "2024-08-06 23:59"})
    void aRowOfNoLengthReplacesAndEndsNothing(String moment) {
        Run run = EveryRoute.of(folder, AUGUST, csv("report", FIVE_DAYS + row(1, "R", moment, moment, 100)));
        assertThat(run.row("R")).containsEntry("charge_usd", "75868.91");
    }

    @Test
    void gridstatusReportsAreOrderedByPublishTime() {
        Run run = EveryRoute.of(folder, AUGUST, file("""
                ,Publish Time,Outage MRID,Resource Name,Resource ID,Outage Type,Nature of Work,Curtailment Start Time,Curtailment End Time,Curtailment MW,Resource PMAX MW,Net Qualifying Capacity MW
                0,2024-08-10 00:00:00-07:00,1.0,MADE-UP UNIT,R,FORCED,PLANT_TROUBLE,2024-08-05 00:00:00-07:00,2024-08-09 23:59:00-07:00,100,100,100
                1,2024-08-06 00:00:00-07:00,1,MADE-UP UNIT,R,FORCED,PLANT_TROUBLE,2024-08-05 00:00:00-07:00,2024-08-05 23:59:00-07:00,100,100,100
                """));
        assertThat(run.row("R")).containsEntry("charge_usd", "75868.91");
    }

    @Test
    void aReportPublishedOnOneDayIsOfTheDayBeforeAndUtcHeadersAreBelieved() {
        Run run = EveryRoute.of(folder, MARCH, file("""
                publish_time_utc,outage_mrid,resource_id,outage_type,nature_of_work,curtailment_start_time_utc,curtailment_end_time_utc,curtailment_mw,resource_pmax_mw,net_qualifying_capacity_mw
                2025-03-04 08:00:00,1,R,FORCED,PLANT_TROUBLE,2025-03-03 23:00:00,,100,100,100
                2025-03-05 08:00:00,2,OTHER,FORCED,PLANT_TROUBLE,2025-03-04 16:00:00,2025-03-04 17:00:00,5,100,100
                """));
        assertThat(run.row("R")).containsEntry("availability_pct", "95.238095");
    }

    @Test
    void equalOutagesUnderTwoMridsAddUp() {
        Path report = csv(
                "a",
                row(1, "R", "2024-08-05 00:00", "2024-08-09 23:59", 30)
                        + row(2, "R", "2024-08-05 00:00", "2024-08-09 23:59", 30));
        Path august = showings("R,generic,2024-08-01,2024-08-31,100");
        // 60 of 100 MW on 5 of 22 days.
        assertThat(EveryRoute.answering(List.of(), folder, "raaim assess", august, report)
                        .column("availability_pct"))
                .containsExactly("86.363636");
    }
}
