package raworkbench.ui.month;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;
import raworkbench.raaim.cost.Cost;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.month.CostItem;
import raworkbench.ui.model.month.CostList;

/** The list of what a charge was spent on. Picking an item marks its hours and shows its steps. */
final class SpentOnPanel extends VBox {
    private final ListView<CostItem> list = Widgets.withId("costs", Widgets.growing(new ListView<>()));
    private final Label empty = Widgets.withId("costs-empty", Widgets.paragraph("", "muted", "placeholder"));
    private @Nullable CostList model;
    private final Drawn drawn = new Drawn();

    SpentOnPanel() {
        Widgets.growing(this);
        list.getStyleClass().addAll("steps", "costs", Tweaks.EDGE_TO_EDGE);
        list.setPlaceholder(empty);
        Widgets.takeKeys(
                list,
                Map.of(
                        KeyCode.UP,
                        () -> move(-1),
                        KeyCode.DOWN,
                        () -> move(1),
                        KeyCode.ESCAPE,
                        () -> requireNonNull(model).marking().clear()));
        getChildren().add(list);
    }

    /** In a narrow panel each item takes two lines. */
    void setTwoLines(boolean twoLines) {
        Widgets.mark(list, "two-lines", twoLines);
        list.setCellFactory(view -> new CostCell(twoLines));
    }

    void show(CostList costs) {
        model = costs;
        empty.setText(costs.whyEmpty());
        // The items are new at every render, and replacing them would lose the place in the list.
        List<List<Object>> next = costs.items().stream()
                .map(item -> List.<Object>of(
                        item.key(),
                        item.detail(),
                        item.cost().share(),
                        item.cost().lostMwDays()))
                .toList();
        if (drawn.isStale(next)) {
            list.getItems().setAll(costs.items());
            list.scrollTo(0);
        }
        int picked = pickedRow(costs);
        if (picked < 0) {
            list.getSelectionModel().clearSelection();
        } else if (picked != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().clearAndSelect(picked);
            Widgets.keepInView(list, picked, list::scrollTo);
        }
    }

    private static int pickedRow(CostList costs) {
        return costs.picked().map(costs.items()::indexOf).orElse(-1);
    }

    private void move(int by) {
        if (model != null && !model.items().isEmpty()) {
            model.explain(model.items().get(Math.max(0, Math.min(model.items().size() - 1, pickedRow(model) + by))));
        }
    }

    /** An item, over a bar that shows its part of all that was lost. */
    private final class CostCell extends ListCell<CostItem> {
        private final Label name = Widgets.label("");
        private final Label detail = Widgets.label("", "caption");
        private final Label lost = Widgets.fixed("", "caption");
        private final Label share = Widgets.fixed("", "share");
        private final Region bar = new Region();
        private final VBox content;
        private double part;

        CostCell(boolean twoLines) {
            // With no preferred width, a long text is cut short and does not widen the list.
            setPrefWidth(0);
            bar.getStyleClass().add("part");
            bar.setManaged(false);
            if (twoLines) {
                content = new VBox(
                        Widgets.row(8, name, Widgets.spacer(), share),
                        Widgets.row(8, detail, Widgets.spacer(), lost),
                        bar);
            } else {
                name.setMinWidth(USE_PREF_SIZE);
                share.setPrefWidth(105);
                share.setAlignment(Pos.CENTER_RIGHT);
                content = new VBox(Widgets.row(8, name, detail, Widgets.spacer(), lost, share), bar);
            }
            content.setAlignment(Pos.CENTER_LEFT);
            setOnMouseClicked(event -> {
                CostList costs = requireNonNull(model);
                if (!isEmpty()) {
                    costs.toggle(costs.items().get(getIndex()));
                }
            });
        }

        @Override
        protected void updateItem(@Nullable CostItem item, boolean isEmpty) {
            super.updateItem(item, isEmpty);
            setGraphic(item == null ? null : content);
            setTooltip(
                    item == null
                            ? null
                            : Widgets.tooltip(item.cost().title() + "\n" + item.detail()
                                    + "\nPick it for its hours and its steps"));
            if (item != null) {
                Cost cost = item.cost();
                name.setText(item.name());
                detail.setText(item.detail());
                lost.setText((cost.lostMwDays() < 0.005 ? "<0.01" : Text.fixed(cost.lostMwDays(), 2)) + " MW-days");
                share.setText(cost.share().toString());
                part = cost.partOfLost();
                requestLayout();
            }
        }

        @Override
        protected void layoutChildren() {
            super.layoutChildren();
            bar.resizeRelocate(0, content.getHeight() - 3, Math.max(1, part * content.getWidth()), 2);
        }
    }
}
