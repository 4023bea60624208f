package raworkbench.store;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;
import raworkbench.table.value.Dates;
import raworkbench.table.value.NamedDates;
import raworkbench.table.value.Numbers;
import raworkbench.table.value.Stamp;

/**
 * The part of the upgrade to format 5 that SQL cannot do. It leaves the rows as today's program would have stored them, so that no
 * reader need know of earlier formats. It runs just before the script, on a copy of the store.
 */
final class Format5 extends BaseCallback {
    private static final String TEXT_REPORTS = "outage report";
    private static final String SUMMARIES = "outage report index";

    private static final String TYPED_LINES = "typed statement lines";

    private final StoreFile draft;
    /** By import. Their table is made by the script. */
    private final Map<Long, Set<Notice>> notices = new HashMap<>();

    private record OldImport(long id, String source, String checksum, int blocks) {}

    Format5(StoreFile draft) {
        this.draft = draft;
    }

    @Override
    public boolean supports(Event event, @Nullable Context context) {
        return event == Event.BEFORE_EACH_MIGRATE || event == Event.AFTER_EACH_MIGRATE;
    }

    @Override
    public void handle(Event event, Context context) {
        if (!context.getMigrationInfo().getVersion().getVersion().equals("5")) {
            return;
        }
        Sql sql = new Sql(context.getConnection(), draft, true);
        if (event == Event.AFTER_EACH_MIGRATE) {
            notices.forEach((id, own) -> StoredImport.saveNotices(sql, id, List.copyOf(own)));
            return;
        }
        for (OldImport old : sql.list(
                "SELECT id, source, checksum, hour_months + row_blocks FROM imports",
                row -> new OldImport(row.getLong(1), row.getString(2), row.getString(3), row.getInt(4)))) {
            Format1Files.addIfMissing(sql, old.id(), old.source(), old.checksum());
            new ImportUpgrade(sql, old).run();
            if (old.source().equals(TYPED_LINES)) {
                makeCorrections(sql, old);
            }
        }
        rewrite(sql, "edits", "resource_id", Format5::asText);
        rewrite(sql, "edits", "other", Format5::asText);
        rewrite(sql, "reviews", "resource_id", Format5::asText);
        rewrite(sql, "corrections", "original", Format5::correction);
        rewrite(sql, "corrections", "corrected", Format5::correction);
    }

    /** Typed statement lines were kept as an import. If it is damaged it stays one, and its case says so. */
    private static void makeCorrections(Sql sql, OldImport old) {
        Blocks blocks = new Blocks(sql, old.id());
        Set<String> unread = new HashSet<>(blocks.contents().orElseThrow());
        List<RowBlock> typed = new ArrayList<>();
        blocks.eachOwnerRow(row -> {
            if (unread.remove(row.line())) {
                typed.add(RowBlock.decode(row.table(), row.owner(), row.content()));
            }
        });
        if (!unread.isEmpty()) {
            return;
        }
        for (RowBlock block : typed) {
            for (RowBlock.Line line : block.lines()) {
                Map<String, String> cells = new LinkedHashMap<>();
                IntStream.range(0, line.cells().size())
                        .forEach(at ->
                                cells.put(block.columns().get(at), line.cells().get(at)));
                sql.update(
                        "INSERT INTO corrections (case_id, position, table_name, original, corrected, seen_originals, seen_equal, seen_alike, made_at) SELECT case_id, (SELECT COALESCE(MAX(position) + 1, 0) FROM corrections c WHERE c.case_id = i.case_id), ?, '{}', ?, 0, 0, 0, imported_at FROM imports i WHERE id = ?",
                        block.table(),
                        StoredCorrections.json(cells),
                        old.id());
            }
        }
        sql.update("DELETE FROM imports WHERE id = ?", old.id());
    }

    private static void rewrite(Sql sql, String table, String column, UnaryOperator<String> change) {
        for (String text : sql.list("SELECT DISTINCT " + column + " FROM " + table, row -> row.getString(1))) {
            if (!change.apply(text).equals(text)) {
                sql.update(
                        "UPDATE " + table + " SET " + column + " = ? WHERE " + column + " = ?",
                        change.apply(text),
                        text);
            }
        }
    }

    private static String correction(String json) {
        Map<String, String> cells = new LinkedHashMap<>(StoredCorrections.cells(json));
        boolean ofResource = cells.containsKey("pmax_mw");
        cells.replaceAll((column, text) -> cell(ofResource, column, text));
        cells.values().removeIf(String::isEmpty);
        return StoredCorrections.json(cells);
    }

    /** A resource with no ruling on its exemption was stored as false. */
    private static String cell(boolean ofResource, String column, String text) {
        return ofResource && column.equals("exempt") && text.equals("false") ? "" : asText(text);
    }

    /** A spreadsheet's error was once taken as text. In brackets it still is. */
    private static String asText(String text) {
        return Cells.isSpreadsheetError(text) ? "(" + text + ")" : text;
    }

    /** One import's blocks. A damaged one is left as it is, so that only its own case is refused. */
    private final class ImportUpgrade {
        private final Sql sql;
        private final OldImport old;
        private final Blocks blocks;
        private final List<Place.Origin> origins;
        private final Set<String> contents;

        ImportUpgrade(Sql sql, OldImport old) {
            this.sql = sql;
            this.old = old;
            blocks = new Blocks(sql, old.id());
            origins = sql.list(
                    "SELECT file, sheet FROM import_parts WHERE import_id = ? ORDER BY position",
                    row -> new Place.Origin(row.getString(1), row.getString(2)),
                    old.id());
            contents = blocks.contents().orElseGet(this::listBlocks);
        }

        /** Format 1 had no contents. */
        private Set<String> listBlocks() {
            Set<String> lines = new LinkedHashSet<>();
            blocks.eachOwnerRow(row -> lines.add(row.line()));
            blocks.eachHourRow(row -> lines.add(row.line()));
            return lines;
        }

        void run() {
            if (contents.size() != old.blocks()) {
                contents.add("lost before the contents were listed");
            }
            blocks.eachOwnerRow(this::upgrade);
            blocks.eachHourRow(this::upgrade);
            blocks.saveContents(contents);
        }

        private void upgrade(Blocks.HourRow row) {
            if (!endsWithItsChecksum(row.content())) {
                contents.remove(row.line());
            }
            String id = asText(row.resourceId());
            if (!id.equals(row.resourceId()) && contents.remove(row.line())) {
                sql.update(
                        "UPDATE hour_months SET resource_id = ? WHERE import_id = ? AND resource_id = ?",
                        id,
                        old.id(),
                        row.resourceId());
                contents.add(new Blocks.HourRow(id, row.month(), row.table(), row.markets(), row.content()).line());
            }
        }

        /** This alone shows damage that was done to hours before the contents were listed. */
        private static boolean endsWithItsChecksum(byte[] content) {
            int length = content.length - Integer.BYTES;
            CRC32 crc = new CRC32();
            crc.update(content, 0, Math.max(0, length));
            return length >= 0 && ByteBuffer.wrap(content).getInt(length) == (int) crc.getValue();
        }

        private void upgrade(Blocks.OwnerRow row) {
            if (row.table().equals(OutageBlock.TABLE) || !contents.contains(row.line())) {
                return;
            }
            Optional<Block> upgraded;
            try {
                upgraded = row.table().equals(SUMMARIES)
                        ? Optional.empty()
                        : Optional.of(upgraded(RowBlock.decode(row.table(), row.owner(), row.content())));
            } catch (RuntimeException damaged) {
                return;
            }
            sql.update(
                    "DELETE FROM row_blocks WHERE import_id = ? AND owner = ? AND table_name = ?",
                    old.id(),
                    row.owner(),
                    row.table());
            contents.remove(row.line());
            upgraded.map(blocks::insert).ifPresent(contents::add);
        }

        private Block upgraded(RowBlock block) {
            if (block.table().equals(TEXT_REPORTS)) {
                return OutageBlock.of(
                        asText(block.owner()),
                        block.lines().stream()
                                .map(line -> new OutageBlock.Line(line.part(), line.line(), outage(block, line)))
                                .toList());
            }
            List<String> columns = block.columns();
            int thermal = columns.contains("secondary_ramp_mw") ? -1 : columns.indexOf("solar_thermal_change_mw");
            List<RowBlock.Line> lines = new ArrayList<>();
            for (RowBlock.Line line : block.lines()) {
                if (thermal >= 0 && line.cells().get(thermal).matches("0(\\.0*)?")) {
                    tell(
                            line,
                            "a blank solar_thermal_change_mw may have been stored as 0. If it was blank, re-import the file.");
                }
                lines.add(new RowBlock.Line(
                        line.part(),
                        line.line(),
                        IntStream.range(0, columns.size())
                                .mapToObj(at -> cell(
                                        block.table().equals("resources"),
                                        columns.get(at),
                                        line.cells().get(at)))
                                .toList()));
            }
            return new RowBlock(block.table(), asText(block.owner()), columns, lines);
        }

        /** Before format 4, the outage reports were kept as text. */
        private Outage outage(RowBlock block, RowBlock.Line line) {
            UnaryOperator<String> cell =
                    column -> line.cells().get(block.columns().indexOf(column));
            Function<String, Optional<Stamp>> stamp = column -> Dates.parse(cell.apply(column), () -> false);
            Function<String, Optional<Long>> mw = column -> Optional.of(cell.apply(column))
                    .filter(text -> !text.isEmpty())
                    .map(text -> Mw.of(Double.parseDouble(text)));
            Optional<LocalDate> reportDate = block.columns().contains("TRADE DATE")
                    ? stamp.apply("TRADE DATE").map(Stamp::date)
                    : dateInName(line);
            return new Outage(
                    block.owner(),
                    serial(cell.apply("OUTAGE MRID")),
                    stamp.apply("CURTAILMENT START DATE TIME").orElseThrow().instant(),
                    stamp.apply("CURTAILMENT END DATE TIME").map(Stamp::instant).orElse(null),
                    mw.apply("CURTAILMENT MW").orElseThrow(),
                    Outage.Type.valueOf(cell.apply("OUTAGE TYPE").toUpperCase(Locale.ROOT)),
                    cell.apply("NATURE OF WORK"),
                    null,
                    false,
                    null,
                    new Outage.Rating(
                            cell.apply("RESOURCE NAME"),
                            mw.apply("RESOURCE PMAX MW").orElse(null),
                            mw.apply("NET QUALIFYING CAPACITY MW").orElse(null),
                            reportDate.orElse(null)));
        }

        /** Format 1 kept no trade date. */
        private Optional<LocalDate> dateInName(RowBlock.Line line) {
            Optional<LocalDate> date =
                    NamedDates.lastIn(origins.get(line.part()).fileName());
            date.ifPresent(found -> tell(line, "the report's trade date, " + found + ", is taken from its name."));
            return date;
        }

        /** Format 1 kept an MRID with any separators or decimal point that a spreadsheet had given it. */
        private static String serial(String mrid) {
            double number =
                    mrid.chars().allMatch(Character::isDigit) ? Double.NaN : Numbers.parse(mrid, false, () -> false);
            return number == Math.rint(number) ? Long.toString((long) number) : mrid;
        }

        private void tell(RowBlock.Line line, String fact) {
            notices.computeIfAbsent(old.id(), unused -> new LinkedHashSet<>())
                    .add(NoticeKind.HOW_READ.about(origins.get(line.part()).subject(), fact));
        }
    }
}
