package raworkbench.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;

/** Statements on the open store. Values are always parameters, never part of the text. */
public final class Sql {

    @FunctionalInterface
    interface RowMapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    private final Connection connection;
    private final StoreFile file;

    private final boolean writing;

    Sql(Connection connection, StoreFile file, boolean writing) {
        this.writing = writing;
        this.connection = connection;
        this.file = file;
    }

    <T> List<T> list(String query, RowMapper<T> mapper, @Nullable Object... values) {
        List<T> rows = new ArrayList<>();
        each(query, mapper, rows::add, values);
        return rows;
    }

    /** The rows as keys and values, in their order. */
    <K, V> Map<K, V> map(String query, RowMapper<K> key, RowMapper<V> value, @Nullable Object... values) {
        Map<K, V> rows = new LinkedHashMap<>();
        each(
                query,
                row -> Map.entry(key.map(row), value.map(row)),
                row -> rows.put(row.getKey(), row.getValue()),
                values);
        return rows;
    }

    <T> void each(String query, RowMapper<T> mapper, Consumer<T> reader, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            bind(statement, values);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    reader.accept(decoded(() -> mapper.map(rows)));
                }
            }
        } catch (SQLException e) {
            throw file.explain(e, writing);
        }
    }

    /** The program wrote every value, so one that it cannot read means that the store is damaged. */
    <T> T decoded(Callable<T> decoder) {
        try {
            return decoder.call();
        } catch (BadInputException e) {
            throw e;
        } catch (SQLException e) {
            throw file.explain(e, writing);
        } catch (Exception e) {
            throw file.damaged(e);
        }
    }

    Schema schema() {
        return file.schema();
    }

    public BadInputException damaged() {
        return file.damaged(null);
    }

    /** A table's columns in order, and whether each is binary. Empty if there is no such table. */
    Map<String, Boolean> columns(String table) {
        return map(
                "SELECT column_name, data_type FROM information_schema.columns WHERE table_schema = 'PUBLIC' AND table_name = ? ORDER BY ordinal_position",
                row -> row.getString(1),
                row -> row.getString(2).contains("BINARY"),
                table);
    }

    /** A table's rows as text and bytes: all of them, or those that a condition picks for a case. */
    void rows(String table, @Nullable String condition, long caseId, Consumer<@Nullable Object[]> reader) {
        List<Boolean> binary = List.copyOf(columns(table).values());
        each(
                "SELECT * FROM " + table + (binary.contains(true) ? "" : " USE INDEX ()")
                        + (condition == null ? "" : " WHERE " + condition)
                        + (table.equals("IMPORTS") ? " ORDER BY id" : ""),
                row -> {
                    @Nullable Object[] values = new Object[binary.size()];
                    for (int i = 0; i < values.length; i++) {
                        values[i] = binary.get(i) ? row.getBytes(i + 1) : row.getString(i + 1);
                    }
                    return values;
                },
                reader,
                condition == null ? new Object[0] : new Object[] {caseId});
    }

    static String insertInto(String table, int columns) {
        return "INSERT INTO " + table + " VALUES (" + String.join(", ", Collections.nCopies(columns, "?")) + ")";
    }

    void update(String change, @Nullable Object... values) {

        try (PreparedStatement statement = connection.prepareStatement(change)) {
            bind(statement, values);
            statement.executeUpdate();
        } catch (SQLException e) {
            throw file.explain(e, writing);
        }
    }

    void insertRow(String table, @Nullable Object... values) {
        update(insertInto(table, values.length), values);
    }

    /** Inserts a list into a table whose first columns are the list's owner and a position. */
    <T> void insertList(String table, Object owner, List<T> items, Function<T, List<@Nullable Object>> cells) {
        for (int position = 0; position < items.size(); position++) {
            List<@Nullable Object> row = new ArrayList<>(List.of(owner, position));
            row.addAll(cells.apply(items.get(position)));
            insertRow(table, row.toArray());
        }
    }

    /** Inserts a row, and returns the ID it was given. */
    long insert(String change, @Nullable Object... values) {

        try (PreparedStatement statement = connection.prepareStatement(change, Statement.RETURN_GENERATED_KEYS)) {
            bind(statement, values);
            statement.executeUpdate();
            try (ResultSet keys = statement.getGeneratedKeys()) {
                keys.next();
                return keys.getLong(1);
            }
        } catch (SQLException e) {
            throw file.explain(e, writing);
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
    }
}
