package raworkbench.ui.common;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.app.backup.CaseFiles;
import raworkbench.app.importing.ImportChanges;
import raworkbench.app.importing.Incoming;
import raworkbench.app.importing.PastedRows;
import raworkbench.app.importing.Sample;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.ui.model.ImportActions;
import raworkbench.ui.model.ImportReview;
import raworkbench.ui.model.LoadedCase;
import raworkbench.ui.model.Questions;
import raworkbench.ui.model.assistant.ImportAssistant;
import raworkbench.ui.model.task.Tasks;

/** The dialogs of an import: which files, for which case, and the questions that they raise. */
public record ImportPrompts(PageContext context) implements ImportActions.ImportDialogs {

    private static final int MOST_REASONS = 4;
    private static final double QUESTIONS_HEIGHT = 150;

    public void importFiles() {
        if (!context.busy().get()) {
            importPaths(context.files().open());
        }
    }

    /** Asks which case the files are for, and imports them. */
    public void importPaths(List<Path> paths) {
        if (paths.stream().allMatch(CaseFiles::isOne)) {
            paths.forEach(context.actions()::openFile);
            return;
        }
        askForCase(
                new Incoming.OnDisk(paths),
                Text.some(paths.stream().map(Path::getFileName).toList(), 4),
                String.valueOf(paths.get(0).getFileName()).replaceFirst("(?i)(\\.(csv|tsv|txt|xlsx|zip|gz))+$", ""));
    }

    /** Imports the rows, or the files, that are on the clipboard. */
    public void paste() {
        if (context.busy().get()) {
            return;
        }
        Clipboard clipboard = Clipboard.getSystemClipboard();
        PastedRows rows = new PastedRows(clipboard.hasString() ? clipboard.getString() : "");
        if (clipboard.hasFiles()) {
            importPaths(clipboard.getFiles().stream().map(File::toPath).toList());
        } else if (rows.lines() < 2) {
            context.dialogs()
                    .tell(
                            "There are no rows to paste",
                            "Copy some rows in your spreadsheet, together with their header, and paste again.");
        } else {
            askForCase(rows, Text.count(rows.lines(), "line") + " from the clipboard", "Pasted rows");
        }
    }

    private void askForCase(Incoming incoming, String described, String newName) {
        Optional<LoadedCase> open = context.workspace().loaded();
        ToggleGroup choice = new ToggleGroup();
        RadioButton intoOpen = new RadioButton(
                "Add to " + open.map(loaded -> loaded.stored().name()).orElse("the open case"));
        RadioButton intoNew = new RadioButton("Start a new case named");
        intoOpen.setId("into-open");
        intoNew.setId("into-new");
        intoOpen.setMnemonicParsing(false);
        intoOpen.setDisable(open.isEmpty());
        choice.getToggles().addAll(intoOpen, intoNew);
        choice.selectToggle(
                open.filter(loaded -> !Sample.isSample(loaded.opened())).isPresent() ? intoOpen : intoNew);
        TextField name = Widgets.field("case-name", context.casePrompts().unusedName(newName), "");
        name.disableProperty().bind(intoOpen.selectedProperty());
        HBox.setHgrow(name, Priority.ALWAYS);

        Label listed = Widgets.paragraph(described, "muted");
        CheckBox everySheet =
                Widgets.withId("every-sheet", new CheckBox("Let me choose the columns and rows, even of known tables"));
        context.dialogs()
                .form(
                        "Import",
                        new VBox(12, listed, intoOpen, Widgets.row(8, intoNew, name), everySheet),
                        "Import",
                        name,
                        () -> context.imports()
                                .importInto(
                                        intoOpen.isSelected()
                                                ? open.orElseThrow().stored().name()
                                                : context.casePrompts().checkedName(name.getText(), ""),
                                        incoming,
                                        everySheet.isSelected(),
                                        this));
    }

    @Override
    public void assist(ImportAssistant assistant) {
        context.showAssistant().accept(context, assistant);
    }

    @Override
    public void offerAssistant(Tasks.Failure refusal, Runnable assist) {
        context.showFailure(refusal, assistButton(assist));
    }

    @Override
    public void review(ImportReview review, BiConsumer<Answers, List<ImportChanges.Lacked>> goOn, Runnable asNext) {
        Questions questions = new Questions(review.questions());
        questions.pick(review.assumed());
        ChangesView changes = new ChangesView(context, review.changes());
        VBox content = new VBox(10);
        review.reasons().stream()
                .limit(MOST_REASONS)
                .forEach(reason -> content.getChildren()
                        .add(Widgets.withId("reason", Widgets.paragraph(reason.textWithAdvice()))));
        if (!review.questions().isEmpty()) {
            // The changes are those of replacing, and say nothing of another answer.
            QuestionList list = new QuestionList(
                    context, questions, () -> changes.setDisable(!questions.isPicked(review.assumed())));
            list.setMaxHeight(QUESTIONS_HEIGHT);
            content.getChildren().add(list);
        }
        VBox.setVgrow(changes, Priority.ALWAYS);
        content.getChildren().add(changes);
        Optional<NoticeKind> kind = review.reasons().stream().map(Notice::kind).findFirst();
        context.dialogs()
                .ask(
                        kind.map(NoticeKind::title).orElse("What this import would change"),
                        content,
                        ChangesView.WIDTH,
                        kind.map(why -> why == NoticeKind.ROWS_WOULD_BE_LOST ? "Drop them" : "Replace")
                                .orElse("Import"),
                        new SimpleBooleanProperty(false),
                        () -> goOn.accept(questions.answers(), changes.ticked()),
                        Stream.of(Widgets.button("next-export", "It is the next export: keep both", null, asNext))
                                .filter(button -> review.mayBeNext())
                                .toArray(Button[]::new));
    }

    /** Shows what the last import changed. */
    public void showChanges(ImportChanges made) {
        ChangesView changes = new ChangesView(context, made);
        String title = "What the import changed";
        if (made.lacked().isEmpty()) {
            context.dialogs().show(title, changes, ChangesView.WIDTH, Region.USE_COMPUTED_SIZE);
        } else {
            context.dialogs()
                    .ask(
                            title,
                            changes,
                            ChangesView.WIDTH,
                            "Drop the ticked rows",
                            changes.noneTicked(),
                            () -> context.imports().drop(changes.ticked()));
        }
    }

    /** Imports what is new in the open case's folders. */
    public void refresh() {
        if (!context.busy().get()) {
            context.imports().refresh(this);
        }
    }

    @Override
    public void ask(Tasks.Failure refusal, Consumer<Answers> goOn, @Nullable Runnable assist) {
        Questions questions = new Questions(refusal.reasons());
        BooleanProperty unready = new SimpleBooleanProperty(true);
        QuestionList list = new QuestionList(context, questions, () -> unready.set(questions.unanswered() > 0));
        VBox.setVgrow(list, Priority.ALWAYS);
        Label lead = Widgets.paragraph(
                "The figures could be wrong without an answer, so nothing has been imported yet. Your answers are kept with the import."
                        + (refusal.count() == 0
                                ? ""
                                : " The files also have " + Text.count(refusal.count(), "problem")
                                        + ", which will be listed unless an answer clears them."),
                "muted");
        context.dialogs()
                .ask(
                        Text.count(questions.asked().size(), "question") + " about this import",
                        new VBox(10, lead, list),
                        QuestionList.WIDTH + 32,
                        "Import",
                        unready,
                        () -> goOn.accept(questions.answers()),
                        Stream.ofNullable(assist)
                                .map(ImportPrompts::assistButton)
                                .toArray(Button[]::new));
    }

    private static Button assistButton(Runnable assist) {
        return Widgets.button("open-assistant", "Choose the columns and rows…", null, assist);
    }
}
