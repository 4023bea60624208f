package raworkbench.app.cases;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
        return Dataset.join(
                List.copyOf(each(cases, imports, Set.of(), problems, progress).values()), problems);
    }

    /** Each import's records, by its ID. A file is told from any later one of its name, or one in {@code taken}. */
    public static SortedMap<Long, Dataset> each(
            Cases cases, List<StoredImport> imports, Set<String> taken, Problems problems, Progress progress) {
        SortedMap<Long, Dataset> all = new TreeMap<>();
        imports.forEach(stored -> stored.notices().forEach(problems::notice));
        Map<Long, List<FilePart>> parts = namedApart(imports, taken);
        for (StoredImport stored : imports) {
            Progress own = progress.part((double) all.size() / imports.size(), 1.0 / imports.size());
            all.put(
                    stored.id(),
                    cases.store()
                            .read(
                                    sql -> read(sql, stored, requireNonNull(parts.get(stored.id())), problems, own),
                                    new Dataset()));
        }
        return all;
    }

    private static Dataset read(
            Sql sql, StoredImport stored, List<FilePart> parts, Problems problems, Progress progress) {
        Dataset data = new Dataset();
        parts.forEach(data::add);
        List<Place.Origin> origins = parts.stream().map(FilePart::origin).toList();
        List<OutageBlock> reports = new ArrayList<>();
        stored.read(sql, progress, block -> {
            if (block instanceof HourMonth month) {
                HourGrid.SourceTable kind = Arrays.stream(HourGrid.SourceTable.values())
                        .filter(each -> each.table().equals(month.table()))
                        .findFirst()
                        .orElseThrow(sql::damaged);
                data.grid(kind).add(packed(month, origins), problems);
            } else if (block instanceof RowBlock rows) {
                boolean leftOut = rows.table().endsWith(RowBlock.LEFT_OUT);
                RecordTable<?> table = Tables.recordsNamed(rows.table().replace(RowBlock.LEFT_OUT, ""))
                        .orElseThrow(sql::damaged);
                table.read(
                        HeaderSearch.nearest(new BlockSheet(rows, origins), List.of(table.layout()))
                                .orElseThrow(sql::damaged),
                        new TableReader.Context(
                                data, leftOut ? new Problems() : problems, Progress.NONE, false, leftOut));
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

    private static Map<Long, List<FilePart>> namedApart(List<StoredImport> imports, Set<String> taken) {
        Set<String> later = new HashSet<>(taken);
        Map<Long, List<FilePart>> parts = new HashMap<>();
        for (int at = imports.size() - 1; at >= 0; at--) {
            List<FilePart> own = imports.get(at).parts().stream()
                    .map(part -> {
                        String name = part.origin().file();
                        for (int back = 1; later.contains(name); back++) {
                            name = part.origin().file() + (back == 1 ? " (earlier)" : " (earlier by " + back + ")");
                        }
                        return new FilePart(
                                new Place.Origin(name, part.origin().sheet()),
                                part.table(),
                                part.checksum(),
                                part.rows());
                    })
                    .toList();
            own.forEach(part -> later.add(part.origin().file()));
            parts.put(imports.get(at).id(), own);
        }
        return parts;
    }
}
