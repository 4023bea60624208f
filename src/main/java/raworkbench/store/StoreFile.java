package raworkbench.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.h2.api.ErrorCode;
import raworkbench.core.BadInputException;

/** Opens the store's file at the current schema, or says in plain words why it cannot. */
final class StoreFile {
    /** The number of the last script in {@code migration/}. */
    static final int SCHEMA_VERSION = 1;

    private static final String EXTENSION = ".mv.db";
    private static final String SETTINGS = ";TRACE_LEVEL_FILE=0;TRACE_LEVEL_SYSTEM_OUT=0;DB_CLOSE_ON_EXIT=FALSE";

    /** Held here, since the logging framework forgets the level of a logger that nobody holds. */
    private static final java.util.logging.Logger FLYWAY_LOG = java.util.logging.Logger.getLogger("org.flywaydb");

    private final Path file;

    /** {@code location} is a folder to keep the store in, or its file with or without H2's extension. */
    StoreFile(Path location) {
        Path base = (Files.isDirectory(location) ? location.resolve("workbench") : location)
                .toAbsolutePath()
                .normalize();
        file = base.toString().endsWith(EXTENSION) ? base : Path.of(base + EXTENSION);
        if (file.toString().contains(";")) {
            // H2 would read the rest of the path as settings.
            throw new BadInputException("The store's path must not contain a semicolon: " + file);
        }
    }

    Path path() {
        return file;
    }

    boolean exists() {
        return Files.exists(file);
    }

    /** Opens it without changing a byte, unless it has to be migrated first. */
    Connection openToRead() throws SQLException {
        Connection connection = DriverManager.getConnection(url(file) + ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE");
        int version;
        try {
            version = version(connection);
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
        if (version == SCHEMA_VERSION) {
            return connection;
        }
        connection.close();
        if (version > SCHEMA_VERSION) {
            throw new BadInputException("The store " + file + " was written by a newer RA Workbench (format " + version
                    + "; this one reads up to " + SCHEMA_VERSION
                    + "). It was left untouched. Use the newer program, or another store with --db.");
        }
        migrate(file);
        return openToRead();
    }

    /** Opens a store that {@link #openToRead} has accepted, or makes a new one. */
    Connection openToWrite() throws SQLException {
        if (!exists()) {
            create();
        }
        Connection connection = DriverManager.getConnection(url(file) + ";WRITE_DELAY=0;IFEXISTS=TRUE");
        connection.setAutoCommit(false);
        return connection;
    }

    /** H2 cannot roll back a schema, so the store is built aside and then moved into place. */
    private void create() {
        Path draft = file.resolveSibling("new-" + ProcessHandle.current().pid() + "-" + file.getFileName());
        try {
            Files.createDirectories(file.getParent());
            try {
                migrate(draft);
                Files.move(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "The store " + file
                            + " cannot be created. Check that its folder can be written, or name another with --db.",
                    e);
        }
    }

    private void migrate(Path target) {
        FLYWAY_LOG.setLevel(java.util.logging.Level.OFF);
        try {
            Flyway.configure(StoreFile.class.getClassLoader())
                    .dataSource(url(target), "", "")
                    .locations("classpath:raworkbench/store/migration")
                    .loggers("org.flywaydb.core.internal.logging.javautil.JavaUtilLogCreator")
                    .failOnMissingLocations(true)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new BadInputException(
                    "The store " + file
                            + " cannot be set up. Check that its folder can be written, or name another with --db.",
                    e);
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

    private static String url(Path file) {
        String path = file.toString();
        return "jdbc:h2:file:" + path.substring(0, path.length() - EXTENSION.length()) + SETTINGS;
    }

    BadInputException explain(SQLException failure) {
        String why = switch (failure.getErrorCode()) {
            case ErrorCode.DATABASE_ALREADY_OPEN_1 ->
                "is in use by another RA Workbench. Close that one first, or use another store with --db.";
            case ErrorCode.DATABASE_IS_READ_ONLY ->
                "is read-only, or in use by another RA Workbench. Nothing was changed.";
            case ErrorCode.FILE_CORRUPTED_1,
                    ErrorCode.FILE_VERSION_ERROR_1,
                    ErrorCode.WRONG_USER_OR_PASSWORD,
                    ErrorCode.TABLE_OR_VIEW_NOT_FOUND_1,
                    ErrorCode.TABLE_OR_VIEW_NOT_FOUND_DATABASE_EMPTY_1 ->
                "is damaged, or is no RA Workbench store. It was left untouched.";
            default ->
                "cannot be read or written; the disk may be full or the file damaged (H2 error "
                        + failure.getErrorCode() + "). Nothing was changed.";
        };
        return new BadInputException("The store " + file + " " + why, failure);
    }
}
