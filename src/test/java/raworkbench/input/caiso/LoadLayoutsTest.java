package raworkbench.input.caiso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static raworkbench.input.caiso.MadeUpDay.clock;
import static raworkbench.input.caiso.MadeUpDay.gmt;
import static raworkbench.input.caiso.MadeUpDay.lines;
import static raworkbench.input.caiso.MadeUpDay.load;
import static raworkbench.input.caiso.MadeUpDay.local;
import static raworkbench.input.caiso.MadeUpDay.net;
import static raworkbench.input.caiso.MadeUpDay.solar;
import static raworkbench.input.caiso.MadeUpDay.wind;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.study.ReadFiles;
import raworkbench.core.Progress;
import raworkbench.core.load.LoadSeries;
import raworkbench.support.EveryRoute;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpWorkbook;
import raworkbench.support.Run;

/** One made-up day in each layout that load comes in. */
class LoadLayoutsTest extends FileTest {
    private static final String HISTORY =
            "Time,Hour ahead forecast,Current demand,Net demand,Net demand forecast,Demand response\n"
                    + lines(h -> clock(h) + ",1," + load(h) + "," + net(h) + ",1,");
    private static final String OASIS_LOAD =
            "INTERVALSTARTTIME_GMT,OPR_DT,OPR_HR,OPR_INTERVAL,MARKET_RUN_ID,TAC_AREA_NAME,MW,EXECUTION_TYPE\n";
    private static final String OASIS_RENEWABLES =
            "INTERVALSTARTTIME_GMT,TRADING_HUB,RENEWABLE_TYPE,MW,MARKET_RUN_ID\n";

    /** A case that imports the hubs one by one is asked about the others at first. */
    private static final List<String> HUBS_AS_GIVEN = List.of("--answer", "hubs=as-given");

    private Path named(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    private static Run ramps(Object... args) {
        return Run.of("flex", "ramps", "--format", "csv", Run.flat(args));
    }

    private static LoadSeries series(Path... files) {
        return ReadFiles.read(List.of(files), List.of(), Progress.NONE).load();
    }

    /** Checks the day's ramp by every route, and gives the notices. */
    private String givesTheRamp(Path... files) {
        return givesTheRamp(List.of(), files);
    }

    private String givesTheRamp(List<String> answers, Path... files) {
        Run run = EveryRoute.answering(answers, folder, "flex ramps", files);
        assertThat(run.row("2024-04"))
                .containsEntry("ramp_mw", "15480.000000")
                .containsEntry("start", "2024-04-09 15:00")
                .containsEntry("suspect", "false");
        return run.err();
    }

    private static String across(String title, IntFunction<Object> cell) {
        return title + IntStream.range(0, 24).mapToObj(h -> "," + cell.apply(h)).collect(joining()) + "\n";
    }

    @Test
    void todaysOutlookWithUndefinedAfterItsDate() {
        assertThat(givesTheRamp(
                        file(across("Net Demand 04/09/2024undefined", MadeUpDay::clock)
                                + across("Day-ahead net forecast", h -> 1)
                                + across("Demand response event", h -> "")
                                + across("Net demand", MadeUpDay::net)),
                        file(across("Renewables 04/09/2024undefined", MadeUpDay::clock)
                                + across("Solar", MadeUpDay::solar)
                                + across("Wind", MadeUpDay::wind))))
                .isEmpty();
    }

    @Test
    void historyFilesTakeTheirDateFromTheFolder() {
        assertThat(givesTheRamp(
                        named("20240409/netdemand.csv", HISTORY + "00:00,1,,,1,\n,1,,,,\n"),
                        named(
                                "20240409/demand.csv",
                                "Time,Day ahead forecast,Current demand\n" + lines(h -> clock(h) + ",1," + load(h))),
                        named(
                                "20240409/fuelsource.csv",
                                "Time,Solar,Wind,Coal\n"
                                        + lines(h -> clock(h) + "," + solar(h) + "," + wind(h) + ",1"))))
                .contains("2024-04-09 is taken from its path")
                .doesNotContain("warning");
    }

    @ParameterizedTest
    @ValueSource(strings = {"saved-20250101/netdemand_2024-04-09.csv", "2024/04/09/netdemand.csv"})
    void theDateNearestToTheFileIsTaken(String name) {
        assertThat(ramps(named(name, HISTORY)).column("start")).containsExactly("2024-04-09 15:00");
    }

    @Test
    void aHistoryFileSavedAsAWorkbook() {
        assertThat(ramps(file("20240409.xlsx", MadeUpWorkbook.of("netdemand", HISTORY)))
                        .row("2024-04"))
                .containsEntry("start", "2024-04-09 15:00");
    }

    @Test
    void aHistoryFileWithNoDateIsRefused() {
        assertThat(ramps(named("netdemand.csv", HISTORY)).refusal())
                .containsOnlyOnce("netdemand.csv: the date of its times is missing");
    }

    @Test
    void aClosingMidnightBelongsToTheNextDayWhoseOwnRowWins() {
        String day = "Date,Time,Net demand\n" + lines(h -> "2024-04-09," + clock(h) + "," + net(h))
                + "2024-04-09,00:00,20100\n";
        givesTheRamp(file(day));
        assertThat(series(file(day)).netLoad()).hasSize(25).startsWith(20_040).endsWith(20_100);
        assertThat(series(file(day + "2024-04-10,00:00,20200\n")).netLoad())
                .hasSize(25)
                .endsWith(20_200);
    }

    @Test
    void aDayWrittenBackwardsHasNoClosingMidnight() {
        Path backwards = file("Date,Time,Net demand\n" + lines(h -> "2024-04-09," + clock(23 - h) + "," + net(23 - h)));
        assertThat(series(backwards).netLoad()).hasSize(24).startsWith(20_040);
    }

    @Test
    void historyFilesOnTheDaysThatTheClocksChange() {
        LoadSeries spring =
                series(named("20240310/n.csv", "Time,Net demand\n00:00,1\n01:00,2\n02:00,\n03:00,3\n00:00,4\n"));
        assertThat(spring.time(2)).isEqualTo(Instant.parse("2024-03-10T10:00:00Z"));
        assertThat(spring.time(3)).isEqualTo(Instant.parse("2024-03-11T07:00:00Z"));
        LoadSeries autumn =
                series(named("20241103/n.csv", "Time,Net demand\n00:00,1\n01:00,2\n01:00,3\n02:00,4\n00:00,5\n"));
        assertThat(autumn.netLoad()).containsExactly(1, 2, 3, 4, 5);
        assertThat(autumn.time(2)).isEqualTo(Instant.parse("2024-11-03T09:00:00Z"));
    }

    @Test
    void currentDemandGivesThePeakLoad() {
        Path file = file("Date,Time,Current demand,Net demand\n"
                + lines(h -> "2024-08-09," + clock(h) + "," + (load(h) + 16_000) + "," + (net(h) + 16_000)));
        // The ramp, and 3.5 % of 44,000 MW.
        assertThat(EveryRoute.of(folder, "flex need", file).row("2024-08")).containsValue("17020.000000");
    }

    @Test
    void gridstatusLoadAndFuelMixComeInSeparateFiles() {
        Path load = file(",Time,Interval Start,Interval End,Load\n"
                + lines(h -> h + "," + local(h) + "," + local(h) + ",," + load(h)));
        Path mix = file(",Time,Solar,Wind,Batteries\n"
                + lines(h -> h + "," + local(h) + "," + solar(h) + "," + wind(h) + ",9"));
        assertThat(givesTheRamp(load, mix)).doesNotContain("warning");
        assertThat(ramps(load).refusal()).contains("There is no net load", "load, wind and solar");
    }

    @Test
    void aDayWithoutNetLoadAmongOthersIsFilledFromItsPartsWithANote() {
        Path load = file("time,net_load,load\n2024-04-08 12:00,5000,\n" + lines(h -> local(h) + ",," + load(h)));
        Path mix = file("time,solar,wind\n" + lines(h -> local(h) + "," + solar(h) + "," + wind(h)));
        assertThat(givesTheRamp(load, mix)).contains("No file gives the net load of 2024-04-09");
    }

    @Test
    void onlyTheSystemsRowsOfATableByAreaAreLoad() {
        Path load = file("Interval Start,TAC Area Name,Load\n"
                + lines(h -> local(h) + ",CA ISO-TAC," + load(h) + "\n" + local(h) + ",PGE-TAC,9"));
        assertThat(series(load).load()).hasSize(24).startsWith(22_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"INTERVALSTARTTIME_GMT", "interval_start_utc", "Time (UTC)", "GMT Timestamp"})
    void aHeaderThatSaysGmtIsBelieved(String header) {
        givesTheRamp(file(
                header + ",load,wind,solar\n" + lines(h -> gmt(h) + "," + load(h) + "," + wind(h) + "," + solar(h))));
    }

    @Test
    void gridstatusIoGivesEachTimeTwice() {
        assertThat(givesTheRamp(file("interval_start_local,interval_start_utc,interval_end_utc,load,solar,wind\n"
                        + lines(h -> local(h) + "," + gmt(h) + "+00:00," + gmt(h + 1) + "," + load(h) + "," + solar(h)
                                + "," + wind(h)))))
                .doesNotContain("warning");
    }

    private Path splitSolar(String headers) {
        return file("time,load,wind," + headers + "\n"
                + lines(h -> local(h) + "," + load(h) + "," + wind(h) + "," + solar(h) * 9 / 10 + "," + solar(h) / 10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solar,solar thermal", "Solar PV (MW),Solar Thermal (MW)"})
    void solarInSeveralColumnsIsAddedUp(String headers) {
        assertThat(givesTheRamp(splitSolar(headers))).containsPattern("note: .*the sum of");
    }

    @Test
    void columnsThatOnlyLookLikePartsOfSolarAreAskedAbout() {
        Path table = splitSolar("solar_north,SP15 PV");
        assertThat(ramps(table).refusal()).contains("the sum of solar_north, SP15 PV", "--answer column:solar=as-read");
        givesTheRamp(List.of("--answer", "column:solar=as-read"), table);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solar 2",
                "BTM solar",
                "solar_pv",
                "offshore wind",
                "pump load",
                "demand",
                "region",
                "resource_id"
            })
    void anUnusedColumnThatCouldChangeTheRampIsAskedAbout(String header) {
        assertThat(ramps(splitSolar("solar," + header)).refusal())
                .containsPattern("\"" + header + "\".* not used.*--answer .?column:");
    }

    @Test
    void twoColumnsNamedSolarAreRefused() {
        assertThat(ramps(splitSolar("solar,Solar")).refusal()).contains("the column Solar is there twice");
    }

    @Test
    void anUnusedSeriesOfTodaysOutlookIsAskedAbout() {
        assertThat(ramps(file(across("Net Demand 04/09/2024", MadeUpDay::clock)
                                + across("Net demand", MadeUpDay::net)
                                + across("Solar thermal", h -> 1)))
                        .refusal())
                .contains("\"Solar thermal\" is not used", "column:Solar thermal=ignore");
    }

    @Test
    void theProductionWorkbookGivesTheAutumnHourTwice() {
        String rows = lines(h -> "2024-11-03 " + clock(h) + "," + (h + 1) + ",1," + net(h)
                + (h == 1 ? "\n2024-11-03 01:00,2,1,18870" : ""));
        Path workbook = file(
                "production.xlsx",
                MadeUpWorkbook.of(
                        "Production",
                        "Date,Hour,Interval,Net Load\n" + rows,
                        "Curtailments",
                        "Date,Hour,Interval,Wind Curtailment,Solar Curtailment,Reason\n2024-11-03,12,1,5,60,Local"));
        assertThat(series(workbook).netLoad()).hasSize(25).startsWith(20_040, 19_020, 18_870, 18_500);
        assertThat(EveryRoute.of(folder, "flex ramps", workbook).row("2024-11"))
                .containsEntry("ramp_mw", "15480.000000")
                .containsEntry("start", "2024-11-03 15:00");
    }

    @Test
    void anAutumnDayPastedTwiceGainsNoHour() {
        String day = lines(h -> "2024-11-03," + (h + 1) + "," + net(h));
        assertThat(series(file("date,hour,net_load\n" + day + day)).size()).isEqualTo(24);
    }

    @Test
    void anAutumnDayWhoseHour25ComesLastIsAskedAbout() {
        Path inTimeOrder =
                file("date,hour,net_load\n2025-11-02,1,20040\n" + lines(h -> "2025-11-02," + (h + 2) + "," + net(h)));
        assertThat(ramps(inTimeOrder).refusal())
                .containsPattern("hour 25 of 2025-11-02.*hours.numbering=clock.*hours.numbering=consecutive");
        assertThat(ramps(inTimeOrder, "--set", "hours.numbering=clock").column("start"))
                .containsExactly("2025-11-02 16:00");
        Run told = ramps(inTimeOrder, "--set", "hours.numbering=consecutive");
        assertThat(told.column("start")).containsExactly("2025-11-02 15:00");
        assertThat(told.err()).isEmpty();
    }

    @Test
    void aZeroInTheRepeatedHourIsFlagged() {
        Run run = ramps(file("date,hour,net_load\n"
                + lines(h -> "2025-11-02," + (h + 1) + "," + net(h) + (h == 1 ? "\n2025-11-02,25,0" : ""))));
        assertThat(run.column("suspect")).containsExactly("true");
        assertThat(run.err()).contains("with a reading of 0").doesNotContain("hour 25");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 20000, 0",
        "5, 20000, 0",
        "15, 20000, 0",
        "30, 20000, 0",
        "60, 20000, 0",
        "60, 1500, 0",
        "15, 20000, 15000",
        "60, 20000, 5000"
    })
    void aDropoutIsFlaggedAtEveryStep(int minutes, int usual, int dropped) {
        String rows = IntStream.rangeClosed(0, 300 / minutes)
                .mapToObj(i -> Instant.parse("2024-04-09T15:00:00Z").plusSeconds(60L * minutes * i) + ","
                        + (i * minutes == 60 ? dropped : usual) + "\n")
                .collect(joining());
        assertThat(ramps(file("time,net_load\n" + rows)).column("suspect")).containsExactly("true");
    }

    @Test
    void solarThatDropsOutAtNoonIsFlagged() {
        Path file = file("time,load,wind,solar\n" + lines(h -> local(h) + ",25000,1000," + (h == 12 ? 0 : 9000)));
        assertThat(ramps(file).column("suspect")).containsExactly("true");
    }

    private static String oasisLoad(int hour, String run, String area, int mw) {
        return gmt(hour) + "-00:00,2024-04-09," + (hour + 1) + ",0," + (run.equals("RTD") ? "RTM" : run) + "," + area
                + "," + mw + "," + run;
    }

    private Path oasisHub(String hub, int share) {
        return file(OASIS_RENEWABLES
                + lines(h -> gmt(h) + "," + hub + ",Solar," + solar(h) * share / 4 + ",ACTUAL\n" + gmt(h) + "," + hub
                        + ",Wind," + wind(h) * share / 4 + ",ACTUAL\n" + gmt(h) + "," + hub + ",Solar," + h + ",DAM"));
    }

    private Path[] withHubs(Path... others) {
        return Stream.concat(
                        Stream.of(others),
                        Stream.of(oasisHub("NP15", 1), oasisHub("SP15", 2), oasisHub("ZP26", 1), oasisHub("PACE", 4)))
                .toArray(Path[]::new);
    }

    @Test
    void oasisActualsWinAndCaisosHubsAreSummed() {
        Path load = file(OASIS_LOAD
                + lines(h -> oasisLoad(h, "DAM", "CA ISO-TAC", 1000 * h) + "\n"
                        + oasisLoad(h, "ACTUAL", "CA ISO-TAC", load(h)) + "\n" + oasisLoad(h, "ACTUAL", "PGE-TAC", 9000)
                        + "\n"
                        + oasisLoad(h, "RTD", "CA ISO-TAC", 5).replace(":00:00-", ":05:00-")));
        assertThat(givesTheRamp(HUBS_AS_GIVEN, withHubs(load))).doesNotContain("forecast");
    }

    @Test
    void anOasisForecastThatIsUsedIsNamed() {
        Path load = file(OASIS_LOAD
                + lines(h -> oasisLoad(h, h < 18 ? "ACTUAL" : "DAM", "CA ISO-TAC", load(h)) + "\n"
                        + oasisLoad(h, "7DA", "CA ISO-TAC", 1)));
        assertThat(givesTheRamp(HUBS_AS_GIVEN, withHubs(load)))
                .contains("Load is OASIS's day-ahead forecast, not an actual, at 6 times from 2024-04-09 18:00")
                .doesNotContain("seven-day");
        for (String command : List.of("flex ramps", "flex need", "ucap cushion")) {
            assertThat(Run.of(
                                    List.of(command.split(" ")),
                                    List.of(withHubs(load)),
                                    "--set",
                                    "ucap.shown_mw=40000",
                                    "--format",
                                    "csv")
                            .column("rests_on"))
                    .containsExactly("estimate");
        }
        assertThat(Run.assess(
                                List.of(withHubs(load)),
                                showings("R,generic,2024-04-01,2024-04-30,5"),
                                "--set",
                                "bids.complete=true")
                        .column("rests_on"))
                .containsExactly("records");
    }

    @Test
    void aMissingHubIsNeverTakenForZero() {
        Path load = file(OASIS_LOAD + lines(h -> oasisLoad(h, "ACTUAL", "CA ISO-TAC", load(h))));
        assertThat(ramps(load, oasisHub("SP15", 4)).refusal())
                .contains(
                        "April 2024: OASIS's solar has nothing for NP15 or ZP26",
                        "--answer hubs:solar/2024-04=as-given");
        Path patchy = file(OASIS_RENEWABLES + lines(h -> h == 12 ? "" : gmt(h) + ",NP15,Wind,0,ACTUAL"));
        assertThat(series(
                                load,
                                oasisHub("SP15", 4),
                                patchy,
                                file(OASIS_RENEWABLES
                                        + lines(h -> gmt(h) + ",NP15,Solar,0,ACTUAL\n" + gmt(h)
                                                + ",ZP26,Solar,0,ACTUAL\n" + gmt(h) + ",ZP26,Wind,0,ACTUAL")))
                        .wind()[12])
                .isNaN();
        assertThat(ramps(load, oasisHub("SP15", 4), patchy, HUBS_AS_GIVEN).err())
                .contains("lacks a trading hub at 1 time, the first 2024-04-09 12:00");
    }

    @Test
    void aLoadTableWinsOverOasis() {
        assertThat(series(
                                named("20240409.csv", HISTORY),
                                file(OASIS_LOAD + lines(h -> oasisLoad(h, "ACTUAL", "CA ISO-TAC", 7))))
                        .load())
                .hasSize(24)
                .doesNotContain(7);
    }

    @Test
    void oasisLoadAndRenewablesAsXml() {
        String hub = "<TRADING_HUB>SP15</TRADING_HUB><RENEWABLE_TYPE>";
        givesTheRamp(
                HUBS_AS_GIVEN,
                named(
                        "load.xml",
                        MadeUpDay.xml(
                                "SLD_FCST",
                                "ACTUAL",
                                h -> MadeUpDay.xmlData(
                                                "SYS_FCST_ACT_MW",
                                                h,
                                                load(h),
                                                "<RESOURCE_NAME>CA ISO-TAC</RESOURCE_NAME>")
                                        + MadeUpDay.xmlData(
                                                "SYS_FCST_ACT_MW", h, 9, "<RESOURCE_NAME>SCE-TAC</RESOURCE_NAME>"))),
                named(
                        "renewables.xml",
                        MadeUpDay.xml(
                                "SLD_REN_FCST",
                                "ACTUAL",
                                h -> MadeUpDay.xmlData("RENEW_FCST_ACT_MW", h, solar(h), hub + "Solar</RENEWABLE_TYPE>")
                                        + MadeUpDay.xmlData(
                                                "RENEW_FCST_ACT_MW", h, wind(h), hub + "Wind</RENEWABLE_TYPE>"))));
    }
}
