package raworkbench.tools;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import raworkbench.app.charges.SettleResidual;
import raworkbench.app.operation.Request;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.table.out.Format;

/** A month of five-minute intervals for 100 made-up wind farms. */
public final class EnergyBenchmark {
    private EnergyBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path file = Files.createTempFile("intervals", ".csv");
        Random random = new Random(7);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    "resource_id,interval_start,dispatch_mw,forecast_mw,bid,lmp,ramp_mw_per_min,persistent_deviation,default_bid\n");
            for (int resource = 0, forecast = 0; resource < 100; resource++) {
                for (int i = 0; i < 31 * 288; i++) {
                    forecast = i % 12 == 0 ? random.nextInt(120) : forecast;
                    int lmp = random.nextInt(70) - 15;
                    out.write("W" + resource + ","
                            + LocalDateTime.of(2023, 7, 1, 0, 0).plusMinutes(5L * i) + "," + (lmp < -10 ? 0 : forecast)
                            + "," + forecast + ",-10," + lmp + ",2," + (i % 50 == 0 ? "yes" : "") + ",2\n");
                }
            }
        }
        Study study =
                Stopwatch.once("read 892,800 intervals", () -> ReadFiles.read(List.of(file), List.of(), Progress.NONE));
        Files.delete(file);
        Stopwatch.repeat(
                "split and settle under all three rules",
                3,
                () -> Format.separated(
                                new SettleResidual()
                                        .run(new Request(
                                                new StudyCache(study),
                                                Selection.ALL,
                                                Map.of(),
                                                Saved.NOTHING,
                                                Progress.NONE))
                                        .levels()
                                        .get(0)
                                        .table(),
                                ',')
                        .length());
    }
}
