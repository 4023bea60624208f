package raworkbench.ui;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;

/** The case, resource, month and rules that every page shares. */
final class TopBar extends HBox {
    private final CaseMenu caseMenu;
    private final Pickers pickers;
    private final RulesMenu rules;

    TopBar(PageContext context) {
        caseMenu = new CaseMenu(context);
        pickers = new Pickers(context.workspace());
        rules = new RulesMenu(context);
        getStyleClass().add("top-bar");

        Button importFiles = Widgets.button("import", "Import…", Feather.UPLOAD, context.importPrompts()::importFiles);

        importFiles.getStyleClass().add(Styles.ACCENT);
        Widgets.tip(importFiles, "Import files (Ctrl+O), or drop them anywhere on the window");
        importFiles.disableProperty().bind(context.busy());
        getChildren().addAll(caseMenu, pickers, rules, Widgets.spacer(), importFiles);
    }

    void findResource() {
        pickers.findResource();
    }

    void render() {
        caseMenu.render();
        pickers.render();
        rules.render();
    }
}
