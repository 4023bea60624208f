package raworkbench.table.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Values by a cell's bytes. It forgets them all when it is full, so that a column that never repeats takes little memory. */
public final class CellCache<T> {
    private static final int MOST_ENTRIES = 1 << 16;
    private static final int LONGEST_CELL = 200;

    private static final class Entry<T> {
        private final byte[] cell;
        private final long start;
        private final T value;
        private final @Nullable Entry<T> next;

        Entry(byte[] bytes, int from, int to, T value, @Nullable Entry<T> next) {
            cell = Arrays.copyOfRange(bytes, from, to);
            start = Words.first(bytes, from, to);
            this.value = value;
            this.next = next;
        }

        boolean isAt(byte[] bytes, int from, int to) {
            return to - from == cell.length
                    && Words.first(bytes, from, to) == start
                    && (cell.length <= Long.BYTES || Arrays.equals(cell, 0, cell.length, bytes, from, to));
        }
    }

    private @Nullable Entry<T>[] buckets = buckets(64);
    private int size;

    /** A cell usually repeats the one above it. */
    private @Nullable Entry<T> last;

    @SuppressWarnings("unchecked") // It is empty.
    private static <T> @Nullable Entry<T>[] buckets(int count) {
        return (Entry<T>[]) new Entry<?>[count];
    }

    @Nullable
    T get(byte[] bytes, int from, int to) {
        Entry<T> entry = last;
        if (entry == null || !entry.isAt(bytes, from, to)) {
            entry = buckets[bucket(bytes, from, to)];
            while (entry != null && !entry.isAt(bytes, from, to)) {
                entry = entry.next;
            }
            last = entry;
        }
        return entry == null ? null : entry.value;
    }

    /** For a cell that it does not hold. */
    void put(byte[] bytes, int from, int to, T value) {
        if (size == buckets.length) {
            buckets = buckets(Math.min(MOST_ENTRIES, 4 * size));
            size = 0;
        }
        if (to - from <= LONGEST_CELL) {
            int bucket = bucket(bytes, from, to);
            buckets[bucket] = new Entry<>(bytes, from, to, value, buckets[bucket]);
            size++;
        }
    }

    private int bucket(byte[] bytes, int from, int to) {
        int hash = 0;
        for (int at = from; at < to; at += Long.BYTES) {
            hash = Words.hash(hash + Words.first(bytes, at, to));
        }
        return hash & (buckets.length - 1);
    }
}
