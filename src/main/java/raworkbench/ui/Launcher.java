package raworkbench.ui;

import java.nio.file.Path;
import java.time.Clock;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.Cases;
import raworkbench.core.BadInputException;
import raworkbench.ui.common.NativeFilePicker;

/** Starts JavaFX. Kept apart so that a command loads none of it. */
public final class Launcher {
    /** Held here, since the logging framework forgets the level of a logger that nobody holds. */
    private static final java.util.logging.Logger JAVAFX_LOG = java.util.logging.Logger.getLogger("javafx");

    private Launcher() {}

    /** Opens the window, and returns when it is closed. */
    public static void open(@Nullable Path store) {
        // JavaFX warns that it is on the class path, where ControlsFX needs it.
        JAVAFX_LOG.setLevel(java.util.logging.Level.SEVERE);

        try {
            Application.launch(App.class, store == null ? new String[0] : new String[] {store.toString()});
        } catch (UnsupportedOperationException | LinkageError e) {
            // Windows always has a display, so there this is a fault to be logged.
            if (System.getProperty("os.name").startsWith("Windows")) {
                throw e;
            }
            throw new BadInputException(
                    "The window cannot open: there is no display, or on Linux no GTK 3 (libgtk-3-0). The commands need neither; see --help.",
                    e);
        }
    }

    /** JavaFX creates this class by reflection. */
    public static final class App extends Application {
        private @Nullable MainWindow window;

        @Override
        public void start(Stage stage) {
            Path store =
                    getParameters().getRaw().stream().findFirst().map(Path::of).orElse(null);
            MainWindow opened = new MainWindow(stage, new Cases(store), new NativeFilePicker(stage), Clock.systemUTC());
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> opened.report(failure));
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
