package raworkbench.ui.rules;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleDoubts;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleValue;
import raworkbench.table.value.Dates;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;

/** The picked rule in full, and the fields to set it for the open case. */
final class RuleForm extends VBox {
    private final PageContext context;
    private final Label title = Widgets.withId("rule-title", Widgets.label("", "step-title"));
    private final Label source = Widgets.paragraph("", "muted");
    private final TextField typed = Widgets.withId("rule-value", new TextField());
    private final ComboBox<String> chosen = Widgets.withId("rule-choice", new ComboBox<String>());
    private final TextField from = month("rule-from");
    private final TextField to = month("rule-to");
    private final Button set;
    private final Button remove;
    private final Label complaint = Widgets.withId("complaint", Widgets.label("", "complaint"));
    private final HBox fields;
    private @Nullable RuleValue rule;

    RuleForm(PageContext context) {
        this.context = context;
        getStyleClass().add("panel");
        setPadding(new Insets(10, 12, 4, 12));
        set = Widgets.button("rule-set", "Set for this case", Feather.CHECK, this::set);
        set.getStyleClass().add(Styles.ACCENT);
        remove = Widgets.button(
                "rule-remove",
                "Remove my value",
                Feather.ROTATE_CCW,
                () -> context.actions().removeRule(requireNonNull(rule)));
        List.of(typed, from, to).forEach(field -> field.setOnAction(event -> set()));
        chosen.setMaxWidth(Double.MAX_VALUE);
        VBox value = Widgets.captioned("Value", new StackPane(typed, chosen));
        HBox.setHgrow(value, Priority.ALWAYS);
        fields = new HBox(
                10,
                value,
                Widgets.captioned("First month (optional)", from),
                Widgets.captioned("Last month (optional)", to),
                set,
                remove);
        fields.setAlignment(Pos.BOTTOM_LEFT);
        getChildren().addAll(title, source, fields, complaint);
    }

    static String status(RuleValue value) {
        return value.status() == RuleValue.Status.SET ? "Set by you" : Text.capitalized(Text.id(value.status()));
    }

    /** Shows a value. {@code removable} says that it was set here, rather than published or imported. */
    void show(RuleValue value, boolean removable) {
        boolean hasCase = context.workspace().loaded().isPresent();
        fields.setDisable(!hasCase);
        remove.setDisable(!removable);
        set.setText(context.workspace().editedScenario().isPresent() ? "Set in the scenario" : "Set for this case");
        if (value.equals(rule) && hasCase) {
            return;
        }
        rule = value;
        title.setText(value.key().label());
        source.setText(status(value) + ", " + value.spanText() + ". " + value.source() + ".");
        List<String> choices = value.key().choices();
        typed.setVisible(choices.isEmpty());
        chosen.setVisible(!choices.isEmpty());
        typed.setText(value.value());
        chosen.getItems().setAll(choices);
        chosen.setValue(choices.isEmpty() ? null : String.valueOf(value.key().parse(value.value())));
        boolean own = value.status() == RuleValue.Status.SET;
        from.setText(own ? Objects.toString(value.from(), "") : "");
        to.setText(own ? Objects.toString(value.to(), "") : "");
        complaint.setText(hasCase ? "" : "Open a case to set its rules.");
    }

    private void set() {
        RuleKey<?> key = requireNonNull(rule).key();
        try {
            context.actions()
                    .setRule(RuleDoubts.checked(RuleValue.set(
                            key,
                            key.choices().isEmpty() ? typed.getText() : chosen.getValue(),
                            parse(from),
                            parse(to),
                            "")));
            complaint.setText("");
        } catch (IllegalArgumentException expected) {
            complaint.setText("Enter " + expected.getMessage() + ".");
        }
    }

    private static @Nullable YearMonth parse(TextField field) {
        return field.getText().isBlank()
                ? null
                : Dates.month(field.getText().strip())
                        .orElseThrow(() -> new IllegalArgumentException("a month such as 2018-04"));
    }

    private static TextField month(String id) {
        TextField field = Widgets.field(id, "", "YYYY-MM");
        field.setPrefWidth(140);
        return field;
    }
}
