package raworkbench.table;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.table.cell.Place;
import raworkbench.table.cell.TextLine;
import raworkbench.table.value.Dates;

/** A sheet whose header has been recognised. */
public final class Table {
    /** The remedy for a merged header that cannot be read. */
    public static final String ONE_ROW = "Unmerge it, and give each column its own name in one row.";

    private final Sheet sheet;
    private final Layout layout;
    private final Place headerPlace;
    private final List<String> header;
    private final List<String> headerLine;

    private final int linesBefore;
    private final Map<Column, Integer> positions = new IdentityHashMap<>();
    private final List<Column> statuses = new ArrayList<>();

    private UnaryOperator<String> spelling = UnaryOperator.identity();
    private Dates.Order dateOrder = Dates.Order.EITHER;
    private String doubtfulDate = "";

    Table(
            Sheet sheet,
            Layout layout,
            Place headerPlace,
            List<String> headerLine,
            Map<String, Integer> keys,
            int linesBefore) {
        this.sheet = sheet;
        this.layout = layout;
        this.headerPlace = headerPlace;
        this.headerLine = headerLine;
        this.header = Line.asShown(headerLine);

        this.linesBefore = linesBefore;
        for (Column column : layout.columns()) {
            for (String key : column.keys()) {
                if (keys.containsKey(key)) {
                    positions.putIfAbsent(column, keys.get(key));
                }
            }
        }
    }

    /** How many of the header's cells the layout accounts for. */
    int fit() {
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

    /** Without this, each ID is read as it is written. */
    public Table spelledBy(Spellings shared) {
        spelling = shared::of;
        return this;
    }

    String spelled(String id) {
        return spelling.apply(id);
    }

    /** Takes these columns to be used, so that nothing is said or asked about them. */
    public void ignore(Collection<String> headers) {
        Set<String> keys = headers.stream().map(Text::key).collect(toSet());
        unusedHeaders().stream()
                .filter(name -> keys.contains(Text.key(name)))
                .forEach(name -> columnAt(header.indexOf(name), Column::text));
    }

    /** Reads only the rows that count by their status, if it has that column and is, or becomes, such a table. */
    public void filterByStatus(String table, Answers answers) {
        unusedHeaders().stream()
                .filter(name -> Statuses.decides(table, name)
                        && answers.to(Problems.ignoring(name).key()).isEmpty())
                .forEach(name -> statuses.add(columnAt(header.indexOf(name), Column::text)));
    }

    void sawDates(Dates.Order order, String doubtful) {
        dateOrder = order;
        doubtfulDate = doubtful;
    }

    /** Once it is read: whether its dates can only be day-first. */
    public boolean isDayFirst() {
        return dateOrder == Dates.Order.DAY_FIRST;
    }

    /** Once it is read: a date that could be either way round, if nothing in the table says which. */
    public Optional<String> doubtfulDate() {
        return Optional.of(doubtfulDate).filter(date -> !date.isEmpty());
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
        Set<Integer> used = used();
        return IntStream.range(0, header.size())
                .filter(at -> !header.get(at).isEmpty() && !used.contains(at))
                .mapToObj(header::get)
                .toList();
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
        Integer position = positions.get(column);
        return position == null ? -1 : position;
    }

    public long lineCount() {
        return sheet.lineCount();
    }

    public char delimiter() {
        return sheet.delimiter();
    }

    /** Gives each row of data, and returns how many there were. */
    public long read(Problems problems, Progress progress, Consumer<Row> reader) {
        checkHeader(problems);
        List<StatusFilter> filters = statuses.stream()
                .map(column -> new StatusFilter(this, column, problems))
                .toList();
        TableRows rows = new TableRows(
                this,
                headerLine,
                problems,
                progress,
                filters.isEmpty()
                        ? reader
                        : row -> {
                            if (filters.stream().allMatch(filter -> filter.keeps(row))) {
                                reader.accept(row);
                            }
                        });
        lines(rows);
        filters.forEach(StatusFilter::report);
        return rows.finish();
    }

    /** The positions of the layout's columns. */
    Set<Integer> used() {
        return new HashSet<>(positions.values());
    }

    /** Gives the cells of one kind, for as long as the reader returns true. A workbook's true numbers show no convention. */
    void scan(Column.Kind kind, Predicate<String> reader) {
        int[] wanted = positions.entrySet().stream()
                .filter(entry -> entry.getKey().kind() == kind)
                .mapToInt(Map.Entry::getValue)
                .sorted()
                .toArray();
        lines((place, cells) -> Arrays.stream(wanted)
                .filter(at -> at < cells.size() && Line.kind(cells, at) == Line.Kind.TEXT)
                .allMatch(at -> reader.test(cells.get(at))));
    }

    public void scan(Column column, Predicate<String> reader) {
        int at = position(column);
        lines((place, cells) -> at >= cells.size() || reader.test(cells.get(at)));
    }

    /** The lines below the header, less blank ones and the headers of files that were joined end to end. */
    private void lines(Sheet.LineReader reader) {
        int[] seen = {0};
        sheet.read((place, cells) -> seen[0]++ <= linesBefore
                || filledFrom(cells, 0) == cells.size()
                || isHeader(cells)
                || reader.accept(place, cells));
    }

    private boolean isHeader(List<String> cells) {
        return Double.isNaN(TextLine.number(cells, 0)) == Double.isNaN(TextLine.number(headerLine, 0))
                && cells.get(0).equals(headerLine.get(0))
                && cells.equals(headerLine);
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

    /** The first position from this one on that is not empty, or else the line's size. */
    static int filledFrom(List<String> cells, int from) {
        int at = from;
        while (at < cells.size() && TextLine.isEmpty(cells, at)) {
            at++;
        }
        return at;
    }
}
