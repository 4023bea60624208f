package raworkbench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.cases.Cases;
import raworkbench.app.importing.ImportChanges;
import raworkbench.app.importing.ImportFiles;
import raworkbench.core.Money;
import raworkbench.core.Progress;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** Times the preview of a month's files, in rows and dollars, in a case that holds the three months before. */
public final class PreviewBenchmark {
    private static final Path FILES = Path.of(System.getProperty("five.months", "src/test/resources/five-months"));

    private PreviewBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch();
                Cases cases = new Cases(scratch.path("store.mv.db"));
                Stream<Path> august = Files.list(FILES.resolve("2026-08"))) {
            for (Path file : august.toList()) {
                Path mapping = scratch.path(file.getFileName() + ".json");
                Run.of("mapping", "suggest", file, "--out", mapping).result();
                Run.of("mapping", "save", mapping, "--db", cases.path()).result();
            }
            new ImportFiles(cases, "C", Progress.NONE)
                    .add(
                            Stream.of("2026-08", "2026-09", "2026-10")
                                    .map(FILES::resolve)
                                    .toList(),
                            List.of());
            ImportChanges changes = Stopwatch.repeat(
                    "preview November",
                    5,
                    () -> new ImportFiles(cases, "C", Progress.NONE)
                            .check(List.of(FILES.resolve("2026-11")), List.of())
                            .changes()
                            .get());
            assertThat(Money.sum(changes.charges(), ImportChanges.ChargeChange::change))
                    .isEqualTo(Money.of(56_482.46));
        }
    }
}
