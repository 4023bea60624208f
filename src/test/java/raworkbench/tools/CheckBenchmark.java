package raworkbench.tools;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import raworkbench.app.ReadFiles;
import raworkbench.app.Selection;
import raworkbench.app.Study;
import raworkbench.app.StudyCache;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.core.Progress;
import raworkbench.core.statement.Finding;
import raworkbench.support.RandomCase;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** Checks a statement of 200 resources, 20 of them wrong, once it is read. */
public final class CheckBenchmark {
    private CheckBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Path data = scratch.tables("data", new RandomCase(3, 200).tables());
            List<Map<String, String>> right = Run.assess(data).rows();
            List<Map<String, String>> repriced =
                    Run.assess(data, "--set", "price=3.786").rows();
            Set<String> wrong = right.stream()
                    .filter(row -> !row.get("charge_usd").equals("0.00"))
                    .map(row -> row.get("resource_id"))
                    .distinct()
                    .limit(20)
                    .collect(toSet());
            for (boolean explicable : List.of(true, false)) {
                StringBuilder lines = new StringBuilder("resource_id,month,product,charge_code,amount_usd\n");
                for (int i = 0; i < right.size(); i++) {
                    Map<String, String> row = right.get(i);
                    BigDecimal amount = new BigDecimal(
                            (explicable && wrong.contains(row.get("resource_id")) ? repriced.get(i) : row)
                                    .get("charge_usd"));
                    BigDecimal off =
                            new BigDecimal(!explicable && wrong.contains(row.get("resource_id")) ? "777.77" : "0");
                    lines.append(String.join(
                            ",",
                            row.get("resource_id"),
                            row.get("month"),
                            row.get("product"),
                            "8830",
                            amount.add(off) + "\n"));
                }
                Study study = ReadFiles.read(
                        List.of(data, Files.writeString(scratch.path("statement.csv"), lines)),
                        List.of(),
                        Progress.NONE);
                CheckedStatement checked = Stopwatch.repeat(
                        explicable ? "one change explains each" : "nothing explains them, so every pair is tried",
                        5,
                        () -> CheckedStatement.of(new StudyCache(study), Selection.ALL, Progress.NONE));
                System.out.println(checked.findings().stream().collect(groupingBy(Finding::causes, counting())));
            }
        }
    }
}
