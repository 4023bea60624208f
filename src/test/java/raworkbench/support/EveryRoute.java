package raworkbench.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Runs a command on files in both orders, on a case that imported them one by one, and on that case's exports. */
public final class EveryRoute {
    private EveryRoute() {}

    /** Checks that every route prints the same result, and gives the run on the files as they were given. */
    public static Run of(Path scratch, String command, Path... files) {
        return answering(List.of(), scratch, command, files);
    }

    /** The same, with these options wherever files are read. The case has to remember them. */
    public static Run answering(List<String> answers, Path scratch, String command, Path... files) {
        List<Object> plain = Run.flat(List.of(command.split(" ")), "--format", "csv");
        List<Object> words = Run.flat(plain, answers);
        Run direct = Run.of(words, List.of(files));
        List<Path> reversed = new ArrayList<>(List.of(files));
        Collections.reverse(reversed);
        assertThat(Run.of(words, reversed).result()).as("in reverse").isEqualTo(direct.result());

        Path home = newFolder(scratch);
        List<Object> store = List.of("--db", home, "--case", "c");
        reversed.forEach(file -> Run.of("store", "import", store, file, answers).result());
        assertThat(Run.of(plain, store).result()).as("from the store").isEqualTo(direct.result());

        for (String name : List.of("export", "export-2001-01-01.xlsx")) {
            Run.of("store", "export", store, "--out", home.resolve(name)).result();
            assertThat(Run.of(words, home.resolve(name)).result()).as(name).isEqualTo(direct.result());
        }
        return direct;
    }

    private static Path newFolder(Path parent) {
        try {
            return Files.createTempDirectory(parent, "store");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
