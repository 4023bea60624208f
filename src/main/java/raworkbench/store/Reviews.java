package raworkbench.store;

import java.time.YearMonth;
import java.util.Map;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;

/** Each statement line's status and note. */
public final class Reviews {
    private Reviews() {}

    public static Map<LineKey, Review> of(Sql sql, StoredCase owner) {
        return sql.map(
                "SELECT resource_id, trade_month, product, charge_code, status, note FROM reviews USE INDEX () WHERE case_id = ?",
                row -> new LineKey(
                        row.getString(1),
                        YearMonth.parse(row.getString(2)),
                        row.getString(3),
                        ChargeCode.of(row.getInt(4)).orElseThrow()),
                row -> new Review(Review.Status.valueOf(row.getString(5)), row.getString(6)),
                owner.id());
    }

    public static void save(Sql sql, StoredCase owner, LineKey key, Review review) {
        sql.update(
                "MERGE INTO reviews VALUES (?, ?, ?, ?, ?, ?, ?)",
                owner.id(),
                key.resourceId(),
                key.month().toString(),
                key.product(),
                key.code().number(),
                review.status().name(),
                review.note());
    }
}
