package raworkbench.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import raworkbench.app.importing.FolderNews;
import raworkbench.app.importing.ImportChanges;
import raworkbench.store.StoredImport;

/** What the open case's last import changed, and what its folders hold that is new. Used on the window's thread. */
public final class CaseNews {
    private final Workspace workspace;
    private List<StoredImport> imports = List.of();
    private Optional<ImportChanges> changes = Optional.empty();
    private FolderNews waiting = FolderNews.NONE;
    private FolderNews putOff = FolderNews.NONE;

    CaseNews(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Follows the open case. Both kinds of news are stale once its imports are others. */
    void follow() {
        if (!workspace.imports().equals(imports)) {
            imports = workspace.imports();
            changes = Optional.empty();
            waiting = FolderNews.NONE;
            look();
        }
    }

    /** Looks at the case's folders in the background. */
    public void look() {
        List<StoredImport> asked = imports;
        workspace
                .loaded()
                .filter(loaded -> !asked.isEmpty())
                .ifPresent(loaded -> workspace
                        .tasks()
                        .aside(() -> FolderNews.of(workspace.cases(), loaded.stored()), found -> {
                            if (asked.equals(imports) && !found.equals(waiting)) {
                                waiting = found;
                                workspace.changed();
                            }
                        }));
    }

    void imported(Optional<ImportChanges> made) {
        changes = made;
        look();
        workspace.changed();
    }

    public Optional<ImportChanges> changes() {
        return changes;
    }

    public void dismissChanges() {
        changes = Optional.empty();
        workspace.changed();
    }

    public List<Path> newFiles() {
        return waiting.equals(putOff) ? List.of() : waiting.files();
    }

    /** Says no more of these files, until there are others. */
    public void putOff() {
        putOff = waiting;
        workspace.changed();
    }
}
