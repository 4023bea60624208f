package raworkbench.ui;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import raworkbench.ui.model.Workspace;

/** Opens the window at its usual size, and keeps the size that the user gives it. */
final class WindowSize {
    private static final String SIZE = "size";
    private static final String MAXIMIZED = "maximized";

    private final Stage stage;
    private final Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    private final double narrowest = Math.min(1180, screen.getWidth());
    private boolean restored;

    WindowSize(Stage stage) {
        this.stage = stage;
        resizeAsUsual();
        // GTK can lose the size of a window that is opening, and give it a tiny one.
        stage.widthProperty().addListener((property, before, width) -> {
            if (!restored && width.doubleValue() < narrowest) {
                Platform.runLater(() -> {
                    resizeAsUsual();
                    stage.centerOnScreen();
                });
            }
        });
    }

    /** Sets the window's least size. The window must already be showing. */
    void limit() {
        stage.setMinWidth(narrowest);
        stage.setMinHeight(Math.min(660, screen.getHeight()));
    }

    void restore(Workspace workspace) {
        restored = true;
        workspace
                .preference(SIZE)
                .filter(size -> size.matches("\\d{3,5}x\\d{3,5}"))
                .map(size -> size.split("x", -1))
                .ifPresent(size -> {
                    resize(Integer.parseInt(size[0]), Integer.parseInt(size[1]));
                    stage.centerOnScreen();
                });
        workspace.preference(MAXIMIZED).filter(Boolean::parseBoolean).ifPresent(yes -> stage.setMaximized(true));
    }

    void save(Workspace workspace) {
        workspace.prefer(MAXIMIZED, Boolean.toString(stage.isMaximized()));
        if (!stage.isMaximized()) {
            workspace.prefer(SIZE, Math.round(stage.getWidth()) + "x" + Math.round(stage.getHeight()));
        }
    }

    private void resizeAsUsual() {
        resize(1440, 890);
    }

    private void resize(int width, int height) {
        stage.setWidth(Math.min(width, screen.getWidth()));
        stage.setHeight(Math.min(height, screen.getHeight()));
    }
}
