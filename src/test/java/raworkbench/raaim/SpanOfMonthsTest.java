package raworkbench.raaim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** A resource that is out all month pays 94.5 % of its MW at the price: $3,780 a MW at $4, and $945 more at $5. */
class SpanOfMonthsTest extends FileTest {
    private Path fleet() {
        return new MadeUpRecords()
                .resource("A,100,0,100,,hydro,,SC_1")
                .resource("B,50,0,50,,thermal,,SC_2")
                .table(
                        "showings",
                        "resource_id,product,start_date,end_date,mw",
                        "A,generic,2025-06-01,2025-08-31,100",
                        "B,generic,2025-06-01,2025-08-31,50",
                        "C,generic,2025-06-01,2025-08-31,10")
                .table(
                        "outages",
                        "resource_id,start,end,curtailment_mw",
                        "A,2025-07-01 00:00,2025-09-01 00:00,100",
                        "B,2025-08-01 00:00,2025-09-01 00:00,50",
                        "C,2025-08-01 00:00,2025-09-01 00:00,10")
                .table("rules", "key,value", "price,4")
                .table("scenarios", "scenario,key,value,from", "dear,price,5,2025-08")
                .in(folder);
    }

    private Run run(String command, Object... more) {
        return Run.of("raaim", command, fleet(), "--format", "csv", Run.flat(more));
    }

    @Test
    void aComparisonSplitsItsChangeByMonthTechnologyAndCoordinator() {
        Run months = run("compare", "--scenario", "dear", "--month", "2025-07..2025-08", "--by", "month");
        assertThat(months.column("month")).containsExactly("2025-07", "2025-07", "2025-08", "2025-08");
        assertThat(months.row("2025-07", "dear"))
                .containsEntry("charge_usd", "378000.00")
                .containsEntry("change_usd", "0.00");
        assertThat(months.row("2025-08", "dear"))
                .containsEntry("change_usd", "151200.00")
                .containsEntry("charge_change_usd", "151200.00")
                .containsEntry("losers", "3");

        Run technologies = run("compare", "--scenario", "dear", "--month", "2025", "--by", "technology");
        assertThat(technologies.number("change_usd", "hydro", "dear")).isEqualTo(94_500);
        assertThat(technologies.number("change_usd", "thermal", "dear")).isEqualTo(47_250);
        assertThat(technologies.number("change_usd", "unknown", "dear")).isEqualTo(9_450);
        assertThat(run("compare", "--scenario", "dear", "--by", "coordinator").row("SC_1", "dear"))
                .containsEntry("charge_usd", "850500.00");
    }

    @Test
    void aSweepSplitsItsChangeToo() {
        List<String> price = List.of("--vary", "price", "--range", "4;5");
        assertThat(run("sweep", price).numbers("change_usd")).containsExactly(0.0, 260 * 945.0);
        assertThat(run("sweep", price, "--by", "month").numbers("change_usd"))
                .containsExactly(0.0, 0.0, 0.0, 0.0, 94_500.0, 151_200.0);
        assertThat(run("sweep", price, "--by", "coordinator").row("SC_1", "5"))
                .containsEntry("charge_usd", "945000.00")
                .containsEntry("change_usd", "189000.00");
    }

    @Test
    void whereNothingChangesItIsSaidInWords() {
        Path brief = folder.resolve("brief.html");
        String words =
                "Nothing changes. Each resource pays or is paid the same under dear as under in-force, in June 2025 to July 2025.";

        assertThat(run("compare", "--scenario", "dear", "--month", "2025-06..2025-07")
                        .err())
                .contains(words);
        assertThat(run("compare", "--scenario", "dear").err()).doesNotContain("Nothing changes");
        assertThat(run("sweep", "--vary", "flexible.price", "--range", "1;9", "--month", "2025-07")
                        .err())
                .contains("The charge is $378,000.00 at every value");
        Run.of("raaim", "compare", fleet(), "--scenario", "dear", "--month", "2025-06..2025-07", "--out", brief)
                .result();
        assertThat(brief).content(UTF_8).contains(words).doesNotContain("Change in net charge under");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025-08..2025-07", "2025-07..", "..", "2025-07..2025-08..2025-09", "25", "1900"})
    void aSpanThatIsNoneIsRefused(String span) {
        assertThat(run("compare", "--month", span).refusal()).contains("--month", "expected a month such as 2018-04");
    }

    /** In the 2018 filing's example, one flexible MW saves over $54,000 under the hourly method. */
    @Test
    void aComparisonShowsThatOneMwGamesTheHourlyMethodAlone() {
        List<String> compare = List.of(
                "raaim",
                "compare",
                "sample-data/five-day-outage",
                "--resource",
                "RESOURCE_A",
                "--format",
                "csv",
                "--by",
                "exposure");
        Run tested = Run.of(compare, "--exposure");

        assertThat(tested.number("small_exposure_usd", "hourly")).isGreaterThanOrEqualTo(54_768);
        assertThat(tested.number("small_exposure_usd", "daily")).isBetween(0.0, 1000.0);
        assertThat(Run.of(compare).refusal()).contains("See --exposure");
    }
}
