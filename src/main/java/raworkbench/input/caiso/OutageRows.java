package raworkbench.input.caiso;

import static java.util.Objects.requireNonNullElse;
import static raworkbench.input.caiso.OutageReport.CURTAILMENT;
import static raworkbench.input.caiso.OutageReport.END;
import static raworkbench.input.caiso.OutageReport.MRID;
import static raworkbench.input.caiso.OutageReport.NAME;
import static raworkbench.input.caiso.OutageReport.NATURE;
import static raworkbench.input.caiso.OutageReport.NQC;
import static raworkbench.input.caiso.OutageReport.PMAX;
import static raworkbench.input.caiso.OutageReport.RESOURCE;
import static raworkbench.input.caiso.OutageReport.START;
import static raworkbench.input.caiso.OutageReport.TYPE;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.input.load.OtherAreas;
import raworkbench.input.own.SharedColumns;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.TableReader;
import raworkbench.table.Column;
import raworkbench.table.Recurring;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** Reads the rows of one outage report. It keeps one copy of each value, since a year's half a million rows repeat most of them. */
final class OutageRows implements Consumer<Row> {
    private static final int LAST_MINUTE_SECONDS = 60;
    private static final long BLANK = -1;

    private final RecordTable<Outage> into;
    private final Table table;
    private final TableReader.Context context;
    private final ReportDates dates;
    private final Recurring<String> resources;
    private final Recurring<String> mrids;
    private final Recurring<String> names;
    private final Recurring<String> natures;
    private final Recurring<Outage.Type> types;
    private final Recurring<Instant> starts;
    private final Recurring<End> ends;

    /** By resource, its last rating, which its next row nearly always repeats. */
    private final Map<String, Outage.Rating> ratings = new HashMap<>();

    /** The report ends a day at 23:59, and means midnight. */
    private record End(Instant written, Instant meant) {
        static End at(Instant written) {
            Instant midnight = TradingDay.at(written).end();
            return new End(
                    written,
                    midnight.getEpochSecond() - written.getEpochSecond() > LAST_MINUTE_SECONDS ? written : midnight);
        }

        Instant after(Instant start) {
            return written.equals(start) ? start : meant;
        }
    }

    OutageRows(RecordTable<Outage> into, Table table, TableReader.Context context) {
        this.into = into;
        this.table = table;
        this.context = context;
        dates = new ReportDates(table, context.problems());
        resources = new Recurring<>(
                table, RESOURCE, (row, column) -> row.identifier(column).intern());
        mrids = new Recurring<>(table, MRID, Row::serial);
        names = new Recurring<>(table, NAME, (row, column) -> row.text(column).intern());
        natures =
                new Recurring<>(table, NATURE, (row, column) -> row.text(column).intern());
        types = new Recurring<>(table, TYPE, SharedColumns::outageType);
        starts = new Recurring<>(table, START.pacific(), Row::instant);
        ends = new Recurring<>(table, END.pacific(), (row, column) -> End.at(row.instant(column)));
    }

    long read() {
        if (!table.has(OutageReport.BAA)) {
            return table.read(context.problems(), context.progress(), this);
        }
        OtherAreas others = new OtherAreas();
        long rows = table.read(context.problems(), context.progress(), row -> {
            String area = row.text(OutageReport.BAA);
            if (others.keeps(area, area.isEmpty() || OtherAreas.isSystem(area))) {
                accept(row);
            }
        });
        others.report(table, "Only outages in CAISO's own balancing area, CISO, are used.", context.problems());
        return rows;
    }

    @Override
    public void accept(Row row) {
        LocalDate reportDate = dates.of(row);
        String resource = resources.in(row);
        String mrid = mrids.in(row);
        Instant start = START.isGmt(row) ? START.instant(row) : starts.in(row);
        Column endColumn = END.in(row);
        End end = row.isBlank(endColumn) ? null : endColumn.equals(END.gmt()) ? End.at(END.instant(row)) : ends.in(row);
        row.require(end == null || !end.written().isBefore(start), endColumn, "a time that is not before the start");
        Outage outage = new Outage(
                resource,
                mrid,
                start,
                end == null ? null : end.after(start),
                row.mw(CURTAILMENT),
                types.in(row),
                natures.in(row),
                null,
                false,
                null,
                rating(resource, names.in(row), row.mw(PMAX, BLANK), row.mw(NQC, BLANK), reportDate));
        context.add(into, outage, row);
    }

    private Outage.Rating rating(String resource, String name, long pmax, long nqc, @Nullable LocalDate reportDate) {
        Outage.Rating rating = ratings.get(resource);
        if (rating == null
                || !name.equals(rating.name())
                || pmax != requireNonNullElse(rating.pmax(), BLANK)
                || nqc != requireNonNullElse(rating.nqc(), BLANK)
                || !Objects.equals(reportDate, rating.reportDate())) {
            rating = new Outage.Rating(name, pmax == BLANK ? null : pmax, nqc == BLANK ? null : nqc, reportDate);
            ratings.put(resource, rating);
        }
        return rating;
    }
}
