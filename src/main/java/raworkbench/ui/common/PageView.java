package raworkbench.ui.common;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import raworkbench.core.Notice;

/** A page of the window. */
public interface PageView {
    /** Brings the page up to date with the workspace, and returns what to show. */
    Node render();

    /** Is called when the user has gone to another page. */
    default void leave() {}

    /** What the user should know about what was last rendered. */
    default List<Notice> notices() {
        return List.of();
    }

    /** Keys that act while the page is showing, as {@link javafx.scene.input.KeyCombination} writes them. */
    default Map<String, Runnable> shortcuts() {
        return Map.of();
    }
}
