package raworkbench.input.record;

import java.util.Arrays;
import java.util.List;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.table.cell.Place;

/** A day that is being filled. It holds only its table's quantities, hour after hour, so a row costs the same in any order of rows. */
final class DayDraft {
    private final int[] lines = new int[TradingDay.MOST_HOURS];
    private final Place.Origin[] origins = new Place.Origin[TradingDay.MOST_HOURS];
    private final TradingDay day;
    private final Market market;
    private List<Quantity> quantities;
    private long[] mw;
    private int given;

    DayDraft(TradingDay day, Market market, List<Quantity> quantities) {
        this.day = day;
        this.market = market;
        this.quantities = quantities;
        mw = new long[TradingDay.MOST_HOURS * quantities.size()];
    }

    static DayDraft of(DayBlock block) {
        DayDraft draft = new DayDraft(block.hours().day(), block.market(), HourValues.ALL);
        block.hours().given().slots().forEach(slot -> draft.add(slot, HourValues.of(block, slot)));
        return draft;
    }

    boolean has(int slot) {
        return (given >> slot & 1) != 0;
    }

    boolean isWhole() {
        return Integer.bitCount(given) == day.hours();
    }

    @SuppressWarnings("ReferenceEquality") // A table's rows all have the same list.
    void add(int slot, HourValues values) {
        if (values.quantities == quantities) {
            System.arraycopy(values.mw, 0, mw, slot * values.mw.length, values.mw.length);
        } else {
            HourValues.ALL.forEach(quantity -> set(quantity, slot, values.get(quantity)));
        }
        given |= 1 << slot;
        lines[slot] = values.place.line();
        origins[slot] = values.place.origin();
    }

    long get(Quantity quantity, int slot) {
        int position = quantities.indexOf(quantity);
        return position < 0 ? quantity.absent() : mw[slot * quantities.size() + position];
    }

    void set(Quantity quantity, int slot, long value) {
        if (value == get(quantity, slot)) {
            return;
        }
        if (!quantities.contains(quantity)) {
            // Another table has brought a column that the first lacked.
            long[] wider = new long[lines.length * HourValues.ALL.size()];
            Arrays.setAll(wider, at -> get(HourValues.ALL.get(at % HourValues.ALL.size()), at / HourValues.ALL.size()));
            mw = wider;
            quantities = HourValues.ALL;
        }
        mw[slot * quantities.size() + quantities.indexOf(quantity)] = value;
    }

    Place place(int slot) {
        return new Place(origins[slot], lines[slot]);
    }

    DayBlock build(MarketDay.SharedArray shared) {
        return DayBlock.of(market, MarketDay.ofRows(day, new HourSet(given), quantities, mw, shared), origins, lines);
    }
}
