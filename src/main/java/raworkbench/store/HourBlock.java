package raworkbench.store;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import raworkbench.core.HourSet;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Quantity;

/**
 * One resource's day in one market, as stored.
 *
 * @param parts for each slot, the part of the import that it came from
 * @param lines for each slot, its line there
 */
public record HourBlock(String table, String resourceId, Market market, MarketDay hours, int[] parts, int[] lines) {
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
            Quantity.CURVE_HIGH);

    /** The bits of the slots given, the bits of the quantities present, then each slot's values as changes from the last. */
    byte[] encode() {
        List<Quantity> present = ORDER.stream().filter(hours::has).toList();
        Bytes.Out out = new Bytes.Out();
        out.number(hours.given().bits());
        out.number(present.stream()
                .mapToInt(quantity -> 1 << ORDER.indexOf(quantity))
                .sum());
        long[] last = new long[present.size() + 2];
        hours.given().slots().forEach(slot -> {
            for (int i = 0; i < last.length; i++) {
                long value = i == 0 ? parts[slot] : i == 1 ? lines[slot] : hours.get(present.get(i - 2), slot);
                out.number(value - last[i]);
                last[i] = value;
            }
        });
        return out.toByteArray();
    }

    static HourBlock decode(String table, String resourceId, LocalDate date, Market market, byte[] content) {
        TradingDay day = TradingDay.of(date);
        Bytes.In in = new Bytes.In(content);
        HourSet given = new HourSet((int) in.number());
        long bits = in.number();
        List<Quantity> present = ORDER.stream()
                .filter(quantity -> (bits >> ORDER.indexOf(quantity) & 1) != 0)
                .toList();
        MarketDay.Builder hours = MarketDay.builder(day);
        int[] parts = new int[day.hours()];
        int[] lines = new int[day.hours()];
        long[] last = new long[present.size() + 2];
        given.slots().forEach(slot -> {
            Arrays.setAll(last, i -> last[i] + in.number());
            parts[slot] = (int) last[0];
            lines[slot] = (int) last[1];
            hours.setHour(slot, Quantity::absent);
            for (int i = 0; i < present.size(); i++) {
                hours.set(present.get(i), slot, last[i + 2]);
            }
        });
        return new HourBlock(table, resourceId, market, hours.build(), parts, lines);
    }
}
