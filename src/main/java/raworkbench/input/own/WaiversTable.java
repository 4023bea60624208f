package raworkbench.input.own;

import static raworkbench.input.own.SharedColumns.RESOURCE;
import static raworkbench.input.own.SharedColumns.TRADE_DATE;

import java.time.LocalDate;
import java.util.List;
import raworkbench.core.Market;
import raworkbench.core.fleet.Waiver;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;

/** Days on which a resource has no obligation in one market. */
public final class WaiversTable {

    private WaiversTable() {}

    public static RecordTable<Waiver> declare() {
        Declaration<Waiver> table = new Declaration<>("market waivers");
        table.add(RESOURCE, Waiver::resourceId);
        table.add(TRADE_DATE, Waiver::date);
        Column waived =
                table.text("waived_market", each -> each.market().name()).offering("DA", "RT");
        return table.table(Waiver::resourceId, each -> each, row -> {
            String resource = row.identifier(RESOURCE);
            LocalDate date = row.date(TRADE_DATE);
            List<Market> markets = SharedColumns.markets(row, waived);
            row.require(markets.size() == 1, waived, "DA or RT");
            return new Waiver(resource, date, markets.get(0));
        });
    }
}
