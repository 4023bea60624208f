package raworkbench.table.mapping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.Line;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Sheet;
import raworkbench.table.Statuses;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;
import raworkbench.table.value.Numbers;

/** A user's sheet as it reads through a mapping. Each cell remembers its line and header in their file, for messages. */
final class MappedSheet implements Sheet {

    private static final Line.Cell ZERO = new Line.Cell("0", Line.StoredAs.NUMBER);

    /**
     * One of their rows that is kept.
     *
     * @param cells those of the mapping's columns, in its order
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
    /** Their rows, with those that differ only in their measure together. */
    private final List<List<TheirRow>> groups = new ArrayList<>();
    /** Most cells repeat, so a large file takes far less memory if equal ones are held once. */
    private final Map<Line.Cell, Line.Cell> knownCells = new HashMap<>();

    /** Whether a status counts that is not kept, though it does not sound cancelled. The mapping may be older than it. */
    private final Map<String, Boolean> doubtful = new HashMap<>();

    MappedSheet(MappingMatch match, Problems problems, Progress progress) {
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
        Map<List<String>, List<TheirRow>> byKey = new HashMap<>();
        Map<String, Integer> leftOut = new TreeMap<>();
        theirs.read(
                problems,
                progress,
                row -> whyLeftOut(row, problems)
                        .ifPresentOrElse(why -> leftOut.merge(why, 1, Integer::sum), () -> add(row, byKey)));
        if (!leftOut.isEmpty()) {
            String counts = Text.some(
                    leftOut.entrySet().stream()
                            .map(why -> Text.count(why.getValue(), "row") + " with " + why.getKey())
                            .toList(),
                    6);
            String fact = "the mapping " + mapping.name() + " leaves out " + counts;
            if (groups.isEmpty()) {
                problems.ask(NoticeKind.ALL_ROWS_LEFT_OUT
                        .about(origin().subject(), fact + ", and keeps none.")
                        .offering(
                                new Remedy.Answer("no-rows", origin().fileName(), "as-given", "No row counts"),
                                Remedy.Action.MAP_COLUMNS));
            } else {
                problems.notice(NoticeKind.ROWS_LEFT_OUT.about(origin().subject(), fact + "."));
            }
        }
    }

    private Optional<String> whyLeftOut(Row row, Problems problems) {
        for (Map.Entry<String, List<String>> kept : mapping.keep().entrySet()) {
            String text = row.text(match.column(kept.getKey()));
            if (kept.getValue().stream().noneMatch(text::equalsIgnoreCase)
                    && !(Statuses.isStatusHeader(kept.getKey())
                            && !Statuses.isDead(text)
                            && doubtful.computeIfAbsent(
                                    text, status -> Statuses.ask(origin(), kept.getKey(), status, problems)))) {
                return Optional.of(Problems.quoted(text) + " under " + kept.getKey());
            }
        }
        return Optional.empty();
    }

    private void add(Row row, Map<List<String>, List<TheirRow>> byKey) {
        List<Line.Cell> cells = mapping.columns().entrySet().stream()
                .map(column -> known(translated(column.getKey(), row.cell(match.column(column.getValue())))))
                .toList();
        List<Line.Cell> values =
                valueColumns.stream().map(column -> known(row.cell(column))).toList();
        Map<Column, Line.Cell> keys = keySources.isEmpty()
                ? Map.of()
                : keySources.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, source -> known(row.cell(source.getValue()))));
        if (!(mapping.measure() instanceof Mapping.Measure.ByWord byWord)) {
            if (!row.isBad()) {
                groups.add(List.of(new TheirRow(row.place(), cells, 0, values, keys)));
            }
            return;
        }
        Column by = match.column(byWord.by());
        Optional<String> target = lookUp(byWord.columns(), row.text(by));
        row.require(
                target.isPresent(),
                by,
                "one of " + String.join(", ", byWord.columns().keySet())
                        + ". Say where such rows go, or leave them out (in a mapping file, measure.columns or keep)");
        if (row.isBad()) {
            return;
        }
        TheirRow added = new TheirRow(row.place(), cells, targets.indexOf(target.orElseThrow()), values, keys);
        List<TheirRow> group = byKey.computeIfAbsent(
                Stream.concat(cells.stream(), keySources.keySet().stream().map(keys::get))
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

    private Line.Cell translated(String column, Line.Cell cell) {
        return lookUp(mapping.values().getOrDefault(column, Map.of()), cell.text())
                .map(MappedSheet::typed)
                .orElse(cell);
    }

    /** A number in a mapping has a decimal point, whatever the file's numbers have. */
    private static Line.Cell typed(String text) {
        return new Line.Cell(text, text.matches("-?\\d+(\\.\\d+)?") ? Line.StoredAs.NUMBER : Line.StoredAs.TEXT);
    }

    /** The word as it is written wins over one in another case. Pandas writes 1.0 for 1 in a column that has blanks. */
    private static Optional<String> lookUp(Map<String, String> words, String word) {
        return Optional.ofNullable(words.get(word))
                .or(() -> words.isEmpty()
                        ? Optional.empty()
                        : Optional.ofNullable(words.get(Numbers.withoutPointZero(word))))
                .or(() -> words.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(word))
                        .map(Map.Entry::getValue)
                        .findFirst());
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
        List<String> headers = mapping.columns().values().stream()
                .map(header -> theirs.headerOf(match.column(header)))
                .toList();
        List<Line.Cell> constants = mapping.constants().entrySet().stream()
                .map(constant -> translated(constant.getKey(), typed(constant.getValue()))
                        .from(null, constant.getKey() + " (a constant of the mapping)"))
                .toList();
        boolean wanted = reader.accept(
                theirs.headerPlace(),
                mapping.filled().stream().map(Map.Entry::getKey).toList());
        for (Iterator<List<TheirRow>> each = groups.iterator(); wanted && each.hasNext(); ) {
            List<TheirRow> group = each.next();
            List<Line.Cell> shared = new ArrayList<>();
            for (int i = 0; i < headers.size(); i++) {
                shared.add(group.get(0).cells().get(i).from(null, headers.get(i)));
            }
            shared.addAll(constants);
            if (targets.isEmpty()) {
                wanted = reader.accept(group.get(0).place(), new Line(shared));
            }
            for (int i = 0; wanted && i < valueColumns.size(); i++) {
                wanted = readValue(group, shared, i, reader);
            }
        }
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
                measures[row.measure()] =
                        translated(targets.get(row.measure()), value).from(row.place(), header);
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
            cells.add(translated(mapping.across().key(), key)
                    .from(null, theirs.headerOf(keySources.getOrDefault(column, column))));
        }
        cells.addAll(List.of(measures));
        return place == null || reader.accept(place, new Line(cells));
    }
}
