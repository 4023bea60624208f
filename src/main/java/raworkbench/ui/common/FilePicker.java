package raworkbench.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for files. Tests stand in for the system's own dialogs, which cannot be driven. */
public interface FilePicker {
    List<Path> open();

    Optional<Path> folder(String title);

    /** A file to save as. {@code extensions} are offered in order, such as "xlsx" and "csv". */
    Optional<Path> save(String name, String... extensions);
}
