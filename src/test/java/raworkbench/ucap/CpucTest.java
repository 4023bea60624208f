package raworkbench.ucap;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** The scenario cpuc-2025, and UCAP under two scenarios. */
class CpucTest extends FileTest {
    private static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");
    private static final List<String> CPUC = List.of("--scenario", "cpuc-2025");
    private static final List<Integer> YEARS = List.of(2022, 2023, 2024, 2025);
    private static final List<String> COUNTED =
            List.of("PLANT_TROUBLE", "AMBIENT_DUE_TO_TEMP", "AMBIENT_DUE_TO_FUEL_INSUFFICIENCY");
    private static final List<String> LEFT_OUT =
            List.of("UNIT_TESTING", "RIMS_TESTING", "TRANSMISSION_INDUCED", "NEW_GENERATOR_TEST_ENERGY");

    private record Out(ZonedDateTime start, ZonedDateTime end, int mw) {}

    /** Its outages are those that count. */
    private record Unit(String id, int pmax, String technology, int firstYear, List<Out> outages) {
        /** By the half hour, from HE18 to HE22 in spring and from HE17 to HE21 otherwise. Spring is March and April in 2023, and runs to May from 2024. */
        double availability(int year, boolean peak) {
            double lost = 0;
            List<LocalDate> days = days(year, peak);
            for (LocalDate day : days) {
                boolean spring =
                        year >= 2023 && day.getMonthValue() >= 3 && day.getMonthValue() <= (year == 2023 ? 4 : 5);
                ZonedDateTime first = day.atTime(spring ? 17 : 16, 0).atZone(PACIFIC);
                for (int half = 0; half < 10; half++) {
                    ZonedDateTime now = first.plusMinutes(30L * half);
                    lost += 0.5
                            * Math.min(
                                    pmax,
                                    outages.stream()
                                            .filter(out -> !out.start().isAfter(now)
                                                    && out.end().isAfter(now))
                                            .mapToInt(Out::mw)
                                            .sum());
                }
            }
            return 1 - lost / (pmax * 5.0 * days.size());
        }
    }

    private static List<LocalDate> days(int year, boolean peak) {
        return LocalDate.of(year, 1, 1)
                .datesUntil(LocalDate.of(year + 1, 1, 1))
                .filter(day -> (day.getMonthValue() >= 6 && day.getMonthValue() <= 10) == peak)
                .toList();
    }

    private static double factor(Unit unit, List<Unit> fleet, int year, boolean peak) {
        List<Unit> basis = year >= unit.firstYear()
                ? List.of(unit)
                : fleet.stream()
                        .filter(other -> other.technology().equals(unit.technology()) && year >= other.firstYear())
                        .toList();
        return basis.stream()
                        .mapToDouble(each -> each.pmax() * each.availability(year, peak))
                        .sum()
                / basis.stream().mapToInt(Unit::pmax).sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aSeededFleetAgreesWithASeparateCalculation(int seed) {
        Random random = new Random(seed);
        List<Unit> fleet = List.of(
                new Unit("BIG", 600, "thermal", 2000, new ArrayList<>()),
                new Unit("SMALL", 50, "thermal", 2000, new ArrayList<>()),
                new Unit("NEW", 200, "thermal", 2024, new ArrayList<>()),
                new Unit("BATTERY", 100, "storage", 2000, new ArrayList<>()),
                new Unit("DAM", 80, "hydro", 2000, new ArrayList<>()));
        StringBuilder resources = new StringBuilder("resource_id,pmax_mw,nqc_mw,technology,first_year,energy_mwh\n");
        StringBuilder outages = new StringBuilder("resource_id,start,end,curtailment_mw,type,nature_of_work\n");
        for (Unit unit : fleet) {
            resources.append("%s,%d,%d,%s,%d,%s\n"
                    .formatted(
                            unit.id(),
                            unit.pmax(),
                            unit.pmax() - 10,
                            unit.technology(),
                            unit.firstYear(),
                            unit.technology().equals("storage") ? "200" : ""));
            for (int i = 0; i < 50; i++) {
                ZonedDateTime start =
                        LocalDate.of(2022, 1, 1).atStartOfDay(PACIFIC).plusMinutes(30L * random.nextInt(48 * 1460));
                Out out = new Out(
                        start, start.plusMinutes(30L + 30L * random.nextInt(48 * 40)), 1 + random.nextInt(unit.pmax()));
                boolean forced = i % 5 > 0;
                List<String> natures = i % 3 > 0 ? COUNTED : LEFT_OUT;
                if (forced && i % 3 > 0) {
                    unit.outages().add(out);
                }
                outages.append("%s,%s,%s,%d,%s,%s\n"
                        .formatted(
                                unit.id(),
                                out.start().toOffsetDateTime(),
                                out.end().toOffsetDateTime(),
                                out.mw(),
                                forced ? "forced" : "planned",
                                natures.get(random.nextInt(natures.size()))));
            }
        }
        Run run = UcapTest.ucap(
                "value",
                CPUC,
                file(resources.toString()),
                file(outages.toString()),
                "--set",
                "ucap.outage_span=2022-01 to 2025-12");

        for (Unit unit : fleet) {
            Map<Integer, Double> peak =
                    YEARS.stream().collect(toMap(year -> year, year -> factor(unit, fleet, year, true)));
            Map<Integer, Double> offPeak =
                    YEARS.stream().collect(toMap(year -> year, year -> factor(unit, fleet, year, false)));
            int worst = Collections.min(
                    YEARS,
                    comparingDouble(
                            year -> (153 * peak.get(year) + (Year.of(year).length() - 153) * offPeak.get(year))
                                    / Year.of(year).length()));
            Map.of("peak", peak, "off-peak", offPeak)
                    .forEach((season, factors) -> assertThat(run.number("ucap_mw", unit.id(), season))
                            .as("%s, %s", unit.id(), season)
                            .isCloseTo(
                                    Math.min(
                                            unit.technology().equals("hydro") ? unit.pmax() - 10 : unit.pmax(),
                                            unit.pmax()
                                                    * YEARS.stream()
                                                            .filter(year -> year != worst)
                                                            .mapToDouble(factors::get)
                                                            .sum()
                                                    / 3),
                                    within(1e-5)));
        }
        assertThat(run.err())
                .contains("not normalised for weather", "17-21 (May–Feb) is assumed", "--set generic.hours")
                .doesNotContain("proposed it in 2020");
    }

    /** A has an NQC of 80 and a Pmax of 100. Its worst year is 2022, though its worst peak is that of 2023. B has no 2024. */
    private List<Object> givenFactors() {
        return List.of(file("resource_id,pmax_mw,nqc_mw\nA,100,80\nB,10,10\nC,300,300"), file("""
resource_id,season,year,saaf
A,peak,2021,1
A,peak,2022,0.9
A,peak,2023,0.8
A,peak,2024,0.6
A,off-peak,2022,0.1
A,off-peak,2024,1
B,peak,2022,0.5
B,peak,2023,0.5
C,peak,2024,1
"""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                // 45 % of 0.6, 35 % of 0.8 and 20 % of 0.9 are 0.73.
                "A | ucap.capacity=nqc | ucap.best_years=none | 58.4",
                "A | ucap.capacity=pmax | ucap.best_years=none | 73",
                "A | ucap.capacity=nqc | ucap.best_years=3 of 4 | 64",
                "B | ucap.capacity=nqc | ucap.best_years=3 of 4 | 5",
                // The class's 2024 is 0.8, or by NQC 348 ÷ 380.
                "B | ucap.missing_years=class-average | ucap.class_average=plain | 6.35",
                "B | ucap.missing_years=class-average | ucap.class_average=by-capacity | 6.871053"
            })
    void eachRuleCanBeSetAlone(String resource, String one, String other, double mw) {
        assertThat(UcapTest.ucap("value", givenFactors(), "--set", one, "--set", other)
                        .number("ucap_mw", resource, "peak"))
                .isEqualTo(mw);
    }

    /** The unit is out on 1 May 2024, which has one of the peak's two tight hours and five of the off-peak's 1,065 generic hours. */
    private List<Object> outInMay() {
        return List.of(
                file("resource_id,pmax_mw,nqc_mw\nR,213,200"),
                file("resource_id,start,end,curtailment_mw\nR,2024-05-01 00:00,2024-05-02 00:00,213"),
                file("start,tight\n2024-05-01 18:00,yes\n2024-08-01 18:00,yes\n2024-11-01 18:00,yes"),
                "--set",
                "ucap.outage_span=2024-01 to 2024-12");
    }

    @Test
    void twoDesignsAreComparedOnAMonthWhateverItsSeason() {
        assertThat(UcapTest.ucap("scenarios", outInMay(), "--month", "may").row("R"))
                .containsAllEntriesOf(Map.of(
                        "month",
                        "2025-05",
                        "baseline_season",
                        "peak",
                        "scenario_season",
                        "off-peak",
                        "baseline_mw",
                        "100.000000",
                        "scenario_mw",
                        "212.000000",
                        "difference_mw",
                        "112.000000"));
        assertThat(UcapTest.ucap("scenarios", outInMay(), "--by", "month").numbers("difference_mw"))
                .containsExactly(12.0, 12.0, 12.0, 12.0, 112.0, 113.0, 113.0, 113.0, 113.0, 13.0, 12.0, 12.0);
        assertThat(UcapTest.ucap("scenarios", outInMay().subList(0, 2)).refusal())
                .contains("Under caiso-2020", "tight hours table");
    }

    @Test
    void aCalendarOffPeakTakesNoNqcFromThePeakThatItSurrounds() {
        Path listed = file("resource_id,month,nqc_mw\nR,2024-01,150\nR,2024-07,50\nR,2024-12,150");

        assertThat(UcapTest.ucap("availability", outInMay(), listed, CPUC, "--set", "ucap.capacity=nqc")
                        .row("off-peak"))
                .containsEntry("nqc_mw", "150.000000")
                .containsEntry("hours", "1065");
    }

    @Test
    void aUsersScenarioKeepsItsMeaningUnderANameThatIsBuiltIn() {
        List<Object> store = List.of("--db", folder.resolve("store"));
        Path own = file("scenario,key,value\nCPUC-2025,ucap.weights,\"100,0,0\"");
        assertThat(Run.of("scenario", "list", store, "--format", "csv")
                        .row("cpuc-2025")
                        .get("leaves_out"))
                .contains("weather");
        assertThat(Run.of("scenario", "export", store, "cpuc-2025").result()).contains("ucap.capacity,pmax");

        Run.of("scenario", "import", store, own).result();
        Run.of("store", "import", store, "--case", "Mine", givenFactors()).result();

        for (List<Object> input : List.of(Run.flat(store, "--case", "Mine"), Run.flat(givenFactors(), own))) {
            Run run = UcapTest.ucap("value", input, CPUC);
            assertThat(run.number("ucap_mw", "A", "peak")).isEqualTo(48);
            assertThat(run.err()).contains("your own scenario, not the built-in cpuc-2025");
        }
        assertThat(Run.of("scenario", "list", store, "--format", "csv").column("scenario"))
                .contains("CPUC-2025")
                .doesNotContain("cpuc-2025");
    }
}
