package raworkbench.ui.common;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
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
    /** A combo box has this property while the program, and not the user, is changing it. */
    private static final String OFFERING = "offering";

    private Widgets() {}

    public static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    /** A label that is never cut short. */
    public static Label fixed(String text, String... styles) {
        return whole(label(text, styles));
    }

    public static Label title(String text) {
        return fixed(text, "panel-title");
    }

    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, @Nullable Ikon icon, Runnable action) {
        return pressed(new Button(text, icon == null ? null : new FontIcon(icon)), action);
    }

    public static Button button(String id, String text, @Nullable Ikon icon, Runnable action) {
        return withId(id, button(text, icon, action));
    }

    public static Button smallButton(String id, String text, @Nullable Ikon icon, Runnable action) {
        return styled(button(id, text, icon, action), Styles.SMALL);
    }

    public static Hyperlink link(String id, String text, Runnable action) {
        return withId(id, pressed(new Hyperlink(text), action));
    }

    /** {@code ticked} hears the user's clicks, and not the changes that the program makes. */
    public static CheckBox tick(String id, String text, Consumer<Boolean> ticked) {
        CheckBox box = withId(id, new CheckBox(text));
        return pressed(box, () -> ticked.accept(box.isSelected()));
    }

    private static <T extends ButtonBase> T pressed(T button, Runnable action) {
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return whole(button);
    }

    public static TextField field(String id, String text, String prompt) {
        TextField field = withId(id, new TextField(text));
        field.setPromptText(prompt);
        return field;
    }

    public static MenuButton menu(String id, String text, @Nullable Ikon icon, MenuItem... items) {
        return withId(id, whole(new MenuButton(text, icon == null ? null : new FontIcon(icon), items)));
    }

    /** Fields in two equal columns. */
    public static GridPane form(Node... fields) {
        return grid(List.of(fields), 2, 10);
    }

    /** Fields in equal columns, {@code across} to a row. */
    public static GridPane grid(List<Node> fields, int across, double betweenRows) {
        GridPane grid = new GridPane(12, betweenRows);
        ColumnConstraints share = new ColumnConstraints();
        share.setPercentWidth(100.0 / across);
        grid.getColumnConstraints().addAll(Collections.nCopies(across, share));
        for (int i = 0; i < fields.size(); i++) {
            grid.add(fields.get(i), i % across, i / across);
        }
        return grid;
    }

    public static Button iconButton(String id, Ikon icon, String tooltip, Runnable action) {
        Button button = styled(button(id, "", icon, action), Styles.BUTTON_ICON, Styles.FLAT);
        button.setAccessibleText(tooltip);
        return tip(button, tooltip);
    }

    /** A tooltip is a window of its own, so it is made only when the pointer arrives. */
    public static <T extends Control> T tip(T control, String text) {
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(tooltip(text));
            }
        });
        return control;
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
        return styled(new VBox(nodes), "panel");
    }

    public static VBox page(Node... nodes) {
        return styled(new VBox(nodes), "page");
    }

    /** Scrolls up and down, and wraps the content to its own width. */
    public static ScrollPane scroll(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        return scroll;
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** Keeps a region from being made narrower than it asks. */
    public static <T extends Region> T whole(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    /** Makes {@code part} a share of the width of {@code outer}, in whole pixels, and no less than {@code least}. */
    public static void shareWidth(Region part, Region outer, double share, double least) {
        whole(part)
                .prefWidthProperty()
                .bind(outer.widthProperty().map(width -> Math.rint(Math.max(least, width.doubleValue() * share))));
    }

    /** Sets a pane's children unless they are already these, since a node that is taken out loses the keyboard. */
    public static void hold(Pane pane, List<? extends Node> children) {
        if (!pane.getChildren().equals(children)) {
            pane.getChildren().setAll(children);
        }
    }

    /** Writes a label, which takes no room while it is empty. */
    public static void say(Labeled label, String text) {
        label.setText(text);
        reveal(label, !text.isEmpty());
    }

    /** Runs an action when Enter is pressed in a node. The node still has the key too. */
    public static void onEnter(Node node, Runnable action) {
        node.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                action.run();
            }
        });
    }

    /** Gives keys new meanings in a node, in place of their usual ones. */
    public static void takeKeys(Node node, Map<KeyCode, Runnable> keys) {
        node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Runnable action = keys.get(event.getCode());
            if (action != null) {
                event.consume();
                action.run();
            }
        });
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
    public static Label swatch(String meaning, String... styles) {
        Label label = fixed(meaning, "caption");
        label.setGraphic(styled(styled(new Region(), "swatch"), styles));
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

    /** Sets a box's choices and value, unheard by {@link #onPick}, and touches neither if it is already so. */
    public static <T> void offer(ComboBox<T> box, List<T> choices, T value) {
        box.getProperties().put(OFFERING, true);
        if (!box.getItems().equals(choices)) {
            box.setItems(FXCollections.observableArrayList(choices));
        }
        box.setValue(choices.contains(value) ? value : null);
        box.setDisable(choices.isEmpty());
        box.getProperties().remove(OFFERING);
    }

    /** Hears what the user picks in a box. */
    public static <T> void onPick(ComboBox<T> box, Consumer<T> picked) {
        box.valueProperty().addListener((property, before, value) -> {
            if (value != null && !box.getProperties().containsKey(OFFERING)) {
                picked.accept(value);
            }
        });
    }

    public static <T> ComboBox<T> choice(List<T> choices, @Nullable T value, Function<T, String> text) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(choices));
        box.setConverter(converter(text));
        box.setValue(value);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setVisibleRowCount(14);
        return box;
    }

    /** A field that takes any text, with a list of the usual words. */
    public static ComboBox<String> editable(List<String> words, String text) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(words));
        box.setEditable(true);
        box.setValue(text);
        box.getEditor().setText(text);
        box.setMaxWidth(Double.MAX_VALUE);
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
