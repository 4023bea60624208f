package raworkbench.ui.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKey;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.DesignDraft;

/** One rule on a tier's card: the form that its value takes, a field for the number in it, and what is wrong with that. */
final class RuleField extends VBox {
    /**
     * A way of giving the value. What is typed goes between {@code before} and {@code after}.
     *
     * @param first what the field starts with, or empty if the form needs no field
     */
    record ValueForm(String words, String before, String first, String after) {
        static ValueForm fixed(String words, String value) {
            return new ValueForm(words, value, "", "");
        }

        static ValueForm typed(String words, String first) {
            return new ValueForm(words, "", first, "");
        }

        /** What the field shows, if a value has this form. */
        Optional<String> read(String value) {
            String bare = value.toLowerCase(Locale.ROOT)
                    .replaceAll("\\s", "")
                    .replaceFirst("^lmp$", "1*lmp")
                    .replaceFirst("[x×]lmp$", "*lmp");
            if (first.isEmpty()) {
                return Optional.of("").filter(none -> bare.equals(before));
            }
            return bare.startsWith(before) && bare.endsWith(after)
                    ? Optional.of(bare.substring(before.length(), bare.length() - after.length()))
                    : Optional.empty();
        }
    }

    private final DesignDraft draft;
    private final RuleKey<?> key;
    private final List<ValueForm> forms;
    private final ComboBox<ValueForm> form;
    private final TextField field;
    private final Label complaint;
    private final Label varies = Widgets.paragraph("", "caption");
    private final Drawn drawn = new Drawn();
    private String shown = "";

    /** A single form is written as the field's unit. The first form is the one for a value that fits no other. */
    RuleField(DesignDraft draft, RuleKey<?> key, String label, String help, ValueForm... choices) {
        super(1);
        getStyleClass().add("rule");
        this.draft = draft;
        this.key = key;
        forms = List.of(choices);
        String id = Text.key(key.name());
        form = Widgets.withId("form-" + id, Widgets.choice(forms, choices[0], ValueForm::words));
        form.setAccessibleText(key.label());
        form.setMinWidth(0);
        form.setPrefWidth(0);
        HBox.setHgrow(form, Priority.ALWAYS);
        field = Widgets.tip(Widgets.field("rule-" + id, "", ""), help);
        field.setAccessibleText(key.label());
        field.setPrefColumnCount(forms.size() > 1 ? 4 : 6);
        complaint = Widgets.withId("complaint-" + id, Widgets.paragraph("", "complaint"));
        Widgets.say(complaint, "");
        Label name = Widgets.tip(
                Widgets.fixed(label, "muted", "rule-name", label.contains(" ") ? "two-words" : "one-word"), help);
        getChildren()
                .addAll(
                        forms.size() > 1
                                ? Widgets.row(4, name, form, field)
                                : Widgets.row(4, name, field, Widgets.fixed(choices[0].words(), "muted")),
                        varies,
                        complaint);
        Widgets.onPick(form, picked -> set(picked.before() + picked.first() + picked.after()));
        field.setOnAction(event -> commit());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && getScene() != null) {
                Platform.runLater(this::commit);
            }
        });
    }

    void render() {
        List<String> values = draft.values(key);
        // Only a change is written, so that a result arriving does not undo what is being typed.
        if (drawn.isStale(values, draft.changes(key), draft.scenario().name())) {
            String value = values.isEmpty() ? "" : values.get(0);
            ValueForm fitting = forms.stream()
                    .skip(1)
                    .filter(each -> each.read(value).isPresent())
                    .findFirst()
                    .orElse(forms.get(0));
            List<String> texts =
                    values.stream().map(each -> fitting.read(each).orElse(each)).toList();
            Widgets.offer(form, forms, fitting);
            shown = texts.size() == 1 ? texts.get(0) : "";
            field.setText(shown);
            field.setPromptText(texts.size() > 1 ? "varies" : "");
            Widgets.say(varies, texts.size() > 1 ? String.join(" or ", texts) + ", by the month" : "");
            Widgets.reveal(field, !fitting.first().isEmpty());
            Widgets.mark(this, "changed", draft.changes(key));
            complain("");
        }
    }

    private void commit() {
        String text = field.getText().strip();
        if (text.equals(shown) || getScene() == null) {
            complain("");
        } else if (text.isEmpty() && !DesignDraft.FIRST_TIER.contains(key)) {
            complain("Enter a value.");
        } else if (set(
                text.isEmpty()
                        ? ""
                        : form.getValue().before() + text + form.getValue().after())) {
            shown = text;
        }
    }

    private boolean set(String value) {
        try {
            draft.set(key, value);
            complain("");
            return true;
        } catch (IllegalArgumentException expected) {
            // The outer message lists every form, and this field is for one of them.
            Throwable reason = expected.getCause() instanceof IllegalArgumentException inner && forms.size() > 1
                    ? inner
                    : expected;
            complain("Enter " + reason.getMessage() + ".");
            return false;
        }
    }

    private void complain(String words) {
        Widgets.say(complaint, words);
        Widgets.mark(field, "danger", !words.isEmpty());
    }
}
