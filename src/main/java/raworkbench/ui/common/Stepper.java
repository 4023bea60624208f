package raworkbench.ui.common;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.core.Step;
import raworkbench.core.Unit;

/** Walks through an explanation: one step in full with what it rests on, and an outline of them all. */
public final class Stepper extends HBox {
    private final ListView<Step> outline = list("outline", true);
    private final ListView<Step> restsOn = list("rests-on", false);
    private final VBox restsOnBox = new VBox(4, Widgets.label("Rests on", "caption"), Widgets.growing(restsOn));
    private final Button back = Widgets.iconButton(Feather.CHEVRON_LEFT, "Previous step (Alt+Left)", () -> move(-1));
    private final Button forward = Widgets.iconButton(Feather.CHEVRON_RIGHT, "Next step (Alt+Right)", () -> move(1));
    private final Label count = Widgets.withId("step-count", Widgets.fixed("", "muted"));
    private final Label source = Widgets.withId("step-source", Widgets.label("", "source"));
    private final Label title = Widgets.withId("step-title", Widgets.paragraph("", "step-title"));
    private final Label formula = Widgets.paragraph("", "muted");
    private final Label numbers = Widgets.withId("step-numbers", Widgets.paragraph("", "step-numbers"));
    private final Label note = Widgets.paragraph("", "step-note");

    private int index;
    private IntConsumer onStep = step -> {};
    private Consumer<Step.Focus> onFollow = focus -> {};
    private boolean rendering;

    public Stepper() {
        getStyleClass().addAll("panel", "stepper");
        back.setId("step-back");
        forward.setId("step-forward");
        ScrollPane text = new ScrollPane(new VBox(3, title, formula, numbers, note));
        text.setFitToWidth(true);
        text.setFocusTraversable(false);
        VBox detail = Widgets.growing(
                new VBox(2, Widgets.row(4, back, count, forward, Widgets.spacer(), source), Widgets.growing(text)));
        restsOnBox.prefWidthProperty().bind(widthProperty().multiply(0.4));
        getChildren().addAll(detail, restsOnBox);

        outline.getSelectionModel().selectedIndexProperty().addListener((property, before, picked) -> {
            if (!rendering && picked.intValue() >= 0) {
                // This waits until the list has finished changing its selection.
                Platform.runLater(() -> onStep.accept(picked.intValue()));
            }
        });
        outline.heightProperty()
                .addListener((property, before, height) ->
                        Platform.runLater(() -> Widgets.keepInView(outline, index, outline::scrollTo)));
        restsOn.setOnMouseClicked(event -> follow());
        restsOn.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                follow();
            }
        });
        for (Node node : List.<Node>of(this, outline)) {
            node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                    move(event.getCode() == KeyCode.LEFT ? -1 : 1);
                    event.consume();
                }
            });
        }
    }

    /** The list of all the steps, for the page to place. */
    public Region outline() {
        return Widgets.panel(Widgets.label("Steps", "panel-title"), Widgets.growing(outline));
    }

    public Map<String, Runnable> shortcuts() {
        return Map.of("Alt+Left", () -> move(-1), "Alt+Right", () -> move(1));
    }

    /** Shows step {@code at}. {@code follow} hears when the user opens a step that this one rests on. */
    public void show(List<Step> steps, int at, IntConsumer step, Consumer<Step.Focus> follow) {
        rendering = true;
        index = at;
        onStep = step;
        onFollow = follow;
        if (!outline.getItems().equals(steps)) {
            outline.getItems().setAll(steps);
        }
        outline.getSelectionModel().clearAndSelect(at);
        Widgets.keepInView(outline, at, outline::scrollTo);
        rendering = false;

        // Marked and not disabled, since a disabled button would lose the keyboard's focus.
        Widgets.mark(back, "at-end", at == 0);
        Widgets.mark(forward, "at-end", at >= steps.size() - 1);
        Optional<Step> current = steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(at));
        count.setText(steps.isEmpty() ? "No steps" : "Step " + (at + 1) + " of " + steps.size());
        title.setText(current.map(Step::title).orElse("There is nothing to work out here."));
        source.setText(current.map(Step::source).orElse(""));
        formula.setText(current.map(Step::formula).orElse(""));
        numbers.setText(current.map(Step::equation).orElse(""));
        note.setText(current.map(Step::note).orElse(""));
        Widgets.reveal(note, !note.getText().isEmpty());
        List<Step> parts = current.map(Step::restsOn).orElse(List.of());
        if (!restsOn.getItems().equals(parts)) {
            restsOn.getItems().setAll(parts);
            restsOn.scrollTo(0);
        }
        Widgets.reveal(restsOnBox, !parts.isEmpty());
    }

    private void move(int by) {
        if (index + by >= 0 && index + by < outline.getItems().size()) {
            onStep.accept(index + by);
        }
    }

    private void follow() {
        Step part = restsOn.getSelectionModel().getSelectedItem();
        if (part == null) {
            return;
        }
        int own = outline.getItems().stream().map(Step::title).toList().indexOf(part.title());
        if (own >= 0) {
            onStep.accept(own);
        } else if (part.focus() != null) {
            onFollow.accept(part.focus());
        }
    }

    private static ListView<Step> list(String id, boolean numbered) {
        ListView<Step> list = new ListView<>();
        list.setId(id);
        list.getStyleClass().addAll("steps", Tweaks.EDGE_TO_EDGE);
        list.setCellFactory(view -> new StepCell(numbered));
        return list;
    }

    /** A step's title and value on one line. */
    private static final class StepCell extends ListCell<Step> {
        private final boolean numbered;
        private final Label name = new Label();
        private final Label value = Widgets.fixed("", "value");
        private final HBox line = Widgets.row(8, name, Widgets.spacer(), value);

        StepCell(boolean numbered) {
            this.numbered = numbered;
            // With no preferred width, a long title is cut short and does not widen the list.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Step step, boolean empty) {
            super.updateItem(step, empty);
            setGraphic(step == null ? null : line);
            setTooltip(
                    step == null
                            ? null
                            : Widgets.tooltip(step.title() + "\n" + step.formula() + "\n" + step.equation()));
            if (step != null) {
                name.setText(numbered ? step.shortTitle() : step.title());
                value.setText(step.unit()
                        .format(
                                step.value(),
                                step.unit() == Unit.FACTOR || step.unit() == Unit.USD_PER_KW_MONTH || !numbered
                                        ? 4
                                        : 2));
            }
        }
    }
}
