package raworkbench.ui.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import raworkbench.core.correction.Correction;
import raworkbench.table.Column;
import raworkbench.table.out.Field;

/** How a record's cells are shown in a form's fields, and what a new record starts with. */
public final class RecordFields {
    private static final String END = "end";
    private static final String MIDNIGHT = "00:00";
    private static final String END_OF_DAY = "24:00";

    /** A date and a time of day, each as the text of its own field. */
    public record DayAndTime(String day, String time) {
        /** An end at midnight is shown as the end of the day before, which is how people think of it. */
        public static DayAndTime of(Column column, String cell) {
            boolean isEnd = column.name().equals(END);
            if (cell.isEmpty()) {
                return new DayAndTime("", isEnd ? END_OF_DAY : MIDNIGHT);
            }
            String[] parts = cell.split(" ", 2);
            return isEnd && parts[1].equals(MIDNIGHT)
                    ? new DayAndTime(LocalDate.parse(parts[0]).minusDays(1).toString(), END_OF_DAY)
                    : new DayAndTime(parts[0], parts[1]);
        }

        /** A time of day that was typed with the date wins over the other field. */
        public String cell() {
            return day.isBlank() || day.contains(":") ? day : day.strip() + " " + time;
        }
    }

    private RecordFields() {}

    /** Columns of whole days have names that end in "date". */
    public static boolean hasTime(Column column) {
        return column.dataType() == Column.DataType.DATE && !column.name().endsWith("date");
    }

    /** Whether it is chosen from a calendar or a list, rather than typed. */
    public static boolean isPicked(Column column) {
        return column.dataType() == Column.DataType.DATE || !column.words().isEmpty();
    }

    public static String label(String column) {
        return Field.labelOf(column)
                .replace("Ucap", "UCAP")
                .replace("Elcc pct", "ELCC %")
                .replace("mwh", "MWh")
                .replace("Start up", "Start-up");
    }

    /** A cell in the words of its form. Files write true and false where the lists offer yes and no. */
    public static String shown(Column column, String cell) {
        if (hasTime(column)) {
            return DayAndTime.of(column, cell).cell();
        }
        return column.words().isEmpty()
                ? cell
                : switch (cell) {
                    case "true" -> "yes";
                    case "false" -> "no";
                    default -> cell;
                };
    }

    /** The same for what a cell was imported as, which is never empty. */
    public static String asImported(Column column, String cell) {
        return cell.isEmpty() ? "blank" : shown(column, cell);
    }

    /** A new record covers the picked day, or its month if it is a showing. */
    static Map<String, String> ofNew(String resourceId, @Nullable LocalDate day) {
        Map<String, String> cells =
                new HashMap<>(Map.of(Correction.RESOURCE_COLUMN, resourceId, "product", "generic", "type", "forced"));
        if (day != null) {
            YearMonth month = YearMonth.from(day);
            cells.putAll(Map.of(
                    "start_date",
                    month.atDay(1).toString(),
                    "end_date",
                    month.atEndOfMonth().toString(),
                    "trade_date",
                    day.toString(),
                    "month",
                    month.toString(),
                    "start",
                    day + " " + MIDNIGHT,
                    END,
                    day.plusDays(1) + " " + MIDNIGHT));
        }
        return cells;
    }
}
