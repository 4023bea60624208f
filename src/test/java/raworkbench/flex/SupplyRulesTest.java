package raworkbench.flex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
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
import static raworkbench.flex.MadeUpFleet.traits;
import static raworkbench.flex.MadeUpFleet.unit;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Technology;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Traits;
import raworkbench.flex.need.Allocation;
import raworkbench.flex.supply.Backstop;
import raworkbench.flex.supply.Designation;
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
                .containsExactly("DAM: it has no EFC, since as hydro it needs ramp_mw_per_min, energy_mwh.");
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
        assertThat(lse.dates().due()).isEqualTo(LocalDate.of(2014, 10, 31));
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

    @Test
    void oneLargerUnitIsCheaperThanTheBetterUnitAndATopUp() {
        Backstop backstop = backstop(need(300, 100), unit("A", 100, 390, LONG_START), unit("B", 120, 420, LONG_START));
        assertThat(backstop.designations())
                .extracting(Designation::resourceId, Designation::cost)
                .containsExactly(tuple("B", Money.of(3_115_000)));
        assertThat(backstop.notices()).isEmpty();
    }

    @Property(seed = "15", tries = 300)
    void noSetOfUnitsIsCheaper(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(10);
        int grain = random.nextBoolean() ? 1 : 40;
        int[] pmin = random.ints(count, 0, 160 / grain).map(n -> n * grain).toArray();
        int[] range = random.ints(count, 1, 200 / grain).map(n -> n * grain).toArray();
        int needMw = 1 + random.nextInt(IntStream.of(range).sum());
        double cheapest = Double.POSITIVE_INFINITY;
        for (long set = 0; set < 1 << count; set++) {
            BitSet units = BitSet.valueOf(new long[] {set});
            if (units.stream().map(i -> range[i]).sum() >= needMw) {
                int genericMw = needMw + units.stream().map(i -> pmin[i]).sum();
                cheapest = Math.min(cheapest, (needMw * 30.10 + genericMw * 67.50) * 1000 / 12);
            }
        }
        Backstop backstop = backstop(
                need(needMw, 100),
                IntStream.range(0, count)
                        .mapToObj(i -> unit("R" + i, pmin[i], pmin[i] + range[i], LONG_START))
                        .toArray(ResourceRecords[]::new));
        assertThat(backstop.procuredMw()).isCloseTo(needMw, within(1e-6));
        assertThat(backstop.cost().value()).isCloseTo(cheapest, within(0.05));
    }

    @Test
    void aSearchThatIsCutShortSaysSoAndStillCures() {
        // Every range is even and the need is odd, so no set meets the bound.
        ResourceRecords[] units = IntStream.rangeClosed(1, 60)
                .mapToObj(i -> unit("R" + i, 2 * i, 4 * i, LONG_START))
                .toArray(ResourceRecords[]::new);
        Backstop backstop = backstop(need(1831, 100), units);
        assertThat(backstop.procuredMw()).isCloseTo(1831, within(1e-6));
        assertThat(backstop.notices()).extracting(Notice::kind).containsExactly(NoticeKind.NOT_PROVEN_BEST);
    }

    @Test
    void mustTakeMwAreBoughtWithTheFlexibleMwAboveThem() {
        double mustTakeMw = 50;
        Backstop backstop =
                backstop(need(30, 100), unit("CHP", 10, 80, FAST_START, traits(Technology.CHP, mustTakeMw)));
        assertThat(backstop.designations())
                .extracting(Designation::flexibleMw, Designation::genericMw, Designation::cost)
                .containsExactly(tuple(30.0, 80.0, Money.of(525_250)));
    }

    @Test
    void aPminAboveNqcCountsForNothingAndDoesNotStopTheFleet() {
        EfcList list =
                EfcList.of(fleet(unit("CT", 20, 95, FAST_START), unit("COGEN", 20, 12, FAST_START)), id -> true, JUNE);
        assertThat(list.resources())
                .extracting(Efc::resourceId, Efc::mw)
                .containsExactly(tuple("COGEN", 0.0), tuple("CT", 95.0));
        assertThat(list.notices())
                .extracting(Notice::text)
                .contains("COGEN: it has a Pmin of 20 MW, above its NQC of 12 MW, so its EFC is 0.");
    }
}
