package raworkbench.raaim.reference;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** One hour of a trade date, with the label that the market gives it. */
record TradeHour(LocalDate date, int hourEnding, Instant start) {
    static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");
    private static final Duration LENGTH = Duration.ofHours(1);

    static List<LocalDate> daysOf(YearMonth month) {
        return month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).toList();
    }

    /** A day's hours in time order. Labels follow the clock, and the hour that the clock repeats is 25. */
    static List<TradeHour> of(LocalDate date) {
        List<TradeHour> hours = new ArrayList<>();
        Instant end = midnight(date.plusDays(1));
        int previous = 0;
        for (Instant start = midnight(date); start.isBefore(end); start = start.plus(LENGTH)) {
            int label = start.atZone(PACIFIC).getHour() + 1;
            hours.add(new TradeHour(date, label == previous ? 25 : label, start));
            previous = label;
        }
        return hours;
    }

    static Instant midnight(LocalDate date) {
        return date.atStartOfDay(PACIFIC).toInstant();
    }

    static LocalDate dateOf(Instant time) {
        return LocalDate.ofInstant(time, PACIFIC);
    }

    static Instant dayAheadClose(LocalDate tradeDate) {
        return tradeDate.minusDays(1).atTime(10, 0).atZone(PACIFIC).toInstant();
    }

    Instant end() {
        return start.plus(LENGTH);
    }

    /** When each of the hour's sixty minutes begins. */
    List<Instant> minutes() {
        List<Instant> minutes = new ArrayList<>();
        for (int minute = 0; minute < 60; minute++) {
            minutes.add(start.plus(Duration.ofMinutes(minute)));
        }
        return minutes;
    }
}
