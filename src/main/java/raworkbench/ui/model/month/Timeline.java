package raworkbench.ui.model.month;

import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.chart.MarkedHours;
import raworkbench.core.Market;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.Basis;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;
import raworkbench.ui.model.month.TimelineItem.Lane;
import raworkbench.ui.model.month.TimelineItem.Span;

/** A month's outages and substitutions as they were applied, in lanes where none overlaps another. */
public record Timeline(YearMonth month, List<List<TimelineItem>> lanes) {
    /** CAISO's report ends a day's row at 23:59, and starts the next at midnight. */
    private static final Duration SEAM = Duration.ofMinutes(1);

    /** A shorter item is drawn this long, so that it can be seen and clicked. */
    public static final Duration SHORTEST = Duration.ofHours(5);

    public static Timeline of(ResourceMonth month) {
        Map<String, Map<Outage, Basis.Applied>> outages = new LinkedHashMap<>();
        Map<String, Basis.Substituted> substitutions = new LinkedHashMap<>();
        Map<String, Set<MarkedHours.At>> hours = new HashMap<>();
        for (ResourceDay day : month.days()) {
            for (Basis.Applied applied : day.basis().outages()) {
                Outage outage = applied.outage();
                String key = keyOf(outage);
                outages.computeIfAbsent(key, unused -> new LinkedHashMap<>()).put(outage, applied);
                hours.computeIfAbsent(key, unused -> new HashSet<>())
                        .addAll(hoursOf(
                                day.day(),
                                Market.BOTH.stream().filter(applied::appliesIn).toList(),
                                outage.start(),
                                outage.end()));
            }
            for (Basis.Substituted move : day.basis().substitutions()) {
                String key = "substitution "
                        + List.of(move.other(), move.taken(), move.capacity(), move.start(), move.end(), move.mw());
                substitutions.putIfAbsent(key, move);
                hours.computeIfAbsent(key, unused -> new HashSet<>())
                        .addAll(hoursOf(day.day(), move.markets(), move.start(), move.end()));
            }
        }
        List<TimelineItem> items = new ArrayList<>();
        outages.forEach((key, rows) ->
                items.add(outage(key, List.copyOf(rows.values()), month.month(), hours.getOrDefault(key, Set.of()))));
        substitutions.forEach(
                (key, move) -> items.add(substitution(key, move, month.month(), hours.getOrDefault(key, Set.of()))));
        return new Timeline(month.month(), inLanes(items));
    }

    static String keyOf(Outage outage) {
        return "outage " + outage.name();
    }

    /** All the items, in the order that they start. */
    public List<TimelineItem> items() {
        return lanes.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(TimelineItem::start))
                .toList();
    }

    /** How many days into the month a moment is. Every day is one long, as in the map above. */
    public double daysIn(Instant time) {
        TradingDay day = TradingDay.at(time);
        return ChronoUnit.DAYS.between(month.atDay(1), day.date())
                + (double) Duration.between(day.start(), time).toSeconds()
                        / (day.hours() * TradingDay.SECONDS_PER_HOUR);
    }

    private static List<MarkedHours.At> hoursOf(
            TradingDay day, List<Market> markets, Instant start, @Nullable Instant end) {
        return day.allHours()
                .slots()
                .filter(slot ->
                        start.isBefore(day.startOf(slot + 1)) && (end == null || end.isAfter(day.startOf(slot))))
                .boxed()
                .flatMap(slot -> markets.stream().map(market -> new MarkedHours.At(day.date(), market, slot)))
                .toList();
    }

    private static TimelineItem outage(
            String key, List<Basis.Applied> applied, YearMonth month, Set<MarkedHours.At> hours) {
        List<Basis.Applied> rows = applied.stream()
                .sorted(Comparator.comparing(row -> row.outage().start()))
                .toList();
        List<Outage> outages = rows.stream().map(Basis.Applied::outage).toList();
        Outage first = outages.get(0);
        String name = "Outage " + (first.outageId().isEmpty() ? "from " + when(first.start()) : first.outageId());
        String nature = Text.capitalized(
                outages.stream().map(Timeline::natureOf).distinct().collect(Collectors.joining(", ")));
        LongSummaryStatistics mw =
                outages.stream().mapToLong(Outage::curtailment).summaryStatistics();
        String size = (mw.getMin() == mw.getMax() ? "" : Text.mw(mw.getMin()) + " to ") + Text.mw(mw.getMax()) + " MW";
        String until = outages.stream().anyMatch(row -> row.end() == null)
                ? "further notice"
                : when(outages.stream()
                        .flatMap(row -> Stream.ofNullable(row.end()))
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
        String ruling = rows.stream()
                .map(row -> row.exempt() ? "exempt (" + row.ruling().words() + ")" : "not exempt")
                .distinct()
                .collect(Collectors.joining("; in part "));
        List<Span> spans = joined(rows.stream()
                .map(row -> within(
                        month,
                        row.exempt() ? Lane.EXEMPT : Lane.OUTAGE,
                        row.outage().start(),
                        row.outage().end(),
                        row.outage().curtailment()))
                .toList());
        return new TimelineItem(
                key,
                nature,
                String.join(
                        "\n",
                        name,
                        nature + ", " + size,
                        when(first.start()) + " to " + until
                                + (spans.size() > 1 ? ", in " + spans.size() + " parts" : ""),
                        Text.capitalized(ruling)),
                spans,
                new MarkedHours(name, hours));
    }

    /** Its nature of work in plain letters, or failing that its type. */
    static String natureOf(Outage outage) {
        return outage.natureOfWork().isEmpty()
                ? Text.id(outage.type())
                : outage.natureOfWork().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static TimelineItem substitution(
            String key, Basis.Substituted move, YearMonth month, Set<MarkedHours.At> hours) {
        String name = (move.taken() ? "Taken for " : "Given to ") + move.other();
        return new TimelineItem(
                key,
                name,
                String.join(
                        "\n",
                        name,
                        "Substitution of " + move.capacity().label() + ", " + Text.mw(move.mw()) + " MW",
                        when(move.start()) + " to " + when(move.end())),
                List.of(within(month, Lane.SUBSTITUTION, move.start(), move.end(), move.mw())),
                new MarkedHours(name, hours));
    }

    private static String when(Instant time) {
        return Text.dayAndMonth(Pacific.dateOf(time)) + " " + Text.clock(time);
    }

    private static Span within(YearMonth month, Lane kind, Instant start, @Nullable Instant end, long mw) {
        Instant first = Pacific.startOf(month);
        Instant last = Pacific.endOf(month);
        return new Span(kind, start.isBefore(first) ? first : start, end == null || end.isAfter(last) ? last : end, mw);
    }

    /** Joins the rows that follow on from one another, unless one is exempt and the other is not. */
    private static List<Span> joined(List<Span> rows) {
        List<Span> spans = new ArrayList<>();
        for (Span row : rows) {
            Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
            if (last != null
                    && last.kind() == row.kind()
                    && !row.start().isAfter(last.end().plus(SEAM))) {
                spans.set(
                        spans.size() - 1,
                        new Span(
                                last.kind(),
                                last.start(),
                                Collections.max(List.of(last.end(), row.end())),
                                Math.max(last.mw(), row.mw())));
            } else {
                spans.add(row);
            }
        }
        return spans;
    }

    /** Items of one kind and nature are placed together, so that a derate that is renewed each day keeps to one lane. */
    private static List<List<TimelineItem>> inLanes(List<TimelineItem> items) {
        List<List<TimelineItem>> lanes = new ArrayList<>();
        items.stream()
                .sorted(Comparator.comparing(
                                (TimelineItem item) -> item.spans().get(0).kind())
                        .thenComparing(TimelineItem::brief)
                        .thenComparing(TimelineItem::start))
                .forEach(item -> lanes.stream()
                        .filter(lane -> lane.stream().allMatch(other -> precedes(item, other) || precedes(other, item)))
                        .findFirst()
                        .ifPresentOrElse(lane -> lane.add(item), () -> lanes.add(new ArrayList<>(List.of(item)))));
        return lanes;
    }

    private static boolean precedes(TimelineItem first, TimelineItem second) {
        Instant limit = second.start().plus(SEAM);
        return !first.end().isAfter(limit) && !first.start().plus(SHORTEST).isAfter(limit);
    }
}
