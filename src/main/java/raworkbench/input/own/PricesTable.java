package raworkbench.input.own;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.core.price.Price;
import raworkbench.input.RecordTable;
import raworkbench.input.SpareColumns;
import raworkbench.input.TimeColumn;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** Energy prices, in our own columns or as gridstatus saves them. */
final class PricesTable extends RecordTable<Price> {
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

    /** gridstatus's other columns. */
    private static final Pattern HARMLESS = Pattern.compile("energy|congestion|loss|ghg|locationtype");

    private static final Pattern NODE_OR_PRICE = Pattern.compile("node|location|hub|zone|price|lmp");

    PricesTable() {
        super(
                TIME.requiredIn(Layout.of(
                        "prices",
                        List.of(TIME.pacific(), PRICE, NODE, MARKET, TIME.gmt()),
                        TIME.pacific(),
                        NODE,
                        MARKET,
                        TIME.gmt())),
                Price.class);
    }

    @Override
    public List<String> writtenColumns() {
        return layout().names().subList(0, layout().columns().indexOf(TIME.gmt()));
    }

    @Override
    public List<String> templateColumns() {
        return writtenColumns();
    }

    @Override
    public long read(Table table, Context context) {
        warnOfUnusedColumns(table, context.problems());
        return super.read(table, context);
    }

    /** Prices with no node serve every resource, so then any column that is not understood might have named one. */
    private static void warnOfUnusedColumns(Table table, Problems problems) {
        SpareColumns.passOver(table, HARMLESS);
        boolean hasNode = table.has(NODE);
        String advice = hasNode
                ? "Only " + Problems.quoted(table.headerOf(PRICE)) + " at " + Problems.quoted(table.headerOf(NODE))
                        + " is read."
                : "With no node column, the prices serve every node. If that column names the node, call it node.";
        SpareColumns.take(table, name -> !hasNode || NODE_OR_PRICE.matcher(name).find(), Column::text)
                .forEach(column -> problems.notice(Notice.warning(
                        "columns of prices",
                        table.headerPlace().origin() + ": the column " + Problems.quoted(column.name())
                                + " is not used. " + advice)));
    }

    @Override
    protected Price parse(Row row) {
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

    @Override
    protected Object key(Price price) {
        return List.of(price.node(), price.market(), price.start());
    }

    @Override
    protected List<@Nullable Object> cells(Price price) {
        return row(price.start(), price.lmp(), price.node(), price.market());
    }

    @Override
    public String owner(Price price) {
        return price.node();
    }
}
