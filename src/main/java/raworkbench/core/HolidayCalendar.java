package raworkbench.core;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static java.time.DayOfWeek.THURSDAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The days on which generic and category 3 capacity are not assessed. Worked out by rule, so it never runs out. */
public enum HolidayCalendar {
    FEDERAL,
    NERC;

    private static final int FIRST_JUNETEENTH = 2021;

    /**
     * The month's holidays with their names.
     *
     * @param observed whether a weekend holiday moves to the nearest weekday; NERC never moves a Saturday one
     */
    public Map<LocalDate, String> in(YearMonth month, boolean observed) {
        Map<LocalDate, String> holidays = new TreeMap<>();
        // Next year too: a Saturday New Year's Day is observed on 31 December.
        for (int year = month.getYear(); year <= month.getYear() + 1; year++) {
            ofYear(year).forEach((date, name) -> {
                LocalDate kept = observed ? observedOn(date) : date;
                if (YearMonth.from(kept).equals(month)) {
                    holidays.put(kept, kept.equals(date) ? name : name + " (observed)");
                }
            });
        }
        return holidays;
    }

    public static boolean isWeekend(LocalDate date) {
        return date.getDayOfWeek() == SATURDAY || date.getDayOfWeek() == SUNDAY;
    }

    private LocalDate observedOn(LocalDate date) {
        if (date.getDayOfWeek() == SUNDAY) {
            return date.plusDays(1);
        }
        return date.getDayOfWeek() == SATURDAY && this == FEDERAL ? date.minusDays(1) : date;
    }

    private Map<LocalDate, String> ofYear(int year) {
        Map<LocalDate, String> days = new HashMap<>();
        days.put(LocalDate.of(year, 1, 1), "New Year's Day");
        days.put(nth(-1, MONDAY, year, Month.MAY), "Memorial Day");
        days.put(LocalDate.of(year, 7, 4), "Independence Day");
        days.put(nth(1, MONDAY, year, Month.SEPTEMBER), "Labor Day");
        days.put(nth(4, THURSDAY, year, Month.NOVEMBER), "Thanksgiving Day");
        days.put(LocalDate.of(year, 12, 25), "Christmas Day");
        if (this == FEDERAL) {
            days.put(nth(3, MONDAY, year, Month.JANUARY), "Martin Luther King Jr. Day");
            days.put(nth(3, MONDAY, year, Month.FEBRUARY), "Washington's Birthday");
            days.put(nth(2, MONDAY, year, Month.OCTOBER), "Columbus Day");
            days.put(LocalDate.of(year, 11, 11), "Veterans Day");
            if (year >= FIRST_JUNETEENTH) {
                days.put(LocalDate.of(year, 6, 19), "Juneteenth");
            }
        }
        return days;
    }

    private static LocalDate nth(int n, DayOfWeek weekday, int year, Month month) {
        return LocalDate.of(year, month, 1).with(TemporalAdjusters.dayOfWeekInMonth(n, weekday));
    }
}
