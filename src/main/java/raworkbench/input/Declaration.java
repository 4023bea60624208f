package raworkbench.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;

/** Declares a table column by column, each with how it is written, and ends with how a row is read. */
public final class Declaration<T> {
    private final String name;
    private final Class<T> type;
    private final Map<Column, Function<T, @Nullable Object>> columns = new LinkedHashMap<>();
    private final List<Column> optional = new ArrayList<>();
    private String[] results = {};
    private Predicate<Row> skipped = row -> false;
    private UnaryOperator<Layout> conditions = layout -> layout;

    public Declaration(String name, Class<T> type) {
        this.name = name;
        this.type = type;
    }

    public Column text(String column, Function<T, @Nullable Object> cell, String... aliases) {
        return add(Column.text(column, aliases), cell);
    }

    public Column number(String column, Function<T, @Nullable Object> cell, String... aliases) {
        return add(Column.number(column, aliases), cell);
    }

    public Column date(String column, Function<T, @Nullable Object> cell, String... aliases) {
        return add(Column.date(column, aliases), cell);
    }

    public Column add(Column column, Function<T, @Nullable Object> cell) {
        columns.put(column, cell);
        return column;
    }

    public Column optional(Column column) {
        optional.add(column);
        return column;
    }

    public void needsOneOf(Column... some) {
        conditions = layout -> layout.needing(
                "one of " + Text.some(List.of(some), some.length),
                found -> Arrays.stream(some).anyMatch(found::contains));
    }

    /** The columns that a command writes beside these, so that its output can be read back. */
    public void results(String... names) {
        results = names;
    }

    /** Rows that hold nothing to read. */
    public void skip(Predicate<Row> rows) {
        skipped = rows;
    }

    /** {@code key} is what only one row may speak of, or gives null where rows add up. */
    public RecordTable<T> table(Function<T, String> owner, Function<T, @Nullable Object> key, Function<Row, T> parser) {
        return new RecordTable<>(
                conditions
                        .apply(Layout.of(name, List.copyOf(columns.keySet()), optional.toArray(Column[]::new)))
                        .withResults(results),
                type) {
            @Override
            protected T parse(Row row) {
                return parser.apply(row);
            }

            @Override
            protected boolean skips(Row row) {
                return skipped.test(row);
            }

            @Override
            protected List<@Nullable Object> cells(T value) {
                List<@Nullable Object> cells = new ArrayList<>(columns.size());
                for (Function<T, @Nullable Object> column : columns.values()) {
                    Object cell = column.apply(value);
                    cells.add(
                            cell instanceof Double number && number.isNaN()
                                    ? null
                                    : cell instanceof Enum<?> constant ? Text.id(constant) : cell);
                }
                return cells;
            }

            @Override
            public String owner(T value) {
                return owner.apply(value);
            }

            @Override
            protected @Nullable Object key(T value) {
                return key.apply(value);
            }
        };
    }
}
