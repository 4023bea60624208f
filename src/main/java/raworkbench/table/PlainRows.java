package raworkbench.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;

/**
 * One thread's cursor over a large, tidy text file. It makes no object for a cell: a number is read from its bytes, and any other cell
 * is parsed by {@link Row} the first time that its bytes are seen. Whatever would need a message gives up, and the table is read row by row.
 */
public final class PlainRows {
    private static final int MOST_DIGITS = 12;
    private static final long[] MILLIONTHS = {1_000_000, 100_000, 10_000, 1000, 100, 10, 1};

    /** The file needs the full reader. */
    static final class NotPlain extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Parses one cell as a row's would be, and gives up on a bad one. */
    interface Parser {
        <T> T parse(Column column, String text, Function<Row, T> reader);
    }

    private final Table table;
    private final Parser parser;
    private final Charset charset;
    private final byte delimiter;
    private final byte[] bytes = new byte[Chunks.SIZE];

    /** Each cell's bounds. The last place stays empty, for a column that the table lacks. */
    private final int[] starts;

    private final int[] ends;
    private int at;
    private int end;
    private int line;
    private long count;

    PlainRows(Table table, Parser parser, Charset charset) {
        this.table = table;
        this.parser = parser;
        this.charset = charset;
        delimiter = (byte) table.delimiter();
        starts = new int[table.header().size() + 1];
        ends = new int[starts.length];
    }

    public static void require(boolean plain) {
        if (!plain) {
            throw new NotPlain();
        }
    }

    boolean nextChunk(Chunks chunks) throws IOException {
        Chunks.Chunk chunk = chunks.next(bytes);
        if (chunk != null) {
            at = chunk.from();
            end = chunk.to();
            line = chunk.line() - 1;
        }
        return chunk != null;
    }

    long count() {
        return count;
    }

    public int line() {
        return line;
    }

    /** Moves to the chunk's next line that is not empty. */
    public boolean next() {
        for (; at < end && (bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] == '\n')); at++) {
            line += bytes[at] == '\n' ? 1 : 0;
        }
        if (at == end) {
            return false;
        }
        int from = at;
        int last = starts.length - 2;
        for (int cell = 0; cell <= last; cell++) {
            at = bytes[at] == '"' ? quotedCell(cell, at + 1) : bareCell(cell, at);
            at += cell < last && bytes[at] == delimiter ? 1 : 0;
        }
        at += bytes[at] == '\r' ? 1 : 0;
        require(bytes[at++] == '\n' && at - from <= Cells.MOST_CHARACTERS);
        line++;
        count++;
        return true;
    }

    private int bareCell(int cell, int from) {
        int to = from;
        for (byte next = bytes[to]; next != delimiter && next != '\n' && next != '\r'; next = bytes[++to]) {
            require(next != '"');
        }
        starts[cell] = from;
        ends[cell] = to;
        return to;
    }

    private int quotedCell(int cell, int from) {
        int to = from;
        for (; bytes[to] != '"'; to++) {
            require(bytes[to] != '\n' && bytes[to] != '\r');
        }
        require(bytes[to + 1] == delimiter || bytes[to + 1] == '\n' || bytes[to + 1] == '\r');
        starts[cell] = from;
        ends[cell] = to;
        return to + 1;
    }

    /** Reads a column of which a few values recur. */
    public <T> Recurring<T> recurring(Column column, Function<Row, T> reader) {
        return new Recurring<>(column, reader);
    }

    /** Reads a column of MW. {@code reader} is for the cells that are not plain digits. */
    public Megawatts megawatts(Column column, Function<Row, Long> reader) {
        return new Megawatts(new Recurring<>(column, reader));
    }

    /** A column's values, by their bytes. */
    public final class Recurring<T> {
        private static final int SLOTS = 1 << 14;

        private final Column column;
        private final Function<Row, T> reader;
        private final int cell;
        private final byte[][] keys = new byte[SLOTS][];
        private final List<@Nullable T> values = new ArrayList<>(Collections.nCopies(SLOTS, null));
        private int size;
        private int last;

        private Recurring(Column column, Function<Row, T> reader) {
            this.column = column;
            this.reader = reader;
            cell = table.has(column) ? table.position(column) : starts.length - 1;
        }

        public T get() {
            if (!holds(last)) {
                last = find();
            }
            return requireNonNull(values.get(last));
        }

        private boolean holds(int slot) {
            byte[] key = keys[slot];
            return key != null && Arrays.equals(key, 0, key.length, bytes, starts[cell], ends[cell]);
        }

        private int find() {
            int hash = 0;
            for (int i = starts[cell]; i < ends[cell]; i++) {
                hash = (hash + bytes[i]) * 0x9e3779b1;
            }
            int slot = hash >>> Integer.numberOfLeadingZeros(SLOTS - 1);
            while (keys[slot] != null && !holds(slot)) {
                slot = (slot + 1) % SLOTS;
            }
            return keys[slot] != null ? slot : add(slot);
        }

        private int add(int slot) {
            if (size++ > SLOTS / 2) {
                Arrays.fill(keys, null);
                size = 0;
                return find();
            }
            byte[] key = Arrays.copyOfRange(bytes, starts[cell], ends[cell]);
            values.set(slot, parser.parse(column, Cells.fromText(new String(key, charset)), reader));
            keys[slot] = key;
            return slot;
        }
    }

    /** A column of MW, in millionths. */
    public final class Megawatts {
        private final Recurring<Long> others;

        private Megawatts(Recurring<Long> others) {
            this.others = others;
        }

        public long get() {
            int from = starts[others.cell];
            int to = ends[others.cell];
            long digits = 0;
            int point = to - 1;
            for (int i = from; i < to; i++) {
                int digit = bytes[i] - '0';
                if (digit >= 0 && digit <= 9) {
                    digits = digits * 10 + digit;
                } else if (bytes[i] == '.' && point == to - 1 && i > from) {
                    point = i;
                } else {
                    return others.get();
                }
            }
            int decimals = to - 1 - point;
            // Unless commas part the cells, 1.234 may be a thousand and more.
            if (from == to
                    || to - from > MOST_DIGITS
                    || decimals >= MILLIONTHS.length
                    || (decimals == 3 && delimiter != ',')) {
                return others.get();
            }
            long mw = digits * MILLIONTHS[decimals];
            require(mw <= Mw.LARGEST * Mw.ONE);
            return mw;
        }
    }
}
