package raworkbench.app.cases;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.DayBlock;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.ReportOrder;
import raworkbench.input.record.Source;
import raworkbench.store.HourBlock;
import raworkbench.store.HourMonth;
import raworkbench.store.OutageBlock;
import raworkbench.store.OutageIndex;
import raworkbench.store.RowBlock;
import raworkbench.store.Sql;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.cell.Place;

/** Turns an import's records into the store's blocks. {@link CaseReader} turns them back. */
final class StoredRecords {
    private StoredRecords() {}

    static void write(
            Sql sql,
            StoredCase owner,
            long id,
            String origin,
            List<StoredImport.File> files,
            Source source,
            Answers answers,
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
        source.data().tables().stream()
                .filter(table -> !table.equals(Tables.OUTAGE_REPORT))
                .forEach(table -> groups.addAll(rowBlocks(table, source.data(), partOf)));
        List<Located<Outage>> reported = source.data().rows(Tables.OUTAGE_REPORT);
        ReportOrder reports = ReportOrder.of(reported);
        List<PackedOutages> outages = progress.map(
                doing,
                List.copyOf(reported.stream()
                        .collect(groupingBy(row -> row.value().resourceId(), TreeMap::new, Collectors.toList()))
                        .values()),
                own -> packed(own, reports, partOf));
        OutageIndex index = new OutageIndex(
                reports.latestStarts().entrySet().stream()
                        .map(report -> new OutageIndex.Report(
                                requireNonNull(positions.get(report.getKey().origin())),
                                report.getKey().date(),
                                report.getValue()))
                        .toList(),
                outages.stream().map(PackedOutages::entry).toList());

        new StoredImport(
                        id,
                        origin,
                        source.checksum(),
                        Instant.now().truncatedTo(ChronoUnit.SECONDS),
                        source.consecutive(),
                        parts,
                        files,
                        source.mappings().stream().map(SavedMappings::stored).toList(),
                        source.notices(),
                        answers)
                .save(
                        sql,
                        owner,
                        reporting(months, doing, progress),
                        reporting(groups, doing, progress),
                        outages.stream().map(PackedOutages::block).toList(),
                        index);
    }

    private record PackedOutages(OutageBlock block, OutageIndex.Entry entry) {}

    private static PackedOutages packed(List<Located<Outage>> own, ReportOrder reports, ToIntFunction<Place> partOf) {
        String resourceId = own.get(0).value().resourceId();
        return new PackedOutages(
                OutageBlock.of(
                        resourceId,
                        own.stream()
                                .map(row -> new OutageBlock.Line(
                                        partOf.applyAsInt(row.place()),
                                        row.place().line(),
                                        row.value()))
                                .toList()),
                new OutageIndex.Entry(resourceId, reports.lastingSummary(own).orElse(null)));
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
}
