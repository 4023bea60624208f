package raworkbench.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads a column of one table whose values recur, such as names and dates. A text is parsed once, and its rows share the value. */
public final class Recurring<T> {
    /** A column that never repeats must not fill the memory. */
    private static final int MOST_KNOWN = 1 << 16;

    private final Column column;
    private final int position;
    private final BiFunction<Row, Column, T> reader;
    private final Map<String, T> known = new HashMap<>();
    private String textAbove = "";
    private @Nullable T valueAbove;

    /** The reader's value must depend on that column's cell alone. */
    public Recurring(Table table, Column column, BiFunction<Row, Column, T> reader) {
        this.column = column;
        this.reader = reader;
        position = table.position(column);
    }

    public T in(Row row) {
        // In a workbook, the same text may be a number in one cell and not in another.
        if (row.cells() instanceof Line) {
            return reader.apply(row, column);
        }
        String text =
                position >= 0 && position < row.cells().size() ? row.cells().get(position) : "";
        if (valueAbove == null || !text.equals(textAbove)) {
            textAbove = text;
            valueAbove = known.get(text);
        }
        return valueAbove == null ? learn(row) : valueAbove;
    }

    /** A cell that needs a message is not remembered, so each row that has it is reported. */
    private T learn(Row row) {
        long remarks = row.remarks();
        T value = reader.apply(row, column);
        if (known.size() == MOST_KNOWN) {
            known.clear();
        }
        if (!row.isBad() && row.remarks() == remarks) {
            known.put(textAbove, value);
        }
        return value;
    }
}
