package raworkbench.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The store. Its file is opened when first needed, and for writing only when something is written. Thread-safe. */
public final class Store implements AutoCloseable {
    private final StoreFile file;
    private @Nullable Connection connection;
    private boolean writable;

    public Store(Path location) {
        file = new StoreFile(location);
    }

    public static Path defaultLocation() {
        return Path.of(System.getProperty("user.home"), ".ra-workbench", "workbench");
    }

    public Path path() {
        return file.path();
    }

    /** Reads, or gives {@code ifAbsent} without creating the store. */
    public synchronized <T> T read(Function<Sql, T> work, T ifAbsent) {
        try {
            if (connection == null) {
                if (!file.exists()) {
                    return ifAbsent;
                }
                connection = file.openToRead();
            }
            return work.apply(new Sql(connection, file));
        } catch (SQLException e) {
            throw file.explain(e);
        }
    }

    /** Does the work as one transaction: all of it is kept, or none. */
    public synchronized <T> T writeAndGet(Function<Sql, T> work) {
        try {
            Connection open = writableConnection();
            boolean done = false;
            try {
                T result = work.apply(new Sql(open, file));
                open.commit();
                done = true;
                return result;
            } finally {
                if (!done) {
                    open.rollback();
                }
            }
        } catch (SQLException e) {
            throw file.explain(e);
        }
    }

    public void write(Consumer<Sql> work) {
        writeAndGet(sql -> {
            work.accept(sql);
            return true;
        });
    }

    private Connection writableConnection() throws SQLException {
        if (connection == null || !writable) {
            // Reading first refuses a newer store before anything touches it.
            read(sql -> true, false);
            close();
            connection = file.openToWrite();
            writable = true;
        }
        return connection;
    }

    @Override
    public synchronized void close() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            throw file.explain(e);
        } finally {
            connection = null;
            writable = false;
        }
    }
}
