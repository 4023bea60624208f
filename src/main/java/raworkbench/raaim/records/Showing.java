package raworkbench.raaim.records;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import raworkbench.raaim.Capacity;

/**
 * Capacity shown for whole days, both dates included. MW are millionths.
 *
 * @param cpmPrice its own price in $/kW-month, if it was procured under CPM
 * @param lseId the LSE that shows it, or empty
 */
public record Showing(
        String resourceId,
        Capacity capacity,
        LocalDate start,
        LocalDate end,
        long mw,
        @Nullable Double cpmPrice,
        String lseId) {
    public boolean covers(LocalDate date) {
        return !date.isBefore(start) && !date.isAfter(end);
    }

    public boolean touches(YearMonth month) {
        return !start.isAfter(month.atEndOfMonth()) && !end.isBefore(month.atDay(1));
    }
}
