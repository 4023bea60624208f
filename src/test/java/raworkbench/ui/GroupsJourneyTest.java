package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;
import raworkbench.support.ReferenceData;

/** An analyst labels, groups and filters a fleet. */
class GroupsJourneyTest extends WindowTest {
    private int rows() {
        return fx(() -> lookup("#results").queryTableView().getItems().size());
    }

    private void pickRows(int count) {
        interact(() -> {
            lookup("#results").queryTableView().getSelectionModel().clearSelection();
            lookup("#results").queryTableView().getSelectionModel().selectRange(0, count);
        });
        settle();
    }

    @Test
    void pickedRowsAreLeftOutInOneStepThatCanBeUndone() throws Exception {
        menu("#case-menu", Sample.MARKET.title());
        press("#page-market");
        double whole = dollars("#stat-charges");
        pickRows(3);
        press("#label-rows");
        screenshot("label-dialog");
        press("#submit");
        assertThat(fx(() -> window.workspace().study().corrections().list())).hasSizeBetween(2, 3);
        assertThat(dollars("#stat-charges")).isLessThan(whole);
        press("#undo-label");
        assertThat(dollars("#stat-charges")).isEqualTo(whole);

        menu("#param-where", "DEMO_SC_2");
        assertThat(dollars("#stat-charges")).isLessThan(whole);
        choose("#param-group-by", "Coordinator");
        assertThat(rows()).as("a row for each product").isEqualTo(2);

        press("#page-policy");
        press("#operation-compare");
        menu("#param-scenario", "tiered-example");

        press("#operation-exposure");
        assertThat(fx(() -> lookup("#param-under").queryComboBox().getValue())).isEqualTo("tiered-example");
        press("#operation-incentive");
        assertThat(text("#param-scenario")).isEqualTo("tiered-example");
    }

    @Test
    @Tag("long")
    void theRealReportIsComparedByResourceRuleAndTechnology() throws Exception {
        importAs("Outages 2024", ReferenceData.outages());
        resize(1366, 768);
        press("#page-market");
        press("#show-nqc");
        choose("#month", "July 2024");
        screenshot("groups-market");
        fill("#results-filter", "Metcalf");
        assertThat(fx(() -> lookup("#results").queryTableView().getItems().toString()))
                .contains("METEC_2_PL1X3");
        fill("#results-filter", "");
        choose("#span", "All of 2024");
        screenshot("groups-market-year");
        choose("#param-group-by", "Technology");
        screenshot("groups-market-technology");

        press("#page-policy");
        press("#operation-compare");
        choose("#span", "All of 2024");
        menu("#param-scenario", "tiered-example");
        press("#level-resources");
        screenshot("groups-span");
        press("#level-rules");
        assertThat(rows()).isEqualTo(7);
        screenshot("groups-rule");
        choose("#param-group-by", "Technology");
        screenshot("groups-technology");
        press("#level-pools");
        screenshot("groups-pools");
        press("#page-overview");
        screenshot("groups-overview");
    }
}
