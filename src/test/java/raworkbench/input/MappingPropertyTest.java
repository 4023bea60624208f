package raworkbench.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import raworkbench.input.mapping.Mappings;
import raworkbench.support.FileTest;
import raworkbench.table.Layout;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingJson;

/** Any of our tables, renamed, reordered and spread across, comes back the same through its mapping. */
class MappingPropertyTest extends FileTest {

    private static final int TRIES = 12;
    private static final int MOST_ROWS = 60;

    /** A row or two of every table, and the first rows of each sample. */
    static List<Named<List<List<String>>>> tables() throws IOException {
        List<String> texts = new ArrayList<>(EveryTableTest.tables());
        try (Stream<Path> files = Files.walk(Path.of("sample-data"))) {
            for (Path sample : files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                texts.add(Files.readAllLines(sample).stream()
                        .limit(MOST_ROWS)
                        .filter(line -> !line.contains("\""))
                        .collect(Collectors.joining("|")));
            }
        }
        return texts.stream()
                .map(EveryTableTest::cells)
                .filter(rows -> layoutOf(rows).isPresent())
                .map(rows -> Named.of(layoutOf(rows).orElseThrow().name(), rows))
                .toList();
    }

    private static Optional<Layout> layoutOf(List<List<String>> rows) {
        return Mappings.layouts().stream()
                .filter(layout -> layout.names().containsAll(rows.get(0))
                        && layout.lacking()
                                .apply(layout.columns().stream()
                                        .filter(column -> rows.get(0).contains(column.name()))
                                        .collect(Collectors.toSet()))
                                .isEmpty())
                .min(Comparator.comparingInt(layout -> layout.columns().size()));
    }

    @Test
    void noTableIsLeftOut() throws IOException {
        assertThat(tables().stream().map(Named::getName))
                .containsAll(Mappings.layouts().stream().map(Layout::name).toList());
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aDisguisedTableComesBackTheSame(List<List<String>> rows) {
        List<String> clean = EveryTableTest.read(List.of(file(EveryTableTest.csv(rows))));
        for (int seed = 0; seed < TRIES; seed++) {
            Disguise disguise =
                    new Disguise(layoutOf(rows).orElseThrow(), rows, new Random(seed * 7919L + rows.hashCode()));
            String theirs = EveryTableTest.csv(disguise.lines());
            String json = MappingJson.write(disguise.mapping());
            assertThat(EveryTableTest.read(List.of(file(theirs)), MappingJson.read("made up", json)))
                    .as(json + theirs)
                    .containsExactlyInAnyOrderElementsOf(clean);
        }
    }

    /** Hides a table in a layout of its own, and keeps the mapping that undoes each change. */
    private static final class Disguise {

        private final Layout layout;
        private final Random random;
        private List<Map<String, String>> rows = new ArrayList<>();
        private final List<String> plain;
        private final Map<String, String> columns = new LinkedHashMap<>();
        private final Map<String, String> constants = new LinkedHashMap<>();
        private final Map<String, Map<String, String>> values = new LinkedHashMap<>();
        private Mapping.Across across;
        private Mapping.Measure measure;

        Disguise(Layout layout, List<List<String>> table, Random random) {
            this.layout = layout;
            this.random = random;
            plain = new ArrayList<>(table.get(0));
            table.stream()
                    .skip(1)
                    .forEach(cells -> rows.add(IntStream.range(0, plain.size())
                            .boxed()
                            .collect(Collectors.toMap(plain::get, cells::get))));
            Collections.shuffle(plain, random);
            List<String> figures = plain.stream()
                    .filter(name -> isNumber(name) && isFilled(name))
                    .limit(random.nextInt(3))
                    .toList();
            Optional<String> key = plain.stream()
                    .filter(name -> !figures.contains(name) && isFilled(name))
                    .findFirst()
                    .filter(name -> random.nextInt(4) > 0);
            if (!figures.isEmpty()
                    && plain.size() > figures.size() + 1
                    && rows.stream()
                                    .map(row -> without(row, figures))
                                    .distinct()
                                    .count()
                            == rows.size()) {
                stack(figures, key.isPresent());
                key.ifPresent(this::spread);
            }
            plain.forEach(this::rename);
        }

        private boolean isNumber(String name) {
            return layout.columns().get(layout.names().indexOf(name)).isNumber();
        }

        private boolean isFilled(String name) {
            return rows.stream().noneMatch(row -> row.get(name).isEmpty());
        }

        private static Map<String, String> without(Map<String, String> row, List<String> names) {
            Map<String, String> rest = new HashMap<>(row);
            names.forEach(rest::remove);
            return rest;
        }

        /** Puts the figures under one header, with a word that says which each is. */
        private void stack(List<String> figures, boolean goesAcross) {
            boolean fixed = figures.size() == 1 && goesAcross;
            rows = rows.stream()
                    .flatMap(row -> figures.stream().map(figure -> {
                        Map<String, String> stacked = without(row, figures);
                        stacked.put("Figure", row.get(figure));
                        stacked.put("Sort", "of " + figure);
                        return stacked;
                    }))
                    .toList();
            measure = fixed
                    ? new Mapping.Measure.Fixed(figures.get(0))
                    : new Mapping.Measure.ByWord(
                            "Sort",
                            figures.stream().collect(Collectors.toMap(figure -> "of " + figure, figure -> figure)),
                            goesAcross ? "" : "Figure");
            plain.removeAll(figures);
        }

        private void spread(String key) {
            List<String> keys =
                    rows.stream().map(row -> row.get(key)).distinct().toList();
            boolean hours = key.equals("hour_ending");
            UnaryOperator<String> header = value -> hours ? "HE" + value : "Across " + keys.indexOf(value);
            Map<Map<String, String>, Map<String, String>> wide = new LinkedHashMap<>();
            rows.forEach(row -> wide.computeIfAbsent(without(row, List.of(key, "Figure")), rest -> new HashMap<>(rest))
                    .put(header.apply(row.get(key)), row.get("Figure")));
            rows = List.copyOf(wide.values());
            across = new Mapping.Across(
                    key, hours ? Map.of() : keys.stream().collect(Collectors.toMap(header, value -> value)));
            plain.remove(key);
        }

        /** A column becomes a constant, or takes another header and perhaps other words. */
        private void rename(String name) {
            List<String> words =
                    rows.stream().map(row -> row.get(name)).distinct().toList();
            if (words.size() == 1 && random.nextInt(4) == 0) {
                constants.put(name, words.get(0));
                rows.forEach(row -> row.remove(name));
                return;
            }
            boolean coded = random.nextInt(3) == 0;
            columns.put(name, "Field " + (char) ('A' + columns.size()));
            rows.forEach(row -> {
                String word = row.remove(name);
                row.put(columns.get(name), coded ? "code" + words.indexOf(word) : word);
            });
            if (coded) {
                values.put(
                        name,
                        words.stream().collect(Collectors.toMap(word -> "code" + words.indexOf(word), word -> word)));
            }
        }

        Mapping mapping() {
            return new Mapping(
                    "",
                    layout.name(),
                    columns,
                    constants,
                    Map.of(),
                    values,
                    Map.of("State", List.of("Live")),
                    List.of(),
                    across,
                    measure,
                    null);
        }

        /** In any order, each with a cancelled twin that must not count. */
        List<List<String>> lines() {
            List<String> header = new ArrayList<>(Stream.concat(
                            rows.stream()
                                    .flatMap(row -> row.keySet().stream())
                                    .distinct()
                                    .sorted(),
                            Stream.of("State"))
                    .toList());
            Collections.shuffle(header, random);
            List<List<String>> lines = new ArrayList<>();
            for (String state : List.of("Live", "Cancelled")) {
                rows.forEach(row -> lines.add(header.stream()
                        .map(name -> name.equals("State") ? state : row.getOrDefault(name, ""))
                        .toList()));
            }
            Collections.shuffle(lines, random);
            lines.add(0, header);
            return lines;
        }
    }
}
