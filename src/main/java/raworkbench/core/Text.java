package raworkbench.core;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Numbers and dates as a person reads them, the same on every machine. */
public final class Text {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMMM", Locale.US);
    private static final DateTimeFormatter SHORT_DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.US);
    private static final DateTimeFormatter DAY_AND_MONTH = DateTimeFormatter.ofPattern("d MMM", Locale.US);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMMM uuuu", Locale.US);

    private static final DateTimeFormatter SHORT_MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.US);
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm", Locale.US).withZone(Pacific.ZONE);

    private Text() {}

    /** Writes the number with separators and exactly this many decimals. */
    public static String fixed(BigDecimal value, int decimals) {
        return grouped(value.setScale(decimals, RoundingMode.HALF_UP));
    }

    public static String fixed(double value, int decimals) {
        return fixed(BigDecimal.valueOf(value), decimals);
    }

    /** Writes the number with separators and at most this many decimals. */
    public static String number(double value, int decimals) {
        return grouped(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros());
    }

    public static String number(double value) {
        return number(value, 4);
    }

    /** Writes the number with a plus or minus sign, as a change is shown. */
    public static String signed(double value, int decimals) {
        String text = number(value, decimals);
        return value > 0 && !text.equals("0") ? "+" + text : text;
    }

    /** Writes an amount above zero in the fewest characters that show its size. */
    public static String brief(double value) {
        return value > 0 && value < 0.05 ? "<0.1" : number(value, value < 10 ? 1 : 0);
    }

    public static String mw(long millionths) {
        return number(Mw.value(millionths));
    }

    public static String percent(double share, int decimals) {
        return number(share * 100, decimals) + " %";
    }

    public static String count(long count, String noun) {
        return number((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Lists the first few items, and says how many more there are. */
    public static String some(Collection<?> items, int most) {
        String first = items.stream().limit(most).map(String::valueOf).collect(joining(", "));
        return items.size() > most ? first + " and " + (items.size() - most) + " more" : first;
    }

    public static String day(LocalDate date) {
        return DAY.format(date);
    }

    public static String shortDay(LocalDate date) {
        return SHORT_DAY.format(date);
    }

    public static String date(LocalDate date) {
        return DATE.format(date);
    }

    public static String month(YearMonth month) {
        return capitalized(id(month.getMonth())) + " " + month.getYear();
    }

    /** One month, a run of them by its ends, or else a list. */
    public static String months(Collection<YearMonth> months) {
        List<YearMonth> inOrder = months.stream().distinct().sorted().toList();
        int last = inOrder.size() - 1;
        return last > 0 && inOrder.get(0).plusMonths(last).equals(inOrder.get(last))
                ? month(inOrder.get(0)) + " to " + month(inOrder.get(last))
                : some(inOrder.stream().map(Text::month).toList(), 12);
    }

    public static String shortDate(LocalDate date) {
        return dayAndMonth(date) + " " + date.getYear();
    }

    public static String shortMonth(YearMonth month) {
        return SHORT_MONTH.format(month);
    }

    public static String clock(Instant time) {
        return CLOCK.format(time);
    }

    /** The name, with a number after it if it is taken, whatever its case. */
    public static String unused(String wanted, Collection<String> taken) {
        return Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? wanted : wanted + " " + n)
                .filter(name -> taken.stream().noneMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }

    /** Lowers the first letter for use within a sentence. An abbreviation keeps its capitals. */
    public static String lowered(String text) {
        return text.length() < 2 || Character.isUpperCase(text.charAt(1))
                ? text
                : Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }

    public static String dayAndMonth(LocalDate date) {
        return DAY_AND_MONTH.format(date);
    }

    public static String shortened(String text, int most) {
        return text.length() > most ? text.substring(0, most - 1) + "…" : text;
    }

    /** A constant as files and commands write it: {@code OFF_PEAK} is {@code off-peak}. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Lower case with only letters and digits, so that {@code Trade Date} and {@code trade_date} compare equal. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            if (Character.isLetterOrDigit(character)) {
                key.appendCodePoint(Character.toLowerCase(character));
            }
        }
        return key.toString();
    }

    private static String grouped(BigDecimal value) {
        StringBuilder text = new StringBuilder(value.abs().toPlainString());
        int point = text.indexOf(".");
        for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return value.signum() < 0 ? "−" + text : text.toString();
    }
}
