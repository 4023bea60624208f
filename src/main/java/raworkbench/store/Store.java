package raworkbench.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Progress;

/** The store. Its file is opened when first needed, and for writing only when something is written. Thread-safe. */
public final class Store implements AutoCloseable {
    public static final String EXTENSION = ".mv.db";

    private final StoreFile file;
    private @Nullable Connection connection;
    private boolean writable;

    public Store(Path location) {
        this(location, Schema.CURRENT);
    }

    Store(Path location, Schema schema) {
        file = new StoreFile(location, schema);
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
            return work.apply(new Sql(connection, file, false));
        } catch (SQLException e) {
            throw file.explain(e, false);
        }
    }

    /** Does the work as one transaction: all of it is on the disk when this returns, or none is kept. */
    public synchronized <T> T writeAndGet(Function<Sql, T> work) {
        boolean done = false;
        try {
            Connection open = writableConnection();
            Sql sql = new Sql(open, file, true);
            T result = work.apply(sql);
            Seals.renew(sql);
            open.commit();
            sql.update("CHECKPOINT SYNC");
            done = true;
            return result;
        } catch (SQLException e) {
            throw file.explain(e, true);
        } finally {
            if (!done) {
                rollBack();
            }
        }
    }

    public void write(Consumer<Sql> work) {
        writeAndGet(sql -> {
            work.accept(sql);
            return true;
        });
    }

    /** H2 shuts down after a write that failed. It is opened afresh next time, when there may be room again. */
    private void rollBack() {
        try {
            if (connection != null) {
                connection.rollback();
            }
        } catch (SQLException shutDown) {
            close();
        }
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

    /** Puts what an archive holds in place of the whole store. Returns where the old store was kept, if there was one. */
    public synchronized Optional<Path> restore(Path archive, Consumer<Store> check, Progress progress) {
        close();
        try {
            return file.replace("before-restore", draft -> {
                Archive.load(archive, draft, progress);
                try (Store restored = new Store(draft.path(), draft.schema())) {
                    check.accept(restored);
                }
            });
        } catch (SQLException e) {
            throw file.explain(e, true);
        }
    }

    @Override
    public synchronized void close() {
        try (Connection open = connection) {
            if (open != null && writable && !open.isClosed()) {
                file.compactIfWorthIt(open);
            }
        } catch (SQLException e) {
            // Every change is on the disk already, or was refused. Only H2's tidying up is lost.
        } finally {
            connection = null;
            writable = false;
        }
    }
}
