package raworkbench.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.YearMonth;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.Position;

/** The Data page's account of a case, and a block pasted into the hourly grid. */
class DataJourneyTest extends WindowTest {
    private String summary() throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                2, TimeUnit.MINUTES, () -> !text("#coverage-summary").isBlank());
        settle();
        return text("#coverage-summary");
    }

    private void copy(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    @Test
    void aGapIsFoundAndFollowedToItsRecordsAndItsMonth() throws IOException, TimeoutException {
        String bids = IntStream.range(0, 12 * 24)
                .mapToObj(at -> "PART,2024-07-" + (1 + at / 24) + "," + (1 + at % 24) + ",0,100\n")
                .collect(joining());
        importAs(
                "Gaps",
                save("shown.csv", "resource_id,product,start_date,end_date,mw\nPART,generic,2024-07-01,2024-08-31,100"),
                save(
                        "bids.csv",
                        "resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw\nUNSHOWN,2024-06-03,1,0,5\n"
                                + bids));
        press("#page-data");

        assertThat(summary())
                .isEqualTo(
                        "2 of 3 resource-months need attention: no showing (1), no bids (1). 1 is still in progress.");
        screenshot("data-gaps");
        press("No showing: not assessed.");
        assertThat(window.workspace().position())
                .extracting(Position::page, Position::resource, Position::month)
                .containsExactly(Page.DATA, "UNSHOWN", YearMonth.of(2024, 6));
        menu("#coverage-show", "No bids (1)");
        assertThat(lookup("#coverage").queryTableView().getItems()).hasSize(1);
        press("No bids: the result is an estimate.");
        keys(KeyCode.ENTER);
        assertThat(window.workspace().position())
                .extracting(Position::page, Position::resource, Position::month)
                .containsExactly(Page.MONTH, "PART", YearMonth.of(2024, 8));
    }

    @Test
    void aRowOfHoursIsPastedRefusedAndUndone() throws IOException {
        press("#day-5");
        press("#view-hours");
        String imported = text("#generic-charge");
        TableView<Object> grid = lookup("#hours").queryTableView();
        interact(() -> {
            grid.requestFocus();
            grid.getSelectionModel().clearAndSelect(13, grid.getColumns().get(7));
        });
        settle();
        copy("100\t".repeat(12) + "1,000\t".repeat(11) + "500\r\n");
        keys(KeyCode.SHORTCUT, KeyCode.V);

        assertThat(text("#edits")).isEqualTo("1 edit");
        assertThat(text("#status")).isEqualTo("Pasted 24 values into Self-schedule, HE1 to HE24.");
        assertThat(text("#generic-charge")).isNotEqualTo(imported);
        assertThat(listWindows()).hasSize(1);
        screenshot("pasted");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text("#generic-charge")).isEqualTo(imported);

        copy("5\nout\n");
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(lookup((Node node) -> node instanceof Label label
                                && label.getText().startsWith("Self-schedule in HE15 would be"))
                        .tryQuery())
                .isPresent();
        assertThat(window.workspace().history().edits()).isEmpty();
    }
}
