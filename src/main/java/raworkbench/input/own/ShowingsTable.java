package raworkbench.input.own;

import static raworkbench.input.own.SharedColumns.MW;
import static raworkbench.input.own.SharedColumns.PRODUCT;
import static raworkbench.input.own.SharedColumns.RESOURCE;

import raworkbench.core.fleet.Showing;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;

/** Capacity shown, by product and span of days. Rows add up. */
public final class ShowingsTable {

    private ShowingsTable() {}

    public static RecordTable<Showing> declare() {
        Declaration<Showing> table = new Declaration<>("showings");
        table.add(RESOURCE, Showing::resourceId);
        table.add(PRODUCT, each -> each.capacity().id());
        Column start = table.date("start_date", Showing::start, "effective_start_date");
        Column end = table.date("end_date", Showing::end, "effective_end_date");
        table.mw(MW, Showing::mw);
        Column cpmPrice = table.optional(table.number("cpm_price", Showing::cpmPrice));
        Column lse = table.optional(table.add(SharedColumns.LSE, Showing::lseId));
        Column contract = table.optional(table.text("contract_id", Showing::contractId, "contract", "contract_number"));
        Column exempt = table.flag("exempt", Showing::exempt, SharedColumns.exemptAliases());
        return table.table(Showing::resourceId, row -> {
            Showing showing = new Showing(
                    row.identifier(RESOURCE),
                    SharedColumns.capacity(row),
                    row.date(start),
                    row.date(end),
                    row.mw(MW),
                    row.optionalNumber(cpmPrice, 0, 1000),
                    row.isBlank(lse) ? "" : row.identifier(lse),
                    row.text(contract),
                    row.isYes(exempt));
            row.require(!showing.end().isBefore(showing.start()), end, "a date that is not before start_date");
            return showing;
        });
    }
}
