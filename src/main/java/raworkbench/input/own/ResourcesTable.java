package raworkbench.input.own;

import static raworkbench.input.own.Common.RESOURCE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.fleet.Resource;
import raworkbench.input.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;

/** Standing data, a row for each resource. */
public final class ResourcesTable extends RecordTable<Resource> {
    private static final Column PMAX = Column.number("pmax_mw");
    private static final Column PMIN = Column.number("pmin_mw");
    private static final Column NQC = Column.number("nqc_mw");
    private static final Column START_UP = Column.number("start_up_minutes");
    private static final Column SC = Column.text("sc_id", "scheduling_coordinator");
    private static final Column ASSESSED_IN = Column.text("assessed_in");
    private static final Column EXEMPT = Column.text("exempt");

    public ResourcesTable() {
        super(
                Layout.of(
                        "resources",
                        List.of(RESOURCE, PMAX, PMIN, NQC, START_UP, SC, ASSESSED_IN, EXEMPT),
                        PMIN,
                        NQC,
                        START_UP,
                        SC,
                        ASSESSED_IN,
                        EXEMPT),
                Resource.class);
    }

    @Override
    protected Resource parse(Row row) {
        Resource resource = new Resource(
                row.identifier(RESOURCE),
                row.mw(PMAX),
                row.isBlank(PMIN) ? 0 : row.signedMw(PMIN),
                row.optional(NQC, row::mw),
                row.optional(START_UP, column -> row.number(column, 0, 100_000)),
                row.text(SC),
                Common.markets(row, ASSESSED_IN),
                !row.isBlank(EXEMPT) && row.yes(EXEMPT));
        row.require(resource.pmin() <= resource.pmax(), PMIN, "no more than pmax_mw");
        return resource;
    }

    @Override
    protected List<@Nullable Object> cells(Resource resource) {
        return row(
                resource.id(),
                mw(resource.pmax()),
                mw(resource.pmin()),
                mw(resource.nqc()),
                resource.startUpMinutes(),
                resource.schedulingCoordinator(),
                resource.assessedIn().size() > 1 ? "both" : Common.text(resource.assessedIn()),
                resource.exempt());
    }

    @Override
    public String owner(Resource resource) {
        return resource.id();
    }

    @Override
    protected Object key(Resource resource) {
        return resource.id();
    }
}
