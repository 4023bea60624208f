package raworkbench.input.own;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.core.statement.Determinant;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;

/** CAISO's daily and hourly figures behind a statement. */
public final class DeterminantsTable {
    private DeterminantsTable() {}

    public static RecordTable<Determinant> declare() {
        Declaration<Determinant> table = new Declaration<>("determinants");
        table.add(SharedColumns.RESOURCE, Determinant::resourceId);
        table.add(SharedColumns.TRADE_DATE, Determinant::date);
        Column product =
                table.text("product", Determinant::product).offering(Product.IN_TARIFF.toArray(Product[]::new));
        Column obligation = table.number("obligation_mw", Determinant::obligationMw);
        Column available = table.number("available_mw", Determinant::availableMw);
        table.optional(table.add(SharedColumns.HOUR_ENDING, Determinant::hourEnding));
        table.optional(table.add(
                SharedColumns.MARKET,
                each -> each.market() == null ? null : each.market().name()));
        table.optional(table.add(StatementTable.VERSION, Determinant::version));
        table.results("category", "da_performance_pct", "rt_performance_pct", "weighting_factor", "possible_days");
        table.adviseOnConflict("If one restates the other, give each its own version.");
        return table.table(
                Determinant::resourceId,
                each -> Arrays.asList(
                        each.resourceId(),
                        each.date(),
                        each.product(),
                        each.hourEnding(),
                        each.market(),
                        each.version()),
                row -> {
                    LocalDate date = row.date(SharedColumns.TRADE_DATE);
                    Integer hour = row.optional(SharedColumns.HOUR_ENDING, row::hourEnding);
                    row.require(
                            hour == null || TradingDay.of(date).slotOf(hour) >= 0,
                            SharedColumns.HOUR_ENDING,
                            "an hour that " + date + " has");
                    List<Market> markets = SharedColumns.markets(row, SharedColumns.MARKET);
                    // CAISO's settlement has been known to give storage a negative availability, which is then worth
                    // disputing.
                    return new Determinant(
                            row.identifier(SharedColumns.RESOURCE),
                            date,
                            row.parsed(
                                    product,
                                    text -> StatementTable.settledProduct(text, "generic, flexible or combined"),
                                    Product.GENERIC),
                            Mw.value(row.mw(obligation)),
                            Mw.value(row.signedMw(available)),
                            hour,
                            markets.size() == 1 ? markets.get(0) : null,
                            StatementTable.version(row));
                });
    }
}
