package raworkbench.input.own;

import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.input.RecordTable;
import raworkbench.raaim.pool.LoadShare;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;

/** Each LSE's load and flexible obligation in a year. */
public final class LoadSharesTable extends RecordTable<LoadShare> {
    private static final Column LOAD = Column.number("load_mwh");
    private static final Column OBLIGATION = Column.number("flexible_obligation_mw");

    public LoadSharesTable() {
        super(
                Layout.of("load shares", List.of(SharedColumns.LSE, SharedColumns.YEAR, LOAD, OBLIGATION)),
                LoadShare.class);
    }

    @Override
    protected LoadShare parse(Row row) {
        return new LoadShare(
                row.identifier(SharedColumns.LSE),
                row.year(SharedColumns.YEAR),
                row.number(LOAD, 0, 1e10),
                Mw.value(row.mw(OBLIGATION)));
    }

    @Override
    protected List<@Nullable Object> cells(LoadShare share) {
        return row(share.lseId(), Integer.toString(share.year()), share.loadMwh(), share.flexibleObligationMw());
    }

    @Override
    public String owner(LoadShare share) {
        return share.lseId();
    }

    @Override
    protected Object key(LoadShare share) {
        return List.of(share.lseId(), share.year());
    }
}
