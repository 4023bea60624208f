package raworkbench.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.StoreNames;

/** The store. Its file is opened when first needed, and for writing only when something is written. Thread-safe. */
public final class Store implements AutoCloseable {
    public static final String EXTENSION = StoreNames.EXTENSION;

    private final StoreFile file;
    private @Nullable OpenStore open;
    private boolean erasing;

    public Store(Path location) {
        this(location, Schema.CURRENT);
    }

    Store(Path location, Schema schema) {
        file = new StoreFile(location, schema);
    }

    public static Path defaultLocation() {
        return StorePlace.usual();
    }

    public Path path() {
        return file.path();
    }

    /** Reads, or gives {@code ifAbsent} without creating the store. */
    public synchronized <T> T read(Function<Sql, T> work, T ifAbsent) {
        try {
            if (open == null) {
                if (!existsOnceTidied()) {
                    return ifAbsent;
                }
                open = OpenStore.of(file.place(), file.openToRead(), false);
            }
            return work.apply(new Sql(open.connection(), file, false));
        } catch (SQLException e) {
            throw file.explain(e, false);
        }
    }

    private boolean existsOnceTidied() {
        boolean exists = file.place().exists();
        file.place().tidy();
        return exists;
    }

    /**
     * Reads for work that does not need the store, so it neither upgrades it nor keeps it open. Gives {@code otherwise}
     * if there is none, or it is in use or cannot be read.
     */
    public synchronized <T> T peek(Function<Sql, T> work, T otherwise) {
        try {
            if (open != null) {
                return read(work, otherwise);
            }
            if (!file.place().exists()) {
                return otherwise;
            }
            try (Connection connection = file.openUnchecked()) {
                return work.apply(new Sql(connection, file, false));
            }
        } catch (SQLException | BadInputException unavailable) {
            return otherwise;
        }
    }

    /** Does the work as one transaction: all of it is on the disk when this returns, or none is kept. */
    public synchronized <T> T writeAndGet(Function<Sql, T> work) {
        boolean done = false;
        try {
            OpenStore writable = writable();
            Sql sql = new Sql(writable.connection(), file, true);
            T result = work.apply(sql);
            Seals.renew(sql);
            writable.connection().commit();
            sql.update("CHECKPOINT SYNC");
            writable.refuseIfReplaced();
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

    /** Writes a deletion, and has the file rewritten on closing, since H2 leaves deleted rows in it. */
    public synchronized void erase(Consumer<Sql> deletion) {
        write(deletion);
        erasing = true;
    }

    /** H2 shuts down after a write that failed. It is opened afresh next time, when there may be room again. */
    private void rollBack() {
        try {
            if (open != null) {
                open.connection().rollback();
            }
        } catch (SQLException shutDown) {
            close();
        }
    }

    private OpenStore writable() throws SQLException {
        // Reading first refuses a newer store before anything touches it.
        read(sql -> true, false);
        if (open != null) {
            open.refuseIfReplaced();
        }
        if (open == null || !open.writable()) {
            close();
            open = OpenStore.of(file.place(), file.openToWrite(), true);
        }
        return open;
    }

    /** Puts what an archive holds in place of the whole store. Returns where the old store was kept, if there was one. */
    public synchronized Optional<Path> restore(Path archive, Consumer<Store> check, Progress progress) {
        StoreNames.refuseAsInput(archive);
        close();
        existsOnceTidied();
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
        try {
            if (open != null) {
                open.close(erasing);
                erasing = erasing && !open.writable();
            }
        } catch (SQLException e) {
            // Every change is on the disk already, or was refused. Only H2's tidying up is lost.
        } finally {
            open = null;
        }
    }
}
