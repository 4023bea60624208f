package raworkbench.ui.statement;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import raworkbench.app.statement.dispute.LetterDraft;
import raworkbench.app.study.Saved;
import raworkbench.core.DateRuns;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Sender;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.LoadedCase;

/** Shows what a dispute letter will say and what its signer should know, asks for the sender, and saves it. */
final class LetterDialog {
    private static final double WIDTH = 760;
    private static final double DOUBTS_HEIGHT = 150;

    private final PageContext context;
    private final LineKey key;
    private final TextField company;
    private final TextField coordinator;
    private final TextField contact;
    private final TextArea text = Widgets.withId("letter-text", new TextArea());
    private final Label opening = Widgets.withId("letter-opening", Widgets.paragraph(""));
    private final VBox doubts = Widgets.withId("letter-doubts", new VBox(6));
    private final BooleanProperty working = new SimpleBooleanProperty();
    private LetterDraft draft;
    private Runnable cancel = () -> {};

    private LetterDialog(PageContext context, LineKey key, LetterDraft draft, Sender sender) {
        this.context = context;
        this.key = key;
        this.draft = draft;
        company = Widgets.field("sender-company", sender.company(), "Your company");
        coordinator = Widgets.field("sender-coordinator", sender.coordinatorId(), "");
        contact = Widgets.field("sender-contact", sender.contact(), "Name, email and phone");
    }

    /** {@code picked} is the cause to name for the line. */
    static void open(PageContext context, LineKey key, Optional<Finding.Candidate> picked) {
        LoadedCase loaded = context.workspace().loaded().orElseThrow();
        Saved saved =
                loaded.opened().saved().withEdits(context.workspace().history().edits());
        LocalDate today = context.workspace().today();
        context.workspace()
                .tasks()
                .run(
                        "Drafting the letter",
                        progress -> LetterDraft.of(loaded.cache(), key, picked, saved, today, progress),
                        draft -> new LetterDialog(context, key, draft, saved.sender()).show(saved.sender()),
                        failure -> refuse(context, failure.reasons()));
    }

    private static boolean refuse(PageContext context, List<Notice> reasons) {
        context.dialogs()
                .error(
                        "The letter cannot be written yet",
                        reasons.stream().map(Notice::textWithAdvice).collect(joining("\n")),
                        context.remedies().of(reasons).toArray(Button[]::new));
        return true;
    }

    private void show(Sender stored) {
        ComboBox<Finding.Candidate> causes = Widgets.withId(
                "letter-cause",
                Widgets.choice(
                        draft.causes(key),
                        draft.cause(key).orElse(null),
                        cause -> Text.shortened(DateRuns.within(cause.detail()), 120)));
        Widgets.onPick(causes, this::name);
        causes.setMaxWidth(Double.MAX_VALUE);
        causes.setPrefWidth(WIDTH / 2);
        VBox cause = Widgets.captioned("The cause that it names", causes);
        Widgets.reveal(cause, !causes.getItems().isEmpty());
        text.setWrapText(true);
        text.setPrefRowCount(2);
        coordinator.setPrefColumnCount(7);
        ScrollPane scroll = Widgets.scroll(doubts);
        Widgets.growing(scroll).setMinHeight(DOUBTS_HEIGHT);
        scroll.setPrefHeight(DOUBTS_HEIGHT);
        render();
        VBox content = new VBox(
                10,
                opening,
                cause,
                Widgets.row(
                        8,
                        Widgets.growing(Widgets.captioned("From (needed, and kept for later letters)", company)),
                        Widgets.captioned("Coordinator ID", coordinator),
                        Widgets.growing(Widgets.captioned("Contact", contact))),
                Widgets.captioned("Your own words (optional)", text),
                Widgets.label("For you to know. The letter says none of this", "panel-title"),
                scroll);
        context.dialogs()
                .ask(
                        "Dispute letter",
                        content,
                        WIDTH,
                        "Save…",
                        Bindings.createBooleanBinding(
                                () -> working.get() || !sender().isComplete(),
                                working,
                                company.textProperty(),
                                coordinator.textProperty(),
                                contact.textProperty()),
                        () -> save(stored));
        Platform.runLater((stored.isComplete() ? text : company)::requestFocus);
    }

    private void name(Finding.Candidate cause) {
        cancel.run();
        working.set(true);
        LetterDraft before = draft;
        cancel = context.workspace()
                .tasks()
                .attempt(
                        "Drafting the letter",
                        progress -> before.naming(key, cause, progress),
                        next -> {
                            draft = next;
                            working.set(false);
                            render();
                        },
                        failure -> failure.ifPresent(why -> refuse(context, why.reasons())));
    }

    private void render() {
        opening.setText(draft.opening());
        doubts.getChildren()
                .setAll(draft.doubts().stream()
                        .map(doubt -> new VBox(
                                Widgets.label(doubt.kind().title(), "caption"), Widgets.paragraph(doubt.text())))
                        .toList());
        if (draft.doubts().isEmpty()) {
            doubts.getChildren()
                    .add(Widgets.paragraph("Its figures rest on your records and the published rules alone."));
        }
    }

    private Sender sender() {
        return new Sender(company.getText(), coordinator.getText(), contact.getText());
    }

    private void save(Sender stored) {
        Sender sender = sender();
        String words = text.getText();
        LetterDraft letter = draft;
        if (!sender.equals(stored)) {
            context.actions().saveSender(sender);
        }
        context.save(letter.name(), file -> letter.save(sender, words, file), "docx", "html");
    }
}
