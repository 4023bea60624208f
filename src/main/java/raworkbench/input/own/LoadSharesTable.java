package raworkbench.input.own;

import java.util.List;
import raworkbench.core.Mw;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.raaim.pool.LoadShare;
import raworkbench.table.Column;

/** Each LSE's load and flexible obligation in a year. */
public final class LoadSharesTable {

    private LoadSharesTable() {}

    public static RecordTable<LoadShare> declare() {
        Declaration<LoadShare> table = new Declaration<>("load shares");
        Column lse = table.add(SharedColumns.LSE, LoadShare::lseId);
        Column year = table.add(SharedColumns.YEAR, each -> Integer.toString(each.year()));
        Column load = table.number("load_mwh", LoadShare::loadMwh);
        Column obligation = table.number("flexible_obligation_mw", LoadShare::flexibleObligationMw);
        return table.table(
                LoadShare::lseId,
                each -> List.of(each.lseId(), each.year()),
                row -> new LoadShare(
                        row.identifier(lse), row.year(year), row.number(load, 0, 1e10), Mw.value(row.mw(obligation))));
    }
}
