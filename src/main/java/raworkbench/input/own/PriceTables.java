package raworkbench.input.own;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import raworkbench.core.NoticeKind;
import raworkbench.core.price.DatedPrice;
import raworkbench.core.price.Price;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.SpareColumns;
import raworkbench.input.record.TimeColumn;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.value.Dates;

/** The tables of energy, gas and allowance prices. */
public final class PriceTables {
    public static final double MOST_PRICE = 1e6;

    private static final Pattern QUARTER = Pattern.compile("(?i)Q([1-4])\\W*(\\d{4})|(\\d{4})\\W*Q([1-4])");

    private static final TimeColumn TIME = TimeColumn.of("time", "timestamp", "interval_start");
    private static final Column PRICE = Column.number("price", "lmp");
    private static final Column NODE = Column.text(
            "node",
            "location",
            "node_id",
            "node_name",
            "pnode",
            "pnode_id",
            "apnode",
            "pricing_node",
            "trading_hub",
            "hub");
    private static final Column MARKET = Column.text("market");

    /** The other columns that the gridstatus library writes, which need no question. */
    private static final Pattern HARMLESS = Pattern.compile("energy|congestion|loss|ghg|locationtype");

    private static final Pattern NODE_OR_PRICE = Pattern.compile("node|location|hub|zone|price|lmp");

    public static final RecordTable<Price> PRICES = prices();
    public static final RecordTable<DatedPrice> GAS = gas();
    public static final RecordTable<DatedPrice> ALLOWANCES = allowances();
    public static final List<RecordTable<?>> ALL = List.of(PRICES, GAS, ALLOWANCES);

    private PriceTables() {}

    /** Energy prices, in our own columns or as gridstatus saves them. */
    private static RecordTable<Price> prices() {
        Declaration<Price> table = new Declaration<>("prices");
        table.time(TIME, Price::start);
        table.add(PRICE, Price::lmp);
        table.optional(table.add(NODE, Price::node));
        table.optional(table.add(MARKET, Price::market));
        return table.tableOfFiles(
                Price::node, price -> List.of(price.node(), price.market(), price.start()), (into, file, context) -> {
                    askAboutUnusedColumns(file, context.problems());
                    return into.readRows(file, context, PriceTables::price);
                });
    }

    /** Prices with no node serve every resource, so then any column that is not understood might have named one. */
    private static void askAboutUnusedColumns(Table table, Problems problems) {
        SpareColumns.passOver(table, HARMLESS);
        boolean hasNode = table.has(NODE);
        String advice = hasNode
                ? "Only " + Problems.quoted(table.headerOf(PRICE)) + " at " + Problems.quoted(table.headerOf(NODE))
                        + " is read."
                : "With no node column, the prices serve every node.";
        SpareColumns.askAbout(
                table, name -> !hasNode || NODE_OR_PRICE.matcher(name).find(), advice, problems);
    }

    private static Price price(Row row) {
        String node = row.text(NODE);
        String market = market(row.text(MARKET));
        Instant start = TIME.isGmt(row) ? TIME.instant(row) : row.instantIn(TIME.pacific(), List.of(node, market));
        return new Price(node, market, start, row.number(PRICE, -MOST_PRICE, MOST_PRICE));
    }

    /** gridstatus's names become OASIS's, by which the markets are ranked. */
    private static String market(String written) {
        String name = written.toUpperCase(Locale.ROOT);
        return switch (name) {
            case "DAY_AHEAD_HOURLY" -> "DAM";
            case "REAL_TIME_15_MIN" -> "RTPD";
            case "REAL_TIME_5_MIN" -> "RTM";
            default -> name;
        };
    }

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
