package raworkbench.ui.assistant;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.assistant.MappingDraft;

/** The controls of the mapping's form. Each passes a correction to the assistant. */
record FormControls(Consumer<Consumer<MappingDraft>> correct, Runnable redraw) {
    private static final int LONG_TEXT = 24;

    /** One line of a drop-down list, and the correction that picking it makes. */
    record Choice(String text, boolean picked, Consumer<MappingDraft> correction) {}

    /** A pick can change what else the form asks, so the form is drawn again. */
    ComboBox<Choice> choice(String id, String prompt, List<Choice> choices) {
        Choice picked = choices.stream().filter(Choice::picked).findFirst().orElse(null);
        ComboBox<Choice> box = Widgets.withId(id, Widgets.choice(choices, picked, Choice::text));
        box.setPromptText(prompt);
        if (picked != null && picked.text().length() > LONG_TEXT) {
            box.setTooltip(Widgets.tooltip(picked.text()));
        }
        onSettled(box, choice -> {
            correct.accept(choice.correction());
            Platform.runLater(redraw);
        });
        return filling(box);
    }

    /** Waits until the list closes, so that the arrow keys can pass over its lines. */
    static <T> void onSettled(ComboBox<T> box, Consumer<T> picked) {
        AtomicReference<T> last = new AtomicReference<>(box.getValue());
        InvalidationListener settled = property -> {
            T value = box.getValue();
            if (!box.isShowing() && value != null && !value.equals(last.getAndSet(value))) {
                picked.accept(value);
            }
        };
        box.valueProperty().addListener(settled);
        box.showingProperty().addListener(settled);
    }

    /** A field for one of our values, with a list of its usual words if it has any. */
    Control value(
            String id, List<String> words, String text, String prompt, BiConsumer<MappingDraft, String> correction) {
        ComboBox<String> box = Widgets.editable(words, text);
        box.setPromptText(prompt);
        TextField field = words.isEmpty() ? Widgets.field(id, text, prompt) : box.getEditor();
        field.textProperty()
                .addListener((property, before, typed) ->
                        correct.accept(draft -> correction.accept(draft, typed == null ? "" : typed)));
        Control control = words.isEmpty() ? field : box;
        return filling(Widgets.withId(id, control));
    }

    CheckBox tick(String id, String text, boolean ticked, BiConsumer<MappingDraft, Boolean> correction) {
        CheckBox box = Widgets.tick(id, text, on -> {
            correct.accept(draft -> correction.accept(draft, on));
            Platform.runLater(redraw);
        });
        box.setSelected(ticked);
        return box;
    }

    Button remove(String id, String tooltip, Consumer<MappingDraft> correction) {
        return Widgets.iconButton(id, Feather.X, tooltip, () -> {
            correct.accept(correction);
            redraw.run();
        });
    }

    /** Controls in a row share its width evenly. */
    static <T extends Control> T filling(T control) {
        control.setPrefWidth(60);
        control.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(control, Priority.ALWAYS);
        return control;
    }
}
