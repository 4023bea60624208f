package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.event.ActionEvent;
import org.junit.jupiter.api.Test;

class UcapJourneyTest extends WindowTest {
    @Test
    void fromAValueDownToItsOutagesAndAPortfolioRunIsCancelled() throws Exception {
        press("#page-ucap");
        press("#open-sample");
        // The forty units' 8,590 MW, and 710 MW that are not shown.
        assertThat(text("#stat-nqcpeak2026")).isEqualTo("9,300 MW");
        screenshot("ucap-value");
        press("#link-itsseasons");
        assertThat(legend()).contains("Out in a tight hour");
        press("#link-itsoutages");
        screenshot("ucap-outages");
        String ucap = text("#stat-ucappeak2026");
        restart();
        assertThat(text("#stat-ucappeak2026")).isEqualTo(ucap);
        press("#operation-portfolio");
        fill("#param-runs", "200000");
        interact(() -> lookup("#param-runs").query().fireEvent(new ActionEvent()));
        press("#cancel", () -> !window.workspace().tasks().status().busy());
        assertThat(lookup("#run-again").tryQuery()).isPresent();
        press("#operation-resource");
        press("#link-openmonth");
        assertThat(lookup("#card-generic").tryQuery()).isPresent();
    }

    @Test
    void twoDesignsSideBySideAndTheProposalsInTheRulesMenu() throws Exception {
        press("#page-ucap");
        press("#open-sample");
        press("#operation-scenarios");
        assertThat(legend()).contains("More UCAP", "Less UCAP");
        screenshot("ucap-designs");
        String underCpuc = text("#stat-undercpuc2025");

        press("#rules-menu");
        screenshot("rules-menu");
        press("#scenario-cpuc2025");
        press("#operation-value");
        assertThat(text("#stat-ucappeak2026")).isEqualTo(underCpuc);
        screenshot("ucap-cpuc");

        press("#rules-menu");
        press("#scenario-tighthours");
        press("#page-month");
        assertThat(text("#scenario-banner")).contains("tight hours");
        screenshot("month-tight-hours");
    }
}
