package raworkbench.cli;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import raworkbench.core.BadInputException;

/** Reads a path from the command line, and explains what Windows makes of one that it cannot use. */
final class PathArgument {
    private PathArgument() {}

    static Path of(String typed) {
        if (typed.matches("[–—][a-z-]+(=.*)?") && !new File(typed).exists()) {
            throw new BadInputException(
                    typed + " starts with a long dash, which a word processor makes of two hyphens. Type --"
                            + typed.substring(1) + ".");
        }
        try {
            // Windows reads "C:\my files\" as a path that ends in a quotation mark, and tab completion types just that.
            return Path.of(File.separatorChar == '\\' ? typed.replaceFirst("\"$", "") : typed);
        } catch (InvalidPathException e) {
            throw new BadInputException(typed + ": " + reason(typed) + ".", e);
        }
    }

    private static String reason(String typed) {
        if (typed.contains("\"")) {
            return "a path cannot hold a quotation mark. If it ends in a backslash inside quotation marks, leave out the backslash";
        }
        if (typed.contains("*")) {
            return "no file matches this pattern. Only the last part of a path may hold a *";
        }
        if (typed.contains("?")) {
            return "no file matches this name. If it has letters of another alphabet, which Windows passes to a command as ?, "
                    + "rename it, name its folder instead, or use the window";
        }
        return "this is not a name that a file or folder can have";
    }
}
