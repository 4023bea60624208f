package raworkbench.ui.common;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** Shows one of several views at a time, with that view's tools in a row that the page places. */
public final class Viewport extends StackPane {
    private final HBox tools = Widgets.row(10);

    public Viewport() {
        Widgets.growing(this);
    }

    public Node tools() {
        return tools;
    }

    public void show(Node view, Node... itsTools) {
        Widgets.hold(this, List.of(view));
        Widgets.hold(tools, List.of(itsTools));
    }
}
