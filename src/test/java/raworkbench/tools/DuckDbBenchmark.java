package raworkbench.tools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.support.Jvm;
import raworkbench.support.ReferenceData;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** Times the packaged program and DuckDB on the same files, as whole processes in turn, and compares their charges. */
public final class DuckDbBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 7);
    private static final String SMALL_HEAP = "-Xmx512m";
    private static final String LARGE_HEAP = "-Xmx3g";
    private static final String DUCK_DB = Stream.concat(
                    Stream.of("target/test-classes"),
                    Pattern.compile(File.pathSeparator)
                            .splitAsStream(Jvm.CLASS_PATH)
                            .filter(entry -> entry.contains("duckdb")))
            .collect(joining(File.pathSeparator));

    private final Scratch scratch;
    private final Path table;

    /** The median seconds of each input at its usual size. */
    private final Map<String, Double> usual = new HashMap<>();

    private DuckDbBenchmark(Scratch scratch) {
        this.scratch = scratch;
        table = scratch.path("table.csv");
    }

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            DuckDbBenchmark benchmark = new DuckDbBenchmark(scratch);
            for (int size : List.of(1, 10)) {
                benchmark.hourlyTables(size);
                benchmark.outageReport(size);
                benchmark.publicBids(size);
            }
            alone("the filing's example", program(SMALL_HEAP, "assess", "sample-data/filing-example"));
            alone(
                    "ramps of the two archives of net load",
                    Jvm.java(
                            SMALL_HEAP,
                            "-jar",
                            "target/ra-workbench.jar",
                            "flex",
                            "ramps",
                            ReferenceData.netDemand(),
                            ReferenceData.file("net-load/Renewables.zip")));
        }
    }

    private void hourlyTables(int size) throws IOException {
        Path byHour = scratch.path("by-hour.csv");
        MarketBenchmark.write(table, 2000 * size, MarketBenchmark.MONTH);
        BenchmarkFiles.byHour(table, byHour);
        measure("the month, tidy", size, "raaim.sql", table);
        Files.writeString(table, ",,,,,,,,,,\n", StandardOpenOption.APPEND);
        measure("the month, with a blank row", size, "raaim.sql", table);
        measure("the month, by date and hour", size, "raaim.sql", byHour);
        Files.delete(byHour);
    }

    private void outageReport(int size) throws IOException {
        Path real = ReferenceData.outages();
        Path report = size == 1 ? real : scratch.path("outages.csv.gz");
        if (size == 1) {
            alone("the outage report's year, settled", program(SMALL_HEAP, "settle", real, "--show-nqc"));
        } else {
            BenchmarkFiles.outages(real, report, size);
        }
        measure("July from the outage report", size, "outages.sql", report, "--show-nqc", "--month", "2024-07");
    }

    private void publicBids(int size) throws IOException {
        Path showings = scratch.path("showings.csv");
        BenchmarkFiles.publicBids(ReferenceData.bids("20181103"), table, showings, size);
        measure("a month of public bids", size, "public-bids.sql", table, showings);
    }

    private void measure(String name, int size, String query, Path file, Object... more) {
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        if (size > 1) {
            int lines = timed(program(LARGE_HEAP, "assess", file, Run.flat(more)), ours)
                    .rows()
                    .size();
            System.out.printf(
                    Locale.US,
                    "%s, %d times over: %,d lines in %.2f s, %.1f times as long%n",
                    name,
                    size,
                    lines,
                    ours.get(0),
                    ours.get(0) / usual.get(name));
            return;
        }
        for (int round = 0; round < ROUNDS; round++) {
            List<String> charges = timed(program(SMALL_HEAP, "assess", file, Run.flat(more)), ours).rows().stream()
                    .map(row -> row.get("resource_id") + "," + row.get("product") + "," + row.get("charge_usd"))
                    .toList();
            List<String> rows = timed(Jvm.java("-cp", DUCK_DB, DuckDbQuery.class.getName(), query, file), theirs)
                    .result()
                    .lines()
                    .toList();
            // DuckDB only reads the outage report, and so has no charges for it.
            if (!query.equals("outages.sql")) {
                assertThat(rows).isNotEmpty().containsExactlyElementsOf(charges);
            }
        }
        usual.put(name, median(ours));
        System.out.printf(
                Locale.US,
                "%s (%,d MB): ours %.2f s, DuckDB %.2f s, ratio %.2f, medians of %d%n",
                name,
                file.toFile().length() >> 20,
                median(ours),
                median(theirs),
                median(ours) / median(theirs),
                ROUNDS);
    }

    private static void alone(String name, ProcessBuilder command) {
        List<Double> seconds = new ArrayList<>();
        IntStream.range(0, 3).forEach(round -> timed(command, seconds).result());
        System.out.printf(Locale.US, "%s: %.2f s, median of 3%n", name, median(seconds));
    }

    private static ProcessBuilder program(String heap, String command, Object... args) {
        return Jvm.java(
                Run.flat(heap, "-jar", "target/ra-workbench.jar", "raaim", command, "--format", "csv", Run.flat(args))
                        .toArray());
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
