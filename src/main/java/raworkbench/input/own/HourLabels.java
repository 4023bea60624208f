package raworkbench.input.own;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import raworkbench.core.NoticeKind;
import raworkbench.core.TradingDay;
import raworkbench.table.Column;
import raworkbench.table.Row;

/** Turns hour labels into slots. A spring day's rows wait for the table's end, since only all of them show its numbering. */
public final class HourLabels {
    private static final int SKIPPED_HOUR = 3;

    private record WaitingRow(Row row, int label, boolean isEmpty, IntConsumer action) {}

    private record Group(Object series, TradingDay day) {}

    private final Column column;
    private final boolean consecutive;
    private final Map<Group, List<WaitingRow>> spring = new LinkedHashMap<>();

    public HourLabels(Column column, boolean consecutive) {
        this.column = column;
        this.consecutive = consecutive;
    }

    /**
     * Runs the action with the row's slot, now or in {@link #finish}.
     *
     * @param series what the day's rows have in common, such as a resource and market
     * @param values the columns that are blank or zero in a row that only pads the day
     */
    public void place(
            Row row, Supplier<Object> series, TradingDay day, int label, List<Column> values, IntConsumer action) {
        if (day.hours() == 23) {
            spring.computeIfAbsent(new Group(series.get(), day), unused -> new ArrayList<>())
                    .add(new WaitingRow(row, label, values.stream().allMatch(row::isBlankOrZero), action));
            return;
        }
        int slot = slotIfSure(day, label);
        if (slot >= 0) {
            action.accept(slot);
        } else {
            dropOrRefuse(new WaitingRow(row, label, values.stream().allMatch(row::isBlankOrZero), action), day);
        }
    }

    /** −1 if the day has no such hour, or if it is the spring day, whose rows have to wait. */
    int slotIfSure(TradingDay day, int label) {
        return day.hours() == 23 ? -1 : consecutive && label <= day.hours() ? label - 1 : day.slotOf(label);
    }

    public void finish() {
        spring.forEach((group, rows) -> {
            Set<Integer> labels = rows.stream().map(WaitingRow::label).collect(toSet());
            boolean inTimeOrder = labels.size() == 23 && Collections.max(labels) == 23;
            if (inTimeOrder && !consecutive) {
                rows.get(0)
                        .row()
                        .notice(
                                NoticeKind.CLOCK_CHANGE,
                                group.day().date()
                                        + " is numbered 1 to 23, so its hours 3 to 23 are read as HE4 to HE24.");
            }
            for (WaitingRow held : rows) {
                int slot = inTimeOrder || consecutive
                        ? held.label() - 1
                        : group.day().slotOf(held.label());
                if (slot >= 0 && slot < group.day().hours()) {
                    held.action().accept(slot);
                } else {
                    dropOrRefuse(held, group.day());
                }
            }
        });
    }

    private void dropOrRefuse(WaitingRow held, TradingDay day) {
        if (held.isEmpty()) {
            held.row()
                    .notice(
                            NoticeKind.CLOCK_CHANGE,
                            day.date() + " has no HE" + held.label() + ", so this empty row was dropped.");
        } else if (held.label() == SKIPPED_HOUR) {
            held.row()
                    .refuse(
                            column,
                            "no HE3 on " + day.date()
                                    + ", when the clocks go forward. Remove the row, or number the day 1 to 23");
        } else {
            held.row().refuse(column, "an hour that " + day.date() + " has: it is " + day.hours() + " hours long");
        }
    }
}
