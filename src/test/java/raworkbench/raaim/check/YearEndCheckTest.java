package raworkbench.raaim.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

class YearEndCheckTest extends FileTest {
    private static final String SHARES =
            "lse_id,year,load_mwh,flexible_obligation_mw\nA,2024,1000,10\nB,2024,3000,30\nC,2024,6000,0\n";

    /** Its one resource is out for all of December, so the pool keeps 100 MW × 94.5 % × $2,000, or $189,000. */
    private List<Object> market() {
        return List.of(
                file("resource_id,start_date,end_date,product,mw\nR,2024-12-01,2024-12-31,generic,100"),
                file("resource_id,pmax_mw\nR,100"),
                file("resource_id,start,end,curtailment_mw,type\nR,2024-11-01 00:00,2025-01-02 00:00,100,forced"),
                file(SHARES),
                "--set",
                "price=2");
    }

    private Path statement(String... lines) {
        return file("resource_id,product,amount_usd,month,charge_code\n"
                + Arrays.stream(lines).map(line -> line + ",2024-12,8835\n").collect(joining()));
    }

    private static Run check(Object... inputs) {
        return Run.of("raaim", "check", "--format", "csv", Run.flat(inputs)).whatever();
    }

    private static List<String> causes(Run run) {
        return run.rows().stream().map(row -> row.get("cause")).toList();
    }

    @Test
    void theLoadedPoolCountsOnlyIfItGivesTheLines() {
        assertThat(causes(check(market(), statement("A,,-18900")))).containsExactly("match");
        Run run = Run.of("raaim", "check", "--format", "csv", market(), statement("A,,-500000"));
        assertThat(run.row("A")).containsEntry("cause", "unchecked").containsEntry("computed_usd", "");
        assertThat(run.row("A").get("detail")).contains("interest");
    }

    @Test
    void twoLinesBearThePoolOutAgainstAThird() {
        Run run = check(market(), statement("A,,-18900", "B,,-56700", "C,,-100000"));
        assertThat(causes(run)).containsExactly("match", "match", "unexplained");
        assertThat(run.number("computed_usd", "C")).isEqualTo(-113400);
    }

    @Test
    void linesImplyARateWithoutAnyResourceAndDespiteAnOddCent() {
        Run run = check(
                file(SHARES), statement("A,generic,-333.34", "B,generic,-1000", "C,generic,-1900", "A,flexible,-70"));
        assertThat(causes(run)).containsExactly("match", "unchecked", "match", "unexplained");
        assertThat(run.number("computed_usd", "C")).isCloseTo(-2000, within(0.03));
    }

    @Test
    void linesThatDisagreeOrHaveNoSharesAreUnchecked() {
        assertThat(causes(check(file(SHARES), statement("A,generic,-100", "B,generic,-900", "D,generic,-5"))))
                .containsOnly("unchecked");
        Run run = check(statement("A,generic,-100"));
        assertThat(causes(run)).containsExactly("unchecked");
        assertThat(run.err()).contains("load shares of 2024");
    }

    @Test
    void aPaymentFromAPoolWithNoShareIsADifference() {
        assertThat(check(file(SHARES), statement("C,flexible,-40")).number("difference_usd", "C"))
                .isEqualTo(-40);
    }

    @Test
    void aLaterMonthsLinesAreForTheYearBeforeAndEachProductHasItsVersions() {
        Run run = check(file(SHARES), file("""
resource_id,month,product,charge_code,amount_usd,version
A,2025-03,generic,8835,-90,1
A,2025-03,generic,8835,-100,2
A,2025-03,flexible,8835,-7,1
B,2025-03,generic,8835,-300,1
"""));
        assertThat(run.numbers("statement_usd")).containsExactly(-100.0, -7.0, -300.0);
        assertThat(causes(run)).containsExactly("match", "unchecked", "match");
    }
}
