package raworkbench.tools;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import raworkbench.app.operation.Request;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.app.ucap.MeasureAvailability;
import raworkbench.core.Progress;
import raworkbench.support.ReferenceData;
import raworkbench.ucap.LoadHour;
import raworkbench.ucap.portfolio.Plant;
import raworkbench.ucap.portfolio.Simulation;
import raworkbench.ucap.portfolio.Zone;

/** The factors of the fleet in the files given, and summers of a made-up portfolio. */
public final class UcapBenchmark {
    private UcapBenchmark() {}

    public static void main(String[] args) {
        Study study = ReadFiles.read(List.of(ReferenceData.file("outages")), List.of(), Progress.NONE);
        Stopwatch.repeat(
                "factors of " + study.portfolio().resources().size() + " resources",
                5,
                () -> new MeasureAvailability()
                        .run(new Request(
                                new StudyCache(study), Selection.ALL, Map.of(), Saved.NOTHING, Progress.NONE)));
        Random random = new Random(6);
        List<YearMonth> months = IntStream.rangeClosed(5, 9)
                .mapToObj(month -> YearMonth.of(2024, month))
                .toList();
        List<List<LoadHour>> days = IntStream.range(0, 60)
                .mapToObj(day -> {
                    double heat = 8000 + 14_000 * random.nextDouble();
                    return IntStream.range(0, 24)
                            .mapToObj(hour -> 25_000 + heat * Math.exp(-Math.pow(hour - 19, 2) / 18))
                            .map(mw -> new LoadHour(Instant.EPOCH, mw, mw + 4000))
                            .toList();
                })
                .toList();
        List<Plant> plants = IntStream.range(0, 500)
                .mapToObj(i -> new Plant(
                        Collections.nCopies(5, 20.0 + i % 170),
                        i % 10 == 0 ? 4 * (20.0 + i % 170) : 0,
                        0.02 + 0.1 * random.nextDouble(),
                        10 + 60 * random.nextDouble()))
                .toList();
        Zone zone = new Zone(months, Collections.nCopies(5, days), plants, 0, 0.06, 0.03, 0.85);
        List<Simulation.Change> changes = IntStream.rangeClosed(-2, 2)
                .mapToObj(step -> new Simulation.Change("", 250 * step, 0))
                .toList();
        Stopwatch.repeat(
                "2,000 summers of 500 units, with four sensitivities and the firm MW",
                3,
                () -> Simulation.of(zone, changes, 2000, 1, Progress.NONE));
    }
}
