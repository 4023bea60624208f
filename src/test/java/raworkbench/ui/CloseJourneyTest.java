package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.statement.ReviewedLines;
import raworkbench.core.Progress;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.close.Sharing;
import raworkbench.ui.model.AnalysisModel;
import raworkbench.ui.model.CaseActions;
import raworkbench.ui.model.Page;

/**
 * The made-up coordinator closes the books after each month. The amounts are those that the files were made with: each
 * month's charges, and the three differences on its statements.
 */
class CloseJourneyTest extends WindowTest {
    private static final Path FILES = Path.of(System.getProperty("five.months", "src/test/resources/five-months"));
    private static final LineKey PINE =
            new LineKey("PINE_7_HY1", YearMonth.of(2026, 9), LineKey.TOTAL, ChargeCode.RAAIM_CHARGE);

    @Test
    void eachCloseBooksItsMonthAndTheRecoveryIsATrueUp() throws Exception {
        today = LocalDate.of(2026, 12, 31);
        dropAs("Acme", FILES.resolve("2026-08"));
        for (int sheet = 0; sheet < 5; sheet++) {
            press("#assistant-accept");
        }
        press("#page-close");
        screenshot("close-first");
        // $233,184.67, and $10,066.28 too much for KERN_6_CT5.
        closeAs("2026-08", "$243,250.95");
        Close august = closes().get(0);
        assertThat(Sharing.BY_LSE.shares(august.lines().stream()
                        .filter(line -> line.key().resourceId().equals("MESA_2_CC1")
                                && line.key().code() == ChargeCode.RAAIM_CHARGE)
                        .toList()))
                .map(share -> share.group() + " " + share.computed() + " " + share.billed())
                .containsExactly("LMCE $69,237.59 $69,237.59", "LPGE $107,521.35 $107,521.35");

        add("2026-09");
        OpenedCase opened = fx(() -> window.workspace().loaded().orElseThrow().opened());
        ReviewedLines lines =
                new ReviewedLines(opened, PINE.resourceId(), PINE.month(), "", PINE.code(), Progress.NONE);
        Review filed = lines.filed(
                lines.disputed(), new ReviewedLines.Details("00271828", null, null, null), LocalDate.of(2026, 10, 20));
        interact(() -> new CaseActions(window.workspace()).review(PINE, filed));
        settle();
        assertThat(exact("#stat-indispute")).isEqualTo("$40,317.57");
        // $106,230.20 and PINE_7_HY1's charge.
        closeAs("2026-09", "$146,547.77");
        add("2026-10");
        closeAs("2026-10", "$72,292.37");
        add("2026-11");
        closeAs("2026-11", "$56,482.46");
        List<Close> before = closes();

        add("2026-12");
        assertThat(exact("#stat-accruedcharges")).isEqualTo("$292,872.53");
        screenshot("close-december");
        add("later");
        assertThat(exact("#stat-indispute")).isEqualTo("$0.00");
        assertThat(exact("#stat-chargestobook"))
                .as("December less the recovery")
                .isEqualTo("$252,554.96");
        showEveryTable();
        press("#close-books");
        assertThat(text("#close-name"))
                .as("a month in progress is not offered first")
                .isEqualTo("2026-11 2");
        fill("#close-name", "2026-11");
        press("#submit");
        assertThat(text("#complaint")).contains("a close never changes");
        fill("#close-name", "2026-11 2");
        choose("#close-through", "December 2026");
        assertThat(text("#close-effect")).contains("$252,554.96", "forecast for December 2026");
        screenshot("close-dialog");
        press("#submit");
        interact(stage::requestFocus);
        assertThat(closes()).hasSize(5).startsWith(before.toArray(Close[]::new));
        assertThat(closes().get(4).lines())
                .filteredOn(line -> line.key().equals(PINE))
                .map(line -> line.billed() + " " + line.version() + " " + line.recovered() + " " + line.trueUp())
                .containsExactly("$0.00 T+70B $40,317.57 −$40,317.57");
        screenshot("close-kept");

        Path into = SCREENSHOTS ? Path.of("target", "screenshots") : folder;
        picks.add(into.resolve("manager.docx"));
        press("#manager-page");
        try (XWPFWordExtractor page =
                new XWPFWordExtractor(new XWPFDocument(Files.newInputStream(into.resolve("manager.docx"))))) {
            assertThat(page.getText())
                    .contains("RAAIM close 2026-12", "252,554.96", "recovered $40,317.57", "Forecast: December 2026");
        }
        picks.add(into.resolve("accounting.xlsx"));
        press("#accounting-workbook");
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(into.resolve("accounting.xlsx")))) {
            assertThat(book.getSheet("to book"))
                    .filteredOn(row -> row.getCell(1).toString().equals("8830"))
                    .map(row -> row.getCell(6).getNumericCellValue())
                    .containsExactly(0.0, -40_317.57, 0.0, 0.0, 292_872.53);
        }

        choose("#param-as-of", "Close 2026-09");
        assertThat(exact("#stat-indispute")).isEqualTo("$40,317.57");
        assertThat(exact("#stat-chargesbooked")).isEqualTo("$146,547.77");
    }

    private void showEveryTable() throws IOException {
        for (int width : SCREENSHOTS ? List.of(1920, 1366) : List.<Integer>of()) {
            resize(width, width == 1920 ? 1080 : 768);
            for (String level : List.of("line", "lse", "contract", "label", "close", "month")) {
                interact(() -> new AnalysisModel(window.workspace(), Page.CLOSE).showLevel(level));
                screenshot("close-" + level + "-" + width);
            }
        }
    }

    private void add(String name) {
        drop(FILES.resolve(name));
        press("#submit");
        confirmChanges();
        interact(stage::requestFocus);
        press("#page-close");
    }

    private void closeAs(String name, String charges) {
        assertThat(exact("#stat-chargestobook")).isEqualTo(charges);
        press("#close-books");
        assertThat(text("#close-name")).isEqualTo(name);
        press("#submit");
        interact(stage::requestFocus);
        assertThat(exact("#stat-chargesbooked")).isEqualTo(charges);
        choose("#param-as-of", "Today");
        assertThat(exact("#stat-chargestobook")).isEqualTo("$0.00");
    }

    private List<Close> closes() {
        return cases.saved(cases.named("Acme")).closes();
    }
}
