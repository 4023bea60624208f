package raworkbench.tools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import raworkbench.support.Jvm;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** Times the packaged {@code raaim assess} and the same calculation in DuckDB, as whole processes in turn, and compares their charges. */
public final class DuckDbBenchmark {
    private static final int ROUNDS = 15;
    private static final Path EXAMPLE = Path.of("sample-data", "filing-example");
    private static final String JAR = "target/ra-workbench.jar";

    /** Where -Pdist puts it on Linux. */
    private static final Path LAUNCHER = Path.of("target/dist/ra-workbench/bin/ra-workbench");

    private DuckDbBenchmark() {}

    public static void main(String[] args) throws IOException {
        String duckDb = Stream.concat(
                        Stream.of("target/test-classes"),
                        Pattern.compile(File.pathSeparator)
                                .splitAsStream(Jvm.CLASS_PATH)
                                .filter(entry -> entry.contains("duckdb")))
                .collect(joining(File.pathSeparator));
        try (Scratch scratch = new Scratch()) {
            Path table = scratch.path("hourly.csv");
            MarketBenchmark.write(table, 2000, MarketBenchmark.MONTH);
            System.out.printf(Locale.US, "%,d bytes%n", Files.size(table));
            if (Files.exists(LAUNCHER)) {
                awaitClassArchive(scratch.path("cache"));
            }
            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            List<Double> installed = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                Run run = timed(assess("512m", table), ours);
                List<String> charges = run.rows().stream()
                        .map(row -> row.get("resource_id") + "," + row.get("product") + "," + row.get("charge_usd"))
                        .toList();
                assertThat(timed(Jvm.java("-cp", duckDb, DuckDbAssess.class.getName(), table), theirs)
                                .result()
                                .lines())
                        .hasSize(4000)
                        .containsExactlyElementsOf(charges);
                if (Files.exists(LAUNCHER)) {
                    assertThat(timed(launcher(scratch.path("cache"), table), installed)
                                    .result())
                            .isEqualTo(run.result());
                }
            }
            System.out.printf(
                    Locale.US,
                    "all 4,000 charges agree; median of %d: ours %.2f s, DuckDB %.2f s, ratio %.2f%n",
                    ROUNDS,
                    median(ours),
                    median(theirs),
                    median(ours) / median(theirs));
            if (!installed.isEmpty()) {
                System.out.printf(
                        Locale.US,
                        "the application's launcher: %.2f s, ratio %.2f%n",
                        median(installed),
                        median(installed) / median(theirs));
            }
            MarketBenchmark.write(table, 20_000, MarketBenchmark.MONTH);
            List<Double> large = new ArrayList<>();
            List<Double> small = new ArrayList<>();
            for (int round = 0; round < 3; round++) {
                assertThat(timed(assess("1500m", table), large).rows()).hasSize(40_000);
                timed(assess("512m", EXAMPLE), small).result();
            }
            System.out.printf(
                    Locale.US,
                    "ten times the input, in a 1,500 MB heap: %.2f s, %.1f times as long%nthe filing's example: %.2f s%n",
                    median(large),
                    median(large) / median(ours),
                    median(small));
        }
    }

    private static ProcessBuilder launcher(Path cache, Path input) {
        ProcessBuilder launcher =
                new ProcessBuilder(LAUNCHER.toString(), "raaim", "assess", "--format", "csv", input.toString());
        launcher.environment().put("JAVA_TOOL_OPTIONS", "-Xmx512m");
        launcher.environment().put("XDG_CACHE_HOME", cache.toString());
        return launcher;
    }

    /** The launcher's first run makes it in the background, which would slow whatever is timed next. */
    private static void awaitClassArchive(Path cache) throws IOException {
        Jvm.run(launcher(cache, EXAMPLE)).result();
        Path archive = Path.of(
                cache + "/ra-workbench" + LAUNCHER.toRealPath().getParent().resolveSibling("lib"), "commands.jsa");
        for (int second = 0; second < 60 && !Files.exists(archive); second++) {
            LockSupport.parkNanos(1_000_000_000);
        }
        assertThat(archive).exists();
    }

    private static ProcessBuilder assess(String heap, Path input) {
        return Jvm.java("-Xmx" + heap, "-jar", JAR, "raaim", "assess", "--format", "csv", input);
    }

    private static Run timed(ProcessBuilder command, List<Double> seconds) {
        long start = System.nanoTime();
        Run run = Jvm.run(command);
        seconds.add((System.nanoTime() - start) / 1e9);
        return run;
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
