package raworkbench.input.own;

import static raworkbench.input.own.SharedColumns.RESOURCE;
import static raworkbench.input.own.SharedColumns.TRADE_DATE;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Waiver;
import raworkbench.input.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;

/** Days on which a resource has no obligation in one market. */
public final class WaiversTable extends RecordTable<Waiver> {
    private static final Column WAIVED = Column.text("waived_market");

    public WaiversTable() {
        super(Layout.of("market waivers", List.of(RESOURCE, TRADE_DATE, WAIVED)), Waiver.class);
    }

    @Override
    protected Waiver parse(Row row) {
        String resource = row.identifier(RESOURCE);
        LocalDate date = row.date(TRADE_DATE);
        List<Market> markets = SharedColumns.markets(row, WAIVED);
        row.require(markets.size() == 1, WAIVED, "DA or RT");
        return new Waiver(resource, date, markets.get(0));
    }

    @Override
    protected List<@Nullable Object> cells(Waiver waiver) {
        return row(waiver.resourceId(), waiver.date(), waiver.market());
    }

    @Override
    public String owner(Waiver waiver) {
        return waiver.resourceId();
    }

    @Override
    protected Object key(Waiver waiver) {
        return waiver;
    }
}
