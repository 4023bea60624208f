package raworkbench.input.caiso;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Outage;
import raworkbench.core.fleet.OutageHistory;
import raworkbench.input.Located;
import raworkbench.input.RecordTable;
import raworkbench.input.own.Common;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Row;

/** The daily report of curtailed and non-operational generators. Its repeats are settled by {@link OutageHistory}. */
public final class OutageReport extends RecordTable<Outage> {
    private static final Column MRID = Column.text("OUTAGE MRID");
    private static final Column NAME = Column.text("RESOURCE NAME");
    private static final Column RESOURCE = Column.text("RESOURCE ID");
    private static final Column TYPE = Column.text("OUTAGE TYPE");
    private static final Column NATURE = Column.text("NATURE OF WORK");
    private static final Column START = Column.date("CURTAILMENT START DATE TIME");
    private static final Column END = Column.date("CURTAILMENT END DATE TIME");
    private static final Column CURTAILMENT = Column.number("CURTAILMENT MW");
    private static final Column PMAX = Column.number("RESOURCE PMAX MW");
    private static final Column NQC = Column.number("NET QUALIFYING CAPACITY MW");
    private static final LocalTime LAST_MINUTE = LocalTime.of(23, 59);

    public OutageReport() {
        super(
                Layout.of(
                                "outage report",
                                List.of(MRID, NAME, RESOURCE, TYPE, NATURE, START, END, CURTAILMENT, PMAX, NQC),
                                NAME,
                                PMAX,
                                NQC)
                        .published(),
                Outage.class);
    }

    @Override
    protected Outage parse(Row row) {
        // A year's report repeats a few thousand texts half a million times.
        Outage outage = new Outage(
                row.identifier(RESOURCE).intern(),
                row.identifier(MRID).intern(),
                row.instant(START),
                row.optional(END, column -> wholeDay(row.instant(column))),
                row.mw(CURTAILMENT),
                Common.outageType(row, TYPE),
                row.text(NATURE).intern(),
                null,
                false,
                null,
                new Outage.Rating(row.text(NAME).intern(), row.optional(PMAX, row::mw), row.optional(NQC, row::mw)));
        row.require(
                outage.end() == null || !outage.end().isBefore(outage.start()),
                END,
                "a time that is not before the start");
        return outage;
    }

    /** The report ends a day at 23:59. */
    private static Instant wholeDay(Instant end) {
        return LocalTime.ofInstant(end, Pacific.ZONE).isBefore(LAST_MINUTE)
                ? end
                : TradingDay.at(end).end();
    }

    @Override
    protected List<Outage> resolve(List<Located<Outage>> rows, Problems problems) {
        return rows.stream().map(Located::value).toList();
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
                mw(rating.nqc()));
    }

    @Override
    public String owner(Outage outage) {
        return outage.resourceId();
    }
}
