package raworkbench.input.load;

import static java.util.Objects.requireNonNullElse;
import static raworkbench.input.load.LoadColumns.LOAD;
import static raworkbench.input.load.LoadColumns.NET_LOAD;
import static raworkbench.input.load.LoadColumns.PROVISIONAL;
import static raworkbench.input.load.LoadColumns.SOLAR;
import static raworkbench.input.load.LoadColumns.SOLAR_PV;
import static raworkbench.input.load.LoadColumns.SOLAR_THERMAL;
import static raworkbench.input.load.LoadColumns.WIND;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Groups;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.TableReader;
import raworkbench.input.record.TimeColumn;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.value.Dates;

/**
 * Net load, or any of load, wind and solar, by time or by date, hour and interval. Today's Outlook's history files, the
 * Production and Curtailments workbook and gridstatus's load and fuel mix are all such tables.
 */
public final class LoadTable {
    static final TimeColumn TIME =
            TimeColumn.of("time", "timestamp", "date_time", "interval_start", "interval_start_time");
    static final Column DATE = Column.date("date", "trade_date", "trading_date", "opr_dt");
    static final Column HOUR = Column.text("hour", "hour_ending", "he", "opr_hr");
    static final Column INTERVAL = Column.text("interval", "opr_interval");
    private static final Column AREA = Column.text("tac_area_name");

    private static final Duration OUTLOOK_INTERVAL = Duration.ofMinutes(5);

    public static final RecordTable<LoadPoint> TABLE = RecordTable.whenWanted("load", LoadTable::declare);

    private LoadTable() {}

    private static RecordTable<LoadPoint> declare() {
        Declaration<LoadPoint> table = new Declaration<>("load");
        table.optional(table.add(TIME.pacific(), LoadPoint::time));
        table.optional(table.add(NET_LOAD, LoadPoint::netLoad));
        table.optional(table.add(LOAD, LoadPoint::load));
        table.optional(table.add(WIND, LoadPoint::wind));
        table.optional(table.add(SOLAR, LoadPoint::solar));
        table.optional(table.add(PROVISIONAL, point -> point.provisional() ? Boolean.TRUE : null));
        table.leaveOutOfTemplate(PROVISIONAL);
        table.alsoReads(DATE, HOUR, INTERVAL, TIME.gmt(), SOLAR_PV, SOLAR_THERMAL, AREA);
        table.needs("time (or date and hour)", found -> TIME.isAmong(found) || found.containsAll(List.of(DATE, HOUR)));
        table.needs(
                "net_load (or load, wind and solar)",
                found -> LoadColumns.VALUES.stream().anyMatch(found::contains));
        table.resolveBy(LoadTable::resolve);
        return table.tableOfFiles(point -> Pacific.monthOf(point.time()).toString(), point -> null, LoadTable::read);
    }

    private static long read(RecordTable<LoadPoint> into, Table table, TableReader.Context context) {
        LoadColumns columns = new LoadColumns(table, context.problems());
        boolean outlook = isAdequacyOutlook(table);
        TimedRows.Receiver add = (row, time, closing) -> {
            // The seven-day outlook is the one whose times have dates, and they are the ends of its intervals.
            boolean isEnd = outlook && Dates.timeOfDay(row.text(TIME.pacific())) < 0;
            LoadPoint point = columns.point(row, isEnd ? time.minus(OUTLOOK_INTERVAL) : time, closing);
            if (!point.isEmpty()) {
                context.add(into, point, row);
            }
        };
        TimedRows timed = table.has(TIME.pacific()) || table.has(TIME.gmt())
                ? new RowsByClock(table.origin(), table.has(DATE), columns.all(), context.problems(), add)
                : new RowsByInterval(table, context.consecutive(), columns.all(), add);
        OtherAreas others = new OtherAreas();
        long rows = table.read(context.problems(), context.progress(), row -> {
            if (!table.has(AREA) || others.keeps(row.text(AREA), OtherAreas.isSystem(row.identifier(AREA)))) {
                timed.add(row);
            }
        });
        timed.finish();
        others.report(table, context.problems());
        return rows;
    }

    /** Whether it is CAISO's own file. gridstatus's copy gives each interval's start. */
    private static boolean isAdequacyOutlook(Table table) {
        return Text.key(table.headerOf(TIME.pacific())).equals("time")
                && table.header().stream().map(Text::key).anyMatch("resourceadequacycapacityforecast"::equals);
    }

    /** A blank cell gives null. It is a gap in the series, which the ramps report. */
    public static @Nullable Double optionalMw(Row row, Column column) {
        return row.optional(column, given -> Mw.value(row.signedMw(given)));
    }

    /** One point for each moment, in time order. Files may each give some of its values, but not different ones. */
    private static List<LoadPoint> resolve(List<Located<LoadPoint>> rows, Problems problems) {
        List<Located<LoadPoint>> sorted = new ArrayList<>(rows);
        sorted.sort(Comparator.<Located<LoadPoint>, Instant>comparing(
                        row -> row.value().time())
                .thenComparing(row -> row.value().provisional())
                // Two closing values may differ, and the order of the files must not choose between them.
                .thenComparingDouble(row -> requireNonNullElse(row.value().netLoad(), Double.MAX_VALUE))
                .thenComparingDouble(row -> requireNonNullElse(row.value().load(), Double.MAX_VALUE)));
        List<LoadPoint> points = new ArrayList<>();
        for (List<Located<LoadPoint>> moment : Groups.runs(
                sorted, (row, next) -> row.value().time().equals(next.value().time()))) {
            LoadPoint point = moment.get(0).value();
            for (Located<LoadPoint> row : moment.subList(1, moment.size())) {
                if (!row.value().provisional() && point.disagreesWith(row.value())) {
                    Located<LoadPoint> earlier = moment.stream()
                            .filter(other -> other.value().disagreesWith(row.value()))
                            .findFirst()
                            .orElseThrow();
                    problems.add(
                            row.place(),
                            "disagrees with " + earlier.place() + " about the load at " + Pacific.text(point.time())
                                    + ".");
                }
                point = point.orElse(row.value());
            }
            points.add(point);
        }
        return points;
    }
}
