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
import java.util.Optional;
import java.util.function.Consumer;
import raworkbench.core.BadInputException;
import raworkbench.core.Disk;
import raworkbench.core.Notice;
import raworkbench.table.file.FileErrors;

/** Saves files. Each is written beside its target and moved into place, so a failure leaves the old one whole. */
public final class Output {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Whether a CSV file starts with a byte-order mark, without which Excel misreads its symbols. */
    public enum Mark {
        NONE,
        FOR_EXCEL;

        public String before(Format format) {
            return this == FOR_EXCEL && format == Format.CSV ? "\uFEFF" : "";
        }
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

    /** Saves the table in the format that the file's name asks for, marked so that Excel reads its symbols. */
    public static void saveForExcel(ResultTable table, Path file) {
        save(table, file, formatOf(file), Mark.FOR_EXCEL);
    }

    /** Saves a workbook if the name ends in .xlsx, else text in this format. */
    public static void save(ResultTable table, Path file, Format format, Mark mark) {
        if (isWorkbook(file)) {
            saveWorkbook(List.of(table), file);
        } else {
            save(file, out -> {
                out.write(mark.before(format).getBytes(UTF_8));
                format.write(table, new OutputStreamWriter(out, UTF_8));
            });
        }
    }

    public static void saveWorkbook(List<ResultTable> tables, Path file) {
        save(file, out -> Workbooks.write(tables, out));
    }

    public static void save(Path file, Content content) {
        save(file, content, draft -> {});
    }

    /** {@code verify} sees the finished draft, and throws to keep it from taking the file's place. */
    public static void save(Path file, Content content, Consumer<Path> verify) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Name a file.");
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or pipe cannot be replaced.
                write(file, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content, verify);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(FileErrors.notWritten(file, e), e);
        }
    }

    private static void replace(Path file, Content content, Consumer<Path> verify) throws IOException {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            write(draft, content);
            Disk.sync(draft);
            verify.accept(draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            Disk.syncFolderOf(file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void write(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        }
    }

    /** Warns if the file's name has none of these extensions. The first extension is the usual one. */
    public static Optional<Notice> misnamed(Path file, List<String> extensions) {
        boolean suits = !String.valueOf(file.getFileName()).contains(".")
                || extensions.stream().anyMatch(extension -> hasExtension(file, "." + extension));
        return suits
                ? Optional.empty()
                : Optional.of(Notice.warning(
                        "file names",
                        file + " holds what a ." + extensions.get(0)
                                + " file does, whatever its name says, so another program may misread it."));
    }

    public static Optional<Notice> stillOpen(Path file) {
        return FileErrors.isOpenInSpreadsheet(file)
                ? Optional.of(
                        Notice.warning(
                                "open files",
                                file
                                        + " seems to be open in Excel or another spreadsheet, which still shows what it held before. Close it there without saving."))
                : Optional.empty();
    }

    /** The extensions that suit what {@link #save(ResultTable, Path, Format, Mark)} writes to a file. */
    public static List<String> extensions(Path file, Format format) {
        return isWorkbook(file)
                ? List.of("xlsx")
                : switch (format) {
                    case CSV -> List.of("csv", "txt");
                    case JSON -> List.of("json");
                    case TABLE -> List.of("txt");
                };
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
