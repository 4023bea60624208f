package raworkbench.ui.common;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** A {@link Switcher} whose choices change. A single choice is shown as a title. */
public final class Tabs extends HBox {
    private final String id;
    private final IntConsumer picked;
    private List<String> titles = List.of();
    private @Nullable Switcher<String> switcher;

    public Tabs(String id, IntConsumer picked) {
        this.id = id;
        this.picked = picked;
        setAlignment(Pos.CENTER_LEFT);
    }

    public void show(List<String> choices, int selected) {
        if (!choices.equals(titles)) {
            titles = choices;
            switcher = new Switcher<>(id, choices, title -> title, title -> picked.accept(choices.indexOf(title)));
            getChildren().setAll(choices.size() > 1 ? switcher : Widgets.label(choices.get(0), "panel-title"));
            applyCss();
        }
        requireNonNull(switcher).select(choices.get(selected));
    }
}
