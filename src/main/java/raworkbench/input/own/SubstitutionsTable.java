package raworkbench.input.own;

import static raworkbench.input.own.SharedColumns.END;
import static raworkbench.input.own.SharedColumns.MARKET;
import static raworkbench.input.own.SharedColumns.MW;
import static raworkbench.input.own.SharedColumns.PRODUCT;
import static raworkbench.input.own.SharedColumns.RESOURCE;
import static raworkbench.input.own.SharedColumns.START;

import java.time.Instant;
import java.util.List;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Substitution;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;

/** Obligations moved to substitutes. Rows add up. */
public final class SubstitutionsTable {

    private SubstitutionsTable() {}

    public static RecordTable<Substitution> declare() {
        Declaration<Substitution> table = new Declaration<>("substitutions");
        table.add(RESOURCE, Substitution::resourceId);
        Column substitute =
                table.text("substitute_id", Substitution::substituteId, "substitute", "substitute_resource_id");
        table.add(PRODUCT, each -> each.capacity().id());
        table.add(START, Substitution::start);
        table.add(END, Substitution::end);
        table.mw(MW, Substitution::mw);
        table.optional(
                table.add(MARKET, each -> each.markets().size() > 1 ? "both" : SharedColumns.text(each.markets())));
        Column approved = table.optional(table.date("approved_at", Substitution::approvedAt));
        return table.table(Substitution::resourceId, row -> {
            String resourceId = row.identifier(RESOURCE);
            String substituteId = row.identifier(substitute);
            Capacity capacity = SharedColumns.capacity(row);
            Instant start = row.instant(START);
            Substitution moved = new Substitution(
                    resourceId,
                    substituteId,
                    capacity,
                    start,
                    SharedColumns.end(row, start),
                    row.mw(MW),
                    row.isBlank(MARKET) ? List.of() : SharedColumns.markets(row, MARKET),
                    row.optional(approved, row::instant));
            row.require(!substituteId.equals(resourceId), substitute, "a resource other than resource_id");
            return moved;
        });
    }
}
