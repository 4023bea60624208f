package raworkbench.ucap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.app.ucap.CompareDesigns;
import raworkbench.app.ucap.TraceResource;
import raworkbench.app.ucap.ValueFleet;
import raworkbench.core.Progress;
import raworkbench.core.RestsOn;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** What each UCAP row rests on, and rules that the data overrides. All of the data is made up. */
class UcapMarksTest extends FileTest {
    private static final String FACTORS = "resource_id,season,year,saaf,nqc_mw\n";
    private static final String TIGHT = "start,tight\n2024-07-01 18:00,yes\n2024-07-01 19:00,no\n";
    private static final String OUTAGE = "resource_id,start,end,curtailment_mw\nR,2024-07-01 00:00,2024-07-02 00:00,50";
    private static final String LOAD =
            "time,load,wind,solar\n2024-07-01 18:00,50000,1000,0\n2024-07-01 19:00,52000,1000,0";

    private static String threeYears(String id, String season) {
        return IntStream.rangeClosed(2022, 2024)
                .mapToObj(year -> id + "," + season + "," + year + ",0.9,100\n")
                .collect(Collectors.joining());
    }

    private static List<String> marks(Run run, String... names) {
        return run.rows().stream()
                .map(row -> Stream.concat(Stream.of(names), Stream.of("rests_on"))
                        .map(row::get)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private Path resources() {
        return file("resource_id,pmax_mw,nqc_mw,technology\nR,100,100,\nSUN,100,20,solar");
    }

    @Test
    void aMissingYearMarksOnlyItsOwnResourceAndSeason() {
        Path factors = file(FACTORS + threeYears("WHOLE", "peak") + threeYears("WHOLE", "off-peak")
                + threeYears("GAP", "off-peak") + "GAP,peak,2024,0.9,100\n");
        assertThat(marks(UcapTest.ucap("value", factors), "resource_id", "season"))
                .containsExactly(
                        "GAP peak estimate", "GAP off-peak records", "WHOLE peak records", "WHOLE off-peak records");
        assertThat(UcapTest.ucap("value", factors, "--by", "month").rows())
                .filteredOn(row -> row.containsValue("estimate"))
                .extracting(row -> row.get("month"))
                .containsExactly("2025-05", "2025-06", "2025-07", "2025-08", "2025-09");
        assertThat(UcapTest.ucap("resource", factors, "--resource", "GAP").column("rests_on"))
                .containsOnly("records");
        Path shown = file(
                "resource_id,product,start_date,end_date,mw,lse_id\nGAP,generic,2025-01-01,2025-12-31,100,A\nWHOLE,generic,2025-01-01,2025-12-31,100,B");
        Path needs = file(
                "lse_id,month,requirement_mw,ucap_requirement_mw\nA,2025-01,90,80\nA,2025-07,90,80\nB,2025-01,90,\nB,2025-07,90,80\nC,2025-07,90,80");
        assertThat(marks(UcapTest.ucap("showings", factors, shown, needs), "lse_id", "month"))
                .containsExactly(
                        "A 2025-01 records",
                        "A 2025-07 estimate",
                        "B 2025-01 estimate",
                        "B 2025-07 records",
                        "C 2025-07 partial");
    }

    @Test
    void aSeasonInPartMarksOnlyWhatIsMeasuredInIt() {
        List<Path> input = List.of(
                resources(),
                file(TIGHT),
                file(OUTAGE),
                file(FACTORS + threeYears("GIVEN", "peak") + "R,peak,2022,0.9,100\nR,peak,2023,0.9,100\n"));
        assertThat(marks(UcapTest.ucap("availability", input), "resource_id", "year"))
                .containsExactly(
                        "GIVEN 2022 records",
                        "GIVEN 2023 records",
                        "GIVEN 2024 records",
                        "R 2022 records",
                        "R 2023 records",
                        "R 2024 partial");
        assertThat(marks(UcapTest.ucap("value", input), "resource_id", "season"))
                .contains("GIVEN peak records", "R peak partial", "SUN peak records");
        assertThat(UcapTest.ucap("value", input, "--resource", "SUN").err()).doesNotContain("measured on");
    }

    @Test
    void givenFactorsAreMarkedUnderOtherRules() {
        Path factors = file(FACTORS + threeYears("R", "peak"));
        assertThat(UcapTest.ucap("availability", factors, "--set", "ucap.tight_pct=5")
                        .column("rests_on"))
                .containsOnly("estimate");
    }

    @Test
    void equalOutagesUnderTwoMridsAddUp() {
        String twice = "%d,%s,FORCED,PLANT_TROUBLE,2024-07-01 00:00,2024-07-02 00:00,30,100,100\n";
        List<Object> input = List.of(
                file(TIGHT),
                file(
                        "OUTAGE MRID,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW\n"
                                + twice.formatted(1, "R") + twice.formatted(2, "R") + twice.formatted(3, "S")));
        Run open = UcapTest.ucap("availability", input);
        assertThat(marks(open, "resource_id", "saaf")).containsExactly("R 0.400000 partial", "S 0.700000 partial");
    }

    @Test
    void theFactorsAreReadBackWithNoQuestion() {
        List<Path> input = List.of(resources(), file(TIGHT), file(OUTAGE));
        Path saved = folder.resolve("factors.csv");
        Run.of("ucap", "availability", input, "--out", saved).result();
        assertThat(UcapTest.ucap("value", saved).number("ucap_mw", "R", "peak")).isEqualTo(50);
    }

    @Test
    void aShareOfTightHoursIsRefusedBesideTheirTable() {
        List<Object> input = List.of(
                resources(),
                file(TIGHT),
                file(OUTAGE),
                file(LOAD),
                showings("R,generic,2024-07-01,2024-07-31,100"),
                "--set",
                "ucap.tight_pct=100");
        assertThat(UcapTest.ucap("value", input).refusal())
                .contains("ucap.tight_pct is set to 100, but the tight hours table wins");
        assertThat(Run.assess(input, "--scenario", "tight-hours").refusal()).contains("ucap.tight_pct");
        assertThat(UcapTest.ucap("cushion", input).numbers("tight_hours")).containsExactly(2.0);
        List<Object> store = List.of("--db", folder.resolve("db"), "--case", "c");
        Run.of("store", "import", store, input).result();
        assertThat(Run.assess(store).rows()).hasSize(1);
        assertThat(UcapTest.ucap("value", store).refusal()).contains("ucap.tight_pct");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ucap.shown_mw=60000", "ucap.reserve_pct=8", "ucap.reserve_mw=100"})
    void aRuleOfTheCushionIsRefusedBesideDailySupply(String rule) {
        List<Path> input = List.of(resources(), file(OUTAGE), file(LOAD));
        Path supply = file("trade_date,shown_ra_mw,reserves_mw\n2024-07-01,58000,2000");
        for (String command : List.of("cushion", "value")) {
            assertThat(UcapTest.ucap(command, input, supply, "--set", rule).refusal())
                    .contains(rule.split("=", 2)[0], "daily supply table wins");
        }
        assertThat(UcapTest.ucap(
                                "cushion",
                                input,
                                file("trade_date,shown_ra_mw\n2024-08-01,58000"),
                                "--set",
                                "ucap.shown_mw=60000",
                                "--set",
                                rule)
                        .rows())
                .hasSize(1);
    }

    @Test
    void aRuleThatAScenarioHasItsOwnValueForIsRefused() {
        List<Path> input = List.of(resources(), file(FACTORS + threeYears("R", "peak")));
        assertThat(UcapTest.ucap("scenarios", input, "--set", "ucap.capacity=pmax")
                        .refusal())
                .contains("ucap.capacity", "has a value of its own");
        assertThat(UcapTest.ucap("scenarios", input, "--set", "ucap.headroom=true")
                        .rows())
                .hasSize(2);
    }

    @Test
    void storageIsCreditedWithItsBidAsItCounts() {
        // With no charging bid, the 30 MW above its Pmax are its charging range.
        List<Object> input = List.of(
                file("resource_id,pmax_mw,nqc_mw,technology,energy_mwh\nB,100,100,storage,400"),
                file(TIGHT),
                file(
                        "resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw\nB,2024-07-01,19,RT,0,130"),
                "--set",
                "ucap.outage_span=2024-07 to 2024-07");
        assertThat(UcapTest.ucap("availability", input).numbers("saaf")).containsExactly(0.3);
    }

    @Test
    void eachHeadlineHasTheMarkOfItsOwnSeason() {
        Study study = ReadFiles.read(
                List.of(file(FACTORS + threeYears("R", "peak") + "R,off-peak,2024,0.9,100\n")),
                List.of(),
                Progress.NONE);
        Request request = new Request(new StudyCache(study), Selection.ALL, Map.of(), Saved.NOTHING, Progress.NONE);
        for (Operation operation : List.of(new ValueFleet(), new TraceResource())) {
            assertThat(operation.answer(request).stats())
                    .extracting(Outcome.Stat::label, Outcome.Stat::restsOn)
                    .contains(
                            tuple("UCAP, peak 2025", RestsOn.RECORDS), tuple("UCAP, off-peak 2025", RestsOn.ESTIMATE));
        }
        // The two designs are compared on August.
        assertThat(new CompareDesigns().answer(request).stats())
                .extracting(Outcome.Stat::label, Outcome.Stat::restsOn)
                .contains(tuple("Under caiso-2020", RestsOn.RECORDS));
    }

    @Test
    void storageBidsThatNeverGiveAChargingRangeMarkTheirFactor() {
        String bids = "resource_id,trade_date,hour_ending,market,self_schedule_mw,";
        List<Object> input = List.of(
                file("resource_id,pmax_mw,nqc_mw,technology\nB,100,100,storage"),
                file("start,tight\n"
                        + IntStream.rangeClosed(5, 9)
                                .mapToObj(month -> "2024-0" + month + "-01 18:00,yes\n")
                                .collect(Collectors.joining())),
                "--set",
                "ucap.outage_span=2024-05 to 2024-09");
        assertThat(marks(
                        UcapTest.ucap("availability", input, file(bids + "economic_mw\nB,2024-07-01,19,RT,0,100")),
                        "saaf"))
                .containsExactly("0.800000 partial");
        assertThat(marks(
                        UcapTest.ucap(
                                "availability",
                                input,
                                file(bids + "curve_low_mw,curve_high_mw\nB,2024-07-01,19,RT,0,0,100")),
                        "saaf"))
                .containsExactly("0.800000 records");
    }
}
