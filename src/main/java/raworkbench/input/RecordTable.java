package raworkbench.input;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** A table with a record in each row. What {@link #write} writes, {@link #parse} reads back: the store relies on it. */
public abstract class RecordTable<T> implements TableReader {
    private static final Field CELL = new Field("", "", Field.Type.EXACT);

    private final Layout layout;
    private final Class<T> type;

    protected RecordTable(Layout layout, Class<T> type) {
        this.layout = layout;
        this.type = type;
    }

    protected abstract T parse(Row row);

    /** The record's cells, in the order of {@link #writtenColumns}. */
    protected abstract List<@Nullable Object> cells(T value);

    /** The resource, or whatever else the records are grouped by. */
    public abstract String owner(T value);

    /** What only one row may speak of, or null where rows add up. */
    protected @Nullable Object key(T value) {
        return null;
    }

    /** Whether the row is about something else, and is left out with a notice. */
    protected boolean skips(Row row) {
        return false;
    }

    /** What to add when two rows disagree. */
    protected String advice() {
        return "";
    }

    @Override
    public final Layout layout() {
        return layout;
    }

    @Override
    public long read(Table table, Context context) {
        return table.read(context.problems(), context.progress(), row -> {
            if (skips(row)) {
                return;
            }
            T value = parse(row);
            if (!row.isBad()) {
                context.into().add(this, value, row.place());
            }
        });
    }

    /** The rows that count. A repeated row counts once if it has a key; two that disagree are a problem. */
    protected List<T> resolve(List<Located<T>> rows, Problems problems) {
        Map<Object, Located<T>> first = new HashMap<>();
        List<T> values = new ArrayList<>();
        for (Located<T> row : rows) {
            Object key = key(row.value());
            Located<T> earlier = first.putIfAbsent(key == null ? row.value() : key, row);
            if (earlier == null || key == null) {
                values.add(row.value());
            }
            if (earlier != null && key == null) {
                problems.notice(Notice.warning(
                        "equal rows",
                        row.place() + " equals " + earlier.place() + ". Rows of " + layout.name()
                                + " add up, so both count."));
            } else if (earlier != null && !earlier.value().equals(row.value())) {
                problems.add(row.place(), disagreement(row.value(), earlier));
            }
        }
        return values;
    }

    private String disagreement(T value, Located<T> earlier) {
        List<@Nullable Object> these = cells(value);
        List<@Nullable Object> those = cells(earlier.value());
        List<Field> fields = fields();
        String differences = IntStream.range(0, these.size())
                .filter(i -> !Objects.equals(these.get(i), those.get(i)))
                .mapToObj(i -> fields.get(i).name() + " is "
                        + Problems.quoted(fields.get(i).plain(these.get(i))) + " here and "
                        + Problems.quoted(fields.get(i).plain(those.get(i))) + " there")
                .collect(joining("; "));
        return "disagrees with " + earlier.place() + " about " + owner(value) + ": " + differences + "." + advice();
    }

    /** The record's cells as a clean file holds them. */
    public List<String> texts(T value) {
        return cells(value).stream().map(CELL::plain).toList();
    }

    public ResultTable write(List<T> values) {
        return new ResultTable(layout.name(), fields(), () -> values.stream().map(this::cells));
    }

    public List<String> writtenColumns() {
        return layout.names();
    }

    private List<Field> fields() {
        return layout.columns().subList(0, writtenColumns().size()).stream()
                .map(column -> new Field(
                        column.name(),
                        Field.labelOf(column.name()),
                        column.isNumber() ? Field.Type.EXACT : Field.Type.TEXT))
                .toList();
    }

    Located<T> cast(Located<?> row) {
        return new Located<>(type.cast(row.value()), row.place());
    }

    protected static List<@Nullable Object> row(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }

    protected static @Nullable BigDecimal mw(@Nullable Long millionths) {
        return millionths == null ? null : Mw.decimal(millionths);
    }
}
