package raworkbench.app.cases;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Progress;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.DayBlock;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.ReportOrder;
import raworkbench.input.record.ReportedRows;
import raworkbench.input.record.Source;
import raworkbench.input.record.TableReader;
import raworkbench.store.Blocks;
import raworkbench.store.HourMonth;
import raworkbench.store.OutageBlock;
import raworkbench.store.OutageIndex;
import raworkbench.store.RowBlock;
import raworkbench.store.Sql;
import raworkbench.store.StoredImport;
import raworkbench.table.HeaderSearch;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.cell.Place;

/** Turns one import's blocks back into records. */
final class ImportBlocks {
    private final Sql sql;
    private final Blocks blocks;
    private final List<Place.Origin> origins;
    private final OutageIndex index;
    private final Problems problems;
    private final Runnable afterEachBlock;
    private final Dataset data = new Dataset();

    ImportBlocks(Sql sql, StoredImport stored, Problems problems, Runnable afterEachBlock) {
        this.sql = sql;
        this.problems = problems;
        this.afterEachBlock = afterEachBlock;
        blocks = stored.blocks(sql);
        index = blocks.readOutageIndex();
        origins = stored.parts().stream()
                .map(part -> new Place.Origin(part.file(), part.sheet()))
                .toList();
        stored.parts()
                .forEach(part -> data.add(new Source.Part(
                        new Place.Origin(part.file(), part.sheet()), part.table(), part.checksum(), part.rows())));
    }

    /** What has been read so far. */
    Dataset data() {
        return data;
    }

    /** Counts its blocks but for the index, which is read already. */
    int count() {
        return blocks.count() - (index.resources().isEmpty() ? 0 : 1);
    }

    Stream<String> reportedResources() {
        return index.resources().stream().map(OutageIndex.Entry::resourceId);
    }

    List<Blocks.HourKey> hourKeys() {
        return blocks.hourKeys();
    }

    HourGrid.Kind kindOf(String table) {
        for (HourGrid.Kind kind : HourGrid.Kind.values()) {
            if (kind.table().equals(table)) {
                return kind;
            }
        }
        throw sql.damaged();
    }

    void readRows() {
        blocks.readRows(block -> {
            afterEachBlock.run();
            RecordTable<?> table = Tables.recordsNamed(block.table()).orElseThrow(sql::damaged);
            table.read(
                    HeaderSearch.nearest(new BlockSheet(block, origins), List.of(table.layout()))
                            .orElseThrow(sql::damaged),
                    new TableReader.Context(data, problems, Progress.NONE, false));
        });
    }

    /** Reads the hours of one resource, or of all if the ID is null. */
    void readHours(@Nullable String resourceId) {
        blocks.readHours(resourceId, month -> {
            afterEachBlock.run();
            data.grid(kindOf(month.table())).add(packed(month, origins), problems);
        });
    }

    /**
     * Reads the outage reports. A resource with a summary stays packed, unless other rows bear on it.
     *
     * @param shared tells which resources must be resolved together with other imports' rows
     */
    void readOutages(Predicate<String> shared) {
        Map<String, OutageBlock> read = new HashMap<>();
        blocks.readOutages(block -> {
            afterEachBlock.run();
            read.put(block.resourceId(), block);
        });
        ReportOrder reports = new ReportOrder(index.reports().stream()
                .collect(toMap(
                        report -> new ReportOrder.Report(origins.get(report.part()), report.date()),
                        OutageIndex.Report::latestStart)));
        Map<String, ReportedRows> packed = new HashMap<>();
        for (OutageIndex.Entry entry : index.resources()) {
            Supplier<List<Located<Outage>>> rows =
                    rowsOf(Optional.ofNullable(read.get(entry.resourceId())).orElseThrow(sql::damaged), origins);
            if (entry.summary() == null || shared.test(entry.resourceId())) {
                rows.get().forEach(row -> data.add(Tables.OUTAGE_REPORT, row.value(), row.place()));
            } else {
                packed.put(
                        entry.resourceId(),
                        ReportedRows.packed(() -> reports.resolve(rows.get(), new Problems()), entry.summary()));
            }
        }
        data.addPacked(reports, packed);
    }

    private static Supplier<List<Located<Outage>>> rowsOf(OutageBlock block, List<Place.Origin> origins) {
        return () -> block.lines().stream()
                .map(line -> new Located<>(line.outage(), new Place(origins.get(line.part()), line.line())))
                .toList();
    }

    /** Stands for rows that were left in the store. It fails, since no rows at all would give a wrong figure. */
    static <T> Supplier<T> unread() {
        return () -> {
            throw new IllegalStateException("The case was opened without this resource's rows.");
        };
    }

    private static HourGrid.Month packed(HourMonth month, List<Place.Origin> origins) {
        return new HourGrid.Month(
                month.resourceId().intern(),
                month.month(),
                month.markets(),
                () -> month.blocks().stream()
                        .map(block -> new DayBlock(
                                block.market(),
                                block.hours(),
                                slot -> new Place(origins.get((int) block.parts()[slot]), (int) block.lines()[slot])))
                        .toList());
    }

    /** A stored block, read like the file it came from. */
    private record BlockSheet(RowBlock block, List<Place.Origin> origins) implements Sheet {
        @Override
        public Place.Origin origin() {
            return origins.get(block.lines().get(0).part());
        }

        /** Without its sign, half a percent could be taken for a half. */
        private List<String> withPercentSigns(List<String> cells) {
            return IntStream.range(0, cells.size())
                    .mapToObj(at -> block.columns().get(at).endsWith("_pct")
                                    && !cells.get(at).isEmpty()
                            ? cells.get(at) + "%"
                            : cells.get(at))
                    .toList();
        }

        /** Its numbers have a decimal point, as a comma-separated file's have. */
        @Override
        public char delimiter() {
            return ',';
        }

        @Override
        public void read(LineReader reader) {
            boolean wanted = reader.accept(new Place(origin(), 1), block.columns());
            for (Iterator<RowBlock.Line> lines = block.lines().iterator(); wanted && lines.hasNext(); ) {
                RowBlock.Line line = lines.next();
                wanted =
                        reader.accept(new Place(origins.get(line.part()), line.line()), withPercentSigns(line.cells()));
            }
        }
    }
}
