package raworkbench.raaim;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.Finding;
import raworkbench.support.AsGiven;
import raworkbench.support.RandomCase;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** A second party's statement is made by assessing altered files, and the search must find the alteration. */
class PlantedErrorsTest {
    private static final int PLANTED = 6;

    /** Altered tables, the options to assess them with, and words that the cause must hold. */
    private record Planted(Map<String, List<String>> tables, List<String> options, String words) {}

    @ParameterizedTest
    @EnumSource(
            value = Cause.class,
            names = {"PRICE", "METHOD", "HOLIDAYS", "HOURS", "MARKET", "EXEMPTION", "SUBSTITUTION", "BIDS"})
    void eachKindIsFoundEveryTime(Cause kind) throws IOException {
        int found = 0;
        for (int seed = 0; found < PLANTED; seed++) {
            assertThat(seed)
                    .as("seeds tried before the error mattered often enough")
                    .isLessThan(200);
            RandomCase made = new RandomCase(100L * kind.ordinal() + seed, 2);
            Planted planted = plant(kind, made, new Random(seed));
            try (Scratch scratch = new Scratch()) {
                Path right = scratch.tables("right", made.tables());
                Run theirs = Run.assess(
                        scratch.tables("wrong", planted.tables()),
                        AsGiven.OPTIONS,
                        planted.options(),
                        "--resource",
                        "R0");
                String lines = theirs.rows().stream()
                        .map(row -> String.join(
                                ",", "R0", row.get("month"), row.get("product"), "8830", row.get("charge_usd"), "\n"))
                        .collect(joining());
                Run check = Run.of(
                                "raaim",
                                "check",
                                AsGiven.OPTIONS,
                                right,
                                Files.writeString(scratch.path("s.csv"), CheckTest.HEADER + lines),
                                "--resource",
                                "R0",
                                "--format",
                                "csv")
                        .whatever();
                for (Map<String, String> line : theirs.rows()) {
                    List<Map<String, String>> causes = check.rows().stream()
                            .filter(row -> row.get("product")
                                    .equals(line.get("product").replace("combined", "total")))
                            .toList();
                    if (!causes.get(0).get("cause").equals("match")) {
                        assertThat(causes)
                                .as("seed %d", seed)
                                .anyMatch(row -> row.get("cause").equals(kind.id())
                                        && row.get("detail").contains(planted.words())
                                        && !row.get("detail").startsWith("Two"));
                        found++;
                    }
                }
            }
        }
    }

    private static Planted plant(Cause kind, RandomCase made, Random random) {
        Map<String, List<String>> tables = new TreeMap<>(made.tables());
        boolean old = made.month().isBefore(YearMonth.of(2024, 6));
        String market = random.nextBoolean() ? "DA" : "RT";
        return switch (kind) {
            case PRICE -> {
                String price = random.nextBoolean() ? (old ? "3.79" : "4.4") : (old ? "4.404" : "3.786");
                yield new Planted(tables, List.of("--set", "price=" + price), "was $" + price);
            }
            case METHOD -> new Planted(tables, List.of("--method", "hourly"), "hourly");
            case HOLIDAYS -> new Planted(tables, List.of("--set", "holidays=nerc"), "NERC");
            case HOURS -> {
                int first = 15 + random.nextInt(2) + 4 * random.nextInt(2);
                yield new Planted(
                        tables, List.of("--set", "generic.hours=" + first + "-" + (first + 4)), "in HE" + first);
            }
            case MARKET -> {
                tables.computeIfPresent(
                        "resources",
                        (name, rows) -> rows.stream()
                                .map(row -> row.replace("both", market))
                                .toList());
                yield new Planted(tables, List.of(), market.equals("DA") ? "day-ahead" : "real-time");
            }
            case EXEMPTION -> {
                String outage = tables.get("outages").stream()
                        .filter(row -> row.startsWith("R0") && row.matches(".*(planned|TRANSMISSION).*"))
                        .findFirst()
                        .orElse("");
                tables.computeIfPresent(
                        "outages",
                        (name, rows) -> rows.stream()
                                .map(row -> row
                                        + (row.startsWith("resource_id")
                                                ? ",exempt"
                                                : row.equals(outage) ? ",no" : ","))
                                .toList());
                yield new Planted(tables, List.of(), "was not exempted");
            }
            case SUBSTITUTION -> {
                tables.computeIfPresent(
                        "substitutions",
                        (name, rows) -> rows.stream()
                                .filter(row -> !row.startsWith("R0"))
                                .toList());
                yield new Planted(tables, List.of(), "by R1 for R0");
            }
            default -> {
                String date = made.month().atDay(1 + random.nextInt(28)).toString();
                tables.computeIfPresent(
                        "bids",
                        (name, rows) -> rows.stream()
                                .filter(row -> !(row.startsWith("R0," + date) && row.contains(market)))
                                .toList());
                yield new Planted(tables, List.of(), date);
            }
        };
    }

    @Test
    @Tag("long")
    void arbitraryAmountsAreUnexplained() throws IOException {
        Random random = new Random(99);
        List<Finding> findings = new ArrayList<>();
        for (int seed = 0; seed < 10; seed++) {
            try (Scratch scratch = new Scratch()) {
                RandomCase made = new RandomCase(seed, 20);
                Path data = scratch.tables("data", made.tables());
                String lines = IntStream.range(0, 20)
                        .mapToObj(unit -> "R" + unit + "," + made.month() + ",generic,8830,"
                                + BigDecimal.valueOf(random.nextInt(10_000_000), 2) + ",\n")
                        .collect(joining());
                Study study = AsGiven.read(
                        List.of(data, Files.writeString(scratch.path("s.csv"), CheckTest.HEADER + lines)), List.of());
                findings.addAll(CheckedStatement.of(new StudyCache(study), Selection.ALL, Progress.NONE)
                        .findings());
            }
        }
        List<Finding> compared = findings.stream()
                .filter(finding -> finding.stated() != null && finding.computed() != null)
                .toList();
        assertThat(compared).hasSizeGreaterThan(190);
        assertThat(100.0
                        * compared.stream()
                                .filter(finding -> finding.candidates().get(0).is(Cause.UNEXPLAINED))
                                .count()
                        / compared.size())
                .isGreaterThanOrEqualTo(99);
    }
}
