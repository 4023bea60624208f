package raworkbench.input.own;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import raworkbench.core.NoticeKind;
import raworkbench.core.price.DatedPrice;
import raworkbench.core.price.Price;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.value.Dates;

/** The tables of energy, gas and allowance prices. */
public final class PriceTables {
    public static final double MOST_PRICE = 1e6;

    private static final Pattern QUARTER = Pattern.compile("(?i)Q([1-4])\\W*(\\d{4})|(\\d{4})\\W*Q([1-4])");

    public static final RecordTable<Price> PRICES = PricesTable.declare();
    public static final RecordTable<DatedPrice> GAS = gas();
    public static final RecordTable<DatedPrice> ALLOWANCES = allowances();
    public static final List<RecordTable<?>> ALL = List.of(PRICES, GAS, ALLOWANCES);

    private PriceTables() {}

    /** FRED's Henry Hub series is read as published. It marks a day without trading by a full stop. */
    private static RecordTable<DatedPrice> gas() {
        Declaration<DatedPrice> table = new Declaration<>("gas prices");
        Column date = table.date("date", DatedPrice::date, "observation_date");
        Column price = table.number("gas_price", DatedPrice::price, "dhhngsp");
        table.skip(row -> {
            boolean closed = row.isBlank(price) || row.text(price).equals(".");
            if (closed) {
                row.notice(NoticeKind.ROWS_LEFT_OUT, "no gas price, so the last one before holds.");
            }
            return closed;
        });
        return table.table(
                each -> "gas",
                DatedPrice::date,
                row -> new DatedPrice(row.date(date), row.number(price, -MOST_PRICE, MOST_PRICE)));
    }

    /** California's auction results are read as published, each from the first day of its quarter. */
    private static RecordTable<DatedPrice> allowances() {
        Declaration<DatedPrice> table = new Declaration<>("allowance prices");
        Column date = table.date("date", DatedPrice::date, "quarter_year", "quarter");
        Column price = table.number("allowance_price", DatedPrice::price, "current_auction_settlement_price");
        return table.table(each -> "allowances", DatedPrice::date, row -> {
            Matcher quarter = QUARTER.matcher(row.text(date));
            boolean yearFirst = quarter.matches() && quarter.group(1) == null;
            LocalDate from = quarter.matches()
                    ? LocalDate.of(
                            Integer.parseInt(quarter.group(yearFirst ? 3 : 2)),
                            3 * Integer.parseInt(quarter.group(yearFirst ? 4 : 1)) - 2,
                            1)
                    : row.date(date);
            row.require(
                    from.getYear() >= Dates.FIRST_YEAR && from.getYear() <= Dates.LAST_YEAR,
                    date,
                    "a quarter, such as Q4 2019");
            return new DatedPrice(from, row.number(price, 0, MOST_PRICE));
        });
    }
}
