package raworkbench.input.caiso;

import java.util.List;
import java.util.Locale;
import raworkbench.core.price.Price;
import raworkbench.input.own.PriceTables;
import raworkbench.input.record.TableReader;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** OASIS price reports. Each interval has a row for the LMP and others for its parts. */
public final class OasisPrices implements TableReader {
    private static final Column START = Column.date("INTERVALSTARTTIME_GMT");
    private static final Column NODE = Column.text("NODE");
    private static final Column TYPE = Column.text("LMP_TYPE");
    private static final Column MARKET = Column.text("MARKET_RUN_ID");
    private static final Column PRICE = Column.number("MW", "PRC", "VALUE");
    private static final Layout LAYOUT = Layout.of("OASIS prices", List.of(START, NODE, TYPE, MARKET, PRICE), MARKET)
            .published();

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public long read(Table table, Context context) {
        return table.read(context.problems(), context.progress(), row -> {
            if (row.identifier(TYPE).equalsIgnoreCase("LMP")) {
                add(row, NODE, row.text(MARKET), START, PRICE, context);
            }
        });
    }

    static void add(Row row, Column node, String market, Column start, Column lmp, Context context) {
        Price price = new Price(
                row.identifier(node).intern(),
                market.toUpperCase(Locale.ROOT).intern(),
                row.gmt(start),
                row.number(lmp, -PriceTables.MOST_PRICE, PriceTables.MOST_PRICE));
        context.add(PriceTables.PRICES, price, row);
    }
}
