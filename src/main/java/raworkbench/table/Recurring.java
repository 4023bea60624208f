package raworkbench.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.table.cell.TextLine;
import raworkbench.table.value.PlainNumber;

/** Reads a column of one table whose values recur, such as names and dates. A text is parsed once, and its rows share the value. */
public final class Recurring<T> {
    /** A column that never repeats must not fill the memory. */
    private static final int MOST_KNOWN = 1 << 16;

    /** {@code text} is empty for a {@link PlainNumber}. */
    private record Known<T>(int plain, String text, T value) {}

    private final Column column;
    private final int position;
    private final BiFunction<Row, Column, T> reader;

    /** By the hash of a cell. A later cell may take its slot. */
    private final List<@Nullable Known<T>> known;

    /** The reader's value must depend on that column's cell alone. */
    public Recurring(Table table, Column column, BiFunction<Row, Column, T> reader) {
        this.column = column;
        this.reader = reader;
        position = table.position(column);
        known = new ArrayList<>(Collections.nCopies(
                Integer.highestOneBit((int) Math.min(MOST_KNOWN, table.lineCount() + 256)), null));
    }

    public T in(Row row) {
        // In a workbook, the same text may be a number in one cell and not in another.
        if (!(row.cells() instanceof TextLine line)) {
            return reader.apply(row, column);
        }
        int plain = TextLine.plain(line, position);
        String text = plain == PlainNumber.NONE && position >= 0 && position < line.size() ? line.get(position) : "";
        int slot = (text.hashCode() + (plain >> 4)) & (known.size() - 1);
        Known<T> last = known.get(slot);
        return last != null && last.plain == plain && last.text.equals(text)
                ? last.value
                : learn(row, slot, plain, text);
    }

    /** A cell that needs a message is not remembered, so each row that has it is reported. */
    private T learn(Row row, int slot, int plain, String text) {
        long remarks = row.remarks();
        T value = reader.apply(row, column);
        if (!row.isBad() && row.remarks() == remarks) {
            known.set(slot, new Known<>(plain, text, value));
        }
        return value;
    }
}
