package raworkbench.store;

import static java.util.stream.Collectors.toCollection;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;

/** Reads one import's blocks. One that is missing, or is not as it was stored, makes the store damaged. */
public final class Blocks {
    private final Sql sql;
    private final long importId;
    private final Contents contents;

    Blocks(Sql sql, long importId) {
        this.sql = sql;
        this.importId = importId;
        contents = Contents.of(sql, importId);
        // Older stores have these counts too, so they reveal blocks that were lost before a migration listed the
        // contents.
        require(sql.list(
                        "SELECT hour_months, row_blocks FROM imports USE INDEX () WHERE id = ?",
                        row -> List.of(row.getInt(1), row.getInt(2)),
                        importId)
                .equals(List.of(List.of(contents.hourCount(), contents.size() - contents.hourCount()))));
    }

    /** A block of hours, without its content. */
    public record HourKey(String table, String resourceId, YearMonth month, Set<Market> markets) {}

    /** A row of the table of row blocks. */
    record Packed(String owner, String table, byte[] content) {}

    public int count() {
        return contents.size();
    }

    /** Reads the hours of one resource, or of all resources if the ID is null. */
    public void readHours(@Nullable String resourceId, Consumer<HourMonth> reader) {
        Set<String> expected = contents.hours(resourceId);
        if (expected.isEmpty()) {
            return;
        }
        sql.each(
                "SELECT resource_id, table_name, trade_month, markets, content FROM hour_months WHERE import_id = ?"
                        + (resourceId == null ? "" : " AND resource_id = ?"),
                row -> {
                    byte[] content = row.getBytes(5);
                    require(expected.remove(Contents.ofHours(
                            row.getString(1), row.getString(2), row.getString(3), row.getString(4), content)));
                    return new HourMonth(
                            row.getString(2),
                            row.getString(1),
                            YearMonth.parse(row.getString(3)),
                            markets(row.getString(4)),
                            Bytes.checked(content));
                },
                reader,
                resourceId == null ? new Object[] {importId} : new Object[] {importId, resourceId});
        require(expected.isEmpty());
    }

    /** Lists the blocks of hours, and reads none. */
    public List<HourKey> hourKeys() {
        Map<String, YearMonth> months = new HashMap<>();
        Map<String, Set<Market>> markets = new HashMap<>();
        return contents.hourKeys()
                .map(key -> new HourKey(
                        key.get(1),
                        key.get(0),
                        months.computeIfAbsent(key.get(2), YearMonth::parse),
                        markets.computeIfAbsent(key.get(3), Blocks::markets)))
                .toList();
    }

    /** Reads the rows that are kept as text. Before format 4 the outage reports were too. */
    public void readRows(Consumer<RowBlock> reader) {
        List<String> others = List.of(OutageBlock.TABLE, OutageIndex.TABLE);
        read(
                "table_name NOT IN (?, ?) ORDER BY owner, table_name",
                others,
                contents.rows(null, table -> !others.contains(table)),
                block -> RowBlock.decode(block.table(), block.owner(), block.content()),
                reader);
    }

    public OutageIndex readOutageIndex() {
        List<OutageIndex> found = new ArrayList<>();
        read("", OutageIndex.TABLE, block -> OutageIndex.decode(block.content()), found::add);
        return found.isEmpty() ? OutageIndex.EMPTY : found.get(0);
    }

    /** Reads every resource's reported outages, in order. */
    public void readOutages(Consumer<OutageBlock> reader) {
        read(null, OutageBlock.TABLE, block -> new OutageBlock(block.owner(), block.content()), reader);
    }

    private <T> void read(@Nullable String owner, String table, Function<Packed, T> decoder, Consumer<T> reader) {
        read(
                owner == null ? "table_name = ? ORDER BY owner" : "owner = ? AND table_name = ?",
                owner == null ? List.of(table) : List.of(owner, table),
                contents.rows(owner, table::equals),
                decoder,
                reader);
    }

    private <T> void read(
            String condition,
            List<String> values,
            Set<String> expected,
            Function<Packed, T> decoder,
            Consumer<T> reader) {
        sql.each(
                "SELECT owner, table_name, content FROM row_blocks WHERE import_id = ? AND " + condition,
                row -> {
                    Packed block = new Packed(row.getString(1), row.getString(2), row.getBytes(3));
                    require(expected.remove(Contents.ofRows(block.owner(), block.table(), block.content())));
                    return decoder.apply(block);
                },
                reader,
                Stream.concat(Stream.of(importId), values.stream()).toArray());
        require(expected.isEmpty());
    }

    private static Set<Market> markets(String names) {
        return Arrays.stream(names.split(","))
                .map(Market::valueOf)
                .collect(toCollection(() -> EnumSet.noneOf(Market.class)));
    }

    private void require(boolean sound) {
        if (!sound) {
            throw sql.damaged();
        }
    }
}
