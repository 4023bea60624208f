package raworkbench.tools;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import raworkbench.support.Jvm;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** Times the packaged window against an empty one, as whole processes, and watches it through a market-wide run. Needs a display. */
public final class WindowBenchmark {
    private static final int ROUNDS = 11;

    private WindowBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            watch("start", scratch.path("store"));
            SortedMap<String, List<Double>> seconds = new TreeMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                Stream.of("empty", "start")
                        .flatMap(what -> watch(what, scratch.path("store")))
                        .map(line -> line.split("=", 2))
                        .forEach(line -> seconds.computeIfAbsent(line[0], name -> new ArrayList<>())
                                .add(Double.valueOf(line[1])));
            }
            seconds.forEach((what, all) -> System.out.printf(
                    Locale.US, "%s: median %.2f s of %d%n", what, DuckDbBenchmark.median(all), ROUNDS));
            MarketBenchmark.write(scratch.path("hourly.csv"), 2000, MarketBenchmark.MONTH);
            Run.of("store", "import", "--db", scratch.path("market"), "--case", "market", scratch.path("hourly.csv"))
                    .result();
            watch("market", scratch.path("market")).forEach(System.out::println);
        }
    }

    private static Stream<String> watch(String what, Path store) {
        return Jvm.run(Jvm.java(
                        "-cp",
                        "target/ra-workbench.jar" + File.pathSeparator + "target/test-classes",
                        WindowWatch.class.getName(),
                        what,
                        store,
                        System.currentTimeMillis()))
                .result()
                .lines();
    }
}
