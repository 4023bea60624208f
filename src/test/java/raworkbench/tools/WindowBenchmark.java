package raworkbench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import raworkbench.support.Jvm;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** Times the packaged window against an empty one, as whole processes, and watches it through a market-wide run. Needs a display. */
public final class WindowBenchmark {
    private static final int ROUNDS = 21;
    private static final String JAR = "target/ra-workbench.jar";

    private WindowBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Map<String, List<String>> archived =
                    Map.of("empty", archive("empty", scratch), "start", archive("start", scratch));
            SortedMap<String, List<Double>> seconds = new TreeMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                Stream.of("empty", "start")
                        .flatMap(what -> Stream.concat(
                                watch(what, scratch.path("store"), List.of()),
                                watch(what, scratch.path("store"), archived.get(what))
                                        .map(line -> "from a class archive, " + line)))
                        .map(line -> line.split("=", 2))
                        .forEach(line -> seconds.computeIfAbsent(line[0], name -> new ArrayList<>())
                                .add(Double.valueOf(line[1])));
            }
            seconds.forEach((what, all) -> System.out.printf(
                    Locale.US, "%s: median %.2f s of %d%n", what, DuckDbBenchmark.median(all), ROUNDS));
            MarketBenchmark.write(scratch.path("hourly.csv"), 2000, MarketBenchmark.MONTH);
            Run.of("store", "import", "--db", scratch.path("market"), "--case", "market", scratch.path("hourly.csv"))
                    .result();
            watch("market", scratch.path("market"), List.of()).forEach(System.out::println);
        }
    }

    /** Makes a class archive from a first run, as the Linux application does, and gives the option that uses it. */
    private static List<String> archive(String what, Scratch scratch) {
        Path classes = scratch.path(what + ".txt");
        String archive = "-XX:SharedArchiveFile=" + scratch.path(what + ".jsa");
        assertThat(watch(what, scratch.path("store"), List.of("-XX:DumpLoadedClassList=" + classes)))
                .isNotEmpty();
        Jvm.run(Jvm.java("-Xshare:dump", "-XX:SharedClassListFile=" + classes, archive, "-cp", JAR))
                .result();
        return List.of(archive, "-Xshare:on");
    }

    private static Stream<String> watch(String what, Path store, List<String> options) {
        return Jvm.run(Jvm.java(
                        options,
                        "-cp",
                        JAR + File.pathSeparator + "target/test-classes",
                        WindowWatch.class.getName(),
                        what,
                        store,
                        System.currentTimeMillis()))
                .result()
                .lines();
    }
}
