package raworkbench.raaim.check;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import raworkbench.core.statement.Cause;
import raworkbench.support.AsGiven;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** Determinants are made by assessing altered tables, so the days and hours that changed are known without the check. */
class DeterminantsPropertyTest {
    private static final List<String> DAY = List.of("resource_id", "trade_date", "product");
    private static final List<String> HOUR = List.of("resource_id", "trade_date", "hour_ending", "market", "product");

    @ParameterizedTest
    @EnumSource(PlantedFleet.Kind.class)
    void theDaysAndHoursNamedAreThoseChanged(PlantedFleet.Kind kind) throws IOException {
        PlantedFleet fleet = PlantedFleet.of(8L * kind.ordinal() + Integer.getInteger("seed", 1), kind);
        try (Scratch scratch = new Scratch()) {
            List<Object> right = List.of(
                    scratch.tables("right", fleet.right().tables()),
                    "--month",
                    fleet.right().month());
            List<Object> wrong = List.of(
                    scratch.tables("wrong", fleet.wrong().tables()),
                    "--month",
                    fleet.right().month());
            Map<String, Double> changes = new HashMap<>();
            Run.assess(right, AsGiven.OPTIONS)
                    .rows()
                    .forEach(row -> changes.merge(
                            row.get("resource_id"), -Double.parseDouble(row.get("charge_usd")), Double::sum));
            Run.assess(wrong, AsGiven.OPTIONS)
                    .rows()
                    .forEach(row -> changes.merge(
                            row.get("resource_id"), Double.parseDouble(row.get("charge_usd")), Double::sum));
            // A CPM share is not in the determinants, so it can move the price unseen.
            fleet.right().showings().stream()
                    .filter(showing -> showing.cpmPrice() != null)
                    .forEach(showing -> changes.remove(showing.resourceId()));

            List<Map<String, String>> days = compare(scratch, right, DAY, days(right), days(wrong));
            compare(scratch, right, HOUR, hours(right), hours(wrong));
            if (kind.cause != Cause.SHOWING) {
                changes.forEach((id, change) -> assertThat(days.stream()
                                .filter(row -> row.get("resource_id").equals(id))
                                .mapToDouble(row -> Double.parseDouble(row.get("effect_usd")))
                                .sum())
                        .as(id)
                        .isCloseTo(change, within(0.05)));
            }
        }
    }

    private static List<Map<String, String>> compare(
            Scratch scratch,
            List<Object> right,
            List<String> columns,
            Map<String, String> ours,
            Map<String, String> theirs)
            throws IOException {
        Map<String, String> given = new HashMap<>(theirs);
        ours.keySet().forEach(key -> given.putIfAbsent(key, "0.000000,0.000000"));
        List<String> changed = given.keySet().stream()
                .filter(key -> !given.get(key).equals(ours.getOrDefault(key, "0.000000,0.000000")))
                .toList();
        Path table = Files.write(
                scratch.path(columns.size() + ".csv"),
                Stream.concat(
                                Stream.of(String.join(",", columns) + ",obligation_mw,available_mw"),
                                given.entrySet().stream().map(row -> row.getKey() + "," + row.getValue()))
                        .toList());
        List<Map<String, String>> rows = Run.of(
                        "raaim", "check", right, table, AsGiven.OPTIONS, "--by", "day", "--format", "csv")
                .whatever()
                .rows();
        assertThat(rows.stream().map(row -> key(row, columns)))
                .containsExactlyInAnyOrderElementsOf(changed)
                .isNotEmpty();
        return rows;
    }

    private static String key(Map<String, String> row, List<String> columns) {
        return columns.stream().map(row::get).collect(joining(","));
    }

    private static Map<String, String> days(List<Object> input) {
        return Run.assess(input, AsGiven.OPTIONS, "--by", "day").rows().stream()
                .collect(toMap(row -> key(row, DAY), row -> row.get("obligation_mw") + "," + row.get("available_mw")));
    }

    private static Map<String, String> hours(List<Object> input) {
        Map<String, String> hours = new HashMap<>();
        for (Map<String, String> row :
                Run.assess(input, AsGiven.OPTIONS, "--by", "hour").rows()) {
            for (String product : List.of("generic", "flexible")) {
                if (Double.parseDouble(row.get(product + "_obligation_mw")) > 0) {
                    hours.put(
                            key(row, HOUR.subList(0, 4)) + "," + product,
                            row.get(product + "_obligation_mw") + "," + row.get(product + "_available_mw"));
                }
            }
        }
        return hours;
    }
}
