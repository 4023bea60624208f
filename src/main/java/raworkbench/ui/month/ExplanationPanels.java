package raworkbench.ui.month;

import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import raworkbench.core.Text;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Stepper;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Workspace;
import raworkbench.ui.model.month.CostList;

/** The steps and the costs. A wide page shows both lists, and a narrow one has them as tabs of one panel. */
final class ExplanationPanels {
    private static final String TAB = "month list";
    private static final double COSTS_SHARE = 0.44;

    private enum Tab {
        STEPS,
        COSTS
    }

    private final Workspace workspace;
    private final Stepper stepper;
    private final Region outline;
    private final SpentOnPanel costsView = new SpentOnPanel();
    private final Switcher<Tab> tabs = new Switcher<>("list", List.of(Tab.values()), Tab::name, this::show);
    private final Label stepsTitle = Widgets.label("", "panel-title");

    private final Label costsTitle = Widgets.withId("costs-title", Widgets.label("", "panel-title"));
    private final VBox side;
    private final VBox costsPanel = Widgets.panel(costsTitle);
    private final HBox bottom;

    private boolean wide;

    ExplanationPanels(PageContext context) {
        workspace = context.workspace();
        stepper = new Stepper(context.terms());
        outline = stepper.outline();
        side = Widgets.panel(Widgets.row(8, tabs, stepsTitle), outline);
        bottom = new HBox(8, Widgets.growing(stepper), costsPanel);
        tabs.rename(Tab.STEPS, "Steps");
        tabs.getStyleClass().add("slim");

        Widgets.shareWidth(costsPanel, bottom, COSTS_SHARE, 0);
        costsView.setTwoLines(true);
    }

    /** The panel under the calendar. */
    Region side() {
        return side;
    }

    /** The band under the chart. */
    Region bottom() {
        return bottom;
    }

    Map<String, Runnable> shortcuts() {
        return stepper.shortcuts();
    }

    void setWide(boolean isWide) {
        if (isWide != wide) {
            wide = isWide;
            costsView.setTwoLines(!wide);
            Widgets.mark(stepper, "wide", wide);
            arrange();
        }
    }

    void show(CostList costs) {
        stepper.show(costs.steps(), costs.stepIndex(), costs::showStep, costs::follow);
        costsView.show(costs);
        costsTitle.setText(costs.title());
        tabs.rename(Tab.COSTS, costs.isCharged() ? "What it was spent on" : "What was lost");
        stepsTitle.setText(costs.explained()
                .map(item -> "Steps, ending with " + Text.lowered(item.cost().title()))
                .orElse("Steps"));
        arrange();
    }

    private void show(Tab tab) {
        workspace.go(workspace.position().choosing(TAB, tab.name()));
    }

    private void arrange() {
        boolean onCostsTab = !wide && workspace.position().choice(TAB).equals(Tab.COSTS.name());
        VBox home = wide ? costsPanel : side;
        if (!home.getChildren().contains(costsView)) {
            home.getChildren().add(costsView);
        }
        tabs.select(onCostsTab ? Tab.COSTS : Tab.STEPS);
        Widgets.reveal(tabs, !wide);
        Widgets.reveal(stepsTitle, wide);

        Widgets.reveal(outline, !onCostsTab);
        Widgets.reveal(costsView, wide || onCostsTab);
        Widgets.reveal(costsPanel, wide);
    }
}
