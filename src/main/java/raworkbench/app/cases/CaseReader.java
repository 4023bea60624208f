package raworkbench.app.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import raworkbench.core.Progress;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.DayBlock;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.TableReader;
import raworkbench.store.HourMonth;
import raworkbench.store.OutageBlock;
import raworkbench.store.RowBlock;
import raworkbench.store.Sql;
import raworkbench.store.StoredImport;
import raworkbench.table.FilePart;
import raworkbench.table.HeaderSearch;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;

/** Turns a case's stored blocks back into records. Hours stay packed until they are asked for. */
public final class CaseReader {
    private CaseReader() {}

    /** Reads imports, and joins them in their order. */
    public static Dataset read(Cases cases, List<StoredImport> imports, Problems problems, Progress progress) {
        return Dataset.join(List.copyOf(each(cases, imports, problems, progress).values()), problems);
    }

    /** Each import's records, by its ID. */
    public static SortedMap<Long, Dataset> each(
            Cases cases, List<StoredImport> imports, Problems problems, Progress progress) {
        SortedMap<Long, Dataset> all = new TreeMap<>();
        imports.forEach(stored -> stored.notices().forEach(problems::notice));
        for (StoredImport stored : imports) {
            Progress own = progress.part((double) all.size() / imports.size(), 1.0 / imports.size());
            all.put(stored.id(), cases.store().read(sql -> read(sql, stored, problems, own), new Dataset()));
        }
        return all;
    }

    private static Dataset read(Sql sql, StoredImport stored, Problems problems, Progress progress) {
        Dataset data = new Dataset();
        stored.parts().forEach(data::add);
        List<Place.Origin> origins =
                stored.parts().stream().map(FilePart::origin).toList();
        List<OutageBlock> reports = new ArrayList<>();
        stored.read(sql, progress, block -> {
            if (block instanceof HourMonth month) {
                HourGrid.SourceTable kind = Arrays.stream(HourGrid.SourceTable.values())
                        .filter(each -> each.table().equals(month.table()))
                        .findFirst()
                        .orElseThrow(sql::damaged);
                data.grid(kind).add(packed(month, origins), problems);
            } else if (block instanceof RowBlock rows) {
                RecordTable<?> table = Tables.recordsNamed(rows.table()).orElseThrow(sql::damaged);
                table.read(
                        HeaderSearch.nearest(new BlockSheet(rows, origins), List.of(table.layout()))
                                .orElseThrow(sql::damaged),
                        new TableReader.Context(data, problems, Progress.NONE, false));
            } else {
                reports.add((OutageBlock) block);
            }
        });
        List<Located<Outage>> reported = reports.parallelStream()
                .flatMap(block -> block.lines().stream())
                .map(line -> new Located<>(line.outage(), new Place(origins.get(line.part()), line.line())))
                .toList();
        if (!reported.isEmpty()) {
            data.replace(Tables.OUTAGE_REPORT, reported);
        }
        return data;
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
}
