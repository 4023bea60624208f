package raworkbench.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import raworkbench.core.correction.Correction;

/** A case's corrections, the oldest first. */
public final class StoredCorrections {
    private static final JsonFactory JSON = new JsonFactory();

    private StoredCorrections() {}

    public static List<Correction> of(Sql sql, StoredCase owner) {
        return sql.list(
                "SELECT table_name, original, corrected, seen_originals, seen_equal, seen_alike, made_at FROM corrections USE INDEX () WHERE case_id = ? ORDER BY position",
                row -> new Correction(
                        row.getString(1),
                        cells(row.getString(2)),
                        cells(row.getString(3)),
                        new Correction.Seen(row.getInt(4), row.getInt(5), row.getInt(6)),
                        row.getObject(7, Instant.class)),
                owner.id());
    }

    public static void save(Sql sql, StoredCase owner, List<Correction> corrections) {
        sql.update("DELETE FROM corrections WHERE case_id = ?", owner.id());
        sql.insertList(
                "corrections",
                owner.id(),
                corrections,
                each -> Arrays.asList(
                        each.table(),
                        json(each.original()),
                        json(each.corrected()),
                        each.seen().originals(),
                        each.seen().equal(),
                        each.seen().alike(),
                        each.madeAt()));
    }

    static String json(Map<String, String> cells) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            for (Map.Entry<String, String> cell : cells.entrySet()) {
                json.writeStringField(cell.getKey(), cell.getValue());
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static Map<String, String> cells(String text) {
        Map<String, String> cells = new LinkedHashMap<>();
        try (JsonParser json = JSON.createParser(text)) {
            json.nextToken();
            for (String column; (column = json.nextFieldName()) != null; ) {
                cells.put(column, requireNonNull(json.nextTextValue()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Collections.unmodifiableMap(cells);
    }
}
