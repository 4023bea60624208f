package raworkbench.ucap;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.app.ucap.MeasureAvailability;
import raworkbench.app.ucap.ValueFleet;
import raworkbench.core.HourWindow;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.support.FileTest;
import raworkbench.support.ReferenceData;
import raworkbench.support.Run;
import raworkbench.table.out.Format;

class UcapTest extends FileTest {
    private static final String RESOURCES =
            "resource_id,pmax_mw,nqc_mw,technology,energy_mwh,elcc_pct,first_year,sc_id\n";
    private static final String FACTORS = "resource_id,season,year,saaf\n";
    private static final String OUTAGES =
            "resource_id,start,end,curtailment_mw,outage_id,type,nature_of_work,exempt,ucap_exempt\n";
    private static final List<String> COVERED = List.of("--set", "ucap.outage_span=2024-05 to 2024-09");

    static Run ucap(String command, Object... args) {
        return Run.of("ucap", command, "--format", "csv", Run.flat(args));
    }

    /** The first hours of 1 July 2024. */
    private Path tight(int hours) {
        return file("start,tight\n2024-07-02 00:00,no\n"
                + IntStream.range(0, hours)
                        .mapToObj(hour -> "2024-07-01 " + hour + ":00,yes\n")
                        .collect(joining()));
    }

    @Test
    void storageBidsThatAreLoadedGiveItsRange() {
        Path bids = file(
                "resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw,charging_mw\nS,2024-07-01,1,0,25,20\nS,2024-07-01,2,3,15,25");
        assertThat(ucap("value", COVERED, tight(2), bids, file(RESOURCES + "S,25,25,storage,100,,,"))
                        .number("ucap_mw", "peak"))
                .isEqualTo(19);
    }

    @Test
    void theStorageTablesRangeWinsOverTheBidsWhichOtherwiseFillItIn() {
        Path bids = file(
                "resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw,charging_mw\nS,2024-07-01,1,0,25,10\nS,2024-07-01,2,0,25,10");
        Path limits = file("resource_id,start,min_soc_mwh,bid_low_mw\nS,2024-07-01 00:00,20,\nS,2024-07-01 01:00,,-22");
        assertThat(ucap(
                                "resource",
                                "--by",
                                "hour",
                                COVERED,
                                tight(2),
                                bids,
                                limits,
                                file(RESOURCES + "S,25,25,storage,100,,,"))
                        .numbers("credit_mw"))
                .containsExactly(10.0, 22.0);
    }

    @Test
    void aDerateTakesTheRoomAboveNqcOnlyInAnHourWithABid() {
        // A 50 MW battery is left with 40, 20 and 40 MW. It bids in the first two hours, and too much in the second.
        Run run = ucap(
                "resource",
                "--by",
                "hour",
                COVERED,
                tight(3),
                file(RESOURCES + "S,50,25,storage,100,,,"),
                file(
                        "resource_id,start,end,curtailment_mw\nS,2024-07-01 00:00,2024-07-01 03:00,10\nS,2024-07-01 01:00,2024-07-01 02:00,20"),
                file("resource_id,start,bid_low_mw,bid_high_mw\nS,2024-07-01 00:00,-40,40\nS,2024-07-01 01:00,-40,40"));
        assertThat(run.numbers("credit_mw")).containsExactly(25.0, 20.0, 15.0);
    }

    @Test
    void aGivenFactorCountsAsLabelledAndMovesNoOtherResourcesYears() {
        Run run = ucap(
                "value",
                "--year",
                2025,
                "--set",
                "ucap.outage_span=2021-10 to 2025-04",
                file(RESOURCES + "GIVEN,100,100,,,,,\nMEASURED,100,100,,,,,"),
                file(FACTORS + "GIVEN,off-peak,2024,0.5"),
                file(
                        "start,tight\n2022-01-10 18:00,yes\n2023-01-10 18:00,yes\n2024-01-10 18:00,yes\n2025-01-10 18:00,yes"),
                file(
                        "resource_id,start,end,curtailment_mw\nMEASURED,2022-01-10 00:00,2022-01-11 00:00,100\nMEASURED,2025-01-10 00:00,2025-01-11 00:00,100"));
        assertThat(run.number("ucap_mw", "GIVEN", "off-peak")).isEqualTo(45 * 0.5 + 35 + 20);
        assertThat(run.number("ucap_mw", "MEASURED", "off-peak")).isEqualTo(45 + 35);
    }

    @Test
    void onlyForcedAndUrgentOutagesCountAndNeverAboveNqc() {
        List<Object> inputs = List.of(
                COVERED.get(0),
                COVERED.get(1),
                tight(5),
                file(RESOURCES + "R,120,100,,,,,\nWATER,100,100,hydro,,,,"),
                file(OUTAGES + """
     R,2024-07-01 00:00,2024-07-01 01:00,80,A,forced,AMBIENT_DUE_TO_TEMP,yes,
     R,2024-07-01 00:30,2024-07-01 01:30,60,B,urgent,,,
     R,2024-07-01 02:00,2024-07-01 03:00,50,C,planned,,,
     R,2024-07-01 03:00,2024-07-01 04:00,50,D,forced,,,yes
     R,2024-07-01 05:00,2024-07-03 04:00,50,E,forced,,,
     WATER,2024-07-01 00:00,2024-07-01 05:00,50,F,forced,AMBIENT_DUE_TO_FUEL_INSUFFICIENCY,,
     WATER,2024-07-01 00:00,2024-07-01 05:00,10,G,forced,PLANT_TROUBLE,,
     """));
        // Half an hour each of 80, 100 and 60 MW.
        assertThat(ucap("availability", inputs).numbers("saaf")).containsExactly(1 - 120 / 500.0, 0.9);
        assertThat(ucap(
                                "availability",
                                inputs,
                                "--set",
                                "ucap.excluded_natures=AMBIENT_DUE_TO_TEMP",
                                "--set",
                                "ucap.outage_types=forced,urgent,planned")
                        .number("saaf", "R"))
                .isEqualTo(0.78);
        // The 24 MW of UCAP that it loses in its one year are all traced to outages.
        Run outages = ucap("resource", inputs, "--resource", "R", "--by", "outage");
        assertThat(outages.column("outage_id")).containsExactly("A", "B");
        assertThat(outages.numbers("ucap_cost_mw").stream()
                        .mapToDouble(mw -> mw)
                        .sum())
                .isCloseTo(24, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "class-average, 2025, 80",
        "class-average, 2024, 66.5",
        "class-average, 2023, 63",
        "nqc, 2025, 100",
        "nqc, 2024, 65",
        "nqc, 2023, 62"
    })
    void newResources(String option, int firstYear, double ucap) {
        // With NEW itself in them, the class averages are 0.8 in every year.
        String own =
                (firstYear <= 2024 ? "NEW,peak,2024,0.5\n" : "") + (firstYear <= 2023 ? "NEW,peak,2023,0.7\n" : "");
        Path factors = file(FACTORS + own + "OLD,peak,2022,0.8\nOLD,peak,2023," + (firstYear <= 2023 ? 0.9 : 0.8)
                + "\nOLD,peak,2024,0.8\nDAM,peak,2022,0.1");
        Path resources = file(RESOURCES + "NEW,100,100,,,," + firstYear + ",\nOLD,100,100,,,,,\nDAM,9,9,hydro,,,,");
        assertThat(ucap("value", factors, resources, "--set", "ucap.new_resources=" + option)
                        .number("ucap_mw", "NEW", "peak"))
                .isEqualTo(ucap);
    }

    @Test
    void missingYearsAreFilledAndFlagged() {
        Run run = ucap(
                "value",
                file(
                        "resource_id,season,year,saaf,nqc_mw\nTWO,peak,2024,0.9,100\nTWO,peak,2023,0.7,100\nONE,peak,2023,0.6,100"));
        assertThat(run.number("ucap_mw", "TWO", "peak")).isEqualTo(45 * 0.9 + 35 * 0.7 + 20 * 0.8);
        assertThat(run.number("ucap_mw", "ONE", "peak")).isEqualTo(60);
        assertThat(run.err()).contains("ONE: one year of three", "TWO: a year is missing", "not the rule in force");
        assertThat(run.row("TWO", "peak")).containsEntry("rests_on", "estimate");
    }

    @Test
    void windGoesByElccAndResponseByPerformance() {
        List<Object> inputs = List.of(
                file(
                        RESOURCES
                                + "WIND,200,50,wind,,15,,\nSUN,100,12,solar,,,,\nA,10,10,demand-response,,,,SC\nB,10,10,demand-response,,,,SC"),
                file(
                        "resource_id,time,dispatched_mw,delivered_mw\nA,2024-07-01 18:00,10,14\nA,2024-07-01 19:00,10,6\nB,2024-07-01 18:00,5,0"));
        Run run = ucap("value", inputs);
        assertThat(Stream.of("WIND", "SUN", "A", "B").map(id -> run.number("ucap_mw", id, "peak")))
                .containsExactly(30.0, 12.0, 8.0, 0.0);
        assertThat(ucap("value", inputs, "--set", "ucap.performance=coordinator")
                        .number("ucap_mw", "B", "peak"))
                .isEqualTo(6.4);
    }

    @ParameterizedTest
    @CsvSource({
        "2018-05-01, 2018-10-01, 3672, 735",
        "2018-10-01, 2019-05-01, 5088, 1018",
        "2019-10-01, 2020-05-01, 5112, 1023"
    })
    void aFifthOfTheSeasonIsTightRoundedUp(LocalDate from, LocalDate to, String hours, String tight) {
        Path load = file("time,net_load\n"
                + Stream.iterate(
                                Pacific.startOf(from),
                                time -> time.isBefore(Pacific.startOf(to)),
                                time -> time.plusSeconds(3600))
                        .map(time -> time + ",20000\n")
                        .collect(joining()));
        assertThat(ucap("cushion", load, "--set", "ucap.shown_mw=30000").row(hours))
                .containsEntry("tight_hours", tight)
                .containsEntry("cut_mw", "7500.000000")
                .containsEntry("partial", "false");
    }

    @Test
    void theCushionTakesOutagesFromTheShowingsOrFromItsOwnTable() {
        List<Object> inputs = List.of(
                file("time,load,wind,solar\n2024-07-01 18:00,50000,1000,0\n2024-07-01 18:30,52000,1000,0"),
                file(RESOURCES + "R,61000,60000,,,,,\nSUN,900,900,solar,,,,"),
                showings("R,generic,2024-07-01,2024-07-31,60000\nSUN,generic,2024-07-01,2024-07-31,900"),
                file(
                        OUTAGES
                                + "R,2024-07-01 00:00,2024-07-01 12:00,3000,,forced,,,\nR,2024-07-01 12:00,2024-07-01 18:00,1400,,planned,,,"));
        assertThat(ucap("cushion", "--by", "hour", inputs).numbers("cushion_mw"))
                .containsExactly(60_000.0 - 100 - 1000 - 50_000 - 3060);
        assertThat(ucap(
                                "cushion",
                                "--by",
                                "hour",
                                inputs,
                                file("trade_date,shown_ra_mw,forced_outage_mw,reserves_mw\n2024-07-01,58000,700,2000"))
                        .numbers("cushion_mw"))
                .containsExactly(58_000.0 - 100 - 700 - 50_000 - 2000);
        assertThat(ucap("cushion", inputs.get(0)).refusal()).contains("ucap.shown_mw");
    }

    @Test
    void seasonsAreARule() {
        Path load = file("time,net_load\n2024-05-01 00:00,1\n2024-05-01 01:00,1");
        assertThat(ucap("cushion", load, "--set", "ucap.shown_mw=9", "--set", "ucap.peak_months=6-10")
                        .row("off-peak"))
                .containsEntry("year", "2023");
        assertThat(ucap("cushion", load, "--set", "ucap.weights=50,35,20").refusal())
                .contains("add up to 100");
    }

    @Test
    void showingsAndRaaimBesideUcap() {
        List<Object> inputs = List.of(
                file(
                        "resource_id,season,year,saaf,nqc_mw\nRESOURCE_A,off-peak,2017,0.9,100\nRESOURCE_B,off-peak,2017,1,100"),
                "sample-data/five-day-outage");
        assertThat(ucap("compare", inputs, "--capacity-price", "5").row("RESOURCE_A"))
                .containsEntry("raaim_charge_usd", "69319.86")
                .containsEntry("ucap_cost_usd", "50000.00")
                .containsEntry("difference_usd", "-19319.86");
        Run shown = ucap(
                "showings",
                inputs.get(0),
                file("lse_id,month,requirement_mw\nL,2018-04,78"),
                file(
                        "resource_id,product,start_date,end_date,mw,lse_id\nRESOURCE_A,generic,2018-04-01,2018-04-30,80,L"));
        assertThat(Stream.of("shown_nqc_mw", "nqc_short_mw", "shown_ucap_mw", "ucap_short_mw")
                        .map(column -> shown.number(column, "L")))
                .containsExactly(80.0, 0.0, 72.0, 6.0);
    }

    @Test
    void theComparisonTakesShownMwFromAnHourlyTable() {
        Path hours = file(HOURLY_HEADER
                + IntStream.rangeClosed(1, 31)
                        .mapToObj(date -> day("R," + YearMonth.of(2024, 7).atDay(date), hour -> ",40,0,0,0,40,0,0"))
                        .collect(joining()));
        Run run = ucap(
                "compare",
                hours,
                file(RESOURCES + "R,100,100,,,,,"),
                file(FACTORS + "R,peak,2023,0.9"),
                "--capacity-price",
                "5");
        assertThat(run.row("R")).containsEntry("ucap_cost_usd", "20000.00").containsEntry("year", "2024");
    }

    @Test
    void theRealFleet() {
        Study study = ReadFiles.read(
                List.of(
                        ReferenceData.file("outages/outages-2024.csv.gz"),
                        ReferenceData.file("outages/supply_cushion_hours_2022-2024.csv")),
                List.of(),
                Progress.NONE);
        Request request = new Request(new StudyCache(study), Selection.ALL, Map.of(), Saved.NOTHING, Progress.NONE);
        Run factors = new Run(
                0,
                Format.separated(
                        new MeasureAvailability().run(request).level("season").table(), ','),
                "");
        assertThat(factors.row("DELTA_2_PL1X4", "peak"))
                .containsEntry("hours", "693")
                .containsEntry("saaf", "0.925448");
        assertThat(factors.row("METEC_2_PL1X3", "peak"))
                .containsEntry("year", "2024")
                .containsEntry("saaf", "0.937081");
        Outcome values = new ValueFleet().run(request);
        Run run = new Run(0, Format.separated(values.level("season").table(), ','), "");
        assertThat(run.column("resource_id").stream().distinct()).hasSize(1085);
        assertThat(run.number("ucap_mw", "DELTA_2_PL1X4", "peak")).isCloseTo(873 * 0.925448, within(0.001));
        assertThat(run.row("ADERA_1_SOLAR1", "peak"))
                .containsEntry("basis", "no NQC, solar by name")
                .containsEntry("factor", "");
        assertThat(run.row("DELTA_2_PL1X4", "peak")).containsEntry("technology", "unknown");
        assertThat(values.notices().stream().map(Notice::text).collect(Collectors.joining()))
                .contains(
                        "Peak 2022: left out",
                        "Peak 2023: left out",
                        "Off-peak 2023: it is measured on 4",
                        "ADERA_1_SOLAR1: an NQC of 0");
    }

    @Test
    @Tag("long")
    void aCushionAndAPortfolioOnRealNetLoad() {
        List<Path> load =
                List.of(ReferenceData.file("net-load/NetDemand.zip"), ReferenceData.file("net-load/Renewables.zip"));
        Run hours = ucap("cushion", load, "--set", "ucap.shown_mw=45000", "--by", "hour-of-day");
        // The proposal finds most tight hours in HE18 to HE22.
        assertThat(hours.rows().stream()
                        .filter(row -> row.get("season").equals("peak")
                                && row.get("year").equals("2018")
                                && new HourWindow(18, 22).has(Integer.parseInt(row.get("hour_ending"))))
                        .mapToDouble(row -> Double.parseDouble(row.get("share_pct")))
                        .sum())
                .isGreaterThan(50);
        Path fleet = file(RESOURCES
                + IntStream.range(0, 100)
                        .mapToObj(i -> "U" + i + ",400,400,,,,,\n")
                        .collect(joining()));
        assertThat(ucap("portfolio", load, fleet, showings("U0,generic,2024-07-01,2024-07-31,400"), "--runs", 10)
                        .err())
                .contains(
                        "warning: The resources are those of July 2024. The days of net load are drawn from 2018, and are not scaled");
        // 2018's net load passed 40,000 MW, and stayed below 46,000.
        assertThat(ucap("portfolio", load, fleet, "--runs", 100).number("value", "unserved_pct"))
                .isGreaterThan(90);
        assertThat(ucap("portfolio", load, fleet, "--runs", 100, "--imports-mw", 15_000)
                        .number("value", "unserved_pct"))
                .isZero();
    }
}
