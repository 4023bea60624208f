package raworkbench.ui.common;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import raworkbench.core.Text;

/** A row of buttons of which exactly one is on. */
public final class Switcher<T> extends HBox {
    private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();

    /** Each button's ID is {@code id}, a hyphen and its value in lower case. */
    public Switcher(String id, List<T> values, Function<T, String> text, Consumer<T> picked) {
        setAlignment(Pos.CENTER_LEFT);
        for (T value : values) {
            ToggleButton button = new ToggleButton(text.apply(value));
            button.setId(id + "-" + Text.key(String.valueOf(value)));
            button.setMinWidth(USE_PREF_SIZE);
            String place = buttons.isEmpty()
                    ? Styles.LEFT_PILL
                    : buttons.size() == values.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL;
            button.getStyleClass().addAll(place, Styles.SMALL);
            button.setOnAction(event -> {
                select(value);
                picked.accept(value);
            });
            buttons.put(value, button);
            getChildren().add(button);
        }
        select(values.get(0));
    }

    public void select(T value) {
        buttons.forEach((each, button) -> button.setSelected(Objects.equals(each, value)));
    }

    public T selected() {
        return buttons.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    public void offer(T value, boolean offered) {
        requireNonNull(buttons.get(value)).setDisable(!offered);
    }

    public void rename(T value, String text) {
        requireNonNull(buttons.get(value)).setText(text);
    }
}
