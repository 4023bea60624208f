package raworkbench.input.record;

import java.util.List;
import raworkbench.core.Progress;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** Reads one layout of table. */
public interface TableReader {
    /**
     * Where a table's rows and problems go.
     *
     * @param consecutive whether a clock-change day's hours are numbered in time order
     */
    record Context(Dataset into, Problems problems, Progress progress, boolean consecutive) {
        /** Adds the record that was read from a row, unless a cell of the row was refused. */
        public <T> void add(RecordTable<T> table, T value, Row row) {
            if (!row.isBad()) {
                into.add(table, value, row.place());
            }
        }
    }

    Layout layout();

    /** The columns of a blank template. */
    default List<String> templateColumns() {
        return layout().names();
    }

    /** Returns the number of rows. */
    long read(Table table, Context context);
}
