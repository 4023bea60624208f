package raworkbench.ui.common;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.core.Step;
import raworkbench.core.Unit;

/** Walks through an explanation: one step in full with what it rests on, and an outline of them all. */
public final class Stepper extends HBox {
    private static final double ROW_HEIGHT = 23;

    private final ListView<Step> outline = list("outline");
    /** The last step has a list of its own, so that the result stays in view while the others scroll. */
    private final ListView<Step> result = list("outline-result");

    private final ListView<Step> restsOn = list("rests-on");
    private final VBox restsOnBox = new VBox(4, Widgets.label("Worked out from", "caption"), Widgets.growing(restsOn));
    private final Button back =
            Widgets.iconButton("step-back", Feather.CHEVRON_LEFT, "Previous step (Alt+Left)", () -> move(-1));
    private final Button forward =
            Widgets.iconButton("step-forward", Feather.CHEVRON_RIGHT, "Next step (Alt+Right)", () -> move(1));
    private final Label count = Widgets.withId("step-count", Widgets.fixed("", "muted"));
    private final Label source = Widgets.withId("step-source", Widgets.label("", "source"));
    private final Label title = Widgets.withId("step-title", Widgets.paragraph("", "step-title"));
    private final Label formula = Widgets.paragraph("", "muted");
    private final Label numbers = Widgets.withId("step-numbers", Widgets.paragraph("", "step-numbers"));
    private final Label note = Widgets.paragraph("", "step-note");

    private List<Step> steps = List.of();
    private int index;
    private IntConsumer onStep = step -> {};
    private Consumer<Step.Focus> onFollow = focus -> {};
    private boolean rendering;

    public Stepper(TermTips terms) {
        terms.explain(title);
        outline.setCellFactory(view -> new StepCell(true, terms));
        result.setCellFactory(view -> new StepCell(true, terms));
        restsOn.setCellFactory(view -> new StepCell(false, terms));
        getStyleClass().addAll("panel", "stepper");
        ScrollPane text = Widgets.scroll(new VBox(3, title, formula, numbers, note));
        text.setFocusTraversable(false);
        VBox detail = Widgets.growing(
                new VBox(2, Widgets.row(4, back, count, forward, Widgets.spacer(), source), Widgets.growing(text)));
        restsOnBox.prefWidthProperty().bind(widthProperty().multiply(0.4));
        getChildren().addAll(detail, restsOnBox);

        onPick(outline, row -> row);
        onPick(result, row -> steps.size() - 1);
        outline.heightProperty().addListener((property, before, height) -> Platform.runLater(this::scrollToStep));
        Widgets.growing(outline);
        result.setMinHeight(USE_PREF_SIZE);
        result.setPrefHeight(ROW_HEIGHT + 3);
        result.setFocusTraversable(false);
        result.setOnMouseClicked(event -> outline.requestFocus());
        restsOn.setOnMouseClicked(event -> follow());
        Widgets.onEnter(restsOn, this::follow);
        for (Node node : List.<Node>of(this, outline)) {
            Widgets.takeKeys(node, Map.of(KeyCode.LEFT, () -> move(-1), KeyCode.RIGHT, () -> move(1)));
        }
        Widgets.takeKeys(outline, Map.of(KeyCode.UP, () -> move(-1), KeyCode.DOWN, () -> move(1)));
    }

    private void onPick(ListView<Step> list, IntUnaryOperator stepOfRow) {
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, row) -> {
            if (!rendering && row.intValue() >= 0) {
                // This waits until the list has finished changing its selection.
                Platform.runLater(() -> onStep.accept(stepOfRow.applyAsInt(row.intValue())));
            }
        });
    }

    /** The list of all the steps, for the page to place. */
    public Region outline() {
        return Widgets.growing(new VBox(outline, result));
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
        this.steps = steps;
        showOutline();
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
        Widgets.say(note, current.map(Step::note).orElse(""));
        List<Step> parts = current.map(Step::restsOn).orElse(List.of());
        if (!restsOn.getItems().equals(parts)) {
            restsOn.getItems().setAll(parts);
            restsOn.scrollTo(0);
        }
        Widgets.reveal(restsOnBox, !parts.isEmpty());
    }

    private void showOutline() {
        int last = Math.max(0, steps.size() - 1);
        fill(outline, steps.subList(0, last), index);
        fill(result, steps.subList(last, steps.size()), index - last);
        outline.setMaxHeight(last * ROW_HEIGHT + 2);
        Widgets.reveal(outline, last > 0);
        Widgets.reveal(result, !steps.isEmpty());
        scrollToStep();
    }

    private static void fill(ListView<Step> list, List<Step> rows, int picked) {
        if (!list.getItems().equals(rows)) {
            list.getItems().setAll(rows);
        }
        if (picked >= 0 && picked < rows.size()) {
            list.getSelectionModel().clearAndSelect(picked);
        } else {
            list.getSelectionModel().clearSelection();
        }
    }

    private void scrollToStep() {
        if (!outline.getItems().isEmpty()) {
            Widgets.keepInView(outline, Math.min(index, outline.getItems().size() - 1), outline::scrollTo);
        }
    }

    private void move(int by) {
        if (index + by >= 0 && index + by < steps.size()) {
            onStep.accept(index + by);
        }
    }

    private void follow() {
        Step part = restsOn.getSelectionModel().getSelectedItem();
        if (part == null) {
            return;
        }
        int own = steps.stream().map(Step::title).toList().indexOf(part.title());
        if (own >= 0) {
            onStep.accept(own);
        } else if (part.focus() != null) {
            onFollow.accept(part.focus());
        }
    }

    private static ListView<Step> list(String id) {
        return Widgets.withId(id, Widgets.styled(new ListView<>(), "steps", Tweaks.EDGE_TO_EDGE));
    }

    /** A step's title and value on one line. */
    private static final class StepCell extends ListCell<Step> {
        private final boolean numbered;
        private final Label name = new Label();
        private final Label value = Widgets.fixed("", "value");
        private final HBox line = Widgets.row(8, name, Widgets.spacer(), value);

        StepCell(boolean numbered, TermTips terms) {
            terms.explain(this, () -> getItem() == null ? "" : getItem().title());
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
