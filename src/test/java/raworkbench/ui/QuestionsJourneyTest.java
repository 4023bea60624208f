package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import raworkbench.app.correction.Correctable;
import raworkbench.core.rules.RuleKeys;
import raworkbench.support.MadeUpRecords;
import raworkbench.ui.model.RecordsModel;

/** Doubtful input is asked about. In July 2025, five days out cost a 100 MW unit (5 ÷ 22 − 5.5 %) × 100 MW × $4,404. */
class QuestionsJourneyTest extends WindowTest {
    private static final String FIVE_DAYS = "$75,868.91";

    private static MadeUpRecords unit() {
        return new MadeUpRecords().resource("A,100").shown("A", "generic", 100).bids("A", "0,100");
    }

    private boolean isDisabled(String query) {
        return fx(lookup(query).query()::isDisabled);
    }

    @Test
    void anImportWaitsForItsAnswersAndKeepsThem() throws IOException {
        Path records = unit().table(
                        "outages",
                        "resource_id,start,end,curtailment_mw,status",
                        "A,2025-07-07,2025-07-11,100,Pending",
                        "A,2025-07-14,2025-07-15,100,Study",
                        "A,2025-07-21,2025-07-22,100,Mooted")
                .in(folder);

        importAs("July", records);
        press("#answer-status-count");
        assertThat(isDisabled("#submit")).isTrue();
        press("#close");
        assertThat(cases.find("July")).isEmpty();

        importAs("July", records);
        press("#all-status-leaveout");
        press("#answer-status-count");
        screenshot("question");
        press("#submit");
        // Only now does a row count whose end is in doubt.
        press("#answer-outagesenddates-inclusive");
        press("#submit");
        interact(stage::requestFocus);
        assertThat(text("#generic-charge")).isEqualTo(FIVE_DAYS);
        assertThat(yellowLine()).isEmpty();

        reimport(0);
        assertThat(listWindows()).hasSize(1);
        assertThat(lookup("#said").lookup(".label").queryAllAs(Label.class))
                .map(Label::getText)
                .anyMatch(said -> said.contains("Answered: it includes the day"));
        screenshot("said-at-import");
    }

    @Test
    void aQuestionAboutStoredRowsMarksItsFiguresUntilItIsAnswered() throws Exception {
        importAs("July", unit().outForFiveDays("A", 100).in(folder));
        interact(() -> new RecordsModel(window.workspace())
                .save(
                        Correctable.SHOWINGS,
                        null,
                        Map.of(
                                "resource_id",
                                "A",
                                "product",
                                "generic",
                                "start_date",
                                "2025-07-01",
                                "end_date",
                                "2025-07-31",
                                "mw",
                                "80")));
        settle();
        assertThat(text("#generic-rests-on")).isEqualTo("Open question");
        assertThat(yellowLine().get(0)).startsWith("Showings above Pmax");
        screenshot("month-question");

        press("#open-questions");
        assertThat(isDisabled("#save-answers")).isTrue();
        press("#answer-showing-asgiven");
        screenshot("data-question");
        press("#save-answers");
        assertThat(lookup("#data-questions").tryQuery()).isEmpty();

        restart();
        press("#page-month");
        assertThat(lookup("#generic-rests-on").query().isVisible()).isFalse();
    }

    @Test
    void aReimportAsksBeforeItLosesAFilesRows() throws IOException {
        Path records = unit().outForFiveDays("A", 100).in(folder);
        importAs("July", records);
        Files.delete(records.resolve("outages.csv"));

        reimport(0);
        screenshot("rows-would-be-lost");
        press("#close");
        press("#page-month");
        assertThat(text("#generic-charge")).isEqualTo(FIVE_DAYS);

        reimport(0);
        press("Drop them");
        press("#page-month");
        assertThat(text("#generic-charge")).isEqualTo("$0.00");
    }

    @Test
    void aThresholdThatCouldBeAFractionIsRefused() {
        interact(() -> window.workspace().showRule(RuleKeys.LOWER));
        settle();
        assertThat(text("#rule-title")).isEqualTo(RuleKeys.LOWER.label());

        enter("#rule-value", "0.9");

        assertThat(text("#complaint")).isEqualTo("Enter 90%, or 0.9% if so little is meant.");
        assertThat(window.workspace().loaded().orElseThrow().opened().rules()).isEmpty();
    }
}
