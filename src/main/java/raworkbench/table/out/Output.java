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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import raworkbench.core.BadInputException;
import raworkbench.core.Disk;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.table.FileErrors;

/** Saves files. Each is written beside its target and moved into place, so a failure leaves the old one whole. */
public final class Output {
    /** The extensions that a table can be saved under, when its name decides the format. */
    public static final List<String> TABLES = List.of("csv", "xlsx", "json", "txt");

    /** It starts with a letter, so that the end of "july.2025" is none. */
    private static final Pattern EXTENSION = Pattern.compile(".+\\.(\\p{Alpha}\\p{Alnum}*)");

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
        save(file, content, draft -> {}, draft -> {});
    }

    /** Saves a file that only its owner can read. {@code verify} sees the finished draft, and throws to keep it from taking the file's place. */
    public static void savePrivately(Path file, Content content, Consumer<Path> verify) {
        save(file, content, Disk::keepPrivate, verify);
    }

    private static void save(Path file, Content content, Consumer<Path> prepare, Consumer<Path> verify) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Name a file.");
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or pipe cannot be replaced.
                write(file, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content, prepare, verify);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(FileErrors.notWritten(file, e), e);
        }
    }

    private static void replace(Path file, Content content, Consumer<Path> prepare, Consumer<Path> verify)
            throws IOException {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            write(draft, out -> {
                prepare.accept(draft);
                content.writeTo(out);
            });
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

    /** Refuses a name with another extension than these, which other programs would misread. A name may have none. */
    public static void refuseIfMisnamed(Path file, List<String> extensions) {
        Matcher named = EXTENSION.matcher(String.valueOf(file.getFileName()));
        if (named.matches()
                && !Files.isDirectory(file)
                && !extensions.contains(named.group(1).toLowerCase(Locale.ROOT))) {
            throw new BadInputException(file + " was not written, because this cannot be saved as a ." + named.group(1)
                    + " file. End the name in ."
                    + String.join(", .", extensions).replaceFirst(", (?=[^,]*$)", " or ") + ".");
        }
    }

    public static Optional<Notice> stillOpen(Path file) {
        return FileErrors.isOpenInSpreadsheet(file)
                ? Optional.of(
                        NoticeKind.FILE_STILL_OPEN.of(
                                file
                                        + " seems to be open in Excel or another spreadsheet, which still shows what it held before. Close it there without saving."))
                : Optional.empty();
    }

    /** The extensions that suit what {@link #save(ResultTable, Path, Format, Mark)} writes in a format. */
    public static List<String> extensions(Format format) {
        return switch (format) {
            case CSV -> List.of("csv", "txt", "xlsx");
            case JSON -> List.of("json", "xlsx");
            case TABLE -> List.of("txt", "xlsx");
        };
    }

    public static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Names a CSV file for each table, and makes the folder if need be. It refuses files that exist, since users give their own files the same names. */
    public static List<Path> newFiles(Path folder, List<String> tables) {
        List<Path> files = tables.stream()
                .map(table -> folder.resolve(table.replace(' ', '-') + ".csv"))
                .toList();
        files.stream().filter(Files::exists).findFirst().ifPresent(file -> {
            throw new BadInputException(file + " already exists, and nothing was written. Name a new or empty folder.");
        });
        makeFolder(folder);
        return files;
    }
}
