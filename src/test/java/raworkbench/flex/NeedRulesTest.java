package raworkbench.flex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static raworkbench.flex.MadeUpFleet.JUNE;
import static raworkbench.flex.MadeUpFleet.RULES;
import static raworkbench.flex.MadeUpFleet.allocate;
import static raworkbench.flex.MadeUpFleet.lse;
import static raworkbench.flex.MadeUpFleet.need;
import static raworkbench.flex.need.LseShares.Of.LOAD;
import static raworkbench.flex.need.LseShares.Of.PEAK;
import static raworkbench.flex.need.LseShares.Of.SOLAR;
import static raworkbench.flex.need.LseShares.Of.SOLAR_THERMAL;
import static raworkbench.flex.need.LseShares.Of.WIND;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.Technology;
import raworkbench.flex.need.Allocation;
import raworkbench.flex.need.Contract;
import raworkbench.flex.need.LargestRamp;
import raworkbench.flex.need.LseShares;
import raworkbench.flex.need.Need;

class NeedRulesTest {
    @ParameterizedTest(name = "a peak of {0} MW needs {1} MW of reserves")
    @CsvSource({"35000, 1225", "30000, 1150"})
    void reservesAreTheLargerOfTheContingencyAndAShareOfPeak(double peakMw, double reserveMw) {
        Need need = Need.of(new LargestRamp(JUNE, 10_000, null, null, null, 0.0, peakMw, null, null), RULES, List.of());
        assertThat(need.mw()).isCloseTo(10_000 + reserveMw, within(1e-9));
    }

    @Test
    void theFirstLseOfExample2() {
        double load = 4500;
        double wind = -2000;
        double solar = -2500;
        double solarThermal = -1000;
        List<LseShares> lses = List.of(
                lse("LSE1", Map.of(PEAK, 25.0, LOAD, 35.0, WIND, 40.0, SOLAR, 30.0, SOLAR_THERMAL, 70.0)),
                lse("REST", Map.of(PEAK, 75.0, LOAD, 65.0, WIND, 60.0, SOLAR, 70.0, SOLAR_THERMAL, 30.0)));
        Allocation first = allocate(
                        new LargestRamp(JUNE, 10_000, load, wind, solar, solarThermal, null, null, null), lses)
                .get(0);
        assertThat(first.mw(Allocation.Method.CAISO, Allocation.Part.WIND)).isCloseTo(800, within(1e-9));
        assertThat(first.mw()).isCloseTo(3825, within(1e-9));
        assertThat(first.mw(Allocation.Method.PEAK_SHARE)).isCloseTo(2500, within(1e-9));
        assertThat(first.shares()).doesNotContainKey(Allocation.Method.PGE);
    }

    @Test
    void pvAndSolarThermalContractsShareOneSolarFigureByTheirMw() {
        List<LseShares> lses =
                List.of(lse("A", Map.of(PEAK, 50.0, LOAD, 50.0)), lse("B", Map.of(PEAK, 50.0, LOAD, 50.0)));
        Contract pv = new Contract("A", Technology.SOLAR, 6000, false, null);
        Contract thermal = new Contract("B", Technology.SOLAR_THERMAL, 2000, false, null);
        LargestRamp together = new LargestRamp(JUNE, 8000, 0.0, 0.0, -8000.0, null, null, null, null);
        LargestRamp apart = new LargestRamp(JUNE, 8000, 0.0, 0.0, -7000.0, -1000.0, null, null, null);
        assertThat(allocate(together, lses, pv, thermal))
                .extracting(each -> each.mw())
                .containsExactly(6000.0, 2000.0);
        assertThat(allocate(apart, lses, pv, thermal))
                .extracting(each -> each.mw())
                .containsExactly(7000.0, 1000.0);
    }
}
