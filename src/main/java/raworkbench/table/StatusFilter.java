package raworkbench.table;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;

/** One reading of a status column. It leaves out the rows that do not count, and says how many there were. */
final class StatusFilter {
    private final Table table;
    private final Column column;
    private final Problems problems;
    private final Recurring<Boolean> counts;
    private final Map<String, Boolean> asked = new HashMap<>();
    private final Map<String, Integer> leftOut = new TreeMap<>();

    StatusFilter(Table table, Column column, Problems problems) {
        this.table = table;
        this.column = column;
        this.problems = problems;
        counts = new Recurring<>(table, column, (row, unused) -> counts(row.text(column)));
    }

    private boolean counts(String status) {
        return Statuses.isLive(status)
                || (!Statuses.isCancelled(status)
                        && asked.computeIfAbsent(
                                status, word -> Statuses.ask(table.origin(), column.name(), word, problems)));
    }

    boolean keeps(Row row) {
        boolean kept = counts.in(row);
        if (!kept) {
            leftOut.merge(row.text(column), 1, Integer::sum);
        }
        return kept;
    }

    void report() {
        leftOut.forEach((status, rows) -> problems.notice(NoticeKind.ROWS_LEFT_OUT.about(
                table.subject(),
                "left out " + Text.count(rows, "row") + " with " + Problems.quoted(status) + " under " + column.name()
                        + ".")));
    }
}
