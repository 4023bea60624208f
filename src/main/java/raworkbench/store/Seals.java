package raworkbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32C;

/**
 * A checksum of each small table, kept in the same transaction as its rows and checked when the store is opened. H2 would
 * not notice a changed byte. The tables of blocks are too large for this, and are checked by {@link Blocks} as they are read.
 *
 * <p>A seal covers a table's rows and not its indexes, so the small tables are always read with {@code USE INDEX ()}.
 */
final class Seals {
    private static final Set<String> BLOCKS = Set.of("HOUR_MONTHS", "ROW_BLOCKS");

    private Seals() {}

    private static List<String> tables() {
        return Schema.TABLES.stream()
                .map(Map.Entry::getKey)
                .filter(table -> !BLOCKS.contains(table))
                .toList();
    }

    /** Checks a store of the given format. An older one lacks the tables that were added since. */
    static void check(Sql sql, int format) {
        Set<String> expected = tables().stream()
                .filter(table ->
                        format == sql.schema().version() || !sql.columns(table).isEmpty())
                .collect(toSet());
        Map<String, Long> kept = sql.map(
                "SELECT table_name, seal FROM seals USE INDEX ()", row -> row.getString(1), row -> row.getLong(2));
        if (!kept.keySet().equals(expected)
                || kept.entrySet().stream().anyMatch(seal -> seal.getValue() != of(sql, seal.getKey()))) {
            throw sql.damaged();
        }
    }

    /** Seals the tables as the transaction leaves them. */
    static void renew(Sql sql) {
        sql.update("DELETE FROM seals");
        tables().forEach(table -> sql.insertRow("seals", table, of(sql, table)));
    }

    /** The sum of the rows' checksums, so that their order does not matter. */
    private static long of(Sql sql, String table) {
        long[] sum = {0};
        sql.each("SELECT * FROM " + table + " USE INDEX ()", Seals::checksum, row -> sum[0] += row);
        return sum[0];
    }

    private static long checksum(ResultSet row) throws SQLException {
        CRC32C crc = new CRC32C();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            String text = row.getString(column);
            byte[] bytes = text == null ? new byte[0] : text.getBytes(UTF_8);
            crc.update(ByteBuffer.allocate(Integer.BYTES)
                    .putInt(text == null ? -1 : bytes.length)
                    .array());
            crc.update(bytes);
        }
        // Never 0, so that every row counts.
        return crc.getValue() + 1;
    }
}
