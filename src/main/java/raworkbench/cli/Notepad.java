package raworkbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Shows a last message on Windows. The launcher that is double-clicked has no console, and a failed JavaFX cannot show a dialog. */
final class Notepad {
    private Notepad() {}

    static void showIfNoConsole(String heading, String message) {
        if (!System.getProperty("jpackage.app-path", "").endsWith("RA Workbench.exe")) {
            return;
        }
        try {
            Path note = Path.of(System.getProperty("java.io.tmpdir"), "RA Workbench stopped.txt");
            Files.write(note, List.of(heading, "", message.replace(". ", "." + System.lineSeparator())));
            new ProcessBuilder("notepad.exe", note.toString()).start();
        } catch (IOException e) {
            // There is no other way to reach the user, and the log has the fault.
        }
    }
}
