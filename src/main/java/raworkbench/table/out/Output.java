package raworkbench.table.out;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import raworkbench.core.BadInputException;
import raworkbench.table.file.FileErrors;

/** Saves files. Each is written beside its target and moved into place, so a failure leaves the old one whole. */
public final class Output {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Output() {}

    public static boolean isWorkbook(Path file) {
        return hasExtension(file, ".xlsx");
    }

    /** The format that a file's name asks for: CSV unless it ends in .json or .txt. */
    public static Format formatOf(Path file) {
        if (hasExtension(file, ".json")) {
            return Format.JSON;
        }
        return hasExtension(file, ".txt") ? Format.TABLE : Format.CSV;
    }

    public static boolean isFolderName(Path path) {
        return Files.isDirectory(path)
                || (!Files.exists(path) && !String.valueOf(path.getFileName()).contains("."));
    }

    public static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException(folder + ": the folder cannot be made (" + FileErrors.reason(e) + ").", e);
        }
    }

    public static void save(ResultTable table, Path file) {
        save(table, file, formatOf(file));
    }

    /** Saves a workbook if the name ends in .xlsx, else text in this format. */
    public static void save(ResultTable table, Path file, Format format) {
        if (isWorkbook(file)) {
            saveWorkbook(List.of(table), file);
        } else {
            save(file, out -> format.write(table, new OutputStreamWriter(out, UTF_8)));
        }
    }

    public static void saveWorkbook(List<ResultTable> tables, Path file) {
        save(file, out -> Workbooks.write(tables, out));
    }

    public static void save(Path file, Content content) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Name a file.");
        }
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or pipe cannot be replaced.
                write(file, content);
                return;
            }
            try {
                write(draft, content);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(file + ": the file cannot be written (" + FileErrors.reason(e) + ").", e);
        }
    }

    private static void write(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        }
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
