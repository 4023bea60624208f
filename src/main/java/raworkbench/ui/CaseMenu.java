package raworkbench.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.app.cases.CaseFiles;
import raworkbench.app.cases.Sample;
import raworkbench.store.StoredCase;
import raworkbench.ui.common.Desk;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Loaded;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.Workspace;

/** The open case's name, the other cases, and what can be done with them. */
final class CaseMenu extends MenuButton {
    private final Desk desk;
    private final Workspace workspace;
    private @Nullable Object builtFor;

    CaseMenu(Desk desk) {
        super("", new FontIcon(Feather.FOLDER));
        this.desk = desk;
        workspace = desk.workspace();
        setId("case-menu");
        setMnemonicParsing(false);
        setPrefWidth(300);
        disableProperty().bind(desk.busy());
    }

    void render() {
        Optional<StoredCase> open = workspace.loaded().map(Loaded::stored);
        Object state = List.of(workspace.allCases(), open, workspace.isStarted());
        if (!state.equals(builtFor)) {
            builtFor = state;
            setText(open.map(StoredCase::name).orElse("No case"));
            getItems().setAll(items(open));
        }
    }

    private List<MenuItem> items(Optional<StoredCase> open) {
        List<MenuItem> items = new ArrayList<>();
        for (StoredCase stored : workspace.allCases()) {
            items.add(Widgets.item(
                    stored.name(),
                    open.equals(Optional.of(stored)) ? Feather.CHECK : null,
                    () -> desk.actions().open(stored)));
        }
        Menu samples = new Menu("Open a sample");
        for (Sample sample : Sample.values()) {
            samples.getItems()
                    .add(Widgets.item(
                            sample.title(),
                            null,
                            () -> desk.actions().open(sample, sample == Sample.CHARGES ? Page.CHARGES : Page.MONTH)));
        }
        items.addAll(List.of(
                new SeparatorMenuItem(),
                Widgets.item("New case…", Feather.PLUS, () -> desk.askCaseName("New case", "", desk.actions()::create)),
                samples,
                Widgets.item(
                        "Open a case file…",
                        Feather.FILE_PLUS,
                        () -> desk.files().open().forEach(desk.actions()::openFile))));
        open.ifPresent(stored -> items.addAll(List.of(
                Widgets.item(
                        "Save as a case file…",
                        Feather.SAVE,
                        () -> desk.files()
                                .save(stored.name(), CaseFiles.CASE)
                                .ifPresent(file -> desk.actions().saveFile(stored, file))),
                Widgets.item(
                        "Rename…",
                        Feather.EDIT_2,
                        () -> desk.askCaseName("Rename the case", stored.name(), desk.actions()::rename)),
                Widgets.item(
                        "Delete…",
                        Feather.TRASH_2,
                        () -> desk.dialogs()
                                .confirm(
                                        "Delete " + stored.name() + "?",
                                        "Its imports, what-if edits and rule values go with it, and this cannot be undone. Your own files are not touched.",
                                        "Delete",
                                        desk.actions()::delete)))));
        items.addAll(List.of(
                new SeparatorMenuItem(),
                Widgets.item(
                        "Back up the store…",
                        Feather.ARCHIVE,
                        () -> desk.files()
                                .save("workbench", CaseFiles.BACKUP)
                                .ifPresent(file -> desk.actions().saveFile(null, file))),
                Widgets.item("Restore a backup…", Feather.ROTATE_CCW, desk::restore)));
        return items;
    }
}
