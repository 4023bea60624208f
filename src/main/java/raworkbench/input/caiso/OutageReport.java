package raworkbench.input.caiso;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.OpenEnds;
import raworkbench.core.fleet.Outage;
import raworkbench.core.fleet.OutageHistory;
import raworkbench.input.Located;
import raworkbench.input.RecordTable;
import raworkbench.input.TimeColumn;
import raworkbench.input.own.Common;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** The daily report of curtailed and non-operational generators. It is put in order here, and {@link OutageHistory} settles its repeats. */
public final class OutageReport extends RecordTable<Outage> {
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

    private static final List<Column> WRITTEN = List.of(
            MRID,
            NAME,
            RESOURCE,
            TYPE,
            NATURE,
            START.pacific(),
            END.pacific(),
            CURTAILMENT,
            PMAX,
            NQC,
            ReportDates.TRADE_DATE);

    public OutageReport() {
        super(END.requiredIn(START.requiredIn(anyTimes())).published(), Outage.class);
    }

    private static Layout anyTimes() {
        List<Column> all = new ArrayList<>(WRITTEN);
        all.addAll(List.of(START.gmt(), END.gmt(), ReportDates.PUBLISHED.pacific(), ReportDates.PUBLISHED.gmt()));
        List<Column> optional = new ArrayList<>(all);
        optional.removeAll(List.of(MRID, RESOURCE, TYPE, NATURE, CURTAILMENT));
        return Layout.of("outage report", List.copyOf(all), optional.toArray(Column[]::new));
    }

    @Override
    public List<String> writtenColumns() {
        return layout().names().subList(0, WRITTEN.size());
    }

    @Override
    public long read(Table table, Context context) {
        ReportDates dates = new ReportDates(table, context.problems());
        // A year's rows share a few thousand ratings.
        Map<Outage.Rating, Outage.Rating> ratings = new HashMap<>();
        long rows = table.read(context.problems(), context.progress(), row -> {
            Outage outage = outage(row, ratings.computeIfAbsent(rating(row, dates.of(row)), rating -> rating));
            if (!row.isBad()) {
                context.into().add(this, outage, row.place());
            }
        });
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

    @Override
    protected Outage parse(Row row) {
        return outage(row, rating(row, ReportDates.inColumns(row)));
    }

    private static Outage.Rating rating(Row row, @Nullable LocalDate reportDate) {
        return new Outage.Rating(row.text(NAME), row.optional(PMAX, row::mw), row.optional(NQC, row::mw), reportDate);
    }

    private static Outage outage(Row row, Outage.Rating rating) {
        // A year's report repeats a few thousand texts half a million times.
        String resource = row.identifier(RESOURCE).intern();
        String mrid = row.serial(MRID).intern();
        Instant start = START.instant(row);
        Instant end = END.isBlank(row) ? null : END.instant(row);
        row.require(end == null || !end.isBefore(start), END.in(row), "a time that is not before the start");
        return new Outage(
                resource,
                mrid,
                start,
                end == null || end.equals(start) ? end : wholeDay(end),
                row.mw(CURTAILMENT),
                Common.outageType(row, TYPE),
                row.text(NATURE).intern(),
                null,
                false,
                null,
                rating);
    }

    /** The report ends a day at 23:59. */
    private static Instant wholeDay(Instant end) {
        return LocalTime.ofInstant(end, Pacific.ZONE).isBefore(LAST_MINUTE)
                ? end
                : TradingDay.at(end).end();
    }

    @Override
    protected List<Outage> resolve(List<Located<Outage>> rows, Problems problems) {
        OpenEnds settled = OpenEnds.closedIn(
                ReportOrder.of(rows, problems).stream().map(Located::value).toList());
        settled.dropped().forEach(dropped -> problems.notice(noticeOf(dropped)));
        return settled.rows();
    }

    private static Notice noticeOf(OpenEnds.Dropped dropped) {
        String text = "Outage " + dropped.outageId() + " of " + dropped.resourceId()
                + " has no end and is not in the report of " + dropped.nextReport() + ", so it ends with "
                + dropped.lastListed() + ", the last trade date that lists it.";
        return dropped.isUncertain()
                ? Notice.warning(
                        "open ends between reports",
                        text + " The reports in between are missing, so it may have lasted longer.")
                : Notice.note("open ends", text);
    }

    @Override
    protected List<@Nullable Object> cells(Outage outage) {
        Outage.Rating rating = requireNonNull(outage.rating());
        return row(
                outage.outageId(),
                rating.name(),
                outage.resourceId(),
                outage.type(),
                outage.natureOfWork(),
                outage.start(),
                outage.end(),
                mw(outage.curtailment()),
                mw(rating.pmax()),
                mw(rating.nqc()),
                rating.reportDate());
    }

    @Override
    public String owner(Outage outage) {
        return outage.resourceId();
    }
}
