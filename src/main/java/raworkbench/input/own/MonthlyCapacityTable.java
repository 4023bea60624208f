package raworkbench.input.own;

import java.util.List;
import raworkbench.core.fleet.MonthlyCapacity;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;

/** What each resource qualifies for, a row for each month. */
public final class MonthlyCapacityTable {
    private MonthlyCapacityTable() {}

    public static RecordTable<MonthlyCapacity> declare() {
        Declaration<MonthlyCapacity> table = new Declaration<>("monthly capacity");
        Column id = table.add(SharedColumns.RESOURCE, MonthlyCapacity::resourceId);
        Column month = table.date("month", MonthlyCapacity::month, "trade_month");
        Column nqc = table.mw(Column.number("nqc_mw"), MonthlyCapacity::nqc);
        Column efc = table.optional(table.mw(Column.number("efc_mw"), MonthlyCapacity::efc));
        Column elcc = table.optional(table.number("elcc_pct", MonthlyCapacity::elccPct));
        return table.table(
                MonthlyCapacity::resourceId,
                each -> List.of(each.resourceId(), each.month()),
                row -> new MonthlyCapacity(
                        row.identifier(id),
                        row.month(month),
                        row.mw(nqc),
                        row.optional(efc, row::mw),
                        row.optional(elcc, row::percent)));
    }
}
