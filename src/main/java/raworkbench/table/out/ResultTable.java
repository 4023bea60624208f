package raworkbench.table.out;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.RestsOn;

/**
 * Rows to show or write. A cell is text, a number, {@link Money}, a date, a month, an instant, a boolean or null.
 *
 * @param rows made afresh on each call, so that millions need not be held at once
 */
public record ResultTable(String name, List<Field> fields, Supplier<Stream<List<@Nullable Object>>> rows) {

    public static <T> Builder<T> of(String name) {
        return new Builder<>(name);
    }

    /** Throws {@link IllegalArgumentException} if it has no such column. */
    public ResultTable without(Set<String> columns) {
        if (!fields.stream().map(Field::name).toList().containsAll(columns)) {
            throw new IllegalArgumentException(name + " lacks one of " + columns);
        }
        int[] kept = IntStream.range(0, fields.size())
                .filter(i -> !columns.contains(fields.get(i).name()))
                .toArray();
        return new ResultTable(
                name,
                Arrays.stream(kept).mapToObj(fields::get).toList(),
                () -> rows.get()
                        .map(row -> Arrays.stream(kept).mapToObj(row::get).toList()));
    }

    /** Declares each column once, with how to get it from an item. */
    public static final class Builder<T> {
        private final String name;
        private final List<Field> fields = new ArrayList<>();
        private final List<Function<T, ? extends @Nullable Object>> cells = new ArrayList<>();

        private Builder(String name) {
            this.name = name;
        }

        public Builder<T> add(String column, String label, Field.Type type, Function<T, @Nullable Object> cell) {
            fields.add(new Field(column, label, type));
            cells.add(cell);
            return this;
        }

        public Builder<T> text(String column, String label, Function<T, @Nullable Object> cell) {
            return add(column, label, Field.Type.TEXT, cell);
        }

        public Builder<T> decimal(String column, String label, Function<T, @Nullable Object> cell) {
            return add(column, label, Field.Type.DECIMAL, cell);
        }

        public Builder<T> usd(String column, String label, Function<T, @Nullable Object> cell) {
            return add(column, label, Field.Type.USD, cell);
        }

        public Builder<T> count(String column, String label, Function<T, @Nullable Object> cell) {
            return add(column, label, Field.Type.COUNT, cell);
        }

        // Scripts rely on these having the same names in every table.
        public Builder<T> resource(Function<T, @Nullable Object> id) {
            return text("resource_id", "Resource", id);
        }

        public Builder<T> month(Function<T, @Nullable Object> month) {
            return text("month", "Month", month);
        }

        public Builder<T> resourceMonth(Function<T, @Nullable Object> id, Function<T, @Nullable Object> month) {
            return resource(id).month(month);
        }

        public Builder<T> tradeDate(Function<T, @Nullable Object> date) {
            return text("trade_date", "Date", date);
        }

        public Builder<T> hourEnding(Function<T, @Nullable Object> hour) {
            return count("hour_ending", "HE", hour);
        }

        public Builder<T> scenario(Function<T, @Nullable Object> name) {
            return text("scenario", "Scenario", name);
        }

        public Builder<T> lse(Function<T, @Nullable Object> id) {
            return text("lse_id", "LSE", id);
        }

        /** Keeps the column just declared out of the window if none of these items has anything in it. */
        public Builder<T> unlessBlankIn(List<T> items) {
            Function<T, ? extends @Nullable Object> cell = cells.get(cells.size() - 1);
            return exportOnlyIf(items.stream()
                    .allMatch(item -> Objects.toString(cell.apply(item), "").isEmpty()));
        }

        /** Keeps the column just declared out of the window. Files still have it. */
        public Builder<T> exportOnly() {
            return exportOnlyIf(true);
        }

        public Builder<T> exportOnlyIf(boolean condition) {
            Field last = fields.remove(fields.size() - 1);
            fields.add(new Field(last.name(), last.label(), last.type(), condition));
            return this;
        }

        /** How to get a column's cell from an item, if there is such a column. */
        public Optional<Function<T, ? extends @Nullable Object>> cell(String column) {
            int at = fields.stream().map(Field::name).toList().indexOf(column);
            return at < 0 ? Optional.empty() : Optional.of(cells.get(at));
        }

        public Builder<T> copy() {
            Builder<T> copy = new Builder<>(name);
            copy.fields.addAll(fields);
            copy.cells.addAll(cells);
            return copy;
        }

        /** Adds the column that says what each row rests on. */
        public Builder<T> restsOn(Function<T, RestsOn> mark) {
            return text(RestsOn.COLUMN, "Rests on", mark::apply);
        }

        public ResultTable from(Supplier<Stream<T>> items) {
            return new ResultTable(name, List.copyOf(fields), () -> items.get().map(this::row));
        }

        private List<@Nullable Object> row(T item) {
            List<@Nullable Object> row = new ArrayList<>(cells.size());
            for (Function<T, ? extends @Nullable Object> cell : cells) {
                Object value = cell.apply(item);
                row.add(value instanceof Double number && number.isNaN() ? null : value);
            }
            return row;
        }
    }
}
