package raworkbench.ui.analysis;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.operation.Grouping;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.fleet.ResourceLabel;
import raworkbench.table.Labels;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.RecordActions;

/** Sets a label, a technology or an exemption for all the picked rows of a fleet's table, and takes that back. */
final class LabelButtons extends HBox {
    private final PageContext context;
    private final Button undo = Widgets.smallButton("undo-label", "Undo", Feather.ROTATE_CCW, this::undo);

    /** The case's corrections before the last labelling, and after it. */
    private List<Correction> before = List.of();

    private @Nullable List<Correction> after;

    LabelButtons(PageContext context, Supplier<List<String>> picked) {
        super(6);
        this.context = context;
        Button label = Widgets.smallButton("label-rows", "Label…", Feather.TAG, () -> ask(picked.get()));
        getChildren()
                .addAll(
                        Widgets.tip(undo, "Take back the labels that were just set"),
                        Widgets.tip(
                                label,
                                "Set a label, a technology or an exemption for the picked rows. Pick many with Shift or Ctrl"));
    }

    void render() {
        Widgets.reveal(undo, corrections().equals(after));
    }

    private List<Correction> corrections() {
        return context.workspace().study().corrections().list();
    }

    private void ask(List<String> ids) {
        StudyCache cache = context.workspace().loaded().orElseThrow().cache();
        ComboBox<String> label = Widgets.withId(
                "label-name",
                Widgets.editable(
                        Stream.concat(Stream.of(ResourceLabel.EXEMPT), Grouping.columns(cache).stream())
                                .toList(),
                        ResourceLabel.EXEMPT));
        ComboBox<String> value =
                Widgets.withId("label-value", Widgets.editable(values(ResourceLabel.EXEMPT, cache), "yes"));
        label.getEditor().textProperty().addListener((property, old, name) -> {
            value.getItems().setAll(values(Labels.name(name), cache));
            value.getEditor().clear();
        });
        context.dialogs()
                .form(
                        "Label " + Text.count(ids.size(), "resource"),
                        new VBox(
                                10,
                                Widgets.paragraph(Text.some(ids, 8), "muted"),
                                Widgets.form(
                                        Widgets.captioned("Label: pick one, or type your own", label),
                                        Widgets.captioned("Value", value)),
                                Widgets.paragraph(
                                        "An exempt resource is out of the market: it is neither charged nor paid. A blank value takes back what was set here.",
                                        "muted")),
                        "Set",
                        value,
                        () -> set(
                                ids,
                                label.getEditor().getText(),
                                value.getEditor().getText()));
    }

    private static List<String> values(String label, StudyCache cache) {
        return switch (label) {
            case ResourceLabel.EXEMPT -> List.of("yes", "no", "generic", "flexible", "never");
            case ResourceLabel.TECHNOLOGY ->
                Stream.of(Technology.values()).map(Text::id).toList();
            default ->
                new Grouping(label)
                        .valuesIn(cache).stream()
                                .filter(each -> !each.isEmpty())
                                .toList();
        };
    }

    private void set(List<String> ids, String label, String value) {
        List<Correction> was = corrections();
        try {
            new RecordActions(context.workspace()).save(all -> all.label(ids, label, value), () -> {
                before = was;
                after = corrections();
                render();
            });
        } catch (BadInputException refused) {
            throw new IllegalArgumentException(RecordActions.complaint(refused), refused);
        }
    }

    private void undo() {
        List<Correction> earlier = before;
        new RecordActions(context.workspace()).save(all -> all.withLabelsOf(earlier), this::render);
    }
}
