package raworkbench.ui.common;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.CaseFiles;
import raworkbench.app.cases.Incoming;
import raworkbench.app.cases.PastedRows;
import raworkbench.app.cases.Sample;
import raworkbench.app.template.Templates;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.store.StoredCase;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;
import raworkbench.table.out.Template;
import raworkbench.ui.model.CaseActions;
import raworkbench.ui.model.ImportActions;
import raworkbench.ui.model.LoadedCase;
import raworkbench.ui.model.Questions;
import raworkbench.ui.model.Workspace;
import raworkbench.ui.model.assistant.ImportAssistant;
import raworkbench.ui.model.task.Tasks;

/** What all pages share: the workspace, the theme, and the dialogs for importing and saving. */
public final class PageContext implements ImportActions.ImportDialogs {
    private final Workspace workspace;
    private final CaseActions actions;
    private final FilePicker files;
    private final Dialogs dialogs;
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final BooleanProperty busy = new SimpleBooleanProperty(true);

    private final BiConsumer<PageContext, ImportAssistant> showAssistant;

    public PageContext(
            Workspace workspace,
            FilePicker files,
            Dialogs dialogs,
            BiConsumer<PageContext, ImportAssistant> showAssistant) {
        this.showAssistant = showAssistant;
        this.workspace = workspace;
        this.files = files;
        this.dialogs = dialogs;
        actions = new CaseActions(workspace);
    }

    public Workspace workspace() {
        return workspace;
    }

    public CaseActions actions() {
        return actions;
    }

    public ImportActions imports() {
        return new ImportActions(workspace);
    }

    public TermTips terms() {
        return new TermTips(workspace);
    }

    public FilePicker files() {
        return files;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public ObjectProperty<Theme> theme() {
        return theme;
    }

    /** Whether long work is running, during which the case cannot be changed. */
    public BooleanProperty busy() {
        return busy;
    }

    public void importFiles() {
        if (!busy.get()) {
            importPaths(files.open());
        }
    }

    /** Asks which case the files are for, and imports them. */
    public void importPaths(List<Path> paths) {
        if (paths.stream().allMatch(CaseFiles::isOne)) {
            paths.forEach(actions::openFile);
            return;
        }
        askForCase(
                new Incoming.OnDisk(paths),
                Text.some(paths.stream().map(Path::getFileName).toList(), 4),
                String.valueOf(paths.get(0).getFileName()).replaceFirst("(?i)(\\.(csv|tsv|txt|xlsx|zip|gz))+$", ""));
    }

    /** Imports the rows, or the files, that are on the clipboard. */
    public void paste() {
        if (busy.get()) {
            return;
        }
        Clipboard clipboard = Clipboard.getSystemClipboard();
        PastedRows rows = new PastedRows(clipboard.hasString() ? clipboard.getString() : "");
        if (clipboard.hasFiles()) {
            importPaths(clipboard.getFiles().stream().map(File::toPath).toList());
        } else if (rows.lines() < 2) {
            dialogs.tell(
                    "There are no rows to paste",
                    "Copy some rows in your spreadsheet, together with their header, and paste again.");
        } else {
            askForCase(rows, Text.count(rows.lines(), "line") + " from the clipboard", "Pasted rows");
        }
    }

    private void askForCase(Incoming incoming, String described, String newName) {
        Optional<LoadedCase> open = workspace.loaded();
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
        TextField name = new TextField(unusedName(newName));
        name.setId("case-name");
        name.disableProperty().bind(intoOpen.selectedProperty());
        HBox.setHgrow(name, Priority.ALWAYS);

        Label listed = Widgets.paragraph(described, "muted");
        CheckBox everySheet =
                Widgets.withId("every-sheet", new CheckBox("Let me choose the columns and rows, even of known tables"));
        dialogs.form(
                "Import",
                new VBox(12, listed, intoOpen, Widgets.row(8, intoNew, name), everySheet),
                "Import",
                name,
                () -> imports()
                        .importInto(
                                intoOpen.isSelected()
                                        ? open.orElseThrow().stored().name()
                                        : checkedName(name.getText(), ""),
                                incoming,
                                everySheet.isSelected(),
                                this));
    }

    @Override
    public void assist(ImportAssistant assistant) {
        showAssistant.accept(this, assistant);
    }

    @Override
    public void offerAssistant(Tasks.Failure refusal, Runnable assist) {
        showFailure(refusal, assistButton(assist));
    }

    /** Shows refused input as a table of its problems, and any other failure as text. */
    public void showFailure(Tasks.Failure failure, Button... more) {
        String title = failure.doing() + " failed";
        Button[] remedies = Stream.concat(
                        Stream.of(more),
                        new RemedyButtons(this)
                                        .of(failure.reasons().stream()
                                                .filter(reason -> !reason.isQuestion())
                                                .toList())
                                        .stream())
                .toArray(Button[]::new);
        if (failure.problems().isEmpty()) {
            dialogs.error(title, failure.why(), remedies);
        } else {
            ProblemsTable problems = new ProblemsTable(this);
            problems.show("", failure.problems(), failure.count());
            dialogs.show(
                    title,
                    problems,
                    980,
                    150 + 25 * Math.min(12, failure.problems().size()),
                    remedies);
        }
    }

    @Override
    public void offerToReplace(List<Notice> reasons, Runnable replace) {
        NoticeKind kind = reasons.get(0).kind();
        dialogs.confirm(
                kind.title(),
                reasons.stream().map(Notice::textWithAdvice).collect(joining("\n\n")),
                kind == NoticeKind.ROWS_WOULD_BE_LOST ? "Drop them" : "Replace",
                replace);
    }

    @Override
    public void ask(Tasks.Failure refusal, Consumer<Answers> goOn, @Nullable Runnable assist) {
        Questions questions = new Questions(refusal.reasons());
        BooleanProperty unready = new SimpleBooleanProperty(true);
        QuestionList list = new QuestionList(this, questions, () -> unready.set(questions.unanswered() > 0));
        VBox.setVgrow(list, Priority.ALWAYS);
        Label lead = Widgets.paragraph(
                "The figures could be wrong without an answer, so nothing has been imported yet. Your answers are kept with the import."
                        + (refusal.count() == 0
                                ? ""
                                : " The files also have " + Text.count(refusal.count(), "problem")
                                        + ", which will be listed unless an answer clears them."),
                "muted");
        dialogs.ask(
                Text.count(questions.asked().size(), "question") + " about this import",
                new VBox(10, lead, list),
                QuestionList.WIDTH + 32,
                "Import",
                unready,
                () -> goOn.accept(questions.answers()),
                Stream.ofNullable(assist).map(PageContext::assistButton).toArray(Button[]::new));
    }

    private static Button assistButton(Runnable assist) {
        return Widgets.withId("open-assistant", Widgets.button("Choose the columns and rows…", null, assist));
    }

    public void restore() {
        files.open().stream()
                .findFirst()
                .ifPresent(backup -> dialogs.confirm(
                        "Restore " + backup.getFileName() + "?",
                        "It takes the place of every case in the store. The store as it is now is kept beside it, as a file.",
                        "Restore",
                        () -> actions.restore(backup, dialogs::tell)));
    }

    public void askCaseName(String title, String current, Consumer<String> then) {
        TextField name = new TextField(current);
        name.setId("case-name");
        dialogs.form(
                title,
                new VBox(6, new Label("Name"), name),
                "Save",
                name,
                () -> then.accept(checkedName(name.getText(), current)));
    }

    private String checkedName(String typed, String current) {
        if (typed.isBlank()) {
            throw new IllegalArgumentException("Give the case a name.");
        }
        if (isTaken(typed.strip()) && !typed.strip().equalsIgnoreCase(current)) {
            throw new IllegalArgumentException("There is already a case with this name.");
        }
        return typed.strip();
    }

    private String unusedName(String wanted) {
        return Text.unused(
                wanted, workspace.allCases().stream().map(StoredCase::name).toList());
    }

    private boolean isTaken(String name) {
        return workspace.allCases().stream().anyMatch(stored -> stored.name().equalsIgnoreCase(name));
    }

    /** Asks where, then saves in the background. */
    public void save(String name, Consumer<Path> writer, String... extensions) {
        files.save(name, extensions)
                .ifPresent(file -> workspace.tasks().run("Saving " + file.getFileName(), progress -> {
                    actions().checkTarget(file, List.of(extensions));
                    writer.accept(file);
                    return "Saved " + file;
                }));
    }

    public void save(String name, ResultTable table) {
        save(name, file -> Output.saveForExcel(table, file), "xlsx", "csv", "json");
    }

    public void saveTemplate(Template template) {
        save(template.name(), file -> Templates.save(template, file), "xlsx", "csv");
    }
}
