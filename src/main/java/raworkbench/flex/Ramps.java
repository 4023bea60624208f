package raworkbench.flex;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.Unit;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;

/**
 * Each day's largest three-hour ramp, and the gaps in the data. Section 4.1 of CAISO's 2013 flexible capacity proposal.
 *
 * @param daily by date
 */
public record Ramps(LoadSeries series, List<Ramp> daily, List<Gap> gaps) {
    /** The part of a result that gaps bear on, as suspect ramps of other days do not. */
    public static final String GAPS = "gaps";

    /** The part that a day's largest ramp bears on. */
    public static final String LARGEST = "ramp";

    private static final long LONGEST_STEP_SECONDS = 3600;
    private static final Comparator<Ramp> LARGEST_FIRST =
            Comparator.comparingDouble(Ramp::mw).reversed();

    /** Net load is known at these two times, and missing between them. */
    public record Gap(Instant after, Instant before) {
        Stream<YearMonth> months() {
            YearMonth last = Pacific.monthOf(before);
            return Stream.iterate(Pacific.monthOf(after), month -> !month.isAfter(last), month -> month.plusMonths(1));
        }

        /** It marks the days on which a ramp could start that starts or ends in the gap. */
        Notice notice() {
            LocalDate first = Pacific.dateOf(after.minus(Ramp.LENGTH).plusSeconds(1));
            LocalDate last = Pacific.dateOf(before.minusSeconds(1));
            return NoticeKind.NET_LOAD_GAP.about(
                    Subject.ALL.ofProduct(GAPS).called("").between(first, last),
                    "There is no net load between " + Pacific.text(after) + " and " + Pacific.text(before)
                            + ". Ramps that start or end in the gap are not counted.");
        }
    }

    /** Finds the ramps. One that rests on a zero or on a suspect jump is flagged, not dropped. */
    public static Ramps find(LoadSeries series, Rulebook rulebook) {
        return find(series, rulebook, Set.of());
    }

    /** The same without some days' readings, which are then no gap. */
    public static Ramps find(LoadSeries series, Rulebook rulebook, Set<LocalDate> leftOut) {
        Map<YearMonth, Double> suspectJumpMw = new HashMap<>();
        int[] all = IntStream.range(0, series.size()).filter(series::hasNetLoad).toArray();
        int[] known = leftOut.isEmpty()
                ? all
                : Arrays.stream(all)
                        .filter(i -> !leftOut.contains(Pacific.dateOf(series.time(i))))
                        .toArray();
        long[] seconds = series.seconds();
        double[] net = series.netLoad();
        List<Ramp> daily = new ArrayList<>();
        int end = 0;
        for (int at = 0; at < known.length; ) {
            TradingDay day = TradingDay.at(series.time(known[at]));
            long midnight = day.end().getEpochSecond();
            int bestStart = -1;
            int bestEnd = -1;
            for (; at < known.length && seconds[known[at]] < midnight; at++) {
                long target = seconds[known[at]] + Ramp.LENGTH.toSeconds();
                while (end < known.length - 1 && seconds[known[end]] < target) {
                    end++;
                }
                if (seconds[known[end]] == target
                        && (bestStart < 0
                                || net[known[end]] - net[known[at]] > net[known[bestEnd]] - net[known[bestStart]])) {
                    bestStart = at;
                    bestEnd = end;
                }
            }
            if (bestStart >= 0) {
                int[] span = Arrays.copyOfRange(known, bestStart, bestEnd + 1);
                double threshold = suspectJumpMw.computeIfAbsent(
                        YearMonth.from(day.date()), month -> rulebook.in(month).get(RuleKeys.RAMP_SUSPECT_JUMP));
                daily.add(new Ramp(
                        Ramp.Point.of(series, known[bestStart]),
                        Ramp.Point.of(series, known[bestEnd]),
                        SuspectJumps.in(series, span, threshold)));
            }
        }
        return new Ramps(series, List.copyOf(daily), gaps(series, all));
    }

    /** A gap is a step longer than the steps on both sides of it, so files with different steps can be joined. */
    private static List<Gap> gaps(LoadSeries series, int[] known) {
        long[] steps = IntStream.range(1, Math.max(1, known.length))
                .mapToLong(i -> series.seconds()[known[i]] - series.seconds()[known[i - 1]])
                .toArray();
        List<Gap> gaps = new ArrayList<>();
        for (int i = 0; i < steps.length; i++) {
            long usual = Math.max(shortest(steps, i - 3, i), shortest(steps, i + 1, i + 4));
            if (steps[i] > LONGEST_STEP_SECONDS || (usual > 0 && steps[i] > usual)) {
                gaps.add(new Gap(series.time(known[i]), series.time(known[i + 1])));
            }
        }
        return List.copyOf(gaps);
    }

    private static long shortest(long[] steps, int from, int to) {
        return Arrays.stream(steps, Math.max(0, from), Math.min(steps.length, to))
                .min()
                .orElse(0);
    }

    public Optional<Ramp> on(LocalDate date) {
        return daily.stream().filter(ramp -> ramp.date().equals(date)).findFirst();
    }

    /** A month's daily ramps, the largest first, and the earlier of equals. */
    public List<Ramp> ranked(YearMonth month) {
        return daily.stream()
                .filter(ramp -> ramp.month().equals(month))
                .sorted(LARGEST_FIRST)
                .toList();
    }

    /** Finds the largest ramp that starts on the same day as this one and does not overlap it. */
    public Optional<Ramp> secondary(Ramp largest, Rulebook rulebook, Set<LocalDate> leftOut) {
        TradingDay day = TradingDay.of(largest.date());
        Instant lastEnd = Collections.max(List.of(
                largest.end().time(),
                leftOut.contains(day.date().plusDays(1)) ? day.end() : day.end().plus(Ramp.LENGTH)));
        Stream<LoadSeries> sides = Stream.of(
                series.between(day.start(), largest.start().time().plusSeconds(1)),
                series.between(largest.end().time(), lastEnd));
        return sides.flatMap(side -> find(side, rulebook).on(day.date()).stream())
                .min(LARGEST_FIRST);
    }

    public List<YearMonth> months() {
        return daily.stream().map(Ramp::month).distinct().toList();
    }

    /** Returns each month's largest ramp. */
    public List<Ramp> monthly() {
        return months().stream().map(month -> ranked(month).get(0)).toList();
    }

    /** Throws {@link BadInputException} if no ramp could be measured. */
    public Ramps orRefuse() {
        if (!series.hasNetLoad()) {
            throw BadInputException.missingTable(
                    "load",
                    "There is no net load. Give a load table with net load, or with load, wind and solar, or the Net Demand files of Today's Outlook.");
        }
        if (daily.isEmpty()) {
            throw new BadInputException(
                    "No ramp can be measured: no two net-load values are exactly three hours apart.");
        }
        return this;
    }

    public Step largestStep(YearMonth month) {
        List<Ramp> ranked = ranked(month);
        Ramp largest = ranked.get(0);
        return Step.of(
                        "Largest ramp, " + Text.month(month),
                        "the largest of the month's " + Text.count(ranked.size(), "daily ramp"),
                        ranked.stream()
                                .limit(3)
                                .map(day -> number(day.mw()))
                                .collect(joining(", ", "max(", ranked.size() > 3 ? ", …)" : ")")),
                        largest.mw(),
                        Unit.MW)
                .citing(Proposal.section("4.1"))
                .noting("It starts on " + Text.day(largest.date()) + " at "
                        + Text.clock(largest.start().time()) + ".")
                .noting(largest.doubt())
                .restingOn(ranked.stream()
                        .map(day -> day.rise(Text.shortDay(day.date())))
                        .toList());
    }

    /** A month's gaps, in which a ramp could lie that outranks those that are listed. */
    public static Subject gapsIn(YearMonth month) {
        return Subject.month(month).ofProduct(GAPS);
    }

    /** Warns of the listed ramps that are suspect, and of the gaps that reach into these months. */
    public List<Notice> notices(Collection<Ramp> listed, Predicate<YearMonth> months) {
        return Stream.concat(
                        listed.stream().filter(Ramp::isSuspect).map(this::suspect),
                        gaps.stream()
                                .filter(gap -> gap.months().anyMatch(months))
                                .map(Gap::notice))
                .toList();
    }

    private Notice suspect(Ramp ramp) {
        String clean = ranked(ramp.month()).stream()
                .filter(other -> !other.isSuspect())
                .findFirst()
                .map(other -> " The month's largest daily ramp without one is " + number(other.mw(), 0) + " MW, on "
                        + other.date() + ".")
                .orElse("");
        Subject day = Subject.ALL.between(ramp.date(), ramp.date()).ofProduct(LARGEST);
        return NoticeKind.SUSPECT_RAMP.about(
                day.called(ramp.date().toString()),
                "the ramp of " + number(ramp.mw(), 0) + " MW is doubtful. " + ramp.doubt() + clean);
    }
}
