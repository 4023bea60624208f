package raworkbench.input.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.input.DayBlock;
import raworkbench.input.HourGrid;
import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Quantity;
import raworkbench.table.Column;
import raworkbench.table.Place;
import raworkbench.table.PlainRows;
import raworkbench.table.Problems;

/** Reads one thread's chunks of a tidy table of hours into a grid that the threads share. */
final class PlainHours implements Runnable {
    private final PlainRows rows;
    private final Place.Origin origin;
    private final boolean consecutive;
    private final HourGrid grid;
    private final MarketDay.Slab slab = new MarketDay.Slab();
    private final PlainRows.Recurring<String> resource;
    private final PlainRows.Recurring<TradingDay> day;
    private final PlainRows.Recurring<Integer> hourEnding;
    private final PlainRows.Recurring<List<Market>> markets;
    private final Map<Quantity, PlainRows.Megawatts> columns = new EnumMap<>(Quantity.class);
    private final long[] @Nullable [] values = new long[Quantity.values().length][];

    /** For each market, the row of each slot of the day being read, and the bits of the slots that have one. */
    private final int[][] rowOf = new int[Market.values().length][TradingDay.MOST_HOURS];

    private final int[] given = new int[rowOf.length];

    // For each of the chunk's rows, the numbers of its recurring values.
    private int[] resources = {};
    private int[] days = {};
    private int[] labels = {};
    private int[] inMarkets = {};

    PlainHours(
            PlainRows rows, Place.Origin origin, boolean consecutive, Map<Quantity, Column> quantities, HourGrid grid) {
        this.rows = rows;
        this.origin = origin;
        this.consecutive = consecutive;
        this.grid = grid;
        resource = rows.recurring(Common.RESOURCE, row -> row.identifier(Common.RESOURCE));
        day = rows.recurring(Common.TRADE_DATE, row -> TradingDay.of(row.date(Common.TRADE_DATE)));
        hourEnding = rows.recurring(Common.HOUR_ENDING, row -> row.hourEnding(Common.HOUR_ENDING));
        markets = rows.recurring(Common.MARKET, row -> Common.markets(row, Common.MARKET));
        quantities.forEach((quantity, column) ->
                columns.put(quantity, rows.megawatts(column, row -> HourTable.value(row, quantity, column))));
    }

    @Override
    public void run() {
        resources = resource.read();
        days = day.read();
        labels = hourEnding.read();
        inMarkets = markets.read();
        columns.forEach((quantity, column) -> values[quantity.ordinal()] = column.read());
        for (int from = 0; from < rows.size(); ) {
            String owner = resource.value(resources[from]);
            List<DayBlock> blocks = new ArrayList<>();
            from = readResource(from, blocks);
            Problems conflicts = new Problems();
            synchronized (grid) {
                grid.add(owner, blocks, conflicts);
            }
            // Only in the file's order can it be said which row came first.
            PlainRows.require(conflicts.count() == 0);
        }
    }

    /** Returns the row after the resource's last. */
    private int readResource(int first, List<DayBlock> blocks) {
        int from = first;
        while (from < rows.size() && resources[from] == resources[first]) {
            from = readDay(from, blocks);
        }
        return from;
    }

    private int readDay(int from, List<DayBlock> blocks) {
        TradingDay on = day.value(days[from]);
        int to = endOfDay(from);
        place(on, from, to);
        for (int market = 0; market < given.length; market++) {
            if (given[market] != 0) {
                blocks.add(block(on, Market.BOTH.get(market)));
            }
        }
        return to;
    }

    private int endOfDay(int from) {
        int to = from;
        for (int size = rows.size(); to < size && resources[to] == resources[from] && days[to] == days[from]; ) {
            to++;
        }
        return to;
    }

    private void place(TradingDay on, int from, int to) {
        Arrays.fill(given, 0);
        for (int row = from; row < to; row++) {
            // A spring day numbered 1 to 23 has an HE3, and so is left to the full reader.
            int slot = HourLabels.slot(on, hourEnding.value(labels[row]), consecutive);
            List<Market> both = markets.value(inMarkets[row]);
            for (int i = 0; i < both.size(); i++) {
                int market = both.get(i).ordinal();
                PlainRows.require(slot >= 0 && (given[market] >> slot & 1) == 0);
                given[market] |= 1 << slot;
                rowOf[market][slot] = row;
            }
        }
    }

    private DayBlock block(TradingDay on, Market market) {
        MarketDay hours =
                MarketDay.gather(on, new HourSet(given[market.ordinal()]), values, rowOf[market.ordinal()], slab);
        return DayBlock.of(market, hours, origin, rows.line(0), rowOf[market.ordinal()]);
    }
}
