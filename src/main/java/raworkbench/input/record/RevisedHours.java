package raworkbench.input.record;

import java.time.LocalDate;
import java.time.YearMonth;
import raworkbench.table.cell.Place;

/**
 * The hours of a resource's month that a later file gave otherwise than an earlier one.
 *
 * @param first the first of them, with how it differs
 * @param last the day of the last
 */
public record RevisedHours(
        String resourceId, YearMonth month, Place earlier, Place later, int hours, String first, LocalDate last) {
    RevisedHours andOneOn(LocalDate day) {
        return new RevisedHours(resourceId, month, earlier, later, hours + 1, first, day.isAfter(last) ? day : last);
    }
}
