package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static raworkbench.ui.OwnLayouts.JULY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import raworkbench.app.cases.SavedMappings;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;

class AssistantJourneyTest extends WindowTest {
    /** Three of July's 22 assessment days are lost: 48 MW × (94.5 % − 19 ÷ 22) × $4,404. */
    @Test
    void aPlanAndWideBidsReachAChargeAndNextMonthsNeedNoQuestion() throws IOException {
        dropAs(
                "River",
                save("plan.csv", OwnLayouts.plan(JULY)),
                save("bids-wide.csv", OwnLayouts.wideBids(JULY, 7, 8, 9)));
        assertThat(text("#preview-title")).isEqualTo("The sheet gives 2 rows of showings");
        press("#assistant-accept");
        assertThat(text("#preview-title")).isEqualTo("The sheet gives 1,488 rows of bids");
        fill("#mapping-name", "Desk bids");
        assertNothingStored();
        press("#assistant-accept");
        assertThat(text("#generic-availability")).isEqualTo("86.36 %");
        assertThat(text("#generic-charge")).isEqualTo("$17,199.62");

        // One of August's 21 days is lost.
        importAs(
                "August",
                save("plan-8.csv", OwnLayouts.plan(JULY.plusMonths(1))),
                save("bids-8.csv", OwnLayouts.wideBids(JULY.plusMonths(1), 4)));
        assertThat(lookup("#assistant-title").tryQuery()).isEmpty();
        assertThat(text("#generic-availability")).isEqualTo("95.24 %");

        menu("#case-menu", "Saved mappings…");
        screenshot("saved-mappings");
        press("#delete-mapping-deskbids");
        press("#submit");
        assertThat(lookup("#delete-mapping-deskbids").tryQuery()).isEmpty();
        assertThat(saved()).containsExactly("plan");
    }

    @Test
    void aPlanAndLongBidsReachAChargeWithTheGuessedConstantMarked() throws IOException {
        dropAs("River", save("plan.csv", OwnLayouts.plan(JULY)), save("bids-long.csv", OwnLayouts.longBids(JULY)));
        press("#assistant-accept");
        assertThat(lookup("#assumed-selfschedulemw").query().isVisible()).isTrue();
        screenshot("assistant-long");
        fill("#constant-selfschedulemw", "none");
        settle();
        assertThat(lookup("#assumed-selfschedulemw").query().isVisible()).isFalse();
        assertThat(text("#failure")).contains("\"none\"");
        fill("#constant-selfschedulemw", "0");
        settle();
        press("#assistant-accept");
        assertThat(text("#generic-availability")).isEqualTo("100.00 %");
        assertThat(text("#generic-charge")).isEqualTo("$0.00");
    }

    @Test
    void cancellingLeavesTheStoreAsItWas() throws IOException {
        importAs("River", save("plan.csv", OwnLayouts.plan(JULY)), save("bids-wide.csv", OwnLayouts.wideBids(JULY)));
        press("#assistant-accept");
        choose("#source-tradedate", "Nothing");
        assertThat(text("#failure")).isEqualTo("Choose where Trade date comes from.");
        assertThat(lookup("#assistant-accept").query().isDisabled()).isTrue();
        screenshot("assistant-lacking");
        press("#assistant-back");
        assertThat(text("#assistant-title")).contains("plan.csv");
        press("#assistant-cancel");
        assertThat(lookup("#assistant-title").tryQuery()).isEmpty();
        assertNothingStored();
    }

    /** Two of July's 22 days are lost, since the cancelled outage is left out. */
    @Test
    void aPastedLogIsCorrectedInTheAssistant() throws IOException {
        importAs("River", save("plan.csv", OwnLayouts.plan(JULY)), save("bids.csv", OwnLayouts.longBids(JULY)));
        press("#assistant-accept");
        press("#assistant-accept");
        copy(OwnLayouts.outageLog().replace(',', '\t'));
        interact(lookup("#day-7").query()::requestFocus);
        keys(KeyCode.SHORTCUT, KeyCode.V);
        press("#submit");
        screenshot("assistant-pasted");
        assertThat(text("#failure")).contains("line 3, column Kind: found \"Fault\"");
        interact(() -> lookup("#word-type-fault").<String>queryComboBox().setValue("forced"));
        settle();

        assertThat(text("#preview-title")).isEqualTo("The sheet gives 2 rows of outages");
        press("#assistant-accept");
        assertThat(text("#generic-availability")).isEqualTo("90.91 %");
    }

    /** On the 7th the unit self-schedules in place of bidding, which counts as fully. */
    @Test
    void aNewWordInALaterFileLeadsBackToTheSavedMapping() throws IOException {
        importAs("River", save("plan.csv", OwnLayouts.plan(JULY)), save("bids.csv", OwnLayouts.wideBids(JULY)));
        press("#assistant-accept");
        press("#assistant-accept");
        importAs(
                "Again",
                folder.resolve("plan.csv"),
                save("later.csv", OwnLayouts.wideBids(JULY).replaceAll("(7/7/2026,\\w+),Economic", "$1,Own")));
        assertThat(text("#failure")).contains("found \"Own\", expected one of Economic.");
        press("#open-assistant");
        press("#assistant-skip");
        assertThat(text("#mapping-name")).isEqualTo("bids");
        choose("#measure-own", "Self schedule MW");
        press("#assistant-accept");
        assertThat(text("#case-menu")).isEqualTo("Again");
        assertThat(text("#generic-availability")).isEqualTo("100.00 %");
        assertThat(saved()).containsExactlyInAnyOrder("plan", "bids");
    }

    @Test
    void aSheetOfAWorkbookIsCorrectedFromTheKeyboardAndItsDoubtsAreShown() throws IOException {
        Path book = folder.resolve("desk.xlsx");
        Output.saveWorkbook(
                List.of(
                        sheet(
                                "Shown",
                                "resource_id,product,start_date,end_date,mw\nRIVER_2_UNIT1,generic,2026-07-01,2026-07-31,48"),
                        sheet("Phones", "Name,Phone\nAnn,555"),
                        sheet(
                                "Log",
                                "Unit,Outage start,Outage end,Available MW,Lost\nRIVER_2_UNIT1,7/7/2026 00:00,7/8/2026 00:00,0,48")),
                book);
        importAs("River", book);
        assertThat(text("#assistant-title")).isEqualTo("How should desk.xlsx, sheet Log be read?");
        choose("#source-curtailmentmw", "Available MW");
        assertThat(text("#doubts .doubt")).contains("not the MW that are left");
        screenshot("assistant-doubt");
        Node source = lookup("#source-curtailmentmw").query();
        interact(source.getScene().getWindow()::requestFocus);
        interact(source::requestFocus);
        keys(KeyCode.F4);
        keys(KeyCode.UP);
        keys(KeyCode.DOWN);
        keys(KeyCode.DOWN);
        keys(KeyCode.ENTER);
        assertThat(lookup("#source-curtailmentmw").query().isFocused()).isTrue();
        press("#assistant-accept");
        assertThat(text("#questions .asked .label")).contains("\"Available MW\"");
        press("#answer-column-ignore");
        press("#submit");
        assertThat(new SavedMappings(cases).named("desk Log").columns()).containsEntry("curtailment_mw", "Lost");
        assertThat(new SavedMappings(cases).named("desk Log").ignore()).containsExactly("Available MW");
    }

    @Test
    void aRefusalOfRowsPastThePreviewIsMendedInPlace() throws IOException {
        String quarter = OwnLayouts.longBids(JULY)
                + Stream.of(1, 2)
                        .flatMap(later -> OwnLayouts.longBids(JULY.plusMonths(later))
                                .lines()
                                .skip(1))
                        .collect(Collectors.joining("\n"));
        importAs("River", save("bids.csv", quarter.replace("9/30/2026,24,48", "9/30/2026,24,out")));
        assertThat(text("#preview-title")).isEqualTo("The start of the sheet gives 1,999 rows of bids");
        fill("#mapping-name", "Desk bids");
        press("#assistant-accept");
        assertThat(text("#problems-title")).isEqualTo("Nothing was imported: 1 problem");
        assertNothingStored();
        press("#words-economicmw");
        screenshot("assistant-refused");
        fill("#word-economicmw-out", "0");
        settle();
        press("#assistant-accept");
        assertThat(saved()).containsExactly("Desk bids");
    }

    @Test
    void pasteLeavesTheHourlyGridAloneAndSaysWhenThereAreNoRows() {
        copy("resource_id\tproduct\tstart_date\tend_date\tmw\nA\tgeneric\t2026-07-01\t2026-07-31\t10\n");
        press("#view-hours");
        interact(lookup("#hours").query()::requestFocus);
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(lookup("#into-new").tryQuery()).isEmpty();
        copy("48");
        menu("#case-menu", "Paste rows");
        assertThat(lookup("There are no rows to paste").tryQuery()).isPresent();
    }

    @Test
    void problemsAreATableThatCanBeCopied() throws IOException {
        importAs(
                "Bad",
                save(
                        "bad.csv",
                        "resource_id,product,start_date,end_date,mw\nR,generic,2018-04-01,2018-04-30,ten\nR,spare,2018-04-01,2018-04-31,5\n"));
        screenshot("problems");
        press("#problems-copy");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString()).lines())
                .hasSize(4)
                .anyMatch(line -> line.startsWith("bad.csv, line 2\tmw\tten\tExpected a number"));
    }

    private static ResultTable sheet(String name, String csv) {
        List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
        ResultTable.Builder<String[]> table = ResultTable.of(name);
        IntStream.range(0, lines.get(0).length)
                .forEach(at -> table.text(lines.get(0)[at], lines.get(0)[at], line -> line[at]));
        return table.from(() -> lines.stream().skip(1));
    }

    private void copy(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        interact(stage::requestFocus);
    }

    private List<String> saved() {
        return new SavedMappings(cases).all().stream().map(Mapping::name).toList();
    }

    private void assertNothingStored() {
        assertThat(cases.all()).hasSize(1);
        assertThat(saved()).isEmpty();
    }
}
