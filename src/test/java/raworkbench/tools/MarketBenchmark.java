package raworkbench.tools;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import raworkbench.app.ReadFiles;
import raworkbench.app.Selection;
import raworkbench.app.Study;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.ImportFiles;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.raaim.Assess;
import raworkbench.core.Progress;
import raworkbench.core.TradingDay;
import raworkbench.raaim.Assessment;
import raworkbench.support.Scratch;

/** Reads, assesses and stores a 2,000-resource month in the heap that it is given, and says what that took. */
public final class MarketBenchmark {
    private static final int RESOURCES = 2000;
    static final YearMonth MONTH = YearMonth.of(2024, 7);

    private MarketBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Path table = scratch.path("hourly.csv");
            write(table, RESOURCES, MONTH);
            System.out.printf(
                    Locale.US,
                    "%,d rows, %d MB; heap limit %d MB%n",
                    RESOURCES * 31 * 48,
                    Files.size(table) >> 20,
                    Runtime.getRuntime().maxMemory() >> 20);
            assess(table);
            try (Cases cases = new Cases(scratch.path("store"))) {
                Stopwatch.once(
                        "import into the store",
                        () -> new ImportFiles(cases, "market", Progress.NONE)
                                .add(List.of(table), List.of())
                                .stored());
                Stopwatch.once(
                        "open from the store",
                        () -> OpenedCase.open(cases, cases.named("market"), Progress.NONE)
                                .stored());
            }
        }
    }

    private static void assess(Path table) {
        Study study = Stopwatch.once("read", () -> ReadFiles.read(List.of(table), List.of(), Progress.NONE));
        List<Assessment> all = Stopwatch.once(
                "assess",
                () -> new Assess(study, Set.of())
                        .all(Selection.ALL, List.of(), notice -> {})
                        .get()
                        .toList());
        System.gc();
        long held = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
        System.out.printf(
                Locale.US,
                "heap in use with the data of %,d resources and %,d assessments: %d MB%n",
                study.portfolio().resources().size(),
                all.size(),
                held);
    }

    /** Both bids differ in every hour, and a tenth of the days have an outage, so little can be held as a constant. */
    static void write(Path table, int resources, YearMonth month) throws IOException {
        Random random = new Random(2000);
        try (Writer out = Files.newBufferedWriter(table)) {
            out.write(
                    "resource_id,trade_date,hour_ending,market,generic_mw,flex1_mw,generic_exempt_mw,self_schedule_mw,economic_mw,charging_mw,limit_mw\n");
            for (int resource = 0; resource < resources; resource++) {
                int pmax = 20 + random.nextInt(500);
                String id = String.format(Locale.ROOT, "MADE_UP_UNIT_%04d", resource);
                for (int day = 1; day <= month.lengthOfMonth(); day++) {
                    boolean outage = random.nextInt(10) == 0;
                    TradingDay on = TradingDay.of(month.atDay(day));
                    for (int row = 0; row < 2 * on.hours(); row++) {
                        out.write(id + "," + on.date() + "," + on.hourEnding(row % on.hours())
                                + (row < on.hours() ? ",DA," : ",RT,")
                                + pmax + "," + pmax / 3 + ","
                                + (outage ? random.nextInt(5) : 0) + "," + random.nextInt(pmax * 20) / 100.0 + ","
                                + (pmax * 80 + random.nextInt(pmax * 20)) / 100.0 + ",0,"
                                + (outage ? random.nextInt(pmax) : "") + "\n");
                    }
                }
            }
        }
    }
}
