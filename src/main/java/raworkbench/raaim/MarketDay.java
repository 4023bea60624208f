package raworkbench.raaim;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.TradingDay;

/**
 * One resource's day in one market, in millionths of a MW. Immutable. A quantity that is the same all day takes one
 * long, and one that is absent takes none, which is what lets a whole market's month fit in a small heap.
 */
public final class MarketDay {
    private static final Quantity[] QUANTITIES = Quantity.values();

    private final TradingDay day;
    private final long[] @Nullable [] values;
    private final HourSet given;

    private MarketDay(TradingDay day, long[][] values, HourSet given) {
        this.day = day;
        this.values = values;
        this.given = given;
    }

    public static Builder builder(TradingDay day) {
        return new Builder(day);
    }

    public TradingDay day() {
        return day;
    }

    /** The hours for which there is data. */
    public HourSet given() {
        return given;
    }

    public long get(Quantity quantity, int slot) {
        return given.has(slot) ? read(values[quantity.ordinal()], quantity, slot) : quantity.absent();
    }

    /** Whether any hour has a value for it. */
    public boolean has(Quantity quantity) {
        return values[quantity.ordinal()] != null;
    }

    /** The three flexible categories together. */
    public long flexibleShown(int slot) {
        return get(Quantity.FLEX1, slot) + get(Quantity.FLEX2, slot) + get(Quantity.FLEX3, slot);
    }

    /** Another day, on which this one's last showings hold throughout and there is nothing else. */
    public MarketDay lastShowingsOn(TradingDay other) {
        int last = given.slots().max().orElse(0);
        Builder hours = builder(other);
        other.allHours()
                .slots()
                .forEach(slot -> Quantity.SHOWN.forEach(shown -> hours.set(shown, slot, get(shown, last))));
        return hours.build();
    }

    /** The day with no value for these quantities. */
    public MarketDay without(List<Quantity> quantities) {
        long[][] kept = values.clone();
        quantities.forEach(quantity -> kept[quantity.ordinal()] = null);
        return new MarketDay(day, kept, given);
    }

    public Builder toBuilder() {
        Builder copy = new Builder(day);
        copy.given = given.bits();
        Arrays.setAll(copy.values, i -> values[i] == null ? null : values[i].clone());
        return copy;
    }

    private static long read(long @Nullable [] column, Quantity quantity, int slot) {
        return column == null ? quantity.absent() : column[column.length == 1 ? 0 : slot];
    }

    /** Collects a day hour by hour, staying as small as the finished day while it does. */
    public static final class Builder {
        private final TradingDay day;
        private final long[][] values = new long[QUANTITIES.length][];
        private int given;

        private Builder(TradingDay day) {
            this.day = day;
        }

        public boolean has(int slot) {
            return (given >> slot & 1) != 0;
        }

        public long get(Quantity quantity, int slot) {
            return has(slot) ? read(values[quantity.ordinal()], quantity, slot) : quantity.absent();
        }

        /** Sets one value. If the hour is new, its other quantities are absent. */
        public void set(Quantity quantity, int slot, long value) {
            if (!has(slot)) {
                setHour(slot, other -> other == quantity ? value : other.absent());
            } else {
                write(quantity, slot, value);
            }
        }

        /** Sets every quantity of an hour. */
        public void setHour(int slot, ToLongFunction<Quantity> hour) {
            for (Quantity quantity : QUANTITIES) {
                write(quantity, slot, hour.applyAsLong(quantity));
            }
            given |= 1 << slot;
        }

        /** Sets a new hour in a day whose hours all give these same quantities. */
        public void setHour(int slot, Quantity[] quantities, long[] hour) {
            for (int i = 0; i < quantities.length; i++) {
                write(quantities[i], slot, hour[i]);
            }
            given |= 1 << slot;
        }

        public boolean isWhole() {
            return Integer.bitCount(given) == day.hours();
        }

        private void write(Quantity quantity, int slot, long value) {
            long[] column = values[quantity.ordinal()];
            long before = read(column, quantity, slot);
            if (value == before) {
                return;
            }
            if ((given & ~(1 << slot)) == 0) {
                values[quantity.ordinal()] = new long[] {value};
                return;
            }
            if (column == null || column.length == 1) {
                column = new long[day.hours()];
                Arrays.fill(column, before);
                values[quantity.ordinal()] = column;
            }
            column[slot] = value;
        }

        public MarketDay build() {
            long[][] compact = new long[QUANTITIES.length][];
            for (Quantity quantity : QUANTITIES) {
                compact[quantity.ordinal()] = compact(quantity);
            }
            return new MarketDay(day, compact, new HourSet(given));
        }

        private long @Nullable [] compact(Quantity quantity) {
            long[] column = values[quantity.ordinal()];
            if (column == null) {
                return null;
            }
            long first = get(quantity, Integer.numberOfTrailingZeros(given));
            for (int slot = 0; slot < column.length; slot++) {
                if (has(slot) && column[slot] != first) {
                    return column.clone();
                }
            }
            return first == quantity.absent() ? null : new long[] {first};
        }
    }
}
