package raworkbench.flex.supply;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HolidayCalendar;
import raworkbench.core.Text;

/**
 * When a showing is due, when CAISO gives notice of a deficiency, and the last day to cure it. Sections 4 and 6 of the
 * 2013 proposal.
 *
 * @param notice null for the year-ahead showing, for which the proposal gives no date; likewise {@code cure}
 */
public record Deadlines(
        LocalDate due, @Nullable LocalDate notice, @Nullable LocalDate cure) {
    private static final int DUE_DAYS = 45;
    private static final int NOTICE_DAYS = 25;
    private static final int CURE_DAYS = 11;

    static Deadlines of(YearMonth month, LseShowing.Ahead ahead) {
        if (ahead == LseShowing.Ahead.YEAR) {
            return new Deadlines(
                    Stream.iterate(LocalDate.of(month.getYear() - 1, Month.OCTOBER, 31), day -> day.minusDays(1))
                            .filter(day -> !HolidayCalendar.isWeekend(day))
                            .findFirst()
                            .orElseThrow(),
                    null,
                    null);
        }
        LocalDate first = month.atDay(1);
        return new Deadlines(first.minusDays(DUE_DAYS), first.minusDays(NOTICE_DAYS), first.minusDays(CURE_DAYS));
    }

    String note() {
        return notice == null || cure == null
                ? "The proposal allows 30 days to cure a year-ahead deficiency, but gives no date of notice."
                : "CAISO gives notice by " + Text.date(notice) + ", " + NOTICE_DAYS
                        + " days before the month. A deficiency may be cured until " + Text.date(cure) + ", "
                        + CURE_DAYS + " days before it.";
    }
}
