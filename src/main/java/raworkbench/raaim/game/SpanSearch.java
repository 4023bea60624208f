package raworkbench.raaim.game;

import static java.util.Comparator.comparingLong;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import raworkbench.core.Mw;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.method.Methods;

/** The best size and span of days for one kind of edit. Every span is tried; sizes are tried coarsely, then finely. */
final class SpanSearch {
    private static final int FINE = 40;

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

    private final Assessor assessor;
    private final Assessment base;
    private final double cost;
    private final LongFunction<Edit> wholeMonth;
    private final Map<Long, Assessment> changed = new HashMap<>();

    SpanSearch(Assessor assessor, Assessment base, LongFunction<Edit> wholeMonth) {
        this.assessor = assessor;
        this.base = base;
        this.wholeMonth = wholeMonth;
        cost = Move.cost(base);
    }

    /** The move that saves the most, and the one that saves the most for each MW. */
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

    Edit edit(Trial trial) {
        YearMonth month = base.input().month();
        return wholeMonth.apply(trial.mw()).between(month.atDay(trial.first() + 1), month.atDay(trial.last() + 1));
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
        Assessment everyDay = changed.computeIfAbsent(
                mw, size -> assessor.after(List.of(wholeMonth.apply(size))).again(base));
        return new Trial(
                mw, first, last, Math.round((cost - Move.cost(Methods.splice(base, everyDay, first, last))) * 100));
    }
}
