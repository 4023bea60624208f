package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** The figures of CAISO's January 2018 filing. Where its print is wrong, docs/raaim.md says so. */
class KnownFiguresTest extends FileTest {
    private static final Path APPENDIX_A = Path.of("sample-data/filing-example");
    private static final Path FIVE_DAYS = Path.of("sample-data/five-day-outage");
    private static final String FRIDAY = "R,2018-04-06";
    private static final String THURSDAY = "R,2018-04-05";
    private static final String SATURDAY = "R,2018-04-07";

    @Test
    void appendixA() {
        assertThat(Run.assess(APPENDIX_A).result()).isEqualTo("""
                resource_id,month,product,obligation_mw,availability_pct,shortfall_mw,charge_usd,eligible_mw,rests_on,assumed_days
                APPENDIX_A,2018-04,generic,64.935065,62.853333,20.549784,77801.48,0.000000,records,0
                APPENDIX_A,2018-04,flexible,31.493506,65.622926,9.094403,34431.41,0.000000,records,0
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "2018-04-05, generic, available_mw, 60",
        "2018-04-16, generic, available_mw, 13",
        "2018-04-16, flexible, available_mw, 70.294",
        "2018-04-25, generic, weighting_factor, 0.909091",
        "2018-04-25, generic, obligation_mw, 77.273",
        "2018-04-25, flexible, obligation_mw, 22.727",
        "2018-04-25, generic, available_mw, 68.182"
    })
    void appendixADays(String date, String product, String column, BigDecimal expected) {
        assertThat(new BigDecimal(Run.assess(APPENDIX_A, "--by", "day")
                                .row(date, product)
                                .get(column))
                        .setScale(Math.max(3, expected.scale()), RoundingMode.HALF_UP))
                .isEqualByComparingTo(expected);
    }

    @Test
    void theFiveDayOutage() {
        assertThat(Run.assess(FIVE_DAYS).column("charge_usd")).containsExactly("69319.86", "68626.66", "422.77");
        assertThat(Run.assess(FIVE_DAYS, "--method", "hourly", "--set", "price=3.79")
                        .column("charge_usd"))
                .containsExactly("69393.10", "14567.16");
    }

    /** A day with the same generic and category 1 showings and bids in every hour. */
    private static String flat(String day, int generic, int flex1, int selfSchedule, int economic) {
        return day(day, hour -> "," + generic + "," + flex1 + ",0,0," + selfSchedule + "," + economic + ",0");
    }

    private List<String> availability(String method, String... days) {
        return Run.assess(file(HOURLY_HEADER + String.join("", days)), "--method", method)
                .column("availability_pct");
    }

    @Test
    void examples1To4UnderTheHourlyMethod() {
        assertThat(availability("hourly", flat(THURSDAY, 1, 0, 0, 0), flat(FRIDAY, 1, 0, 0, 1)))
                .containsExactly("50.000000");
        assertThat(availability("hourly", flat(FRIDAY, 1, 0, 0, 0), flat(SATURDAY, 0, 1, 0, 1)))
                .containsExactly("77.272727");
        assertThat(availability(
                        "hourly", flat(THURSDAY, 1, 0, 0, 0), flat(FRIDAY, 1, 0, 0, 0), flat(SATURDAY, 0, 1, 0, 1)))
                .containsExactly("62.962963");
        assertThat(availability("hourly", flat(FRIDAY, 2, 1, 0, 1), flat(SATURDAY, 0, 1, 0, 1)))
                .containsExactly("87.179487");
    }

    @Test
    void examples5To7() {
        assertThat(availability("daily", flat(FRIDAY, 1, 0, 0, 0), flat(SATURDAY, 0, 1, 0, 1)))
                .containsExactly("0.000000", "100.000000");
        assertThat(availability(
                        "daily", flat(THURSDAY, 1, 0, 0, 0), flat(FRIDAY, 1, 0, 0, 1), flat(SATURDAY, 0, 1, 0, 1)))
                .containsExactly("50.000000", "100.000000");
        assertThat(availability("daily", flat(FRIDAY, 2, 1, 2, 0))).containsExactly("100.000000", "0.000000");
    }

    @Test
    void example8() {
        List<Object> input = List.of(
                file(HOURLY_HEADER + day(FRIDAY, hour -> ",2,0,1,0,1,0,0")),
                "--set",
                "generic.hours=1-5",
                "--set",
                "flex2.hours=3-7");
        Run days = Run.assess(input, "--by", "day");
        assertThat(days.column("weighting_factor")).containsOnly("0.833333");
        assertThat(days.column("obligation_mw")).containsExactly("1.166667", "0.833333");
        assertThat(days.column("available_mw")).containsExactly("0.833333", "0.000000");
        assertThat(Run.assess(input).column("availability_pct")).containsExactly("71.428571", "0.000000");
    }

    @Test
    void example9() {
        Path shown = showings("R,generic,2018-04-02,2018-04-03,10\nR,flex1,2018-04-10,2018-04-12,10");
        assertThat(Run.assess(shown).column("obligation_mw")).containsExactly("0.952381", "1.000000");
    }

    @Test
    void aSubstitutionForTheLastHourLeaves40AndMoves10() {
        Run days = Run.assess(
                showings("R,generic,2018-04-06,2018-04-06,50"),
                file("resource_id,pmax_mw\nS,50"),
                file(
                        "resource_id,substitute_id,product,start,end,mw,market\nR,S,generic,2018-04-06 20:00,2018-04-07 24:00,50,RT"),
                "--by",
                "day");
        assertThat(days.row("R")).containsEntry("market", "RT").containsEntry("obligation_mw", "40.000000");
        assertThat(days.row("S")).containsEntry("da_performance_pct", "").containsEntry("obligation_mw", "10.000000");
    }

    @Test
    void aPlannedOutageInTheLastHourLeaves40InBothMarkets() {
        List<Object> input = List.of(
                showings("R,flex2,2018-04-06,2018-04-06,50"),
                file("resource_id,start,end,curtailment_mw,type\nR,2018-04-06 18:00,2018-04-09 00:00,50,planned"));
        assertThat(Run.assess(input, "--by", "day").column("obligation_mw")).containsExactly("40.000000");
        assertThat(Run.assess(input, "--by", "hour").rows())
                .filteredOn(row -> row.get("trade_date").equals("2018-04-06")
                        && row.get("hour_ending").equals("19"))
                .extracting(row -> row.get("flex_exempt_mw"))
                .containsExactly("50.000000", "50.000000");
    }

    /** Appendix B prints the day-ahead flexible obligation in this formula. */
    @Test
    void realTimeCappedGenericStartsFromRealTimeGeneric() {
        Path hours = file(HOURLY_HEADER
                + day(FRIDAY, hour -> "DA,100,30,0,0,0,100,0")
                + day(FRIDAY, hour -> "RT,80,20,0,0,0,100,0"));
        assertThat(Run.assess(hours, "--by", "hour").row("18", "RT"))
                .containsEntry("generic_obligation_mw", "60.000000");
    }

    @Test
    void storageNeverHasNegativeGenericAvailability() {
        Path hours = file(HOURLY_HEADER
                + day(FRIDAY, hour -> ",10,20,0,0,0,10,10")
                + day(THURSDAY, hour -> ",25,20,0,0,0,10,10"));
        Run days = Run.assess(hours, "--by", "day");
        assertThat(days.row("2018-04-06", "flexible")).containsEntry("available_mw", "20.000000");
        assertThat(days.row("2018-04-05", "generic"))
                .containsEntry("obligation_mw", "5.000000")
                .containsEntry("available_mw", "0.000000");
    }

    @Test
    void anExemptOutageCountsWithoutAPmax() {
        Run run = Run.assess(
                showings("R,generic,2018-04-01,2018-04-30,100"),
                file(
                        "resource_id,start,end,curtailment_mw,exempt,reported_at\nR,2018-04-02 00:00,2018-04-07 00:00,100,yes,2018-03-01 09:00\n"),
                "--set",
                "generic.hours=17-21");
        assertThat(run.row("R"))
                .containsEntry("availability_pct", "100.000000")
                .containsEntry("obligation_mw", "76.190476");
        assertThat(run.err()).contains("R: it has no Pmax, so the most that it shows or offers, 100 MW, stands in");
    }
}
