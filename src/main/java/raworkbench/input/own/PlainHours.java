package raworkbench.input.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.input.DayBlock;
import raworkbench.input.HourGrid;
import raworkbench.table.Column;
import raworkbench.table.Place;
import raworkbench.table.Problems;
import raworkbench.table.plain.PlainMegawatts;
import raworkbench.table.plain.PlainRows;
import raworkbench.table.plain.PlainValues;

/** Reads one thread's chunks of a tidy table of hours into a grid that the threads share. */
final class PlainHours implements Runnable {
    private final PlainRows rows;
    private final Place.Origin origin;
    private final boolean consecutive;
    private final HourGrid grid;
    private final MarketDay.Slab slab = new MarketDay.Slab();
    private final PlainValues<String> resource;
    private final PlainValues<TradingDay> day;
    private final PlainValues<Integer> hourEnding;
    private final PlainValues<Integer> markets;

    // By quantity, with null for one that the table lacks.
    private final @Nullable PlainMegawatts[] columns = new PlainMegawatts[Quantity.values().length];
    private final long[] @Nullable [] values = new long[Quantity.values().length][];

    /** For each market, the row of each slot of the day being read, and the bits of the slots that have one. */
    private final int[][] rowOf = new int[Market.values().length][TradingDay.MOST_HOURS];

    private final int[] given = new int[rowOf.length];

    PlainHours(
            PlainRows rows, Place.Origin origin, boolean consecutive, Map<Quantity, Column> quantities, HourGrid grid) {
        this.rows = rows;
        this.origin = origin;
        this.consecutive = consecutive;
        this.grid = grid;
        resource = rows.values(SharedColumns.RESOURCE, row -> row.identifier(SharedColumns.RESOURCE));
        day = rows.values(SharedColumns.TRADE_DATE, row -> TradingDay.of(row.date(SharedColumns.TRADE_DATE)));
        hourEnding = rows.values(SharedColumns.HOUR_ENDING, row -> row.hourEnding(SharedColumns.HOUR_ENDING));
        markets = rows.values(SharedColumns.MARKET, row -> bits(SharedColumns.markets(row, SharedColumns.MARKET)));
        quantities.forEach((quantity, column) ->
                columns[quantity.ordinal()] = rows.megawatts(column, row -> HourTable.value(row, quantity, column)));
    }

    @Override
    public void run() {
        for (int from = 0, to; from < rows.size(); from = to) {
            to = resource.endOfRun(from, rows.size());
            String owner = resource.ofRun(from);
            List<DayBlock> blocks = readDays(from, to);
            Problems conflicts = new Problems();
            synchronized (grid) {
                grid.add(owner, blocks, conflicts);
            }
            // Only in the file's order can it be said which row came first.
            PlainRows.require(conflicts.count() == 0);
        }
    }

    private List<DayBlock> readDays(int first, int end) {
        List<DayBlock> blocks = new ArrayList<>();
        for (int from = first, to; from < end; from = to) {
            to = day.endOfRun(from, end);
            readDay(from, to, blocks);
        }
        return blocks;
    }

    private void readDay(int from, int to, List<DayBlock> blocks) {
        TradingDay on = day.ofRun(from);
        place(on, from, to);
        for (int quantity = 0; quantity < columns.length; quantity++) {
            PlainMegawatts column = columns[quantity];
            values[quantity] = column == null ? null : column.take(from, to);
        }
        for (int market = 0; market < given.length; market++) {
            if (given[market] != 0) {
                blocks.add(block(on, Market.BOTH.get(market)));
            }
        }
    }

    private void place(TradingDay on, int from, int to) {
        Arrays.fill(given, 0);
        for (int row = from; row < to; row++) {
            // A spring day numbered 1 to 23 has an HE3, and so is left to the full reader.
            int slot = HourLabels.slot(on, hourEnding.in(row), consecutive);
            for (int left = markets.in(row); left != 0; left &= left - 1) {
                int market = Integer.numberOfTrailingZeros(left);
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

    private static int bits(List<Market> markets) {
        return markets.stream().mapToInt(market -> 1 << market.ordinal()).sum();
    }
}
