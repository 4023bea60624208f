package raworkbench.charges;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.fleet.Resource;
import raworkbench.core.rules.Rulebook;
import raworkbench.energy.CommitmentCosts;
import raworkbench.energy.EnergyInterval;
import raworkbench.energy.EnergySplit;
import raworkbench.energy.IntervalEnergy;
import raworkbench.support.FileTest;
import raworkbench.support.ReferenceData;
import raworkbench.support.Run;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class EnergyTest extends FileTest {
    private static final String HEADER =
            "resource_id,interval_start,initial_mw,dispatch_mw,forecast_mw,bid,lmp,minutes,mitigated_bid,mss_price,rerated,persistent_deviation,default_bid,da_mw,ramp_mw_per_min,performance_metric\n";

    static Run energy(String command, Object... args) {
        return Run.of("energy", command, "--format", "csv", Run.flat(args));
    }

    /** Hours of 3 October 2016, from initial_mw on. */
    private Path hours(String... rows) {
        return file(HEADER
                + IntStream.range(0, rows.length)
                        .mapToObj(hour -> "R,2016-10-03 " + hour + ":00," + rows[hour] + "\n")
                        .collect(joining()));
    }

    private static List<Double> values(Run run, String row, String... columns) {
        return Arrays.stream(columns).map(column -> run.number(column, row)).toList();
    }

    /** The level hour always bids −$10 at an LMP of $40. The source's revenues have the other sign. */
    @ParameterizedTest(name = "scenario {0}")
    @CsvSource({
        "2a, 25, 50, 50, -10, 40, 37.5, 0, 0, 0, 0, 0", "2b, 50, 25, 25, -10, 40, 25, 0, 12.5, 125, -500, -500",
        "3a, 50, 0, 50, -5, -20, 0, 25, 0, 250, 250, 500", "3b, 25, 50, 50, 10, 30, 37.5, 0, 0, 0, 0, 0",
        "4a, 50, 0, 25, -10, -20, 0, 18.75, 6.25, 250, 312.5, 500", "4b, 25, 50, 50, 10, 50, 37.5, 0, 0, 0, 0, 0"
    })
    void theScenariosOutOfAnHourAndIntoOne(
            String name,
            int level,
            int other,
            int forecast,
            int bid,
            int lmp,
            double optimal,
            double within,
            double above,
            double before,
            double after,
            double allLmp) {
        String flat = level + "," + level + "," + (name.equals("3b") ? 50 : level) + ",-10,40";
        String market = "," + forecast + "," + bid + "," + lmp;
        Map.of(
                        "2016-10-03 01:00",
                        hours(flat, level + "," + other + market),
                        "2016-10-03 00:00",
                        hours(other + "," + level + market, flat))
                .forEach((ramping, table) -> assertThat(values(
                                energy("rie", table, "--by", "interval"),
                                ramping,
                                "optimal_mwh",
                                "rie_within_mwh",
                                "rie_above_mwh",
                                "before_usd",
                                "after_usd",
                                "all_lmp_usd"))
                        .as(ramping)
                        .containsExactly(optimal, within, above, before, after, allLmp));
    }

    @Test
    void optimalEnergyNetsAndTheTradeDatePicksTheRule() {
        String row = ",50,25,25,-10,40,60\n";
        Run run = energy("rie", file(HEADER + "R,2016-09-30 01:00" + row + "R,2016-10-01 01:00" + row));
        assertThat(run.numbers("amount_usd")).containsExactly(125.0, -500.0);
        assertThat(run.numbers("optimal_net_usd")).containsOnly(1250.0);
        assertThat(energy("rie", hours("50,0,25,-10,-20,60"), "--set", "energy.rule=all-lmp")
                        .numbers("amount_usd"))
                .containsExactly(500.0);
    }

    @Test
    void mitigationReratesMssPricesAndAGivenSplit() {
        assertThat(energy("rie", hours("50,50,,100,120,,60", ",0,,100,5")).number("amount_usd", "R"))
                .isEqualTo(-25 * 60);
        assertThat(energy("rie", hours("50,50,,100,120", ",0,,100,5,,,,yes")).number("amount_usd", "R"))
                .isEqualTo(-25 * 5);
        assertThat(energy("rie", hours("50,25,25,-10,40,60,,32")).number("amount_usd", "R"))
                .isEqualTo(-12.5 * 32);
        Run given = energy(
                "rie",
                file(
                        "resource_id,interval_start,rie_within_mwh,rie_above_mwh,reference_bid,lmp\nR,2016-10-03 01:00,18.75,6.25,-10,-20"));
        assertThat(values(given, "R", "before_usd", "after_usd")).containsExactly(250.0, 312.5);
    }

    @Test
    void aRampWithinAnHourIsOptimalUntilItCrossesIntoTheNext() {
        // Out of the money from 00:50, it falls 5 MW an interval. The reference is the 00:45 interval's bid.
        Run run = energy(
                "rie",
                "--by",
                "interval",
                file(HEADER + "R,2016-10-03 00:45,15,15,,30,40,,,,,,,,1\n"
                        + Stream.of("00:50", "00:55", "01:00")
                                .map(time -> "R,2016-10-03 " + time + ",,0,,48,10,,,,,,,,1\n")
                                .collect(joining())));
        assertThat(run.numbers("rie_within_mwh")).containsExactly(0.0, 0.0, 0.0, 0.208333);
        assertThat(run.numbers("amount_usd")).endsWith(-6.25);
    }

    @Test
    void theBandIsMarkedAsAssumedAndCanBeSet() {
        Path table = hours("200,200,,45,30,,,,,,,200", ",100,,45,30,,,,,,,100");
        Run run = energy("rie", table);
        assertThat(values(run, "R", "amount_usd", "ramping_mwh")).containsExactly(0.0, 50.0);
        assertThat(run.err()).contains("20 is assumed", "--set energy.band_minutes");
        assertThat(energy("rie", table, "--set", "energy.band_minutes=0").number("amount_usd", "R"))
                .isEqualTo(-50 * 45);
    }

    @Test
    void thePerformanceMetricScalesTheFilingsShortfall() {
        assertThat(energy("deviation", hours("10,10,100,-1,5,60,,,,no,0,100,,0.5"))
                        .number("shortfall_usd", "R"))
                .isEqualTo(270);
    }

    @Test
    void theMetricRepricesResidualEnergyButSparesWhatIsAboveTheForecast() {
        Path table = hours("50,50,50,100,120", ",0,25,100,5,,,,,yes,3");
        assertThat(values(energy("deviation", table), "R", "rie_without_usd", "rie_usd"))
                .containsExactly(-18.75 * 100 - 6.25 * 5, -18.75 * 3 - 6.25 * 5);
        assertThat(energy("deviation", table, "--set", "energy.rule=before").number("rie_usd", "R"))
                .isEqualTo(-25 * 3);
        // Coming back up to its schedule, it buys 25 MWh back at the greatest of 45, 20 and 40.
        assertThat(values(
                        energy("deviation", hours("0,0,,20,10,,,,,,,50", ",50,,30,40,,,,,yes,45,50")),
                        "R",
                        "rie_without_usd",
                        "rie_usd"))
                .containsExactly(25 * 20.0, 25 * 45.0);
    }

    @Test
    void defaultBids() {
        List<Path> inputs = List.of(
                file("resource_id,variable_cost_usd,option,negotiated_usd\nR,7,lmp,\nN,7,negotiated,9\nUNFILED,8,,"),
                hours(
                        "10,10,,0,20",
                        "30,30,,0,10",
                        "0,0,,0,-99",
                        "5,5,,0,50",
                        "5,5,,0,60",
                        "5,5,,0,70",
                        "5,5,,0,80",
                        "5,5,,0,90",
                        "5,5,,0,95"),
                file(HEADER + "R,2016-07-05 23:00,99,99,,-9,-5,60"));
        assertThat(energy("default-bid", inputs, "--set", "energy.deb_intervals=8")
                        .numbers("default_bid"))
                .containsExactly(9.0, (30 * 10 + 10 * 20) / 40.0, 8.0);
        Run few = energy("default-bid", inputs, "--set", "energy.deb_intervals=9");
        assertThat(few.row("R")).containsEntry("used", "variable-cost").containsEntry("default_bid", "7.000000");
        assertThat(few.err()).contains("needs 9 dispatched intervals, and it has 8");
    }

    @Test
    void whatCannotBeSettledIsNamed() {
        assertThat(energy(
                                "rie",
                                file(
                                        "resource_id,interval_start,dispatch_mw,forecast_mw,derated_mw,lmp\nR,2016-10-03 00:00,5,5,5,9"))
                        .refusal())
                .contains("line 2", "derated_mw");
        assertThat(energy("rie", hours("50,25,25,-10,")).refusal()).contains("R has no lmp for 2016-10-03 00:00");
        assertThat(energy("rie", file(HEADER + "R,2016-10-03 00:00,,1,,,4,60\nR,2016-10-03 00:30,,1,,,4,60"))
                        .refusal())
                .contains("00:00", "00:30", "overlap");
    }

    @ParameterizedTest
    @CsvSource({"312.50, match, ''", "250, method, before October 2016", "500, price, all at the LMP"})
    void aStatementsLineIsChecked(String amount, String cause, String detail) {
        Run run = Run.of(
                        "raaim",
                        "check",
                        "--format",
                        "csv",
                        hours("50,0,25,-10,-20,60"),
                        file("resource_id,month,charge_code,amount_usd\nR,2016-10,6470," + amount))
                .whatever();
        assertThat(run.row(cause).get("detail")).contains(detail);
    }

    @Property(seed = "9")
    void theKindsOfEnergyAddUpToTheTotal(@ForAll long seed) {
        Random random = new Random(seed);
        Double none = null;
        double ramp = 0.2 + 3 * random.nextDouble();
        double dayAhead = random.nextInt(60);
        List<EnergyInterval> intervals = IntStream.range(0, 16)
                .mapToObj(i -> new EnergyInterval(
                        "R",
                        Instant.EPOCH.plusSeconds(900L * i),
                        15.0,
                        none,
                        (double) random.nextInt(100),
                        (double) random.nextInt(100),
                        none,
                        none,
                        (double) random.nextInt(40),
                        none,
                        none,
                        (double) random.nextInt(40),
                        none,
                        ramp,
                        dayAhead,
                        none,
                        false,
                        false,
                        none,
                        none,
                        null,
                        CommitmentCosts.NOT_GIVEN))
                .toList();
        double mw = intervals.get(0).dispatchMw();
        for (IntervalEnergy each :
                EnergySplit.of(intervals, Resource.ofSize("R", 0), time -> 0, Rulebook.published()::in)) {
            double total = 0;
            for (int second = 0; second < 900; second++) {
                double move =
                        Math.max(-ramp / 60, Math.min(ramp / 60, each.interval().dispatchMw() - mw));
                total += (mw + move / 2 - dayAhead) / 3600;
                mw += move;
            }
            assertThat(each.split().optimal()
                            + each.split().within()
                            + each.split().above())
                    .isCloseTo(total, within(1e-4));
            assertThat(each.split().above())
                    .isBetween(0.0, Math.max(0, each.output().mwh()) + 1e-9);
        }
    }

    @Test
    void aMadeUpWindFarmForAMonthOnRealPrices() throws IOException {
        Path prices = ReferenceData.file("prices/20230601_20230701_PRC_RTPD_LMP_RTPD_20230927_12_19_12_v2.csv");
        SortedMap<Instant, Double> lmp = new TreeMap<>(new Run(0, Files.readString(prices), "")
                .rows().stream()
                        .filter(row -> row.get("LMP_TYPE").equals("LMP")
                                && row.get("OPR_DT").startsWith("2023-06"))
                        .collect(toMap(
                                row -> OffsetDateTime.parse(row.get("INTERVALSTARTTIME_GMT"))
                                        .toInstant(),
                                row -> Double.valueOf(row.get("PRC")))));
        StringBuilder table = new StringBuilder("resource_id,interval_start,initial_mw,dispatch_mw,forecast_mw,bid\n");
        Random random = new Random(3);
        double mw = 0;
        double forecast = 0;
        double atLmp = 0;
        for (Map.Entry<Instant, Double> quarter : lmp.entrySet()) {
            forecast = quarter.getKey().getEpochSecond() % 3600 == 0 ? random.nextInt(100) : forecast;
            for (int minute = 0; minute < 15; minute += 5) {
                double next = mw + Math.max(-10, Math.min(10, (quarter.getValue() < 5 ? 0 : forecast) - mw));
                table.append("WIND," + quarter.getKey().plusSeconds(60L * minute) + "," + mw + "," + next + ","
                        + forecast + ",5\n");
                atLmp += (mw + next) / 24 * quarter.getValue();
                mw = next;
            }
        }
        Run run = energy(
                "rie", prices, file(table.toString()), file("resource_id,pmax_mw,node\nWIND,100,MIL1_3_PASGNODE"));
        // Thirty days, each rounded twice.
        assertThat(run.number("optimal_net_usd", "WIND")
                        + 5 * run.number("optimal_mwh", "WIND")
                        - run.number("all_lmp_usd", "WIND"))
                .isCloseTo(atLmp, within(0.3));
        assertThat(run.number("before_usd", "WIND"))
                .isCloseTo(
                        -5 * (run.number("rie_within_mwh", "WIND") + run.number("rie_above_mwh", "WIND")),
                        within(0.15));
        assertThat(run.number("rie_within_mwh", "WIND")).isPositive();
        assertThat(run.number("after_usd", "WIND")).isLessThan(run.number("before_usd", "WIND"));
    }
}
