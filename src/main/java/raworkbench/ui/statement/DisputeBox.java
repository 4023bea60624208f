package raworkbench.ui.statement;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.check.ClaimWords;
import raworkbench.core.Text;
import raworkbench.core.statement.Claim;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.Review;
import raworkbench.ui.common.DateField;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.statement.DisputeModel;

/** A line's status, dispute, history and private note. It is compact under the causes, and a panel of its own beside the disputes. */
final class DisputeBox extends VBox {

    private static final int MOST_CHANGES_WHEN_COMPACT = 3;

    private final PageContext context;
    private final boolean compact;
    private final Label title = Widgets.paragraph("", "panel-title");
    private final Label standing = Widgets.withId("dispute-by", Widgets.paragraph("", "dispute-by"));
    private final Label next = Widgets.withId("dispute-next", Widgets.paragraph(""));
    private final Label filing = Widgets.withId("dispute-filing", Widgets.paragraph("", "dispute-filing"));
    private final Label history = Widgets.withId("dispute-history", Widgets.paragraph("", "dispute-by"));
    private final ComboBox<Review.Status> status = Widgets.withId(
            "review-status",
            Widgets.choice(List.of(Review.Status.values()), Review.Status.OPEN, each -> Text.capitalized(each.id())));
    private final Button file = Widgets.smallButton("file-dispute", "", Feather.FLAG, this::openForm);
    private final Button resolve = Widgets.smallButton(
            "resolve-dispute",
            "Mark resolved",
            Feather.CHECK,
            () -> change(model -> model.mark(Review.Status.RESOLVED)));
    private final TextInputControl note;

    private @Nullable DisputeModel model;
    /** The review as the page last gave it. One that is being saved is newer. */
    private Review given = Review.NONE;
    /** The note's text as it was put in its field, which a one-line field strips of line breaks. */
    private String noted = "";

    DisputeBox(PageContext context, boolean compact) {
        this.context = context;
        this.compact = compact;
        getStyleClass().add(compact ? "dispute-box" : "panel");
        status.getStyleClass().add(Styles.SMALL);
        status.setMinWidth(0);
        status.setPrefWidth(0);
        HBox.setHgrow(status, Priority.ALWAYS);
        Widgets.onPick(status, picked -> change(model -> model.mark(picked)));
        resolve.getStyleClass().add(Styles.ACCENT);
        HBox actions = Widgets.row(6, status, file, resolve);
        if (compact) {
            note = Widgets.styled(new TextField(), Styles.SMALL);
            getChildren().addAll(standing, filing, history, actions, note);
        } else {
            TextArea area = Widgets.growing(new TextArea());
            area.setWrapText(true);
            note = area;
            setSpacing(8);
            getChildren()
                    .addAll(
                            title,
                            standing,
                            next,
                            filing,
                            actions,
                            history,
                            Widgets.label("Private note", "caption"),
                            note);
        }
        note.setId("review-note");
        note.setPromptText(compact ? "Private note, which no letter prints" : "No letter prints it");
        note.addEventHandler(ActionEvent.ACTION, event -> saveNote());
        note.focusedProperty().addListener((property, before, focused) -> saveNote());
    }

    void show(DisputeModel line) {
        boolean other = model == null || !model.key().equals(line.key());
        if (other) {
            saveNote();
        }
        if (other
                || !line.review().equals(given)
                || line.review().equals(Objects.requireNonNull(model).review())) {
            model = line;
            given = line.review();
            if (other || note.getText().equals(noted)) {
                note.setText(given.note());
                noted = note.getText();
            }
        }
        render(Objects.requireNonNull(model));
    }

    private void render(DisputeModel line) {
        LocalDate today = context.workspace().today();
        Claim claim = line.claim();

        title.setText(line.key().toString());
        Widgets.say(
                standing,
                claim == null
                        ? ""
                        : ClaimWords.standing(
                                claim, today, context.workspace().study().rulebook()));
        Widgets.mark(standing, "open", line.standing().equals(Optional.of(Claim.Standing.TO_FILE)));
        boolean settled = line.standing().equals(Optional.of(Claim.Standing.SETTLED));
        Widgets.mark(standing, "settled", settled);
        Widgets.say(next, claim == null ? "" : ClaimWords.nextStep(claim, today));
        Widgets.say(filing, line.filingWords());
        // The filing's own line already gives the first date.
        List<String> changes =
                compact && line.review().filing() != null && line.history().size() == 1 ? List.of() : line.history();
        Widgets.say(
                history,
                compact
                        ? String.join(
                                " · ",
                                changes.subList(
                                        Math.max(0, changes.size() - MOST_CHANGES_WHEN_COMPACT), changes.size()))
                        : String.join("\n", changes));
        Widgets.offer(status, status.getItems(), line.review().status());
        boolean filed = line.review().filing() != null && !line.canFile();
        file.setText(filed ? "Edit…" : "File a dispute…");
        Widgets.reveal(file, filed || line.canFile() || line.review().isInDispute());
        Widgets.reveal(resolve, settled);
    }

    private void change(UnaryOperator<DisputeModel> change) {
        saveNote();
        if (model != null) {
            model = change.apply(model);
            render(model);
        }
    }

    private void saveNote() {
        if (model != null && !note.getText().equals(noted)) {
            noted = note.getText();
            model = model.note(noted);
        }
    }

    private void openForm() {
        DisputeModel line = Objects.requireNonNull(model);
        Filing draft = line.draft();
        TextField number = Widgets.field("dispute-case", draft.caseNumber(), "Add it later if you have none yet");
        DateField filed = new DateField(draft.filed().toString());
        filed.text().setId("dispute-filed");
        TextField claimed = Widgets.field(
                "dispute-claimed", Text.fixed(draft.claimed().dollars(), 2).replace('−', '-'), "");
        context.dialogs()
                .form(
                        "Dispute of " + line.key(),
                        new VBox(
                                10,
                                Widgets.paragraph(
                                        "This keeps your own record of it. Nothing is sent to CAISO.", "muted"),
                                Widgets.captioned("CAISO's case number", number),
                                Widgets.form(
                                        Widgets.captioned("Date filed", filed),
                                        Widgets.captioned("Amount claimed, $", claimed))),
                        "Save",
                        number,
                        () -> change(model ->
                                model.file(number.getText(), filed.text().getText(), claimed.getText())));
    }
}
