package raworkbench.input.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.input.DayBlock;
import raworkbench.raaim.Quantity;
import raworkbench.table.Column;
import raworkbench.table.Place;
import raworkbench.table.PlainRows;

/** One thread's share of a tidy table of hours, read into blocks. */
final class PlainHours implements Supplier<List<PlainHours.Found>> {

    record Found(String resourceId, DayBlock block) {}

    private record Key(String resourceId, TradingDay day, Market market) {}

    private final PlainRows rows;
    private final Place.Origin origin;
    private final boolean consecutive;
    private final PlainRows.Recurring<String> resource;
    private final PlainRows.Recurring<TradingDay> day;
    private final PlainRows.Recurring<Integer> hourEnding;
    private final PlainRows.Recurring<List<Market>> markets;
    private final Quantity[] quantities;
    private final PlainRows.Megawatts[] columns;
    private final long[] values;
    private final Map<Key, DayBlock.Draft> drafts = new LinkedHashMap<>();

    /** For each market, the day that the last row was in. */
    private final @Nullable Key[] lastKeys = new Key[Market.values().length];

    private final DayBlock.@Nullable Draft[] lastDrafts = new DayBlock.Draft[lastKeys.length];
    private List<Found> found = new ArrayList<>();

    PlainHours(PlainRows rows, Place.Origin origin, boolean consecutive, Map<Quantity, Column> given) {
        this.rows = rows;
        this.origin = origin;
        this.consecutive = consecutive;
        resource = rows.recurring(Common.RESOURCE, row -> row.identifier(Common.RESOURCE));
        day = rows.recurring(Common.TRADE_DATE, row -> TradingDay.of(row.date(Common.TRADE_DATE)));
        hourEnding = rows.recurring(Common.HOUR_ENDING, row -> row.hourEnding(Common.HOUR_ENDING));
        markets = rows.recurring(Common.MARKET, row -> Common.markets(row, Common.MARKET));
        quantities = given.keySet().toArray(Quantity[]::new);
        columns = given.entrySet().stream()
                .map(each ->
                        rows.megawatts(each.getValue(), row -> HourTable.value(row, each.getKey(), each.getValue())))
                .toArray(PlainRows.Megawatts[]::new);
        values = new long[columns.length];
    }

    @Override
    public List<Found> get() {
        found = new ArrayList<>();
        while (rows.next()) {
            readRow();
        }
        drafts.forEach((key, draft) -> found.add(new Found(key.resourceId(), draft.build())));
        drafts.clear();
        Arrays.fill(lastKeys, null);
        return found;
    }

    private void readRow() {
        TradingDay on = day.get();
        // A spring day numbered 1 to 23 has an HE3, and so is left to the full reader.
        int slot = HourLabels.slot(on, hourEnding.get(), consecutive);
        PlainRows.require(slot >= 0);
        for (int i = 0; i < columns.length; i++) {
            values[i] = columns[i].get();
        }
        List<Market> both = markets.get();
        for (int i = 0; i < both.size(); i++) {
            put(resource.get(), on, both.get(i), slot);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Recurring values are the same objects; others are looked up.
    private void put(String resourceId, TradingDay on, Market market, int slot) {
        Key key = lastKeys[market.ordinal()];
        DayBlock.Draft draft = lastDrafts[market.ordinal()];
        if (key == null || draft == null || key.resourceId() != resourceId || key.day() != on) {
            key = new Key(resourceId, on, market);
            draft = drafts.computeIfAbsent(key, unused -> new DayBlock.Draft(on, market));
            lastKeys[market.ordinal()] = key;
            lastDrafts[market.ordinal()] = draft;
        }
        PlainRows.require(!draft.hours().has(slot));
        draft.hours().setHour(slot, quantities, values);
        draft.from(slot, origin, rows.line());
        if (draft.hours().isWhole()) {
            found.add(new Found(resourceId, draft.build()));
            drafts.remove(key);
            lastKeys[market.ordinal()] = null;
        }
    }
}
