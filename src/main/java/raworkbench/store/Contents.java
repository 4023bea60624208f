package raworkbench.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * What blocks an import has: a line for each, with its keys and the checksum of its content. It shows a block that is
 * lost, changed or filed under another key, even when only one resource is read.
 */
final class Contents {
    private static final String HOURS = "hours\t";
    private static final String ROWS = "rows\t";

    private final NavigableSet<String> lines;

    private Contents(List<String> lines) {
        this.lines = new TreeSet<>(lines);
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

    /** The lines of one owner's blocks of rows, or of all if it is null, in the tables that pass the test. */
    Set<String> rows(@Nullable String owner, Predicate<String> tables) {
        Set<String> found = startingWith(owner == null ? ROWS : ROWS + plain(owner) + "\t");
        found.removeIf(line -> !tables.test(line.split("\t", -1)[2]));
        return found;
    }

    /** The resource, table, month and markets of each block of hours. */
    Stream<List<String>> hourKeys() {
        return lines.stream()
                .filter(line -> line.startsWith(HOURS))
                .map(line -> line.split("\t", -1))
                .map(cells -> List.of(cells[1].translateEscapes(), cells[2], cells[3], cells[4]));
    }

    int size() {
        return lines.size();
    }

    int hourCount() {
        return range(HOURS).size();
    }

    private Set<String> startingWith(String cells) {
        return new HashSet<>(range(cells));
    }

    /** The cells end with a tab, and a line feed is the next character in order. */
    private Set<String> range(String cells) {
        return lines.subSet(cells, cells.substring(0, cells.length() - 1) + "\n");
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
