package raworkbench.ucap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.core.Step;
import raworkbench.core.Technology;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Labelled;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Traits;
import raworkbench.core.fleet.hours.HourDays;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.ucap.cushion.GivenSupply;
import raworkbench.ucap.cushion.MarkedHour;
import raworkbench.ucap.cushion.SupplyCushions;
import raworkbench.ucap.factor.Factor;
import raworkbench.ucap.factor.FactorTables;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.factor.GivenFactor;
import raworkbench.ucap.value.FleetValuation;
import raworkbench.ucap.value.OutageCost;
import raworkbench.ucap.value.RaaimComparison;
import raworkbench.ucap.value.Requirement;
import raworkbench.ucap.value.ShowingTest;
import raworkbench.ucap.value.Valuation;
import raworkbench.ucap.value.WeightedYear;

/** UCAP's rules, called on records. */
class UcapRulesTest {

    private static final YearMonth JULY = YearMonth.of(2024, 7);
    private static final Instant TIGHT_HOUR = Pacific.startOf(JULY.atDay(10)).plus(Duration.ofHours(18));

    private static ResourceRecords unit(
            double pmaxMw, Double nqcMw, Traits traits, List<Showing> showings, Outage... outages) {
        Resource resource = new Resource(
                "A",
                Mw.of(pmaxMw),
                0,
                nqcMw == null ? null : Mw.of(nqcMw),
                null,
                "",
                Market.BOTH,
                Resource.Exempt.BY_RULE,
                traits,
                "",
                Map.of());
        return new ResourceRecords(
                "A",
                resource,
                null,
                HourDays.NONE,
                showings,
                HourDays.NONE,
                OutageHistory.of(List.of(outages)),
                List.of(),
                List.of(),
                Map.of(),
                List.of(),
                Labelled.NONE);
    }

    private static Showing shown(Capacity capacity, YearMonth month, int lastDay, double mw) {
        return new Showing("A", capacity, month.atDay(1), month.atDay(lastDay), Mw.of(mw), null, "LSE", "", false);
    }

    private static Outage outForJuly(String id, double mw) {
        return new Outage(
                "A",
                id,
                Pacific.startOf(JULY),
                Pacific.endOf(JULY).minusSeconds(60),
                Mw.of(mw),
                Outage.Type.FORCED,
                "",
                null,
                false,
                null,
                null);
    }

    private static GivenFactor peak(int year, double saaf) {
        return new GivenFactor("A", SeasonKind.PEAK, year, saaf, null);
    }

    private static FleetFactors factors(ResourceRecords unit, List<GivenFactor> given, RuleValue... rules) {
        Portfolio portfolio = new Portfolio(List.of(unit), Map.of());
        SupplyCushions cushions = SupplyCushions.of(
                List.of(), portfolio, List.of(), Rulebook.published().with(List.of(rules)));
        return new FleetFactors(
                portfolio,
                new FactorTables(List.of(new MarkedHour(TIGHT_HOUR, true)), given, List.of(), List.of(), List.of()),
                cushions,
                Progress.NONE);
    }

    private static FleetValuation valuationFor(YearMonth month, FleetFactors factors) {
        return new FleetValuation(factors, month.getYear());
    }

    @Test
    void aMonthIsValuedByTheThreeYearsBeforeItsOwn() {
        YearMonth july2022 = YearMonth.of(2022, 7);
        ResourceRecords unit = unit(100, 100.0, Traits.NONE, List.of(shown(Capacity.GENERIC, july2022, 31, 100)));
        FleetValuation fleet = valuationFor(
                july2022,
                factors(
                        unit,
                        List.of(
                                peak(2018, 0.1),
                                peak(2019, 0.8),
                                peak(2020, 0.9),
                                peak(2021, 1),
                                peak(2022, 0.5),
                                peak(2023, 0.5))));
        ShowingTest test = ShowingTest.of(new Requirement("LSE", july2022, 100, 95.0), fleet);

        assertThat(test.year()).isEqualTo(2022);
        assertThat(test.ucapMw()).isCloseTo(45 + 35 * 0.9 + 20 * 0.8, within(1e-9));
        assertThat(test.ucapShortMw()).isCloseTo(2.5, within(1e-9));
        assertThat(test.nqcShortMw()).isZero();
        assertThat(fleet.yearNotice(july2022)).isEmpty();
    }

    @Test
    void aMonthValuedByOldSeasonsSaysSo() {
        FleetValuation fleet =
                valuationFor(JULY, factors(unit(100, 100.0, Traits.NONE, List.of()), List.of(peak(2020, 0.7))));

        assertThat(fleet.of("A", JULY).mw()).isCloseTo(70, within(1e-9));
        assertThat(fleet.of("A", JULY).looksAhead()).isFalse();
        assertThat(fleet.yearNotice(JULY).orElseThrow().text()).contains("three years to 2020");
    }

    @Test
    void withNoEarlierSeasonAMonthLooksAheadToTheFirstAlone() {
        Valuation value = valuationFor(
                        JULY,
                        factors(unit(100, 100.0, Traits.NONE, List.of()), List.of(peak(2024, 0.7), peak(2025, 0.2))))
                .of("A", JULY);

        assertThat(value.mw()).isCloseTo(70, within(1e-9));
        assertThat(value.basis()).startsWith("looks ahead");
        assertThat(value.steps("NQC", "UCAP"))
                .last()
                .extracting(Step::note)
                .asString()
                .contains("looks ahead to peak 2024");
    }

    @ParameterizedTest(name = "NQC {0}: UCAP {1}")
    @CsvSource({", 27", "30, 27", "20, 20", "0, 0"})
    void solarCountsForItsElccOfPmaxUpToAnyNqc(Double nqcMw, double ucapMw) {
        ResourceRecords solar = unit(100, nqcMw, Traits.of(Technology.SOLAR).withElccPct(27), List.of());
        assertThat(new FleetValuation(factors(solar, List.of()), 2024)
                        .of("A", SeasonKind.PEAK)
                        .mw())
                .isEqualTo(ucapMw);
    }

    @ParameterizedTest(name = "generic {0} MW to day {1}, flexible {2} MW")
    @CsvSource({"50, 31, 0, 36700.00", "50, 31, 80, 58720.00", "62, 10, 0, 14680.00"})
    void theComparisonValuesTheMwThatWereShown(double genericMw, int lastDay, double flexibleMw, double dollars) {
        ResourceRecords unit = unit(
                500,
                500.0,
                Traits.NONE,
                List.of(
                        shown(Capacity.GENERIC, JULY, lastDay, genericMw),
                        shown(Capacity.FLEX1, JULY, 31, flexibleMw)));
        Valuation value =
                valuationFor(JULY, factors(unit, List.of(peak(2023, 0.9)))).of("A", JULY);
        RaaimComparison comparison = new RaaimComparison(
                "A", List.of(RaaimComparison.ComparedMonth.of(unit, JULY, Money.of(1000), value, false)), 7.34);

        assertThat(comparison.lostValue()).isEqualTo(Money.of(dollars));
        assertThat(comparison.difference()).isEqualTo(Money.of(dollars - 1000));
    }

    @ParameterizedTest(name = "headroom {0}, {1} + {2} MW out")
    @CsvSource({"false, 75, 0, 75", "true, 75, 0, 0", "true, 75, 25, 19", "true, 585, 25, 504"})
    void aDerateMayFirstTakeTheRoomAboveNqc(String headroom, double firstMw, double secondMw, double lostMw) {
        ResourceRecords unit =
                unit(585, 504.0, Traits.NONE, List.of(), outForJuly("1", firstMw), outForJuly("2", secondMw));
        FleetFactors factors =
                factors(unit, List.of(), RuleValue.set(RuleKeys.UCAP_HEADROOM, headroom, null, null, ""));
        Factor factor = factors.of("A").get(0);

        assertThat(factor.value()).isCloseTo(1 - lostMw / 504, within(1e-9));
        assertThat(OutageCost.of(factor, new FleetValuation(factors, 2025).of("A", SeasonKind.PEAK)).stream()
                        .mapToDouble(OutageCost::mw)
                        .sum())
                .isCloseTo(lostMw, within(1e-6));
        assertThat(factors.notices().toString().contains("ucap.headroom")).isEqualTo(headroom.equals("false"));
    }

    @Test
    void aYearBeforeItOperatedTakesTheClassAverage() {
        Traits builtIn2023 = new Traits(
                Technology.THERMAL, null, null, null, null, null, null, Traits.Window.AFTERNOON, false, null, 2023, "");
        Factor own = Factor.given(peak(2024, 0.5), new Seasons(Set.of(Month.JULY), false).of(JULY));

        assertThat(WeightedYear.window(
                        2024,
                        Map.of(2024, own),
                        builtIn2023,
                        Map.of(2022, 0.8),
                        Rulebook.published().in(JULY)))
                .extracting(WeightedYear::year, WeightedYear::weight, WeightedYear::saaf, WeightedYear::basis)
                .containsExactly(
                        tuple(2024, 0.45, 0.5, WeightedYear.Basis.OWN),
                        tuple(2023, 0.35, 0.5, WeightedYear.Basis.MEAN),
                        tuple(2022, 0.2, 0.8, WeightedYear.Basis.CLASS));
    }

    @ParameterizedTest(name = "load {0}, reserves given {1}")
    @CsvSource({"50000, , 3000", "30000, , 2500", ", , 2500", "50000, 1800, 1800"})
    void theCushionKeepsReserves(Double loadMw, Double givenMw, double reservesMw) {
        GivenSupply supply = new GivenSupply(JULY.atDay(10), 40_000, 1000.0, null, givenMw);
        SupplyCushions cushions = SupplyCushions.of(
                List.of(new LoadHour(TIGHT_HOUR, 28_000, loadMw)),
                new Portfolio(List.of(), Map.of()),
                List.of(supply),
                Rulebook.published());
        assertThat(cushions.seasons().get(0).cut().mw()).isEqualTo(40_000 - 1000 - 28_000 - reservesMw);
    }
}
