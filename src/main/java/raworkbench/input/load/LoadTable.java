package raworkbench.input.load;

import static raworkbench.input.load.LoadColumns.LOAD;
import static raworkbench.input.load.LoadColumns.NET_LOAD;
import static raworkbench.input.load.LoadColumns.PROVISIONAL;
import static raworkbench.input.load.LoadColumns.SOLAR;
import static raworkbench.input.load.LoadColumns.SOLAR_PV;
import static raworkbench.input.load.LoadColumns.SOLAR_THERMAL;
import static raworkbench.input.load.LoadColumns.WIND;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.input.Located;
import raworkbench.input.RecordTable;
import raworkbench.input.TimeColumn;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;

/**
 * Net load, or any of load, wind and solar, by time or by date, hour and interval. Today's Outlook's history files, the
 * Production and Curtailments workbook and gridstatus's load and fuel mix are all such tables.
 */
public final class LoadTable extends RecordTable<LoadPoint> {
    static final TimeColumn TIME =
            TimeColumn.of("time", "timestamp", "date_time", "interval_start", "interval_start_time");
    static final Column DATE = Column.date("date", "trade_date", "trading_date", "opr_dt");
    static final Column HOUR = Column.text("hour", "hour_ending", "he", "opr_hr");
    static final Column INTERVAL = Column.text("interval", "opr_interval");
    private static final Column AREA = Column.text("tac_area_name");
    private static final List<Column> COLUMNS = List.of(
            TIME.pacific(),
            NET_LOAD,
            LOAD,
            WIND,
            SOLAR,
            PROVISIONAL,
            DATE,
            HOUR,
            INTERVAL,
            TIME.gmt(),
            SOLAR_PV,
            SOLAR_THERMAL,
            AREA);

    public LoadTable() {
        super(
                Layout.of("load", COLUMNS, COLUMNS.toArray(Column[]::new))
                        .needing(
                                "time (or date and hour)",
                                found -> TIME.isAmong(found) || found.containsAll(List.of(DATE, HOUR)))
                        .needing(
                                "net_load (or load, wind and solar)",
                                found -> LoadColumns.VALUES.stream().anyMatch(found::contains)),
                LoadPoint.class);
    }

    @Override
    public List<String> writtenColumns() {
        return layout().names().subList(0, COLUMNS.indexOf(DATE));
    }

    @Override
    public List<String> templateColumns() {
        return layout().names().subList(0, COLUMNS.indexOf(PROVISIONAL));
    }

    @Override
    public long read(Table table, Context context) {
        LoadColumns columns = new LoadColumns(table, context.problems());
        TimedRows.Receiver add = (row, time, closing) -> {
            LoadPoint point = columns.point(row, time, closing);
            if (!row.isBad() && !point.isEmpty()) {
                context.into().add(this, point, row.place());
            }
        };
        TimedRows timed = table.has(TIME.pacific()) || table.has(TIME.gmt())
                ? new RowsByClock(table.headerPlace().origin(), table.has(DATE), columns.all(), context.problems(), add)
                : new RowsByInterval(table.has(INTERVAL), context.consecutive(), columns.all(), add);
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

    @Override
    protected LoadPoint parse(Row row) {
        return new LoadPoint(
                TIME.instant(row),
                mwOrNaN(row, NET_LOAD),
                mwOrNaN(row, LOAD),
                mwOrNaN(row, WIND),
                mwOrNaN(row, SOLAR),
                row.isYes(PROVISIONAL));
    }

    /** A blank is a gap in the series, which the ramps report. */
    public static double mwOrNaN(Row row, Column column) {
        return row.isBlank(column) ? Double.NaN : Mw.value(row.signedMw(column));
    }

    /** One point for each moment, in time order. Files may each give some of its values, but not different ones. */
    @Override
    protected List<LoadPoint> resolve(List<Located<LoadPoint>> rows, Problems problems) {
        List<Located<LoadPoint>> sorted = new ArrayList<>(rows);
        sorted.sort(Comparator.<Located<LoadPoint>, Instant>comparing(
                        row -> row.value().time())
                .thenComparing(row -> row.value().provisional())
                // Two closing values may differ, and the order of the files must not choose between them.
                .thenComparingDouble(row -> row.value().netLoad())
                .thenComparingDouble(row -> row.value().load()));
        List<LoadPoint> points = new ArrayList<>();
        for (int first = 0, next = 0; first < sorted.size(); first = next) {
            LoadPoint point = sorted.get(first).value();
            for (next = first + 1;
                    next < sorted.size() && sorted.get(next).value().time().equals(point.time());
                    next++) {
                Located<LoadPoint> row = sorted.get(next);
                if (!row.value().provisional() && disagree(point, row.value())) {
                    Located<LoadPoint> earlier = sorted.subList(first, next).stream()
                            .filter(other -> disagree(other.value(), row.value()))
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

    private static boolean disagree(LoadPoint a, LoadPoint b) {
        return LoadPoint.PARTS.stream().anyMatch(part -> Math.abs(part.applyAsDouble(a) - part.applyAsDouble(b)) > 0);
    }

    @Override
    protected List<@Nullable Object> cells(LoadPoint point) {
        return row(
                point.time(),
                known(point.netLoad()),
                known(point.load()),
                known(point.wind()),
                known(point.solar()),
                point.provisional() ? Boolean.TRUE : null);
    }

    private static @Nullable Double known(double mw) {
        return Double.isNaN(mw) ? null : mw;
    }

    @Override
    public String owner(LoadPoint point) {
        return Pacific.monthOf(point.time()).toString();
    }
}
