package raworkbench.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Knows a store's files by their names, so that nothing else opens them. On Linux and macOS, closing a file drops every
 * lock that the process has on it, and a second program could then write to the open store.
 */
public final class StoreNames {
    public static final String EXTENSION = ".mv.db";

    /** The store, H2's copies while it compacts, and the log of faults. */
    private static final Pattern NAME =
            Pattern.compile("(?is).*\\.(mv\\.db(\\.tempFile|\\.newFile)?|faults\\.log(\\.old)?)");

    private StoreNames() {}

    /** Whether it is a store's file, or a link to one. */
    public static boolean includes(Path file) {
        try {
            return matches(file) || (Files.isSymbolicLink(file) && matches(file.toRealPath()));
        } catch (IOException leadsNowhere) {
            return false;
        }
    }

    public static void refuseAsInput(Path file) {
        if (includes(file)) {
            throw new BadInputException(
                    file
                            + " is one of a store's own files, and is never read as an input. To bring cases from another store, open a backup of it.");
        }
    }

    private static boolean matches(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches();
    }
}
