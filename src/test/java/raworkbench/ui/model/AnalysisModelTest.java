package raworkbench.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;

class AnalysisModelTest extends ModelTest {
    @Test
    void theMarketPageSettlesTheMonthInTheBackground() {
        openTwoUnits();
        AnalysisModel model = show(Page.MARKET);
        assertThat(model.run().state()).isEqualTo(OperationRun.State.WORKING);
        finishWork();
        assertThat(model.run().state()).isEqualTo(OperationRun.State.DONE);
        assertThat(totalCharges(model)).isEqualTo(SHORT_UNITS_CHARGE.value());

        model.refresh();
        assertThat(model.run().state())
                .as("nothing has changed, so it does not run again")
                .isEqualTo(OperationRun.State.DONE);
    }

    @Test
    void editsCountUntilTheUserLeavesThemOut() {
        openTwoUnits();
        offerAllInHour14();
        AnalysisModel model = show(Page.MARKET);
        finishWork();
        // 100 MW × (94.5 % − 19.6 ÷ 21) × $3,786.
        assertThat(totalCharges(model)).isEqualTo(4417.00);

        workspace.includeEdits(false);
        model.refresh();
        finishWork();
        assertThat(totalCharges(model)).isEqualTo(SHORT_UNITS_CHARGE.value());
    }

    @Test
    void thePickedRowSurvivesANewResult() {
        openTwoUnits();
        AnalysisModel model = show(Page.MARKET);
        finishWork();
        assertThat(model.level().subject(model.row())).contains("SHORT");
        model.pickRow(1 - model.row());
        model.run().again();
        finishWork();
        assertThat(model.level().subject(model.row())).contains("SOUND");
    }

    @Test
    void aMissingTableIsARefusalOnThePageAndNoFailure() {
        AnalysisModel model = show(Page.STATEMENT);
        finishWork();
        assertThat(model.run().state()).isEqualTo(OperationRun.State.REFUSED);
        assertThat(model.run().refusal()).singleElement().satisfies(reason -> {
            assertThat(reason.kind()).isEqualTo(NoticeKind.MISSING_TABLE);
            assertThat(reason.remedies()).contains(new Remedy.GiveTable("statement"));
        });
        assertThat(failures).isEmpty();
    }

    @Test
    void theResultOfAPageThatWasLeftIsDropped() {
        AnalysisModel model = show(Page.MARKET);
        model.run().leave();
        finishWork();
        assertThat(model.outcome()).isEmpty();
    }

    private AnalysisModel show(Page page) {
        workspace.show(page);
        AnalysisModel model = new AnalysisModel(workspace, page);
        model.refresh();
        return model;
    }

    /** The value of the last step behind the page's first headline figure. */
    private static double totalCharges(AnalysisModel model) {
        model.showStat(0);
        return model.steps().get(model.steps().size() - 1).value();
    }
}
