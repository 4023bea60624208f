package raworkbench.raaim.screen;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

class ScreenTest extends FileTest {
    private static Run run(String command, Object... args) {
        return Run.of("raaim", command, "--format", "csv", Run.flat(args));
    }

    @Test
    void theScreenNamesEachPattern() {
        Run run = run(
                "screen",
                showings("""
                        TOKEN,generic,2024-07-01,2024-07-31,100
                        TOKEN,flex1,2024-07-01,2024-07-31,2
                        TIMED,generic,2024-07-01,2024-07-31,100
                        TIMED,flex1,2024-07-14,2024-07-20,50
                        MIXED,generic,2024-07-01,2024-07-31,100
                        MIXED,flex1,2024-07-01,2024-07-31,10
                        PLAIN,generic,2024-07-01,2024-07-31,100
                        """),
                file(
                        "resource_id,start,end,curtailment_mw\nTIMED,2024-07-15 00:00,2024-07-20 00:00,100\nMIXED,2024-07-06 00:00,2024-07-08 00:00,100"));
        assertThat(run.rows())
                .extracting(row -> row.get("resource_id") + " " + row.get("pattern"))
                .containsExactly(
                        "MIXED charged_and_paid",
                        "MIXED charged_above_threshold",
                        "TIMED flexible_around_outage",
                        "TOKEN token_flexible");
        assertThat(run.err()).contains("none is evidence of intent");
    }
}
