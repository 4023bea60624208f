package raworkbench.input.record;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flywaydb.core.api.callback.Context;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Lazy;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** A table with a record in each row. A {@link Declaration} makes it. */
public final class RecordTable<T> implements TableReader {
    private static final Field CELL = new Field("", "", Field.Type.EXACT);

    record Declared<T>(
            Declaration<T> columns,
            Layout layout,
            Function<T, String> owner,
            Function<T, @Nullable Object> key,
            Declaration.FileReader<T> reader) {}

    private final String name;
    private final Supplier<Declared<T>> declared;

    RecordTable(String name, Supplier<Declared<T>> declared) {
        this.name = name;
        this.declared = declared;
    }

    /** The table that {@code declare} makes, which runs only once a file may hold it. */
    public static <T> RecordTable<T> whenWanted(String name, Supplier<RecordTable<T>> declare) {
        return new RecordTable<>(name, new Lazy<>(() -> declare.get().declared.get()));
    }

    private Declaration<T> declaration() {
        return declared.get().columns();
    }

    @Override
    public String name() {
        return name;
    }

    /** The resource, or whatever else the store groups the records by. */
    public String owner(T value) {
        return declared.get().owner().apply(value);
    }

    /** What identifies a record, or null if equal rows add up. */
    public @Nullable Object key(T value) {
        return declared.get().key().apply(value);
    }

    /** Whether its rows without a key all count. */
    public boolean addsUp() {
        return declaration().resolver == null;
    }

    /** The columns that a record is written in. */
    public List<Column> columns() {
        return List.copyOf(declaration().written.keySet());
    }

    @Override
    public Layout layout() {
        return declared.get().layout();
    }

    @Override
    public long read(Table table, Context context) {
        return declared.get().reader().read(this, table, context);
    }

    /** Reads a record from each row that is not skipped, and returns the number of rows. */
    public long readRows(Table table, Context context, Function<Row, T> parser) {
        return table.read(context.problems(), context.progress(), row -> {
            if (!declaration().skipped.test(row)) {
                context.add(this, parser.apply(row), row);
            }
        });
    }

    /** The records that count. A repeated row counts once if it has a key, and two rows that disagree are a problem. */
    List<T> resolve(List<Located<T>> rows, Problems problems) {
        if (rows.isEmpty()) {
            return List.of();
        }
        Declaration.Resolver<T> resolver = declaration().resolver;
        if (resolver != null) {
            return resolver.resolve(rows, problems);
        }
        Map<Object, Located<T>> first = new HashMap<>();
        List<T> values = new ArrayList<>();
        for (Located<T> row : rows) {
            Object key = key(row.value());
            Located<T> earlier = key == null ? null : first.putIfAbsent(key, row);
            if (earlier == null) {
                values.add(row.value());
            } else if (!earlier.value().equals(row.value())) {
                problems.add(row.place(), disagreement(row.value(), earlier));
            }
        }
        declaration().questions.apply(values).forEach(problems::ask);
        return values;
    }

    private String disagreement(T value, Located<T> earlier) {
        List<String> labels = labelNames(List.of(value, earlier.value()));
        List<@Nullable Object> these = cells(value, labels);
        List<@Nullable Object> those = cells(earlier.value(), labels);
        List<Field> fields = fields(labels);
        String differences = IntStream.range(0, these.size())
                .filter(i -> !Objects.equals(these.get(i), those.get(i)))
                .mapToObj(i -> fields.get(i).name() + " is "
                        + Problems.quoted(fields.get(i).plain(these.get(i))) + " here and "
                        + Problems.quoted(fields.get(i).plain(those.get(i))) + " there")
                .collect(joining("; "));
        return "disagrees with " + earlier.place() + " about " + owner(value) + ": " + differences + "."
                + declaration().advice;
    }

    /** The record's cells as a clean file holds them, without its labels. */
    public List<String> texts(T value) {
        return texts(value, List.of());
    }

    /** The same, followed by these labels. */
    public List<String> texts(T value, List<String> labels) {
        return cells(value, labels).stream().map(CELL::plain).toList();
    }

    /** The labels that any of these records has. */
    public List<String> labelNames(List<T> values) {
        return layout().takesLabels()
                ? values.stream()
                        .flatMap(value -> declaration().labels.apply(value).keySet().stream())
                        .distinct()
                        .sorted()
                        .toList()
                : List.of();
    }

    /** The columns of {@link #texts(Object, List)}. */
    public List<String> writtenColumns(List<String> labels) {
        return Stream.concat(writtenColumns().stream(), labels.stream()).toList();
    }

    public ResultTable write(List<T> values) {
        List<String> labels = labelNames(values);
        return new ResultTable(name, fields(labels), () -> values.stream().map(value -> cells(value, labels)));
    }

    public List<String> writtenColumns() {
        return declaration().written.keySet().stream().map(Column::name).toList();
    }

    @Override
    public List<String> templateColumns() {
        return declaration().written.keySet().stream()
                .filter(column -> !declaration().notInTemplate.contains(column))
                .map(Column::name)
                .toList();
    }

    private List<@Nullable Object> cells(T value, List<String> labels) {
        List<@Nullable Object> cells = new ArrayList<>(declaration().written.size());
        for (Function<T, @Nullable Object> column : declaration().written.values()) {
            Object cell = column.apply(value);
            cells.add(cell instanceof Enum<?> constant ? Text.id(constant) : cell);
        }
        for (String label : labels) {
            cells.add(declaration().labels.apply(value).get(label));
        }
        return cells;
    }

    private List<Field> fields(List<String> labels) {
        return Stream.concat(
                        declaration().written.keySet().stream(), labels.stream().map(Column::text))
                .map(column -> new Field(
                        column.name(),
                        Field.labelOf(column.name()),
                        column.isNumber() ? Field.Type.EXACT : Field.Type.TEXT))
                .toList();
    }

    /** What to tell the user when two rows with one key disagree, or empty. */
    public String advice() {
        return declaration().advice.strip();
    }
}
