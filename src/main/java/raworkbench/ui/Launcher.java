package raworkbench.ui;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.css.CssParser;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.skin.ButtonSkin;
import javafx.scene.control.skin.LabelSkin;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.IkonResolverProvider;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.javafx.JavaFXFontLoader;
import raworkbench.app.cases.Cases;
import raworkbench.core.BadInputException;
import raworkbench.ui.common.Desk;
import raworkbench.ui.common.NativeFilePicker;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.Workspace;

/** Starts JavaFX. Kept apart so that a command loads none of it. */
public final class Launcher {
    /** Held here, since the logging framework forgets the level of a logger that nobody holds. */
    private static final java.util.logging.Logger JAVAFX_LOG = java.util.logging.Logger.getLogger("javafx");

    private Launcher() {}

    /** Opens the window, and returns when it is closed. */
    public static void open(@Nullable Path store) {
        // JavaFX warns that it is on the class path, where ControlsFX needs it.
        JAVAFX_LOG.setLevel(java.util.logging.Level.SEVERE);
        preload();
        try {
            Application.launch(App.class, store == null ? new String[0] : new String[] {store.toString()});
        } catch (UnsupportedOperationException | LinkageError e) {
            throw new BadInputException(
                    "The window cannot open: there is no display, or on Linux no GTK 3 (libgtk-3-0). The commands need neither; see --help.",
                    e);
        }
    }

    /** Loads and checks the first frame's classes on another core, while JavaFX starts. None is initialised. */
    private static void preload() {
        inBackground(() -> Stream.of(
                        Scene.class,
                        Node.class,
                        Parent.class,
                        Region.class,
                        Labeled.class,
                        MainWindow.class,
                        Desk.class,
                        Workspace.class,
                        Widgets.class,
                        Sidebar.class,
                        TopBar.class,
                        StatusBar.class,
                        MenuButton.class,
                        FontIcon.class,
                        Button.class,
                        Label.class,
                        Page.class,
                        javafx.scene.text.Text.class,
                        CssParser.class,
                        BorderPane.class,
                        VBox.class,
                        HBox.class,
                        ButtonSkin.class,
                        LabelSkin.class,
                        ProgressIndicator.class,
                        javafx.scene.shape.Rectangle.class,
                        javafx.scene.shape.SVGPath.class,
                        javafx.scene.shape.Shape.class,
                        javafx.scene.control.Control.class,
                        Stage.class,
                        javafx.stage.Window.class,
                        javafx.scene.control.skin.LabeledSkinBase.class,
                        javafx.scene.image.ImageView.class)
                .forEach(type -> requireNonNull(type.getDeclaredConstructors())));
    }

    private static void inBackground(Runnable work) {
        Thread loader = new Thread(work, "workbench-preload");
        loader.setDaemon(true);
        loader.start();
    }

    /** Made by JavaFX. */
    public static final class App extends Application {
        private @Nullable MainWindow window;

        /** Loads the icons' font and warms the style parser, while the window's thread makes the stage. */
        @Override
        public void init() {
            inBackground(() -> {
                IkonResolverProvider.getInstance(JavaFXFontLoader.getInstance())
                        .resolve(Feather.FOLDER.getDescription());

                new CssParser().parse(".root { -fx-text-fill: black; -fx-padding: 1px; }");
            });
        }

        @Override
        public void start(Stage stage) {
            Path store =
                    getParameters().getRaw().stream().findFirst().map(Path::of).orElse(null);
            MainWindow opened = new MainWindow(stage, new Cases(store), new NativeFilePicker(stage));
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> opened.report(failure));
            window = opened;
        }

        @Override
        public void stop() {
            if (window != null) {
                window.close();
            }
        }
    }
}
