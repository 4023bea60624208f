package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import raworkbench.core.fleet.outage.Outage;

/** Next month's files in the window. All the data is made up. */
class LaterFilesJourneyTest extends WindowTest {
    private static final Path REVISED = Path.of("src/test/resources/next-month/revised-plan");
    private static final String OUTAGES = "outage_id,resource_id,start,end,curtailment_mw\n";

    private Path inbox;

    @BeforeEach
    void importAFolder() throws IOException {
        inbox = Files.createDirectory(folder.resolve("inbox"));
        for (String name : List.of("plan.csv", "resources.csv")) {
            Files.copy(REVISED.resolve(name), inbox.resolve(name));
        }
        save(
                "inbox/oms.csv",
                OUTAGES + "1,A,2025-07-07 00:00,2025-07-12 00:00,100\n2,B,2025-07-09 00:00,2025-07-10 00:00,50\n");
        importAs("July", inbox);
    }

    private void lookAtTheFolders() {
        interact(window.workspace().news()::look);
        settle();
    }

    private List<String> outages() {
        return fx(() -> window.workspace().loaded().orElseThrow().study().portfolio().resources().stream()
                .flatMap(records -> records.outages().all().stream())
                .map(Outage::outageId)
                .sorted()
                .toList());
    }

    @Test
    void aRevisedPlanIsNoticedPreviewedAndKeptInTheHistory() throws IOException {
        save("inbox/notes.txt", "Ask about the July plan\n");
        lookAtTheFolders();
        assertThat(fx(window.workspace().news()::newFiles)).isEmpty();
        Files.copy(REVISED.resolve("plan_rev2.csv"), inbox.resolve("plan_rev2.csv"));
        lookAtTheFolders();
        assertThat(text("#new-files")).endsWith(": plan_rev2.csv.");
        screenshot("later-refresh");

        keys(KeyCode.F5);
        // A tenth of the charge at 100 MW, of which $68,282.02 is left.
        assertThat(text("#changes-summary"))
                .isEqualTo("1 record replaced. Charges fall by $7,586.89 in July 2025, partly on assumptions.");
        screenshot("later-preview");
        press("#close");
        assertThat(fx(() -> window.workspace().loaded().orElseThrow().opened().imports()))
                .hasSize(1);

        press("#refresh");
        confirmChanges();
        assertThat(dollars("#generic-charge")).isEqualTo(68282.02);
        assertThat(text("#changed-words")).contains("fall by $7,586.89");
        assertThat(fx(window.workspace().news()::newFiles)).isEmpty();

        press("#page-data");
        interact(() -> lookup("#records").queryTableView().getSelectionModel().clearAndSelect(0));
        settle();
        assertThat(text("#records-remark")).isEqualTo("It replaced 100 MW, from plan.csv, line 2.");
        press("History");
        assertThat(fx(() -> lookup("#records").queryTableView().getItems())).hasSize(1);
        screenshot("later-history");
    }

    @Test
    void twoPlansCanAddUp() throws IOException {
        drop(save("other.csv", "resource_id,product,start_date,end_date,mw\nA,generic,2025-07-01,2025-07-31,4\n"));
        press("#submit");
        press("#answer-later-add");
        press("#submit");
        assertThat(fx(() -> window.workspace()
                        .loaded()
                        .orElseThrow()
                        .study()
                        .portfolio()
                        .find("A")
                        .orElseThrow()
                        .showings()))
                .hasSize(2);
        assertThat(text("#changed-words")).contains("1 record added");
    }

    @Test
    void theNextExportIsSavedOverTheLastAndAWithdrawnOutageIsDropped() throws IOException {
        save(
                "inbox/oms.csv",
                OUTAGES + "1,A,2025-07-07 00:00,2025-07-15 00:00,100\n3,B,2025-07-21 00:00,2025-07-22 00:00,50\n");
        keys(KeyCode.F5);
        assertThat(text("#reason")).contains("earlier version of oms.csv");
        assertThat(text("#changes-summary")).startsWith("1 record added, 1 replaced, 1 dropped.");
        screenshot("later-saved-over");
        press("#next-export");
        assertThat(text("#drop-row")).startsWith("B, outage 2: 50 MW");
        press("#drop-row");
        screenshot("later-lacked");
        press("#submit");
        assertThat(outages()).containsExactly("1", "3");
        assertThat(fx(() -> window.workspace()
                        .loaded()
                        .orElseThrow()
                        .study()
                        .corrections()
                        .list()))
                .hasSize(1);
    }
}
