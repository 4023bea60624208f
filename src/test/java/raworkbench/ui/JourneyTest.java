package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;
import raworkbench.store.StoredCase;
import raworkbench.support.Run;

/** What users do, by mouse and keyboard. */
class JourneyTest extends WindowTest {
    private static final Path FIVE_DAYS = Path.of("sample-data/five-day-outage");

    @Test
    void importStepEditUndoRestart() throws Exception {
        assertThat(text("#generic-charge")).isEqualTo("$77,801.48");
        importAs("April check", FIVE_DAYS);
        assertThat(text("#generic-charge")).isEqualTo("$69,319.86");

        press("#day-10");
        assertThat(text("#step-title")).isEqualTo("Generic obligation in HE17, real-time");
        List<String> titles = new ArrayList<>();
        while (!text("#step-title").startsWith("Charge")) {
            keys(KeyCode.ALT, KeyCode.RIGHT);
            titles.add(text("#step-title"));
            assertThat(text("#step-source")).startsWith("Tariff 40.9");
            assertThat(titles).hasSizeLessThan(20);
        }
        assertThat(titles)
                .containsSubsequence(
                        "Market used: real-time, Tue 10 April",
                        "Weighting factor, Tue 10 April",
                        "Daily availability, generic, Tue 10 April");
        assertThat(text("#step-numbers")).endsWith("× 3.786 × 1,000 = $69,319.86");
        press("#step-back");
        assertThat(text("#step-title")).startsWith("Shortfall");

        // No bid in one of five hours loses 20 MW-days: 20 ÷ 21 × $3,786.
        press("#view-hours");
        clickOn(cell(17, "Economic bid"));
        settle();
        write("0").type(KeyCode.ENTER);
        settle();
        assertThat(text("#generic-charge")).isEqualTo("$72,925.57");
        assertThat(text("#generic-change")).isEqualTo("+$3,605.71 vs imported (76.19 %)");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text("#generic-charge")).isEqualTo("$69,319.86");
        press("#redo");
        press("#theme");

        restart();
        assertThat(text("#case-menu")).isEqualTo("April check");
        assertThat(text("#generic-charge")).isEqualTo("$72,925.57");
        assertThat(text("#view-day")).isEqualTo("Tue 10 Apr");
        assertThat(text("#theme")).isEqualTo("Light");
        assertThat(fx(cell(17, "Economic bid")::getText)).isEqualTo("0");

        menu("#case-menu", Sample.FILING_EXAMPLE.title());
        assertThat(text("#flexible-charge")).isEqualTo("$34,431.41");
        menu("#case-menu", "April check");
        close();
        assertThat(Run.assess("--db", folder.resolve("store"), "--case", "April check", "--what-if")
                        .row("RESOURCE_A"))
                .containsEntry("charge_usd", "72925.57");
        open();
        press("#undo");
        assertThat(text("#generic-charge")).isEqualTo("$69,319.86");
    }

    private TableCell<?, ?> cell(int hourEnding, String column) {
        return fx(() -> lookup("#hours")
                .lookup(".table-cell")
                .<TableCell<?, ?>>match(cell -> cell.getIndex() == hourEnding - 1
                        && cell.getParent().isVisible()
                        && ((Labeled) cell.getTableColumn().getGraphic())
                                .getText()
                                .equals(column))
                .query());
    }

    @Test
    void aRangeIsEditedAndTheCalendarChartAndStepperShareTheDay() {
        importAs("Range", FIVE_DAYS);
        press("#day-2");
        keys(KeyCode.SHORTCUT, KeyCode.E);
        fill("#edit-mw", "much");
        press("#submit");
        assertThat(text("#complaint")).contains("Enter MW");
        choose("#edit-change", "Remove all outages");
        choose("#edit-last", "Thu 5 April");
        press("#submit");
        // One day of 21 is left: 2,000 − 94.5 % × 2,100.
        assertThat(text("#generic-charge")).isEqualTo("$0.00");
        assertThat(text("#generic-headroom")).isEqualTo("15.5 MW-days left before a charge");
        assertThat(legend()).contains("Offer as imported");

        interact(stage::requestFocus);
        press("#day-2");
        keys(KeyCode.DOWN);
        assertThat(text("#view-day")).isEqualTo("Mon 9 Apr");
        press("#generic-availability");
        press("Wed 4 Apr, RT");
        assertThat(text("#step-title")).isEqualTo("Daily availability, generic, Wed 4 April");
        press("#view-month");
        press("#chart");
        assertThat(text("#view-day")).isIn("Sun 15 Apr", "Sat 14 Apr");
    }

    @Test
    void aBadFileIsRefusedWithItsPlaceAndChangesNothing() throws IOException {
        importAs(
                "Bad",
                save("bad.csv", "resource_id,product,start_date,end_date,mw\nR,generic,2018-04-01,2018-04-30,ten"));
        assertThat(text("#failure")).contains("bad.csv, line 2, column mw: found \"ten\", expected a number");
        screenshot("bad-file");
        press("#close");
        assertThat(fx(window.workspace()::allCases)).hasSize(1);
        assertThat(text("#generic-charge")).isEqualTo("$77,801.48");
    }

    @Test
    void aRuleIsSetForTheCaseAndRemoved() throws Exception {
        press("#page-rules");
        press("3.786");
        fill("#rule-value", "dear");
        press("#rule-set");
        assertThat(text("#complaint")).isEqualTo("Enter a number from 0 to 1000.");
        fill("#rule-value", "7.572");
        press("#rule-set");
        restart();
        press("#page-month");
        // Twice the price of the unrounded $77,801.4805.
        assertThat(text("#generic-charge")).isEqualTo("$155,602.96");
        press("#page-rules");
        press("7.572");
        press("#rule-remove");
        press("#page-month");
        assertThat(text("#generic-charge")).isEqualTo("$77,801.48");
    }

    @Test
    void casesAreReimportedExportedRenamedAndDeleted() throws IOException {
        Path shown =
                save("shown.csv", "resource_id,product,start_date,end_date,mw\nA_B,generic,2024-07-01,2024-07-31,5");
        importAs("First", shown);
        Files.writeString(shown, Files.readString(shown) + "0");
        press("#page-data");
        press("#data-imports");
        press("#reimport");
        press("#submit");
        picks.add(folder.resolve("out.xlsx"));
        menu("#export-case", "As one workbook…");
        assertThat(Run.assess(folder.resolve("out.xlsx")).column("obligation_mw"))
                .containsExactly("50.000000");
        picks.add(folder.resolve("blank.csv"));
        menu("#templates", "Bids…");
        assertThat(folder.resolve("blank.csv"))
                .hasContent(
                        "\uFEFFresource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw,charging_mw,curve_low_mw,curve_high_mw,regulation_up_mw,regulation_down_mw");

        menu("#case-menu", "Rename…");
        fill("#case-name", "Second_case");
        press("#submit");
        assertThat(text("#case-menu")).isEqualTo("Second_case");
        menu("#case-menu", "Delete…");
        press("#submit");
        assertThat(fx(window.workspace()::allCases))
                .extracting(StoredCase::name)
                .containsExactly(Sample.FILING_EXAMPLE.title());
    }

    @Test
    void tablesAndChartsAreSaved() throws IOException {
        for (String kind : List.of("PNG", "SVG")) {
            picks.add(folder.resolve("chart." + kind));
            menu("#chart-menu", "Save as " + kind + "…");
        }
        assertThat(javax.imageio.ImageIO.read(folder.resolve("chart.PNG").toFile())
                        .getWidth())
                .isGreaterThan(1000);
        assertThat(folder.resolve("chart.SVG")).content().contains("<svg", "APPENDIX_A", "Total obligation");

        press("#view-days");
        fill("#days-filter", "25 apr flex");
        press("#days-copy");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString()).lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("APPENDIX_A\t2018-04-25\tflexible\tflex3");
        picks.add(folder.resolve("days.csv"));
        press("#days-export");
        assertThat(Files.readAllLines(folder.resolve("days.csv")))
                .hasSize(2)
                .last()
                .asString()
                .contains("0.909091,22.727273");
    }
}
