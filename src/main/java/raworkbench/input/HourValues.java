package raworkbench.input;

import java.util.Arrays;
import java.util.List;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;

/** One hour's MW on their way into a grid, in millionths. A table fills the same one for each of its rows. */
public final class HourValues {
    static final List<Quantity> ALL = List.of(Quantity.values());

    final List<Quantity> quantities;
    final long[] mw;

    /** Any other quantity is absent. */
    public HourValues(List<Quantity> quantities) {
        this.quantities = quantities;
        mw = new long[quantities.size()];
    }

    /** Sets the quantity at this place in its list. */
    public void set(int position, long value) {
        mw[position] = value;
    }

    public void set(Quantity quantity, long value) {
        mw[quantities.indexOf(quantity)] = value;
    }

    public long get(Quantity quantity) {
        int position = quantities.indexOf(quantity);
        return position < 0 ? quantity.absent() : mw[position];
    }

    static HourValues of(MarketDay hours, int slot) {
        HourValues values = new HourValues(ALL);
        Arrays.setAll(values.mw, position -> hours.get(ALL.get(position), slot));
        return values;
    }
}
