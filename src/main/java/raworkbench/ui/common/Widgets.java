package raworkbench.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls, made the same way everywhere. None treats an underscore in a user's text as a shortcut. */
public final class Widgets {
    private Widgets() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A label that is never cut short. */
    public static Label fixed(String text, String... styles) {
        Label label = label(text, styles);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, @Nullable Ikon icon, Runnable action) {
        Button button = new Button(text, icon == null ? null : new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button smallButton(String text, @Nullable Ikon icon, Runnable action) {
        Button button = button(text, icon, action);
        button.getStyleClass().add(Styles.SMALL);
        return button;
    }

    /** Fields in two equal columns. */
    public static GridPane form(Node... fields) {
        GridPane form = new GridPane(12, 10);
        for (int i = 0; i < 2; i++) {
            ColumnConstraints half = new ColumnConstraints();
            half.setPercentWidth(50);
            form.getColumnConstraints().add(half);
        }
        for (int i = 0; i < fields.length; i++) {
            form.add(fields[i], i % 2, i / 2);
        }
        return form;
    }

    public static Button iconButton(Ikon icon, String tooltip, Runnable action) {
        Button button = button("", icon, action);
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        tip(button, tooltip);
        button.setAccessibleText(tooltip);
        return button;
    }

    /** A tooltip is a window of its own, so it is made only when the pointer arrives. */
    public static void tip(Control control, String text) {
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(tooltip(text));
            }
        });
    }

    /** Writes a headline figure. If that rounds it, the exact one is in its tooltip, before {@code hint}. */
    public static void headline(Labeled figure, String headline, String exact, String hint) {
        figure.setText(headline);
        figure.setAccessibleHelp(exact);
        String tip = ((headline.equals(exact) ? "" : exact + " before rounding.\n") + hint).strip();
        figure.setTooltip(tip.isEmpty() ? null : tooltip(tip));
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setShowDelay(Duration.millis(400));
        tooltip.setShowDuration(Duration.seconds(30));
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(560);
        return tooltip;
    }

    public static MenuItem item(String text, @Nullable Ikon icon, Runnable action) {
        MenuItem item = new MenuItem(text, icon == null ? null : new FontIcon(icon));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static <T extends Node> T withId(String id, T node) {
        node.setId(id);
        return node;
    }

    public static MenuItem withId(String id, MenuItem item) {
        item.setId(id);
        return item;
    }

    public static HBox row(double spacing, Node... nodes) {
        HBox row = new HBox(spacing, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static VBox panel(Node... nodes) {
        VBox panel = new VBox(nodes);
        panel.getStyleClass().add("panel");
        return panel;
    }

    /** Lets a region take all the spare room in a row or column, and give it all up. */
    public static <T extends Region> T growing(T region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        VBox.setVgrow(region, Priority.ALWAYS);
        region.setMinSize(0, 0);
        region.setPrefSize(0, 0);
        region.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return region;
    }

    /** An entry of a legend. The style classes give its colour. */
    public static Label swatch(String meaning, String style) {
        Region colour = new Region();
        colour.getStyleClass().addAll("swatch", style);
        Label label = fixed(meaning, "caption");
        label.setGraphic(colour);
        return label;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static void mark(Node node, String pseudoClass, boolean on) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(pseudoClass), on);
    }

    /** Shows a node, or takes it out of the layout. */
    public static void reveal(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Sets a box's choices and value, touching neither if it is already so. */
    public static <T> void offer(ComboBox<T> box, List<T> choices, T value) {
        if (!box.getItems().equals(choices)) {
            box.setItems(FXCollections.observableArrayList(choices));
        }
        box.setValue(choices.contains(value) ? value : null);
        box.setDisable(choices.isEmpty());
    }

    public static <T> ComboBox<T> choice(List<T> choices, T value, Function<T, String> text) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(choices));
        box.setConverter(converter(text));
        box.setValue(value);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setVisibleRowCount(14);
        return box;
    }

    /** Makes a converter for a combo box that the user picks from and never types into. */
    public static <T> StringConverter<T> converter(Function<T, String> text) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : text.apply(value);
            }

            @Override
            public T fromString(String typed) {
                throw new UnsupportedOperationException();
            }
        };
    }

    /** Scrolls a list or table just enough to show a row. {@code jump} is for one that has not been laid out yet. */
    public static void keepInView(Control rows, int row, IntConsumer jump) {
        if (rows.lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow
                && flow.getHeight() > 0) {
            rows.layout();
            flow.scrollTo(row);
        } else {
            jump.accept(Math.max(0, row - 3));
        }
    }

    /** A control under its caption. */
    public static VBox captioned(String caption, Node control) {
        Label label = fixed(caption, "caption");
        label.setLabelFor(control);
        return new VBox(3, label, control);
    }
}
