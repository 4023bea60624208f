package raworkbench.raaim.check.mistake;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import raworkbench.core.Mw;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.statement.Cause;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.RecordEdit;
import raworkbench.raaim.method.Methods;

/** Showings with other MW, other days or another category, and a showing or the NQC taken for Pmax. */
public final class ShowingMistakes {
    private static final long HUNDREDTH = Mw.ONE / 100;

    /** A rounded obligation leaves this many hundredths of a MW open on either side, at most. */
    private static final int MOST_NEIGHBOURS = 20;

    /** The scan goes from about a quarter of a showing to four times it. */
    private static final int SCANNED = 20;

    private static final double SCAN_RATIO = 1.07;

    /** With whole MW this many dollars apart, fewer than one arbitrary amount in 250 has a size that fits to the cent. */
    private static final double LEAST_STEP = 2.5;

    private final TriedMonth base;
    private final List<Showing> showings;

    private record Edge(Showing showing, boolean isEnd) implements Mistake.Series {
        @Override
        public String describe(List<Mistake> alike) {
            return "The showing " + showing.name() + (isEnd ? " ended on " : " started on ")
                    + Mistake.anyOf(alike.stream()
                            .map(mistake -> requireNonNull(mistake.day()))
                            .toList()) + ".";
        }
    }

    public ShowingMistakes(TriedMonth base) {
        this.base = base;
        showings = base.records().showingsIn(base.yearMonth()).stream()
                .filter(showing -> base.isFromRecords() && !showing.exempt() && showing.mw() > 0)
                .distinct()
                .toList();
    }

    public Stream<Mistake> dropped() {
        return showings.stream()
                .map(showing -> new Mistake(
                        Cause.SHOWING,
                        showing,
                        "The showing " + showing.name() + " was not counted.",
                        first(showing),
                        cut(showing, first(showing), last(showing))));
    }

    public Stream<Mistake> inOtherCategories() {
        return showings.stream()
                .filter(showing -> showing.capacity() != Capacity.GENERIC)
                .flatMap(showing -> Capacity.FLEXIBLE.stream()
                        .filter(category -> category != showing.capacity())
                        .map(category -> new Mistake(
                                Cause.SHOWING,
                                showing,
                                "The showing " + showing.name() + " was taken as " + category.label() + ".",
                                first(showing),
                                Change.of(new RecordEdit.ShowAs(days(showing), showing.name(), category)))));
    }

    /** Each showing starting, or ending, on another day of the month, where that could give the statement. */
    public Stream<Mistake> moved(SoughtAmount target) {
        return showings.stream()
                .flatMap(showing -> Stream.of(true, false).flatMap(isEnd -> moved(new Edge(showing, isEnd), target)));
    }

    private Stream<Mistake> moved(Edge edge, SoughtAmount target) {
        LocalDate first = first(edge.showing());
        LocalDate last = last(edge.showing());
        YearMonth month = base.yearMonth();
        Stream<Mistake> shorter = likely(
                edge, edge.isEnd() ? first.datesUntil(last).toList() : descending(first.plusDays(1), last), target);
        Stream<Mistake> longer = likely(
                edge,
                edge.isEnd()
                        ? descending(last.plusDays(1), month.atEndOfMonth())
                        : month.atDay(1).datesUntil(first).toList(),
                target);
        return Stream.concat(shorter, longer).sorted(comparing(mistake -> requireNonNull(mistake.day())));
    }

    private static List<LocalDate> descending(LocalDate first, LocalDate last) {
        return first.datesUntil(last.plusDays(1))
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** The first of these days is the furthest move. The others change some of the same days, so they are judged from it without building a month. */
    private Stream<Mistake> likely(Edge edge, List<LocalDate> days, SoughtAmount target) {
        if (days.isEmpty()) {
            return Stream.empty();
        }
        Assessment furthest = base.with(moved(edge, days.get(0))).month();
        return days.stream().map(day -> moved(edge, day)).filter(mistake -> {
            Assessment month = Methods.splice(
                    base.month(),
                    furthest,
                    mistake.edit().first().getDayOfMonth() - 1,
                    mistake.edit().last().getDayOfMonth() - 1);
            // A showing that stands in for Pmax changes the other days too.
            return !furthest.input().range().equals(base.month().input().range())
                    || (target.obligationMiss(month).isPresent()
                            ? target.hasObligation(month)
                            : Math.abs(target.miss(month)) <= SoughtAmount.NEAR);
        });
    }

    private Mistake moved(Edge edge, LocalDate day) {
        Showing showing = edge.showing();
        LocalDate first = first(showing);
        LocalDate last = last(showing);
        Change change;
        if (edge.isEnd()) {
            change =
                    day.isBefore(last) ? cut(showing, day.plusDays(1), last) : extended(showing, last.plusDays(1), day);
        } else {
            change = day.isAfter(first)
                    ? cut(showing, first, day.minusDays(1))
                    : extended(showing, day, first.minusDays(1));
        }
        return new Mistake(Cause.SHOWING, showing, edge, day, change);
    }

    /** Each showing at the MW that would give CAISO's obligation. There are none if it gives no obligation, or ours. */
    public Stream<Mistake> resized(SoughtAmount target) {
        return target.hasObligation(base.month())
                ? Stream.empty()
                : showings.stream()
                        .flatMap(showing -> impliedMw(showing, target).stream()
                                .flatMap(mw -> sizesNear(showing, mw, target))
                                .distinct());
    }

    /**
     * Each showing at a whole number of MW that gives the statement's amount, where CAISO states no obligation. The MW
     * are fitted to the dollars, so a size counts only if one MW more or less gives a clearly different amount.
     */
    public Stream<Mistake> atWholeMw(SoughtAmount target) {
        return target.obligationMiss(base.month()).isPresent()
                ? Stream.empty()
                : showings.stream().flatMap(showing -> atWholeMw(showing, target));
    }

    private Stream<Mistake> atWholeMw(Showing showing, SoughtAmount target) {
        Map<Long, Double> misses = new HashMap<>();
        LongToDoubleFunction miss = size -> misses.computeIfAbsent(
                rounded(size, Mw.ONE),
                mw -> target.miss(base.with(resized(showing, mw)).month()));
        return crossings(
                        LongStream.concat(LongStream.of(0, base.month().input().pmax()), scanned(showing)),
                        mw -> miss.applyAsDouble(mw) > 0)
                .stream()
                .flatMap(mw -> Stream.of(rounded(mw - Mw.ONE / 2, Mw.ONE), rounded(mw + Mw.ONE / 2, Mw.ONE)))
                .distinct()
                .filter(mw -> mw > 0
                        && mw != showing.mw()
                        && LongStream.of(mw - Mw.ONE, mw + Mw.ONE)
                                .allMatch(next ->
                                        Math.abs(miss.applyAsDouble(next) - miss.applyAsDouble(mw)) > LEAST_STEP))
                .map(mw -> resized(showing, mw));
    }

    /** Where products overlap, the weighting makes the obligation fall and rise again. So sizes are scanned, and each crossing is narrowed down. */
    private List<Long> impliedMw(Showing showing, SoughtAmount target) {
        LongPredicate above = mw ->
                target.obligationMiss(base.with(resized(showing, mw)).month()).orElseThrow() > 0;
        long most = 100 * Math.max(showing.mw(), base.month().input().pmax());
        return crossings(LongStream.concat(LongStream.of(0, most), scanned(showing)), above);
    }

    private static LongStream scanned(Showing showing) {
        return IntStream.rangeClosed(-SCANNED, SCANNED)
                .mapToLong(step -> (long) (showing.mw() * Math.pow(SCAN_RATIO, step)));
    }

    private static List<Long> crossings(LongStream scanned, LongPredicate above) {
        long[] sizes = scanned.sorted().toArray();
        List<Boolean> sides = Arrays.stream(sizes).mapToObj(above::test).toList();
        return IntStream.range(1, sizes.length)
                .filter(at -> !sides.get(at).equals(sides.get(at - 1)))
                .mapToObj(at -> crossing(sizes[at - 1], sizes[at], mw -> above.test(mw) == sides.get(at)))
                .toList();
    }

    private static long crossing(long before, long after, LongPredicate isAfter) {
        long middle = (before + after) / 2;
        if (after - before <= HUNDREDTH / 100) {
            return middle;
        }
        return isAfter.test(middle) ? crossing(before, middle, isAfter) : crossing(middle, after, isAfter);
    }

    /** The round sizes near it that give the obligation to its digits. Showings are in hundredths of a MW, as a rule. */
    private Stream<Mistake> sizesNear(Showing showing, long mw, SoughtAmount target) {
        LongPredicate agrees = size -> size > 0
                && size != showing.mw()
                && target.hasObligation(base.with(resized(showing, size)).month());
        long nearest = rounded(mw, HUNDREDTH);
        LongStream round = LongStream.of(Mw.ONE, Mw.ONE / 10, HUNDREDTH, HUNDREDTH / 10)
                .map(step -> rounded(mw, step))
                .filter(agrees);
        LongStream neighbours = LongStream.of(-HUNDREDTH, HUNDREDTH)
                .flatMap(step -> LongStream.rangeClosed(1, MOST_NEIGHBOURS)
                        .map(count -> nearest + count * step)
                        .takeWhile(agrees));
        return LongStream.concat(round, neighbours).distinct().mapToObj(size -> resized(showing, size));
    }

    private static long rounded(long mw, long step) {
        return (mw + step / 2) / step * step;
    }

    private Mistake resized(Showing showing, long mw) {
        return new Mistake(
                Cause.SHOWING,
                showing,
                "The showing " + showing.name() + " was taken as " + Text.mw(mw) + " MW.",
                first(showing),
                Change.of(new RecordEdit.ResizeShowing(days(showing), showing.name(), mw)));
    }

    /** Pmax matters only where an outage is taken from it, or where it stands in for bids. */
    public Stream<Mistake> asPmax() {
        ResourceRecords records = base.records();
        long pmax = base.month().input().pmax();
        Map<Long, String> sizes = new LinkedHashMap<>();
        if (base.isFromRecords()) {
            records.nqc(base.yearMonth()).ifPresent(nqc -> sizes.put(nqc, "The NQC"));
            TradingDay.in(base.yearMonth())
                    .forEach(day ->
                            sizes.putIfAbsent(records.shownOn(day.date(), Capacity.GENERIC), "The generic showing"));
        }
        SortedSet<YearMonth> months = records.months();
        return sizes.entrySet().stream()
                .filter(size -> size.getKey() > 0 && size.getKey() != pmax)
                .map(size -> new Mistake(
                        Cause.PMAX,
                        Cause.PMAX,
                        size.getValue() + ", " + Text.mw(size.getKey()) + " MW, was taken for the Pmax of "
                                + Text.mw(pmax) + " MW.",
                        null,
                        Change.of(new RecordEdit.SetPmax(
                                base.days(months.first().atDay(1), months.last().atEndOfMonth()), size.getKey()))));
    }

    private Change cut(Showing showing, LocalDate first, LocalDate last) {
        return Change.of(new RecordEdit.ResizeShowing(base.days(first, last), showing.name(), 0));
    }

    private Change extended(Showing showing, LocalDate first, LocalDate last) {
        return Change.of(new RecordEdit.ExtendShowing(base.days(first, last), showing.name()));
    }

    private Extent days(Showing showing) {
        return base.days(first(showing), last(showing));
    }

    private LocalDate first(Showing showing) {
        return base.within(showing.start());
    }

    private LocalDate last(Showing showing) {
        return base.within(showing.end());
    }
}
