package raworkbench.ui;

import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.stage.Window;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.javafx.FontIcon;
import org.testfx.util.WaitForAsyncUtils;
import raworkbench.app.Version;
import raworkbench.app.help.Manual;
import raworkbench.app.operation.Operation;
import raworkbench.app.policy.DesignRule;
import raworkbench.chart.Typeface;
import raworkbench.core.Text;
import raworkbench.ui.common.NoticeStrip;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Page;

/** Every page at 1366×768: nothing may be cut short or pushed out. With -Dscreenshots, also at 1920×1080 and in the dark theme. */
class LayoutTest extends WindowTest {
    private final List<String> faults = new ArrayList<>();

    @AfterEach
    void nothingWasClipped() {
        assertThat(faults).isEmpty();
    }

    @Test
    void monthAndNetLoad() throws IOException, TimeoutException {
        press("#day-25");
        press("Weighting factor");
        check("month-filing");
        press("#page-netload");
        check("net-load-empty");
        press("#open-sample");
        check("net-load");
        press("#page-month");
        choose("#resource", "DEMO_COMBINED_CYCLE");
        choose("#month", "November 2025");
        press("#flexible-charge");
        press("#view-month");
        press("#list-costs");
        press("#span-outaged203");
        check("month");
        press("#list-steps");
        press("#day-5");
        press("#what-if");
        choose("#edit-change", "Remove all outages");
        fill("#edit-hours", "19-22");
        screenshot("what-if");
        press("#submit");
        for (String view : List.of("day", "month", "hours", "days")) {
            press("#view-" + view);
            check("month-edited-" + view);
        }
        press("#page-rules");
        check("rules");
        press("#page-data");
        waitForCoverage();
        check("data");
        press("#data-imports");
        check("data-imports", false);
        press("#data-files");
        check("data-files", false);
    }

    @Test
    void theOwnFontIsEverywhereAndItsDigitsLineUp() throws IOException {
        java.awt.Font ofAxis = fx(() -> lookup((Node node) -> node instanceof ChartViewer)
                .queryAs(ChartViewer.class)
                .getChart()
                .getXYPlot()
                .getDomainAxis()
                .getTickLabelFont());
        // The chart library finds the canvas's font by these properties.
        assertDigitsLineUp(Font.font(ofAxis.getFamily(), ofAxis.getSize()), "Inter Regular");
        assertDigitsLineUp(Font.font(ofAxis.getFamily(), FontWeight.BOLD, ofAxis.getSize()), "Inter Bold");
        press("#view-days");
        Labeled cell = lookup(".table-cell.numeric").query();
        assertDigitsLineUp(cell.getFont(), "Inter Regular");
        interact(() -> cell.pseudoClassStateChanged(PseudoClass.getPseudoClass("changed"), true));
        settle();
        assertDigitsLineUp(cell.getFont(), "Inter Bold");

        interact(() -> {
            Widgets.tooltip("A tip").show(stage, 300, 300);
            lookup("#case-menu").queryAs(MenuButton.class).show();
            lookup("#resource").queryComboBox().show();
            lookup("#notices").queryButton().fire();
            lookup("#what-if").queryButton().fire();
        });
        interact(() ->
                Window.getWindows().forEach(open -> open.getScene().getRoot().applyCss()));
        assertThat(fx(() -> Window.getWindows().size())).isGreaterThan(3);
        lookAtFonts("popups");
    }

    private static void assertDigitsLineUp(Font font, String name) {
        assertThat(font.getName()).isEqualTo(name);
        assertThat(Stream.of("1111", "8888")
                        .map(digits -> {
                            javafx.scene.text.Text text = new javafx.scene.text.Text(digits);
                            text.setFont(font);
                            return text.getLayoutBounds().getWidth();
                        })
                        .distinct())
                .hasSize(1);
    }

    /** The least window is 660 pixels high, with its title and its status bar. */
    @Test
    void theSidebarFitsTheLeastWindowAndShowsTheVersion() {
        assertThat(text("#version")).isEqualTo("Version " + Version.text());
        Region sidebar = lookup(".sidebar").query();
        assertThat(fx(() -> sidebar.prefHeight(-1))).isLessThan(600);
    }

    private void waitForCoverage() throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                2, TimeUnit.MINUTES, () -> !text("#coverage-summary").isBlank());
        settle();
    }

    @Test
    void importAssistant() throws IOException {
        Path[] files = {
            save("plan.csv", OwnLayouts.plan(OwnLayouts.JULY)),
            save("bids.csv", OwnLayouts.wideBids(OwnLayouts.JULY, 7)),
            save("log.csv", OwnLayouts.outageLog())
        };
        for (int width : SCREENSHOTS ? List.of(1366, 1920) : List.of(1366)) {
            resize(width, width * 9 / 16);
            for (String theme : SCREENSHOTS ? List.of("light", "dark") : List.of("light")) {
                importAs("River", files);
                for (int sheet = 1; sheet <= files.length; sheet++) {
                    look(
                            "assistant-" + sheet + "-" + width + "-" + theme,
                            lookup("#assistant-title").query().getScene());
                    press(sheet < files.length ? "#assistant-accept" : "#assistant-cancel");
                }
                switchTheme();
            }
        }
    }

    @Test
    void statement() throws IOException {
        open(Page.STATEMENT);
        choose("#resource", "DEMO_COMBINED_CYCLE");
        choose("#month", "November 2025");
        press("#page-statement");
        checkEveryView(Page.STATEMENT);
        press("#page-plan");
        enter("#param-from", "1");
        enter("#param-price", "0.05");
        press("#operation-outlook");
        enter("#param-through", "10");
        enter("#param-to", "14");
        enter("#param-outage-mw", "300");
        enter("#param-substitute-mw", "200");
        checkEveryView(Page.PLAN);
    }

    @Test
    void overview() throws IOException {
        open(Page.OVERVIEW);
        check("overview", false);
        press("#measure-availability");
        press("#form-month-table");
        check("overview-month-table", false);
        press("#month-turn-nature");
        press("#form-nature-table");
        check("overview-tables", false);
    }

    @Test
    void market() throws IOException {
        checkEveryView(open(Page.MARKET));
    }

    @Test
    void policy() throws IOException {
        open(Page.POLICY);
        press("#operation-sweep");
        choose("#resource", "DEMO_UNIT_12");
        menu("#param-method", "daily");
        menu("#param-method", "hourly");
        menu("#param-method", "dmm");
        checkEveryView(Page.POLICY);
    }

    @Test
    void manyScenariosTakeASecondRowOfFigures() throws IOException {
        open(Page.POLICY);
        press("#operation-compare");
        for (String method : List.of("daily", "hourly", "dmm")) {
            menu("#param-method", method);
        }
        menu("#param-scenario", "tight-hours");
        press("#scenario-set");
        assertThat(lookup(".stat").queryAll().stream().map(Node::getParent).distinct())
                .hasSize(2);
        check("policy-many", false);
    }

    @Test
    void flexible() throws IOException {
        checkEveryView(open(Page.FLEXIBLE));
    }

    @Test
    void ucap() throws IOException {
        checkEveryView(open(Page.UCAP));
    }

    @Test
    void charges() throws IOException {
        checkEveryView(open(Page.CHARGES));
    }

    @Test
    void manual() throws IOException {
        keys(KeyCode.F1);
        assertThat(lookup("#heading-whatifedits").tryQuery()).isPresent();
        for (String title : Manual.pages().values()) {
            // The list of pages scrolls, so the pointer cannot reach them all.
            interact(lookup("#manual-" + Text.key(title)).queryButton()::fire);
            settle();
            assertThat(lookup("#manual-" + Text.key(title)).queryButton().getPseudoClassStates())
                    .contains(PseudoClass.getPseudoClass("picked"));
            check("manual-" + Text.key(title), title.equals("Tables"));
        }
    }

    private Page open(Page page) {
        menu("#case-menu", page.sample().title());
        press("#page-" + Text.key(page.title()));
        return page;
    }

    private void checkEveryView(Page page) throws IOException {
        for (Operation operation : page.operations()) {
            interact(() -> lookup("#operation-" + Text.key(operation.name()))
                    .<ButtonBase>tryQuery()
                    .ifPresent(ButtonBase::fire));
            settle();
            if (operation.waitsToStart()) {
                press("#start-search");
            }
            if (operation instanceof DesignRule) {
                check("policy-design", true);
                press("#design-as-tables");
            }
            assertThat(lookup("#results").tryQuery())
                    .as("the sample shows %s", operation.name())
                    .isPresent();
            for (int level = 0; level == 0 || level < tabs("level-").size(); level++) {
                showTab("level-", level);
                for (int picture = 0; picture == 0 || picture < tabs("picture-").size(); picture++) {
                    showTab("picture-", picture);
                    check(
                            Text.key(page.title()) + "-" + operation.name() + "-" + level + picture,
                            level + picture == 0);
                }
            }
        }
    }

    private List<ToggleButton> tabs(String prefix) {
        return fx(() ->
                lookup((Node node) -> node.getId() != null && node.getId().startsWith(prefix))
                        .queryAllAs(ToggleButton.class)
                        .stream()
                        .sorted(comparingInt(
                                tab -> tab.getParent().getChildrenUnmodifiable().indexOf(tab)))
                        .toList());
    }

    private void showTab(String prefix, int index) {
        List<ToggleButton> tabs = tabs(prefix);
        if (index < tabs.size() && !tabs.get(index).isSelected()) {
            interact(tabs.get(index)::fire);
            settle();
        }
    }

    private void check(String name) throws IOException {
        check(name, true);
    }

    private void check(String name, boolean largeToo) throws IOException {
        look(name + "-1366-light");
        if (largeToo && SCREENSHOTS) {
            switchTheme();
            look(name + "-1366-dark");
            resize(1920, 1080);
            look(name + "-1920-dark");
            switchTheme();
            look(name + "-1920-light");
            resize(1366, 768);
        }
    }

    private void switchTheme() {
        interact(() -> lookup("#theme").queryButton().fire());
        settle();
    }

    private void look(String name) throws IOException {
        look(name, stage.getScene());
    }

    private void look(String name, Scene scene) throws IOException {
        screenshot(name);
        fx(() -> from(scene.getRoot()).lookup((Node node) -> node instanceof Labeled).queryAllAs(Labeled.class).stream()
                        .filter(LayoutTest::mustFit)
                        .filter(this::isClipped)
                        .map(label -> name + ": " + label.getText())
                        .toList())
                .forEach(faults::add);
        lookAtFonts(name);
    }

    /** Looks in every window that is open. */
    private void lookAtFonts(String name) {
        fx(() -> lookup((Node node) -> node instanceof javafx.scene.text.Text && !(node instanceof FontIcon))
                        .queryAllAs(javafx.scene.text.Text.class)
                        .stream()
                        .filter(text -> !text.getText().isEmpty()
                                && !text.getFont().getFamily().equals(Typeface.FAMILY))
                        .map(text -> name + ", in another font: " + text.getText())
                        .toList())
                .forEach(faults::add);
    }

    /** Long texts in tables and lists, and the notice strip, are shortened on purpose and can be read in full elsewhere. A user's own sheet scrolls sideways. */
    private static boolean mustFit(Labeled label) {
        for (Node node = label; node != null; node = node.getParent()) {
            boolean longCell = (node instanceof IndexedCell<?> cell && cell.getTooltip() != null)
                    || (node instanceof ComboBox<?> box && box.getTooltip() != null);
            if (!node.isVisible()
                    || longCell
                    || node instanceof NoticeStrip
                    || Set.of("status", "subject", "stat-note", "their-rows").contains(String.valueOf(node.getId()))) {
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
                        > label.getScene().getWidth() + 1;
    }
}
