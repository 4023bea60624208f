package raworkbench.input.caiso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.study.Study;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.input.record.Dataset;
import raworkbench.support.EveryRoute;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpWorkbook;
import raworkbench.support.Run;
import raworkbench.table.Problems;

/** CAISO's layouts with made-up values. A generic MW of shortfall costs $4,404 in July 2025, which has 22 assessed days. */
class PublicCasesTest extends FileTest {
    private static final String REPORT = OutageReportsTest.HEADER.strip();
    private static final String OPEN = "9001,My unit,MY_UNIT,FORCED,PLANT_TROUBLE,2025-07-07 00:00,,100,100,100";
    private static final String WEEK =
            "9001,My unit,MY_UNIT,FORCED,PLANT_TROUBLE,2025-07-07 00:00,2025-07-12 00:00,100,100,100";
    private static final String AT_NQC = "raaim assess --show-nqc --resource MY_UNIT --month 2025-07";
    private static final String BIDS =
            "MARKET_RUN_ID,RESOURCE_TYPE,RESOURCEBID_SEQ,MARKETPRODUCTTYPE,TIMEINTERVALSTART_GMT,TIMEINTERVALEND_GMT,SELFSCHEDMW,SCH_BID_TIMEINTERVALSTART_GMT,SCH_BID_TIMEINTERVALSTOP_GMT,SCH_BID_XAXISDATA,SCH_BID_Y1AXISDATA\n";
    private static final String JULY_1 = "2025-07-01T07:00:00-00:00,2025-07-02T07:00:00-00:00";
    private static final String SCHEDULE = "DAM,GENERATOR,111,EN," + JULY_1 + ",%d,,,,\n";
    private static final String RENEWABLES = "INTERVALSTARTTIME_GMT,TRADING_HUB,RENEWABLE_TYPE,MW,MARKET_RUN_ID\n";
    private static final List<String> HUBS = List.of("NP15", "SP15", "ZP26");

    private Path named(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count)
                .mapToObj(line)
                .filter(each -> !each.isEmpty())
                .collect(joining("\n", "", "\n"));
    }

    private static String other(int day) {
        return "91%02d,Other unit,OTHER_2_UNIT,FORCED,PLANT_TROUBLE,2025-07-%02d 01:00,2025-07-%02d 02:00,1,50,50"
                .formatted(day, day, day);
    }

    @Test
    void aReportDateColumnDatesEachRow() {
        Path merged = file(REPORT + ",REPORT DATE\n" + lines(5, at -> OPEN + ",2025-07-%02d".formatted(7 + at))
                + lines(6, at -> other(7 + at) + ",2025-07-%02d".formatted(7 + at)));
        assertThat(EveryRoute.of(folder, AT_NQC, merged).column("charge_usd")).containsExactly("75868.91");
    }

    @Test
    void anOpenEndStopsWithTheLastReportAndTheDaysCoveredAreNamed() {
        Path report = file(
                "report.xlsx",
                MadeUpWorkbook.of("Made up", "Trade Date: 7/8/2025\n" + REPORT + "\n" + OPEN + "\n" + other(8)));
        Run run = EveryRoute.of(folder, AT_NQC, report);
        assertThat(run.column("charge_usd")).containsExactly("15814.36");
        assertThat(run.err()).contains("cover only 1 day of it (8 Jul)");

        Run august = Run.assess(
                report, showings("MY_UNIT,generic,2025-08-01,2025-08-31,100\nOWN,generic,2025-08-01,2025-08-31,100"));
        assertThat(august.row("MY_UNIT")).containsEntry("charge_usd", "0.00");
        assertThat(august.err()).contains("August 2025: the daily outage reports cover none of its days");
    }

    @Test
    void aMonthOfReportsNeedsNoWordOfItsDaysEvenIfTheyAreMergedUnderOneDate() {
        Path daily = file(REPORT + ",REPORT DATE\n" + WEEK + ",2025-07-11\n"
                + lines(31, at -> other(1 + at) + ",2025-07-%02d".formatted(1 + at)));
        Path merged = named("merged-20250731.csv", REPORT + "\n" + WEEK + "\n" + lines(31, at -> other(1 + at)));
        for (Path reports : List.of(daily, merged)) {
            Run run = Run.assess(reports, "--show-nqc", "--resource", "MY_UNIT");
            assertThat(run.column("charge_usd")).containsExactly("75868.91");
            assertThat(run.err()).doesNotContain("reports cover");
        }
    }

    @Test
    void cancelledRowsAndThoseOfAnotherAreaAreLeftOut() {
        String later = "%d,My unit,MY_UNIT,FORCED,PLANT_TROUBLE,2025-07-21 00:00,2025-07-26 00:00,100,100,100,%s\n";
        String rows = REPORT + ",OUTAGE STATUS,BAA\n" + WEEK + ",OUT,CISO\n" + later.formatted(2, "CANCELLED,CISO")
                + later.formatted(3, "OUT,PACW");
        Run run = EveryRoute.of(folder, AT_NQC, file(rows));
        assertThat(run.column("charge_usd")).containsExactly("75868.91");
        assertThat(run.err()).contains("CANCELLED", "1 row for PACW");
        assertThat(Run.assess(file(rows + later.formatted(4, "STUDY,CISO")), "--show-nqc")
                        .refusal())
                .contains("status:STUDY=count");
    }

    @Test
    void theMorningReportIsRefusedByNameAndPassedOverInAFolder() {
        Path morning = named(
                "both/am.csv",
                "Resource ID,Resource Name,Outage Type,Capacity (MW),Curtailed (MW),Zone Name,BA\nMY_UNIT,My unit,Forced,100,100,PGAE Gen,CISO\n");
        named("both/prior.csv", REPORT + "\n" + WEEK);
        assertThat(Run.assess(morning).refusal()).contains("morning (AM) report", "Prior Trade Date");
        assertThat(Run.assess(morning.getParent(), "--show-nqc").column("charge_usd"))
                .containsExactly("75868.91");
    }

    @Test
    void aCaseThatCountedEqualOutagesOnceIsToldThatTheyAddUp() {
        Problems problems = new Problems().answering(new Answers(Map.of("equal-outages:R/1", "once")));
        assertThat(Study.ofCase(new Dataset(), List.of(), problems).notices())
                .extracting(Notice::kind)
                .containsExactly(NoticeKind.EQUAL_OUTAGES);
    }

    @Test
    void theNqcListsBlankRepeatAndItsOtherSheetsArePassedOver() {
        file(
                "in/nqc.xlsx",
                MadeUpWorkbook.of(
                        "2025 NQC List",
                        "Resource ID,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,Dispatchable\nMY_UNIT"
                                + ",80".repeat(12) + ",Y\nMY_UNIT" + ",".repeat(12) + ",Y",
                        "2025 Tech Factors",
                        "Made-up notes\nMonth,Solar,Wind\n1,0.1,0.2\n2,0.1,0.2"));
        Path report = named("in/outages.csv", REPORT + "\n" + WEEK);
        assertThat(EveryRoute.of(folder, AT_NQC, report.getParent()).row("MY_UNIT"))
                .containsEntry("obligation_mw", "80.000000")
                .containsEntry("charge_usd", "60695.13");
    }

    private Run onJuly1(Path... bids) {
        return EveryRoute.of(
                folder,
                "raaim assess",
                Stream.concat(Stream.of(showings("111,generic,2025-07-01,2025-07-01,100")), Stream.of(bids))
                        .toArray(Path[]::new));
    }

    @Test
    void aDayOfBidsThatWasDownloadedAgainCountsOnce() {
        String day = SCHEDULE.formatted(50) + "DAM,GENERATOR,222,EN," + JULY_1 + ",7,,,,\n";
        assertThat(onJuly1(file(BIDS + day + day)).row("111"))
                .containsEntry("availability_pct", "50.000000")
                .containsEntry("charge_usd", "8908.09");
        assertThat(onJuly1(file(BIDS + day), file(BIDS + SCHEDULE.formatted(50)))
                        .numbers("availability_pct"))
                .containsExactly(50.0);
    }

    @Test
    void equalSelfSchedulesAddUpBesideARowThatIsNotRepeated() {
        String day = SCHEDULE.formatted(20).repeat(2) + "DAM,GENERATOR,111,SR,,,," + JULY_1 + ",5,1\n";
        for (int copies : List.of(1, 3)) {
            assertThat(Run.assess(showings("111,generic,2025-07-01,2025-07-01,100"), file(BIDS + day.repeat(copies)))
                            .numbers("availability_pct"))
                    .containsExactly(40.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"INTERTIE,30,0", "INTERTIE,20,100", "INTERTIE,10,100", "GENERATOR,30,100"})
    void onlyAnIntertiesCurveThatFallsInPriceOffersNothing(String type, int firstPrice, double percent) {
        String point = "DAM," + type + ",111,EN,,,," + JULY_1 + ",%d,%d\n";
        Path bids = file(BIDS + point.formatted(100, 20) + point.formatted(0, firstPrice) + point.formatted(50, 20));
        assertThat(Run.assess(showings("111,generic,2025-07-01,2025-07-01,100"), bids)
                        .numbers("availability_pct"))
                .containsExactly(percent);
    }

    /** Each day's two peak hours earn 2 × (100 × price − $500 − 90 × $50) − $1,000. */
    private Run peaker(String prices) {
        return Run.of(
                "flex",
                "opportunity-cost",
                "--format",
                "csv",
                file("time,node,market,price\n" + prices),
                file(
                        "resource_id,node,pmin_mw,pmax_mw,start_cost_usd,min_load_cost_usd,energy_cost_usd,max_starts\nPEAKER,N,10,100,1000,500,50,10\n"));
    }

    private static String prices(String market, int firstDay, int days, int peak) {
        return lines(
                24 * days,
                at -> "2026-07-%02d %02d:00,N,%s,%d"
                        .formatted(firstDay + at / 24, at % 24, market, at % 24 / 2 == 9 ? peak : 20));
    }

    @Test
    void realTimePricesForPartOfThePeriodGiveWayToDayAheadOnesForAllOfIt() {
        Run run = peaker(prices("DAM", 6, 3, 150)
                + lines(24, at -> "2026-07-06 %02d:%02d,N,RTM,20".formatted(at / 12, at % 12 * 5)));
        assertThat(run.column("profit_usd")).containsExactly("57000.00");
        assertThat(run.err()).contains("its prices are those of DAM");
    }

    @ParameterizedTest
    @CsvSource({"DA,RT", "Day Ahead,Real-Time", "IFM,FMM", "FMM,RTD", "RUC,DA", "RUC,whatever"})
    void theMarketNearestRealTimeCountsHoweverItIsSpelt(String further, String nearer) {
        assertThat(peaker(prices(further, 6, 1, 100) + prices(nearer, 6, 1, 300))
                        .column("profit_usd"))
                .containsExactly("49000.00");
    }

    @Test
    void twoSpellingsOfAMarketAreJoinedAndRucIsNeverUsed() {
        assertThat(peaker(prices("DA", 6, 1, 150) + prices("DAM", 7, 2, 150)).column("profit_usd"))
                .containsExactly("57000.00");
        assertThat(peaker(prices("RUC", 6, 1, 150)).refusal()).contains("RUC prices are not used");
    }

    /** All the solar is lost from 14:00 to 17:00. */
    private static int solar(int hour, int peak) {
        return hour < 10 || hour > 16 ? 0 : hour <= 14 ? peak : peak * (17 - hour) / 3;
    }

    private static Instant hour(String date, int hour) {
        return Pacific.startOf(LocalDate.parse(date)).plus(Duration.ofHours(hour));
    }

    /** Two days, the first the sunnier, with one hub's wind only on the second. */
    private Path[] withLateWind(String date, String late) {
        return new Path[] {
            file("time,load\n" + lines(48, at -> hour(date, at) + ",22000")),
            file(RENEWABLES
                    + lines(
                            48,
                            at -> HUBS.stream()
                                    .map(hub -> hour(date, at) + "," + hub + ",Solar,"
                                            + solar(at % 24, at < 24 ? 4000 : 2000) + ",ACTUAL"
                                            + (hub.equals(late) && at < 24
                                                    ? ""
                                                    : "\n" + hour(date, at) + "," + hub + ",Wind,500,ACTUAL"))
                                    .collect(joining("\n"))))
        };
    }

    private static Run ramps(Path... files) {
        return Run.of("flex", "ramps", "--format", "csv", List.of(files));
    }

    @Test
    void aHubsSeriesIsZeroBeforeItBeginsButAnOlderOneIsOnlyMissing() {
        assertThat(ramps(withLateWind("2024-02-07", "ZP26")).numbers("ramp_mw")).containsExactly(12000.0);
        for (Run run : List.of(ramps(withLateWind("2024-02-07", "SP15")), ramps(withLateWind("2024-05-07", "ZP26")))) {
            assertThat(run.numbers("ramp_mw")).containsExactly(6000.0);
            assertThat(run.err()).contains("lacks a trading hub at 24 times");
        }
    }

    @Test
    void theDemandDownloadGivesItsActualAndNotItsForecasts() {
        BiFunction<String, IntFunction<Object>, String> row = (name, cell) ->
                IntStream.range(0, 288).mapToObj(at -> "," + cell.apply(at)).collect(joining("", name, "\n"));
        IntFunction<Object> clock = at -> "%02d:%02d".formatted(at / 12, at % 12 * 5);
        Path demand = file(row.apply("Demand 02/20/2025", clock)
                + row.apply("Day-ahead forecast", at -> 23000 + at)
                + row.apply("Hour-ahead forecast", at -> 22500 + at)
                + row.apply("Demand", at -> 22000));
        Path renewables = file(row.apply("Renewables 02/20/2025", clock)
                + row.apply("Solar", at -> Math.max(0, Math.min(9000, 250 * Math.min(at - 84, 204 - at))))
                + row.apply("Wind", at -> 1000));
        assertThat(ramps(demand, renewables).row("2025-02"))
                .containsEntry("ramp_mw", "9000.000000")
                .containsEntry("start", "2025-02-20 14:00");
    }

    private static String interval(int at) {
        return "2025-06-10 %02d:00:00-07:00,%s".formatted(at, hour("2025-06-10", at + 1));
    }

    private Path byHub(String published, int peak, String... locations) {
        return file("Interval Start,Interval End,"
                + (published.isEmpty() ? "Location,Solar,Wind\n" : "Publish Time,Location,Solar MW,Wind MW\n")
                + lines(
                        24,
                        at -> Stream.of(locations)
                                .map(where -> interval(at) + published + "," + where + ","
                                        + (where.equals("CAISO")
                                                ? solar(at, peak) + ",1500"
                                                : solar(at, peak) / 3 + ",500"))
                                .collect(joining("\n"))));
    }

    private Path gridstatusLoad() {
        return file("Interval Start,Interval End,TAC Area Name,Load\n"
                + lines(24, at -> interval(at) + ",CA ISO-TAC,22000"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CAISO NP15 SP15 ZP26", "NP15 SP15 ZP26 PACE", "CAISO", "CAISO SP15"})
    void gridstatusHubsAndTheirTotalCountOnce(String locations) {
        assertThat(EveryRoute.of(folder, "flex ramps", gridstatusLoad(), byHub("", 9000, locations.split(" ")))
                        .row("2025-06"))
                .containsEntry("ramp_mw", "9000.000000")
                .containsEntry("start", "2025-06-10 14:00")
                .containsEntry("rests_on", "records");
    }

    @Test
    void gridstatusForecastsAreNamedAndGiveWayToActuals() {
        String published = ",2025-06-09 07:00:00-07:00";
        Path solar = byHub(published, 6300, "CAISO", "NP15", "SP15", "ZP26");
        Path load = file("Interval Start,Interval End,Publish Time,TAC Area Name,Load Forecast\n"
                + lines(
                        24,
                        at -> interval(at) + published + ",CA ISO-TAC,21000\n" + interval(at) + published
                                + ",SCE-TAC,9000"));
        Run forecast = EveryRoute.of(folder, "flex ramps", load, solar);
        assertThat(forecast.row("2025-06"))
                .containsEntry("ramp_mw", "6300.000000")
                .containsEntry("rests_on", "estimate");
        assertThat(forecast.err()).contains("day-ahead forecast, not an actual");
        assertThat(ramps(load, solar, gridstatusLoad(), byHub("", 9000, "CAISO"))
                        .row("2025-06"))
                .containsEntry("ramp_mw", "9000.000000")
                .containsEntry("rests_on", "records");
    }

    @Test
    void theSevenDayOutlooksTimesAreTheEndsOfItsIntervals() {
        String values =
                "Demand,Net Demand,Day-ahead demand forecast,Resource adequacy capacity forecast,Reserve requirement,Resource adequacy credits\n";
        IntFunction<String> mw =
                at -> ",22000," + (10000 + 250 * Math.max(0, Math.min(36, at - 168))) + ",23000,45000,1500,900";
        IntFunction<String> time = at -> LocalDateTime.of(2025, 6, 10, 0, 0)
                .plusMinutes(5L * at)
                .format(DateTimeFormatter.ofPattern("MM/dd/yyyy HH:mm"));
        for (Path outlook : List.of(
                file("Time," + values + lines(288, at -> time.apply(at + 1) + mw.apply(at))),
                file("Interval Start,Interval End," + values
                        + lines(288, at -> time.apply(at) + "," + time.apply(at + 1) + mw.apply(at))))) {
            assertThat(ramps(outlook).row("2025-06"))
                    .containsEntry("ramp_mw", "9000.000000")
                    .containsEntry("start", "2025-06-10 14:00");
        }
    }
}
