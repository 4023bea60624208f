package raworkbench.ui.common;

import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.app.backup.CaseFiles;
import raworkbench.core.Text;
import raworkbench.store.StoredCase;

/** The dialogs that name, save or delete a case, or put a backup in place of them all. */
public record CasePrompts(PageContext context) {

    public void restore() {
        context.files().open().stream()
                .findFirst()
                .ifPresent(backup -> context.dialogs()
                        .confirm(
                                "Restore " + backup.getFileName() + "?",
                                "It takes the place of every case in the store. The store as it is now is kept beside it, as a file.",
                                "Restore",
                                () -> context.actions().restore(backup, context.dialogs()::tell)));
    }

    /** Saves one case, or the whole store if the case is null. */
    public void save(@Nullable StoredCase only) {
        context.files()
                .save(only == null ? "workbench" : only.name(), only == null ? CaseFiles.BACKUP : CaseFiles.CASE)
                .ifPresent(file -> context.actions().saveFile(only, file));
    }

    public void delete(StoredCase open) {
        context.dialogs()
                .confirm(
                        "Delete " + open.name() + "?",
                        "Its imports, what-if edits and rule values go with it, and this cannot be undone. Your own files are not touched.",
                        "Delete",
                        context.actions()::delete);
    }

    public void askCaseName(String title, String current, Consumer<String> then) {
        TextField name = Widgets.field("case-name", current, "");
        context.dialogs()
                .form(
                        title,
                        new VBox(6, new Label("Name"), name),
                        "Save",
                        name,
                        () -> then.accept(checkedName(name.getText(), current)));
    }

    String checkedName(String typed, String current) {
        if (typed.isBlank()) {
            throw new IllegalArgumentException("Give the case a name.");
        }
        if (isTaken(typed.strip()) && !typed.strip().equalsIgnoreCase(current)) {
            throw new IllegalArgumentException("There is already a case with this name.");
        }
        return typed.strip();
    }

    String unusedName(String wanted) {
        return Text.unused(
                wanted,
                context.workspace().allCases().stream().map(StoredCase::name).toList());
    }

    private boolean isTaken(String name) {
        return context.workspace().allCases().stream()
                .anyMatch(stored -> stored.name().equalsIgnoreCase(name));
    }
}
