package raworkbench.store;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * What blocks an import has: a line for each, with its keys and the checksum of its content. It shows a block that is
 * lost, changed or filed under another key, even when only one resource is read.
 */
final class Contents {
    private static final String HOURS = "hours\t";
    private static final String ROWS = "rows\t";

    private final List<String> lines;

    private Contents(List<String> lines) {
        this.lines = lines;
    }

    static Contents of(Sql sql, long importId) {
        List<String> found = sql.list(
                "SELECT blocks FROM import_contents USE INDEX () WHERE import_id = ?",
                row -> row.getString(1),
                importId);
        if (found.size() != 1) {
            throw sql.damaged();
        }
        return new Contents(found.get(0).lines().toList());
    }

    static void save(Sql sql, long importId, List<String> lines) {
        sql.update("INSERT INTO import_contents VALUES (?, ?)", importId, String.join("\n", lines));
    }

    /** Lists the blocks of the imports that were stored before there were such lists. */
    static void addMissing(Sql sql) {
        for (long id : sql.list(
                "SELECT id FROM imports WHERE id NOT IN (SELECT import_id FROM import_contents)",
                row -> row.getLong(1))) {
            List<String> lines = new ArrayList<>(sql.list(
                    "SELECT resource_id, table_name, trade_month, markets, content FROM hour_months WHERE import_id = ?",
                    row -> ofHours(
                            row.getString(1), row.getString(2), row.getString(3), row.getString(4), row.getBytes(5)),
                    id));
            lines.addAll(sql.list(
                    "SELECT owner, table_name, content FROM row_blocks WHERE import_id = ?",
                    row -> ofRows(row.getString(1), row.getString(2), row.getBytes(3)),
                    id));
            save(sql, id, lines);
        }
    }

    static String ofHours(String resourceId, String table, String month, String markets, byte[] content) {
        return HOURS + plain(resourceId) + "\t" + table + "\t" + month + "\t" + markets + "\t" + checksum(content);
    }

    static String ofRows(String owner, String table, byte[] content) {
        return ROWS + plain(owner) + "\t" + table + "\t" + checksum(content);
    }

    /** The lines of one resource's hours, or of all if it is null. */
    Set<String> hours(@Nullable String resourceId) {
        return startingWith(resourceId == null ? HOURS : HOURS + plain(resourceId) + "\t");
    }

    Set<String> rows() {
        return startingWith(ROWS);
    }

    /** The month and the markets of each block of one table of hours. */
    void eachMonth(String table, BiConsumer<String, String> reader) {
        String cell = "\t" + table + "\t";
        lines.stream()
                .filter(line -> line.startsWith(HOURS) && line.contains(cell))
                .map(line -> line.split("\t", -1))
                .filter(cells -> cells[2].equals(table))
                .forEach(cells -> reader.accept(cells[3], cells[4]));
    }

    private Set<String> startingWith(String start) {
        return lines.stream().filter(line -> line.startsWith(start)).collect(toCollection(HashSet::new));
    }

    /** A key is the user's text, and must stay in its own cell of its own line. */
    private static String plain(String key) {
        return key.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }

    private static long checksum(byte[] content) {
        CRC32C crc = new CRC32C();
        crc.update(content);
        return crc.getValue();
    }
}
