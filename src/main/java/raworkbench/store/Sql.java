package raworkbench.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Statements on the open store. Values are always parameters, never part of the text. */
public final class Sql {
    private static final int BATCH = 200;

    @FunctionalInterface
    interface RowMapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    private final Connection connection;
    private final StoreFile file;

    Sql(Connection connection, StoreFile file) {
        this.connection = connection;
        this.file = file;
    }

    <T> List<T> list(String query, RowMapper<T> mapper, @Nullable Object... values) {
        List<T> rows = new ArrayList<>();
        each(query, mapper, rows::add, values);
        return rows;
    }

    <T> void each(String query, RowMapper<T> mapper, Consumer<T> reader, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            bind(statement, values);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    reader.accept(mapper.map(rows));
                }
            }
        } catch (SQLException e) {
            throw file.explain(e);
        }
    }

    void update(String change, @Nullable Object... values) {
        batch(change, Stream.<@Nullable Object[]>of(values));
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
            throw file.explain(e);
        }
    }

    void batch(String change, Stream<@Nullable Object[]> rows) {
        try (PreparedStatement statement = connection.prepareStatement(change)) {
            int count = 0;
            for (Iterator<@Nullable Object[]> each = rows.iterator(); each.hasNext(); ) {
                bind(statement, each.next());
                statement.addBatch();
                if (++count % BATCH == 0) {
                    statement.executeBatch();
                }
            }
            statement.executeBatch();
        } catch (SQLException e) {
            throw file.explain(e);
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
    }
}
