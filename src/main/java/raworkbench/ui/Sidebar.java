package raworkbench.ui;

import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.app.Version;
import raworkbench.core.Text;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Theme;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Page;

/** The version, the list of pages under their headings, and the switch between light and dark. */
final class Sidebar extends VBox {

    private final PageContext context;
    private final Map<Page, Button> buttons = new EnumMap<>(Page.class);
    private final Button theme;

    Sidebar(PageContext context) {
        this.context = context;
        getStyleClass().add("sidebar");
        getChildren()
                .addAll(
                        Widgets.label("RA Workbench", "brand"),
                        Widgets.withId("version", Widgets.label("Version " + Version.text(), "caption")));
        String group = "";
        for (Page page : Page.values()) {
            if (!page.group().equals(group)) {
                group = page.group();
                getChildren().add(Widgets.label(group, "caption", "group"));
            }
            Button button = item(
                    "page-" + Text.key(page.title()),
                    page.title(),
                    icon(page),
                    () -> context.workspace().show(page));
            Widgets.tip(button, page.title() + " (" + page.key() + ")");
            buttons.put(page, button);
            getChildren().add(button);
        }
        theme = item(
                "theme",
                "Dark",
                Feather.MOON,
                () -> context.theme().set(context.theme().get() == Theme.DARK ? Theme.LIGHT : Theme.DARK));

        getChildren().addAll(Widgets.spacer(), theme);
    }

    void render() {
        buttons.forEach((page, button) -> Widgets.mark(
                button, "picked", page == context.workspace().position().page()));
        boolean dark = context.theme().get() == Theme.DARK;
        theme.setText(dark ? "Light" : "Dark");
        theme.setGraphic(new FontIcon(dark ? Feather.SUN : Feather.MOON));
    }

    private static Button item(String id, String text, Ikon icon, Runnable action) {
        Button button = Widgets.styled(Widgets.button(id, text, icon, action), "nav");
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    private static Ikon icon(Page page) {
        return switch (page) {
            case OVERVIEW -> Feather.GRID;
            case MONTH -> Feather.CALENDAR;
            case PLAN -> Feather.COMPASS;
            case STATEMENT -> Feather.CHECK_SQUARE;
            case CLOSE -> Feather.LOCK;
            case MARKET -> Feather.LAYERS;
            case POLICY -> Feather.GIT_BRANCH;
            case NET_LOAD -> Feather.TRENDING_UP;
            case FLEXIBLE -> Feather.ACTIVITY;
            case UCAP -> Feather.SHIELD;
            case CHARGES -> Feather.DOLLAR_SIGN;
            case RULES -> Feather.BOOK_OPEN;
            case DATA -> Feather.DATABASE;
            case MANUAL -> Feather.HELP_CIRCLE;
        };
    }
}
