package raworkbench.store;

import static java.util.Objects.requireNonNull;
import static raworkbench.core.StoreNames.EXTENSION;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Disk;
import raworkbench.core.Remedy;

/** Where a store's file really lies, and the files that the program keeps beside it. */
record StorePlace(Path file) {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    static Path usual() {
        return Path.of(System.getProperty("user.home"), ".ra-workbench", "workbench");
    }

    /** {@code location} is a folder to keep the store in, or its file with or without H2's extension, or a link to either. */
    static StorePlace at(Path location) {
        Path base = (Files.isDirectory(location) ? location.resolve("workbench") : location)
                .toAbsolutePath()
                .normalize();
        if (base.toString().endsWith(EXTENSION)) {
            return new StorePlace(followed(base));
        }
        Path file = Path.of(base + EXTENSION);
        Path linked = followed(base);
        return new StorePlace(linked.toString().endsWith(EXTENSION) && !Files.exists(file) ? linked : followed(file));
    }

    /** Follows links even to a file that is gone, since a backup is restored there. A file moved onto a link would replace the link. */
    private static Path followed(Path path) {
        Path target = path;
        try {
            for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
                target = requireNonNull(target.getParent())
                        .toRealPath()
                        .resolve(Files.readSymbolicLink(target))
                        .normalize();
            }
            return target;
        } catch (IOException unreadable) {
            return target;
        }
    }

    /** Every use of the store starts here, so a path that H2 would misread is refused here. */
    boolean exists() {
        if (file.toString().contains(";")) {
            // H2 would read the rest of the path as settings.
            throw new BadInputException(
                    "The store's path must not contain a semicolon: " + file + ".", Remedy.Action.USE_ANOTHER_STORE);
        }
        if (File.separatorChar != '\\' && file.toString().contains("\\")) {
            // H2 would take it for a slash, and open another file than the one that is checked and moved.
            throw new BadInputException("The store's path must not contain a backslash: " + file
                    + ". On this system, a slash (/) separates folders.");
        }
        if (!file.toString().endsWith(EXTENSION)) {
            throw new BadInputException("The store's path is a link to " + file + ", whose name must end in "
                    + EXTENSION + ". Rename that file, and make the link again.");
        }
        return Files.exists(file);
    }

    /** The path without the extension, as H2 takes it. */
    String base() {
        return withoutExtension(file);
    }

    /** Where this process builds a file before moving it into place. No user would give a store such a name. */
    StorePlace draft(String purpose) {
        return new StorePlace(file.resolveSibling("." + withoutExtension(file.getFileName()) + "." + purpose + "."
                + ProcessHandle.current().pid() + ".part" + EXTENSION));
    }

    /** A name that is not yet taken, for a copy of the store as it was. */
    Path keptAs(String suffix) {
        return Stream.iterate(1, n -> n + 1)
                .map(n -> Path.of(base() + "." + suffix + (n == 1 ? "" : "-" + n) + EXTENSION))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    /** A folder that the user already had is left as it is. */
    void makeFolder() throws IOException {
        if (!Files.isDirectory(folder())) {
            Disk.keepPrivate(Files.createDirectories(folder()));
        }
    }

    /** Closes the file to other users, and its folder too if that is the program's own. */
    void keepPrivate() {
        Disk.keepPrivate(file);
        if (folder().equals(usual().getParent())) {
            Disk.keepPrivate(folder());
        }
    }

    /** Deletes the drafts of stores, backups and case files whose process is gone. Kept copies stay, and become private. */
    void tidy() {
        String name = Pattern.quote(withoutExtension(file.getFileName()));
        Pattern draft = Pattern.compile(
                "\\.(?:" + name
                        + "\\.(?:new|old)|.+\\.ra(?:case|backup))\\.(\\d{1,18})\\.part(?:\\.mv\\.db(?:\\.tempFile|\\.newFile)?)?");
        Pattern kept = Pattern.compile(name + "\\.(?:format-\\d+|before-restore)(?:-\\d+)?\\.mv\\.db");
        try (DirectoryStream<Path> beside = Files.newDirectoryStream(folder())) {
            for (Path each : beside) {
                Matcher left = draft.matcher(each.getFileName().toString());
                if (left.matches()
                        && ProcessHandle.of(Long.parseLong(left.group(1))).isEmpty()) {
                    Files.deleteIfExists(each);
                } else if (kept.matcher(each.getFileName().toString()).matches()) {
                    Disk.keepPrivate(each);
                }
            }
        } catch (IOException | DirectoryIteratorException untidy) {
            // The folder may not exist yet, and a store in a read-only one can still be read.
        }
    }

    private Path folder() {
        return requireNonNull(file.getParent());
    }

    private static String withoutExtension(Path path) {
        return path.toString().substring(0, path.toString().length() - EXTENSION.length());
    }
}
