package raworkbench.core.fleet.outage;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;

/** One resource's outages, after the repeats and revisions that daily reports are full of. */
public final class OutageHistory {
    public static final OutageHistory NONE = new OutageHistory(List.of(), List.of());

    /** A month is covered if at least this share of the busiest month's rows end in it. */
    private static final double NORMAL_SHARE = 0.05;

    /** An end at 23:59 is read as midnight, so an outage that follows at 23:59 overlaps it by this much. */
    private static final Duration HANDOVER = Duration.ofMinutes(1);

    /** By start; rows that start together stay in the order given. */
    private final List<Outage> outages;

    /** The rows as they were read, whose ratings hold even if an outage is then changed or dropped. */
    private final List<Outage> asRead;

    private OutageHistory(List<Outage> outages, List<Outage> asRead) {
        this.outages = outages;
        this.asRead = asRead;
    }

    /** Two of a report's rows that take the same MW at once, under different outage IDs. */
    public record Twins(Outage earlier, Outage later) {}

    /**
     * Of rows with one outage ID and start the last wins, and within an ID a row ends where the next begins. A row of no
     * length neither replaces nor ends another.
     */
    public static OutageHistory of(List<Outage> rows) {
        if (rows.isEmpty()) {
            return NONE;
        }
        List<Outage> byStart = rows.stream().sorted(comparing(Outage::start)).toList();
        Map<String, Instant> nextStart = new HashMap<>();
        Deque<Outage> kept = new ArrayDeque<>();
        for (int i = byStart.size() - 1; i >= 0; i--) {
            Outage row = byStart.get(i);
            Instant next =
                    row.outageId().isEmpty() || !row.hasLength() ? null : nextStart.put(row.outageId(), row.start());
            if (next == null) {
                kept.addFirst(row);
            } else if (next.isAfter(row.start())) {
                kept.addFirst(row.endingBy(next));
            }
        }
        List<Outage> settled = List.copyOf(kept);
        return new OutageHistory(settled, settled);
    }

    /** The months that a report really covers: a few long outages that began earlier do not stretch it. */
    public static SortedSet<YearMonth> coverage(Collection<OutageHistory> fleet) {
        Map<YearMonth, Long> rows = fleet.stream()
                .flatMap(history -> history.outages.stream())
                .map(outage ->
                        outage.end() == null ? outage.start() : outage.end().minusSeconds(1))
                .collect(groupingBy(Pacific::monthOf, Collectors.counting()));
        long most = rows.values().stream().max(Long::compare).orElse(0L);
        rows.values().removeIf(count -> count < most * NORMAL_SHARE);
        return new TreeSet<>(rows.keySet());
    }

    public List<Outage> in(YearMonth month) {
        return outages.isEmpty() ? List.of() : between(Pacific.startOf(month), Pacific.endOf(month));
    }

    public List<Outage> between(Instant from, Instant to) {
        return outages.stream().filter(outage -> outage.overlaps(from, to)).toList();
    }

    /** In order of start. They may be one outage that was filed twice. */
    public List<Twins> twins() {
        List<Twins> twins = new ArrayList<>();
        Map<Long, Outage> lastToEnd = new HashMap<>();
        for (Outage outage : outages) {
            if (outage.rating() == null || outage.curtailment() == 0 || !outage.hasLength()) {
                continue;
            }
            // Rows of one ID no longer overlap, so one that is still running has another ID.
            Outage earlier = lastToEnd.get(outage.curtailment());
            if (earlier != null && endOf(earlier).isAfter(outage.start().plus(HANDOVER))) {
                twins.add(new Twins(earlier, outage));
            }
            if (earlier == null || endOf(outage).isAfter(endOf(earlier))) {
                lastToEnd.put(outage.curtailment(), outage);
            }
        }
        return twins;
    }

    private static Instant endOf(Outage outage) {
        return outage.end() == null ? Instant.MAX : outage.end();
    }

    /** The rows of one outage that have any length, in order. */
    public List<Outage> named(String name) {
        return outages.stream()
                .filter(outage -> outage.hasLength() && outage.name().equals(name))
                .toList();
    }

    public List<Outage> all() {
        return outages;
    }

    public OutageHistory map(UnaryOperator<Outage> change) {
        return replacedBy(outages.stream().map(change));
    }

    /** Returns a history with these outages instead. It keeps the Pmax and NQC that the report gave. */
    public OutageHistory replacedBy(Stream<Outage> others) {
        return new OutageHistory(others.sorted(comparing(Outage::start)).toList(), asRead);
    }

    public boolean isEmpty() {
        return outages.isEmpty();
    }

    /** Whether it comes from CAISO's report, which rates the resource on every row. */
    public boolean isRated() {
        return asRead.stream().anyMatch(outage -> outage.rating() != null);
    }

    /** A rating for a month: that of the latest-starting row that has it and begins before the month ends. */
    public <T> Optional<T> rated(YearMonth month, Function<Outage.Rating, @Nullable T> part) {
        if (asRead.isEmpty()) {
            return Optional.empty();
        }
        Instant end = Pacific.endOf(month);
        for (int i = asRead.size() - 1; i >= 0; i--) {
            Outage.Rating rating = asRead.get(i).rating();
            T value = rating != null && asRead.get(i).start().isBefore(end) ? part.apply(rating) : null;
            if (value != null) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    /** The NQC that most of the rows starting in a span give. A month's last rows often carry the next month's. */
    public Optional<Long> usualNqc(Instant from, Instant to) {
        return outages.stream()
                .filter(outage ->
                        !outage.start().isBefore(from) && outage.start().isBefore(to))
                .flatMap(outage -> Stream.ofNullable(
                        outage.rating() == null ? null : outage.rating().nqc()))
                .collect(groupingBy(nqc -> nqc, counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Long, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey);
    }
}
