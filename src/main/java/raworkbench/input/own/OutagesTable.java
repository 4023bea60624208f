package raworkbench.input.own;

import static raworkbench.input.own.SharedColumns.END;
import static raworkbench.input.own.SharedColumns.RESOURCE;
import static raworkbench.input.own.SharedColumns.START;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.input.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;

/** The user's own outages. Rows without an ID add up. */
public final class OutagesTable extends RecordTable<Outage> {
    private static final Column CURTAILMENT = Column.number("curtailment_mw");
    private static final Column ID = Column.text("outage_id", "outage_mrid", "mrid");
    private static final Column TYPE = Column.text("type", "outage_type");
    private static final Column NATURE = Column.text("nature_of_work");
    private static final Column EXEMPT = Column.text("exempt");
    private static final Column UCAP_EXEMPT = Column.text("ucap_exempt");
    private static final Column REPORTED = Column.date("reported_at");

    public OutagesTable() {
        super(
                Layout.of(
                        "outages",
                        List.of(RESOURCE, START, END, CURTAILMENT, ID, TYPE, NATURE, EXEMPT, UCAP_EXEMPT, REPORTED),
                        ID,
                        TYPE,
                        NATURE,
                        EXEMPT,
                        UCAP_EXEMPT,
                        REPORTED),
                Outage.class);
    }

    @Override
    protected Outage parse(Row row) {
        String resource = row.identifier(RESOURCE);
        Instant start = row.instant(START);
        return new Outage(
                resource,
                row.text(ID),
                start,
                row.isBlank(END) ? null : SharedColumns.end(row, start),
                row.mw(CURTAILMENT),
                SharedColumns.outageType(row, TYPE),
                row.text(NATURE),
                row.optional(EXEMPT, row::yes),
                row.isYes(UCAP_EXEMPT),
                row.optional(REPORTED, row::instant),
                null);
    }

    @Override
    protected List<@Nullable Object> cells(Outage outage) {
        return row(
                outage.resourceId(),
                outage.start(),
                outage.end(),
                mw(outage.curtailment()),
                outage.outageId(),
                outage.type().name().toLowerCase(Locale.ROOT),
                outage.natureOfWork(),
                outage.exempt(),
                outage.ucapExempt() ? Boolean.TRUE : null,
                outage.reportedAt());
    }

    @Override
    public String owner(Outage outage) {
        return outage.resourceId();
    }

    @Override
    protected @Nullable Object key(Outage outage) {
        return outage.outageId().isEmpty() ? null : List.of(outage.resourceId(), outage.outageId(), outage.start());
    }
}
