package raworkbench.charges;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.Mw;
import raworkbench.energy.CommitmentCosts;
import raworkbench.energy.CostAndRevenue;
import raworkbench.energy.EnergyRule;
import raworkbench.energy.meaf.Meaf;
import raworkbench.energy.meaf.MeteredInterval;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

@PropertyDefaults(tries = 2000, shrinking = ShrinkingMode.OFF)
class MeafTest extends FileTest {
    private static final String HEADER =
            "resource_id,interval_start,tolerance_mwh,performance_tolerance_mwh,da_scheduled_mwh,da_min_load_mwh,expected_mwh,metered_mwh,regulation_mwh,kind,bid_cost_usd,revenue_usd\n";

    private Path interval(String cells) {
        return file(HEADER + "R,2016-10-01 00:00,0.4,0.4," + cells);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "25,0,20,3,3 | 2 | 0 | 0",
                "25,10,20,9.6,0 | 5 | 0 | 0.04",
                "25,10,20,21.6,2 | 3 | 1 | 1",
                "25,10,20,17,1 | 5 | 0.6 | 0.6",
                "20,10,25,30,0 | 5 | 1 | 1",
                "25,10,6,9,0 | 6 | 1 | 0.25",
                "25,10,0,0,0 | 7 | 1 | 1",
                "25,10,0,4,0 | 7 | 0 | 0.6",
                "0,0,0,0,0 | 7 | 0 | 1",
                "-20,0,-20,-15,0,pump | pump 1 | 0.75 | 0.75",
                "-20,0,-20,5,0,pump | pump 1 | 0 | 0.25",
                "-20,0,0,0,0,pump | pump 2 | 1 | 0",
                "-20,0,0,-5,0,pump | pump 2 | 0 | 0.25",
                "25,0,20,5,0,non-generator | not applied | 1 | 0.25"
            })
    void everyStep(String cells, String step, double after, double before) {
        Run run = EnergyTest.energy("meaf", interval(cells));
        assertThat(run.result()).startsWith("resource_id,interval_start,meaf,");
        assertThat(run.number("meaf", step)).isEqualTo(after);
        assertThat(EnergyTest.energy("meaf", interval(cells), "--set", "energy.rule=before")
                        .number("meaf", "R"))
                .isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"100, 40, 50, 40, 10", "100, -40, 50, -20, 70", "-100, 40, -100, 40, 0", "-10, -40, -10, -20, 10"})
    void theFourSignCases(int cost, int revenue, double adjustedCost, double adjustedRevenue, double shortfall) {
        Path half = interval("25,10,20,15,0,," + cost + "," + revenue);
        Run run = EnergyTest.energy("meaf", half);
        assertThat(List.of(run.number("bid_cost_usd", "R"), run.number("revenue_usd", "R")))
                .containsExactly(adjustedCost, adjustedRevenue);
        assertThat(EnergyTest.energy("meaf", half, "--by", "day").number("shortfall_usd", "R"))
                .isEqualTo(shortfall);
    }

    @ParameterizedTest
    @CsvSource({"PUMP, -25, PUMP_1", "PUMP, 25, STEP_3", "GENERATOR, -25, PUMP_1", "NON_GENERATOR, -25, NON_GENERATOR"})
    void theScheduleNotTheKindPicksThePumpsSteps(
            MeteredInterval.ResourceKind kind, double scheduledMwh, Meaf.Test decider) {
        long followed = Mw.of(scheduledMwh);
        long minLoad = Mw.of(scheduledMwh > 0 ? 10 : 0);
        long tolerance = Mw.of(0.4);
        MeteredInterval interval = new MeteredInterval(
                "R",
                Instant.EPOCH,
                followed,
                minLoad,
                followed,
                followed,
                0,
                tolerance,
                tolerance,
                kind,
                CostAndRevenue.NONE,
                CommitmentCosts.NOT_GIVEN,
                null,
                null);
        Meaf meaf = Meaf.of(interval, EnergyRule.AFTER);
        assertThat(meaf.decidedBy()).isEqualTo(decider);
        assertThat(meaf.factor()).isEqualTo(1);
    }

    @Test
    void aStatementUnderTheOldRuleIsFoundOutAndReported() throws IOException {
        List<Path> inputs = List.of(
                interval("25,10,20,5,0,,100,10"), file("resource_id,month,charge_code,amount_usd\nR,2016-10,6630,-40"));
        assertThat(Run.of("raaim", "check", "--format", "csv", inputs)
                        .differences()
                        .row("method")
                        .get("detail"))
                .contains("before October 2016");
        Run.of("raaim", "report", inputs, "--out", folder.resolve("r.html")).result();
        assertThat(Files.readString(folder.resolve("r.html")))
                .contains("Day-ahead bid cost recovery (6630)", "before October 2016", "Our records and calculation");
    }

    @Property(seed = "11")
    void theFactorStaysWithin0And1(
            @ForAll long seed, @ForAll MeteredInterval.ResourceKind kind, @ForAll EnergyRule rule) {
        long[] mwh = new Random(seed).longs(7, -4, 9).toArray();
        Meaf meaf = Meaf.of(
                new MeteredInterval(
                        "R",
                        Instant.EPOCH,
                        mwh[0],
                        Math.abs(mwh[1]),
                        mwh[2],
                        mwh[3],
                        mwh[4],
                        Math.abs(mwh[5]) / 3,
                        Math.abs(mwh[6]) / 3,
                        kind,
                        CostAndRevenue.NONE,
                        CommitmentCosts.NOT_GIVEN,
                        null,
                        null),
                rule);
        assertThat(meaf.factor()).isBetween(0.0, 1.0);
        assertThat(meaf.path()).endsWith(meaf.decidedBy());
    }
}
