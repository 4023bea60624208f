package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import javafx.scene.Node;
import javafx.scene.control.DateCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import raworkbench.app.correction.CorrectionList;
import raworkbench.app.importing.Sample;

/** Records typed and corrected in the window. */
class RecordsJourneyTest extends WindowTest {
    private static final String HEADLINE = "#generic-charge";

    private int actions;

    private void click(String query) {
        actions++;
        press(query);
    }

    private void typeInto(String query, String text) {
        actions++;
        fill(query, text);
    }

    /** The robot's two clicks count as one double click only if the machine is quick. */
    private void doubleClick(String query) {
        press(query);
        fire(lookup(query).query(), MouseEvent.MOUSE_CLICKED, MouseButton.PRIMARY, 2);
        settle();
    }

    @Test
    void theFilingsOutageIsTypedIntoAnEmptyCaseWithinFifteenActions() throws IOException {
        menu("#case-menu", "New case…");
        fill("#case-name", "Typed");
        press("#submit");
        press("#page-month");
        screenshot("records-month-empty");

        click("#new-resource");
        typeInto("#field-resource_id", "RESOURCE_A");
        typeInto("#field-pmax_mw", "100");
        typeInto("#field-month", "2018-04");
        screenshot("records-new-resource");
        click("#submit");
        assertThat(text(HEADLINE)).isEqualTo("$0.00");
        click("#page-data");
        click("#records-outages");
        click("#record-add");
        typeInto("#field-start", "2018-04-02");
        typeInto("#field-end", "2018-04-06");
        typeInto("#field-curtailment_mw", "100");
        screenshot("records-new-outage");
        click("#submit");
        click("#page-month");
        assertThat(text(HEADLINE)).isEqualTo("$69,319.86");
        assertThat(actions).isLessThanOrEqualTo(15);
    }

    @Test
    void anImportedOutageIsCorrectedAndTheCorrectionIsDroppedWhenItNoLongerFits() throws Exception {
        String header = "resource_id,start,end,curtailment_mw\nRESOURCE_A,2018-04-02 00:00,2018-04-06 24:00,";
        Path outages = save("outages.csv", header + "100\nRESOURCE_A,2018-04-21 08:00,2018-04-21 12:00,30\n");
        Path sample = Path.of("sample-data/five-day-outage");
        importAs(
                "Mine",
                sample.resolve("bids.csv"),
                sample.resolve("resources.csv"),
                sample.resolve("showings.csv"),
                outages);
        press("#page-data");
        press("#records-outages");
        press("2018-04-21 08:00");
        press("#record-delete");
        doubleClick("2018-04-02 00:00");
        fill("#field-end", "the 6th");
        fill("#field-curtailment_mw", "50");
        press("#submit");
        assertThat(text("#complaint")).startsWith("End: found \"the 6th 24:00\", expected a date and time");
        assertThat(text("#field-end")).isEqualTo("the 6th");
        screenshot("records-refused");
        fill("#field-end", "2018-04-06");
        press("#submit");
        assertThat(text("#records-remark")).isEqualTo("As imported, curtailment_mw was 100.");
        screenshot("records-corrected");
        restart();
        press("#page-month");
        // 100 MW × (94.5 % − 18.5 ÷ 21) × $3,786.
        assertThat(text(HEADLINE)).isEqualTo("$24,248.43");

        save("outages.csv", header + "50\nRESOURCE_A,2018-04-21 08:00,2018-04-21 12:00,30\n");
        reimport(3);
        confirmChanges();
        press("#page-data");
        press("#records-misfits");
        press(CorrectionList.SET_ASIDE);
        assertThat(text("#records-remark")).isEqualTo("The imports now hold this very record.");
        screenshot("records-misfit");
        press("#record-undo");
        assertThat(fx(() -> lookup("#records-misfits").query().isVisible())).isFalse();
        press("#records-resource");
        press("#record-add");
        screenshot("records-resource-form");
    }

    @Test
    void aDateIsPickedFromTheCalendarOrTypedInAnotherForm() throws IOException {
        menu("#case-menu", Sample.FIVE_DAY_OUTAGE.title());
        press("#page-data");
        press("#records-substitutions");
        press("#record-add");
        fill("#field-substitute_id", "SPARE");
        fill("#field-mw", "50");
        press("#field-start");
        fill("#field-start", "4/2/2018");
        clickOn(from(lookup("#field-end").query().getParent()).lookup(".button").<Node>query());
        settle();
        clickOn(lookup(".day-cell")
                .match((DateCell day) -> LocalDate.of(2018, 4, 6).equals(day.getItem()))
                .<Node>query());
        settle();
        assertThat(text("#field-start")).isEqualTo("4/2/2018");
        assertThat(text("#field-end")).isEqualTo("2018-04-06");
        screenshot("records-substitution");
        press("#submit");
        press("#page-month");
        // Half of the obligation is gone for five days: 1,850 MW-days are owed and 1,600 offered, so (94.5 % × 1,850 −
        // 1,600) ÷ 21 × $3,786.
        assertThat(text(HEADLINE)).isEqualTo("$26,727.36");
    }

    @Test
    void aNumberIsTypedStraightIntoItsCell() {
        menu("#case-menu", Sample.FIVE_DAY_OUTAGE.title());
        press("#page-data");
        press("#records-outages");
        press("100");
        keys(KeyCode.ENTER);
        enter("#cell-editor", "-5");
        assertThat(text("#status")).contains("expected a number from 0");
        enter("#cell-editor", "50");
        press("#page-month");
        assertThat(text(HEADLINE)).isEqualTo("$24,248.43");
    }
}
