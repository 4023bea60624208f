package raworkbench.input;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import raworkbench.core.fleet.Market;
import raworkbench.table.Place;
import raworkbench.table.Problems;

/** Records as they were read, each with its place, before repeats and conflicts between rows are settled. */
public final class Dataset {
    private final Map<RecordTable<?>, List<Located<?>>> rows = new LinkedHashMap<>();
    private final Map<HourGrid.Kind, HourGrid> grids = new EnumMap<>(HourGrid.Kind.class);

    private final Map<RecordTable<?>, List<?>> settled = new HashMap<>();
    private final List<Source.Part> parts = new ArrayList<>();
    private final Map<YearMonth, Set<Market>> unreadBids = new HashMap<>();

    /** The tables that the records were read from. */
    public List<Source.Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    public void add(Source.Part part) {
        parts.add(part);
    }

    public <T> void add(RecordTable<T> table, T value, Place place) {
        rows.computeIfAbsent(table, unused -> new ArrayList<>()).add(new Located<>(value, place));
    }

    public <T> List<Located<T>> rows(RecordTable<T> table) {
        return rows.getOrDefault(table, List.of()).stream()
                .map(row -> new Located<>(table.cast(row.value()), row.place()))
                .toList();
    }

    public <T> List<T> resolved(RecordTable<T> table, Problems problems) {
        List<?> known = settled.get(table);
        return known == null
                ? table.resolve(rows(table), problems)
                : known.stream().map(table::cast).toList();
    }

    /** Puts these rows in place of a table's own. */
    public <T> void replace(RecordTable<T> table, List<Located<T>> corrected) {
        rows.put(table, new ArrayList<>(corrected));
    }

    /** Sets the records that count, for a table that is corrected only after its repeats are settled. */
    public <T> void settle(RecordTable<T> table, List<T> records) {
        settled.put(table, records);
    }

    /** Notes that the case has bids in a month and market, though their rows are not read. */
    public void addUnreadBids(YearMonth month, Set<Market> markets) {
        merge(unreadBids, month, markets);
    }

    /** For each month with bids, the markets that any resource has some in. */
    public Map<YearMonth, Set<Market>> bidMarkets() {
        Map<YearMonth, Set<Market>> all = new HashMap<>();
        unreadBids.forEach((month, markets) -> merge(all, month, markets));
        for (HourGrid.Kind kind : List.of(HourGrid.Kind.BIDS, HourGrid.Kind.PUBLIC_BIDS)) {
            grid(kind).months().forEach(month -> merge(all, month.month(), month.markets()));
        }
        return all;
    }

    private static void merge(Map<YearMonth, Set<Market>> into, YearMonth month, Set<Market> markets) {
        into.computeIfAbsent(month, unused -> EnumSet.noneOf(Market.class)).addAll(markets);
    }

    /** The tables that have rows. */
    public Set<RecordTable<?>> tables() {
        return Collections.unmodifiableSet(rows.keySet());
    }

    public HourGrid grid(HourGrid.Kind kind) {
        return grids.computeIfAbsent(kind, HourGrid::new);
    }

    /** Joins datasets in order, without changing them. */
    public static Dataset join(List<Dataset> parts, Problems problems) {
        Dataset all = new Dataset();
        for (Dataset part : parts) {
            all.parts.addAll(part.parts);
            part.unreadBids.forEach(all::addUnreadBids);
            part.rows.forEach((table, located) ->
                    all.rows.computeIfAbsent(table, unused -> new ArrayList<>()).addAll(located));
            part.grids.forEach((kind, grid) ->
                    grid.months().forEach(month -> all.grid(kind).add(month, problems)));
        }
        return all;
    }
}
