package raworkbench.input.record;

import java.util.Arrays;
import java.util.List;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.table.cell.Place;

/** One hour's MW on their way into a grid, in millionths, and the line that they are from. A table fills the same one for each of its rows. */
public final class HourValues {
    static final List<Quantity> ALL = List.of(Quantity.values());

    final List<Quantity> quantities;
    final long[] mw;
    Place place;

    /** Any other quantity is absent. */
    public HourValues(List<Quantity> quantities, Place place) {
        this.quantities = quantities;
        this.place = place;
        mw = new long[quantities.size()];
    }

    public void from(Place line) {
        place = line;
    }

    /** Sets the quantity at this place in its list. */
    public void set(int position, long value) {
        mw[position] = value;
    }

    public long get(Quantity quantity) {
        int position = quantities.indexOf(quantity);
        return position < 0 ? quantity.absent() : mw[position];
    }

    static HourValues of(DayBlock block, int slot) {
        HourValues values = new HourValues(ALL, block.places().apply(slot));
        Arrays.setAll(values.mw, position -> block.hours().get(ALL.get(position), slot));
        return values;
    }
}
