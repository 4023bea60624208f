package raworkbench.raaim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

class CheckTest extends FileTest {
    static final String HEADER = "resource_id,month,product,charge_code,amount_usd,version\n";
    private static final Path FILING = Path.of("sample-data/filing-example");
    private static final String FLEXIBLE = "APPENDIX_A,2018-04,flexible,8830,34431.41,\n";

    private Run check(String lines, Object... args) {
        return Run.of("raaim", "check", "--format", "csv", file(HEADER + lines), Run.flat(args));
    }

    private Run generic(String amount) {
        return check(FLEXIBLE + "APPENDIX_A,2018-04,generic,8830," + amount + ",", FILING);
    }

    @Test
    void aMatchAndTheFilingsOwnRoundingExitWithZero() {
        assertThat(generic("77801.48").result()).isEqualTo("""
                resource_id,month,product,charge_code,statement_usd,computed_usd,difference_usd,cause,detail,dispute_by,obligation_usd,availability_usd,price_usd,implied_rate,rests_on
                APPENDIX_A,2018-04,generic,8830,77801.48,77801.48,0.00,match,,,,,,,records
                APPENDIX_A,2018-04,flexible,8830,34431.41,34431.41,0.00,match,,,,,,,records
                """);
        assertThat(check(
                                "APPENDIX_A,2018-04,generic,8830,\"$77,802\",\nAPPENDIX_A,2018-04,flexible,8830,34414,",
                                FILING)
                        .column("cause"))
                .containsOnly("rounding");
    }

    @Test
    void aRoundedPriceIsNamed() {
        // 20.549784 MW × $3,790.
        assertThat(generic("77883.68").differences().row("generic"))
                .containsEntry("cause", "price")
                .containsEntry("difference_usd", "82.20")
                .hasEntrySatisfying("detail", detail -> assertThat(detail).contains("$3.79"));
    }

    @Test
    void anArbitraryAmountIsGivenInMwDays() {
        // $3,786 × 64.935065 MW ÷ 1,363.636 MW-days is $180.2857 for each MW-day.
        assertThat(generic("80000.03").differences().row("generic"))
                .containsEntry("cause", "unexplained")
                .hasEntrySatisfying("detail", detail -> assertThat(detail).contains("12.19 MW-days less"));
    }

    @Test
    void twoChangesAreTriedTogether() {
        // A sixth day of 21 lost, at $4.404: 100 × (94.5 % − 15/21) × 4,404.
        Run run = check(
                        "RESOURCE_A,2018-04,generic,8830,101606.57,",
                        "sample-data/five-day-outage",
                        "--resource",
                        "RESOURCE_A")
                .differences();
        assertThat(run.column("cause")).containsOnly("price", "bids");
        assertThat(run.column("detail"))
                .allMatch(detail -> detail.startsWith("Two changes together")
                        && detail.contains("4.404")
                        && detail.contains("2018-04-09"));
    }

    @Test
    void linesOnOneSideAreReportedAndOtherCodesLeftOut() {
        Run run = check(FLEXIBLE + "STRANGER,2018-04,generic,8830,5,\nAPPENDIX_A,2018-04,,4560,9,", FILING)
                .differences();
        assertThat(run.column("cause")).containsExactly("missing", "match", "missing");
        assertThat(run.column("difference_usd")).containsExactly("-77801.48", "0.00", "5.00");
        assertThat(run.err()).contains("charge code 4560");
    }

    @Test
    void aPaymentIsCheckedAtThePublishedRate() {
        Path good = showings("GOOD,generic,2024-07-01,2024-07-31,100");
        assertThat(check("GOOD,2024-07,generic,8831,(3187.50),", good, "--set", "generic.payment_rate=2.125")
                        .column("cause"))
                .containsExactly("match");
        assertThat(check("GOOD,2024-07,generic,8831,-3195,", good, "--set", "generic.payment_rate=2.125")
                        .differences()
                        .column("cause"))
                .containsExactly("price");
    }

    @Test
    void theLatestVersionIsCheckedAndChangesAreListed() {
        String lines =
                "APPENDIX_A,2018-04,generic,8830,77801.48,T+11M\nAPPENDIX_A,2018-04,generic,8830,80000,T+70B\nAPPENDIX_A,2018-04,generic,8831,-10,T+9B\n"
                        + FLEXIBLE;
        assertThat(check(lines, FILING).column("cause")).containsExactly("match", "match");
        Path statement = file(HEADER + lines);
        assertThat(Run.of("raaim", "versions", statement, "--format", "csv").row("generic"))
                .containsEntry("from_version", "T+70B")
                .containsEntry("change_usd", "-2198.52");
        assertThat(Run.of("raaim", "versions", statement, "--from", "t+9b", "--to", "T+70B", "--format", "csv")
                        .column("change_usd"))
                .containsExactly("80000.00", "10.00", "0.00");
        assertThat(check(FLEXIBLE + FLEXIBLE.replace(".41", ""), FILING).refusal())
                .contains("line 3: disagrees with", "its own version");
    }

    @Test
    void aStatusAndNoteAreKeptWithTheCase() {
        List<Object> store = List.of("--db", folder.resolve("store"), "--case", "c");
        Run.of("store", "import", store, FILING, file(HEADER + FLEXIBLE)).result();
        Run.of(
                        "store",
                        "note",
                        store,
                        "--resource",
                        "APPENDIX_A",
                        "--month",
                        "2018-04",
                        "--product",
                        "generic",
                        "--status",
                        "disputed",
                        "'); DROP TABLE reviews; --")
                .result();
        assertThat(Run.of("raaim", "check", store, "--by", "line", "--problems", "--format", "csv")
                        .differences()
                        .rows())
                .singleElement()
                .satisfies(row -> assertThat(row)
                        .containsEntry("status", "disputed")
                        .containsEntry("note", "'); DROP TABLE reviews; --"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"settle", "check"})
    void anHtmlFileIsSelfContainedAndKeepsNamesAsText(String command) throws Exception {
        Path shown = showings("<u>&,generic,2024-07-01,2024-07-31,100");
        Path statement = file(HEADER + "<u>&,2024-07,generic,8830,9,<i>");
        Path out = folder.resolve("out.html");
        assertThat(Run.of("raaim", command, shown, statement, "--out", out).status())
                .isLessThan(2);
        String checksum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(shown)));
        assertThat(out)
                .content(UTF_8)
                .contains("&lt;u&gt;&amp;", checksum)
                .doesNotContain("<u>", "<i>", "<script", "src=", "href=");
    }

    @Test
    void aMonthInProgress() {
        // One of July 2024's 22 days is lost so far. A day is worth 100 MW × $4,404 ÷ 22, beyond 5.5 % of them.
        String rows = IntStream.rangeClosed(1, 10)
                .mapToObj(date ->
                        day("R," + LocalDate.of(2024, 7, date), hour -> ",100,0,0,0,0," + (date == 2 ? 0 : 100) + ",0"))
                .collect(joining());
        Run run = Run.of(
                "raaim",
                "outlook",
                file(HOURLY_HEADER + rows),
                "--from",
                "15",
                "--to",
                "2024-07-16",
                "--outage-mw",
                "100",
                "--substitute-mw",
                "100",
                "--format",
                "csv");
        assertThat(run.column("plan")).containsExactly("rest_perfect", "outage", "exempt_outage", "substituted_outage");
        assertThat(run.number("availability_pct", "rest_perfect")).isCloseTo(100 * 21.0 / 22, within(1e-6));
        assertThat(run.column("charge_usd")).containsExactly("0.00", "35832.55", "0.00", "0.00");
        assertThat(run.number("availability_pct", "substituted_outage")).isEqualTo(95);
    }

    /** Out for a weekend, a category 1 showing loses 2 of 31 days, and a category 3 showing none. */
    @Test
    void aShowingInAnotherCategoryIsACause() {
        Path records = new MadeUpRecords()
                .resource("A,100,0,100,10")
                .shown("A", "flex3", 100)
                .outage("A", "12 00:00", "14 00:00", "100,forced")
                .in(folder);

        // (94.5 % − 29 ÷ 31) × 100 MW × $4,404.
        Run run = Run.of(
                        "raaim",
                        "check",
                        records,
                        file("resource_id,month,product,charge_code,amount_usd\nA,2025-07,flexible,8830,4190.90"),
                        "--format",
                        "csv")
                .differences();

        assertThat(run.row("showing").get("detail")).contains("was taken as category 1", "was taken as category 2");
    }
}
