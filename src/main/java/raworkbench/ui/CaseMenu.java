package raworkbench.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.app.importing.Sample;
import raworkbench.store.StoredCase;
import raworkbench.ui.common.CasePrompts;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.SavedMappingsDialog;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.CaseActions;
import raworkbench.ui.model.LoadedCase;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.Workspace;
import raworkbench.ui.records.NewResourceForm;

/** The open case's name, the other cases, and what can be done with them. */
final class CaseMenu extends MenuButton {
    private final PageContext context;
    private final Workspace workspace;
    private final Drawn drawn = new Drawn();

    CaseMenu(PageContext context) {
        super("", new FontIcon(Feather.FOLDER));
        this.context = context;
        workspace = context.workspace();
        setId("case-menu");
        setMnemonicParsing(false);
        setPrefWidth(300);
        disableProperty().bind(context.busy());
    }

    void render() {
        Optional<StoredCase> open = workspace.loaded().map(LoadedCase::stored);
        if (drawn.isStale(workspace.allCases(), open, workspace.isStarted())) {
            setText(open.map(StoredCase::name).orElse("No case"));
            getItems().setAll(items(open));
        }
    }

    private List<MenuItem> items(Optional<StoredCase> open) {
        CaseActions actions = context.actions();
        CasePrompts prompts = context.casePrompts();
        List<MenuItem> items = new ArrayList<>();
        for (StoredCase stored : workspace.allCases()) {
            items.add(Widgets.item(
                    stored.name(),
                    open.equals(Optional.of(stored)) ? Feather.CHECK : null,
                    () -> actions.open(stored)));
        }
        Menu samples = new Menu("Open a sample");
        for (Sample sample : Sample.values()) {
            Page page = sample == Sample.CHARGES ? Page.CHARGES : Page.MONTH;
            samples.getItems().add(Widgets.item(sample.title(), null, () -> actions.open(sample, page)));
        }
        items.addAll(List.of(
                new SeparatorMenuItem(),
                Widgets.item("New case…", Feather.PLUS, () -> prompts.askCaseName("New case", "", actions::create)),
                Widgets.item(NewResourceForm.TITLE, Feather.PLUS_SQUARE, () -> NewResourceForm.show(context)),
                samples,
                Widgets.item(
                        "Open a case file…",
                        Feather.FILE_PLUS,
                        () -> context.files().open().forEach(actions::openFile))));
        open.ifPresent(stored -> items.addAll(List.of(
                Widgets.item("Save as a case file…", Feather.SAVE, () -> prompts.save(stored)),
                Widgets.item(
                        "Rename…",
                        Feather.EDIT_2,
                        () -> prompts.askCaseName("Rename the case", stored.name(), actions::rename)),
                Widgets.item("Delete…", Feather.TRASH_2, () -> prompts.delete(stored)))));
        items.addAll(List.of(
                new SeparatorMenuItem(),
                Widgets.item("Paste rows", Feather.CLIPBOARD, context.importPrompts()::paste),
                Widgets.item("Saved mappings…", Feather.COLUMNS, () -> SavedMappingsDialog.open(context)),
                new SeparatorMenuItem(),
                Widgets.item("Back up the store…", Feather.ARCHIVE, () -> prompts.save(null)),
                Widgets.item("Restore a backup…", Feather.ROTATE_CCW, prompts::restore)));
        return items;
    }
}
