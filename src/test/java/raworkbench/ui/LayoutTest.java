package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.ui.common.NoticeStrip;

/** Every page in both themes and at both sizes: nothing may be cut short or pushed out of the window. */
class LayoutTest extends WindowTest {
    @ParameterizedTest
    @CsvSource({"1366, 768, light", "1366, 768, dark", "1920, 1080, light", "1920, 1080, dark"})
    void pagesFit(int width, int height, String theme) throws IOException {
        resize(width, height);
        if (theme.equals("dark")) {
            press("#theme");
        }
        String suffix = "-" + width + "-" + theme;
        press("#day-25");
        press("Weighting factor");
        check("month-filing" + suffix);
        press("#page-netload");
        check("net-load-empty" + suffix);
        press("#open-sample");
        check("net-load" + suffix);

        press("#page-month");
        choose("#resource", "DEMO_COMBINED_CYCLE");
        choose("#month", "November 2025");
        press("#day-5");
        press("#flexible-availability");
        press("#day-5");
        check("month" + suffix);
        press("#what-if");
        choose("#edit-change", "Remove all outages");
        fill("#edit-hours", "19-22");
        screenshot("what-if" + suffix);
        press("#submit");
        for (String view : List.of("day", "month", "hours", "days")) {
            press("#view-" + view);
            check("month-edited-" + view + suffix);
        }
        press("#page-rules");
        check("rules" + suffix);
        press("#page-data");
        check("data" + suffix);
    }

    private void check(String name) throws IOException {
        screenshot(name);
        Set<Labeled> labels = from(stage.getScene().getRoot())
                .lookup((Node node) -> node instanceof Labeled)
                .queryAllAs(Labeled.class);
        List<String> faults = fx(() -> labels.stream()
                .filter(LayoutTest::mustFit)
                .filter(this::isClipped)
                .map(Labeled::getText)
                .toList());
        assertThat(faults).as(name).isEmpty();
    }

    /** Long texts in tables, and the notice strip, are shortened on purpose and can be read in full elsewhere. */
    private static boolean mustFit(Labeled label) {
        for (Node node = label; node != null; node = node.getParent()) {
            boolean longCell = node instanceof TableCell<?, ?> && label.getTooltip() != null;
            if (!node.isVisible() || longCell || node instanceof NoticeStrip || "status".equals(node.getId())) {
                return false;
            }
        }
        return label.getText() != null && !label.getText().isEmpty();
    }

    private boolean isClipped(Labeled label) {
        boolean shortened = label.getChildrenUnmodifiable().stream()
                .anyMatch(child -> child instanceof javafx.scene.text.Text shown
                        && shown.getText().contains("...")
                        && !label.getText().contains("..."));
        return shortened
                || label.localToScene(label.getLayoutBounds()).getMaxX()
                        > stage.getScene().getWidth() + 1;
    }
}
