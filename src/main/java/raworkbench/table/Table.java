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
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.table.cell.Place;
import raworkbench.table.value.Dates;

/** A sheet whose header has been recognised, and where each of its columns is. */
public final class Table {
    /** The remedy for a merged header that cannot be read. */
    public static final String ONE_ROW = "Unmerge it, and give each column its own name in one row.";

    private final TableLines lines;
    private final Layout layout;
    private final Place headerPlace;
    private final List<String> header;

    private final IdentityHashMap<Column, Integer> positions = new IdentityHashMap<>();
    private final List<Column> statuses = new ArrayList<>();

    private UnaryOperator<String> spelling = UnaryOperator.identity();
    private Dates.Order dateOrder = Dates.Order.EITHER;
    private String doubtfulDate = "";
    private @Nullable Table theirs;
    private List<String> sources = List.of();

    Table(TableLines lines, Layout layout, Place headerPlace, Map<String, Integer> keys) {
        this.lines = lines;
        this.layout = layout;
        this.headerPlace = headerPlace;
        this.header = Line.asShown(lines.header());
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
        if (layout.others() == Layout.OtherColumns.AT_MOST_ONE
                && unusedHeaders().size() > 1) {
            return 0;
        }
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
        return Line.joinsBelow(lines.header());
    }

    /** Without this, each ID is read as it is written. */
    public Table spelledBy(Spellings shared) {
        spelling = shared::of;
        return this;
    }

    /**
     * Says that a mapping makes it from the user's table, whose cells then help to settle how numbers and dates are read.
     *
     * @param headers what messages call its first columns
     */
    public Table madeFrom(Table other, List<String> headers) {
        theirs = other;
        sources = headers;
        return this;
    }

    /** Where a column's cells are in the user's file. */
    String sourceOf(Column column) {
        return has(column) && position(column) < sources.size() ? sources.get(position(column)) : headerOf(column);
    }

    String spelled(String id) {
        return spelling.apply(id);
    }

    /** Takes these columns to be used, so that nothing is said or asked about them. */
    public void ignore(Collection<String> headers) {
        Set<String> keys = headers.stream().map(Text::key).collect(toSet());
        take(name -> keys.contains(Text.key(name)), Column::text);
    }

    /** Makes columns of the unused headers that are wanted. */
    public List<Column> take(Predicate<String> wanted, Function<String, Column> maker) {
        return unusedHeaders().stream()
                .filter(wanted)
                .map(name -> columnAt(header.indexOf(name), maker))
                .toList();
    }

    /** Reads only the rows that count by their status, if it has that column and is, or becomes, such a table. */
    public void filterByStatus(String table, Answers answers) {
        statuses.addAll(take(
                name -> Statuses.decides(table, name)
                        && answers.to(Problems.ignoring(name).key()).isEmpty(),
                Column::text));
    }

    void sawDates(Dates.Order order, String doubtful) {
        dateOrder = order;
        doubtfulDate = doubtful;
    }

    /** Once it is read: whether its dates can only be day-first. */
    public boolean isDayFirst() {
        return dateOrder == Dates.Order.DAY_FIRST || (theirs != null && theirs.isDayFirst());
    }

    /** Once it is read: a date that could be either way round, if nothing in the table says which. */
    public Optional<String> doubtfulDate() {
        return Optional.of(doubtfulDate)
                .filter(date -> !date.isEmpty())
                .or(() -> Optional.ofNullable(theirs).flatMap(Table::doubtfulDate));
    }

    public Layout layout() {
        return layout;
    }

    public Place headerPlace() {
        return headerPlace;
    }

    public Place.Origin origin() {
        return headerPlace.origin();
    }

    /** Its file or sheet, as a notice names it. */
    public Subject subject() {
        return origin().subject();
    }

    public List<String> header() {
        return header;
    }

    /** The cells of each line above the header, such as a report's title and date. */
    public List<List<String>> linesAbove() {
        return lines.above();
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
        return lines.sheet().lineCount();
    }

    public char delimiter() {
        return lines.sheet().delimiter();
    }

    /** Gives each row of data, and returns how many there were. */
    public long read(Problems problems, Progress progress, Consumer<Row> reader) {
        return readWhile(() -> true, problems, progress, reader);
    }

    /** The same, for as long as more are wanted. */
    public long readWhile(BooleanSupplier wanted, Problems problems, Progress progress, Consumer<Row> reader) {
        return new TableRows(this, lines, statuses, problems, progress, reader).read(wanted);
    }

    /** The positions of the layout's columns. */
    Set<Integer> used() {
        return new HashSet<>(positions.values());
    }

    /** Gives the cells of one kind, for as long as the reader returns true. A workbook's true numbers show no convention. */
    void scan(Column.DataType kind, Predicate<String> reader) {
        int[] wanted = positions.entrySet().stream()
                .filter(entry -> entry.getKey().dataType() == kind)
                .mapToInt(Map.Entry::getValue)
                .sorted()
                .toArray();
        boolean[] goesOn = {true};
        lines.readBelow((place, cells) -> {
            goesOn[0] = Arrays.stream(wanted)
                    .filter(at -> at < cells.size() && Line.storedAs(cells, at) == Line.StoredAs.TEXT)
                    .allMatch(at -> reader.test(cells.get(at)));
            return goesOn[0];
        });
        if (goesOn[0] && theirs != null) {
            theirs.scan(kind, reader);
        }
    }

    public void scan(Column column, Predicate<String> reader) {
        int at = position(column);
        lines.readBelow((place, cells) -> at >= cells.size() || reader.test(cells.get(at)));
    }
}
