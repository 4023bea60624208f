package raworkbench.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStoreTool;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;

/**
 * A connection to the store's file, which knows whether that is still the file at the store's path.
 *
 * @param fileKey null on Windows
 */
record OpenStore(
        StorePlace place,
        Connection connection,
        boolean writable,
        @Nullable Object fileKey) {
    private static final int SMALL_BYTES = 8 << 20;
    private static final int LEAST_FILL_PCT = 35;

    static OpenStore of(StorePlace place, Connection connection, boolean writable) {
        BasicFileAttributes opened = attributes(place);
        return new OpenStore(place, connection, writable, opened == null ? null : opened.fileKey());
    }

    /** H2 would go on writing to the file that it opened, which no later run can find. */
    void refuseIfReplaced() throws SQLException {
        if (isReplaced()) {
            throw new BadInputException("The store " + place.file()
                    + " was replaced or removed while it was open, as a synced folder may do, so this change was not saved. "
                    + "Start RA Workbench again, and check your latest changes. Keep the store out of synced folders.");
        }
    }

    /** The size also shows a file that was overwritten where it lies. */
    private boolean isReplaced() throws SQLException {
        BasicFileAttributes now = attributes(place);
        return now == null || !Objects.equals(now.fileKey(), fileKey) || now.size() != chunks().size();
    }

    /** With {@code erasing}, nothing that was deleted stays in the file. */
    void close(boolean erasing) throws SQLException {
        try (connection) {
            if (!writable || connection.isClosed()) {
                return;
            }
            if (isReplaced()) {
                // H2's usual ways of closing write, and would damage the file that is now there.
                StoreFile.engine(connection).closeImmediately();
            } else if (erasing || isMostlyWaste()) {
                // H2 copies what is live to a new file, and moves that into place.
                try (Statement statement = connection.createStatement()) {
                    statement.execute("SHUTDOWN COMPACT");
                } finally {
                    // On a full disk it leaves its unfinished copy, which anyone could read.
                    MVStoreTool.compactCleanUp(place.file().toString());
                    place.keepPrivate();
                }
            }
        }
    }

    private boolean isMostlyWaste() throws SQLException {
        FileStore<?> chunks = chunks();
        return chunks.size() > SMALL_BYTES && chunks.getFillRate() * chunks.getChunksFillRate() < 100 * LEAST_FILL_PCT;
    }

    private FileStore<?> chunks() throws SQLException {
        return StoreFile.engine(connection).getFileStore();
    }

    private static @Nullable BasicFileAttributes attributes(StorePlace place) {
        try {
            return Files.readAttributes(place.file(), BasicFileAttributes.class);
        } catch (IOException gone) {
            return null;
        }
    }
}
