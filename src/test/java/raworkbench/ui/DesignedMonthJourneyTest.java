package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import org.junit.jupiter.api.Test;

/** The Month page under tiers and under a week. */
class DesignedMonthJourneyTest extends WindowTest {
    @Test
    void fourCardsFitAndEachLeadsToItsHours() throws IOException {
        importAs("Design", Path.of("sample-data/five-day-outage"), save("rules.csv", "key,value\nperiod,week\n"));
        choose("#resource", "RESOURCE_B");
        press("#page-month");
        assertThat(lookup("1 of 5 weeks charged").tryQuery()).isPresent();
        press("#view-month");
        screenshot("month-week");

        interact(() -> lookup("#rules-menu").queryAs(MenuButton.class).getItems().stream()
                .flatMap(item -> item instanceof Menu more ? more.getItems().stream() : Stream.of(item))
                .filter(item -> item.getText() != null && item.getText().startsWith("tiered-example"))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
        press("#tier2-name");
        // Five days of three hours, 90 MW beyond the buffer, at $20.
        assertThat(exact("#tier2-charge")).isEqualTo("$27,000.00");
        screenshot("month-tiers-map");
        press("#view-day");
        assertThat(legend()).contains("Tier 2 obligation");
        screenshot("month-tiers-day");
        for (Node card : lookup(".headline").queryAll()) {
            for (Node figure : card.lookupAll(".big")) {
                assertThat(fx(() -> card.localToScene(card.getLayoutBounds())
                                        .contains(figure.localToScene(figure.getLayoutBounds()))
                                && figure.getLayoutBounds().getWidth() >= figure.prefWidth(-1) - 1))
                        .isTrue();
            }
        }
        press("#view-hours");
        press("#list-costs");
        screenshot("month-tiers-grid");
    }
}
