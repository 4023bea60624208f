package raworkbench.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import raworkbench.core.Mw;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.OutageEdit;

class EditHistoryTest {
    private static final LocalDate APRIL_10 = LocalDate.of(2018, 4, 10);
    private static final Position UNIT_IN_APRIL =
            Position.START.ofResource("UNIT").on(APRIL_10);
    private static final Edit FIRST = outage("UNIT", APRIL_10);
    private static final Edit SECOND = outage("UNIT", APRIL_10.plusDays(1));
    private static final Edit IN_MAY = outage("UNIT", APRIL_10.plusMonths(1));
    private static final Edit OF_ANOTHER_UNIT = outage("OTHER", APRIL_10);

    private final EditHistory history = new EditHistory();

    private static Edit outage(String resource, LocalDate day) {
        return new OutageEdit.Add(Extent.ofDays(resource, day, day), Mw.of(10), false);
    }

    @Test
    void undoTakesTheLastEditOfTheResourceMonthThatIsShowing() {
        history.reset(List.of(FIRST, SECOND, IN_MAY, OF_ANOTHER_UNIT));
        history.undo(UNIT_IN_APRIL);
        assertThat(history.edits()).containsExactly(FIRST, IN_MAY, OF_ANOTHER_UNIT);
    }

    @Test
    void editsThatWereAllUndoneComeBackOldestFirst() {
        history.reset(List.of(FIRST, SECOND, IN_MAY));
        history.undoAll(UNIT_IN_APRIL);
        assertThat(history.edits()).containsExactly(IN_MAY);
        history.redo(UNIT_IN_APRIL);
        history.redo(UNIT_IN_APRIL);
        assertThat(history.edits()).containsExactly(IN_MAY, FIRST, SECOND);
        assertThat(history.canRedo(UNIT_IN_APRIL)).isFalse();
    }

    @Test
    void aNewEditEndsRedoOnlyInItsOwnResourceMonth() {
        history.add(FIRST);
        history.undoEverything();
        history.add(IN_MAY);
        history.add(OF_ANOTHER_UNIT);
        assertThat(history.canRedo(UNIT_IN_APRIL)).isTrue();
        history.add(SECOND);
        assertThat(history.canRedo(UNIT_IN_APRIL)).isFalse();
    }

    @Test
    void aChangeOverSeveralResourcesIsUndoneWholeInEachAndTakesNothingElseAlong() {
        Edit earlier = outage("OTHER", APRIL_10.minusDays(1));
        history.add(earlier);
        history.addAllAsOne(List.of(FIRST, OF_ANOTHER_UNIT, SECOND));

        history.undo(UNIT_IN_APRIL);
        assertThat(history.edits()).containsExactly(earlier, OF_ANOTHER_UNIT);
        history.undo(UNIT_IN_APRIL.ofResource("OTHER"));
        assertThat(history.edits()).containsExactly(earlier);
        history.redo(UNIT_IN_APRIL);
        assertThat(history.edits()).containsExactly(earlier, FIRST, SECOND);
    }
}
