package raworkbench.store;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import raworkbench.core.Market;
import raworkbench.core.Progress;

/**
 * One import's blocks. H2 would not notice a changed byte, so the import's contents have a line for each block, with its keys and
 * a checksum. A block that is lost, changed or filed under another key makes the store damaged.
 */
record Blocks(Sql sql, long importId) {

    /** A row of the table of hours. */
    record HourRow(String resourceId, String month, String table, String markets, byte[] content) {
        String line() {
            return String.join("\t", "hours", plain(resourceId), table, month, markets, checksum(content));
        }

        HourMonth block() {
            return new HourMonth(
                    table,
                    resourceId,
                    YearMonth.parse(month),
                    Arrays.stream(markets.split(","))
                            .map(Market::valueOf)
                            .collect(toCollection(() -> EnumSet.noneOf(Market.class))),
                    content);
        }
    }

    /** A row of the table that holds the other blocks. */
    record OwnerRow(String owner, String table, byte[] content) {
        String line() {
            return String.join("\t", "rows", plain(owner), table, checksum(content));
        }

        Block block() {
            return table.equals(OutageBlock.TABLE)
                    ? new OutageBlock(owner, content)
                    : RowBlock.decode(table, owner, content);
        }
    }

    /** Stores a block, and returns its line of the contents. */
    String insert(Block block) {
        if (block instanceof HourMonth hours) {
            HourRow row = new HourRow(
                    hours.resourceId(),
                    hours.month().toString(),
                    hours.table(),
                    hours.markets().stream().map(Market::name).collect(joining(",")),
                    hours.content());
            sql.insertRow(
                    "hour_months", importId, row.resourceId(), row.month(), row.table(), row.markets(), row.content());
            return row.line();
        }
        OwnerRow row = block instanceof RowBlock rows
                ? new OwnerRow(rows.owner(), rows.table(), rows.encode())
                : new OwnerRow(((OutageBlock) block).resourceId(), OutageBlock.TABLE, ((OutageBlock) block).content());
        sql.insertRow("row_blocks", importId, row.owner(), row.table(), row.content());
        return row.line();
    }

    void saveContents(Collection<String> lines) {
        sql.update("MERGE INTO import_contents VALUES (?, ?)", importId, String.join("\n", lines));
    }

    Optional<Set<String>> contents() {
        return sql
                .list(
                        "SELECT blocks FROM import_contents USE INDEX () WHERE import_id = ?",
                        row -> row.getString(1),
                        importId)
                .stream()
                .findFirst()
                .map(text -> text.lines().collect(toCollection(LinkedHashSet::new)));
    }

    /** Gives every block, once it is known to be as it was stored. */
    void read(String doing, Progress progress, Consumer<Block> reader) {
        Set<String> unread = contents().orElseThrow(sql::damaged);
        double count = unread.size();
        Consumer<String> tick = line -> {
            if (!unread.remove(line)) {
                throw sql.damaged();
            }
            progress.report(doing, 1 - unread.size() / count);
        };
        eachOwnerRow(row -> {
            tick.accept(row.line());
            reader.accept(sql.decoded(row::block));
        });
        eachHourRow(row -> {
            tick.accept(row.line());
            reader.accept(sql.decoded(row::block));
        });
        if (!unread.isEmpty()) {
            throw sql.damaged();
        }
    }

    void eachOwnerRow(Consumer<OwnerRow> reader) {
        sql.each(
                "SELECT owner, table_name, content FROM row_blocks WHERE import_id = ? ORDER BY owner, table_name",
                row -> new OwnerRow(row.getString(1), row.getString(2), row.getBytes(3)),
                reader,
                importId);
    }

    void eachHourRow(Consumer<HourRow> reader) {
        sql.each(
                "SELECT resource_id, trade_month, table_name, markets, content FROM hour_months WHERE import_id = ?",
                row -> new HourRow(
                        row.getString(1), row.getString(2), row.getString(3), row.getString(4), row.getBytes(5)),
                reader,
                importId);
    }

    /** A key is the user's text, and must stay in its own cell of its own line. */
    private static String plain(String key) {
        return key.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }

    private static String checksum(byte[] content) {
        CRC32C crc = new CRC32C();
        crc.update(content);
        return Long.toString(crc.getValue());
    }
}
