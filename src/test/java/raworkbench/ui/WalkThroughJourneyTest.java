package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import raworkbench.support.WordText;

/**
 * The steps of docs/walk-through.md, and its pictures. A lost MW-day beyond 5.5 % of those owed costs $4,404 ÷ 22 in
 * July, and $4,404 ÷ 21 in August.
 */
class WalkThroughJourneyTest extends WindowTest {
    private static final Path SAMPLES = Path.of("sample-data");

    @Test
    void aFleetsOwnFilesLeadToADisputeAPlanAndTwoCloses() throws IOException {
        today = LocalDate.of(2026, 8, 14);
        dropAs("Demo fleet", SAMPLES.resolve("own-files"));
        assertThat(lookup("#assumed-selfschedulemw").query().isVisible()).isTrue();
        screenshot("walk-through-assistant");
        for (int file = 0; file < 3; file++) {
            press("#assistant-accept");
        }
        interact(stage::requestFocus);

        checkAndDispute();
        planAndClose();

        today = LocalDate.of(2026, 10, 30);
        add("own-files-october");
        press("#page-close");
        // (96 − 55.44) MW-days in August, less July's 48.
        assertThat(exact("#stat-chargestobook")).isEqualTo("−$1,102.72");
        assertThat(exact("#stat-indispute")).isEqualTo("$0.00");
        screenshot("walk-through-close");
        press("#page-statement");
        press("#operation-disputes");
        choose("#review-status", "Resolved");
        press("#page-close");
        press("#close-books");
        fill("#close-name", "2026-10");
        press("#submit");
        interact(stage::requestFocus);
        assertThat(exact("#stat-chargesbooked")).isEqualTo("−$1,102.72");
    }

    /** Two of 22 days are lost by our records, and three by the statement. */
    private void checkAndDispute() throws IOException {
        press("#page-statement");
        assertThat(text("#stat-chargesdifference")).isEqualTo("$9,608.73");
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
        screenshot("walk-through-month");
        press("#undo");

        press("#page-statement");
        enter("#review-note", "Checked with the plant.");
        press("#file-dispute");
        fill("#dispute-case", "00012345");
        press("#submit");
        interact(stage::requestFocus);
        press("#link-disputeletter");
        screenshot("walk-through-letter-dialog");
        Path letter = saveLetter("dispute.docx");
        assertThat(WordText.of(letter))
                .contains(
                        "14 August 2026",
                        "00012345",
                        "$9,608.73",
                        "trade date 22 July 2026",
                        "outage 7003 ended 1 day later")
                .doesNotContain("Checked with the plant", "7001", "MESA");
        if (SCREENSHOTS) {
            Files.copy(
                    letter,
                    Path.of("target", "screenshots", "walk-through-letter.docx"),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        interact(stage::requestFocus);
    }

    /** 1,000 of 2,100 MW-days are lost, and with the substitute 400 of 1,500. */
    private void planAndClose() throws IOException {
        add("own-files-august");
        press("#page-plan");
        assertThat(exact("#stat-chargesifnothingisbought")).isEqualTo("$185,492.29");
        fill("#param-price", "0.10");
        settle();
        assertThat(exact("#stat-netsaving")).isEqualTo("$58,908.00");
        screenshot("walk-through-plan");
        press("#save-plan");
        fill("#supplier", "SUBSTITUTE");
        press("#submit");
        interact(stage::requestFocus);

        press("#page-close");
        press("#close-books");
        choose("#close-through", "August 2026");
        press("#submit");
        interact(stage::requestFocus);
        // $17,199.62 and $25,823.45 are billed, and $66,584.29 is accrued.
        assertThat(exact("#stat-chargesbooked")).isEqualTo("$109,607.36");
    }

    private void add(String name) {
        drop(SAMPLES.resolve(name));
        press("#submit");
        assertThat(confirmChanges()).as("a question").isFalse();
        interact(stage::requestFocus);
    }
}
