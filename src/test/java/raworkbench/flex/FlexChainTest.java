package raworkbench.flex;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.flex.need.Allocation;
import raworkbench.flex.need.LargestRamp;
import raworkbench.flex.need.LoadHistory;
import raworkbench.flex.need.LseShares;
import raworkbench.flex.need.Need;
import raworkbench.flex.need.Shares;
import raworkbench.support.FileTest;
import raworkbench.support.ReferenceData;
import raworkbench.support.Run;

class FlexChainTest extends FileTest {
    private static final String NEEDS = "month,load_change_mw,wind_change_mw,solar_change_mw,solar_thermal_change_mw\n";
    private static final String SHARES = """
            lse_id,lra_id,peak_share_pct,load_share_pct,wind_share_pct,solar_share_pct,solar_thermal_share_pct
            1,A,25,35%,40,30,70
            2,A,25,30%,20,35,20
            3,B,25,20%,25,15,0
            4,B,25,15%,15,20,10
            """;

    static Run flex(String command, Object... args) {
        return Run.of("flex", command, "--format", "csv", Run.flat(args));
    }

    @Test
    void reservesAreThreeAndAHalfPercentOfPeakUnlessTheContingencyIsLarger() {
        Path load = file("time,load,wind,solar\n2024-07-01 15:00,30000,1000,6000\n2024-07-01 18:00,35000,1000,1000");
        assertThat(flex("need", load).row("2024-07"))
                .containsEntry("reserve_mw", "1225.000000")
                .containsEntry("need_mw", "11225.000000");
        assertThat(flex("need", load, "--set", "flex.contingency_mw=2000", "--set", "flex.epsilon_mw=-100")
                        .column("need_mw"))
                .containsExactly("11900.000000");
        assertThat(flex("need", load, "--add-solar", "50").column("ramp_mw")).containsExactly("12500.000000");
        assertThat(flex("need", load, "--set", "flex.load_scale=1.1").column("need_mw"))
                .containsExactly("11847.500000");
    }

    @Test
    void theNeedForFourteenRealMonths() {
        Run run = flex("need", ReferenceData.netDemand(), ReferenceData.file("net-load/Renewables.zip"));
        assertThat(run.rows()).hasSize(14);
        assertThat(run.number("need_mw", "2019-01")).isEqualTo(15_556 + 1150);
        assertThat(run.row("true")).containsEntry("month", "2018-09");
        assertThat(run.err())
                .contains(
                        "2018-09-15: the ramp of 12,315 MW is doubtful",
                        "no net load between 2018-04-11",
                        "April 2018: it has ramps on");
        assertThat(run.row("true")).containsEntry("rests_on", "estimate");
    }

    @Test
    void solarThermalContractsShareMeasuredSolar() {
        Run run = flex(
                "allocate",
                ReferenceData.netDemand(),
                ReferenceData.file("net-load/Renewables.zip"),
                file("lse_id,technology,mw\nA,wind,1000\nB,wind,3000\nA,solar,6000\nB,solar-thermal,2000"),
                file("lse_id,peak_share_pct,load_share_pct\nA,50,50\nB,50,50"),
                "--month",
                "2019-05");
        assertThat(run.numbers("requirement_mw")).containsExactly(9133.0, 4911.0);
    }

    @Test
    void aZeroChangeInSolarThermalBesideItsContractsGetsAWarning() {
        List<Path> lses = List.of(
                file("lse_id,technology,mw\nA,solar,6000\nB,solar-thermal,2000"),
                file("lse_id,peak_share_pct,load_share_pct\nA,50,50\nB,50,50"));
        Run zero = flex("allocate", lses, file(NEEDS + "2019-05,3000,0,-9000,0"));
        assertThat(zero.numbers("solar_mw")).containsExactly(9000.0, 0.0);
        assertThat(zero.err()).contains("solar_thermal_change_mw is 0");

        Run blank = flex("allocate", lses, file(NEEDS + "2019-05,3000,0,-9000,"));
        assertThat(blank.numbers("solar_mw")).containsExactly(6750.0, 2250.0);
        assertThat(blank.err()).doesNotContain("solar_thermal_change_mw");
    }

    @Test
    void sharesComeFromLastYearsFiveLargestRampsAndFromUnfirmedContracts() {
        // A has 75 % of the change on the five large days, and all of it on the small first one.
        IntFunction<String> date = day -> "2023-03-0" + day;
        Path system = file("time,net_load\n"
                + IntStream.rangeClosed(1, 6)
                        .mapToObj(
                                day -> date.apply(day) + " 15:30,0\n" + date.apply(day) + " 18:30," + 100 * day + "\n")
                        .collect(joining()));
        Path loads = file("lse_id,time,load_mw\n"
                + IntStream.rangeClosed(1, 6)
                        .boxed()
                        .flatMap(day -> IntStream.rangeClosed(15, 19)
                                .mapToObj(hour -> "A," + date.apply(day) + " " + hour + ":00," + 30 * hour + "\nB,"
                                        + date.apply(day) + " " + hour + ":00," + (day == 1 ? 0 : 10 * hour) + "\n"))
                        .collect(joining()));
        Run run = flex(
                "allocate",
                system,
                loads,
                file(NEEDS + "2024-03,1000,-400,0,0"),
                file("lse_id,peak_share_pct\nA,50\nB,50"),
                file("lse_id,technology,mw,firmed\nA,wind,10,\nB,wind,30,\nA,wind,500,yes"));
        assertThat(run.numbers("load_mw")).containsExactly(750.0, 250.0);
        assertThat(run.numbers("wind_mw")).containsExactly(100.0, 300.0);
    }

    @Property(seed = "5", tries = 200)
    void everyWayOfAllocatingAddsUpToTheNeed(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(8);
        List<LseShares> given = new ArrayList<>();
        for (YearMonth month : List.of(YearMonth.of(2024, 6), YearMonth.of(2024, 7))) {
            Map<LseShares.Of, double[]> weights = Arrays.stream(LseShares.Of.values())
                    .collect(toMap(
                            part -> part, part -> random.doubles(count, 0.01, 1).toArray(), (a, b) -> a, TreeMap::new));
            IntStream.range(0, count)
                    .forEach(i -> given.add(new LseShares(
                            "L" + i,
                            month,
                            "",
                            weights.entrySet().stream()
                                    .collect(toMap(
                                            Map.Entry::getKey,
                                            part -> Math.round(1e4
                                                            * part.getValue()[i]
                                                            / Arrays.stream(part.getValue())
                                                                    .sum())
                                                    / 100.0)),
                            1.0 + random.nextInt(900),
                            false)));
        }
        DoubleSupplier change = () -> 8000 * (random.nextDouble() - 0.5);
        YearMonth july = YearMonth.of(2024, 7);
        LargestRamp ramp = new LargestRamp(
                july,
                change.getAsDouble(),
                change.getAsDouble(),
                random.nextBoolean() ? null : change.getAsDouble(),
                change.getAsDouble(),
                change.getAsDouble(),
                40_000.0,
                null,
                null);
        Need need = Need.of(ramp, Rulebook.published().in(july).with(RuleKeys.FLEX_EPSILON, "123"), List.of());
        LoadHistory none = new LoadHistory(List.of(), Ramps.find(LoadSeries.EMPTY, Rulebook.published()));
        List<Allocation> parts = Allocation.of(need, new Shares(given, List.of(), none));
        for (Allocation.Method method : Allocation.Method.values()) {
            assertThat(parts.stream().mapToDouble(part -> part.mw(method)).sum())
                    .isCloseTo(ramp.mw() + 1400 + 123, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "thermal, 240, 1, '', 180",
        "thermal, 240, 9, '', 200",
        "thermal, 90, 1, '', 190",
        "thermal, 90, 9, '', 300",
        "multi-stage, 240, 9, first_stage_mw=250, 150",
        "hydro, 5, 20, energy_mwh=600, 100",
        "storage, 0, 0, energy_mwh=600, 200",
        "storage-regulation, 0, 0, energy_mwh=60, 240",
        "chp, 30, 9, must_take_mw=220, 80",
        "demand-response, 0, 0, test_mw=40, 40",
        "wind, 0, 0.5, '', 190",
        "solar, 0, 9, '', 300",
        "intertie, 0, 9, '', 0",
        "intertie, 0, 9, dynamic=yes, 300"
    })
    void efcWithAPminOf100AndAnNqcOf300(String technology, int startUp, String ramp, String more, double efc) {
        String[] extra = (more.isEmpty() ? "node=N" : more).split("=", 2);
        assertThat(flex(
                                "efc",
                                file("resource_id,pmax_mw,pmin_mw,nqc_mw,technology,start_up_minutes,ramp_mw_per_min,"
                                        + extra[0] + "\nR,320,100,300," + technology + "," + startUp + "," + ramp + ","
                                        + extra[1]))
                        .numbers("efc_mw"))
                .containsExactly(efc);
    }

    /** Gives CT a real-time bid on the first of each month, which is economic in the first few. */
    private List<Object> bidsIn(int year, int monthsLoaded, int economicDays) {
        String bids = IntStream.rangeClosed(1, monthsLoaded)
                .mapToObj(month ->
                        "CT," + LocalDate.of(year, month, 1) + ",1,RT,1," + (month <= economicDays ? 1 : 0) + "\n")
                .collect(joining());
        return List.of(
                file("resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw\n" + bids),
                file(
                        "resource_id,pmax_mw,nqc_mw,start_up_minutes,ramp_mw_per_min\nCT,100,100,10,10\nSPARE,100,100,10,10"),
                file(
                        "resource_id,product,start_date,end_date,mw,lse_id\nCT,generic,2015-06-01,2015-06-30,100,L\nCT,flex1,2015-06-01,2015-06-30,100,L"),
                file(NEEDS + "2015-06,100,0,0,0"),
                file("lse_id,peak_share_pct,load_share_pct\nL,100,100"));
    }

    @ParameterizedTest(name = "{1} months of {0} with {2} economic days give {3} MW")
    @CsvSource({
        "2014, 12, 9, 0, 813333.33, 'CT: it has a real-time economic bid on 9 days of 2014'",
        "2014, 12, 10, 100, 0.00, 'not applied to SPARE.'",
        "2014, 10, 10, 100, 0.00, 'not applied to SPARE.'",
        "2014, 11, 9, 100, 0.00, 'not applied to CT, SPARE.'",
        "2015, 12, 9, 100, 0.00, 'not applied to CT, SPARE.'"
    })
    void theBidTestIsOnTheYearBeforeTheShowing(
            int year, int monthsLoaded, int economicDays, double efcMw, String backstopUsd, String notice) {
        List<Object> inputs = bidsIn(year, monthsLoaded, economicDays);
        Run efc = flex("efc", inputs);
        Run backstop = flex("backstop", inputs, "--by", "month");
        assertThat(efc.number("efc_mw", "CT")).isEqualTo(efcMw);
        assertThat(backstop.column("cost_usd")).containsExactly(backstopUsd);
        assertThat(List.of(efc.err(), backstop.err(), flex("showings", inputs).err()))
                .allSatisfy(err -> assertThat(err).contains(notice));
    }

    /** Requirements of 400, 300, 200 and 100 MW. The last LSE follows its own load. */
    private List<Object> chain() {
        return List.of(
                file(NEEDS + "2016-03,1000,0,0,0"),
                file(
                        "lse_id,lra_id,peak_share_pct,load_share_pct,lra_share_pct,mss\nA,X,25,40,50,\nB,X,25,30,50,\nC,Y,25,20,,\nM,Z,25,10,,yes"),
                file(
                        "resource_id,pmax_mw,pmin_mw,nqc_mw,start_up_minutes,ramp_mw_per_min\nBIG,500,100,500,240,9\nHALF,300,0,300,0,9\nSPARE,260,0,260,0,9\nSLOW,500,100,500,240,9\nQUICK,40,0,40,0,9"),
                file("""
                        resource_id,product,start_date,end_date,mw,lse_id
                        BIG,generic,2016-03-01,2016-03-31,500,A
                        BIG,flex1,2016-03-01,2016-03-31,450,A
                        HALF,generic,2016-03-01,2016-03-31,280,C
                        HALF,flex1,2016-03-01,2016-03-31,250,C
                        SPARE,generic,2016-03-01,2016-03-31,260,B
                        SPARE,flex1,2016-03-01,2016-03-31,140,B
                        SPARE,flex1,2016-03-10,2016-03-31,99,B
                        """));
    }

    @Test
    void showingsAreCheckedAgainstTheAllocation() {
        Run month = flex("showings", chain());
        assertThat(month.numbers("counted_mw")).containsExactly(400.0, 140.0, 250.0, 0.0);
        assertThat(month.column("status")).containsExactly("met", "short", "met", "mss");
        assertThat(month.column("due_date")).containsOnly("2016-01-16");
        // 31 October 2015 was a Saturday.
        assertThat(flex("showings", chain(), "--ahead", "year").row("B"))
                .containsEntry("deficiency_mw", "130.000000")
                .containsEntry("due_date", "2015-10-30");
        assertThat(flex("showings", chain(), "--by", "resource").row("BIG")).containsEntry("problem", "above EFC");
    }

    @Test
    void aCumulativeDeficiencyIsCuredInOrderAndPaidByThoseShort() {
        // 900 − 790 MW, at $30.10 a kW-year.
        assertThat(flex("backstop", chain()).rows())
                .singleElement()
                .satisfies(row ->
                        assertThat(row).containsEntry("resource_id", "SPARE").containsEntry("cost_usd", "275916.67"));
        assertThat(flex("backstop", chain(), "--by", "lse").column("cost_usd"))
                .containsExactly("0.00", "275916.67", "0.00");
        Run larger = flex("backstop", chain(), "--set", "flex.epsilon_mw=200");
        assertThat(larger.rows())
                .extracting(row -> row.get("resource_id") + " " + row.get("tier") + " "
                        + (int) Double.parseDouble(row.get("flexible_mw")))
                .containsExactly(
                        "SPARE ra 120", "HALF ra 30", "HALF partial-ra 20", "QUICK non-ra 40", "SLOW non-ra 50");
        // 50 MW at the adder, and 150 with its Pmin at the CPM price.
        assertThat(larger.row("SLOW")).containsEntry("cost_usd", "969166.67");
        assertThat(flex("backstop", chain(), "--set", "flex.epsilon_mw=-200").rows())
                .isEmpty();
    }

    @Test
    void impossibleInputIsNamed() {
        assertThat(flex("allocate", file(NEEDS + "2016-03,1,1,1,1"), file(SHARES.replace("35%", "45%")))
                        .refusal())
                .contains("load_share_pct add up to 110");
    }

    /** The examples' own assumptions: 150 SCP and 540 SFCP hours, a 97 % target, a $20 adder, credits at the charge rate. */
    private Run example(IntFunction<IntFunction<String>> rest, Object... more) {
        String rows = IntStream.rangeClosed(1, 30)
                .mapToObj(date -> day("R," + LocalDate.of(2013, 6, date), rest.apply(date)))
                .collect(joining());
        return flex(
                "sfcp",
                file("resource_id,trade_date,hour_ending,generic_mw,flex1_mw,self_schedule_mw,economic_mw,limit_mw\n"
                        + rows),
                "--scenario",
                "sample-data/sfcp-examples.csv",
                Run.flat(more));
    }

    @ParameterizedTest
    @CsvSource({"pro-rata, 75, 75", "generic, 37.5, 100", "flexible, 100, 58.333333"})
    void aDerateTo75Of100MwWith60Flexible(String derate, double scp, double sfcp) {
        Run run = example(date -> hour -> "100,60,0,100,75", "--derate", derate);
        assertThat(List.of(run.number("scp_availability_pct", "bucket"), run.number("sfcp_availability_pct", "bucket")))
                .containsExactly(scp, sfcp);
        assertThat(List.of(run.number("scp_availability_pct", "adder"), run.number("sfcp_availability_pct", "adder")))
                .containsExactly(75.0, 100.0);
    }

    @Test
    void anHourCostsWhatTheProposalSays() {
        assertThat(Run.of(
                                "flex",
                                "sfcp",
                                showings("R,generic,2013-06-01,2013-06-30,2\nR,flex1,2013-06-01,2013-06-30,1"),
                                "--explain")
                        .result())
                .contains("worth $56.25", "worth $11.03");
    }

    @Test
    void marketsAreWeightedAndTheFloorAndHistoryApply() {
        String rows = IntStream.rangeClosed(1, 30)
                .mapToObj(date -> LocalDate.of(2016, 6, date))
                .map(date -> day("AHEAD," + date, hour -> "DA,0,12,0,0,0,12,0")
                        + day("AHEAD," + date, hour -> "RT,0,12,0,0,12,0,0")
                        + day("LATE," + date, hour -> "DA,0,12,0,0,12,0,0")
                        + day("LATE," + date, hour -> "RT,0,12,0,0,0,12,0")
                        + day("GOOD," + date, hour -> ",0,12,0,0,0,12,0"))
                .collect(joining());
        Run run = flex(
                "sfcp",
                file(HOURLY_HEADER + rows),
                file(
                        "month,product,availability_pct\n2015-06,flexible,90\n2015-06,generic,99\n2014-06,generic,93\n2013-06,generic,96"));
        // The target is 93 % ± 3.5, and 12 MW at $30.10 are $30,100 a month. 20 % is below the floor.
        assertThat(run.row("AHEAD", "adder"))
                .containsEntry("sfcp_availability_pct", "20.000000")
                .containsEntry("net_usd", "26939.50");
        assertThat(run.row("LATE", "adder"))
                .containsEntry("sfcp_availability_pct", "80.000000")
                .containsEntry("net_usd", "2859.50");
        assertThat(run.row("GOOD", "adder")).containsEntry("net_usd", "-29799.00");
    }

    @Test
    void monthsWithoutShowingsAreAllocatedButNotChecked() {
        Path sample = Path.of("sample-data/made-up-portfolio");
        assertThat(flex("allocate", sample).column("month")).contains("2025-06", "2025-09");
        assertThat(flex("showings", sample).column("month")).isNotEmpty().doesNotContain("2025-06", "2025-09");
    }
}
