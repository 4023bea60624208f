package raworkbench.input.record;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.table.FilePart;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;
import raworkbench.table.mapping.Mapping;

/** Records as they were read, each with its place, before repeats and conflicts between rows are settled. */
public final class Dataset {
    private final Map<String, Set<YearMonth>> madeUpBids = new HashMap<>();
    private final Map<RecordTable<?>, List<Located<?>>> rows = new LinkedHashMap<>();
    private final Map<HourGrid.SourceTable, HourGrid> grids = new EnumMap<>(HourGrid.SourceTable.class);

    private final List<FilePart> parts = new ArrayList<>();

    private final Map<RecordTable<?>, List<Located<?>>> leftOut = new LinkedHashMap<>();
    private final Map<FilePart, Mapping> mappings = new HashMap<>();
    private final List<ReplacedRow> replaced = new ArrayList<>();
    private final List<SkippedCopy> copies = new ArrayList<>();
    private @Nullable Map<String, ReportedRows> reported;

    /** The tables that the records were read from. */
    public List<FilePart> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** Puts the parts in order from the earliest file. */
    public void orderParts(Comparator<FilePart> order) {
        parts.sort(order);
    }

    public void add(FilePart part) {
        parts.add(part);
    }

    public <T> void add(RecordTable<T> table, T value, Place place) {
        rows.computeIfAbsent(table, unused -> new ArrayList<>()).add(new Located<>(value, place));
    }

    @SuppressWarnings("unchecked") // Each row was put under the table that made it.
    public <T> List<Located<T>> rows(RecordTable<T> table) {
        return Collections.unmodifiableList((List<Located<T>>) (List<?>) rows.getOrDefault(table, List.of()));
    }

    /** The resources, or other owners, that a table has rows for. */
    public <T> Set<String> owners(RecordTable<T> table) {
        return rows(table).stream().map(row -> table.owner(row.value())).collect(toSet());
    }

    /** The records that count. For the outage report, see {@link #reported}. */
    public <T> List<T> resolved(RecordTable<T> table, Problems problems) {
        return table.resolve(rows(table), problems);
    }

    /** The outage reports' rows by resource. They are resolved once, so all rows must have been added. */
    public Map<String, ReportedRows> reported(RecordTable<Outage> report, Problems problems) {
        if (reported == null) {
            Map<String, ReportedRows> all = new HashMap<>();
            resolved(report, problems).stream()
                    .collect(groupingBy(Outage::resourceId))
                    .forEach((id, own) -> all.put(id, ReportedRows.of(own)));
            reported = Collections.unmodifiableMap(all);
        }
        return reported;
    }

    /** Puts these in place of the outage reports' rows, which are corrected only after they are resolved. */
    public void replaceReported(Map<String, ReportedRows> corrected) {
        reported = corrected;
    }

    /** Puts these rows in place of a table's own. */
    public <T> void replace(RecordTable<T> table, List<Located<T>> corrected) {
        rows.put(table, new ArrayList<>(corrected));
    }

    /** For each month with imported bids, the markets that any resource has some in. */
    public Map<YearMonth, Set<Market>> bidMarkets() {
        Map<YearMonth, Set<Market>> all = new HashMap<>();

        for (HourGrid.SourceTable kind : List.of(HourGrid.SourceTable.BIDS, HourGrid.SourceTable.PUBLIC_BIDS)) {
            grid(kind).months().stream()
                    .filter(month -> !madeUpBids
                            .getOrDefault(month.resourceId(), Set.of())
                            .contains(month.month()))
                    .forEach(month -> all.computeIfAbsent(month.month(), unused -> EnumSet.noneOf(Market.class))
                            .addAll(month.markets()));
        }
        return all;
    }

    /** The tables that have rows. */
    public Set<RecordTable<?>> tables() {
        return Collections.unmodifiableSet(rows.keySet());
    }

    public HourGrid grid(HourGrid.SourceTable kind) {
        return grids.computeIfAbsent(kind, unused -> new HourGrid(kind, true));
    }

    /** Joins datasets in order, without changing them. */
    public static Dataset join(List<Dataset> parts, Problems problems) {
        Dataset all = new Dataset();
        for (Dataset part : parts) {
            part.copies.forEach(copy ->
                    all.copies.add(new SkippedCopy(copy.file(), copy.checksum(), all.parts.size() + copy.after())));
            all.parts.addAll(part.parts);

            part.rows.forEach((table, located) ->
                    all.rows.computeIfAbsent(table, unused -> new ArrayList<>()).addAll(located));
            part.leftOut.forEach((table, located) -> all.leftOut
                    .computeIfAbsent(table, unused -> new ArrayList<>())
                    .addAll(located));
            all.mappings.putAll(part.mappings);
            part.grids.forEach((kind, grid) -> all.grid(kind).addAll(grid, problems));
        }
        return all;
    }

    /** The months in which each resource's bids were made up by a correction. The caller may add to it. */
    public Map<String, Set<YearMonth>> madeUpBids() {
        return madeUpBids;
    }

    /** Keeps a row that does not count, such as a cancelled ticket, since it still replaces an earlier file's. */
    public <T> void leaveOut(RecordTable<T> table, Located<T> row) {
        leftOut.computeIfAbsent(table, unused -> new ArrayList<>()).add(row);
    }

    @SuppressWarnings("unchecked") // Each row was put under the table that made it.
    public <T> List<Located<T>> leftOut(RecordTable<T> table) {
        return Collections.unmodifiableList((List<Located<T>>) (List<?>) leftOut.getOrDefault(table, List.of()));
    }

    public Set<RecordTable<?>> tablesWithRowsLeftOut() {
        return Collections.unmodifiableSet(leftOut.keySet());
    }

    public void readThrough(FilePart part, Mapping mapping) {
        mappings.put(part, mapping);
    }

    /** The mapping that a table has just been read through. A stored table has none. */
    public Optional<Mapping> mappingOf(FilePart part) {
        return Optional.ofNullable(mappings.get(part));
    }

    /** The rows that later files have replaced, once that is settled. The caller may add to it. */
    public List<ReplacedRow> replaced() {
        return replaced;
    }

    /** What came from some of its files. */
    public Dataset only(Predicate<FilePart> wanted) {
        Dataset some = new Dataset();
        parts.stream().filter(wanted).forEach(some::add);
        Set<Place.Origin> files = some.parts.stream().map(FilePart::origin).collect(toSet());
        UnaryOperator<List<Located<?>>> own = all -> all.stream()
                .filter(row -> files.contains(row.place().origin()))
                .collect(Collectors.toCollection(ArrayList::new));
        rows.forEach((table, all) -> some.rows.put(table, own.apply(all)));
        leftOut.forEach((table, all) -> some.leftOut.put(table, own.apply(all)));
        some.rows.values().removeIf(List::isEmpty);
        grids.forEach((kind, grid) -> some.grid(kind).addFrom(grid, files::contains, new Problems()));
        return some;
    }

    /** The files that have just been skipped as copies. The caller may add to it. */
    public List<SkippedCopy> copies() {
        return copies;
    }
}
