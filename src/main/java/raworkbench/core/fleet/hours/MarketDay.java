package raworkbench.core.fleet.hours;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;

/**
 * One resource's day in one market, in millionths of a MW. Immutable. It is one array, in which a quantity that is the same all day
 * takes one long. That is what lets a whole market's month fit in a small heap.
 */
public final class MarketDay {
    private static final Quantity[] QUANTITIES = Quantity.values();
    private static final long[] ABSENT =
            Arrays.stream(QUANTITIES).mapToLong(Quantity::absent).toArray();

    private final TradingDay day;
    private final int hours;
    private final int given;

    /** Each quantity's constant, then a run of hours for each quantity that varies. */
    private final long[] values;

    /** Four bits for each quantity: which run is its own, from 1, or 0 if it is constant. */
    private final long runs;

    /** Where this day starts in {@code values}. */
    private final int base;

    private MarketDay(TradingDay day, int given, long[] values, int base, long runs) {
        this.day = day;
        this.hours = day.hours();
        this.given = given;
        this.values = values;
        this.base = base;
        this.runs = runs;
    }

    /** A large array that many days share. While a file is read, the garbage collector copies small arrays many times, but not large ones. */
    public static final class SharedArray {
        private static final int LARGEST = (1 << 17) - 4;

        private long[] values = {};
        private int used;

        /** Returns where the room starts. */
        private int makeRoom(int count) {
            if (used + count > values.length) {
                values = new long[Math.min(LARGEST, Math.max(count, 4 * values.length))];
                used = 0;
            }
            return used;
        }
    }

    public static Builder builder(TradingDay day) {
        return new Builder(day);
    }

    /** Makes a day from columns that are indexed by slot, and by quantity with null for one that is absent. A column of one value is a constant. */
    public static MarketDay of(TradingDay day, HourSet given, long[] @Nullable [] columns) {

        int hours = day.hours();
        int first = given.isEmpty() ? 0 : Integer.numberOfTrailingZeros(given.bits());
        long runs = 0;
        int count = 0;
        for (int quantity = 0; quantity < QUANTITIES.length; quantity++) {
            long[] column = columns[quantity];
            if (column != null && column.length > 1 && varies(column, 0, 1, given)) {
                runs |= (long) ++count << (4 * quantity);
            }
        }
        long[] values = Arrays.copyOf(ABSENT, ABSENT.length + count * hours);
        for (int quantity = 0, at = ABSENT.length; quantity < QUANTITIES.length; quantity++) {
            long[] column = columns[quantity];
            if (column != null && run(runs, quantity) > 0) {
                System.arraycopy(column, 0, values, at, hours);
                at += hours;
            } else if (column != null) {
                values[quantity] = column[column.length == 1 ? 0 : first];
            }
        }
        return new MarketDay(day, given.bits(), values, 0, runs);
    }

    /** Makes a day from rows that follow one another by slot, each with these quantities. Its values are in a shared that it shares. */
    public static MarketDay ofRows(
            TradingDay day, HourSet given, List<Quantity> quantities, long[] rows, SharedArray shared) {
        int width = quantities.size();
        int base = shared.makeRoom(ABSENT.length + width * day.hours());
        long[] values = shared.values;
        System.arraycopy(ABSENT, 0, values, base, ABSENT.length);
        shared.used += ABSENT.length;
        long runs = 0;
        for (int position = 0, count = 0; position < width; position++) {
            int quantity = quantities.get(position).ordinal();
            if (varies(rows, position, width, given)) {
                runs |= (long) ++count << (4 * quantity);
                for (int slot = 0; slot < day.hours(); slot++) {
                    values[shared.used++] = rows[position + slot * width];
                }
            } else {
                values[base + quantity] = rows[position + Integer.numberOfTrailingZeros(given.bits()) * width];
            }
        }
        return new MarketDay(day, given.bits(), values, base, runs);
    }

    /** For values that start at {@code from}, a step apart. An hour that is not given cannot make a constant vary. */
    private static boolean varies(long[] values, int from, int step, HourSet given) {
        int first = from + Integer.numberOfTrailingZeros(given.bits()) * step;
        for (int left = given.bits(); left != 0; left &= left - 1) {
            if (values[from + Integer.numberOfTrailingZeros(left) * step] != values[first]) {
                return true;
            }
        }
        return false;
    }

    private static int run(long runs, int quantity) {
        return (int) (runs >>> (4 * quantity)) & 15;
    }

    public TradingDay day() {
        return day;
    }

    /** The hours for which there is data. */
    public HourSet given() {
        return new HourSet(given);
    }

    public long get(Quantity quantity, int slot) {
        return has(slot) ? given(quantity, slot) : quantity.absent();
    }

    public boolean has(int slot) {
        return (given >> slot & 1) != 0;
    }

    /** The value in an hour for which there is data. */
    public long given(Quantity quantity, int slot) {
        int run = run(runs, quantity.ordinal());
        return values[base + (run == 0 ? quantity.ordinal() : ABSENT.length + (run - 1) * hours + slot)];
    }

    /** Whether any hour has a value for it. */
    public boolean has(Quantity quantity) {
        return run(runs, quantity.ordinal()) > 0 || values[base + quantity.ordinal()] != ABSENT[quantity.ordinal()];
    }

    /** The three flexible categories together. */
    public long flexibleShown(int slot) {
        return get(Quantity.FLEX1, slot) + get(Quantity.FLEX2, slot) + get(Quantity.FLEX3, slot);
    }

    /** Generic MW, or the flexible categories together. */
    public long shown(Product product, int slot) {
        return product == Product.GENERIC ? get(Quantity.GENERIC, slot) : flexibleShown(slot);
    }

    /** The largest value in any hour. */
    public long most(Quantity quantity) {
        if (run(runs, quantity.ordinal()) == 0) {
            return values[base + quantity.ordinal()];
        }
        long most = Long.MIN_VALUE;
        for (int slot = 0; slot < hours; slot++) {
            most = Math.max(most, get(quantity, slot));
        }
        return most;
    }

    /** The most of a product in any hour. */
    public long mostShown(Product product) {
        if (product == Product.GENERIC) {
            return most(Quantity.GENERIC);
        }
        long most = 0;
        for (int slot = 0;
                slot < hours && (has(Quantity.FLEX1) || has(Quantity.FLEX2) || has(Quantity.FLEX3));
                slot++) {
            most = Math.max(most, flexibleShown(slot));
        }
        return most;
    }

    /** The quantity's hours, as {@link #of} takes them. */
    public long @Nullable [] column(Quantity quantity) {
        int at = quantity.ordinal();
        if (run(runs, at) == 0 && given == day.allHours().bits()) {
            return has(quantity) ? new long[] {values[base + at]} : null;
        }
        long[] column = new long[hours];
        Arrays.setAll(column, slot -> get(quantity, slot));
        return column;
    }

    /** Makes another day that repeats the showings of this day's last hour, with no bids or outages. */
    public MarketDay lastShowingsOn(TradingDay other) {
        int last = given().slots().max().orElse(0);
        Builder hours = builder(other);
        other.allHours()
                .slots()
                .forEach(slot -> Quantity.SHOWN.forEach(shown -> hours.set(shown, slot, get(shown, last))));
        return hours.build();
    }

    /** The day with no value for these quantities. */
    public MarketDay without(List<Quantity> quantities) {
        Builder kept = toBuilder();
        quantities.forEach(quantity -> kept.values[quantity.ordinal()] = null);
        return kept.build();
    }

    public Builder toBuilder() {
        Builder copy = new Builder(day);
        copy.given = given;
        for (Quantity quantity : QUANTITIES) {
            int at = quantity.ordinal();
            int from = base + ABSENT.length + (run(runs, at) - 1) * day.hours();
            copy.values[at] = !has(quantity)
                    ? null
                    : run(runs, at) == 0
                            ? new long[] {values[base + at]}
                            : Arrays.copyOfRange(values, from, from + day.hours());
        }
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
            return of(day, new HourSet(given), values);
        }
    }
}
