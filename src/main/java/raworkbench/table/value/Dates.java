package raworkbench.table.value;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import raworkbench.core.TradingDay;

/** Dates, times and hours as people and spreadsheets write them. */
public final class Dates {
    /** What a date shows of its file's order. */
    public enum Order {
        EITHER,
        MONTH_FIRST,
        DAY_FIRST
    }

    public static final int FIRST_YEAR = 1990;
    public static final int LAST_YEAR = 2100;

    private static final int SECONDS_PER_DAY = 86_400;
    private static final int MOST_CHARACTERS = 80;
    private static final LocalDate EXCEL_ZERO = LocalDate.of(1899, 12, 30);

    private static final BigDecimal DAYS_TO_1904 = BigDecimal.valueOf(1462);

    private static final String CLOCK =
            "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<tenths>\\d)\\d*)?)? ?(?<half>[ap]\\.?m\\.?)?";
    private static final String ZONE = " ?(?<zone>z|utc|gmt|pst|pdt|pt|ppt|[-+]\\d\\d(?::?\\d\\d)?)?";
    private static final Pattern TIME = Pattern.compile(CLOCK);
    private static final Pattern WITH_TIME = Pattern.compile("(?<date>.+?)(?:t|,? (?:at )?)" + CLOCK + ZONE);
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.]?)(\\d{1,2})\\2(\\d{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(\\d{1,2})(?:st|nd|rd|th)?[- /.]*([a-z]{3,9})[- /.,]*(\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("([a-z]{3,9})[- /.]+(\\d{1,2})(?:st|nd|rd|th)?[- /,]+(\\d{4}|\\d\\d)");
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* ");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Pattern MONTH = Pattern.compile(
            "(?<year>\\d{4})[-/](?<month>\\d{1,2})|(?<name>[a-z]{3,9}|\\d{1,2})[- /]+(?<last>\\d{4}|\\d\\d)");
    private static final Pattern HOUR = Pattern.compile("(?:he|hr|h)?[ _-]?(\\d{1,2})(?:[.,]0+)?");

    private Dates() {}

    /** Reads a date with or without a time. {@code dayFirst} is asked only for dates like 4/5/2018. */
    public static Optional<Stamp> parse(String written, BooleanSupplier dayFirst) {
        if (written.length() > MOST_CHARACTERS) {
            return Optional.empty();
        }
        try {
            return Optional.of(stamp(tidy(written), dayFirst))
                    .filter(stamp ->
                            stamp.date().getYear() >= FIRST_YEAR && stamp.date().getYear() <= LAST_YEAR);
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }

    /** Reads a date with no file to go by, so the day comes first only if it must. */
    public static Optional<Stamp> alone(String written) {
        return parse(written, () -> order(written) == Order.DAY_FIRST);
    }

    /** Whether it is a date, a time or a month. */
    public static boolean looksLikeOne(String written) {
        return alone(written).isPresent() || month(written).isPresent();
    }

    /** Reads a month written without a day: 2018-04, 4/2018, Apr-18, April 2018. */
    public static Optional<YearMonth> month(String written) {
        Matcher form = MONTH.matcher(tidy(written));
        try {
            if (!form.matches()) {
                return Optional.empty();
            }
            YearMonth month = form.group("year") != null
                    ? YearMonth.of(year(form.group("year")), monthOf(form.group("month")))
                    : YearMonth.of(year(form.group("last")), monthOf(form.group("name")));
            return Optional.of(month).filter(found -> found.getYear() >= FIRST_YEAR && found.getYear() <= LAST_YEAR);
        } catch (DateTimeException notAMonth) {
            return Optional.empty();
        }
    }

    /** Seconds since midnight, up to 24:00, or -1. */
    public static int timeOfDay(String written) {
        Matcher time = TIME.matcher(tidy(written));
        int seconds = time.matches() ? seconds(time) : -1;
        return seconds > SECONDS_PER_DAY ? -1 : seconds;
    }

    /** An hour ending written 14, HE14 or 14:00, or -1. */
    public static int hourEnding(String written) {
        int last = written.length() - 1;
        if ((last == 0 || last == 1) && isDigit(written.charAt(0)) && isDigit(written.charAt(last))) {
            return Integer.parseInt(written);
        }
        String text = tidy(written);
        Matcher hour = HOUR.matcher(text);
        if (hour.matches()) {
            return Integer.parseInt(hour.group(1));
        }
        Matcher time = TIME.matcher(text.replaceFirst("^he ?", ""));
        int seconds = time.matches() ? seconds(time) : -1;
        return seconds % TradingDay.SECONDS_PER_HOUR == 0 ? seconds / TradingDay.SECONDS_PER_HOUR : -1;
    }

    public static Order order(String written) {
        Matcher date = YEAR_LAST.matcher(WEEKDAY.matcher(tidy(written)).replaceFirst(""));
        if (!date.lookingAt()) {
            return Order.EITHER;
        }
        if (Integer.parseInt(date.group(3)) > 12) {
            return Order.MONTH_FIRST;
        }
        // Those who write dates with dots put the day first.
        return Integer.parseInt(date.group(1)) > 12 || date.group(2).equals(".") ? Order.DAY_FIRST : Order.EITHER;
    }

    /** Reads a time such as 2018-04-05 14:30, and gives null for any other form. A year's outage report has a million, too many for regular expressions. */
    public static @Nullable Stamp plainIso(String text) {
        int length = text.length();
        if ((length != 16 && (length != 19 || text.charAt(16) != ':'))
                || text.charAt(4) != '-'
                || text.charAt(7) != '-'
                || text.charAt(10) != ' '
                || text.charAt(13) != ':') {
            return null;
        }
        int year = 100 * pair(text, 0) + pair(text, 2);
        int month = pair(text, 5);
        int day = pair(text, 8);
        int hour = pair(text, 11);
        int minute = pair(text, 14);
        int second = length == 16 ? 0 : pair(text, 17);
        boolean valid = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year))
                && hour < 24
                && minute < 60
                && second < 60;
        return valid ? new Stamp(LocalDate.of(year, month, day), (hour * 60 + minute) * 60 + second, null) : null;
    }

    /** Two digits. Anything else gives a number that is too large for any part of a date. */
    private static int pair(String text, int at) {
        return isDigit(text.charAt(at)) && isDigit(text.charAt(at + 1))
                ? 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0'
                : 10_000;
    }

    /** A spreadsheet's count of days, to the nearest second. */
    public static Stamp serial(double days, LocalDate zero) {
        double millis = days * SECONDS_PER_DAY * 1000;
        long seconds = Math.round(millis / 1000);
        // Whole milliseconds short of midnight may be meant, as in 23:59:59.997. Any other gap is arithmetic's error.
        boolean lastMoment = seconds % SECONDS_PER_DAY == 0
                && Math.round(millis) < seconds * 1000
                && Math.abs(millis - Math.rint(millis)) < 0.01;
        LocalDate date = zero.plusDays(seconds / SECONDS_PER_DAY);
        return lastMoment
                ? new Stamp(date.minusDays(1), SECONDS_PER_DAY, null, true)
                : new Stamp(date, (int) (seconds % SECONDS_PER_DAY), null);
    }

    /** The usual serial for one that counts from 1904. Any other number, such as 20180405, stays as it is. */
    public static String countedFrom1900(String number) {
        return SERIAL.matcher(number).matches()
                ? new BigDecimal(number).add(DAYS_TO_1904).toPlainString()
                : number;
    }

    private static Stamp stamp(String text, BooleanSupplier dayFirst) {
        if (SERIAL.matcher(text).matches()) {
            Stamp stamp = serial(Double.parseDouble(text.replace(',', '.')), EXCEL_ZERO);
            return text.chars().allMatch(Character::isDigit) ? new Stamp(stamp.date(), -1, null) : stamp;
        }
        Matcher time = WITH_TIME.matcher(text);
        if (!time.matches()) {
            return new Stamp(date(text, dayFirst), -1, null);
        }
        int seconds = seconds(time);
        if (seconds < 0 || seconds > SECONDS_PER_DAY) {
            throw new DateTimeException(text);
        }
        return new Stamp(date(time.group("date"), dayFirst), seconds, offset(time.group("zone")), roundsUp(time));
    }

    private static LocalDate date(String written, BooleanSupplier dayFirst) {
        Matcher form = YEAR_FIRST.matcher(written);
        if (form.matches() && written.length() >= "20180405".length()) {
            return date(form.group(1), form.group(3), form.group(4));
        }
        String text = WEEKDAY.matcher(written).replaceFirst("");
        if (form.reset(text).usePattern(YEAR_LAST).matches()) {
            boolean swap = dayFirst.getAsBoolean();
            return date(form.group(4), form.group(swap ? 3 : 1), form.group(swap ? 1 : 3));
        }
        if (form.usePattern(DAY_THEN_NAME).matches()) {
            return date(form.group(3), form.group(2), form.group(1));
        }
        if (form.usePattern(NAME_THEN_DAY).matches()) {
            return date(form.group(3), form.group(1), form.group(2));
        }
        throw new DateTimeException(written);
    }

    private static LocalDate date(String year, String month, String day) {
        return LocalDate.of(year(year), monthOf(month), Integer.parseInt(day));
    }

    private static int year(String digits) {
        return Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
    }

    private static Month monthOf(String text) {
        if (isDigit(text.charAt(0))) {
            return Month.of(Integer.parseInt(text));
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().toLowerCase(Locale.ROOT).startsWith(text))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(text));
    }

    private static int seconds(Matcher time) {
        int hour = Integer.parseInt(time.group("hour"));
        int minute = Integer.parseInt(time.group("minute"));
        int second = time.group("second") == null ? 0 : Integer.parseInt(time.group("second"));
        String half = time.group("half");
        if (minute > 59 || second > 59 || (half != null && (hour < 1 || hour > 12))) {
            return -1;
        }
        if (half != null) {
            hour = hour % 12 + (half.startsWith("p") ? 12 : 0);
        }
        return (hour * 60 + minute) * 60 + second + (roundsUp(time) ? 1 : 0);
    }

    /** A series that a spreadsheet has filled in drifts by milliseconds, so times are read to the nearest second. */
    private static boolean roundsUp(Matcher time) {
        String tenths = time.group("tenths");
        return tenths != null && tenths.charAt(0) >= '5';
    }

    private static @Nullable ZoneOffset offset(@Nullable String zone) {
        return switch (zone == null ? "pt" : zone) {
            case "pt", "ppt" -> null;
            case "z", "utc", "gmt" -> ZoneOffset.UTC;
            case "pst" -> ZoneOffset.ofHours(-8);
            case "pdt" -> ZoneOffset.ofHours(-7);
            default -> ZoneOffset.of(requireNonNull(zone));
        };
    }

    private static String tidy(String written) {
        String text = written.toLowerCase(Locale.ROOT);
        boolean odd = text.contains("  ") || text.chars().anyMatch(c -> c > '~' || c == '\t' || c == '\'');
        return odd ? text.replaceAll("\\h+", " ").replaceAll("[‐-―−]", "-").replaceFirst("^'", "") : text;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
