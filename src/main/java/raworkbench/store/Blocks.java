package raworkbench.store;

import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import raworkbench.core.fleet.Market;

/** Reads one import's blocks. One that is missing, or is not as it was stored, makes the store damaged. */
public final class Blocks {
    private final Sql sql;
    private final long importId;
    private final Contents contents;

    Blocks(Sql sql, long importId) {
        this.sql = sql;
        this.importId = importId;
        contents = Contents.of(sql, importId);
    }

    /** Reads the hours of one resource, or of all resources if the ID is null. */
    public void readHours(@Nullable String resourceId, Consumer<HourMonth> reader) {
        Set<String> expected = contents.hours(resourceId);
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
        if (resourceId == null) {
            requireCount("hour_months", contents.hours(null).size());
        }
    }

    /** The months of one table of hours, with the markets that each resource has rows in. No block is read for it. */
    public void readMarkets(String table, BiConsumer<YearMonth, Set<Market>> reader) {
        Set<List<String>> seen = new HashSet<>();
        contents.eachMonth(table, (month, markets) -> {
            if (seen.add(List.of(month, markets))) {
                reader.accept(YearMonth.parse(month), markets(markets));
            }
        });
    }

    public void readRows(Consumer<RowBlock> reader) {
        Set<String> expected = contents.rows();
        requireCount("row_blocks", expected.size());
        sql.each(
                "SELECT owner, table_name, content FROM row_blocks WHERE import_id = ? ORDER BY owner, table_name",
                row -> {
                    byte[] content = row.getBytes(3);
                    require(expected.remove(Contents.ofRows(row.getString(1), row.getString(2), content)));
                    return RowBlock.decode(row.getString(2), row.getString(1), content);
                },
                reader,
                importId);
        require(expected.isEmpty());
    }

    private static Set<Market> markets(String names) {
        return Arrays.stream(names.split(",")).map(Market::valueOf).collect(toSet());
    }

    /** Checks the count of blocks. Older stores have it too, so it reveals blocks that were lost before a migration listed the contents. */
    private void requireCount(String column, int listed) {
        require(sql.list("SELECT " + column + " FROM imports USE INDEX () WHERE id = ?", row -> row.getInt(1), importId)
                .equals(List.of(listed)));
    }

    private void require(boolean sound) {
        if (!sound) {
            throw sql.damaged();
        }
    }
}
