package raworkbench.core;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A market day of 23, 24 or 25 hours. A <em>slot</em> is an hour's position in time, from 0; its <em>hour ending</em> is
 * CAISO's label. The spring day has no HE3, and the autumn day runs 1, 2, 25, 3.
 */
public record TradingDay(LocalDate date, Instant start, int hours) {
    public static final int MOST_HOURS = 25;
    public static final int SECONDS_PER_HOUR = 3600;

    private static final int CHANGE_SLOT = 2;
    private static final Map<LocalDate, TradingDay> KNOWN = new ConcurrentHashMap<>();

    private static final Map<YearMonth, List<TradingDay>> MONTHS = new ConcurrentHashMap<>();

    public static TradingDay of(LocalDate date) {
        TradingDay known = KNOWN.get(date);
        return known != null
                ? known
                : KNOWN.computeIfAbsent(date, day -> {
                    Instant start = Pacific.startOf(day);
                    return new TradingDay(day, start, (int) Duration.between(start, Pacific.startOf(day.plusDays(1)))
                            .toHours());
                });
    }

    public static TradingDay at(Instant time) {
        // Pacific time is seven or eight hours behind, so this is the day or the one after. Asking the zone is far
        // slower.
        TradingDay day = of(LocalDate.ofEpochDay(
                Math.floorDiv(time.getEpochSecond() - 7 * SECONDS_PER_HOUR, 24 * SECONDS_PER_HOUR)));
        return time.isBefore(day.start) ? of(day.date.minusDays(1)) : day;
    }

    public static List<TradingDay> in(YearMonth month) {
        return MONTHS.computeIfAbsent(
                month,
                key -> key.atDay(1)
                        .datesUntil(key.plusMonths(1).atDay(1))
                        .map(TradingDay::of)
                        .toList());
    }

    public Instant startOf(int slot) {
        return start.plusSeconds((long) slot * SECONDS_PER_HOUR);
    }

    public Instant end() {
        return startOf(hours);
    }

    public int slotAt(Instant time) {
        return (int) ((time.getEpochSecond() - start.getEpochSecond()) / SECONDS_PER_HOUR);
    }

    public int hourEnding(int slot) {
        return hours == MOST_HOURS && slot == CHANGE_SLOT ? MOST_HOURS : clockHourEnding(slot);
    }

    /** The hour ending as a wall clock shows it: the repeated autumn hour is a second HE2. */
    public int clockHourEnding(int slot) {
        return slot < CHANGE_SLOT ? slot + 1 : slot + 1 + 24 - hours;
    }

    /** The slot with this label, or -1 if the day has no such hour. */
    public int slotOf(int hourEnding) {
        if (hours == 24) {
            return hourEnding >= 1 && hourEnding <= hours ? hourEnding - 1 : -1;
        }
        for (int slot = 0; slot < hours; slot++) {
            if (hourEnding(slot) == hourEnding) {
                return slot;
            }
        }
        return -1;
    }

    public HourSet allHours() {
        return new HourSet((1 << hours) - 1);
    }

    /** 10:00 on the day before. The clocks never change between then and midnight. January 2018 filing, proposal sections 5.1.3 and 5.1.4. */
    public Instant dayAheadClose() {
        return start().minus(Duration.ofHours(14));
    }

    /** Whether something that became known at this time was in time for the day-ahead market. */
    public boolean dayAheadKnew(Instant known) {
        return known.isBefore(dayAheadClose());
    }
}
