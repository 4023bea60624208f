package raworkbench.table.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Spelling;
import raworkbench.core.Text;
import raworkbench.table.Labels;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.formula.Formula;

/**
 * How a layout becomes one of our tables. Maps keep their order. docs/mappings.md describes the file.
 *
 * @param columns their header, by our column
 * @param constants a fixed value, by our column
 * @param formulas a formula over their headers, by our column
 * @param values our words for theirs, by our column
 * @param keep the values that a row must have, by their header
 * @param ignore their headers that are known not to matter
 * @param later what a later file does to the earlier rows that it overlaps, or null to ask
 */
public record Mapping(
        String name,
        String table,
        Map<String, String> columns,
        Map<String, String> constants,
        Map<String, String> formulas,
        Map<String, Map<String, String>> values,
        Map<String, List<String>> keep,
        List<String> ignore,
        @Nullable Across across,
        @Nullable Measure measure,
        @Nullable Later later) {

    /** The remembered answer for files that overlap. */
    public enum Later {
        REPLACE,
        ADD
    }

    /** Headers that are values of our column {@code key}. With no headers named, they are all that read as an hour. */
    public record Across(String key, Map<String, String> headers) {

        /** A header's value that starts so is taken, row by row, from the header that follows. */
        public static final String AS_IN = "as in ";

        public boolean isHours() {
            return headers.isEmpty();
        }

        /** The header that a value refers to, if it is not the value itself. */
        public static Optional<String> source(String value) {
            return value.startsWith(AS_IN) ? Optional.of(value.substring(AS_IN.length())) : Optional.empty();
        }
    }

    /** Where the cells under the headers across, or under one column of values, go. */
    public sealed interface Measure {

        /** Our columns that it fills. */
        List<String> targets();

        /** They all go to one of our columns. */
        record Fixed(String column) implements Measure {

            @Override
            public List<String> targets() {
                return List.of(column);
            }
        }

        /**
         * A word under their header {@code by} says where each goes.
         *
         * @param columns our column, by their word
         * @param from their column of values, or empty when the values lie across
         */
        record ByWord(String by, Map<String, String> columns, String from) implements Measure {

            @Override
            public List<String> targets() {
                return columns.values().stream().distinct().toList();
            }
        }
    }

    public Mapping named(String other) {
        return new Mapping(other, table, columns, constants, formulas, values, keep, ignore, across, measure, later);
    }

    /** The same, but for leaving no row out. */
    public Mapping keepingAll() {
        return new Mapping(name, table, columns, constants, formulas, values, Map.of(), ignore, across, measure, later);
    }

    public Mapping withFormulas(Map<String, String> other) {
        return new Mapping(name, table, columns, constants, other, values, keep, ignore, across, measure, later);
    }

    public Mapping withIgnore(List<String> other) {
        return new Mapping(name, table, columns, constants, formulas, values, keep, other, across, measure, later);
    }

    public Mapping withLater(@Nullable Later other) {
        return new Mapping(name, table, columns, constants, formulas, values, keep, ignore, across, measure, other);
    }

    /** Whether it leaves one of our own tables as it is, and only says which of its columns do not matter. */
    public boolean onlyIgnores() {
        return !ignore.isEmpty() && filled().isEmpty() && keep.isEmpty();
    }

    public boolean ignores(String header) {
        return ignore.stream().anyMatch(each -> Text.key(each).equals(Text.key(header)));
    }

    /** Whether it does the same, whatever its name. */
    public boolean isSameAs(Mapping other) {
        return named("").equals(other.named(""));
    }

    /** Each header that it names, with the part that names it, such as columns.trade_date. */
    public Map<String, String> headers() {
        Map<String, String> parts = new LinkedHashMap<>();
        columns.forEach((column, header) -> parts.putIfAbsent(header, "columns." + column));
        formulas.forEach((column, formula) ->
                Formula.headersIn(formula).forEach(header -> parts.putIfAbsent(header, "formulas." + column)));
        keep.keySet().forEach(header -> parts.putIfAbsent(header, "keep"));
        if (onlyIgnores()) {
            ignore.forEach(header -> parts.put(header, "ignore"));
        }
        if (across != null) {
            across.headers()
                    .forEach((header, value) -> Stream.concat(Stream.of(header), Across.source(value).stream())
                            .forEach(named -> parts.putIfAbsent(named, "across.headers")));
        }
        if (measure instanceof Measure.ByWord byWord) {
            parts.putIfAbsent(byWord.by(), "measure.by");
            if (!byWord.from().isEmpty()) {
                parts.putIfAbsent(byWord.from(), "measure.from");
            }
        }
        return parts;
    }

    /** Each of our columns that it fills, with the part that fills it. A sound mapping fills a column once. */
    public List<Map.Entry<String, String>> filled() {
        return Stream.of(
                        columns.keySet().stream().map(column -> Map.entry(column, "columns")),
                        constants.keySet().stream().map(column -> Map.entry(column, "constants")),
                        formulas.keySet().stream().map(column -> Map.entry(column, "formulas")),
                        Stream.ofNullable(across).map(spread -> Map.entry(spread.key(), "across.key")),
                        Stream.ofNullable(measure)
                                .flatMap(cells -> cells.targets().stream())
                                .map(column -> Map.entry(column, "measure")))
                .flatMap(part -> part)
                .toList();
    }

    /** What stops it from giving a table of this layout, each in a sentence that names the part. */
    public List<String> faults(Layout layout) {
        List<String> faults = new ArrayList<>();
        Map<String, String> fillers = new HashMap<>();
        for (Map.Entry<String, String> each : filled()) {
            String earlier = fillers.putIfAbsent(each.getKey(), each.getValue());
            if (!layout.names().contains(each.getKey())
                    && !(Labels.allows(layout, each.getKey())
                            && !each.getValue().equals("across.key"))) {
                faults.add(each.getValue() + ": the " + layout.name() + " table has no column "
                        + Problems.quoted(each.getKey()) + ". The nearest is "
                        + Spelling.nearest(each.getKey(), layout.names()).orElseThrow() + ".");
            } else if (earlier != null) {
                faults.add(each.getValue() + ": " + each.getKey() + " is already given by " + earlier + ".");
            }
        }
        formulas.forEach((column, formula) ->
                Formula.fault(formula).ifPresent(fault -> faults.add("formulas." + column + ": " + fault + ".")));
        values.keySet().stream()
                .filter(column -> !fillers.containsKey(column))
                .forEach(column ->
                        faults.add("values: " + Problems.quoted(column) + " is not a column that the mapping fills."));
        headers().forEach((header, part) -> {
            if (Text.key(header).isEmpty()) {
                faults.add(part + ": the header " + Problems.quoted(header) + " has no letter or digit to know it by.");
            }
        });
        if (headers().isEmpty() && faults.isEmpty()) {
            faults.add("columns: it names no header, so it would apply to any sheet.");
        }
        boolean hasFrom =
                measure instanceof Measure.ByWord byWord && !byWord.from().isEmpty();
        if (across != null && measure == null) {
            faults.add("across: a measure must say which standard column the cells go to.");
        }
        if (measure != null && hasFrom == (across != null)) {
            faults.add(
                    "measure: its cells lie either across, or under one header that measure.from names, with measure.by. It needs exactly one of these.");
        }
        List<String> lacking = layout.lacking()
                .apply(layout.columns().stream()
                        .filter(column -> fillers.containsKey(column.name()))
                        .collect(Collectors.toSet()));
        if (faults.isEmpty() && !lacking.isEmpty() && !onlyIgnores()) {
            faults.add("columns: the " + layout.name() + " table also needs " + String.join(", ", lacking)
                    + ". Give a header under columns, a value under constants, or one of the formulas.");
        }
        return faults;
    }
}
