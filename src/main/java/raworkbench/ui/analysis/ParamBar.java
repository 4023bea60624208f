package raworkbench.ui.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import raworkbench.app.operation.Grouping;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Where;
import raworkbench.core.Text;
import raworkbench.table.value.Numbers;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.TermTips;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;

/** A field for each of an operation's params. A value takes effect on Enter, or when the field is left. */
final class ParamBar extends FlowPane {
    private static final int SLIDER_END = 200;
    private static final int SLIDER_STEP = 5;
    private static final int SHORT_FIELD = 7;

    private final AnalysisModel model;
    private final TermTips terms;
    private final ScopeFields scope;
    private final WhereMenu where;
    private final List<Runnable> updates = new ArrayList<>();
    private final Drawn drawn = new Drawn();
    private boolean rendering;

    ParamBar(PageContext context, AnalysisModel model) {
        super(14, 6);
        terms = context.terms();
        this.model = model;
        scope = new ScopeFields(context.workspace());
        where = new WhereMenu(context.workspace(), model);
        getStyleClass().add("param-bar");
    }

    void render() {
        rendering = true;
        Operation operation = model.operation();
        if (drawn.isStale(
                operation,
                model.showsFleet(),
                model.params().stream().map(model::suggestions).toList())) {
            updates.clear();
            getChildren()
                    .setAll(model.params().stream()
                            .filter(this::isOffered)
                            .map(this::field)
                            .toList());
            getChildren().add(0, scope);
        }
        scope.render();
        updates.forEach(Runnable::run);
        Widgets.reveal(this, getChildren().size() > 1 || scope.isVisible());
        rendering = false;
    }

    private boolean isOffered(Param<?> param) {
        if (param.equals(Where.PARAM) || param.equals(Grouping.PARAM)) {
            return model.showsFleet() && model.hasLabels();
        }
        return param.form() != Param.Form.LIST || !model.suggestions(param).isEmpty();
    }

    private Node field(Param<?> param) {
        if (param.equals(Where.PARAM)) {
            updates.add(where::render);
            return where;
        }
        Operation owner = model.operation();
        Consumer<String> set = value -> {
            if (!rendering && owner.equals(model.operation()) && !value.strip().equals(model.arg(param))) {
                model.set(param, value);
            }
        };
        Supplier<String> current = () -> model.arg(param).isEmpty() ? param.usual() : model.arg(param);
        List<String> offered = model.suggestions(param);
        Control control;
        if (param.form() == Param.Form.FLAG) {
            CheckBox box = Widgets.tick("", param.label(), on -> set.accept(on ? "true" : ""));
            updates.add(() -> box.setSelected(current.get().equals("true")));
            control = terms.explain(box);
        } else if (param.form() == Param.Form.SLIDER) {
            return slider(param, current, set);
        } else if (offered.isEmpty()) {
            control = typed(param, set);
        } else if (param.form() == Param.Form.LIST) {
            control = several(param, offered, current, set);
        } else {
            List<String> choices = Stream.concat(Stream.of(param.usual()), offered.stream())
                    .distinct()
                    .toList();
            ComboBox<String> box = Widgets.choice(
                    choices,
                    param.usual(),
                    value -> value.isEmpty()
                            ? Text.capitalized(param.field().blank())
                            : param.field().shown().apply(value));
            box.setOnAction(event -> set.accept(Objects.toString(box.getValue(), "")));
            updates.add(() -> box.setValue(current.get()));
            control = box;
        }
        control.setId("param-" + param.name());
        control.setTooltip(Widgets.tooltip(param.help()));
        return param.form() == Param.Form.FLAG ? control : Widgets.row(6, label(param), control);
    }

    private Label label(Param<?> param) {
        return terms.explain(Widgets.tip(Widgets.fixed(param.label(), "muted"), param.help()));
    }

    private Node slider(Param<?> param, Supplier<String> current, Consumer<String> set) {
        Slider slider = Widgets.withId("param-" + param.name(), new Slider(0, SLIDER_END, 0));
        slider.setPrefWidth(240);
        slider.setBlockIncrement(SLIDER_STEP);
        slider.setTooltip(Widgets.tooltip(param.help()));
        Label value = Widgets.fixed("");
        value.textProperty().bind(slider.valueProperty().map(percent -> "+" + stepped(percent) + " %"));
        slider.valueProperty().addListener((property, before, percent) -> set.accept(stepped(percent)));
        updates.add(() -> {
            if (!stepped(slider.getValue()).equals(current.get())) {
                slider.setValue(Numbers.typed(current.get()));
            }
        });
        return Widgets.row(6, label(param), slider, value);
    }

    private static String stepped(Number percent) {
        return Long.toString(Math.round(percent.doubleValue() / SLIDER_STEP) * SLIDER_STEP);
    }

    private TextField typed(Param<?> param, Consumer<String> set) {
        TextField field = new TextField();
        updates.add(() -> field.setPromptText(model.blank(param)));
        field.setPrefWidth(
                param.form() == Param.Form.DATES
                        ? 190
                        : param.form() == Param.Form.TEXT
                                        || param.field().blank().length() > SHORT_FIELD
                                ? 110
                                : 72);
        field.setOnAction(event -> set.accept(field.getText()));
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && field.getScene() != null) {
                String text = field.getText();
                Platform.runLater(() -> set.accept(text));
            }
        });
        if (param.field().asTyped()) {
            field.textProperty().addListener((property, before, text) -> {
                if (param.accepts(text)) {
                    set.accept(text);
                }
            });
        }
        Drawn shown = new Drawn();
        // Only a changed value is written, so that a result arriving does not undo what is being typed.
        updates.add(() -> {
            if (shown.isStale(model.arg(param)) && !field.getText().strip().equals(model.arg(param))) {
                field.setText(model.arg(param));
            }
        });
        return field;
    }

    /** A menu of ticks. The order of ticking is kept, since the first may be a baseline. */
    private MenuButton several(Param<?> param, List<String> offered, Supplier<String> current, Consumer<String> set) {
        MenuButton menu = new MenuButton();
        menu.setMnemonicParsing(false);
        menu.setMaxWidth(420);
        Supplier<List<String>> ticked = () -> Arrays.stream(current.get().split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        for (String name : offered) {
            CheckMenuItem item = new CheckMenuItem(param.field().shown().apply(name));
            item.setMnemonicParsing(false);
            item.setOnAction(event -> set.accept((ticked.get().contains(name)
                            ? ticked.get().stream().filter(other -> !other.equals(name))
                            : Stream.concat(ticked.get().stream(), Stream.of(name)))
                    .collect(joining(","))));
            updates.add(() -> item.setSelected(ticked.get().contains(name)));
            menu.getItems().add(item);
        }
        updates.add(() -> menu.setText(
                ticked.get().isEmpty() ? Text.capitalized(param.field().blank()) : String.join(", ", ticked.get())));
        return menu;
    }
}
