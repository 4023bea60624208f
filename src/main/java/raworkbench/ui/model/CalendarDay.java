package raworkbench.ui.model;

import java.time.LocalDate;

/**
 * A day in a calendar.
 *
 * @param corner a short tag, such as the market used
 * @param heat how strongly to shade it, from 0 to 1, or {@link #IDLE}
 * @param flagged whether it is edited or in doubt
 * @param assumed whether some of its data is not loaded
 */
public record CalendarDay(
        LocalDate date, String value, String corner, String tooltip, double heat, boolean flagged, boolean assumed) {
    /** A day with nothing to measure. */
    public static final double IDLE = -1;

    public CalendarDay(LocalDate date, String value, String corner, String tooltip, double heat, boolean flagged) {
        this(date, value, corner, tooltip, heat, flagged, false);
    }
}
