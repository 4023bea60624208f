package raworkbench.raaim.edit;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.HourWindow;
import raworkbench.core.Market;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.raaim.ResourceMonth;

/**
 * The resource and the hours that an edit concerns.
 *
 * @param hourEndings labels as a trading day has them, so 25 is the repeated autumn hour
 */
public record Extent(
        String resourceId, LocalDate first, LocalDate last, Set<Integer> hourEndings, List<Market> markets) {
    public static final Set<Integer> ALL_DAY = Set.copyOf(hourEndings(HourWindow.ALL_DAY));

    record Span(Instant start, Instant end) {}

    /** Whole days in both markets. */
    public static Extent ofDays(String resourceId, LocalDate first, LocalDate last) {
        return new Extent(resourceId, first, last, ALL_DAY, Market.BOTH);
    }

    public static Extent ofMonth(ResourceMonth month) {
        return ofDays(month.resourceId(), month.month().atDay(1), month.month().atEndOfMonth());
    }

    /** The labels of a window's hours. One that holds HE2 holds its autumn repeat too. */
    public static Set<Integer> hourEndings(HourWindow window) {
        Set<Integer> labels = new TreeSet<>(
                IntStream.rangeClosed(window.first(), window.last()).boxed().toList());
        if (labels.contains(2)) {
            labels.add(TradingDay.MOST_HOURS);
        }
        return labels;
    }

    public Extent between(LocalDate from, LocalDate to) {
        return new Extent(resourceId, from, to, hourEndings, markets);
    }

    public Extent in(List<Market> others) {
        return new Extent(resourceId, first, last, hourEndings, others);
    }

    Extent ofResource(String other) {
        return new Extent(other, first, last, hourEndings, markets);
    }

    public boolean covers(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    /** Whether it has any of these days. */
    public boolean overlaps(LocalDate from, LocalDate to) {
        return !first.isAfter(to) && !last.isBefore(from);
    }

    /** Its part of each month. */
    List<Extent> byMonth() {
        return Stream.iterate(
                        first,
                        day -> !day.isAfter(last),
                        day -> day.withDayOfMonth(1).plusMonths(1))
                .map(day -> between(
                        day, Collections.min(List.of(last, YearMonth.from(day).atEndOfMonth()))))
                .toList();
    }

    List<TradingDay> tradingDays() {
        return first.datesUntil(last.plusDays(1)).map(TradingDay::of).toList();
    }

    IntStream slots(TradingDay day) {
        return IntStream.range(0, day.hours()).filter(slot -> hourEndings.contains(day.hourEnding(slot)));
    }

    boolean hasBothMarkets() {
        return markets.size() > 1;
    }

    boolean isWholeDays() {
        return hasBothMarkets() && hourEndings.containsAll(ALL_DAY);
    }

    /** Its hours as spans of time, each as long as it can be. */
    List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        for (TradingDay day : tradingDays()) {
            slots(day).forEach(slot -> {
                int end = spans.size() - 1;
                boolean continues = end >= 0 && spans.get(end).end().equals(day.startOf(slot));
                spans.add(new Span(continues ? spans.remove(end).start() : day.startOf(slot), day.startOf(slot + 1)));
            });
        }
        return spans;
    }

    /** Its days, such as "7 to 11 Jul". */
    public String dates() {
        return first.equals(last) ? Text.shortDay(first) : first.getDayOfMonth() + " to " + Text.dayAndMonth(last);
    }

    /** What is done and when, such as "Economic bid 75 MW, Mon 16 Apr, HE15-22, real-time". */
    String describe(String what) {
        IntSummaryStatistics span = hourEndings.stream()
                .mapToInt(Integer::intValue)
                .filter(hour -> hour < TradingDay.MOST_HOURS || hourEndings.size() == 1)
                .summaryStatistics();
        String hours =
                span.getCount() == 24 ? "" : ", HE" + span.getMin() + (span.getCount() > 1 ? "-" + span.getMax() : "");
        return what + ", " + dates() + hours
                + (hasBothMarkets() ? "" : ", " + markets.get(0).label());
    }
}
