package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class GuessDoubtsJourneyTest extends WindowTest {

    @Test
    void importWaitsUntilEachDoubtIsSettled() throws IOException {
        dropAs(
                "River",
                save("plan.csv", "Unit,From,To,System MW,Flex MW\nRIVER_2_UNIT1,7/1/2026,7/31/2026,48,20\n"),
                save("log.csv", "Ticket,Unit,From,To,Impact\n1,RIVER_2_UNIT1,7/7/2026 00:00,7/9/2026 00:00,48\n"));
        assertThat(text("#doubt-product")).contains("category of \"Flex MW\"");
        assertThat(lookup("#assistant-accept").query().isDisabled()).isTrue();
        screenshot("assistant-in-doubt");
        press("#settle-product");
        press("#assistant-accept");

        assertThat(text("#doubt-curtailmentmw")).contains("\"Impact\"");
        assertThat(text("#complaint")).contains("Curtailment MW");
        assertThat(lookup("#assistant-accept").query().isDisabled()).isTrue();
        screenshot("assistant-column-in-doubt");
        choose("#source-curtailmentmw", "Impact");
        assertThat(lookup("#doubt-curtailmentmw").tryQuery()).isEmpty();
        press("#assistant-accept");
        // Two of July's 22 days are lost.
        assertThat(text("#generic-availability")).isEqualTo("90.91 %");
    }

    @Test
    void aSheetThatCouldBeEitherTableWaitsForTheUsersWord() throws IOException {
        dropAs("River", save("rows.csv", "Unit,From,To,MW\nRIVER_2_UNIT1,7/1/2026,7/31/2026,48\n"));
        assertThat(lookup("#assistant-accept").query().isDisabled()).isTrue();
        screenshot("assistant-table-in-doubt");
        press("#settle-table");
        assertThat(text("#preview-title")).isEqualTo("The sheet gives 1 row of showings");
        assertThat(lookup("#assistant-accept").query().isDisabled()).isFalse();
    }
}
