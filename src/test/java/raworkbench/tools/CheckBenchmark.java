package raworkbench.tools;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.core.statement.Finding;
import raworkbench.support.AsGiven;
import raworkbench.support.ManyOutages;
import raworkbench.support.RandomCase;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** Checks a statement of 200 resources, 20 of them wrong, and then one resource with thousands of outages, once they are read. */
public final class CheckBenchmark {
    private CheckBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Map<String, List<String>> tables = new TreeMap<>(new RandomCase(3, 200).tables());
            Path data = scratch.tables("data", tables);
            List<Map<String, String>> right = Run.assess(AsGiven.OPTIONS, data).rows();
            Set<String> wrong = right.stream()
                    .filter(row -> !row.get("charge_usd").equals("0.00"))
                    .map(row -> row.get("resource_id"))
                    .distinct()
                    .limit(20)
                    .collect(toSet());
            tables.computeIfPresent(
                    "showings",
                    (name, rows) -> rows.stream()
                            .map(row -> row.matches(".*generic.*-01,.*-31,.*") ? larger(row) : row)
                            .toList());

            Map<String, List<Map<String, String>>> faults = new LinkedHashMap<>();
            faults.put(
                    "a wrong price",
                    Run.assess(AsGiven.OPTIONS, data, "--set", "price=3.786").rows());
            faults.put(
                    "a wrong showing",
                    Run.assess(AsGiven.OPTIONS, scratch.tables("shown", tables)).rows());
            faults.put(
                    "nothing explains them, so every pair is tried",
                    right.stream().map(CheckBenchmark::arbitrary).toList());
            for (Map.Entry<String, List<Map<String, String>>> fault : faults.entrySet()) {
                Stream<String> lines = Stream.concat(
                                right.stream().filter(row -> !wrong.contains(row.get("resource_id"))),
                                fault.getValue().stream().filter(row -> wrong.contains(row.get("resource_id"))))
                        .map(row -> String.join(
                                ",",
                                row.get("resource_id"),
                                row.get("month"),
                                row.get("product"),
                                "8830",
                                row.get("charge_usd"),
                                row.get("obligation_mw"),
                                row.get("availability_pct")));
                Path statement = Files.write(
                        scratch.path("statement.csv"),
                        Stream.concat(
                                        Stream.of(
                                                "resource_id,month,product,charge_code,amount_usd,obligation_mw,availability_pct"),
                                        lines)
                                .toList());
                Study study = AsGiven.read(List.of(data, statement), List.of());
                CheckedStatement checked = Stopwatch.repeat(
                        fault.getKey(),
                        5,
                        () -> CheckedStatement.of(new StudyCache(study), Selection.ALL, Progress.NONE));
                System.out.println(checked.findings().stream().collect(groupingBy(Finding::causes, counting())));
            }
            for (ManyOutages outages : ManyOutages.values()) {
                for (int count : List.of(1000, 10_000)) {
                    Study study =
                            ReadFiles.read(List.of(outages.in(scratch.path(""), count)), List.of(), Progress.NONE);
                    Stopwatch.repeat(
                            outages.title(count),
                            3,
                            () -> CheckedStatement.of(new StudyCache(study), Selection.ALL, Progress.NONE));
                }
            }
        }
    }

    private static String larger(String showing) {
        int mw = showing.lastIndexOf(',') + 1;
        return showing.substring(0, mw) + new BigDecimal(showing.substring(mw)).add(BigDecimal.TEN);
    }

    private static Map<String, String> arbitrary(Map<String, String> line) {
        Map<String, String> changed = new HashMap<>(line);
        changed.put(
                "charge_usd",
                new BigDecimal(line.get("charge_usd"))
                        .add(new BigDecimal("777.77"))
                        .toString());
        return changed;
    }
}
