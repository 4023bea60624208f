package raworkbench.raaim.game;

import static java.util.Comparator.comparingLong;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import raworkbench.core.Mw;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.HourEdit;
import raworkbench.raaim.method.Methods;

/** The best size and span of days for one kind of edit. */
final class SpanSearch {
    private static final int FINE = 40;
    private static final int QUICK_SIZES = 3;

    /** Days count from 0. */
    record Trial(long mw, int first, int last, long savingCents) {
        long effort() {
            return mw * (last - first + 1);
        }
    }

    /** Of equal savings, the smaller move tells more. */
    private static final Comparator<Trial> BETTER =
            comparingLong(Trial::savingCents).thenComparingLong(trial -> -trial.effort());

    /** To the dollar, so that rounding does not make one size of an even slope look the best. */
    private static final Comparator<Trial> PER_MW = Comparator.<Trial>comparingLong(
                    trial -> Math.round(trial.savingCents() / 100.0 / Mw.value(trial.mw())))
            .thenComparing(BETTER);

    private final Function<HourEdit, Assessment> assess;
    private final Assessment base;
    private final double cost;
    private final LongFunction<HourEdit> wholeMonth;
    private final Map<Long, Assessment> changed = new HashMap<>();

    /** {@code assess} gives the month with an edit made. */
    SpanSearch(Function<HourEdit, Assessment> assess, Assessment base, LongFunction<HourEdit> wholeMonth) {
        this.assess = assess;
        this.base = base;
        this.wholeMonth = wholeMonth;
        cost = Move.cost(base);
    }

    /** The move that saves the most, and the one that saves the most for each MW. Every span is tried; sizes are tried coarsely, then finely. */
    List<Trial> best(Sizes sizes, int coarse) {
        List<Trial> tried =
                new ArrayList<>(sizes.spread(coarse).mapToObj(this::bestSpan).toList());
        Trial best = Collections.max(tried, BETTER);
        if (best.savingCents() <= 0) {
            return List.of();
        }
        List<Trial> spans = List.copyOf(tried);
        sizes.spread(FINE).forEach(mw -> spans.forEach(span -> tried.add(trial(mw, span.first(), span.last()))));
        for (Trial last = null; !Collections.max(tried, BETTER).equals(last); ) {
            Trial from = Collections.max(tried, BETTER);
            last = from;
            sizes.around(from.mw(), FINE).forEach(mw -> tried.add(trial(mw, from.first(), from.last())));
            tried.add(bestSpan(Collections.max(tried, BETTER).mw()));
        }
        return Stream.of(Collections.max(tried, BETTER), Collections.max(tried, PER_MW))
                .distinct()
                .toList();
    }

    /**
     * A good move, for about a tenth of the work of {@link #best}. It climbs from a few sizes, and may stop short.
     *
     * @param room the largest size on each day
     */
    List<Trial> good(long[] room) {
        long most = Arrays.stream(room).max().orElse(0);
        long least = Arrays.stream(room).filter(mw -> mw > 0).min().orElse(most);
        Trial best = LongStream.concat(new Sizes(most).spread(QUICK_SIZES), LongStream.of(least))
                .distinct()
                .mapToObj(mw -> goodSpan(mw, room))
                .max(BETTER)
                .orElseThrow();
        if (best.savingCents() <= 0) {
            return List.of();
        }
        for (long step = most / Mw.ONE / QUICK_SIZES; step > 1; ) {
            step = (step + 1) / 2;
            Trial from = best;
            for (long wholeMw : new long[] {from.mw() / Mw.ONE - step, from.mw() / Mw.ONE + step}) {
                best = wholeMw > 0 ? better(best, wholeMw * Mw.ONE, from.first(), from.last(), room) : best;
            }
        }
        return List.of(climb(best, room));
    }

    /** Climbs from the best single day, or from the whole month if that is better. */
    private Trial goodSpan(long mw, long[] room) {
        Trial day = IntStream.range(0, room.length)
                .filter(i -> room[i] >= mw)
                .mapToObj(i -> trial(mw, i, i))
                .max(BETTER)
                .orElseThrow();
        return climb(better(day, mw, 0, room.length - 1, room), room);
    }

    /** Moves the span's end to its best day, then its start, until neither gains. */
    private Trial climb(Trial start, long[] room) {
        Trial best = start;
        for (Trial from = null; !best.equals(from); ) {
            from = best;
            for (int last = best.first(); last < room.length; last++) {
                best = better(best, best.mw(), best.first(), last, room);
            }
            for (int first = best.last(); first >= 0; first--) {
                best = better(best, best.mw(), first, best.last(), room);
            }
        }
        return best;
    }

    /** The other trial if there is room for it and it is better. */
    private Trial better(Trial best, long mw, int first, int last, long[] room) {
        for (int day = first; day <= last; day++) {
            if (room[day] < mw) {
                return best;
            }
        }
        Trial other = trial(mw, first, last);
        return BETTER.compare(other, best) > 0 ? other : best;
    }

    Edit edit(Trial trial) {
        YearMonth month = base.input().month();
        HourEdit edit = wholeMonth.apply(trial.mw());
        return edit.over(edit.extent().between(month.atDay(trial.first() + 1), month.atDay(trial.last() + 1)));
    }

    private Trial bestSpan(long mw) {
        int days = base.days().size();
        Trial best = trial(mw, 0, 0);
        for (int first = 0; first < days; first++) {
            for (int last = first; last < days; last++) {
                Trial trial = trial(mw, first, last);
                best = BETTER.compare(trial, best) > 0 ? trial : best;
            }
        }
        return best;
    }

    /** Days do not affect each other, so a span is ranked by taking its days from the month with every day changed. */
    private Trial trial(long mw, int first, int last) {
        Assessment everyDay = changed.computeIfAbsent(mw, size -> assess.apply(wholeMonth.apply(size)));
        return new Trial(
                mw, first, last, Math.round((cost - Move.cost(Methods.splice(base, everyDay, first, last))) * 100));
    }
}
