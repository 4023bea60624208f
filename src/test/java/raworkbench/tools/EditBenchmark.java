package raworkbench.tools;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import raworkbench.app.raaim.Explain;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.study.Assess;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.HourSet;
import raworkbench.core.HourWindow;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.core.Step;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.SetValue;

/** What the Month page works out after an edit: the month from its records, again with five edits, and the steps. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class EditBenchmark {
    private static final String RESOURCE = "DEMO_COMBINED_CYCLE";
    private static final YearMonth MONTH = YearMonth.of(2025, 11);

    private StudyCache cache;
    private List<Edit> edits;

    public static void main(String[] args) throws RunnerException {
        new Runner(new OptionsBuilder().include(EditBenchmark.class.getName()).build()).run();
    }

    @Setup
    public void load() {
        cache = new StudyCache(
                ReadFiles.read(List.of(Path.of("sample-data/made-up-portfolio")), List.of(), Progress.NONE));
        edits = IntStream.rangeClosed(1, 5)
                .<Edit>mapToObj(i -> new SetValue(
                        new Extent(
                                RESOURCE,
                                MONTH.atDay(i),
                                MONTH.atEndOfMonth(),
                                Extent.hourEndings(new HourWindow(12 + i, 24)),
                                Market.BOTH),
                        Quantity.ECONOMIC,
                        Mw.of(340 - 10 * i)))
                .toList();
    }

    @Benchmark
    public List<Step> editAndExplain() {
        Assessment edited = WhatIf.of(cache.withEdits(edits), Selection.ALL, new Assess.Key(RESOURCE, MONTH))
                .current();
        return Explain.steps(edited, Product.FLEXIBLE, MONTH.atDay(5), HourSet.of(17));
    }
}
