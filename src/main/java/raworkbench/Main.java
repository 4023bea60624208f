package raworkbench;

import raworkbench.cli.Cli;
import raworkbench.ui.Launcher;

/** Not a JavaFX Application itself, so that the jar runs from the class path and a command needs no display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Charts use AWT only to measure and draw text. A second window toolkit would hang JavaFX on macOS.
        System.setProperty("java.awt.headless", "true");

        System.exit(Cli.run(args, Launcher::open));
    }
}
