package raworkbench.table;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Says why a file operation failed, in plain words. */
public final class FileErrors {
    private FileErrors() {}

    /** Windows will not replace a file that another program holds open, and often says only that access is denied. */
    public static String notWritten(Path file, Throwable failure) {
        String reason = reason(failure);
        boolean refusedMove = failure instanceof AccessDeniedException denied && denied.getOtherFile() != null;
        if (reason.contains("used by another process") || (refusedMove && isOpenInSpreadsheet(file))) {
            return file + " is open in another program, such as Excel. Close it there, or name another file.";
        }
        return file + ": the file cannot be written (" + reason + ")."
                + (refusedMove ? " If it is open in Excel or another program, close it there." : "");
    }

    /** Excel and LibreOffice each leave a lock file beside one that they have open. */
    public static boolean isOpenInSpreadsheet(Path file) {
        String name = String.valueOf(file.getFileName());
        return Stream.of("~$" + name, ".~lock." + name + "#")
                .map(file::resolveSibling)
                .anyMatch(Files::exists);
    }

    public static String reason(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (cause instanceof EOFException) {
            return "it is cut short; get a new copy";
        }
        if (cause instanceof FileSystemException refused && refused.getReason() != null) {
            return refused.getReason().toLowerCase(Locale.ROOT);
        }
        return cause.getMessage() == null
                ? "it ends too soon or is damaged"
                : cause.getMessage().lines().findFirst().orElse("");
    }
}
