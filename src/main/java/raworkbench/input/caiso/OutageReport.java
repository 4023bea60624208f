package raworkbench.input.caiso;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.input.Declaration;
import raworkbench.input.RecordTable;
import raworkbench.input.TableReader;
import raworkbench.input.TimeColumn;
import raworkbench.input.own.SharedColumns;
import raworkbench.table.Column;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** The daily report of curtailed and non-operational generators. It is put in order here, and {@link OutageHistory} settles its repeats. */
public final class OutageReport {
    private static final Column MRID = Column.text("OUTAGE MRID");
    private static final Column NAME = Column.text("RESOURCE NAME");
    private static final Column RESOURCE = Column.text("RESOURCE ID");
    private static final Column TYPE = Column.text("OUTAGE TYPE");
    private static final Column NATURE = Column.text("NATURE OF WORK");
    private static final TimeColumn START = TimeColumn.of("CURTAILMENT START DATE TIME", "Curtailment Start Time");
    private static final TimeColumn END = TimeColumn.of("CURTAILMENT END DATE TIME", "Curtailment End Time");
    private static final Column CURTAILMENT = Column.number("CURTAILMENT MW");
    private static final Column PMAX = Column.number("RESOURCE PMAX MW");
    private static final Column NQC = Column.number("NET QUALIFYING CAPACITY MW");
    private static final LocalTime LAST_MINUTE = LocalTime.of(23, 59);

    private OutageReport() {}

    public static RecordTable<Outage> declare() {
        Declaration<Outage> table = new Declaration<>("outage report", Outage.class);
        table.add(MRID, Outage::outageId);
        table.optional(table.add(NAME, each -> ratingOf(each).name()));
        table.add(RESOURCE, Outage::resourceId);
        table.add(TYPE, each -> each.type().name());
        table.add(NATURE, Outage::natureOfWork);
        table.time(START, Outage::start);
        table.time(END, Outage::end);
        table.mw(CURTAILMENT, Outage::curtailment);
        table.optional(table.mw(PMAX, each -> ratingOf(each).pmax()));
        table.optional(table.mw(NQC, each -> ratingOf(each).nqc()));
        table.optional(table.add(ReportDates.TRADE_DATE, each -> ratingOf(each).reportDate()));
        table.alsoReads(ReportDates.PUBLISHED.pacific(), ReportDates.PUBLISHED.gmt());
        table.published();
        table.resolveBy((rows, problems) -> ReportOrder.of(rows).resolve(rows, problems));
        return table.tableOfFiles(Outage::resourceId, each -> null, OutageReport::read);
    }

    private static Outage.Rating ratingOf(Outage outage) {
        return requireNonNull(outage.rating());
    }

    private static long read(RecordTable<Outage> into, Table table, TableReader.Context context) {
        ReportDates dates = new ReportDates(table, context.problems());
        ValuePool pool = new ValuePool();
        long rows = into.readRows(table, context, row -> outage(row, dates.of(row), pool));
        if (rows == 0) {
            context.problems()
                    .notice(
                            Notice.warning(
                                    "empty outage reports",
                                    table.headerPlace().origin()
                                            + " lists no outage at all, so it is not taken to end those that an earlier report left open."));
        }
        return rows;
    }

    /** One copy of each value, since a year's report repeats a few thousand of them half a million times. */
    private static final class ValuePool {
        private final Map<String, String> texts = new HashMap<>();
        private final Map<String, String> mrids = new HashMap<>();
        private final Map<Outage.Rating, Outage.Rating> ratings = new HashMap<>();
        private final Map<String, Outage.Type> types = new HashMap<>();

        /** A text that is refused is not remembered, so each row that has it is reported. */
        Outage.Type type(Row row) {
            Outage.Type type = types.get(row.text(TYPE));
            if (type == null) {
                type = SharedColumns.outageType(row, TYPE);
                if (!row.isBad()) {
                    types.put(row.text(TYPE), type);
                }
            }
            return type;
        }

        String text(String text) {
            return texts.computeIfAbsent(text, String::intern);
        }

        String mrid(Row row) {
            return mrids.computeIfAbsent(
                    row.identifier(MRID),
                    id -> row.isBad() ? id : row.serial(MRID).intern());
        }

        Outage.Rating rating(Row row, @Nullable LocalDate reportDate) {
            return ratings.computeIfAbsent(
                    new Outage.Rating(
                            text(row.text(NAME)), row.optional(PMAX, row::mw), row.optional(NQC, row::mw), reportDate),
                    rating -> rating);
        }
    }

    private static Outage outage(Row row, @Nullable LocalDate reportDate, ValuePool pool) {
        String resource = pool.text(row.identifier(RESOURCE));
        String mrid = pool.mrid(row);
        Instant start = START.instant(row);
        Instant end = END.isBlank(row) ? null : END.instant(row);
        row.require(end == null || !end.isBefore(start), END.in(row), "a time that is not before the start");
        return new Outage(
                resource,
                mrid,
                start,
                end == null || end.equals(start) ? end : wholeDay(end),
                row.mw(CURTAILMENT),
                pool.type(row),
                pool.text(row.text(NATURE)),
                null,
                false,
                null,
                pool.rating(row, reportDate));
    }

    /** The report ends a day at 23:59. */
    private static Instant wholeDay(Instant end) {
        return LocalTime.ofInstant(end, Pacific.ZONE).isBefore(LAST_MINUTE)
                ? end
                : TradingDay.at(end).end();
    }
}
