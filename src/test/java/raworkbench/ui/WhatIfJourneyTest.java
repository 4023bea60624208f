package raworkbench.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;
import raworkbench.support.MadeUpRecords;

/** What-if edits on the other pages, and the Month page's reasons for what it leaves out. */
class WhatIfJourneyTest extends WindowTest {

    @Test
    void anEditReachesTheMarketUnlessItIsLeftOut() throws IOException {
        menu("#case-menu", Sample.FIVE_DAY_OUTAGE.title());
        choose("#resource", "RESOURCE_A");
        press("#what-if");
        choose("#edit-change", "Remove all outages");
        choose("#edit-first", "Mon 2 April");
        choose("#edit-last", "Fri 6 April");
        press("#submit");
        press("#page-market");
        // Only RESOURCE_B's $68,626.66 and $422.77 are left.
        assertThat(text("#stat-charges")).isEqualTo("$69,049.43");
        assertThat(text("#what-if-words")).isEqualTo("These figures include 1 what-if edit to RESOURCE_A.");
        screenshot("what-if-market");
        press("#include-edits");
        assertThat(text("#stat-charges")).isEqualTo("$138,369.29");
        assertThat(text("#what-if-words")).startsWith("These figures leave out 1 what-if edit");
        screenshot("what-if-left-out");
        press("#include-edits");
        press("#page-flexible");
        assertThat(text("#what-if-words")).endsWith("Edits reach RAAIM only.");
        press("#page-market");
        press("#undo-every-edit");
        assertThat(text("#stat-charges")).isEqualTo("$138,369.29");
    }

    @Test
    void theMonthPageSaysWhatIsNotAssessedAndWhy() throws IOException {
        menu("#case-menu", Sample.PORTFOLIO.title());
        choose("#resource", "DEMO_SOLAR");
        assertThat(fx(() -> lookup("#empty").lookup(".label").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .collect(joining(" "))))
                .contains("DEMO_SOLAR is not assessed in October 2025", "Its technology, solar, is exempt");
        screenshot("month-exempt");
        choose("#resource", "DEMO_WIND");
        press("Day-ahead not assessed");
        screenshot("month-wind");
        choose("#resource", "DEMO_STEAM");
        choose("#month", "October 2025");
        press("#day-28");
        press("Substitution in real-time only");
        screenshot("month-substitution");
        choose("#resource", "DEMO_COMBINED_CYCLE");
        press("#flexible-availability");
        press("#day-21");
        assertThat(text("#step-numbers")).isEqualTo("max(0, 300 − 220) = 80 MW");
        screenshot("month-slow-unit");
    }

    @Test
    void aSubstitutionMoveOpensAsAWhatIfForBothResources() throws IOException {
        MadeUpRecords records = new MadeUpRecords()
                .resource("A,100,0,100,10,,10")
                .resource("B,100,0,100,10,,10")
                .shown("A", "generic", 100)
                .outForFiveDays("A", 100);
        importAs("Two units", records.in(folder));
        press("#page-policy");
        press("#operation-game");
        screenshot("policy-substitution");
        press("#link-openaswhatif");
        assertThat(text("#generic-change")).startsWith("−$75,868.91");
        screenshot("month-substituted");
        choose("#resource", "B");
        assertThat(text("#generic-obligation")).isEqualTo("Obligation 22.73 MW");
        press("#undo");
        assertThat(exact("#generic-charge")).isEqualTo("$75,868.91");
    }
}
