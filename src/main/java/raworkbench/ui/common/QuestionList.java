package raworkbench.ui.common;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import raworkbench.core.Notice;
import raworkbench.core.NoticeGroup;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.ui.model.Questions;

/** Questions by their kind, each with a button for every answer. Those of one kind can be answered together. */
public final class QuestionList extends FittedScroll {
    static final double WIDTH = 900;
    private static final int AT_FIRST = 4;
    private static final int MORE_AT_A_TIME = 50;

    private final PageContext context;
    private final Questions questions;
    private final Runnable onPick;
    private final Map<ToggleButton, List<Remedy.Answer>> buttons = new HashMap<>();

    public QuestionList(PageContext context, Questions questions, Runnable onPick) {
        super(WIDTH);
        this.context = context;
        this.questions = questions;
        this.onPick = onPick;
        setId("questions");

        setContent(new VBox(
                8, NoticeGroup.of(questions.asked()).stream().map(this::card).toArray(Node[]::new)));
    }

    private Node card(NoticeGroup kind) {
        Label title = Widgets.title(kind.title());
        title.setGraphic(NoticeList.icon(kind.first()));
        HBox top = Widgets.row(6, title, Widgets.spacer());
        List<Questions.ForAll> forAll = Questions.forAll(kind);
        if (!forAll.isEmpty()) {
            top.getChildren().add(Widgets.fixed("For all", "muted"));
            forAll.forEach(each -> top.getChildren().add(button("all-", each.label(), each.answers())));
        }
        VBox card = Widgets.panel(top);
        card.getStyleClass().add("question");
        list(kind.instances(), AT_FIRST, card);
        return card;
    }

    /** A fleet can raise a thousand of one kind, so they are listed some at a time. */
    private void list(List<Notice> left, int most, VBox card) {
        left.stream().limit(most).map(this::row).forEach(card.getChildren()::add);
        if (left.size() > most) {
            int last = card.getChildren().size();
            card.getChildren()
                    .add(Widgets.link("more-questions", Text.number(left.size() - most) + " more of this kind", () -> {
                        card.getChildren().remove(last);
                        list(left.subList(most, left.size()), MORE_AT_A_TIME, card);
                    }));
        }
    }

    private Node row(Notice question) {
        Label words = Widgets.paragraph(question.textWithAdvice());
        words.setMaxWidth(Double.MAX_VALUE);
        words.setPrefWidth(0);
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox.setMargin(words, new Insets(0, 12, 0, 0));
        HBox row = Widgets.row(6, words);
        List<Remedy.Answer> answers = Questions.offered(question);
        answers.forEach(answer -> row.getChildren().add(button("answer-", answer.label(), List.of(answer))));
        if (answers.isEmpty()) {
            row.getChildren().addAll(context.remedies().small(List.of(question)));
        }
        row.getStyleClass().add("asked");
        return row;
    }

    private ToggleButton button(String prefix, String label, List<Remedy.Answer> answers) {
        ToggleButton button = new ToggleButton(label);
        button.setId(prefix + Text.key(answers.get(0).question()) + "-"
                + Text.key(answers.get(0).choice()));
        button.setMnemonicParsing(false);
        button.setMinWidth(USE_PREF_SIZE);
        button.getStyleClass().add(Styles.SMALL);
        button.setSelected(questions.isPicked(answers));
        button.setOnAction(event -> {
            questions.pick(answers);
            buttons.forEach((each, own) -> each.setSelected(questions.isPicked(own)));
            onPick.run();
        });
        buttons.put(button, answers);
        return button;
    }
}
