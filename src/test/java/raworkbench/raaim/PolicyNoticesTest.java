package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** What a comparison, a sweep or the screen must own up to. */
class PolicyNoticesTest extends FileTest {
    private static final String SAMPLE = "sample-data/five-day-outage";

    @Test
    void aScenarioNamesEveryValueThatItReplaces() {
        Path shown = showings("A,generic,2024-01-01,2024-12-31,100");
        assertThat(Run.of("raaim", "compare", shown, "--scenario", file("key,value\nprice,4"))
                        .err())
                .contains("RAAIM price, $/kW-month: 4 in place of 3.786 or 4.404");
    }

    @Test
    void aBaselineWithTheUsersOwnRulesIsNotCalledUnchanged() {
        assertThat(Run.of("raaim", "compare", SAMPLE, "--method", "hourly", "--set", "price=10")
                        .err())
                .contains("with your own values: RAAIM price, $/kW-month: 10")
                .doesNotContain("unchanged");
    }

    @Test
    void aSweepWarnsOfMwAbovePmax() {
        Path fleet = new MadeUpRecords()
                .resource("A,200,0,200,10")
                .resource("B,40,0,40,10")
                .resource("C,1.5,0,1.5,10")
                .shown("A", "generic", 200)
                .shown("B", "generic", 40)
                .shown("C", "generic", 1.5)
                .in(folder);
        Run usual = Run.of("raaim", "sweep", fleet, "--vary", "flex1_mw", "--format", "csv");

        assertThat(usual.numbers("value")).endsWith(40.0);
        assertThat(usual.numbers("charge_usd")).containsOnly(0.0);
        assertThat(usual.err()).doesNotContain("whose Pmax");
        assertThat(Run.of("raaim", "sweep", fleet, "--format", "csv").numbers("value"))
                .contains(94.5)
                .endsWith(98.5);
        assertThat(Run.of("raaim", "sweep", fleet, "--range", "0:100:50").err())
                .contains("up to 100 flexible MW for B, whose Pmax is 40 MW")
                .doesNotContain("for A, whose");
    }

    @ParameterizedTest
    @CsvSource({"planned, true", "forced, false"})
    void theScreenSaysWhenASavingRestsOnTheSubstitutesExemption(String type, boolean exempt) {
        Path fleet = new MadeUpRecords()
                .resource("A,100,0,100,10")
                .resource("B,100,0,100,10")
                .shown("A", "generic", 100)
                .outForFiveDays("A", "100,forced")
                .outForFiveDays("B", "100," + type)
                .substitution("A", "B", "generic", "07 00:00", "12 00:00", 100)
                .in(folder);

        Run run = Run.of("raaim", "screen", fleet, "--by", "month", "--format", "csv");

        assertThat(run.row("A").get("caution").contains("substitute exempt")).isEqualTo(exempt);
        assertThat(run.err().contains("had an exempt outage while it stood in")).isEqualTo(exempt);
    }

    @Test
    void aBriefNamesItsSourceAndKeepsAdviceAboutOptionsToItself() {
        Path brief = folder.resolve("brief.html");
        Run.of("raaim", "compare", SAMPLE, "--out", brief).result();
        assertThat(brief)
                .content(StandardCharsets.UTF_8)
                .containsSubsequence(
                        "<br>five-day-outage", "rule values that are assumed", "<svg", "have not been tried")
                .doesNotContain("--set");
    }
}
