package raworkbench.input.caiso;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.input.Declaration;
import raworkbench.input.RecordTable;
import raworkbench.input.TableReader;
import raworkbench.input.TimeColumn;
import raworkbench.input.own.SharedColumns;
import raworkbench.table.Column;
import raworkbench.table.Recurring;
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
    private static final int LAST_MINUTE_SECONDS = 60;

    private OutageReport() {}

    public static RecordTable<Outage> declare() {
        Declaration<Outage> table = new Declaration<>("outage report");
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
        Reading reading = new Reading(table);
        long rows = into.readRows(table, context, row -> reading.outage(row, dates.of(row)));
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

    /** Keeps one copy of each value, since a year's report repeats a few thousand of them half a million times. */
    private static final class Reading {
        private final Recurring<String> resources;
        private final Recurring<String> mrids;
        private final Recurring<String> names;
        private final Recurring<String> natures;
        private final Recurring<Outage.Type> types;

        /** By resource, its last rating, which its next row nearly always repeats. */
        private final Map<String, Outage.Rating> ratings = new HashMap<>();

        Reading(Table table) {
            resources = new Recurring<>(
                    table, RESOURCE, (row, column) -> row.identifier(column).intern());
            mrids = new Recurring<>(table, MRID, Row::serial);
            names = new Recurring<>(
                    table, NAME, (row, column) -> row.text(column).intern());
            natures = new Recurring<>(
                    table, NATURE, (row, column) -> row.text(column).intern());
            types = new Recurring<>(table, TYPE, SharedColumns::outageType);
        }

        Outage outage(Row row, @Nullable LocalDate reportDate) {
            String resource = resources.in(row);
            String mrid = mrids.in(row);
            Instant start = START.instant(row);
            Instant end = END.isBlank(row) ? null : END.instant(row);
            row.require(end == null || !end.isBefore(start), END.in(row), "a time that is not before the start");
            return new Outage(
                    resource,
                    mrid,
                    start,
                    end == null || end.equals(start) ? end : wholeDay(end),
                    row.mw(CURTAILMENT),
                    types.in(row),
                    natures.in(row),
                    null,
                    false,
                    null,
                    rating(row, resource, reportDate));
        }

        private Outage.Rating rating(Row row, String resource, @Nullable LocalDate reportDate) {
            String name = names.in(row);
            Long pmax = row.isBlank(PMAX) ? null : row.mw(PMAX);
            Long nqc = row.isBlank(NQC) ? null : row.mw(NQC);
            Outage.Rating rating = ratings.get(resource);
            if (rating == null
                    || !name.equals(rating.name())
                    || !Objects.equals(pmax, rating.pmax())
                    || !Objects.equals(nqc, rating.nqc())
                    || !Objects.equals(reportDate, rating.reportDate())) {
                rating = new Outage.Rating(name, pmax, nqc, reportDate);
                ratings.put(resource, rating);
            }
            return rating;
        }
    }

    /** The report ends a day at 23:59. */
    private static Instant wholeDay(Instant end) {
        Instant midnight = TradingDay.at(end).end();
        return midnight.getEpochSecond() - end.getEpochSecond() > LAST_MINUTE_SECONDS ? end : midnight;
    }
}
