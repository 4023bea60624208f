package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** The figures of CAISO's January 2018 filing. Its numbered examples are among the worked cases. */
class KnownFiguresTest extends FileTest {
    private static final Path APPENDIX_A = Path.of("sample-data/filing-example");
    private static final String FRIDAY = "R,2018-04-06";
    private static final String THURSDAY = "R,2018-04-05";

    @Test
    void appendixA() {
        assertThat(Run.assess(APPENDIX_A).result()).isEqualTo("""
                resource_id,month,product,obligation_mw,availability_pct,shortfall_mw,charge_usd,eligible_mw,rests_on,assumed_days
                APPENDIX_A,2018-04,generic,64.935065,62.853333,20.549784,77801.48,0.000000,records,0
                APPENDIX_A,2018-04,flexible,31.493506,65.622926,9.094403,34431.41,0.000000,records,0
                """);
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
