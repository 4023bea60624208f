package raworkbench.ui.manual;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import raworkbench.app.help.Manual;
import raworkbench.core.Text;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.PageView;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.Workspace;

/** The list of the manual's pages, and the one being read. */
public final class ManualPage implements PageView {
    private static final String READING = "manual";

    private final Workspace workspace;
    private final Map<String, Button> buttons = new LinkedHashMap<>();
    private final ScrollPane scroll = new ScrollPane();
    private final HBox root;
    private final Drawn drawn = new Drawn();

    public ManualPage(PageContext context) {
        workspace = context.workspace();
        VBox list = new VBox();
        for (Manual.Part part : Manual.parts()) {
            list.getChildren().add(Widgets.label(part.title(), "caption", "manual-part"));
            part.pages().forEach((path, title) -> list.getChildren().add(button(path, title)));
        }
        scroll.setFitToWidth(true);
        ScrollPane pages = Widgets.scroll(list);
        pages.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        VBox.setVgrow(pages, Priority.ALWAYS);
        VBox contents = Widgets.whole(Widgets.panel(pages));
        root = new HBox(8, contents, Widgets.growing(Widgets.panel(Widgets.growing(scroll))));
        root.getStyleClass().add("page");
        root.getStylesheets()
                .add(requireNonNull(ManualPage.class.getResource("manual.css")).toExternalForm());
    }

    private Button button(String path, String title) {
        Button button = Widgets.button("manual-" + Text.key(title), title, null, () -> open(workspace, path));
        button.getStyleClass().addAll("nav", "manual-entry");
        button.setMaxWidth(Double.MAX_VALUE);
        buttons.put(path, button);
        return button;
    }

    /** {@code target} is a page's path, perhaps with a heading after a #. */
    public static void open(Workspace workspace, String target) {
        workspace.go(workspace.position().onPage(Page.MANUAL).choosing(READING, target));
    }

    @Override
    public Node render() {
        String target = workspace.position().choice(READING);
        String[] parts = target.split("#", 2);
        String path = buttons.containsKey(parts[0]) ? parts[0] : Manual.START;
        if (drawn.isStale(target)) {
            buttons.forEach((page, button) -> Widgets.mark(button, "picked", page.equals(path)));
            VBox text = MarkdownView.of(path, link -> open(workspace, link));
            scroll.setContent(text);
            scroll.setVvalue(0);
            if (parts.length > 1) {
                Platform.runLater(() -> scrollTo(text, parts[1]));
            }
        }
        return root;
    }

    private void scrollTo(VBox text, String heading) {
        root.applyCss();
        root.layout();
        text.getChildren().stream()
                .filter(node -> MarkdownView.idOf(heading).equals(node.getId()))
                .findFirst()
                .ifPresent(node -> scroll.setVvalue(node.getLayoutY()
                        / Math.max(
                                1, text.getHeight() - scroll.getViewportBounds().getHeight())));
    }
}
