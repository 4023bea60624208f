package raworkbench.table.file;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.StoreNames;
import raworkbench.table.FileErrors;

/** Something that the user named: a file, a folder, or a set of files inside the program. */
public record Input(String name, List<Entry> entries, boolean isFolder) {
    /** The order of a folder's files: by name without extension, with numbers by value. So plan comes before plan_rev2, and week9 before week10. */
    public static final Comparator<String> EARLIER_FIRST =
            comparing(Input::sortKey).thenComparing(name -> name.replace('\\', '/'));

    private static final Pattern EXTENSIONS = Pattern.compile("(\\.[a-z][a-z0-9]{1,3})+$");
    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

    /** Bytes that can be read more than once. */
    @FunctionalInterface
    public interface Bytes {
        InputStream open() throws IOException;
    }

    /** One file. {@code path} is set if it lies on disk as it is. */
    public record Entry(String name, Bytes bytes, @Nullable Path path) {}

    public static Input of(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": there is no such file or folder.");
        }
        if (!Files.isDirectory(path)) {
            StoreNames.refuseAsInput(path);
            return new Input(path.toString(), List.of(entry(path)), false);
        }
        try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {

            List<Entry> files = tree.filter(Files::isRegularFile)
                    .filter(file -> !isClutter(path.relativize(file).toString()) && !StoreNames.includes(file))
                    .sorted(comparing(Path::toString, EARLIER_FIRST))
                    .map(Input::entry)
                    .toList();
            return new Input(path.toString(), files, true);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(path + ": the folder cannot be read (" + FileErrors.reason(e) + ").", e);
        }
    }

    /** What operating systems and Excel leave beside the user's files. */
    static boolean isClutter(String relativeName) {
        return Arrays.stream(relativeName.split("[/\\\\]"))
                .anyMatch(part -> (part.startsWith(".") && !part.equals(".") && !part.equals(".."))
                        || part.startsWith("~$")
                        || part.equals("__MACOSX")
                        || part.equalsIgnoreCase("desktop.ini")
                        || part.equalsIgnoreCase("Thumbs.db"));
    }

    private static Entry entry(Path file) {
        return new Entry(file.toString(), () -> Files.newInputStream(file), file);
    }

    /** A number is led by its length, so that the shorter sorts first. A folder's name ends before any longer name does. */
    private static String sortKey(String name) {
        String bare = EXTENSIONS
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceFirst("")
                .replaceAll("[/\\\\]", "\t");
        return NUMBER.matcher(bare)
                .replaceAll(number ->
                        String.format(Locale.ROOT, "%03d%s", number.group(1).length(), number.group(1)));
    }

    /** Some of its files. */
    public Input only(Predicate<Entry> wanted) {
        return new Input(name, entries.stream().filter(wanted).toList(), isFolder);
    }
}
