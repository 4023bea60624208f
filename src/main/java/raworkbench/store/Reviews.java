package raworkbench.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;

/** Each statement line's status, note and dispute. */
public final class Reviews {
    private static final String KEY = "resource_id, trade_month, product, charge_code";

    private Reviews() {}

    public static Map<LineKey, Review> of(Sql sql, StoredCase owner) {
        Map<LineKey, List<Review.Dated>> histories = new HashMap<>();
        sql.each(
                "SELECT " + KEY
                        + ", changed_on, status FROM review_history USE INDEX () WHERE case_id = ? ORDER BY position",
                row -> Map.entry(
                        key(row),
                        new Review.Dated(row.getObject(5, LocalDate.class), Review.Status.valueOf(row.getString(6)))),
                step -> histories
                        .computeIfAbsent(step.getKey(), unused -> new ArrayList<>())
                        .add(step.getValue()),
                owner.id());
        Map<LineKey, Filing> filings = sql.map(
                "SELECT " + KEY
                        + ", case_number, filed_on, claimed_cents, billed_cents, billed_in_all_cents FROM filings USE INDEX () WHERE case_id = ?",
                Reviews::key,
                row -> new Filing(
                        row.getString(5),
                        row.getObject(6, LocalDate.class),
                        new Money(row.getLong(7)),
                        new Money(row.getLong(8)),
                        new Money(row.getLong(9))),
                owner.id());
        return sql.map(
                "SELECT " + KEY + ", status, note FROM reviews USE INDEX () WHERE case_id = ?",
                Reviews::key,
                row -> new Review(
                        Review.Status.valueOf(row.getString(5)),
                        row.getString(6),
                        filings.get(key(row)),
                        histories.getOrDefault(key(row), List.of())),
                owner.id());
    }

    public static void save(Sql sql, StoredCase owner, LineKey key, Review review) {
        List<Object> line = List.of(
                owner.id(),
                key.resourceId(),
                key.month().toString(),
                key.product(),
                key.code().number());
        for (String table : List.of("reviews", "filings", "review_history")) {
            sql.update("DELETE FROM " + table + " WHERE (case_id, " + KEY + ") = (?, ?, ?, ?, ?)", line.toArray());
        }
        insert(sql, "reviews", line, review.status().name(), review.note());
        Filing filing = review.filing();
        if (filing != null) {
            insert(
                    sql,
                    "filings",
                    line,
                    filing.caseNumber(),
                    filing.filed(),
                    filing.claimed().cents(),
                    filing.billed().cents(),
                    filing.billedInAll().cents());
        }
        for (int position = 0; position < review.history().size(); position++) {
            Review.Dated step = review.history().get(position);
            insert(
                    sql,
                    "review_history",
                    line,
                    position,
                    step.day(),
                    step.status().name());
        }
    }

    private static void insert(Sql sql, String table, List<Object> line, Object... values) {
        sql.insertRow(table, Stream.concat(line.stream(), Arrays.stream(values)).toArray());
    }

    private static LineKey key(ResultSet row) throws SQLException {
        return new LineKey(
                row.getString(1),
                YearMonth.parse(row.getString(2)),
                row.getString(3),
                ChargeCode.of(row.getInt(4)).orElseThrow());
    }
}
