package raworkbench.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Small tables of made-up records, written a line at a time. Times and days are of July 2025 unless they say otherwise. */
public final class MadeUpRecords {
    public static final YearMonth JULY = YearMonth.of(2025, 7);

    private static final Map<String, String> HEADERS = Map.of(
            "resources",
                    "resource_id,pmax_mw,pmin_mw,nqc_mw,start_up_minutes,technology,ramp_mw_per_min,sc_id,assessed_in,exempt",
            "showings", "resource_id,product,start_date,end_date,mw,cpm_price,exempt",
            "bids", "resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw,charging_mw",
            "outages", "resource_id,start,end,curtailment_mw,type,reported_at",
            "substitutions", "resource_id,substitute_id,product,start,end,mw,market,approved_at");

    private final Map<String, List<String>> tables = new TreeMap<>();

    /** The cells of the resources table's columns, as far as they are given. */
    public MadeUpRecords resource(String cells) {
        return row("resources", cells);
    }

    /** For the whole month. {@code mw} may go on to the later columns. */
    public MadeUpRecords shown(String id, String product, Object mw) {
        return shown(id, product, 1, 31, mw);
    }

    public MadeUpRecords shown(String id, String product, int first, int last, Object mw) {
        return row("showings", id + "," + product + "," + JULY.atDay(first) + "," + JULY.atDay(last) + "," + mw);
    }

    /** The same self-schedule, economic and charging MW in every hour of the month, in both markets. */
    public MadeUpRecords bids(String id, String mw) {
        return bids(id, "", 1, 31, mw);
    }

    public MadeUpRecords bids(String id, String market, int first, int last, String mw) {
        IntStream.rangeClosed(first, last).forEach(day -> hours(id, market, day, 1, mw));
        return this;
    }

    /** From an hour to the end of one day. */
    public MadeUpRecords hours(String id, String market, int day, int firstHour, String mw) {
        IntStream.rangeClosed(firstHour, 24)
                .forEach(hour -> row("bids", id + "," + JULY.atDay(day) + "," + hour + "," + market + "," + mw));
        return this;
    }

    /** Times are a day and a clock, as in "07 00:00". {@code mw} may go on to the later columns. */
    public MadeUpRecords outage(String id, String start, String end, Object mw) {
        return row("outages", id + "," + JULY + "-" + start + "," + JULY + "-" + end + "," + mw);
    }

    /** The five weekdays from Monday the 7th. */
    public MadeUpRecords outForFiveDays(String id, Object mw) {
        return outage(id, "07 00:00", "12 00:00", mw);
    }

    public MadeUpRecords substitution(
            String id, String substitute, String product, String start, String end, Object mw) {
        return row(
                "substitutions",
                id + "," + substitute + "," + product + "," + JULY + "-" + start + "," + JULY + "-" + end + "," + mw);
    }

    /** Any other table, from its header and rows. */
    public MadeUpRecords table(String name, String... lines) {
        tables.put(name, List.of(lines));
        return this;
    }

    private MadeUpRecords row(String table, String cells) {
        String header = HEADERS.get(table);
        long blanks = header.chars().filter(c -> c == ',').count()
                - cells.chars().filter(c -> c == ',').count();
        tables.computeIfAbsent(table, unused -> new ArrayList<>(List.of(header)))
                .add(cells + ",".repeat((int) blanks));
        return this;
    }

    /** Writes the tables to a new folder inside this one. */
    public Path in(Path parent) {
        try {
            Path folder = Files.createTempDirectory(parent, "records");
            for (Map.Entry<String, List<String>> table : tables.entrySet()) {
                Files.write(folder.resolve(table.getKey() + ".csv"), table.getValue());
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
