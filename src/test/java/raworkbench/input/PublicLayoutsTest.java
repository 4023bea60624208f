package raworkbench.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** CAISO's layouts, with made-up rows. */
class PublicLayoutsTest extends FileTest {
    private static final String REPORT =
            "OUTAGE MRID,RESOURCE NAME,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,"
                    + "CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW\n";
    private static final String BIDS =
            "MARKET_RUN_ID,RESOURCE_TYPE,RESOURCEBID_SEQ,MARKETPRODUCTTYPE,TIMEINTERVALSTART_GMT,TIMEINTERVALEND_GMT,SELFSCHEDMW,"
                    + "SCH_BID_TIMEINTERVALSTART_GMT,SCH_BID_TIMEINTERVALSTOP_GMT,SCH_BID_XAXISDATA,LATER_COLUMN\n";
    private static final String SPAN = "2024-07-13T00:00:00-00:00,2024-07-13T02:00:00-00:00";

    @ParameterizedTest
    @CsvSource({
        "'', 40 100, 999, 40, 60, 0",
        "'', 40 100, 90, 0, 100, 0",
        "30 30, 40 100, 10, 60, 40, 0",
        "120, 40 100, 999, 120, 0, 0",
        "25, '', 999, 25, 0, 0",
        "'', -10 0 10, 999, 0, 10, 10",
        "'', -10 -4, 999, 0, 0, 6",
        "5, -10 10, 999, 5, 5, 0",
        "-5, -10 10, 999, 0, 10, 10"
    })
    void aPublicBidSplitsIntoItsRanges(
            String schedules, String curve, int startUp, double self, double economic, double charging) {
        String rows = words(schedules)
                        .map(mw -> "DAM,GENERATOR,7,EN," + SPAN + "," + mw + ",,,,x\n")
                        .collect(joining())
                + words(curve)
                        .map(mw -> "DAM,GENERATOR,7,EN,,,," + SPAN + "," + mw + ",x\n")
                        .collect(joining())
                + "DAM,GENERATOR,7,SR,,,," + SPAN + ",500,x\nDAM,LOAD,7,EN," + SPAN + ",500,,,,x\n";
        Run run = Run.assess(
                file(BIDS + rows),
                showings("7,generic,2024-07-12,2024-07-12,100"),
                file("resource_id,pmax_mw,start_up_minutes\n7,120," + startUp),
                "--by",
                "hour");
        assertThat(Quantity.BID.stream().map(quantity -> run.number(quantity.column(), "2024-07-12", "19", "DA")))
                .containsExactly(self, economic, charging);
        assertThat(run.number("self_schedule_mw", "2024-07-12", "20", "DA")
                        + run.number("economic_mw", "2024-07-12", "17", "DA"))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"509317.0", "\"509,317\""})
    void aResourceNumberThatASpreadsheetDressedUpIsTheSameResource(String written) {
        Run run = Run.assess(
                file(BIDS + "DAM,GENERATOR," + written + ",EN," + SPAN + ",25,,,,x\n"),
                showings("509317,generic,2024-07-12,2024-07-12,100"),
                "--by",
                "hour");
        assertThat(run.number("self_schedule_mw", "2024-07-12", "19", "DA")).isEqualTo(25);
    }

    @Test
    void anIntertiesBidCounts() {
        String afternoon = "2025-07-01T23:00:00-00:00,2025-07-02T05:00:00-00:00";
        Run run = Run.assess(
                file(BIDS + "DAM,GENERATOR,1,EN," + afternoon + ",50,,,,x\nDAM,INTERTIE,2,EN," + afternoon
                        + ",50,,,,x\n"),
                showings("2,generic,2025-07-01,2025-07-01,50"));
        assertThat(run.row("2")).containsEntry("availability_pct", "100.000000").containsEntry("charge_usd", "0.00");
    }

    private static Stream<String> words(String text) {
        return Arrays.stream(text.split(" ")).filter(word -> !word.isEmpty());
    }

    @Test
    void theReportsRepeatsAndRevisionsAreSettled() {
        Path report = file(REPORT + """
                1,Unit,R,FORCED,PLANT_TROUBLE,2024-07-12 10:00,2024-07-12 23:59,99,100,90
                1,Unit,R,FORCED,PLANT_TROUBLE,2024-07-12 10:00,2024-07-12 23:59,10,100,90
                1,Unit,R,FORCED,PLANT_TROUBLE,2024-07-12 18:00,2024-07-12 23:59,20,100,90
                2,Unit,R,FORCED,PLANT_TROUBLE,2024-07-12 19:00,,5,110,95
                3,Unit,R,FORCED,PLANT_TROUBLE,2024-08-01 00:00,2024-08-02 00:00,5,500,400
                """);
        Run run = Run.assess(report, "--show-nqc", "--month", "2024-07", "--by", "hour");
        assertThat(Stream.of("18", "19", "20", "24").map(hour -> run.number("limit_mw", "2024-07-12", hour, "RT")))
                .containsExactly(100.0, 90.0, 85.0, 85.0);
        assertThat(run.row("2024-07-31", "24", "RT"))
                .containsEntry("limit_mw", "105.000000")
                .containsEntry("generic_mw", "90.000000");
    }

    @Test
    void theReportAsPublishedIsAWorkbookWithTitlesAndEmptyColumns() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("PREV_DAY_OUTAGES");
            sheet.value(1, 1, "Curtailed and Non-Operational Generators");
            String[] header = REPORT.strip().split(",", -1);
            Object[] row = {
                15_000_001,
                "Unit",
                "R",
                "FORCED",
                "PLANT_TROUBLE",
                LocalDateTime.of(2024, 7, 12, 16, 0),
                LocalDateTime.of(2024, 7, 12, 23, 59),
                44,
                100,
                100
            };
            for (int i = 0; i < header.length; i++) {
                sheet.value(9, 1 + 2 * i, header[i]);
                if (row[i] instanceof LocalDateTime time) {
                    sheet.value(10, 1 + 2 * i, time);
                    sheet.style(10, 1 + 2 * i).format("mm/dd/yyyy hh:mm").set();
                } else if (row[i] instanceof Integer number) {
                    sheet.value(10, 1 + 2 * i, number);
                } else {
                    sheet.value(10, 1 + 2 * i, row[i].toString());
                }
            }
            workbook.newWorksheet("Notes").value(0, 0, "Nothing here");
        }
        // 44 of 100 MW on one of 22 days.
        assertThat(Run.assess(file("report.xlsx", bytes.toByteArray()), "--show-nqc")
                        .column("availability_pct"))
                .containsExactly("98.000000");
    }

    @Test
    void selfSchedulesForOneHourInTwoFilesAreAskedAbout() {
        List<Object> input = List.of(
                file(BIDS + "DAM,GENERATOR,7,EN," + SPAN + ",25,,,,x\n"),
                file(
                        "again.csv",
                        (BIDS + "DAM,GENERATOR,7,EN," + SPAN + ",30,,,,y\n").getBytes(StandardCharsets.UTF_8)),
                showings("7,generic,2024-07-12,2024-07-12,100"),
                "--by",
                "hour");
        assertThat(Run.assess(input).refusal()).contains("--answer public-bids:again.csv=add");
        assertThat(Run.assess(input, "--answer", "public-bids:again.csv=add")
                        .number("self_schedule_mw", "2024-07-12", "19", "DA"))
                .isEqualTo(55);
        assertThat(Run.assess(input, "--skip", "again.csv").number("self_schedule_mw", "2024-07-12", "19", "DA"))
                .isEqualTo(25);
    }
}
