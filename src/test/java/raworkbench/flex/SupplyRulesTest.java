package raworkbench.flex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static raworkbench.flex.MadeUpFleet.FAST_START;
import static raworkbench.flex.MadeUpFleet.JUNE;
import static raworkbench.flex.MadeUpFleet.LONG_START;
import static raworkbench.flex.MadeUpFleet.RULES;
import static raworkbench.flex.MadeUpFleet.backstop;
import static raworkbench.flex.MadeUpFleet.fleet;
import static raworkbench.flex.MadeUpFleet.lse;
import static raworkbench.flex.MadeUpFleet.need;
import static raworkbench.flex.MadeUpFleet.shown;
import static raworkbench.flex.MadeUpFleet.unit;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.Notice;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Technology;
import raworkbench.core.fleet.Traits;
import raworkbench.flex.need.Allocation;
import raworkbench.flex.supply.Backstop;
import raworkbench.flex.supply.Efc;
import raworkbench.flex.supply.EfcList;
import raworkbench.flex.supply.LseShowing;
import raworkbench.flex.supply.MonthShowings;
import raworkbench.support.FileTest;

class SupplyRulesTest extends FileTest {
    @ParameterizedTest(name = "a start of {0} minutes gives {1} MW")
    @CsvSource({"90, 550", "91, 900"})
    void pminCountsOnlyForAStartWithinNinetyMinutes(double startUpMinutes, double efcMw) {
        // 100 + 90 × 5, or else 180 × 5.
        EfcList list = EfcList.of(fleet(unit("R", 100, 2000, startUpMinutes)), id -> true, JUNE);
        assertThat(list.resources()).extracting(Efc::mw).containsExactly(efcMw);
    }

    @Test
    void everyMissingColumnIsNamedAtOnce() {
        EfcList list = EfcList.of(fleet(unit("DAM", 0, 50, FAST_START, Traits.of(Technology.HYDRO))), id -> true, JUNE);
        assertThat(list.resources()).isEmpty();
        assertThat(list.notices())
                .extracting(Notice::text)
                .containsExactly("DAM has no EFC: as hydro it needs ramp_mw_per_min, energy_mwh.");
    }

    @Test
    void aShowingCountsUpToItsEfcAndItsGenericMw() {
        ResourceRecords aboveEfc = shown(unit("EFC_200", 100, 300, LONG_START), "LSE1", 300, 250);
        ResourceRecords aboveGeneric = shown(unit("GENERIC_60", 0, 100, FAST_START), "LSE1", 60, 100);
        LseShowing lse = MonthShowings.of(need(400, 100), fleet(aboveEfc, aboveGeneric), LseShowing.Ahead.YEAR, RULES)
                .lses()
                .get(0);
        assertThat(lse.countedMw()).isEqualTo(200 + 60);
        assertThat(lse.deficiencyMw()).isEqualTo(360 - 260);
        assertThat(lse.due()).isEqualTo(LocalDate.of(2014, 10, 31));
    }

    @Test
    void aNegativeShareLowersTheCumulativeRequirement() {
        // Example 1 allocates 1,250, 3,000, −150 and 900 MW.
        List<Allocation> need = need(5000, 25, 60, -3, 18);
        ResourceRecords spare = unit("SPARE", 0, 500, FAST_START);
        ResourceRecords large = unit("LARGE", 5000, 5000, FAST_START);
        assertThat(backstop(need, shown(large, "LSE2", 5000, 5000), spare).designations())
                .isEmpty();
        Backstop tenShort = backstop(need, shown(large, "LSE2", 5000, 4990), spare);
        assertThat(tenShort.deficiencyMw()).isCloseTo(10, within(1e-6));
        assertThat(tenShort.payers())
                .allSatisfy(payer -> assertThat(payer.lraShortMw()).isCloseTo(10, within(1e-6)));
    }
}
