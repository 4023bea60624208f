package raworkbench.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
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

/** The case, resource, month and rules that every page shares. */
final class TopBar extends HBox {
    private final Desk desk;
    private final Workspace workspace;
    private final MenuButton caseMenu = new MenuButton("", new FontIcon(Feather.FOLDER));
    private final RulesMenu rules;
    private @Nullable Object menusFor;
    private @Nullable Pickers pickers;

    TopBar(Desk desk) {
        this.desk = desk;
        workspace = desk.workspace();
        getStyleClass().add("top-bar");

        caseMenu.setId("case-menu");
        caseMenu.setMnemonicParsing(false);
        caseMenu.setPrefWidth(300);
        caseMenu.disableProperty().bind(desk.busy());

        rules = new RulesMenu(desk);
        Button importFiles = Widgets.button("Import…", Feather.UPLOAD, desk::importFiles);
        importFiles.setId("import");
        importFiles.getStyleClass().add(Styles.ACCENT);
        Widgets.tip(importFiles, "Import files (Ctrl+O), or drop them anywhere on the window");
        importFiles.disableProperty().bind(desk.busy());
        getChildren().addAll(Widgets.spacer(), importFiles);
    }

    void findResource() {
        pickers().findResource();
    }

    /** They are slow to make, and of no use until a case is open. */
    private Pickers pickers() {
        if (pickers == null) {
            showMenus();
            pickers = new Pickers(workspace);
            getChildren().add(1, pickers);
        }
        return pickers;
    }

    /** They are slow to show, and empty until the store is open. */
    private void showMenus() {
        if (caseMenu.getParent() == null) {
            getChildren().addAll(0, List.of(caseMenu, rules));
        }
    }

    void render() {
        showMenus();
        Optional<Loaded> loaded = workspace.loaded();
        if (loaded.isPresent() || pickers != null) {
            pickers().render();
        }
        rules.render();
        Object state = List.of(workspace.allCases(), loaded.map(Loaded::stored), workspace.isStarted());
        if (!state.equals(menusFor)) {
            menusFor = state;
            caseMenu.setText(loaded.map(each -> each.stored().name()).orElse("No case"));
            caseMenu.getItems().setAll(caseItems(loaded.map(Loaded::stored)));
        }
    }

    private List<MenuItem> caseItems(Optional<StoredCase> open) {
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
