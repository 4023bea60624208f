package raworkbench.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;
import raworkbench.core.Money;
import raworkbench.raaim.edit.Edit;

class WorkspaceTest extends ModelTest {
    @Test
    void aNewStoreOpensOnTheFilingsExample() {
        assertThat(caseName()).isEqualTo(Sample.FILING_EXAMPLE.title());
        assertThat(workspace.shownMonth()).isEqualTo(APRIL);
        assertThat(genericCharge()).isEqualTo(new Money(7_780_148));
    }

    @Test
    void theMonthMovesOnlyAmongThoseOfTheResource() {
        openTwoUnits();
        workspace.showResource("SOUND");
        workspace.moveMonth(1);
        workspace.moveMonth(1);
        assertThat(workspace.months()).containsExactly(APRIL, MAY);
        assertThat(workspace.shownMonth()).isEqualTo(MAY);

        workspace.showResource("SHORT");
        assertThat(workspace.position().date()).isEqualTo(DAY_HALF_OUT);
    }

    @Test
    void aPositionThatTheCaseLacksBecomesTheNearestThatItHas() {
        openTwoUnits();
        workspace.go(workspace.position().ofResource("SOUND").on(LocalDate.of(2030, 1, 1)));
        assertThat(workspace.shownMonth()).isEqualTo(MAY);
        workspace.go(workspace.position().ofResource("UNKNOWN"));
        assertThat(workspace.position().resource()).isEqualTo("SHORT");
    }

    @Test
    void theCaseThePositionTheEditsAndThePreferencesSurviveARestart() {
        openTwoUnits();
        offerAllInHour14();
        workspace.go(workspace
                .position()
                .on(DAY_OUT, 15)
                .viewing(Position.View.HOURS)
                .choosing("table", "day"));
        workspace.prefer("theme", "DARK");
        Position left = workspace.position();
        List<Edit> edits = workspace.history().edits();

        restart();
        assertThat(caseName()).isEqualTo("Two units");
        assertThat(workspace.position()).isEqualTo(left);
        assertThat(workspace.history().edits()).hasSize(1).isEqualTo(edits);
        assertThat(workspace.preference("theme")).contains("DARK");
    }

    @Test
    void aSavedPositionThatCannotBeReadGivesTheStart() {
        Map<String, String> saved =
                new HashMap<>(Position.START.ofResource("SHORT").toSettings());
        saved.put("page", "A_PAGE_OF_A_LATER_VERSION");
        assertThat(Position.fromSettings(saved)).isEqualTo(Position.START);
    }

    @Test
    void aCaseOpensOnItsLargestChargeOnceAndThenWhereItWasLeft() {
        importInto(
                "Fleet",
                showings("A,generic,2018-04-01,2018-05-31,100\nB,generic,2018-04-01,2018-05-31,50\n"),
                file(
                        "resource_id,start,end,curtailment_mw\nA,2018-04-02 00:00,2018-04-04 00:00,100\nB,2018-05-07 00:00,2018-05-19 00:00,50\n"));
        assertThat(List.of(workspace.position().resource(), workspace.position().month()))
                .containsExactly("B", MAY);
        workspace.showResource("A");
        importInto("Fleet", showings("C,generic,2018-04-01,2018-04-30,10\n"));
        restart();
        assertThat(workspace.position().resource()).isEqualTo("A");
    }
}
