package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import raworkbench.support.MadeUpRecords;

/** What a figure rests on. July 2025 has 22 assessed days, of which 15 follow the 10th, and each lost MW-day past 5.5 % costs $4,404 ÷ 22. */
class MidMonthJourneyTest extends WindowTest {
    private static MadeUpRecords fleet(int lastDayOfBids) {
        MadeUpRecords records = new MadeUpRecords();
        Stream.of("A", "B", "C")
                .forEach(id -> records.resource(id + ",100")
                        .shown(id, "generic", 100)
                        .bids(id, "", 1, lastDayOfBids, "0,100"));
        return records.outage("A", "07 00:00", "09 00:00", 100);
    }

    private boolean is(String query, String state) {
        return lookup(query).query().getPseudoClassStates().contains(PseudoClass.getPseudoClass(state));
    }

    private List<String> columns(String table) {
        return fx(() -> lookup(table).queryTableView().getVisibleLeafColumns().stream()
                .map(column -> ((Label) column.getGraphic()).getText())
                .toList());
    }

    private List<String> badges(String query) {
        return fx(() -> lookup(query).lookup(".rests-on").match(Node::isVisible).queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
    }

    @Test
    void aFleetInMidMonthIsAForecastOnEveryPage() throws IOException {
        importAs(
                "July",
                fleet(10)
                        .resource("D,100")
                        .shown("D", "generic", 100)
                        .bids("D", "0,100")
                        .in(folder));

        // Two days are lost, or 17 if the rest offer nothing.
        assertThat(text("#generic-charge")).isEqualTo("$15,814.36");
        assertThat(badges("#card-generic")).containsExactly("Forecast");
        assertThat(text("#generic-otherwise")).isEqualTo("$316,087.09 if nothing is offered on 15 assumed days");
        assertThat(yellowLine()).singleElement().asString().startsWith("Months in progress");
        assertThat(IntStream.rangeClosed(7, 14).filter(day -> is("#day-" + day, "assumed")))
                .containsExactly(11, 14);
        press("#day-14");
        assertThat(legend()).contains("Assumed offer").doesNotContain("Economic bid");
        press("#view-month");
        assertThat(legend()).contains("Assumed: bids not loaded");

        press("#page-overview");
        assertThat(badges(".stat")).containsExactly("Forecast", "Forecast");
        assertThat(text("#hatched-key")).isEqualTo("Forecast");
        assertThat(yellowLine()).singleElement().asString().contains("3 resources");
        press("#notice-details");
        press("#all-lastdaysassumed");
        assertThat(lookup("#instances").queryTableView().getItems()).hasSize(3);
        screenshot("notice-instances");
        press("#close");

        press("#page-statement");
        press("#operation-costs");
        assertThat(columns("#results")).contains("Rests on");

        press("#page-month");
        press("#set-bidscomplete");
        assertThat(text("#generic-charge")).isEqualTo("$316,087.09");
        assertThat(badges("#card-generic")).isEmpty();
        assertThat(text("#status")).contains("Rules page");
    }

    @Test
    void aMonthThatRestsOnNothingDoubtfulHasNoYellowLineAndNoMarks() {
        importAs("July", fleet(31).in(folder));
        assertThat(text("#generic-charge")).isEqualTo("$15,814.36");

        for (String page : List.of("#page-month", "#page-overview")) {
            press(page);
            assertThat(lookup("#notice-strip").query().isVisible()).isFalse();
            assertThat(badges(".page")).isEmpty();
        }
        press("#page-statement");
        press("#operation-costs");
        assertThat(columns("#results")).doesNotContain("Rests on");
    }

    @Test
    void anAssumedRuleIsMentionedWithItsDollarsOnlyWhereItMovesTheCharge() throws IOException {
        importAs(
                "July",
                fleet(31)
                        .table(
                                "more",
                                "resource_id,start,end,curtailment_mw,nature_of_work",
                                "B,2025-07-07 00:00,2025-07-12 00:00,100,TRANSMISSION_INDUCED",
                                "C,2025-07-07 00:00,2025-07-08 00:00,100,TRANSMISSION_INDUCED")
                        .in(folder));
        choose("#resource", "C");
        assertThat(yellowLine()).as("one day is within the dead band").isEmpty();

        press("#page-overview");
        press("#notices");
        press("#try-assumptions");
        assertThat(lookup("#instances").queryTableView().getItems()).hasSize(1);
        screenshot("assumptions");
        press("#close");

        press("#page-month");
        choose("#resource", "B");
        assertThat(yellowLine())
                .containsExactly("Assumed exemptions: If transmission outages are not exempt, +$75,868.91.");
        press("Use this rule");
        assertThat(text("#generic-charge")).isEqualTo("$75,868.91");
    }
}
