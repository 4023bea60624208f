package raworkbench.store;

import java.time.LocalDate;
import java.util.List;
import raworkbench.raaim.close.Close;

/** A case's closes, the oldest first. One can be added, and none changed. */
public final class StoredCloses {
    private StoredCloses() {}

    public static List<Close> of(Sql sql, StoredCase owner) {
        return sql.list(
                "SELECT name, closed_on, content FROM closes USE INDEX () WHERE case_id = ? ORDER BY position",
                row -> CloseContent.decode(row.getString(1), row.getObject(2, LocalDate.class), row.getString(3)),
                owner.id());
    }

    /** {@code position} is the number of earlier closes. */
    public static void add(Sql sql, StoredCase owner, int position, Close close) {
        sql.insertRow("closes", owner.id(), position, close.name(), close.closedOn(), CloseContent.encode(close));
    }
}
