package raworkbench.ui.data;

import java.util.List;
import java.util.Set;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.app.template.Templates;
import raworkbench.core.Text;
import raworkbench.table.out.Template;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;

/** Saves blank tables: all in one workbook, or one at a time. */
final class TemplateMenu extends MenuButton {
    /** RAAIM's tables, and the statement, are listed first. The many others are in a submenu. */
    private static final Set<String> USUAL = Set.of(
            "hourly", "bids", "showings", "outages", "substitutions", "resources", "market waivers", "statement");

    TemplateMenu(PageContext context) {
        super("Templates", new FontIcon(Feather.FILE_TEXT));
        setId("templates");
        setMinWidth(USE_PREF_SIZE);
        List<Template> all = Templates.all();
        getItems()
                .addAll(
                        Widgets.item(
                                "All in one workbook…",
                                null,
                                () -> context.save("templates", file -> Templates.saveWorkbook(all, file), "xlsx")),
                        new SeparatorMenuItem());
        Menu others = new Menu("Other tables");
        for (Template template : all) {
            (USUAL.contains(template.name()) ? getItems() : others.getItems())
                    .add(Widgets.item(
                            Text.capitalized(template.name()) + "…", null, () -> context.saveTemplate(template)));
        }
        getItems().add(others);
    }
}
