package raworkbench.table.plain;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of {@link PlainRows} in which a few values recur. A text is parsed when it is first seen, and then only looked up. */
public final class PlainValues<T> {
    private static final int MOST_SLOTS = 1 << 17;

    /** {@code key} is a short cell itself, or a long one's hash. */
    private record Known<T>(long key, byte[] text, T value) {}

    private final PlainRows rows;
    private final int position;
    private final Function<byte[], T> parser;

    /** An open hash table, since a map would box each key. */
    private @Nullable Known<T>[] slots = slots(256);

    private int count;

    PlainValues(PlainRows rows, int position, Function<byte[], T> parser) {
        this.rows = rows;
        this.position = position;
        this.parser = parser;
    }

    /** For a column that is read in every row. */
    public T in(int row) {
        long cell = cells()[row];
        return cell < 0 ? ofLong(cell) : ofShort(cell);
    }

    /** The same, for the first row of a run. It is apart so that the JVM leaves long cells out of the loops that call the other. */
    public T ofRun(int from) {
        long cell = cells()[from];
        return cell < 0 ? ofLong(cell) : ofShort(cell);
    }

    /** The first row after {@code from} that has another text, or {@code limit}. */
    public int endOfRun(int from, int limit) {
        long[] cells = cells();
        int to = from + 1;
        while (to < limit && cells[to] == cells[from]) {
            to++;
        }
        return to;
    }

    long[] cells() {
        return rows.column(position);
    }

    T ofShort(long cell) {
        Known<T> known = slots[slotOf(cell)];
        return known != null ? known.value() : learn(cell, cell);
    }

    T ofLong(long cell) {
        int from = PlainRows.from(cell);
        int to = PlainRows.to(cell);
        long key = Bytewise.hash(rows.bytes(), from, to) | Long.MIN_VALUE;
        Known<T> known = slots[slotOf(key)];
        return known != null && Arrays.equals(known.text(), 0, known.text().length, rows.bytes(), from, to)
                ? known.value()
                : learn(key, cell);
    }

    private int slotOf(long key) {
        for (int slot = (int) ((key * Bytewise.MIXER) >>> 40); ; slot++) {
            Known<T> known = slots[slot & (slots.length - 1)];
            if (known == null || known.key() == key) {
                return slot & (slots.length - 1);
            }
        }
    }

    private T learn(long key, long cell) {
        if (++count > slots.length / 2) {
            // What is forgotten is parsed again.
            slots = slots(Math.min(MOST_SLOTS, 8 * slots.length));
            count = 1;
        }
        byte[] text = rows.text(cell);
        T value = parser.apply(text);
        slots[slotOf(key)] = new Known<>(key, text, value);
        return value;
    }

    @SuppressWarnings("unchecked") // It is empty.
    private static <T> @Nullable Known<T>[] slots(int count) {
        return (Known<T>[]) new Known<?>[count];
    }
}
