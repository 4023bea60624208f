package raworkbench.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import raworkbench.app.correction.Correctable;
import raworkbench.app.correction.NewResource;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.table.Column;

/** The Data page's records, and New resource, without a screen. */
class RecordsModelTest extends ModelTest {
    private static final NewResource UNIT =
            new NewResource(" UNIT ", "100", "2018-04", "100", "", 1, NewResource.Bidding.ECONOMIC);

    @Test
    void aNewResourceNeedsNoCaseAndOpensOnItsMonth() {
        actions.delete();
        finishWork();
        assertThat(workspace.loaded()).isEmpty();
        new RecordActions(workspace).create(UNIT, false);
        finishWork();
        restart();
        assertThat(caseName()).isEqualTo("UNIT");
        assertThat(workspace.position().page()).isEqualTo(Page.MONTH);
        assertThat(workspace.shownMonth()).isEqualTo(APRIL);
        assertThat(genericCharge()).isEqualTo(Money.ZERO);
        assertThatThrownBy(() -> new RecordActions(workspace).create(UNIT, false))
                .hasMessageContaining("already has UNIT");
    }

    @Test
    void aRefusedResourceNamesItsFieldAndStoresNothing() {
        NewResource bad = new NewResource("UNIT", "100", "2018-04", "100", "ten", 2, NewResource.Bidding.NONE);
        assertThatThrownBy(() -> new RecordActions(workspace).create(bad, true))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refused -> assertThat(RecordActions.complaint(refused))
                                .isEqualTo("Flexible MW: found \"ten\", expected a number."));
        finishWork();
        assertThat(workspace.allCases()).hasSize(1);
    }

    @Test
    void aResourceWithNoShowingIsListedAndCanBeGivenOne() {
        actions.create("Empty");
        finishWork();
        RecordsModel model = new RecordsModel(workspace);
        model.save(Correctable.RESOURCES, null, Map.of("resource_id", "LONE", "pmax_mw", "100"));
        finishWork();
        assertThat(model.resource()).isEqualTo("LONE");
        assertThat(model.month()).isEmpty();
        Map<String, String> showing = new HashMap<>(model.blank());
        showing.putAll(Map.of("start_date", "4/1/2018", "end_date", "2018-04-30", "mw", "100"));
        model.save(Correctable.SHOWINGS, null, showing);
        finishWork();
        assertThat(model.month()).contains(APRIL);
        Map<String, String> outage = new HashMap<>(
                Map.of("resource_id", "LONE", "start", "2018-04-02", "end", "2018-04-07", "curtailment_mw", "100"));
        assertThatThrownBy(() -> model.save(Correctable.OUTAGES, null, outage))
                .hasMessageContaining("may or may not include that day");
        outage.put("end", "2018-04-06 24:00");
        model.save(Correctable.OUTAGES, null, outage);
        finishWork();
        assertThat(genericCharge()).isEqualTo(new Money(6_931_986));
    }

    @Test
    void anEndAtMidnightIsShownAsTheEndOfTheDayBeforeAndARepeatedHourKeepsItsOffset() {
        Column end = Column.date("end");
        assertThat(RecordFields.DayAndTime.of(end, "2018-04-07 00:00").cell()).isEqualTo("2018-04-06 24:00");
        assertThat(RecordFields.DayAndTime.of(end, "2018-11-04 01:30-08:00").time())
                .isEqualTo("01:30-08:00");
        assertThat(RecordFields.DayAndTime.of(end, "").cell()).isEmpty();
        assertThat(new RecordFields.DayAndTime("2018-04-06 14:00", "24:00").cell())
                .isEqualTo("2018-04-06 14:00");
    }
}
