package raworkbench.input;

import java.util.List;
import raworkbench.core.Progress;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Table;

/** Reads one layout of table. */
public interface TableReader {
    /**
     * Where a table's rows and problems go.
     *
     * @param consecutive whether a clock-change day's hours are numbered in time order
     */
    record Context(Dataset into, Problems problems, Progress progress, boolean consecutive) {}

    Layout layout();

    /** The columns of a blank template. */
    default List<String> templateColumns() {
        return layout().names();
    }

    /** Returns the number of rows. */
    long read(Table table, Context context);
}
