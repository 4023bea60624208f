package raworkbench.input.own;

import static raworkbench.input.own.SharedColumns.MW;
import static raworkbench.input.own.SharedColumns.PRODUCT;
import static raworkbench.input.own.SharedColumns.RESOURCE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.fleet.Showing;
import raworkbench.input.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;

/** Capacity shown, by product and span of days. Rows add up. */
public final class ShowingsTable extends RecordTable<Showing> {
    private static final Column START_DATE = Column.date("start_date", "effective_start_date");
    private static final Column END_DATE = Column.date("end_date", "effective_end_date");
    private static final Column CPM_PRICE = Column.number("cpm_price");
    private static final Column EXEMPT = Column.text("exempt");

    public ShowingsTable() {
        super(
                Layout.of(
                        "showings",
                        List.of(RESOURCE, PRODUCT, START_DATE, END_DATE, MW, CPM_PRICE, SharedColumns.LSE, EXEMPT),
                        CPM_PRICE,
                        SharedColumns.LSE,
                        EXEMPT),
                Showing.class);
    }

    @Override
    protected Showing parse(Row row) {
        Showing showing = new Showing(
                row.identifier(RESOURCE),
                SharedColumns.capacity(row),
                row.date(START_DATE),
                row.date(END_DATE),
                row.mw(MW),
                row.optional(CPM_PRICE, column -> row.number(column, 0, 1000)),
                row.text(SharedColumns.LSE),
                row.isYes(EXEMPT));
        row.require(!showing.end().isBefore(showing.start()), END_DATE, "a date that is not before start_date");
        return showing;
    }

    @Override
    protected List<@Nullable Object> cells(Showing showing) {
        return row(
                showing.resourceId(),
                showing.capacity().id(),
                showing.start(),
                showing.end(),
                mw(showing.mw()),
                showing.cpmPrice(),
                showing.lseId(),
                showing.exempt() ? Boolean.TRUE : null);
    }

    @Override
    public String owner(Showing showing) {
        return showing.resourceId();
    }
}
