package raworkbench.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Knows a file again, whatever path or link it is reached by. */
public final class SameFile {
    private SameFile() {}

    /** Follows the links in as much of the path as exists. */
    public static Path realPath(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException gone) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** Equal for two names of one file as things are now, hard links too. Text that is no path is its own identity. */
    public static Object identity(String path) {
        try {
            return identity(Path.of(path));
        } catch (InvalidPathException noPath) {
            return path;
        }
    }

    public static Object identity(Path path) {
        try {
            Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
            return key == null ? realPath(path) : key;
        } catch (IOException gone) {
            return realPath(path);
        }
    }
}
