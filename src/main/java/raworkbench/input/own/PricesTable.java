package raworkbench.input.own;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import raworkbench.core.price.Price;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.SpareColumns;
import raworkbench.input.record.TimeColumn;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** Energy prices, in our own columns or as gridstatus saves them. */
final class PricesTable {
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

    private PricesTable() {}

    static RecordTable<Price> declare() {
        Declaration<Price> table = new Declaration<>("prices");
        table.time(TIME, Price::start);
        table.add(PRICE, Price::lmp);
        table.optional(table.add(NODE, Price::node));
        table.optional(table.add(MARKET, Price::market));
        return table.tableOfFiles(
                Price::node, price -> List.of(price.node(), price.market(), price.start()), (into, file, context) -> {
                    askAboutUnusedColumns(file, context.problems());
                    return into.readRows(file, context, PricesTable::parse);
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

    private static Price parse(Row row) {
        String node = row.text(NODE);
        String market = market(row.text(MARKET));
        Instant start = TIME.isGmt(row) ? TIME.instant(row) : row.instantIn(TIME.pacific(), List.of(node, market));
        return new Price(node, market, start, row.number(PRICE, -PriceTables.MOST_PRICE, PriceTables.MOST_PRICE));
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
}
