package raworkbench.core;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/** Keeps what was written safe from a power cut, and from other users. */
public final class Disk {
    private Disk() {}

    /** Takes away what others may do with a file or folder. Windows has no such bits: there the folder's own rights apply. */
    public static void keepPrivate(Path path) {
        try {
            Set<PosixFilePermission> rights = new HashSet<>(Files.getPosixFilePermissions(path));
            if (rights.retainAll(PosixFilePermissions.fromString("rwx------"))) {
                Files.setPosixFilePermissions(path, rights);
            }
        } catch (IOException | UnsupportedOperationException notAllowed) {
            // Some drives keep no rights, and only a file's owner may change them.
        }
    }

    /** The refusal for work that found no room among the temporary files. */
    public static BadInputException temporaryFolderFull(Throwable cause) {
        return new BadInputException(
                "The temporary folder " + System.getProperty("java.io.tmpdir")
                        + " is full, or cannot be written. Make room there and try again. Nothing was changed.",
                cause);
    }

    public static void sync(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    /** Syncs a file's folder. Until then, a power cut can undo the move that put the file there. */
    public static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().getParent())) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows and some network drives cannot sync a folder.
        }
    }
}
