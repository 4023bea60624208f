package raworkbench.raaim.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.app.check.Check;
import raworkbench.app.operation.Request;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** Made-up resources in July 2025. One that misses nothing has 1.5 % of its MW eligible, so 100 MW are paid $1,500 for each $1 of the rate. */
class PaymentCasesTest extends FileTest {
    private final MadeUpRecords records = new MadeUpRecords();

    /** Each is an ID and its generic MW, and perhaps its flexible MW, which overlap those. */
    private void perfect(String... units) {
        for (String unit : units) {
            String[] cells = unit.split(" ", -1);
            records.resource(cells[0] + ",500,0,,10").bids(cells[0], "0,500,0");
            if (!cells[1].equals("0")) {
                records.shown(cells[0], "generic", cells[1]);
            }
            if (cells.length > 2) {
                records.shown(cells[0], "flex1", cells[2]);
            }
        }
    }

    /** It loses two of 22 days: (200 − 121) MW-days at $4,404 ÷ 22. */
    private void charged() {
        perfect("OUT 100");
        records.outage("OUT", "07 00:00", "09 00:00", 500);
    }

    /** Each is an ID and its payment. */
    private Path statement(String... paid) {
        return file("resource_id,month,charge_code,amount_usd,published\n"
                + Stream.of(paid)
                        .map(line -> line.replace(" ", line.startsWith("OUT ") ? ",2025-07,8830," : ",2025-07,8831,-")
                                + ",2025-08-13\n")
                        .collect(joining()));
    }

    private Run check(Path statement, Object... more) {
        return Run.of("raaim", "check", records.in(folder), statement, "--format", "csv", Run.flat(more));
    }

    @Test
    void aLonePaymentIsNotHeldAgainstTheUsersOwnPool() {
        Run run = Run.of(
                "raaim",
                "check",
                showings("A,generic,2026-08-01,2026-08-31,100\nB,generic,2026-08-01,2026-08-31,100"),
                file("resource_id,start,end,curtailment_mw\nA,2026-08-17 00:00,2026-08-19 00:00,100"),
                file(
                        "resource_id,month,charge_code,amount_usd,published\nA,2026-08,8830,17720.86,2026-09-14\nB,2026-08,8831,-3187.50,2026-09-14"),
                "--format",
                "csv");
        assertThat(run.row("A")).containsEntry("cause", "match").containsEntry("dispute_by", "2026-10-14");
        assertThat(run.row("B"))
                .containsEntry("cause", "unchecked")
                .containsEntry("statement_usd", "-3187.50")
                .containsEntry("computed_usd", "")
                .containsEntry("difference_usd", "")
                .containsEntry("dispute_by", "")
                .containsEntry("implied_rate", "2.125000");
        assertThat(run.err()).contains("generic.payment_rate");
    }

    @Test
    void anUncheckedPaymentIsNoProblem() {
        perfect("A 100", "B 40");
        Run run = check(statement("A 3187.50"), "--problems");
        assertThat(run.rows()).isEmpty();
        assertThat(run.err()).contains("B, July 2025, generic 8831: MW are eligible and the statement has no payment");
    }

    @Test
    void aPublishedRateComesBeforeWhatThePaymentsImply() {
        perfect("A 100", "B 40");
        Path paid = statement("A 3187.50", "B 1275");
        assertThat(check(paid, "--set", "generic.payment_rate=2.125").row("A"))
                .containsEntry("detail", "Checked at $2.125/kW-month, the published generic rate.");
        assertThat(check(paid, "--set", "generic.payment_rate=2", "--by", "line")
                        .differences()
                        .column("computed_usd"))
                .containsExactly("-3000.00", "-1200.00");
    }

    @Test
    void theLoadedPoolCountsIfItGivesEveryPayment() {
        charged();
        perfect("A 100", "B 100");
        Run run = check(statement("OUT 15814.36", "A 7907.18")).differences();
        assertThat(run.row("A")).containsEntry("cause", "match");
        assertThat(run.row("A").get("detail")).contains("the loaded generic pool");
        assertThat(run.row("B")).containsEntry("cause", "missing").containsEntry("computed_usd", "-7907.18");
        assertThat(check(statement("OUT 15814.36", "A 7907.18", "B 7000")).column("cause"))
                .containsExactly("unchecked", "unchecked", "match");
    }

    @Test
    void aPaymentAtTheLoadedPoolsRateRestsOnAllOfThatPool() {
        perfect("A 100");
        records.shown("OUT", "generic", 100).outage("OUT", "07 00:00", "09 00:00", 100);
        Path paid = statement("OUT 15814.36", "A 15814.36");
        assertThat(check(paid, "--resource", "A").row("A"))
                .containsEntry("cause", "match")
                .containsEntry("rests_on", "estimate");
        assertThat(check(paid, "--resource", "A", "--by", "line", "--set", "generic.payment_rate=2")
                        .differences()
                        .row("A"))
                .containsEntry("rests_on", "records");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        two of three  | A 3187.50;B 1275;C 300                    | match match unexplained
        half          | A 3187.50;B 1275;C 300;D 700              | match match unexplained unexplained
        under half    | A 3187.50;B 1275;C 300;D 700;E 100        | unchecked unchecked unchecked unchecked unchecked
        a tie         | A 3187.50;B 1275;C 300;D 600              | unchecked unchecked unchecked unchecked
        a cent apart  | D 637.50;E 637.51                         | unchecked unchecked
        at the cap    | A 19818;B 7927.20                         | match match
        above the cap | A 19818.15;B 7927.26                      | unchecked unchecked
        nothing paid  | A 0;B 0                                   | unchecked unchecked
        one unpaid    | A 3187.50;B 1275;C 0                      | match match bids
        """)
    void anImpliedRateTakesTwoPaymentsAndHalfOfThem(String name, String paid, String causes) {
        List<String> ids =
                Stream.of(paid.split(";")).map(line -> line.substring(0, 1)).toList();
        perfect(Stream.of("A 100", "B 40", "C 10", "D 20", "E 20")
                .filter(unit -> ids.contains(unit.substring(0, 1)))
                .toArray(String[]::new));
        Run run = check(statement(paid.split(";")), "--by", "line");
        assertThat(run.status()).isEqualTo(causes.matches(".*(unexplained|bids).*") ? 1 : 0);
        assertThat(run.whatever().column("cause"))
                .as(name)
                .zipSatisfy(
                        List.of(causes.split(" ")),
                        (found, cause) -> assertThat(found).contains(cause));
    }

    @Test
    void aDifferenceIsSoughtAtTheImpliedRateAndItsStepsUseIt() {
        perfect("A 100", "B 40", "C 200", "D 10");
        // One hour of 110 lost leaves 200 MW × (1.5 % − 1 ÷ 110) eligible.
        Path paid = statement("A 3187.50", "B 1275", "C 2511.36");
        Run run = check(paid).differences();
        assertThat(run.row("A"))
                .containsEntry(
                        "detail",
                        "Checked at $2.125/kW-month, the generic rate implied by 2 of 3 payments on the statement.");
        assertThat(run.row("C", "bids")).containsEntry("computed_usd", "-6375.00");
        assertThat(run.row("D")).containsEntry("cause", "missing").containsEntry("computed_usd", "-318.75");
        assertThat(Run.of("raaim", "check", records.in(folder), paid, "--resource", "A", "--explain")
                        .result())
                .contains("implied by 2 of 3", "−1.5 × 2.125 × 1,000")
                .doesNotContain("Funds");
    }

    @Test
    void totalsAreUsedOnceOneProductHasARate() {
        // The overlap is flexible, so X has 60 generic MW and 40 flexible, and Y 100 of each. The rates are $2.125 and
        // $0.87.
        perfect("A 100", "B 40", "X 100 40", "Y 200 100");
        Run run = check(statement("A 3187.50", "B 1275", "X 2434.50", "Y 4492.50"));
        assertThat(run.column("cause")).containsExactly("match", "match", "match", "match");
        assertThat(run.row("X").get("detail"))
                .contains("$2.125/kW-month", "$0.87/kW-month, the flexible rate implied by 2 of 2");
        assertThat(check(statement("X 2434.50", "Y 4492.50")).column("cause"))
                .containsExactly("unchecked", "unchecked");
        assertThat(check(statement("A 3187.50", "B 1275", "X 2434.50"), "--resource", "X")
                        .column("cause"))
                .containsExactly("unchecked");
        assertThat(check(statement("X 2434.50", "Y 4492.50"), "--set", "flexible.payment_rate=0.87", "--resource", "X")
                        .column("cause"))
                .containsExactly("match");
    }

    @Test
    void aLineAndItsTotalAreOnePayment() {
        perfect("A 100");
        assertThat(check(
                                file(
                                        "resource_id,month,product,charge_code,amount_usd\nA,2025-07,generic,8831,-3187.50\nA,2025-07,total,8831,-3187.50"))
                        .column("cause"))
                .containsExactly("unchecked", "unchecked");
    }

    @Test
    void aPaymentWithNoEligibleMwDiffersWithOrWithoutARate() {
        perfect("A 100", "B 40", "C 100");
        records.outage("C", "07 00:00", "08 00:00", 500);
        assertThat(check(statement("C 3187.50")).differences().row("C"))
                .containsEntry("computed_usd", "0.00")
                .containsEntry("difference_usd", "-3187.50")
                .containsEntry("cause", "unexplained");
        assertThat(check(statement("A 3187.50", "B 1275", "C 3187.50"))
                        .differences()
                        .row("C", "outage")
                        .get("detail"))
                .contains("was not counted");
    }

    @Test
    void theHeadlineKeepsChargesAndPaymentsApart() {
        charged();
        perfect("A 100", "B 40", "C 10");
        StudyCache study = new StudyCache(ReadFiles.read(
                List.of(records.in(folder), statement("OUT 15914.36", "A 3187.50", "B 1275", "C 418.75")),
                List.of(),
                Progress.NONE));
        assertThat(new Check()
                        .answer(new Request(study, Selection.ALL, Map.of(), Saved.NOTHING, Progress.NONE))
                        .stats())
                .extracting(stat -> stat.label() + " " + stat.value())
                .containsExactly(
                        "Charges: difference $100.00", "Payments: difference −$100.00", "Lines with a problem 2 of 4");
    }
}
