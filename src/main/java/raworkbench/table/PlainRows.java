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
    /** Rows to a call. The JVM compiles a method that is called often sooner than one long loop. */
    private static final int STRETCH = 64;

    private static final int SPLIT_BYTES = 1024;
    private static final int MOST_DIGITS = 12;
    private static final long[] MILLIONTHS = {1_000_000, 100_000, 10_000, 1000, 100, 10, 1};

    /** Stands for a cell that is too long to be held in one word. No text has these bytes. */
    private static final long LONG_CELL = -1;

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
    private final char delimiter;
    private final byte[] bytes = new byte[Chunks.SIZE + Long.BYTES];

    /** Where each cell starts, row after row. A cell ends one byte before the next. */
    private int[] starts = new int[2 * SPLIT_BYTES];

    /** Whether the chunk has any quote or carriage return. */
    private boolean dressed;

    private int cells;
    private int firstLine;

    PlainRows(Table table, Parser parser, Charset charset) {
        this.table = table;
        this.parser = parser;
        this.charset = charset;
        width = table.header().size();
        delimiter = table.delimiter();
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
        dressed = false;
        Arrays.fill(bytes, chunk.to(), chunk.to() + Long.BYTES, (byte) 0);
        for (int from = chunk.from(); from < chunk.to(); from += SPLIT_BYTES) {
            starts = cells + SPLIT_BYTES < starts.length ? starts : Arrays.copyOf(starts, 2 * starts.length);
            split(from, Math.min(chunk.to(), from + SPLIT_BYTES));
        }
        require(cells == chunk.lines() * width);
        for (int row = 0; row < chunk.lines(); row += STRETCH) {
            checkLines(row, Math.min(chunk.lines(), row + STRETCH));
        }
        for (int cell = 0; dressed && cell < cells; cell++) {
            checkQuotes(cell);
        }
        return true;
    }

    private void split(int from, int to) {
        int count = cells;
        long dress = 0;
        for (int at = from; at < to; at += Long.BYTES) {
            long word = Bytewise.word(bytes, at);
            dress |= Bytewise.marks(word, '"') | Bytewise.marks(word, '\r');
            for (long ends = Bytewise.marks(word, delimiter) | Bytewise.marks(word, '\n');
                    ends != 0;
                    ends &= ends - 1) {
                starts[++count] = at + 1 + (Long.numberOfTrailingZeros(ends) >>> 3);
            }
        }
        cells = count;
        dressed |= dress != 0;
    }

    /** A short cell's bytes as one number, which is the quickest way to see that it repeats. */
    private long word(int from, int to) {
        return to - from < Long.BYTES ? Bytewise.first(Bytewise.word(bytes, from), to - from) : LONG_CELL;
    }

    private void checkLines(int first, int end) {
        for (int row = first; row < end; row++) {
            int next = starts[(row + 1) * width];
            require(bytes[next - 1] == '\n' && next - starts[row * width] <= Cells.MOST_CHARACTERS);
        }
    }

    /** Quotes may wrap a whole cell, and a carriage return may end a line. */
    private void checkQuotes(int cell) {
        for (int at = from(cell), to = to(cell); at < to; at++) {
            require(bytes[at] != '"' && bytes[at] != '\r');
        }
        require(bytes[starts[cell]] != '"' || (to(cell) >= from(cell) && bytes[to(cell)] == '"'));
    }

    private int from(int cell) {
        return dressed && bytes[starts[cell]] == '"' ? starts[cell] + 1 : starts[cell];
    }

    private int to(int cell) {
        int to = starts[cell + 1] - 1;
        if (!dressed) {
            return to;
        }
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
        private long[] words = new long[keys.length];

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
            if (position < 0) {
                Arrays.fill(numbers, find(0, 0));
            }
            for (int row = 0, rows = size(); position >= 0 && row < rows; row += STRETCH) {
                read(row, Math.min(rows, row + STRETCH));
            }
            return numbers;
        }

        private void read(int first, int end) {
            for (int row = first, last = -1, cell = first * width + position; row < end; row++, cell += width) {
                int from = from(cell);
                int to = to(cell);
                last = last >= 0 && holds(last, from, to) ? last : find(from, to);
                numbers[row] = last;
            }
        }

        private void makeRoom() {
            if (values.size() + size() > SLOTS * 3 / 4) {
                require(size() <= SLOTS * 3 / 4);
                values.clear();
                Arrays.fill(slots, 0);
            }
        }

        private boolean holds(int number, int from, int to) {
            long word = word(from, to);
            return word == words[number]
                    && (word != LONG_CELL || Arrays.equals(keys[number], 0, keys[number].length, bytes, from, to));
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
            return slots[slot] != 0 ? slots[slot] - 1 : add(slot, from, to);
        }

        private int add(int slot, int from, int to) {
            if (values.size() == keys.length) {
                keys = Arrays.copyOf(keys, 2 * keys.length);
                words = Arrays.copyOf(words, keys.length);
            }
            byte[] key = Arrays.copyOfRange(bytes, from, to);
            keys[values.size()] = key;
            words[values.size()] = word(from, to);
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
        private long lastWord;

        private Megawatts(Recurring<Long> others) {
            this.others = others;
        }

        /** Each row's value, in this chunk. */
        public long[] read() {
            values = values.length < size() ? new long[2 * size()] : values;
            others.makeRoom();
            lastWord = LONG_CELL;
            for (int row = 0, rows = size(); row < rows; row += STRETCH) {
                read(row, Math.min(rows, row + STRETCH));
            }
            return values;
        }

        private void read(int first, int end) {
            for (int row = first, cell = first * width + others.position; row < end; row++, cell += width) {
                int from = from(cell);
                int to = to(cell);
                long word = word(from, to);
                values[row] = word == lastWord && word != LONG_CELL ? values[row - 1] : parse(word, from, to);
                lastWord = word;
            }
        }

        private long parse(long word, int from, int to) {
            long mw = from == to ? OTHER : word == LONG_CELL ? longNumber(from, to) : shortNumber(word, to - from);
            return mw == OTHER ? others.value(others.find(from, to)) : mw;
        }

        /** With no loop, since a processor cannot foresee where each number ends. */
        private long shortNumber(long word, int length) {
            int point = Math.min(length, Long.numberOfTrailingZeros(Bytewise.marks(word, '.')) >>> 3);
            int decimals = Math.max(0, length - 1 - point);
            long joined = Bytewise.first(word, point) | (word >>> 8 >>> (8 * point) << (8 * point));
            return point == 0 ? OTHER : millionths(Bytewise.digits(joined, point + decimals), decimals);
        }

        private long longNumber(int from, int to) {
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
            return to - from > MOST_DIGITS ? OTHER : millionths(digits, decimals);
        }

        private long millionths(long digits, int decimals) {
            if (digits < 0 || decimals >= MILLIONTHS.length || decimals == doubtfulDecimals) {
                return OTHER;
            }
            long mw = digits * MILLIONTHS[decimals];
            return mw <= Mw.LARGEST * Mw.ONE ? mw : OTHER;
        }
    }
}
