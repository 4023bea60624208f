package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;

/** The steps of docs/walk-through.md, and its pictures. Two of 22 days are lost by our records, and three by the statement. */
class WalkThroughJourneyTest extends WindowTest {
    private static Path own(String name) {
        return Path.of("sample-data", "own-files", name + ".csv");
    }

    @Test
    void aCoordinatorsOwnFilesLeadToADisputeLetter() throws IOException {
        dropAs("July", own("desk-bids"), own("outage-log"), own("supply-plan"), own("statement"));
        assertThat(lookup("#assumed-selfschedulemw").query().isVisible()).isTrue();
        screenshot("walk-through-assistant");
        for (int file = 0; file < 3; file++) {
            press("#assistant-accept");
        }
        interact(stage::requestFocus);

        assertThat(text("#generic-availability")).isEqualTo("90.91 %");
        assertThat(text("#generic-charge")).isEqualTo("$7,590.89");
        screenshot("walk-through-month");

        press("#page-statement");
        ComboBox<Object> ways = lookup("#way-0").queryComboBox();
        choose(
                "#way-0",
                fx(() -> ways.getItems().stream()
                        .map(ways.getConverter()::toString)
                        .filter(way -> way.contains("7003 ended 1 day later"))
                        .findFirst()
                        .orElseThrow()));
        screenshot("walk-through-statement");
        interact(() -> lookup("#try-cause").queryButton().fire());
        settle();
        assertThat(text("#generic-charge")).isEqualTo("$17,199.62");
        press("#undo");

        press("#page-statement");
        choose("#review-status", "Disputed");
        enter("#review-note", "Checked with the plant.");
        fill("#letter-text", "Outage 7003 ended on 22 July at 00:00.");
        picks.add(folder.resolve("dispute.html"));
        press("#link-disputeletter");
        assertThat(Files.readString(folder.resolve("dispute.html")))
                .contains(
                        "9,608.73",
                        "One way: Outage 7003 ended 1 day later (2026-07-23 00:00).",
                        "ended on 22 July at 00:00.")
                .doesNotContain("Checked with the plant");
        if (SCREENSHOTS) {
            Files.copy(
                    folder.resolve("dispute.html"),
                    Path.of("target", "screenshots", "walk-through-letter.html"),
                    StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
