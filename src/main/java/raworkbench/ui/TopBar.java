package raworkbench.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Workspace;

/** The case, resource, month and rules that every page shares. */
final class TopBar extends HBox {
    private final PageContext context;
    private final Workspace workspace;
    private final Button importFiles;
    private @Nullable CaseMenu caseMenu;
    private @Nullable RulesMenu rules;
    private @Nullable Pickers pickers;

    TopBar(PageContext context) {
        this.context = context;
        workspace = context.workspace();
        getStyleClass().add("top-bar");

        importFiles = Widgets.button("Import…", null, context::importFiles);
        importFiles.setId("import");
        importFiles.getStyleClass().add(Styles.ACCENT);
        Widgets.tip(importFiles, "Import files (Ctrl+O), or drop them anywhere on the window");
        importFiles.disableProperty().bind(context.busy());
        getChildren().addAll(Widgets.spacer(), importFiles);
    }

    void findResource() {
        if (pickers != null) {
            pickers.findResource();
        }
    }

    /** The menus and pickers are slow to make, and so wait until there is something to put in them. */
    void render() {
        if (caseMenu == null || rules == null) {
            caseMenu = new CaseMenu(context);
            rules = new RulesMenu(context);
            getChildren().addAll(0, List.of(caseMenu, rules));
            importFiles.setGraphic(new FontIcon(Feather.UPLOAD));
        }
        if (pickers == null && workspace.loaded().isPresent()) {
            pickers = new Pickers(workspace);
            getChildren().add(1, pickers);
        }
        caseMenu.render();
        rules.render();
        if (pickers != null) {
            pickers.render();
        }
    }
}
