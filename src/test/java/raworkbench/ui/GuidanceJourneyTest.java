package raworkbench.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;

/** What the window tells a newcomer. */
class GuidanceJourneyTest extends WindowTest {
    private String tipOf(Labeled label) {
        fire(label, MouseEvent.MOUSE_ENTERED, MouseButton.NONE, 0);
        return fx(() -> label.getTooltip() == null ? "" : label.getTooltip().getText());
    }

    @Test
    void termsAreExplainedAndABadValueCanBeReset() throws IOException {
        press("Weighting factor");
        Labeled title = lookup("#step-title").queryLabeled();
        assertThat(tipOf(title)).startsWith("Weighting factor: ").isEqualTo(tipOf(title));
        press("#step-forward");
        assertThat(tipOf(title)).doesNotContain("Weighting factor: ");

        String hours = IntStream.range(0, 24)
                .mapToObj(hour -> "2025-03-03 %02d:00,%d\n".formatted(hour, 20_000 + 100 * hour))
                .collect(joining());
        importAs("Net load", save("load.csv", "time,net_load\n" + hours));
        press("#page-flexible");
        assertThat(legend()).contains("Net load ramp").doesNotContain("Load", "Wind");
        assertThat(tipOf(lookup("Ramp (MW)").queryLabeled())).startsWith("Ramp: ");
        Labeled need = lookup("#stat-largestneedmarch2025").queryLabeled();
        assertThat(tipOf(need)).startsWith("Show how this is worked out");

        menu("#case-menu", Sample.FILING_EXAMPLE.title());
        press("#page-statement");
        picks.add(folder.resolve("blank.csv"));
        press("#save-template");
        assertThat(folder.resolve("blank.csv")).content().contains("charge_code");
        press("#page-plan");
        press("#operation-outlook");
        enter("#param-through", "soon");
        assertThat(lookup((Node node) -> node instanceof Labeled label
                                && String.valueOf(label.getText()).contains("found soon"))
                        .queryLabeled()
                        .getText())
                .doesNotContain("--");
        press("#reset-param");
        assertThat(text("#param-through")).isEmpty();
        assertThat(lookup("#results").tryQuery()).isPresent();
    }
}
