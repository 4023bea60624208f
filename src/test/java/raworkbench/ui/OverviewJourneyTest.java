package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import raworkbench.app.importing.Sample;
import raworkbench.app.operation.Request;
import raworkbench.app.overview.MonthSummary;
import raworkbench.app.overview.Overview;
import raworkbench.app.overview.ResourceRow;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.core.Progress;
import raworkbench.support.ReferenceData;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.Position;

/** The Overview page, the costs that it leads to, and the order and scroll bars of long tables. */
class OverviewJourneyTest extends WindowTest {
    /** A thumb that is shorter than this is hard to hold. */
    private static final double LEAST_THUMB = 36;

    @Test
    void oneResourceMonthIsOneCellThatOpensItsMonth() throws IOException {
        keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.O);
        // The filing's $77,801.48 and $34,431.41.
        assertThat(text("#stat-charges")).isEqualTo("$112,232.89");
        assertThat(row("#heat", 0)).endsWith("112,232.89", "112,232.89");
        assertThat(text("#stat-openstatementdifferences")).isEqualTo("No statement");
        look("overview-one");
        press("#measure-availability");
        assertThat(row("#heat", 0)).endsWith("62.9", "62.9");
        clickCell(0, 2);
        assertThat(text("#generic-charge")).isEqualTo("$77,801.48");
        keys(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        assertThat(position().page()).isEqualTo(Page.STATEMENT);
    }

    @Test
    void theMarketOpensOnItsLargestChargeAndLeadsFromAMonthToItsCosts() throws IOException {
        menu("#case-menu", Sample.MARKET.title());
        assertThat(List.of(position().resource(), position().month()))
                .containsExactly("DEMO_UNIT_12", YearMonth.of(2025, 11));
        press("#page-market");
        assertThat(row("#results", 0)).startsWith("DEMO_UNIT_12");
        press("#page-overview");
        look("overview-market");
        press("#measure-availability");
        look("overview-market-availability");

        fill("#heat-filter", "UNIT_36");
        interact(() -> {
            TableView<Object> heat = lookup("#heat").queryTableView();
            heat.requestFocus();
            heat.getSelectionModel().clearAndSelect(0, heat.getColumns().get(8));
        });
        keys(KeyCode.ENTER);
        assertThat(List.of(position().resource(), position().month()))
                .containsExactly("DEMO_UNIT_36", YearMonth.of(2025, 7));

        press("#page-overview");
        press("#form-month-table");
        assertThat(row("#totals-month", 2)).startsWith("Mar 2025").endsWith("Estimate");
        String march = row("#totals-month", 2).get(2);
        interact(() -> {
            lookup("#totals-month").queryTableView().requestFocus();
            lookup("#totals-month").queryTableView().getSelectionModel().select(2);
        });
        screenshot("overview-market-table");
        keys(KeyCode.ENTER);
        assertThat(position().operation().orElseThrow().name()).isEqualTo("costs");
        assertThat(exact("#stat-charges")).isEqualTo("$" + march);

        menu("#case-menu", Sample.PORTFOLIO.title());
        press("#page-overview");
        assertThat(row("#heat", 0)).startsWith("DEMO_STEAM");
    }

    @Test
    void aDifferenceLeadsToItsLineOfTheStatement() throws IOException {
        menu("#case-menu", Sample.PORTFOLIO.title());
        press("#page-overview");
        look("overview-portfolio");
        press("#do-tofile");
        assertThat(position().page()).isEqualTo(Page.STATEMENT);
        assertThat(text("#subject")).startsWith("DEMO_BATTERY, November 2025");

        press("#operation-costs");
        choose("#month", "November 2025");
        assertThat(row("#results", 0)).contains("DEMO_STEAM", "D301", "265,120.80");
        look("costs");
        press("#link-openmonth");
        assertThat(text("#generic-charge")).isEqualTo("$265,120.80");
    }

    @Test
    @Tag("long")
    void theOutageReportsYearCanBeCancelledAndOpensOnItsLargestCharge() throws IOException {
        importAs("Outages 2024", ReferenceData.outages());
        press("#page-overview");
        press("#show-nqc", () -> window.workspace().tasks().status().text().startsWith("Assessing"));
        interact(() -> lookup("#cancel").queryButton().fire());
        settle();
        Position opening = position();
        press("#run-again");
        look("overview-real");
        assertThumbCanBeHeld("#heat");
        press("#measure-availability");
        screenshot("overview-real-availability");

        Stream<ResourceRow> rows = fx(() -> new Overview()
                        .answer(new Request(
                                window.workspace().loaded().orElseThrow().cache(),
                                Selection.ALL,
                                Map.of(),
                                Saved.NOTHING,
                                Progress.NONE)))
                .level("resource")
                .items()
                .stream()
                .map(ResourceRow.class::cast);
        assertThat(rows.map(ResourceRow::costliest)
                        .max(Comparator.comparing(MonthSummary::charge))
                        .orElseThrow()
                        .key())
                .isEqualTo(new Assess.Key(opening.resource(), opening.month()));

        fill("#heat-filter", "METEC_2_PL1X3");
        clickCell(0, 8);
        assertThat(text("#generic-charge")).isEqualTo("≈ $67,500");
        assertThat(exact("#generic-charge")).isEqualTo("$67,495.20");
        press("#page-statement");
        press("#operation-costs");
        assertThat(text("#stat-charges")).isEqualTo("≈ $18.6 million");
        assertThat(exact("#stat-charges")).startsWith("$18,592,278.");
        assertThumbCanBeHeld("#results");
        look("costs-real");
        press("#level-bynatureofwork");
        screenshot("costs-real-nature");
        press("#page-market");
        screenshot("market-real");
    }

    private Position position() {
        return fx(() -> window.workspace().position());
    }

    private List<TableCell<?, ?>> cells(String table, int row) {
        settle();
        return fx(() -> lookup(table).query().lookupAll(".table-cell").stream()
                .<TableCell<?, ?>>map(node -> (TableCell<?, ?>) node)
                .filter(cell -> cell.getIndex() == row
                        && cell.getTableRow().isVisible()
                        && cell.getTableRow().getParent().isVisible()
                        && !cell.isEmpty())
                .sorted(Comparator.comparingDouble(Node::getLayoutX))
                .toList());
    }

    private List<String> row(String table, int row) {
        return cells(table, row).stream().map(Labeled::getText).toList();
    }

    private void clickCell(int row, int column) {
        clickOn(cells("#heat", row).get(column), Motion.DIRECT);
        settle();
    }

    private void assertThumbCanBeHeld(String table) {
        Bounds thumb = fx(() -> lookup(table).query().lookupAll(".scroll-bar").stream()
                .map(ScrollBar.class::cast)
                .filter(bar -> bar.getOrientation() == Orientation.VERTICAL)
                .findFirst()
                .orElseThrow()
                .lookup(".thumb")
                .getLayoutBounds());
        assertThat(thumb.getHeight()).isGreaterThanOrEqualTo(LEAST_THUMB);
        assertThat(thumb.getWidth()).isGreaterThanOrEqualTo(10);
    }

    /** With -Dscreenshots, saves the page at both sizes and in both themes. */
    private void look(String name) throws IOException {
        for (int width : SCREENSHOTS ? List.of(1920, 1366) : List.<Integer>of()) {
            resize(width, width * 9 / 16);
            for (String theme : List.of("light", "dark")) {
                screenshot(name + "-" + width + "-" + theme);
                interact(() -> lookup("#theme").queryButton().fire());
            }
        }
    }
}
