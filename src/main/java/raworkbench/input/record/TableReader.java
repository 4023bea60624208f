package raworkbench.input.record;

import java.util.List;
import raworkbench.core.Progress;
import raworkbench.core.fleet.outage.Outage;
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
     * @param leftOut whether the rows do not count, and are read only for what they speak of
     */
    record Context(Dataset into, Problems problems, Progress progress, boolean consecutive, boolean leftOut) {
        public Context(Dataset into, Problems problems, Progress progress, boolean consecutive) {
            this(into, problems, progress, consecutive, false);
        }
        /** Adds the record that was read from a row, unless a cell of the row was refused. */
        public <T> void add(RecordTable<T> table, T value, Row row) {
            // A cancelled ticket may have no MW or no times, and its ID says enough.
            if (leftOut
                    && (!row.isBad()
                            || (value instanceof Outage ticket
                                    && !ticket.outageId().isEmpty()
                                    && !ticket.resourceId().isEmpty()))) {
                into.leaveOut(table, new Located<>(value, row.place()));
            } else if (!row.isBad()) {
                into.add(table, value, row.place());
            }
        }
    }

    Layout layout();

    default String name() {
        return layout().name();
    }

    /** The columns of a blank template. */
    default List<String> templateColumns() {
        return layout().names();
    }

    /** Returns the number of rows. */
    long read(Table table, Context context);
}
