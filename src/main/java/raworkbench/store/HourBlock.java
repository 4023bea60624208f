package raworkbench.store;

import java.time.YearMonth;
import java.util.List;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.core.fleet.hours.Quantity;

/**
 * One resource's day in one market, as stored.
 *
 * @param parts for each slot, the part of the import that it came from
 * @param lines for each slot, its line there
 */
public record HourBlock(Market market, MarketDay hours, long[] parts, long[] lines) {

    /** The stored order of the quantities. Add at the end only. */
    private static final List<Quantity> ORDER = List.of(
            Quantity.GENERIC,
            Quantity.FLEX1,
            Quantity.FLEX2,
            Quantity.FLEX3,
            Quantity.GENERIC_EXEMPT,
            Quantity.FLEX_EXEMPT,
            Quantity.SELF_SCHEDULE,
            Quantity.ECONOMIC,
            Quantity.CHARGING,
            Quantity.LIMIT,
            Quantity.CURVE_LOW,
            Quantity.CURVE_HIGH,
            Quantity.REGULATION_UP,
            Quantity.REGULATION_DOWN);

    /** Its place in the month, the bits of the slots given, the bits of the quantities present, then a series for each. */
    void write(Bytes.Out out) {
        int[] slots = hours.given().slots().toArray();
        int present = 0;
        for (int i = 0; i < ORDER.size(); i++) {
            present |= hours.has(ORDER.get(i)) ? 1 << i : 0;
        }
        out.number(MonthHours.index(hours.day().date(), market));
        out.number(hours.given().bits());
        out.number(present);
        out.series(slots, slot -> parts[slot]);
        out.series(slots, slot -> lines[slot]);
        for (Quantity quantity : ORDER) {
            if (hours.has(quantity)) {
                out.series(slots, slot -> hours.get(quantity, slot));
            }
        }
    }

    static HourBlock read(Bytes.In in, YearMonth month) {
        int index = (int) in.number();
        TradingDay day = TradingDay.of(month.atDay(1 + index / 2));
        HourSet given = new HourSet((int) in.number());
        int[] slots = given.slots().toArray();
        long present = in.number();
        long[] parts = in.series(slots, day.hours());
        long[] lines = in.series(slots, day.hours());
        long[][] columns = new long[Quantity.values().length][];
        for (int i = 0; i < ORDER.size(); i++) {
            if ((present >> i & 1) != 0) {
                columns[ORDER.get(i).ordinal()] = in.series(slots, day.hours());
            }
        }
        return new HourBlock(Market.BOTH.get(index % 2), MarketDay.of(day, given, columns), parts, lines);
    }
}
