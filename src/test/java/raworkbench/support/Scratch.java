package raworkbench.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A folder for one try of a property test, which has no JUnit extensions. */
public final class Scratch implements AutoCloseable {
    private final Path folder;

    public Scratch() throws IOException {
        folder = Files.createTempDirectory("ra-workbench-test");
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    /** Writes each table, a header and its rows, into a folder of this name. */
    public Path tables(String name, Map<String, List<String>> tables) throws IOException {
        Path into = Files.createDirectories(folder.resolve(name));
        for (Map.Entry<String, List<String>> table : tables.entrySet()) {
            Files.write(into.resolve(table.getKey() + ".csv"), table.getValue());
        }
        return into;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
