package raworkbench.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import raworkbench.core.Mw;

/**
 * One thread's view of a tidy text file, a chunk at a time and a column at a time. It makes no object for a cell: a number is read from
 * its bytes, and any other cell is parsed by {@link Row} the first time that its bytes are seen. Whatever would need a message gives up,
 * and the table is read row by row. Its loops are small and separate, so that they are compiled early.
 */
public final class PlainRows {
    private static final int MOST_DIGITS = 12;
    private static final long[] MILLIONTHS = {1_000_000, 100_000, 10_000, 1000, 100, 10, 1};
    private static final int ENDS_CELL = 1;
    private static final int NEEDS_A_LOOK = 2;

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
    private final int width;
    private final byte[] kinds = new byte[256];
    private final byte[] bytes = new byte[Chunks.SIZE];

    /** Where each cell starts, row after row. A cell ends one byte before the next. */
    private final int[] starts = new int[Chunks.SIZE + 2];

    private int cells;
    private int firstLine;

    PlainRows(Table table, Parser parser, Charset charset) {
        this.table = table;
        this.parser = parser;
        this.charset = charset;
        width = table.header().size();
        kinds[table.delimiter()] = ENDS_CELL;
        kinds['\n'] = ENDS_CELL;
        kinds['"'] = NEEDS_A_LOOK;
        kinds['\r'] = NEEDS_A_LOOK;
    }

    public static void require(boolean plain) {
        if (!plain) {
            throw new NotPlain();
        }
    }

    public int size() {
        return cells / width;
    }

    public int line(int row) {
        return firstLine + row;
    }

    boolean nextChunk(Chunks chunks) throws IOException {
        Chunks.Chunk chunk = chunks.next(bytes);
        if (chunk == null) {
            return false;
        }
        firstLine = chunk.line();
        cells = 0;
        starts[0] = chunk.from();
        int seen = 0;
        for (int from = chunk.from(); from < chunk.to(); from += 1024) {
            seen |= split(from, Math.min(chunk.to(), from + 1024));
        }
        require(cells == chunk.lines() * width);
        for (int row = 0; row < chunk.lines(); row++) {
            checkLine(row);
        }
        for (int cell = 0; (seen & NEEDS_A_LOOK) != 0 && cell < cells; cell++) {
            checkQuotes(cell);
        }
        return true;
    }

    /** Has no branch, since where cells end cannot be predicted. */
    private int split(int from, int to) {
        int count = cells;
        int seen = 0;
        for (int at = from; at < to; at++) {
            int kind = kinds[bytes[at] & 0xff];
            starts[count + 1] = at + 1;
            count += kind & ENDS_CELL;
            seen |= kind;
        }
        cells = count;
        return seen;
    }

    private void checkLine(int row) {
        int end = starts[(row + 1) * width];
        require(bytes[end - 1] == '\n' && end - starts[row * width] <= Cells.MOST_CHARACTERS);
    }

    /** Quotes may wrap a whole cell, and a carriage return may end a line. */
    private void checkQuotes(int cell) {
        for (int at = from(cell), to = to(cell); at < to; at++) {
            require(kinds[bytes[at] & 0xff] != NEEDS_A_LOOK);
        }
        require(bytes[starts[cell]] != '"' || (to(cell) >= from(cell) && bytes[to(cell)] == '"'));
    }

    private int from(int cell) {
        return bytes[starts[cell]] == '"' ? starts[cell] + 1 : starts[cell];
    }

    private int to(int cell) {
        int to = starts[cell + 1] - 1;
        to -= bytes[to] == '\n' && to > starts[cell] && bytes[to - 1] == '\r' ? 1 : 0;
        return bytes[starts[cell]] == '"' ? to - 1 : to;
    }

    /** Reads a column in which a few values recur. */
    public <T> Recurring<T> recurring(Column column, Function<Row, T> reader) {
        return new Recurring<>(column, reader);
    }

    /** Reads a column of MW. {@code reader} is for the cells that are not plain digits. */
    public Megawatts megawatts(Column column, Function<Row, Long> reader) {
        return new Megawatts(new Recurring<>(column, reader));
    }

    /** A column's values, each known by a number. */
    public final class Recurring<T> {
        private static final int SLOTS = 1 << 16;

        private final Column column;
        private final Function<Row, T> reader;
        private final int position;
        private final List<T> values = new ArrayList<>();
        private byte[][] keys = new byte[16][];

        /** An open hash table of the values' numbers, counted from 1. */
        private final int[] slots = new int[SLOTS];

        private int[] numbers = {};

        private Recurring(Column column, Function<Row, T> reader) {
            this.column = column;
            this.reader = reader;
            position = table.position(column);
        }

        public T value(int number) {
            return values.get(number);
        }

        /** Each row's number, in this chunk. */
        public int[] read() {
            numbers = numbers.length < size() ? new int[2 * size()] : numbers;
            makeRoom();
            int last = position < 0 ? find(0, 0) : -1;
            for (int row = 0, rows = size(); row < rows; row++) {
                last = position < 0 ? last : number(row * width + position, last);
                numbers[row] = last;
            }
            return numbers;
        }

        private void makeRoom() {
            if (values.size() + size() > SLOTS * 3 / 4) {
                require(size() <= SLOTS * 3 / 4);
                values.clear();
                Arrays.fill(slots, 0);
            }
        }

        private int number(int cell, int likely) {
            int from = from(cell);
            int to = to(cell);
            return likely >= 0 && holds(likely, from, to) ? likely : find(from, to);
        }

        private boolean holds(int number, int from, int to) {
            return Arrays.equals(keys[number], 0, keys[number].length, bytes, from, to);
        }

        private int find(int from, int to) {
            int hash = 0;
            for (int at = from; at < to; at++) {
                hash = (hash + bytes[at]) * 0x9e3779b1;
            }
            int slot = hash >>> 16;
            while (slots[slot] != 0 && !holds(slots[slot] - 1, from, to)) {
                slot = (slot + 1) % SLOTS;
            }
            return slots[slot] != 0 ? slots[slot] - 1 : add(slot, Arrays.copyOfRange(bytes, from, to));
        }

        private int add(int slot, byte[] key) {
            keys = values.size() < keys.length ? keys : Arrays.copyOf(keys, 2 * keys.length);
            keys[values.size()] = key;
            values.add(parser.parse(column, Cells.fromText(new String(key, charset)), reader));
            slots[slot] = values.size();
            return values.size() - 1;
        }
    }

    /** A column of MW, in millionths. */
    public final class Megawatts {
        private static final long OTHER = -1;

        private final Recurring<Long> others;

        /** Unless commas part the cells, 1.234 may be a thousand and more. */
        private final int doubtfulDecimals = table.delimiter() == ',' ? -1 : 3;

        private long[] values = {};

        private Megawatts(Recurring<Long> others) {
            this.others = others;
        }

        /** Each row's value, in this chunk. */
        public long[] read() {
            values = values.length < size() ? new long[2 * size()] : values;
            others.makeRoom();
            int last = -1;
            for (int row = 0, rows = size(), cell = others.position; row < rows; row++, cell += width) {
                long mw = digits(from(cell), to(cell));
                last = mw == OTHER ? others.number(cell, last) : last;
                values[row] = mw == OTHER ? others.value(last) : mw;
            }
            return values;
        }

        private long digits(int from, int to) {
            long digits = 0;
            int decimals = 0;
            for (int at = from; at < to; at++) {
                int digit = bytes[at] - '0';
                if (digit >= 0 && digit <= 9) {
                    digits = digits * 10 + digit;
                } else if (digit == '.' - '0' && decimals == 0 && at > from) {
                    decimals = to - 1 - at;
                } else {
                    return OTHER;
                }
            }
            if (from == to
                    || to - from > MOST_DIGITS
                    || decimals >= MILLIONTHS.length
                    || decimals == doubtfulDecimals) {
                return OTHER;
            }
            long mw = digits * MILLIONTHS[decimals];
            return mw <= Mw.LARGEST * Mw.ONE ? mw : OTHER;
        }
    }
}
