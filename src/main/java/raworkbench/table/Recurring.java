package raworkbench.table;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.table.text.CellCache;
import raworkbench.table.text.TextLine;
import raworkbench.table.text.TextLines;

/** Reads a column of one table whose values recur, such as names and dates. In a text file, a cell is parsed once and its rows share the value. */
public final class Recurring<T> {
    private final Column column;
    private final int position;
    private final BiFunction<Row, Column, T> reader;
    private final CellCache<T> known = new CellCache<>();

    /** The reader's value must depend on that column's cell alone. */
    public Recurring(Table table, Column column, BiFunction<Row, Column, T> reader) {
        this.column = column;
        this.reader = reader;
        position = table.position(column);
    }

    /** A cell that needs a message is not remembered, so each row that has it is reported. */
    public T in(Row row) {
        if (!(row.cells() instanceof TextLine line)) {
            return reader.apply(row, column);
        }
        T value = line.lookUp(position, known);
        if (value == null) {
            long remarks = row.remarks();
            value = reader.apply(row, column);
            if (!row.isBad() && row.remarks() == remarks) {
                line.remember(position, known, value);
            }
        }
        return value;
    }

    /** The value of a line's cell if one like it has been read before, or else null. */
    public @Nullable T known(TextLines lines, int line) {
        return lines.lookUp(line, position, known);
    }

    /** The same, where many cells are new. {@code plain} gives what the reader would for a text of the usual form, and null for any other. */
    public @Nullable T known(TextLines lines, int line, Function<String, @Nullable T> plain) {
        T value = known(lines, line);
        return value != null ? value : lines.learn(line, position, known, plain);
    }
}
