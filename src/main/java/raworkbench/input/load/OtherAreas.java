package raworkbench.input.load;

import java.util.Set;
import java.util.TreeSet;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.table.Problems;
import raworkbench.table.Table;

/** Counts a table's rows for single utilities and for neighbouring systems, which would be counted twice or wrongly. */
public final class OtherAreas {
    /** OASIS's name for CAISO's whole load. */
    public static final String SYSTEM = "CA ISO-TAC";

    private static final Set<String> SYSTEM_KEYS = Set.of(Text.key(SYSTEM), "caiso", "ciso");

    private final Set<String> names = new TreeSet<>();
    private long left;
    private boolean anyKept;

    public static boolean isSystem(String area) {
        return SYSTEM_KEYS.contains(Text.key(area));
    }

    /** Counts a row, and gives back whether it is {@code wanted}. */
    public boolean keeps(String area, boolean wanted) {
        anyKept |= wanted;
        if (!wanted) {
            names.add(area);
            left++;
        }
        return wanted;
    }

    public void report(Table table, Problems problems) {
        report(
                table,
                "Only the load of " + SYSTEM + ", and wind and solar at CAISO's three trading hubs, are used.",
                problems);
    }

    /** {@code used} is a sentence that says which rows are. */
    public void report(Table table, String used, Problems problems) {
        if (left > 0) {
            problems.notice(NoticeKind.ROWS_LEFT_OUT.about(
                    table.subject(),
                    "left out " + (anyKept ? "" : "all ") + Text.count(left, "row") + " for " + Text.some(names, 4)
                            + ". " + used));
        }
    }
}
