package raworkbench.input.own;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;
import raworkbench.input.Located;
import raworkbench.input.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Dates;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Stamp;
import raworkbench.table.Table;

/** Net load, or load with wind and solar, by time or by date, hour and interval. */
public final class LoadTable extends RecordTable<LoadPoint> {
    private static final Column TIME =
            Column.date("time", "timestamp", "date_time", "interval_start", "intervalstarttime_gmt");
    private static final Column NET_LOAD = Column.number("net_load", "net_demand");
    private static final Column LOAD = Column.number("load", "demand");
    private static final Column WIND = Column.number("wind");
    private static final Column SOLAR = Column.number("solar");
    private static final Column PROVISIONAL = Column.text("provisional");
    private static final Column DATE = Column.date("date", "trade_date", "trading_date", "opr_dt");
    private static final Column HOUR = Column.text("hour", "hour_ending", "he", "opr_hr");
    private static final Column INTERVAL = Column.text("interval", "opr_interval");
    private static final List<Column> VALUES = List.of(NET_LOAD, LOAD, WIND, SOLAR);
    private static final List<Column> COLUMNS =
            List.of(TIME, NET_LOAD, LOAD, WIND, SOLAR, PROVISIONAL, DATE, HOUR, INTERVAL);

    public LoadTable() {
        super(
                Layout.of("load", COLUMNS, COLUMNS.toArray(Column[]::new))
                        .needing(
                                "time (or date and hour)",
                                found -> found.contains(TIME) || found.containsAll(List.of(DATE, HOUR)))
                        .needing(
                                "net_load (or load, wind and solar)",
                                found -> found.contains(NET_LOAD) || found.containsAll(List.of(LOAD, WIND, SOLAR))),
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
        BiConsumer<Row, Instant> add = (row, time) -> {
            LoadPoint point = point(row, time, !table.has(NET_LOAD));
            if (!row.isBad() && !point.isEmpty()) {
                context.into().add(this, point, row.place());
            }
        };
        return table.has(TIME) ? readByTime(table, context, add) : readByInterval(table, context, add);
    }

    private static long readByTime(Table table, Context context, BiConsumer<Row, Instant> add) {
        Set<LocalDateTime> repeatedSeen = new HashSet<>();
        List<Row> repeated = new ArrayList<>();
        Instant[] ends = new Instant[2];
        long rows = table.read(context.problems(), context.progress(), row -> {
            Stamp stamp = stamp(row);
            if (stamp.offset() == null && Pacific.isRepeated(stamp.clock())) {
                repeated.add(row);
            } else if (stamp.offset() != null || !Pacific.isSkipped(stamp.clock())) {
                ends[ends[0] == null ? 0 : 1] = stamp.instant();
                add.accept(row, stamp.instant());
            } else if (!VALUES.stream().allMatch(row::isBlankOrZero)) {
                row.refuse(
                        TIME,
                        "a time that the clock shows; it skips from 02:00 to 03:00 that day. If the times are not Pacific prevailing, add their offset");
            }
        });
        // Only their order tells the autumn hour's two passes apart.
        if (ends[1] != null && ends[1].isBefore(ends[0])) {
            Collections.reverse(repeated);
        }
        for (Row row : repeated) {
            Stamp stamp = stamp(row);
            add.accept(row, stamp.instant().plus(Duration.ofHours(repeatedSeen.add(stamp.clock()) ? 0 : 1)));
        }
        return rows;
    }

    /** The time column may hold only the clock, beside a date column. */
    private static Stamp stamp(Row row) {
        int seconds = row.isBlank(DATE) ? -1 : Dates.timeOfDay(row.text(TIME));
        return seconds < 0 ? row.stamp(TIME) : new Stamp(row.date(DATE), seconds, null);
    }

    private static long readByInterval(Table table, Context context, BiConsumer<Row, Instant> add) {
        record Timed(Row row, Instant hourStart, int interval) {}
        List<Timed> timed = new ArrayList<>();
        HourLabels labels = new HourLabels(HOUR, context.consecutive());
        long rows = table.read(context.problems(), context.progress(), row -> {
            TradingDay day = TradingDay.of(row.stamp(DATE).date());
            int label = row.hourEnding(HOUR);
            double interval = table.has(INTERVAL) ? row.number(INTERVAL, 1, 60) : 1;
            row.require(interval == Math.rint(interval), INTERVAL, "a whole number");
            if (!row.isBad()) {
                labels.place(
                        row,
                        () -> "",
                        day,
                        label,
                        VALUES,
                        slot -> timed.add(new Timed(row, day.startOf(slot), (int) interval)));
            }
        });
        labels.finish();
        timed.stream().max(Comparator.comparingInt(Timed::interval)).ifPresent(last -> {
            last.row().require(60 % last.interval() == 0, INTERVAL, "intervals that divide an hour evenly");
            long step = TradingDay.SECONDS_PER_HOUR / last.interval();
            timed.forEach(at -> add.accept(at.row(), at.hourStart().plusSeconds((at.interval() - 1) * step)));
        });
        return rows;
    }

    @Override
    protected LoadPoint parse(Row row) {
        return point(row, row.instant(TIME), false);
    }

    private static LoadPoint point(Row row, Instant time, boolean deriveNet) {
        double load = mwOrNaN(row, LOAD);
        double wind = mwOrNaN(row, WIND);
        double solar = mwOrNaN(row, SOLAR);
        double net = deriveNet ? load - wind - solar : mwOrNaN(row, NET_LOAD);
        return new LoadPoint(
                time,
                Double.isNaN(net) ? net : Mw.value(Mw.of(net)),
                load,
                wind,
                solar,
                !row.isBlank(PROVISIONAL) && row.yes(PROVISIONAL));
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
                .thenComparing(row -> row.value().provisional()));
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
