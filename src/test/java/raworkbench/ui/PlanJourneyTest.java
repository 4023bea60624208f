package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** December of the made-up coordinator's five months, whose bids stop on the 10th. */
class PlanJourneyTest extends WindowTest {
    private static final Path FILES = Path.of(System.getProperty("five.months", "src/test/resources/five-months"));

    @Test
    void aPlanFollowsItsPriceAndIsSavedAsSubstitutions() throws IOException {
        dropAs("Acme", FILES.resolve("2026-08"));
        for (int sheet = 0; sheet < 5; sheet++) {
            press("#assistant-accept");
        }
        drop(FILES.resolve("2026-12"));
        press("#submit");
        confirmChanges();

        press("#page-plan");
        screenshot("plan-unpriced");
        assertThat(text("#subject")).isEqualTo("MESA_2_CC1, December 2026");
        assertThat(text("#advice")).contains("Give a price");

        fill("#param-price", "0.10");
        settle();
        screenshot("plan-priced");
        System.out.println(text("#advice"));
        press("#operation-schedule");
        screenshot("plan-schedule");
        press("#operation-substitute");
        press("#save-plan");
        screenshot("plan-save");
        press("#submit");
        screenshot("plan-saved");
        press("#page-month");
        screenshot("plan-month");
    }
}
