package raworkbench.store;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.fleet.Market;

/**
 * One file, folder or archive in a case.
 *
 * @param source where it came from, so that it can be read again
 * @param consecutive whether its hours were read as numbered in time order
 */
public record StoredImport(
        long id, String source, String checksum, Instant importedAt, boolean consecutive, List<Part> parts) {
    /** The ID of one that is not stored yet. */
    public static final long NEW = 0;

    /** One table in one file. Blocks name it by its position in {@code parts}. */
    public record Part(String file, String sheet, String table, String checksum, long rows) {}

    /** A case's imports, the oldest first. */
    public static List<StoredImport> in(Sql sql, StoredCase owner) {
        return sql.list(
                "SELECT id, source, checksum, imported_at, consecutive FROM imports WHERE case_id = ? ORDER BY id",
                row -> new StoredImport(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        row.getObject(4, Instant.class),
                        row.getBoolean(5),
                        parts(sql, row.getLong(1))),
                owner.id());
    }

    private static List<Part> parts(Sql sql, long id) {
        return sql.list(
                "SELECT file, sheet, table_name, checksum, row_count FROM import_parts WHERE import_id = ? ORDER BY position",
                row -> new Part(row.getString(1), row.getString(2), row.getString(3), row.getString(4), row.getLong(5)),
                id);
    }

    /** Stores it. One with an ID replaces that import and keeps its place in the order. */
    public void save(Sql sql, StoredCase owner, Stream<HourMonth> hours, Stream<RowBlock> rows) {
        long saved = id == NEW
                ? sql.insert(
                        "INSERT INTO imports VALUES (DEFAULT, ?, ?, ?, ?, ?, 0, 0)",
                        owner.id(),
                        source,
                        checksum,
                        importedAt,
                        consecutive)
                : id;
        if (id != NEW) {
            delete(sql);
            sql.update(
                    "INSERT INTO imports VALUES (?, ?, ?, ?, ?, ?, 0, 0)",
                    id,
                    owner.id(),
                    source,
                    checksum,
                    importedAt,
                    consecutive);
        }
        sql.batch(
                "INSERT INTO import_parts VALUES (?, ?, ?, ?, ?, ?, ?)",
                IntStream.range(0, parts.size()).mapToObj(position -> {
                    Part part = parts.get(position);
                    return new Object[] {
                        saved, position, part.file(), part.sheet(), part.table(), part.checksum(), part.rows()
                    };
                }));
        int months = sql.batch("INSERT INTO hour_months VALUES (?, ?, ?, ?, ?, ?)", hours.map(month -> new Object[] {
            saved,
            month.resourceId(),
            month.month().toString(),
            month.table(),
            month.markets().stream().map(Market::name).collect(joining(",")),
            month.content()
        }));
        int blocks = sql.batch("INSERT INTO row_blocks VALUES (?, ?, ?, ?)", rows.map(block ->
                new Object[] {saved, block.owner(), block.table(), block.encode()}));
        sql.update("UPDATE imports SET hour_months = ?, row_blocks = ? WHERE id = ?", months, blocks, saved);
    }

    public void delete(Sql sql) {
        sql.update("DELETE FROM imports WHERE id = ?", id);
    }

    /** Those of one resource, or of all if it is null. */
    public void readHours(Sql sql, @Nullable String resourceId, Consumer<HourMonth> reader) {
        int[] count = {0};
        sql.each(
                "SELECT table_name, resource_id, trade_month, markets, content FROM hour_months WHERE import_id = ?"
                        + (resourceId == null ? "" : " AND resource_id = ?"),
                row -> new HourMonth(
                        row.getString(1),
                        row.getString(2),
                        YearMonth.parse(row.getString(3)),
                        markets(row.getString(4)),
                        Bytes.checked(row.getBytes(5))),
                reader.andThen(month -> count[0]++),
                resourceId == null ? new Object[] {id} : new Object[] {id, resourceId});
        if (resourceId == null) {
            requireAll(sql, "hour_months", count[0]);
        }
    }

    /** The months of one table of hours, each with markets that some resource has rows in. A month may come more than once. */
    public void readMarkets(Sql sql, String table, BiConsumer<YearMonth, Set<Market>> reader) {
        sql.each(
                "SELECT DISTINCT trade_month, markets FROM hour_months USE INDEX (hour_months_markets) WHERE import_id = ? AND table_name = ?",
                row -> Map.entry(YearMonth.parse(row.getString(1)), markets(row.getString(2))),
                month -> reader.accept(month.getKey(), month.getValue()),
                id,
                table);
    }

    private static Set<Market> markets(String names) {
        return Arrays.stream(names.split(",")).map(Market::valueOf).collect(toSet());
    }

    public void readRows(Sql sql, Consumer<RowBlock> reader) {
        int[] count = {0};
        sql.each(
                "SELECT table_name, owner, content FROM row_blocks WHERE import_id = ? ORDER BY owner, table_name",
                row -> RowBlock.decode(row.getString(1), row.getString(2), row.getBytes(3)),
                reader.andThen(block -> count[0]++),
                id);
        requireAll(sql, "row_blocks", count[0]);
    }

    private void requireAll(Sql sql, String table, int read) {
        if (!sql.list("SELECT " + table + " FROM imports WHERE id = ?", row -> row.getInt(1), id)
                .equals(List.of(read))) {
            throw sql.damaged();
        }
    }
}
