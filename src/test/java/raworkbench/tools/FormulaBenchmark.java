package raworkbench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import raworkbench.Main;
import raworkbench.support.Jvm;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** Times a month of made-up bids as MW and price pairs through formulas, and the same bids in the standard layout, as whole processes in turn. */
public final class FormulaBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final Path MAPPING = Path.of("src/test/resources/mappings/coordinator/bids.json");

    private FormulaBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            measure(scratch, 25, false);
            measure(scratch, 2000, false);
            measure(scratch, 2000, true);
        }
    }

    private static void measure(Scratch scratch, int resources, boolean everyHourDiffers) throws IOException {
        Path showings = scratch.path("showings.csv");
        Path standard = scratch.path("standard.csv");
        Path pairs = scratch.path("pairs.csv");
        write(showings, standard, pairs, resources, everyHourDiffers);
        List<Double> plain = new ArrayList<>();
        List<Double> mapped = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            assertThat(assess(mapped, showings, pairs, "--mapping", MAPPING))
                    .hasLineCount(resources + 1)
                    .isEqualTo(assess(plain, showings, standard));
        }
        double through = DuckDbBenchmark.median(mapped);
        double direct = DuckDbBenchmark.median(plain);
        System.out.printf(
                Locale.US,
                "%,d resources, a new curve each %s: formulas %.2f s (%,d MB), standard layout %.2f s (%,d MB), ratio %.1f%n",
                resources,
                everyHourDiffers ? "hour" : "day",
                through,
                Files.size(pairs) / 1_000_000,
                direct,
                Files.size(standard) / 1_000_000,
                through / direct);
    }

    private static String assess(List<Double> seconds, Object... args) {
        long start = System.nanoTime();
        Run run = Jvm.run(Jvm.java(
                "-Xmx512m",
                "-cp",
                Jvm.CLASS_PATH,
                Main.class.getName(),
                "raaim",
                "assess",
                "--format",
                "csv",
                Run.flat(args)));
        seconds.add((System.nanoTime() - start) / 1e9);
        return run.result();
    }

    private static void write(Path showings, Path standard, Path pairs, int resources, boolean everyHourDiffers)
            throws IOException {
        Random random = new Random(30);
        try (Writer shown = Files.newBufferedWriter(showings);
                Writer ours = Files.newBufferedWriter(standard);
                Writer theirs = Files.newBufferedWriter(pairs)) {
            shown.write("resource_id,product,start_date,end_date,mw\n");
            ours.write("resource_id,market,trade_date,hour_ending,self_schedule_mw,curve_low_mw,curve_high_mw\n");
            theirs.write(
                    "Resource ID,Market,Trade Date,Hour Ending,Product,Bid Status,Self Sched MW,MW1,Price1,MW2,Price2,MW3,Price3,MW4,Price4\n");
            for (int unit = 0; unit < resources; unit++) {
                String id = "MADE_UP_" + unit;
                shown.write(id + ",generic,2026-08-01,2026-08-31,100\n");
                for (int day = 1; day <= 31; day++) {
                    String twoDigits = (day < 10 ? "0" : "") + day;
                    int high = 80 + random.nextInt(30);
                    for (String market : List.of("DAM", "RTM")) {
                        for (int hour = 1; hour <= 24; hour++) {
                            high = everyHourDiffers ? 80 + random.nextInt(30) : high;
                            ours.write(
                                    id + "," + market + ",2026-08-" + twoDigits + "," + hour + ",0,20," + high + "\n");
                            theirs.write(id + "," + market + ",08/" + twoDigits + "/2026," + hour
                                    + ",EN,Clean,,20,30.0,50,42.5,"
                                    + (unit % 2 == 0 ? "70,55.0," + high + ",67.5\n" : high + ",55.0,,\n"));
                        }
                    }
                }
            }
        }
    }
}
