package raworkbench.table.mapping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Line;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Sheet;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;

/** A user's sheet as it reads through a mapping. Each cell remembers its line and header in their file, for messages. */
final class MappedSheet implements Sheet {

    private static final Line.Cell ZERO = new Line.Cell("0", Line.StoredAs.NUMBER);

    /**
     * One of their rows that is kept.
     *
     * @param cells those of {@link RowCells}
     * @param measure the position of the column that its values go to, among the measure's targets
     * @param values those across, or the one under measure.from
     * @param keys the cell that says what a column across is in this row, for each that has one
     */
    private record TheirRow(
            Place place, List<Line.Cell> cells, int measure, List<Line.Cell> values, Map<Column, Line.Cell> keys) {}

    private final MappingMatch match;
    private final Mapping mapping;
    private final Table theirs;
    private final List<String> targets;
    private final List<Column> valueColumns;

    /** The columns across that another column names row by row, as Flex Category does for Flex MW. */
    private final Map<Column, Column> keySources = new LinkedHashMap<>();
    /** Their rows, with those that differ only in their measure together. Without a measure by word, no row is held. */
    private final List<List<TheirRow>> groups = new ArrayList<>();
    /** Most cells repeat, so a large file takes far less memory if equal ones are held once. */
    private final Map<Line.Cell, Line.Cell> knownCells = new HashMap<>();

    private final Layout layout;
    private final Progress progress;

    /** Null while a reading reports to it, and once one has reached the end. A sheet is read again to settle a date's order. */
    private @Nullable Problems unreported;

    private final Answers answers;

    MappedSheet(MappingMatch match, Layout layout, Problems problems, Progress progress) {
        this.layout = layout;
        this.progress = progress;
        unreported = problems;
        answers = problems.answers();
        this.match = match;
        mapping = match.mapping();
        theirs = match.theirs();
        targets = mapping.measure() == null ? List.of() : mapping.measure().targets();
        valueColumns = mapping.measure() instanceof Mapping.Measure.ByWord byWord && mapping.across() == null
                ? List.of(match.column(byWord.from()))
                : List.copyOf(match.across().keySet());

        match.across()
                .forEach((column, value) ->
                        Mapping.Across.source(value).ifPresent(header -> keySources.put(column, match.column(header))));
        if (mapping.measure() instanceof Mapping.Measure.ByWord byWord) {
            Map<List<String>, List<TheirRow>> byKey = new HashMap<>();
            readKept((row, cells) -> {
                add(row, cells, byWord, byKey);
                return true;
            });
        }
    }

    /** Gives each row that is kept and whose formulas have values, for as long as the reader returns true. */
    private void readKept(BiPredicate<Row, RowCells> reader) {
        Problems reported = unreported;
        unreported = null;
        Problems problems = reported == null ? new Problems().answering(answers) : reported;
        KeptRows kept = new KeptRows(match, problems);
        RowCells cells = new RowCells(match, layout, problems);
        boolean[] wanted = {true};
        theirs.readWhile(
                () -> wanted[0],
                problems,
                mapping.measure() instanceof Mapping.Measure.ByWord ? progress : Progress.NONE,
                row -> {
                    if (wanted[0] && kept.keeps(row) && cells.compute(row)) {
                        wanted[0] = reader.test(row, cells);
                    }
                });
        if (wanted[0]) {
            kept.report();
        } else {
            unreported = reported;
        }
    }

    private TheirRow theirRow(Row row, RowCells cells, int measure, UnaryOperator<Line.Cell> held) {
        Map<Column, Line.Cell> keys = keySources.isEmpty()
                ? Map.of()
                : keySources.entrySet().stream()
                        .collect(
                                Collectors.toMap(Map.Entry::getKey, source -> held.apply(row.cell(source.getValue()))));
        return new TheirRow(
                row.place(),
                cells.cells(row).stream().map(held).toList(),
                measure,
                valueColumns.stream().map(row::cell).map(held).toList(),
                keys);
    }

    private void add(Row row, RowCells cells, Mapping.Measure.ByWord byWord, Map<List<String>, List<TheirRow>> byKey) {
        Column by = match.column(byWord.by());
        Optional<String> target = RowCells.lookUp(byWord.columns(), row.text(by));
        row.require(
                target.isPresent(),
                by,
                "one of " + String.join(", ", byWord.columns().keySet())
                        + ". Say where such rows go, or leave them out (in a mapping file, measure.columns or keep)");
        TheirRow added = theirRow(row, cells, target.map(targets::indexOf).orElse(0), this::known);
        if (row.isBad()) {
            return;
        }
        List<Line.Cell> values = added.values();
        List<TheirRow> group = byKey.computeIfAbsent(
                Stream.concat(
                                added.cells().stream(),
                                keySources.keySet().stream().map(added.keys()::get))
                        .map(Line.Cell::text)
                        .toList(),
                key -> new ArrayList<>(targets.size()));
        if (group.isEmpty()) {
            groups.add(group);
        }
        for (TheirRow earlier : group) {
            for (int i = 0; earlier.measure() == added.measure() && i < values.size(); i++) {
                String first = earlier.values().get(i).text();
                String second = values.get(i).text();
                row.require(
                        first.isEmpty() || second.isEmpty() || first.equals(second),
                        valueColumns.get(i),
                        Problems.quoted(first) + ", as in line "
                                + earlier.place().line() + ", since both lines give the same " + target.orElseThrow());
            }
        }
        group.add(added);
    }

    private Line.Cell known(Line.Cell cell) {
        return knownCells.computeIfAbsent(cell, same -> same);
    }

    @Override
    public Place.Origin origin() {
        return theirs.origin();
    }

    @Override
    public long lineCount() {
        return theirs.lineCount();
    }

    @Override
    public char delimiter() {
        return theirs.delimiter();
    }

    @Override
    public void read(LineReader reader) {
        if (!reader.accept(
                theirs.headerPlace(),
                mapping.filled().stream().map(Map.Entry::getKey).toList())) {
            return;
        }
        if (!(mapping.measure() instanceof Mapping.Measure.ByWord)) {
            readKept((row, cells) -> give(row, cells, reader));
            return;
        }
        for (List<TheirRow> group : groups) {
            if (!give(group, reader)) {
                return;
            }
        }
    }

    private boolean give(Row row, RowCells cells, LineReader reader) {
        if (targets.isEmpty()) {
            List<String> line = delimiter() == ',' ? cells.textLine(row) : new Line(cells.cells(row));
            return row.isBad() || reader.accept(row.place(), line);
        }
        TheirRow alone = theirRow(row, cells, 0, UnaryOperator.identity());
        return row.isBad() || give(List.of(alone), reader);
    }

    private boolean give(List<TheirRow> group, LineReader reader) {
        return IntStream.range(0, valueColumns.size())
                .allMatch(at -> readValue(group, group.get(0).cells(), at, reader));
    }

    /** Gives the row for one column of values, unless the whole group is blank there. */
    private boolean readValue(List<TheirRow> group, List<Line.Cell> shared, int position, LineReader reader) {
        Column column = valueColumns.get(position);
        String header = theirs.headerOf(column);
        Line.Cell[] measures = new Line.Cell[targets.size()];
        Arrays.fill(measures, ZERO);
        Place place = null;
        for (TheirRow row : group) {
            Line.Cell value = row.values().get(position);
            if (!value.text().isEmpty()) {
                measures[row.measure()] = RowCells.translated(mapping, targets.get(row.measure()), value)
                        .from(row.place(), header);
                place = place == null ? row.place() : place;
            }
        }
        List<Line.Cell> cells = new ArrayList<>(shared);
        Line.Cell rowsKey = group.get(0).keys().get(column);
        if (rowsKey != null
                && rowsKey.text().isEmpty()
                && Stream.of(measures).allMatch(cell -> cell.text().matches("[0.,-]+"))) {
            // A unit with 0 flexible MW has no category.
            return true;
        }
        if (mapping.across() != null) {
            Line.Cell key = rowsKey != null
                    ? rowsKey
                    : new Line.Cell(requireNonNull(match.across().get(column)), Line.StoredAs.TEXT);
            cells.add(RowCells.translated(mapping, mapping.across().key(), key)
                    .from(null, theirs.headerOf(keySources.getOrDefault(column, column))));
        }
        cells.addAll(List.of(measures));
        return place == null || reader.accept(place, new Line(cells));
    }
}
