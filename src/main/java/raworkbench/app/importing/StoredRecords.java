package raworkbench.app.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Progress;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.DayBlock;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.Source;
import raworkbench.store.Block;
import raworkbench.store.HourBlock;
import raworkbench.store.HourMonth;
import raworkbench.store.OutageBlock;
import raworkbench.store.RowBlock;
import raworkbench.table.cell.Place;

/** Turns the records that were read into the store's blocks, one at a time. */
final class StoredRecords {
    private final Dataset data;
    /** Blocks name a file's sheet by its position among the import's parts. */
    private final Map<Place.Origin, Integer> positions = new HashMap<>();

    private StoredRecords(Dataset data) {
        this.data = data;
        IntStream.range(0, data.parts().size())
                .forEach(at -> positions.putIfAbsent(data.parts().get(at).origin(), at));
    }

    static Stream<Block> of(Source source, Progress progress) {
        List<Supplier<Block>> blocks = new StoredRecords(source.data()).blocks();
        return IntStream.range(0, blocks.size()).mapToObj(at -> {
            progress.report("Saving " + source.name(), (double) at / blocks.size());
            return blocks.get(at).get();
        });
    }

    private List<Supplier<Block>> blocks() {
        List<Supplier<Block>> blocks = new ArrayList<>();
        for (HourGrid.SourceTable kind : HourGrid.SourceTable.values()) {
            data.grid(kind)
                    .months()
                    .forEach(month -> blocks.add(() -> HourMonth.of(
                            kind.table(),
                            month.resourceId(),
                            month.month(),
                            month.blocks().get().stream().map(this::hourBlock).toList())));
        }
        data.tables().stream()
                .filter(table -> !table.equals(Tables.OUTAGE_REPORT))
                .forEach(table -> blocks.addAll(rowBlocks(table, false)));
        data.tablesWithRowsLeftOut().forEach(table -> blocks.addAll(rowBlocks(table, true)));
        byOwner(Tables.OUTAGE_REPORT, data.rows(Tables.OUTAGE_REPORT))
                .forEach((id, rows) -> blocks.add(() -> OutageBlock.of(
                        id,
                        rows.stream()
                                .map(row -> new OutageBlock.Line(
                                        partOf(row.place()), row.place().line(), row.value()))
                                .toList())));
        return blocks;
    }

    private HourBlock hourBlock(DayBlock block) {
        MarketDay hours = block.hours();
        long[] parts = new long[hours.day().hours()];
        long[] lines = new long[parts.length];
        hours.given().slots().forEach(slot -> {
            Place place = block.places().apply(slot);
            parts[slot] = partOf(place);
            lines[slot] = place.line();
        });
        return new HourBlock(block.market(), hours, parts, lines);
    }

    private <T> List<Supplier<Block>> rowBlocks(RecordTable<T> table, boolean leftOut) {
        List<Supplier<Block>> blocks = new ArrayList<>();
        byOwner(table, leftOut ? data.leftOut(table) : data.rows(table)).forEach((owner, rows) -> {
            List<String> labels =
                    table.labelNames(rows.stream().map(Located::value).toList());
            blocks.add(() -> new RowBlock(
                    table.layout().name() + (leftOut ? RowBlock.LEFT_OUT : ""),
                    owner,
                    table.writtenColumns(labels),
                    rows.stream()
                            .map(row -> new RowBlock.Line(
                                    partOf(row.place()), row.place().line(), table.texts(row.value(), labels)))
                            .toList()));
        });
        return blocks;
    }

    private <T> Map<String, List<Located<T>>> byOwner(RecordTable<T> table, List<Located<T>> rows) {
        return rows.stream().collect(groupingBy(row -> table.owner(row.value()), TreeMap::new, Collectors.toList()));
    }

    private int partOf(Place place) {
        return requireNonNull(positions.get(place.origin()));
    }
}
