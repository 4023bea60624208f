package raworkbench.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import raworkbench.app.operation.Request;
import raworkbench.app.plan.PlanSubstitute;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.support.AsGiven;
import raworkbench.support.RandomCase;
import raworkbench.support.Scratch;

/** Plans every charged resource-month of a made-up fleet from its first day, and then again at another price. */
public final class PlanBenchmark {
    private PlanBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Study study = AsGiven.read(
                    List.of(
                            args.length > 0
                                    ? Path.of(args[0])
                                    : scratch.tables("data", new RandomCase(11, 100).tables())),
                    List.of());
            StudyCache cache = new StudyCache(study);
            List<Assess.Key> keys = cache.assess().keys(Selection.ALL).stream()
                    .filter(key -> !cache.assess().one(key).charge().isZero())
                    .toList();
            for (String price : List.of("0.1", "0.05", "0.12")) {
                double[] seconds = keys.stream()
                        .mapToDouble(key -> {
                            long start = System.nanoTime();
                            new PlanSubstitute()
                                    .answer(new Request(
                                            cache,
                                            new Selection(Set.of(key.resourceId()), Set.of(key.month())),
                                            Map.of("price", price, "from", "1"),
                                            Saved.NOTHING,
                                            Progress.NONE));
                            return (System.nanoTime() - start) / 1e9;
                        })
                        .sorted()
                        .toArray();
                System.out.printf(
                        Locale.US,
                        "%d plans at %s: median %.4f s, 95th percentile %.4f s, slowest %.4f s%n",
                        seconds.length,
                        price,
                        seconds[seconds.length / 2],
                        seconds[seconds.length * 95 / 100],
                        seconds[seconds.length - 1]);
            }
        }
    }
}
