package raworkbench.tools;

import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import raworkbench.app.cost.FindCosts;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.overview.LargestCharge;
import raworkbench.app.overview.Overview;
import raworkbench.app.study.Assess;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.support.ManyOutages;
import raworkbench.support.ReferenceData;
import raworkbench.support.Scratch;

/**
 * The costs of one resource with thousands of outages. Then those of a month of CAISO's 2024 outage report at NQC, and its year's
 * overview. Reading is not timed.
 */
public final class CostsBenchmark {
    private static final Selection JULY = new Selection(Set.of(), Set.of(YearMonth.of(2024, 7)));

    private CostsBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            for (ManyOutages outages : ManyOutages.values()) {
                for (int count : List.of(1000, 10_000)) {
                    Study many = ReadFiles.read(List.of(outages.in(scratch.path(""), count)), List.of(), Progress.NONE);
                    Stopwatch.repeat(
                            outages.title(count), 5, () -> answer(new FindCosts(), many, Selection.ALL, Progress.NONE));
                }
            }
        }
        Study study = ReadFiles.read(List.of(ReferenceData.outages()), List.of(), Progress.NONE)
                .overriddenBy(List.of(RuleValue.set(RuleKeys.SHOW_NQC, "true", null, null, "")));
        Outcome costs = Stopwatch.repeat("costs of July", 5, () -> answer(new FindCosts(), study, JULY, Progress.NONE));
        System.out.println(costs.levels().get(0).items().size() + " items, "
                + costs.stats().get(0).value());
        Outcome overview = Stopwatch.repeat(
                "overview of the year", 3, () -> answer(new Overview(), study, Selection.ALL, Progress.NONE));
        overview.stats().forEach(stat -> System.out.println(stat.label() + ": " + stat.value()));
        Assess assess = new StudyCache(study).assess();
        System.out.println(
                Stopwatch.repeat("finding the largest charge to open on", 3, () -> LargestCharge.in(assess)));
        System.out.printf(
                Locale.US,
                "overview stopped at most %.1f ms after it was cancelled%n",
                DoubleStream.of(0.1, 0.5, 0.9)
                        .map(share -> millisToStop(study, share))
                        .max()
                        .orElseThrow());
        System.out.printf(
                Locale.US,
                "longest wait for a report of progress, which is when a cancel is heard: %.0f ms%n",
                longestSilence(study));
    }

    private static Outcome answer(Operation operation, Study study, Selection selection, Progress progress) {
        return operation.answer(new Request(new StudyCache(study), selection, Map.of(), Saved.NOTHING, progress));
    }

    /** Cancels as the window does, once this share of the assessments is done. */
    private static double millisToStop(Study study, double after) {
        AtomicLong cancelledAt = new AtomicLong();
        try {
            answer(new Overview(), study, Selection.ALL, (doing, share) -> {
                if (cancelledAt.get() != 0) {
                    throw new CancellationException();
                }
                if (share >= after) {
                    cancelledAt.set(System.nanoTime());
                }
            });
        } catch (CancellationException stopped) {
            return (System.nanoTime() - cancelledAt.get()) / 1e6;
        }
        throw new IllegalStateException("The overview was not cancelled");
    }

    private static double longestSilence(Study study) {
        AtomicLong last = new AtomicLong(System.nanoTime());
        AtomicLong longest = new AtomicLong();
        Progress watch = (doing, share) -> {
            long now = System.nanoTime();
            longest.accumulateAndGet(now - last.getAndSet(now), Math::max);
        };
        answer(new Overview(), study, Selection.ALL, watch);
        watch.report("Done", 1);
        return longest.get() / 1e6;
    }
}
