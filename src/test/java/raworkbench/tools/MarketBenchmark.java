package raworkbench.tools;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.study.Assess;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.store.StoredCase;
import raworkbench.support.Scratch;

/** Stores a market's year month by month in the heap that it is given, and opens resource-months of it. */
public final class MarketBenchmark {
    private static final int RESOURCES = 2000;
    static final YearMonth MONTH = YearMonth.of(2024, 7);

    private MarketBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Random random = new Random(1);
            try (Cases cases = new Cases(scratch.path("store"))) {
                for (Month month : Month.values()) {
                    Path table = scratch.path(month + ".csv");
                    write(table, RESOURCES, YearMonth.of(2024, month));
                    Stopwatch.once(
                            "import " + Text.month(YearMonth.of(2024, month)),
                            () -> new ImportFiles(cases, "market", Progress.NONE)
                                    .add(List.of(table), List.of())
                                    .stored());
                    Files.delete(table);
                }
            }
            System.out.printf(Locale.US, "the store: %d MB%n", Files.size(scratch.path("store.mv.db")) >> 20);
            try (Cases cases = new Cases(scratch.path("store"))) {
                StoredCase year = cases.named("market");
                Assess opened = Stopwatch.once(
                        "open the whole case",
                        () -> Assess.imported(
                                OpenedCase.open(cases, year, Progress.NONE).study(), Set.of()));
                Stopwatch.repeat(
                        "a resource-month, in the open case",
                        200,
                        () -> opened.one(id(random.nextInt(RESOURCES)), YearMonth.of(2024, 1 + random.nextInt(12)))
                                .charge());
            }
        }
    }

    private static String id(int resource) {
        return String.format(Locale.ROOT, "MADE_UP_UNIT_%04d", resource);
    }

    /** Both bids differ in every hour, and a tenth of the days have an outage, so little can be held as a constant. */
    static void write(Path table, int resources, YearMonth month) throws IOException {
        Random random = new Random(2000);
        try (Writer out = Files.newBufferedWriter(table)) {
            out.write(
                    "resource_id,trade_date,hour_ending,market,generic_mw,flex1_mw,generic_exempt_mw,self_schedule_mw,economic_mw,charging_mw,limit_mw\n");
            for (int resource = 0; resource < resources; resource++) {
                int pmax = 20 + random.nextInt(500);
                String id = id(resource);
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
