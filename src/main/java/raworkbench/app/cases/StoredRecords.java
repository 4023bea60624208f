package raworkbench.app.cases;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Progress;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.input.Dataset;
import raworkbench.input.DayBlock;
import raworkbench.input.HourGrid;
import raworkbench.input.RecordTable;
import raworkbench.input.Source;
import raworkbench.input.TableReader;
import raworkbench.input.Tables;
import raworkbench.store.Blocks;
import raworkbench.store.HourBlock;
import raworkbench.store.HourMonth;
import raworkbench.store.RowBlock;
import raworkbench.store.Sql;
import raworkbench.store.Store;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.Place;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.Table;

/** Turns an import's records into the store's blocks, and back. */
final class StoredRecords {
    private StoredRecords() {}

    static void write(
            Sql sql,
            StoredCase owner,
            long id,
            String origin,
            List<StoredImport.File> files,
            Source source,
            Progress progress) {
        List<StoredImport.Part> parts = source.parts().stream()
                .map(part -> new StoredImport.Part(
                        part.origin().file(), part.origin().sheet(), part.table(), part.checksum(), part.rows()))
                .toList();
        Map<Place.Origin, Integer> positions = new HashMap<>();
        source.parts()
                .forEach(part ->
                        positions.putIfAbsent(part.origin(), source.parts().indexOf(part)));
        ToIntFunction<Place> partOf = place -> requireNonNull(positions.get(place.origin()));
        String doing = "Saving " + source.name();

        List<Supplier<HourMonth>> months = Arrays.stream(HourGrid.Kind.values())
                .flatMap(kind -> source.data().grid(kind).months().stream()
                        .<Supplier<HourMonth>>map(month -> () -> HourMonth.of(
                                kind.table(),
                                month.resourceId(),
                                month.month(),
                                month.blocks().get().stream()
                                        .map(block -> hourBlock(block, partOf))
                                        .toList())))
                .toList();
        List<Supplier<RowBlock>> groups = new ArrayList<>();
        source.data().tables().forEach(table -> groups.addAll(rowBlocks(table, source.data(), partOf)));

        new StoredImport(
                        id,
                        origin,
                        source.checksum(),
                        Instant.now().truncatedTo(ChronoUnit.SECONDS),
                        source.consecutive(),
                        parts,
                        files,
                        source.mappings().stream().map(SavedMappings::stored).toList())
                .save(sql, owner, reporting(months, doing, progress), reporting(groups, doing, progress));
    }

    private static <T> Stream<T> reporting(List<Supplier<T>> work, String doing, Progress progress) {
        return IntStream.range(0, work.size()).mapToObj(i -> {
            progress.report(doing, (double) i / work.size());
            return work.get(i).get();
        });
    }

    private static HourBlock hourBlock(DayBlock block, ToIntFunction<Place> partOf) {
        MarketDay hours = block.hours();
        long[] parts = new long[hours.day().hours()];
        long[] lines = new long[parts.length];
        hours.given().slots().forEach(slot -> {
            Place place = block.places().apply(slot);
            parts[slot] = partOf.applyAsInt(place);
            lines[slot] = place.line();
        });
        return new HourBlock(block.market(), hours, parts, lines);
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

    private static <T> List<Supplier<RowBlock>> rowBlocks(
            RecordTable<T> table, Dataset data, ToIntFunction<Place> partOf) {
        return data.rows(table).stream()
                .collect(groupingBy(row -> table.owner(row.value()), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .<Supplier<RowBlock>>map(group -> () -> new RowBlock(
                        table.layout().name(),
                        group.getKey(),
                        table.writtenColumns(),
                        group.getValue().stream()
                                .map(row -> new RowBlock.Line(
                                        partOf.applyAsInt(row.place()),
                                        row.place().line(),
                                        table.texts(row.value())))
                                .toList()))
                .toList();
    }

    /** Joins a case's imports, with the hours of only these resources if any are named. */
    static Dataset readAll(Cases cases, StoredCase owner, Set<String> resources, Problems problems, Progress progress) {
        return Dataset.join(
                cases.imports(owner).stream()
                        .map(each -> read(cases.store(), each, resources, problems, progress))
                        .toList(),
                problems);
    }

    static Dataset read(Store store, StoredImport stored, Problems problems, Progress progress) {
        return read(store, stored, Set.of(), problems, progress);
    }

    /** Reads an import with the hours of only these resources, if any are named. */
    static Dataset read(Store store, StoredImport stored, Set<String> resources, Problems problems, Progress progress) {
        List<Place.Origin> origins = stored.parts().stream()
                .map(part -> new Place.Origin(part.file(), part.sheet()))
                .toList();
        Dataset data = new Dataset();
        stored.parts()
                .forEach(part -> data.add(new Source.Part(
                        new Place.Origin(part.file(), part.sheet()), part.table(), part.checksum(), part.rows())));
        String doing = "Opening " + stored.source();
        return store.read(
                sql -> {
                    Blocks blocks = stored.blocks(sql);
                    Consumer<HourMonth> keep = month -> {
                        progress.report(doing, Progress.UNKNOWN);
                        data.grid(Arrays.stream(HourGrid.Kind.values())
                                        .filter(kind -> kind.table().equals(month.table()))
                                        .findFirst()
                                        .orElseThrow(sql::damaged))
                                .add(packed(month, origins), problems);
                    };
                    if (resources.isEmpty()) {
                        blocks.readHours(null, keep);
                    } else {
                        Stream.of(HourGrid.Kind.BIDS, HourGrid.Kind.PUBLIC_BIDS)
                                .forEach(kind -> blocks.readMarkets(kind.table(), data::addUnreadBids));
                    }
                    resources.forEach(id -> blocks.readHours(id, keep));
                    blocks.readRows(block -> {
                        progress.report(doing, Progress.UNKNOWN);
                        RecordTable<?> table = Tables.records().stream()
                                .filter(each -> each.layout().name().equals(block.table()))
                                .findFirst()
                                .orElseThrow(sql::damaged);
                        table.read(
                                Table.nearest(new BlockSheet(block, origins), List.of(table.layout()))
                                        .orElseThrow(sql::damaged),
                                new TableReader.Context(data, problems, Progress.NONE, false));
                    });
                    return data;
                },
                data);
    }

    /** A stored block, read like the file it came from. */
    private record BlockSheet(RowBlock block, List<Place.Origin> origins) implements Sheet {
        @Override
        public Place.Origin origin() {
            return origins.get(block.lines().get(0).part());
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
                wanted = reader.accept(new Place(origins.get(line.part()), line.line()), line.cells());
            }
        }
    }
}
