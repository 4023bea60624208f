package raworkbench.table.plain;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import raworkbench.table.Cells;
import raworkbench.table.Column;
import raworkbench.table.Row;
import raworkbench.table.Table;

/**
 * One thread's view of a tidy text file, a chunk at a time. Whatever would need a message gives up, and the table is read row by row.
 *
 * <p>A cell is held as one long. A cell of up to seven bytes is those bytes. A longer one is negative, and says where in the chunk its
 * text is. Either way, two cells that follow each other in a column are equal just when their texts are.
 */
public final class PlainRows {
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
    private final int[] nameless;
    private final char delimiter;
    private final byte[] bytes = new byte[Chunks.SIZE + Long.BYTES];

    /** By column and row. One more column stays blank, and stands for any that the table lacks. */
    private long[][] cells;

    private int size;
    private int firstLine;

    PlainRows(Table table, Parser parser, Charset charset) {
        this.table = table;
        this.parser = parser;
        this.charset = charset;
        width = table.header().size();
        nameless = IntStream.range(0, width).filter(table::isNameless).toArray();
        delimiter = table.delimiter();
        cells = new long[width + 1][0];
    }

    public static void require(boolean plain) {
        if (!plain) {
            throw new NotPlain();
        }
    }

    /** The rows in this chunk. */
    public int size() {
        return size;
    }

    public int line(int row) {
        return firstLine + row;
    }

    /** Reads a column in which a few values recur. */
    public <T> PlainValues<T> values(Column column, Function<Row, T> reader) {
        return new PlainValues<>(
                this,
                table.has(column) ? table.position(column) : width,
                text -> parser.parse(column, Cells.fromText(new String(text, charset)), reader));
    }

    /** Reads a column of MW. {@code reader} is for the cells that are not plain digits. */
    public PlainMegawatts megawatts(Column column, Function<Row, Long> reader) {
        return new PlainMegawatts(this, values(column, reader), delimiter);
    }

    boolean nextChunk(Chunks chunks) throws IOException {
        Chunks.Chunk chunk = chunks.next(bytes);
        if (chunk == null) {
            return false;
        }
        firstLine = chunk.line();
        size = chunk.lines();
        require((long) size * width <= chunk.to() - chunk.from());
        if (cells[0].length <= size) {
            cells = new long[width + 1][2 * size];
        }
        for (int row = 0, at = chunk.from(); row < size; row++) {
            at = split(at, row);
        }
        for (int column : nameless) {
            require(Arrays.stream(cells[column], 0, size).allMatch(cell -> cell == 0));
        }
        return true;
    }

    long[] column(int position) {
        return cells[position];
    }

    byte[] bytes() {
        return bytes;
    }

    /** Where a long cell starts. */
    static int from(long cell) {
        return (int) (~cell >>> Integer.SIZE);
    }

    /** Where a long cell ends. */
    static int to(long cell) {
        return (int) ~cell;
    }

    byte[] text(long cell) {
        return cell < 0 ? Arrays.copyOfRange(bytes, from(cell), to(cell)) : Bytewise.bytes(cell);
    }

    /** Returns where the next line starts. Quotes may wrap a whole cell, and a carriage return may end the line. */
    private int split(int start, int row) {
        int at = start;
        for (int column = 0; column < width; column++) {
            int quote = bytes[at] == '"' ? 1 : 0;
            int from = at + quote;
            long word = Bytewise.word(bytes, from);
            int length = Bytewise.beforeStop(word, delimiter);
            if (length < Long.BYTES) {
                cells[column][row] = Bytewise.first(word, length);
            } else {
                length = longLength(from);
                cells[column][row] = longCell(from, length, cells[column], row);
            }
            at = from + length + quote + 1;
            require((quote == 0 || bytes[at - 2] == '"') && (bytes[at - 1] == delimiter) == (column < width - 1));
        }
        at += bytes[at - 1] == '\r' ? 1 : 0;
        require(bytes[at - 1] == '\n' && at - start <= Cells.MOST_CHARACTERS);
        return at;
    }

    private int longLength(int from) {
        int length = Long.BYTES;
        for (int more = Long.BYTES; more == Long.BYTES; length += more) {
            more = Bytewise.beforeStop(Bytewise.word(bytes, from + length), delimiter);
        }
        return length;
    }

    private long longCell(int from, int length, long[] column, int row) {
        long above = row == 0 ? 0 : column[row - 1];
        return above < 0 && to(above) - from(above) == length && Bytewise.same(bytes, from(above), from, length)
                ? above
                : ~((long) from << Integer.SIZE | (from + length));
    }
}
