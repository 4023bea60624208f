package raworkbench.ui.analysis;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.ScenarioDraft;

/** Changes a scenario's rules beside the comparison, which follows. */
final class ScenarioBar extends FlowPane {
    /** Only a long list, such as one of dates, is wider. Its tooltip has it all. */
    private static final double WIDEST_CHIP = 600;

    private final ScenarioDraft draft;
    private final Label name = Widgets.withId("scenario-edited", Widgets.fixed("", "muted"));
    private final ComboBox<RuleKey<?>> rule = Widgets.withId(
            "scenario-rule", Widgets.<RuleKey<?>>choice(ScenarioDraft.keys(), RuleKeys.PRICE, RuleKey::label));
    private final ComboBox<String> value = Widgets.withId("scenario-value", new ComboBox<String>());
    private final Label complaint = Widgets.withId("complaint", Widgets.fixed("", "complaint"));
    private final HBox fields;
    private final Drawn drawn = new Drawn();

    ScenarioBar(ScenarioDraft draft) {
        super(6, 6);
        this.draft = draft;
        getStyleClass().add("param-bar");
        rule.setPrefWidth(270);
        rule.setVisibleRowCount(16);
        rule.setOnAction(event -> render());
        value.setEditable(true);
        value.setPrefWidth(130);
        value.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                set();
            }
        });
        Button set = Widgets.smallButton("scenario-set", "Set", Feather.CHECK, this::set);
        Widgets.tip(set, "Save this value in the scenario, and compare again");
        fields = Widgets.row(6, name, rule, value, set, complaint);
    }

    void render() {
        Widgets.reveal(this, draft.isOffered());
        if (!isVisible()) {
            return;
        }
        Scenario scenario = draft.scenario();
        RuleKey<?> key = rule.getValue();
        // Only a change is written, so that a result arriving does not undo what is being typed.
        if (drawn.isStale(scenario, draft.isNew(), key, draft.value(key))) {
            name.setText(draft.isNew() ? "Try a rule of your own" : "Edit " + Text.shortened(scenario.name(), 24));
            value.getItems()
                    .setAll(Stream.concat(Stream.of(draft.value(key)), key.choices().stream())
                            .distinct()
                            .toList());
            value.setValue(draft.value(key));
            value.getEditor().setText(draft.value(key));
            complaint.setText("");
            getChildren()
                    .setAll(Stream.<Node>concat(
                                    Stream.of(fields),
                                    scenario.changes().stream().map(this::chip))
                            .toList());
        }
    }

    private Button chip(RuleValue change) {
        String span = change.from() == null && change.to() == null ? "" : ", " + change.spanText();
        Button chip = Widgets.smallButton(
                "change-" + Text.key(change.key().name()),
                change.key().label() + ": " + change.value() + span,
                Feather.X,
                () -> draft.remove(change));
        chip.setMaxWidth(WIDEST_CHIP);
        chip.setContentDisplay(ContentDisplay.RIGHT);
        chip.getStyleClass().add(Styles.ROUNDED);
        return Widgets.tip(
                chip, "Take this out of the scenario: " + change.key().label() + " = " + change.value());
    }

    private void set() {
        try {
            draft.set(rule.getValue(), value.getEditor().getText());
            complaint.setText("");
        } catch (IllegalArgumentException expected) {
            complaint.setText(Text.shortened("Enter " + expected.getMessage() + ".", 90));
        }
    }
}
