package raworkbench.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flywaydb.core.api.FlywayException;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Disk;
import raworkbench.core.Remedy;

/** Opens the store's file at the current schema, or says in plain words why it cannot. */
final class StoreFile {
    private static final String SETTINGS = ";TRACE_LEVEL_FILE=0;TRACE_LEVEL_SYSTEM_OUT=0;DB_CLOSE_ON_EXIT=FALSE";
    private static final Pattern CLOSED_AT = Pattern.compile("clean:1,.*?version:(\\p{XDigit}{1,15}),");
    private static final int HEADER_BYTES = 4096;

    /** Work on a file that is not yet in place. */
    @FunctionalInterface
    interface Building {
        void on(StoreFile draft) throws IOException, SQLException;
    }

    private final StorePlace place;
    private final Path file;
    private final Path named;
    private final Schema schema;
    private boolean foundDamaged;

    StoreFile(Path location, Schema schema) {
        place = StorePlace.at(location);
        file = place.file();
        named = file;
        this.schema = schema;
    }

    private StoreFile(StoreFile target) {
        place = target.place.draft("new");
        file = place.file();
        named = target.named;
        schema = target.schema;
    }

    Path path() {
        return file;
    }

    Schema schema() {
        return schema;
    }

    StorePlace place() {
        return place;
    }

    /** Opens it as it is, whatever its format. */
    Connection openUnchecked() throws SQLException {
        return DriverManager.getConnection(url() + ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE");
    }

    /** Opens it without changing a byte, unless it has to be migrated first. */
    Connection openToRead() throws SQLException {
        long closedAt = closedAt();
        Connection connection = openUnchecked();
        int version;
        try {
            // Where the end of its file is lost, H2 falls back to an earlier state and says nothing.
            if (engine(connection).getCurrentVersion() < closedAt) {
                throw damaged(null);
            }
            version = version(connection);
            if (version >= Schema.FIRST_SEALED && version <= schema.version()) {
                Seals.check(new Sql(connection, this, false), version);
            }
        } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
        }
        if (version == schema.version()) {
            place.keepPrivate();
            return connection;
        }
        connection.close();
        if (version > schema.version()) {
            throw new BadInputException(
                    "The store " + named + " was written by a newer RA Workbench (format " + version
                            + "; this one reads up to " + schema.version()
                            + "). It was left untouched. Open it with the newer program.",
                    Remedy.Action.USE_ANOTHER_STORE);
        }
        replace("format-" + version, draft -> {
            Disk.keepPrivate(Files.copy(file, draft.file));
            draft.bringUpToDate();
        });
        return openToRead();
    }

    /** The count of writes at which the file says it was closed, or 0 if it was not closed. */
    private long closedAt() {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] header = in.readNBytes(2 * HEADER_BYTES);
            if (header.length < 2 * HEADER_BYTES) {
                throw damaged(null);
            }
            Matcher closed = CLOSED_AT.matcher(new String(header, 0, HEADER_BYTES, StandardCharsets.ISO_8859_1));
            return closed.find() ? Long.parseLong(closed.group(1), 16) : 0;
        } catch (IOException leftToH2) {
            return 0;
        }
    }

    /** Opens a store that {@link #openToRead} has accepted, or makes a new one. */
    Connection openToWrite() throws SQLException {
        if (!place.exists()) {
            replace("", StoreFile::bringUpToDate);
        }
        // After a kill, H2 can miss a commit that it wrote into reused space. So the file only grows, until it is
        // compacted.
        Connection connection = DriverManager.getConnection(
                url() + ";WRITE_DELAY=0;REUSE_SPACE=FALSE;MAX_COMPACT_TIME=0;IFEXISTS=TRUE");
        connection.setAutoCommit(false);
        return connection;
    }

    /**
     * H2 cannot roll back a schema, so a store is built aside and then moved into place.
     *
     * @param keptAs what to add to the name of a copy of the old file
     * @return that copy, if there was an old file
     */
    Optional<Path> replace(String keptAs, Building building) throws SQLException {
        boolean replacing = place.exists() && !keptAs.isEmpty();
        StoreFile draft = new StoreFile(this);
        Path copy = place.draft("old").file();
        try {
            place.makeFolder();
            try {
                Files.deleteIfExists(draft.file);
                building.on(draft);
                Disk.sync(draft.file);
                if (!replacing) {
                    Files.move(draft.file, file);
                    place.keepPrivate();
                    Disk.syncFolderOf(file);
                    return Optional.empty();
                }
                Path kept = place.keptAs(keptAs);
                refuseIfInUse();
                foundDamaged = false;
                // A copy that a kill cut short must not pass for the old store.
                Disk.keepPrivate(Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING));
                Disk.sync(copy);
                Files.move(copy, kept);
                moveIntoPlace(draft.file, kept);
                Disk.syncFolderOf(file);
                return Optional.of(kept);
            } finally {
                Files.deleteIfExists(draft.file);
                Files.deleteIfExists(copy);
            }
        } catch (IOException | FlywayException e) {
            throw notSetUp(e);
        }
    }

    private NotWrittenException notSetUp(@Nullable Throwable cause) {
        return new NotWrittenException(
                "The store " + named
                        + " cannot be set up. Check that its folder can be written and the disk has room. Nothing was changed.",
                cause,
                Remedy.Action.USE_ANOTHER_STORE);
    }

    /** Windows lets an open file be renamed but not replaced, and H2 can leave open a damaged file that it refused. */
    private void moveIntoPlace(Path draft, Path kept) throws IOException {
        try {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (AccessDeniedException stillOpen) {
            Files.move(file, kept, StandardCopyOption.ATOMIC_MOVE);
            try {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                Files.move(kept, file);
                throw e;
            }
        }
    }

    static MVStore engine(Connection connection) throws SQLException {
        return ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession())
                .getDatabase()
                .getStore()
                .getMvStore();
    }

    private void refuseIfInUse() throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
                FileLock lock = channel.tryLock()) {
            if (lock == null) {
                throw inUse(null);
            }
        } catch (OverlappingFileLockException own) {
            // H2 can keep its lock on a damaged file that it failed to open.
        }
    }

    /** Runs the scripts that a draft lacks, and seals what they leave. */
    void bringUpToDate() throws SQLException {
        migrate(schema.version());
        try (Connection connection = openToWrite()) {
            Seals.renew(new Sql(connection, this, true));
            connection.commit();
        }
    }

    void migrate(int version) {
        schema.migrate(url(), version, this);
        place.keepPrivate();
        // H2 writes the scripts' work as it closes, and says nothing if there is no room.
        try (Connection written = openUnchecked()) {
            if (version(written) != version) {
                throw notSetUp(null);
            }
        } catch (SQLException e) {
            throw notSetUp(e);
        }
    }

    private static int version(Connection connection) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(
                        "SELECT MAX(CAST(\"version\" AS INT)) FROM \"flyway_schema_history\" WHERE \"success\"");
                ResultSet result = query.executeQuery()) {
            result.next();
            return result.getInt(1);
        }
    }

    private String url() {
        return "jdbc:h2:file:" + place.base() + SETTINGS;
    }

    BadInputException damaged(@Nullable Throwable cause) {
        foundDamaged = true;
        return new BadInputException(
                "The store " + named + " is damaged, or is no RA Workbench store. It was left untouched.",
                cause,
                Remedy.Action.RESTORE_BACKUP,
                Remedy.Action.USE_ANOTHER_STORE);
    }

    private BadInputException inUse(@Nullable Throwable cause) {
        return new BadInputException(
                "The store " + named + " is in use by another RA Workbench. Close that one first.",
                cause,
                Remedy.Action.USE_ANOTHER_STORE);
    }

    /** {@code writing} is whether something was to be changed. */
    BadInputException explain(SQLException failure, boolean writing) {
        String why = switch (failure.getErrorCode()) {
            case ErrorCode.DATABASE_ALREADY_OPEN_1 -> throw foundDamaged ? damaged(failure) : inUse(failure);
            case ErrorCode.DATABASE_IS_READ_ONLY -> "is read-only, or in use by another RA Workbench.";
            default -> "cannot be written; the disk may be full.";
        };
        if (!Files.isReadable(file) && place.exists()) {
            return new BadInputException("The store " + named + " cannot be read: permission is denied.", failure);
        }
        if (!writing && isFailedWrite(failure)) {
            // While it reads, H2 writes only the large results that it keeps among the temporary files.
            return Disk.temporaryFolderFull(failure);
        }
        return writing && failure.getErrorCode() != ErrorCode.FILE_CORRUPTED_1
                ? new NotWrittenException("The store " + named + " " + why + " Nothing was changed.", failure)
                : damaged(failure);
    }

    private static boolean isFailedWrite(SQLException failure) {
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof MVStoreException refused
                        && refused.getErrorCode() == DataUtils.ERROR_WRITING_FAILED
                        && refused.getCause() instanceof IOException);
    }
}
