package raworkbench.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLSyntaxErrorException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;

/**
 * A backup or a case file: the store's rows as gzipped JSON, under the number of their format. It holds only data. A database file can
 * hold code as well, which makes it unfit to pass between people.
 */
public final class Archive {
    static final String FORMAT = "ra-workbench-format";
    static final String KIND = "kind";

    private static final Pattern NAME = Pattern.compile("[A-Z_]{1,60}");
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private Archive() {}

    /** Writes one case, or with none the whole store. Each table is an array: its columns, and then its rows. */
    public static void write(Sql sql, @Nullable StoredCase only, OutputStream out, Progress progress)
            throws IOException {
        GZIPOutputStream packed = new GZIPOutputStream(out);
        JsonGenerator json = JSON.createGenerator(packed);
        json.writeStartObject();
        json.writeNumberField(FORMAT, sql.schema().version());
        json.writeStringField(KIND, (only == null ? ArchiveKind.BACKUP : ArchiveKind.CASE).words());
        SharedCase shared = only == null ? null : new SharedCase(sql, only);
        Consumer<@Nullable Object[]> writer = row -> {
            progress.report("Writing", Progress.UNKNOWN);
            writeRow(json, row);
        };
        for (Map.Entry<String, String> table : Schema.TABLES) {
            json.writeArrayFieldStart(table.getKey());
            writeRow(json, sql.columns(table.getKey()).keySet().toArray());
            if (shared == null) {
                sql.rows(table.getKey(), null, 0, writer);
            } else {
                shared.rows(table.getKey(), table.getValue(), writer);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
        json.flush();
        packed.finish();
    }

    private static void writeRow(JsonGenerator json, @Nullable Object[] row) {
        try {
            json.writeStartArray();
            for (Object value : row) {
                if (value instanceof byte[] bytes) {
                    json.writeBinary(bytes);
                } else {
                    json.writeString(Objects.toString(value, null));
                }
            }
            json.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Builds a store in the archive's own format, and migrates it from there. */
    static void load(Path archive, StoreFile draft, Progress progress) throws SQLException {
        if (!Files.isRegularFile(archive)) {
            throw new BadInputException(archive + ": there is no such file.");
        }
        try (InputStream packed = Files.newInputStream(archive);
                InputStream in = new GZIPInputStream(packed);
                JsonParser json = JSON.createParser(in)) {
            expect(json.nextToken() == JsonToken.START_OBJECT && FORMAT.equals(json.nextFieldName()));
            int format = json.nextIntValue(0);
            expect(format > 0);
            if (format > draft.schema().version()) {
                throw new BadInputException(archive + " was written by a newer RA Workbench (format " + format
                        + "). Open it with that one.");
            }
            draft.migrate(format);
            try (Connection connection = draft.openToWrite()) {
                for (String table; (table = json.nextFieldName()) != null; ) {
                    if (table.equals(KIND)) {
                        expect(json.nextToken() == JsonToken.VALUE_STRING);
                    } else {
                        loadTable(json, table, connection, new Sql(connection, draft, true), progress);
                    }
                }
                // The checksum comes after the end.
                expect(json.nextToken() == null);
            }
            draft.bringUpToDate();
        } catch (IOException
                | SQLDataException
                | SQLIntegrityConstraintViolationException
                | SQLSyntaxErrorException e) {
            throw new BadInputException(
                    archive + " is damaged, or is no RA Workbench case file or backup. Nothing was changed.", e);
        }
    }

    private static void loadTable(JsonParser json, String table, Connection connection, Sql sql, Progress progress)
            throws IOException, SQLException {
        expect(NAME.matcher(table).matches()
                && json.nextToken() == JsonToken.START_ARRAY
                && json.nextToken() == JsonToken.START_ARRAY);
        Map<String, Boolean> binary = sql.columns(table);
        List<String> columns = new ArrayList<>();
        while (json.nextToken() == JsonToken.VALUE_STRING) {
            columns.add(json.getText());
        }
        expect(!columns.isEmpty() && columns.equals(List.copyOf(binary.keySet())));
        try (PreparedStatement insert = connection.prepareStatement(Sql.insertInto(table, columns.size()))) {
            while (json.nextToken() == JsonToken.START_ARRAY) {
                progress.report("Reading", Progress.UNKNOWN);
                for (int i = 0; i < columns.size(); i++) {
                    String text = json.nextTextValue();
                    insert.setObject(
                            i + 1,
                            text != null && binary.getOrDefault(columns.get(i), false) ? json.getBinaryValue() : text);
                }
                expect(json.nextToken() == JsonToken.END_ARRAY);
                insert.executeUpdate();
            }
        }
        connection.commit();
        if (columns.contains("ID")) {
            sql.update("ALTER TABLE " + table + " ALTER COLUMN id RESTART WITH "
                    + sql.list("SELECT COALESCE(MAX(id), 0) + 1 FROM " + table, row -> row.getLong(1))
                            .get(0));
        }
    }

    private static void expect(boolean found) throws IOException {
        if (!found) {
            throw new IOException("not an archive");
        }
    }

    /** Copies a case from another store under a new name, without its scenarios. Its rows get this store's numbers. */
    public static StoredCase copy(Sql from, StoredCase source, Sql to, String name) {
        StoredCase copy = StoredCase.create(to, name);
        Map<Object, Long> imports = new HashMap<>();
        for (Map.Entry<String, String> table : Schema.TABLES) {
            List<String> columns = List.copyOf(from.columns(table.getKey()).keySet());
            int caseId = columns.indexOf("CASE_ID");
            int importId = columns.indexOf("IMPORT_ID");
            if (caseId >= 0 || importId >= 0) {
                from.rows(table.getKey(), table.getValue(), source.id(), row -> {
                    row[Math.max(caseId, importId)] =
                            caseId >= 0 ? Long.valueOf(copy.id()) : imports.get(row[importId]);
                    if (columns.get(0).equals("ID")) {
                        imports.put(
                                requireNonNull(row[0]),
                                to.insert(
                                        Sql.insertInto(table.getKey(), row.length)
                                                .replaceFirst("\\?", "DEFAULT"),
                                        Arrays.copyOfRange(row, 1, row.length)));
                    } else {
                        to.insertRow(table.getKey(), row);
                    }
                });
            }
        }
        return copy;
    }
}
