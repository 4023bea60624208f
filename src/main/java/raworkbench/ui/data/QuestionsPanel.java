package raworkbench.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.core.Notice;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.QuestionList;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Questions;

/** The open questions about what the case holds. */
final class QuestionsPanel extends VBox {
    private final PageContext context;
    private final BooleanProperty nonePicked = new SimpleBooleanProperty(true);
    private final HBox tools;
    private Questions questions = new Questions(List.of());

    QuestionsPanel(PageContext context) {
        this.context = context;
        Button save = Widgets.smallButton(
                "save-answers",
                "Save the answers",
                Feather.CHECK,
                () -> context.imports().answer(questions.answers()));
        save.getStyleClass().add(Styles.ACCENT);
        save.disableProperty().bind(nonePicked.or(context.busy()));
        tools = Widgets.row(
                10, Widgets.fixed("Until one is answered, the figures that it bears on are marked.", "muted"), save);
    }

    Node tools() {
        return tools;
    }

    /** What has been picked stays for as long as the questions do. */
    void show(List<Notice> open) {
        if (!open.equals(questions.asked())) {
            questions = new Questions(open);
            nonePicked.set(true);
            getChildren().setAll(Widgets.growing(new QuestionList(context, questions, () -> nonePicked.set(false))));
        }
    }
}
