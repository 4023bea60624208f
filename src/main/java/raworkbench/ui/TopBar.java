package raworkbench.ui;

import atlantafx.base.theme.Styles;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SearchableComboBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.core.Text;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.LoadedCase;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.Position;
import raworkbench.ui.model.Workspace;

/** The case, resource, month and rules that every page shares. */
final class TopBar extends HBox {
    private final Workspace workspace;
    private final SearchableComboBox<String> resource = new SearchableComboBox<>();
    private final ComboBox<YearMonth> month = new ComboBox<>();
    private final Button earlier;
    private final Button later;
    private final HBox pickers;
    private final CaseMenu caseMenu;
    private final RulesMenu rules;

    TopBar(PageContext context) {
        workspace = context.workspace();
        caseMenu = new CaseMenu(context);
        rules = new RulesMenu(context);
        getStyleClass().add("top-bar");
        resource.setId("resource");
        resource.setPromptText("Resource");
        resource.setPrefWidth(250);
        // The search reads this text, so a resource is found by its name too.
        resource.setConverter(Widgets.converter(id -> workspace
                .loaded()
                .map(loaded -> loaded.nameOf(id))
                .filter(name -> !name.isBlank() && !Text.key(name).equals(Text.key(id)))
                .map(name -> id + " · " + name)
                .orElse(id)));
        Widgets.tip(resource, "Type an ID or a name to find a resource (Ctrl+F)");
        Widgets.onPick(resource, workspace::showResource);

        month.setId("month");

        month.setConverter(Widgets.converter(Text::month));
        month.setMinWidth(165);
        month.setPrefWidth(165);
        Widgets.onPick(month, workspace::show);
        earlier = Widgets.iconButton(
                "earlier-month", Feather.CHEVRON_LEFT, "Earlier month (Ctrl+Page Up)", () -> workspace.moveMonth(-1));
        later = Widgets.iconButton(
                "later-month", Feather.CHEVRON_RIGHT, "Later month (Ctrl+Page Down)", () -> workspace.moveMonth(1));

        pickers = Widgets.row(10, resource, Widgets.row(2, earlier, month, later));

        Button importFiles = Widgets.button("import", "Import…", Feather.UPLOAD, context.importPrompts()::importFiles);
        importFiles.getStyleClass().add(Styles.ACCENT);
        Widgets.tip(importFiles, "Import files (Ctrl+O), or drop them anywhere on the window");
        importFiles.disableProperty().bind(context.busy());
        getChildren().addAll(caseMenu, pickers, rules, Widgets.spacer(), importFiles);
    }

    void findResource() {
        if (workspace.loaded().isEmpty()) {
            return;
        }
        if (!resource.isVisible()) {
            workspace.show(Page.MONTH);
        }
        resource.requestFocus();
        resource.show();
    }

    void render() {
        caseMenu.render();
        rules.render();

        Optional<LoadedCase> loaded = workspace.loaded();
        Position position = workspace.position();
        List<String> resources = loaded.map(each -> each.resources(position)).orElse(List.of());
        Widgets.offer(resource, resources, position.resource());
        List<YearMonth> months = workspace.months();
        Widgets.offer(month, months, position.month());
        // A page offers only the choices that change what it shows.

        Widgets.reveal(month.getParent(), position.page() != Page.MANUAL && !months.isEmpty());
        Widgets.reveal(
                resource,
                (position.page().listsResources() && !resources.isEmpty())
                        || loaded.filter(each -> each.showsOneResource(position))
                                .isPresent());
        earlier.setDisable(months.indexOf(position.month()) <= 0);
        later.setDisable(months.indexOf(position.month()) >= months.size() - 1);

        Widgets.reveal(
                pickers,
                loaded.isPresent() && (resource.isVisible() || month.getParent().isVisible()));
    }
}
