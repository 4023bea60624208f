package raworkbench.ucap;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.Pacific;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** No outage in or after an RA year changes that year's UCAP. All of the data is made up. */
class LookAheadTest extends FileTest {
    private static final List<String> IDS = List.of("GAS", "NEW", "DAM", "BATTERY");
    private static final String OUTAGES = "resource_id,start,end,curtailment_mw\n";
    private static final int FIRST_YEAR = 2020;
    private static final int LAST_YEAR = 2026;

    /** Outages that start in these years. Some run on into the next. */
    private static String outages(Random random, int fromYear, int toYear) {
        Instant from = Pacific.startOf(YearMonth.of(fromYear, 1));
        int hours = (int)
                Duration.between(from, Pacific.endOf(YearMonth.of(toYear, 12))).toHours();
        return IntStream.range(0, 40)
                .mapToObj(i -> {
                    // Each resource is out from the very first hour.
                    Instant start = from.plus(Duration.ofHours(i < IDS.size() ? 0 : random.nextInt(hours)));
                    return IDS.get(i % IDS.size()) + "," + start + ","
                            + start.plus(Duration.ofDays(20 + random.nextInt(60))) + "," + (1 + random.nextInt(100))
                            + "\n";
                })
                .collect(joining());
    }

    @ParameterizedTest(name = "seed {0}, {1}")
    @CsvSource({
        "1, --scenario caiso-2020",
        "2, --scenario caiso-2020",
        "3, --scenario cpuc-2025",
        "4, --scenario cpuc-2025 --set ucap.off_peak=following",
        "5, --set ucap.off_peak=calendar-year",
        "6, --set ucap.peak_months=7-11 --set ucap.new_resources=nqc",
        "7, --set ucap.missing_years=class-average --set ucap.class_average=by-capacity"
    })
    void laterOutagesChangeNothing(int seed, String design) {
        Random random = new Random(seed);
        int year = FIRST_YEAR + 2 + random.nextInt(4);
        List<Object> fixed = Run.flat(
                List.of(design.split(" ")),
                "--set",
                "ucap.outage_span=" + FIRST_YEAR + "-01 to " + LAST_YEAR + "-12",
                file("resource_id,pmax_mw,nqc_mw,technology,energy_mwh,first_year\nGAS,120,100,,,\nNEW,100,100,,,"
                        + (year - 1) + "\nDAM,100,95,hydro,,\nBATTERY,100,100,storage,400,"),
                file("start,tight\n"
                        + LocalDate.of(FIRST_YEAR, 1, 1)
                                .datesUntil(LocalDate.of(LAST_YEAR + 1, 1, 1), Period.ofDays(9))
                                .map(date -> date + " 18:00,yes\n")
                                .collect(joining())));
        String earlier = OUTAGES + outages(random, FIRST_YEAR, year - 1);
        Path without = file(earlier);
        Path with = file(earlier + outages(random, year, LAST_YEAR));

        assertThat(value(fixed, with, year)).isEqualTo(value(fixed, without, year));
        assertThat(value(fixed, with, year + 1))
                .as("they do count later")
                .isNotEqualTo(value(fixed, without, year + 1));
    }

    private static List<Map<String, String>> value(List<Object> fixed, Path outages, int year) {
        return UcapTest.ucap("value", fixed, outages, "--year", year, "--by", "month")
                .rows();
    }

    @ParameterizedTest
    @CsvSource({"caiso-2020, 80", "cpuc-2025, 100"})
    void aLaterRowOfTheReportDoesNotResizeAnEarlierYear(String design, double mw) {
        String row =
                "%1$d,R_BT1,Made-up battery,PLANNED,PLANT_MAINTENANCE,%1$d-07-05 00:00,%1$d-07-06 00:00,10,%2$d,%3$d\n";
        Path report = file(
                "OUTAGE MRID,RESOURCE ID,RESOURCE NAME,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW\n"
                        + row.formatted(2022, 100, 80) + row.formatted(2023, 100, 80) + row.formatted(2024, 300, 250));
        assertThat(UcapTest.ucap(
                                "value",
                                report,
                                file("start,tight\n2022-07-05 18:00,yes"),
                                "--scenario",
                                design,
                                "--year",
                                2023)
                        .number("ucap_mw", "peak"))
                .isEqualTo(mw);
    }

    @Test
    void aSimulatedSeasonDrawsNoOutageRateFromItself() {
        List<Path> input = List.of(
                file("resource_id,pmax_mw,nqc_mw\nR,1000,1000"),
                showings("R,generic,2024-07-01,2024-07-31,1000"),
                file("time,net_load\n"
                        + IntStream.range(0, 24)
                                .mapToObj(hour -> "2024-07-01 " + hour + ":00,500\n")
                                .collect(joining())));
        String factors = "resource_id,season,year,saaf\nR,peak,2024,0.1\n";

        Run after = UcapTest.ucap("portfolio", input, file(factors + "R,peak,2023,1"), "--runs", 20);
        Run ahead = UcapTest.ucap("portfolio", input, file(factors), "--runs", 20);

        assertThat(after.number("value", "unserved_pct")).isZero();
        assertThat(ahead.number("value", "unserved_pct")).isEqualTo(100);
        assertThat(ahead.err()).contains("looks ahead to peak 2024");
    }
}
