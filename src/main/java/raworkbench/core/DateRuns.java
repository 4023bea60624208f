package raworkbench.core;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Writes many dates in few words, such as "1–3, 7 Jul, 1 Aug". */
public final class DateRuns {
    private static final Pattern LIST = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(, \\d{4}-\\d\\d-\\d\\d)+");

    private DateRuns() {}

    public static String of(Collection<LocalDate> dates) {
        SortedSet<LocalDate> sorted = new TreeSet<>(dates);
        StringBuilder text = new StringBuilder();
        for (LocalDate date : sorted) {
            boolean continued = sorted.contains(date.minusDays(1)) && date.getDayOfMonth() > 1;
            boolean endsMonth = sorted.subSet(
                            date.plusDays(1), YearMonth.from(date).plusMonths(1).atDay(1))
                    .isEmpty();
            if (!continued || endsMonth || !sorted.contains(date.plusDays(1))) {
                text.append(continued ? "–" : text.isEmpty() ? "" : ", ")
                        .append(endsMonth ? Text.dayAndMonth(date) : Integer.toString(date.getDayOfMonth()));
            }
        }
        return text.toString();
    }

    /** Rewrites each list of ISO dates in a text. */
    public static String within(String text) {
        return LIST.matcher(text)
                .replaceAll(list -> of(Arrays.stream(list.group().split(", "))
                        .map(LocalDate::parse)
                        .toList()));
    }
}
