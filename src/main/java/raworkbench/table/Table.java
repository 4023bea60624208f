package raworkbench.table;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.table.value.Numbers;

/** A sheet whose header has been recognised. */
public final class Table {
    /** The remedy for a merged header that cannot be read. */
    public static final String ONE_ROW = "Unmerge it, and give each column its own name in one row.";

    private static final int MOST_TITLE_LINES = 60;
    private static final double LACK_WEIGHT = 0.9;
    private static final int MOST_CLOSING_LINES = 5;
    private static final int LINES_PER_REPORT = 20_000;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum:?");

    private final Sheet sheet;
    private final Layout layout;
    private final Place headerPlace;
    private final List<String> header;
    private final List<String> headerLine;
    private final int linesBefore;
    private final Map<Column, Integer> positions = new HashMap<>();
    private boolean imported;

    private Table(
            Sheet sheet,
            Layout layout,
            Place headerPlace,
            List<String> headerLine,
            List<String> keys,
            int linesBefore) {
        this.sheet = sheet;
        this.layout = layout;
        this.headerPlace = headerPlace;
        this.headerLine = headerLine;
        this.header = Line.asShown(headerLine);
        this.linesBefore = linesBefore;
        for (Column column : layout.columns()) {
            column.keys().stream()
                    .mapToInt(keys::indexOf)
                    .filter(at -> at >= 0)
                    .findFirst()
                    .ifPresent(at -> positions.put(column, at));
        }
    }

    /**
     * The table that the sheet's header is nearest to, if it is near any. It is that table only if {@link #lacking} is
     * empty.
     */
    public static Optional<Table> nearest(Sheet sheet, List<Layout> layouts) {
        // The layout with the most matching columns wins, so that a damaged table is not taken for a smaller one.
        Comparator<Table> better = Comparator.comparingInt(Table::fit)
                .thenComparingInt(table -> -table.lacking().size());
        List<Table> best = new ArrayList<>();
        for (Sheet reading : sheet.readings()) {
            int[] lines = {0};
            MergedHeader merged = new MergedHeader();
            reading.read((place, line) -> {
                List<String> cells = merged.completed(place, line);
                List<String> keys = Line.asShown(cells).stream().map(Text::key).toList();
                List<Table> near = layouts.stream()
                        .map(layout -> new Table(reading, layout, place, cells, keys, lines[0]))
                        .filter(table -> table.fit() > 0)
                        .toList();
                // But a whole table with a stray column or two is not taken for a larger one that lacks as many.
                boolean anyWhole =
                        near.stream().anyMatch(table -> table.lacking().isEmpty());
                near.stream()
                        .max(
                                anyWhole
                                        ? Comparator.<Table>comparingDouble(table -> table.fit()
                                                - LACK_WEIGHT * table.lacking().size())
                                        : better)
                        .ifPresent(best::add);
                // The lower of two merged rows has the names of both.
                boolean goesOn = Line.joinsBelow(cells);
                return (!isFound(best) || goesOn) && ++lines[0] < MOST_TITLE_LINES;
            });
            if (isFound(best)) {
                return Optional.of(best.get(best.size() - 1));
            }
        }
        return best.stream().max(better);
    }

    private static boolean isFound(List<Table> tried) {
        return !tried.isEmpty() && tried.get(tried.size() - 1).lacking().isEmpty();
    }

    private int fit() {
        if (layout.firstCell() == null) {
            // A command's output is known by all of its result columns together.
            return positions.isEmpty() || !header.containsAll(layout.results())
                    ? positions.size()
                    : positions.size() + layout.results().size();
        }
        List<String> filled = header.stream().filter(cell -> !cell.isEmpty()).toList();
        return filled.size() > 1 && layout.firstCell().matcher(filled.get(0)).matches() ? filled.size() : 0;
    }

    public List<String> lacking() {
        return layout.lacking().apply(positions.keySet());
    }

    /** Whether cells of the header are merged with the row below. */
    public boolean hasTallHeader() {
        return Line.joinsBelow(headerLine);
    }

    /** Marks the table as a user's file. Newer checks apply only to such tables, so that rows stored before them still open. */
    public Table imported() {
        imported = true;
        return this;
    }

    boolean isImported() {
        return imported;
    }

    public Layout layout() {
        return layout;
    }

    public Place headerPlace() {
        return headerPlace;
    }

    public List<String> header() {
        return header;
    }

    /** The cells of each line above the header, such as a report's title and date. */
    public List<List<String>> linesAbove() {
        List<List<String>> above = new ArrayList<>();
        if (linesBefore > 0) {
            sheet.read((place, cells) -> above.add(List.copyOf(Line.asShown(cells))) && above.size() < linesBefore);
        }
        return above;
    }

    public boolean has(Column column) {
        return positions.containsKey(column);
    }

    /** The column's name as the file writes it. */
    public String headerOf(Column column) {
        return has(column) ? header.get(position(column)) : column.name();
    }

    public List<String> unusedHeaders() {
        return IntStream.range(0, header.size())
                .filter(at -> !header.get(at).isEmpty() && !positions.containsValue(at))
                .mapToObj(header::get)
                .toList();
    }

    /** Whether the header gives no name to the column at this position. */
    public boolean isNameless(int position) {
        return new NamelessColumns(this, headerLine).isNameless(position);
    }

    boolean isOptional(Column column) {
        return layout.lacking()
                .apply(positions.keySet().stream()
                        .filter(other -> !other.equals(column))
                        .collect(toSet()))
                .isEmpty();
    }

    /** Names a column by its position, for a table whose headers are data. */
    public Column columnAt(int position, Function<String, Column> kind) {
        Column column = kind.apply(header.get(position));
        positions.put(column, position);
        return column;
    }

    public int position(Column column) {
        return positions.getOrDefault(column, -1);
    }

    public Optional<Sheet.Encoded> encoded() {
        return sheet.encoded();
    }

    public char delimiter() {
        return sheet.delimiter();
    }

    /** Gives each row of data, and returns how many there were. */
    public long read(Problems problems, Progress progress, Consumer<Row> reader) {
        checkHeader(problems);
        Conventions conventions = new Conventions(this, problems);
        List<Row> remarks = new ArrayList<>();
        long[] rows = {0};
        int[] underWideHeaders = underWideHeaders();
        NamelessColumns nameless = new NamelessColumns(this, headerLine);
        lines((place, cells) -> {
            Row row = new Row(this, conventions, problems, place, cells);
            if (isRemark(cells) && remarks.size() < MOST_CLOSING_LINES) {
                remarks.add(row);
                return true;
            }
            // More data follows, so these were no closing lines.
            remarks.forEach(reader);
            rows[0] += remarks.size();
            remarks.clear();
            if (overflows(cells)) {
                problems.add(
                        place,
                        "found " + cells.size() + " cells, expected the header's " + header.size()
                                + ". A value that holds the delimiter needs quotes.");
            } else if (fitsMergedHeader(place, cells, underWideHeaders, problems)) {
                nameless.check(place, cells, problems);
                reader.accept(row);
            }
            if (++rows[0] % LINES_PER_REPORT == 0) {
                progress.report("Reading " + sheet.origin() + ": " + Text.count(rows[0], "row"), Progress.UNKNOWN);
            }
            return true;
        });
        for (Row remark : remarks) {
            problems.notice(Notice.note(
                    "closing lines",
                    remark.place() + ": skipped the closing line " + Problems.quoted(remark.firstText()) + "."));
        }
        return rows[0];
    }

    /** The positions that a used column's header is merged over, besides its own. */
    private int[] underWideHeaders() {
        return positions.values().stream()
                .flatMapToInt(
                        at -> IntStream.iterate(at + 1, next -> Line.joinsLeft(headerLine, next), next -> next + 1))
                .sorted()
                .toArray();
    }

    private boolean fitsMergedHeader(Place place, List<String> cells, int[] underWideHeaders, Problems problems) {
        if (place.line() == headerPlace.line() + 1 && hasTallHeader()) {
            problems.add(place, "the header is two merged rows that do not name the columns together. " + ONE_ROW);
            return false;
        }
        for (int at : underWideHeaders) {
            if (at < cells.size() && !cells.get(at).isEmpty() && !Line.joinsLeft(cells, at)) {
                problems.add(
                        place,
                        "the header " + headerLine.get(at) + " is merged over several columns of values. " + ONE_ROW);
                return false;
            }
        }
        return true;
    }

    /** Gives the cells of one kind, for as long as the reader returns true. A workbook's true numbers show no convention. */
    void scan(Column.Kind kind, Predicate<String> reader) {
        int[] wanted = positions.entrySet().stream()
                .filter(entry -> entry.getKey().kind() == kind)
                .mapToInt(Map.Entry::getValue)
                .toArray();
        lines((place, cells) -> Arrays.stream(wanted)
                .filter(at -> at < cells.size() && Line.kind(cells, at) == Line.Kind.TEXT)
                .allMatch(at -> reader.test(cells.get(at))));
    }

    void scan(Column column, Predicate<String> reader) {
        int at = position(column);
        lines((place, cells) -> at >= cells.size() || reader.test(cells.get(at)));
    }

    /** The lines below the header, less blank ones and the headers of files that were joined end to end. */
    private void lines(Sheet.LineReader reader) {
        int[] seen = {0};
        sheet.read((place, cells) -> seen[0]++ <= linesBefore
                || filled(cells) == 0
                || cells.equals(headerLine)
                || reader.accept(place, cells));
    }

    public void checkHeader(Problems problems) {
        if (layout.firstCell() != null) {
            return;
        }
        Set<String> used =
                positions.values().stream().map(at -> Text.key(header.get(at))).collect(toSet());
        for (String name : unusedHeaders()) {
            if (used.contains(Text.key(name))) {
                problems.add(headerPlace, "the column " + name + " is there twice. Remove or rename one.");
            }
        }
    }

    private boolean overflows(List<String> cells) {
        return sheet.delimiter() != Sheet.NO_DELIMITER
                && cells.size() > header.size()
                && filled(cells.subList(header.size(), cells.size())) > 0;
    }

    /** Whether a line is a sentence or a total, such as may end a table. The name of a series with no values counts as data. */
    private boolean isRemark(List<String> line) {
        List<String> cells = Line.asShown(line);
        int first = 0;
        while (cells.get(first).isEmpty()) {
            first++;
        }
        String text = cells.get(first);
        int filled = filled(cells);
        if (Cells.isSpreadsheetError(text) || Line.kind(line, first) == Line.Kind.UNCALCULATED) {
            return !positions.containsValue(first) && filled == 1;
        }
        if (filled == 1) {
            return layout.firstCell() == null && (text.contains(" ") || !Character.isLetterOrDigit(text.charAt(0)));
        }
        return text.length() <= "grand totals:".length()
                && "TtGgSs".indexOf(text.charAt(0)) >= 0
                && TOTAL.matcher(text).matches()
                && (first + 1 == cells.size()
                        || cells.get(first + 1).isEmpty()
                        || Line.kind(line, first + 1) == Line.Kind.UNCALCULATED
                        || isNumber(cells.get(first + 1)));
    }

    private static boolean isNumber(String cell) {
        return !Double.isNaN(Numbers.parse(cell.replace("%", ""), true, () -> false));
    }

    private static int filled(List<String> cells) {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    /** Makes rows in which every cell holds the given text, so that one cell can be read without its line. */
    public Function<String, Row> rowsOfOneText(Problems problems) {
        Conventions conventions = new Conventions(this, problems);
        return text -> new Row(this, conventions, problems, headerPlace(), Collections.nCopies(header().size(), text));
    }
}
