package raworkbench.input.own;

import static raworkbench.input.own.SharedColumns.END;
import static raworkbench.input.own.SharedColumns.MARKET;
import static raworkbench.input.own.SharedColumns.MW;
import static raworkbench.input.own.SharedColumns.PRODUCT;
import static raworkbench.input.own.SharedColumns.RESOURCE;
import static raworkbench.input.own.SharedColumns.START;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Substitution;
import raworkbench.input.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;

/** Obligations moved to substitutes. Rows add up. */
public final class SubstitutionsTable extends RecordTable<Substitution> {
    private static final Column SUBSTITUTE = Column.text("substitute_id", "substitute", "substitute_resource_id");
    private static final Column APPROVED = Column.date("approved_at");

    public SubstitutionsTable() {
        super(
                Layout.of(
                        "substitutions",
                        List.of(RESOURCE, SUBSTITUTE, PRODUCT, START, END, MW, MARKET, APPROVED),
                        MARKET,
                        APPROVED),
                Substitution.class);
    }

    @Override
    protected Substitution parse(Row row) {
        String resource = row.identifier(RESOURCE);
        String substitute = row.identifier(SUBSTITUTE);
        Capacity capacity = SharedColumns.capacity(row);
        Instant start = row.instant(START);
        Substitution moved = new Substitution(
                resource,
                substitute,
                capacity,
                start,
                SharedColumns.end(row, start),
                row.mw(MW),
                row.isBlank(MARKET) ? List.of() : SharedColumns.markets(row, MARKET),
                row.optional(APPROVED, row::instant));
        row.require(!substitute.equals(resource), SUBSTITUTE, "a resource other than resource_id");
        return moved;
    }

    @Override
    protected List<@Nullable Object> cells(Substitution moved) {
        return row(
                moved.resourceId(),
                moved.substituteId(),
                moved.capacity().id(),
                moved.start(),
                moved.end(),
                mw(moved.mw()),
                moved.markets().size() > 1 ? "both" : SharedColumns.text(moved.markets()),
                moved.approvedAt());
    }

    @Override
    public String owner(Substitution moved) {
        return moved.resourceId();
    }
}
