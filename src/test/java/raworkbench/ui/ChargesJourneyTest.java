package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class ChargesJourneyTest extends WindowTest {
    @Test
    void fromAStatementLineToItsDaysAndANotice() throws Exception {
        press("#page-charges");
        press("#open-sample");
        press("#page-statement");
        choose("#month", "February 2014");
        screenshot("statement-other-charges");
        // The line that differs most was settled at the older backstop price.
        assertThat(fx(() -> from(lookup("#causes").<Node>query())
                        .lookup((Node node) -> node instanceof Label)
                        .queryAllAs(Label.class)
                        .stream()
                        .map(Label::getText)
                        .toList()))
                .contains("A price of $0.184932/kW-day on every day.");
        press("#link-openitsdays");
        assertThat(text("#stat-adjustments")).isEqualTo("−$1,250.00");
        press("#operation-notice");
        picks.add(folder.resolve("notice.html"));
        press("#link-itsnotice");
        assertThat(Files.readString(folder.resolve("notice.html"))).contains("DEMO_LSE_CITY", "DEMO_STEAM");
        press("#operation-rie");
        choose("#month", "October 2016");
        choose("#resource", "FILING_4A");
        press("#level-intervals");
        assertThat(legend()).contains("Before, above: charged $62.50", "After, above: charged $125.00");
        screenshot("charges-scenario-4a");
        restart();
        assertThat(legend()).contains("After, within forecast: charged $187.50");
    }

    @Test
    void fromAResourcesCostRecoveryToItsDays() throws Exception {
        press("#page-charges");
        press("#open-sample");
        press("#operation-bcr");
        choose("#month", "October 2016");
        choose("#resource", "DEMO_PEAKER");
        screenshot("charges-cost-recovery");
        press("#link-itsdays");
        assertThat(text("#stat-realtime6620")).isEqualTo("−$3,910.00");
        assertThat(legend()).contains("Start-up", "Minimum load", "Revenue");
        screenshot("charges-cost-recovery-days");
    }

    @Test
    void aYearEndLineIsCheckedAndKeepsItsReview() throws Exception {
        importAs("Market", Path.of("sample-data/made-up-market"));
        press("#page-market");
        press("#level-yearend");
        screenshot("market-year-end");
        press("#page-statement");
        choose("#review-status", "Disputed");
        screenshot("statement-year-end");
        press("#link-disputeletter");
        assertThat(Files.readString(saveLetter("dispute.html")))
                .contains("year-end distribution to LSEs (8835)", "21,000.00");
        restart();
        assertThat(lookup("disputed").tryQuery()).isPresent();
    }
}
