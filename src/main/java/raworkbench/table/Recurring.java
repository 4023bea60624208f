package raworkbench.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads a column of one table whose values recur, such as names and dates. Each cell is parsed once, and its rows share the value. */
public final class Recurring<T> {
    private final Column column;
    private final int position;
    private final BiFunction<Row, Column, T> reader;

    /** By a cell's text, or by its packed number if it is plainly one. */
    private final Map<Object, T> known = new HashMap<>();

    /** The line before's text, which the next usually repeats, and its value. */
    private @Nullable String lastText;

    private @Nullable T last;

    /** The reader's value must depend on that column's cell alone. */
    public Recurring(Table table, Column column, BiFunction<Row, Column, T> reader) {
        this.column = column;
        this.reader = reader;
        position = table.position(column);
    }

    /** A cell that needs a message is not remembered, so each row that has it is reported. */
    public T in(Row row) {
        Object key = row.key(column);
        T value = known.get(key);
        if (value == null) {
            long remarks = row.remarks();
            value = reader.apply(row, column);
            if (!row.isBad() && row.remarks() == remarks) {
                known.put(key, value);
            }
        }
        return value;
    }

    /** The value of a line's cell if one like it has been read before, or else null. */
    public @Nullable T known(TextLines lines, int line) {
        String text = lines.text(line, position);
        if (text == null || !text.equals(lastText)) {
            last = known.get(lines.key(line, position));
            lastText = last == null ? null : text;
        }
        return last;
    }
}
