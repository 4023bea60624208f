package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;

/** The monitor combines moves, and then looks at the whole fleet. */
class GamingJourneyTest extends WindowTest {
    @Test
    void aCombinedMoveOpensAsAWhatIfAndTheFleetHasAnExposure() throws IOException {
        menu("#case-menu", Sample.MARKET.title());

        press("#page-month");
        choose("#resource", "DEMO_UNIT_09");
        double charged = dollars("#generic-charge") + dollars("#flexible-charge");
        press("#page-policy");
        press("#operation-game");
        double alone = dollars("#stat-largestsaving");
        press("#param-combine");
        double together = dollars("#stat-largestsaving");
        assertThat(together).isGreaterThan(alone);
        screenshot("gaming-combined");

        press("#operation-exposure");
        assertThat(lookup("#stat-exposureatleast").tryQuery()).isEmpty();
        screenshot("gaming-waiting");
        press("#start-search");

        assertThat(dollars("#stat-exposureatleast"))
                .isBetween(dollars("#stat-smallmovesupto1mw"), dollars("#stat-charges"));
        if (SCREENSHOTS) {
            choose("#span", "All of 2025");
            press("#start-search");
        }
        screenshot("gaming-exposure");
        press("#level-resources");
        screenshot("gaming-resources");
        press("#level-moves");
        screenshot("gaming-moves");
        press("#operation-game");
        press("#link-openaswhatif");
        assertThat(dollars("#generic-charge") + dollars("#flexible-charge"))
                .isCloseTo(charged - together, within(0.001));
    }
}
