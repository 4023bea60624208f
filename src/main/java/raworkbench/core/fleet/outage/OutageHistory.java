package raworkbench.core.fleet.outage;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Lazy;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;

/** One resource's outages, after the repeats and revisions that daily reports are full of. */
public final class OutageHistory {
    public static final OutageHistory NONE = new OutageHistory(List.of(), null, null);

    /** A month is covered if at least this share of the busiest month's rows end in it. */
    private static final double NORMAL_SHARE = 0.05;

    /** By start; rows that start together stay in the order given. */
    private final List<Outage> outages;

    private final Supplier<OutageSummary> summary;

    /** The history as it was read, whose ratings hold even if an outage is then changed or dropped. */
    private final OutageHistory asRead;

    private final @Nullable OutageSums summed;

    private final Supplier<Boolean> hasPmax = new Lazy<>(() -> all().stream().anyMatch(row -> pmaxOf(row) != null));

    private final Supplier<List<Outage>> asKnown = new Lazy<>(() -> asKnown(all()));

    /** Each change of a rule asks for every month again. */
    private final Map<YearMonth, List<Outage>> byMonth = new ConcurrentHashMap<>();

    /** In epoch seconds, side by side, since a year's rows lie all over the memory. */
    private final Supplier<long[]> ends = new Lazy<>(() ->
            all().stream().mapToLong(row -> row.endOrNever().getEpochSecond()).toArray());

    private final Supplier<NavigableMap<YearMonth, Long>> nqcByMonth = new Lazy<>(this::findNqcByMonth);

    private final Supplier<Optional<String>> reportedName = new Lazy<>(() -> IntStream.range(0, all().size())
            .mapToObj(back -> all().get(all().size() - 1 - back).rating())
            .filter(Objects::nonNull)
            .map(Outage.Rating::name)
            .findFirst());

    private OutageHistory(List<Outage> outages, @Nullable OutageHistory asRead, @Nullable OutageSums summed) {
        this.summed = summed;
        this.outages = outages;
        this.asRead = asRead == null ? this : asRead;
        summary = new Lazy<>(() -> OutageSummary.of(outages));
    }

    /**
     * Of rows with one outage ID and start the last wins, and within an ID a row ends where the next begins. A row of no
     * length neither replaces nor ends another.
     */
    public static OutageHistory of(List<Outage> rows) {
        if (rows.isEmpty()) {
            return NONE;
        }
        List<Outage> byStart = new ArrayList<>(rows);
        byStart.sort(comparing(Outage::start));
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
        return new OutageHistory(List.copyOf(kept), null, null);
    }

    /** The months that a report really covers: a few long outages that began earlier do not stretch it. */
    public static SortedSet<YearMonth> coverage(Collection<OutageHistory> fleet) {
        Map<YearMonth, Long> rows = new HashMap<>();
        fleet.forEach(
                history -> history.summary().endings().forEach((month, count) -> rows.merge(month, count, Long::sum)));
        long most = rows.values().stream().max(Long::compare).orElse(0L);
        rows.values().removeIf(count -> count < most * NORMAL_SHARE);
        return new TreeSet<>(rows.keySet());
    }

    public List<Outage> in(YearMonth month) {
        return isEmpty()
                ? List.of()
                : byMonth.computeIfAbsent(month, unused -> between(Pacific.startOf(month), Pacific.endOf(month)));
    }

    /** Its rows in a span, each with the time at which it was known. */
    public List<Outage> between(Instant from, Instant to) {
        List<Outage> rows = begunBefore(asKnown.get(), to);
        long[] lastSeconds = ends.get();
        List<Outage> found = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            if (lastSeconds[at] >= from.getEpochSecond() && rows.get(at).overlaps(from, to)) {
                found.add(rows.get(at));
            }
        }
        return List.copyOf(found);
    }

    /** All its rows, each with the time at which it was known. */
    public List<Outage> asKnown() {
        return asKnown.get();
    }

    /** CAISO's report splits one outage into daily rows. A row that continues another was known when that one was, which is an open reading. The rows must be in order of start. */
    public static List<Outage> asKnown(List<Outage> rows) {
        Map<String, Outage> last = new HashMap<>();
        List<Outage> known = new ArrayList<>(rows.size());
        for (Outage row : rows) {
            boolean chained = !row.outageId().isEmpty() && row.hasLength();
            Outage earlier = chained ? last.get(row.outageId()) : null;
            Outage dated = earlier != null && row.continues(earlier) ? row.knownWith(earlier) : row;
            if (chained) {
                last.put(row.outageId(), dated);
            }
            known.add(dated);
        }
        return known;
    }

    /** By a binary search, since a resource can have thousands of rows. */
    private static List<Outage> begunBefore(List<Outage> rows, Instant time) {
        int low = 0;
        for (int high = rows.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (rows.get(middle).start().isBefore(time)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return rows.subList(0, low);
    }

    public OutageSummary summary() {
        return summary.get();
    }

    /** The rows of one outage that have any length, in order. */
    public List<Outage> named(String name) {
        return all().stream()
                .filter(outage -> outage.hasLength() && outage.name().equals(name))
                .toList();
    }

    /** The same for every outage at once. */
    public Map<String, List<Outage>> byName() {
        return all().stream().filter(Outage::hasLength).collect(groupingBy(Outage::name));
    }

    public List<Outage> all() {
        return outages;
    }

    public OutageHistory map(UnaryOperator<Outage> change) {
        return replacedBy(all().stream().map(change));
    }

    /** Returns a history with these outages instead. It keeps the Pmax and NQC that the report gave. */
    public OutageHistory replacedBy(Stream<Outage> others) {
        return new OutageHistory(others.sorted(comparing(Outage::start)).toList(), asRead, summed);
    }

    /** Returns a history that has these sums besides its rows. It serves only to build hours, since nothing else reads them. */
    public OutageHistory over(OutageSums others) {
        return new OutageHistory(all(), asRead, others);
    }

    /** The outages that it has no rows for, or null if it has rows for all. */
    public @Nullable OutageSums summed() {
        return summed;
    }

    public boolean isEmpty() {
        return all().isEmpty();
    }

    /** Whether it comes from CAISO's report, which rates the resource on every row. */
    public boolean isRated() {
        return asRead.all().stream().anyMatch(outage -> outage.rating() != null);
    }

    /** The resource's latest name in CAISO's report, which may be blank. It is empty if no row is from the report. */
    public Optional<String> reportedName() {
        return asRead.reportedName.get();
    }

    /** The Pmax of the latest-starting row that has one and begins before the month ends. */
    public Optional<Long> pmax(YearMonth month) {
        List<Outage> rows = asRead.hasPmax.get() ? begunBefore(asRead.all(), Pacific.endOf(month)) : List.of();
        Long pmax = null;
        for (int at = rows.size() - 1; at >= 0 && pmax == null; at--) {
            pmax = pmaxOf(rows.get(at));
        }
        return Optional.ofNullable(pmax);
    }

    private static @Nullable Long pmaxOf(Outage row) {
        return row.rating() == null ? null : row.rating().pmax();
    }

    /** The NQC of the rows that start in the month, or else in the nearest month that has any. Of two as near, the earlier counts. */
    public Optional<Long> nqc(YearMonth month) {
        NavigableMap<YearMonth, Long> known = asRead.nqcByMonth.get();
        return Stream.of(known.floorEntry(month), known.ceilingEntry(month))
                .filter(Objects::nonNull)
                .min(comparing(each -> Math.abs(each.getKey().until(month, ChronoUnit.MONTHS))))
                .map(Map.Entry::getValue);
    }

    /** The report's NQC changes with the month in GMT, so the rows of a month's last evening have the next month's. */
    private NavigableMap<YearMonth, Long> findNqcByMonth() {
        NavigableMap<YearMonth, Long> found = new TreeMap<>();
        for (int at = 0; at < outages.size(); ) {
            Outage row = outages.get(at++);
            Long nqc = row.rating() == null ? null : row.rating().nqc();
            if (nqc != null) {
                YearMonth month = YearMonth.from(LocalDate.ofInstant(row.start(), ZoneOffset.UTC));
                found.put(month, nqc);
                at = begunBefore(
                                outages,
                                month.plusMonths(1)
                                        .atDay(1)
                                        .atStartOfDay(ZoneOffset.UTC)
                                        .toInstant())
                        .size();
            }
        }
        return found;
    }

    /** The NQC that most of the rows starting in these months give. A month's last rows often carry the next month's. */
    public Optional<Long> usualNqc(List<YearMonth> months) {
        return all().stream()
                .filter(outage -> months.contains(
                        YearMonth.from(TradingDay.at(outage.start()).date())))
                .flatMap(outage -> Stream.ofNullable(
                        outage.rating() == null ? null : outage.rating().nqc()))
                .collect(groupingBy(nqc -> nqc, counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Long, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey);
    }
}
