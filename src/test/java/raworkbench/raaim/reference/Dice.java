package raworkbench.raaim.reference;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices of numbers, words and times. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    static double twoDecimals(double value) {
        return (double) Math.round(value * 100) / 100;
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** Both ends included. */
    int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String word(String... choices) {
        return oneOf(List.of(choices));
    }

    /** Between two percentages of a whole, to two decimals and never zero. */
    double part(double whole, int lowPercent, int highPercent) {
        return Math.max(0.01, twoDecimals(whole * between(lowPercent, highPercent) / 100));
    }

    /** Any day, but more often the first, the last, or one on which the clock changes. */
    LocalDate day(YearMonth month) {
        List<LocalDate> days = TradeHour.daysOf(month);
        if (percent(80)) {
            return oneOf(days);
        }
        return oneOf(days.stream()
                .filter(day -> day.getDayOfMonth() == 1
                        || day.equals(month.atEndOfMonth())
                        || TradeHour.of(day).size() != 24)
                .toList());
    }

    /** Midnight, a whole hour or a minute within one. The small hours and the evening are where most can go wrong. */
    Instant timeOn(LocalDate date) {
        List<TradeHour> hours = TradeHour.of(date);
        if (percent(25)) {
            return hours.get(0).start();
        }
        List<TradeHour> choices =
                oneOf(List.of(hours, hours.subList(1, 4), hours.subList(15, 21), hours.subList(15, 21)));
        // Minute 59 is left out because some layouts read 23:59 as midnight.
        return oneOf(choices).start().plus(Duration.ofMinutes(percent(50) ? 0 : between(1, 58)));
    }

    /** A time later the same day, or some days on. */
    Instant after(Instant start, int mostDays) {
        LocalDate date = TradeHour.dateOf(start);
        Instant time = timeOn(date.plusDays(percent(30) ? 0 : between(1, mostDays)));
        if (time.isAfter(start)) {
            return time;
        }
        Instant soon = start.plus(Duration.ofMinutes(between(5, 240)));
        boolean lastMinute = LocalTime.ofInstant(soon, TradeHour.PACIFIC).equals(LocalTime.of(23, 59));
        return lastMinute ? soon.plus(Duration.ofMinutes(1)) : soon;
    }

    /** When something was reported or approved: never (null), early, as day-ahead closed, or late. */
    Instant noticeOf(Instant start) {
        Instant close = TradeHour.dayAheadClose(TradeHour.dateOf(start));
        return switch (between(1, 10)) {
            case 1, 2 -> start.minus(Duration.ofDays(between(3, 20)));
            case 3 -> close.minus(Duration.ofMinutes(1));
            case 4 -> close;
            case 5 -> start.minus(Duration.ofMinutes(between(0, 600)));
            case 6 -> start.plus(Duration.ofHours(between(1, 48)));
            default -> null;
        };
    }
}
