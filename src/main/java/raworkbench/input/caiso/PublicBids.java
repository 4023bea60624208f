package raworkbench.input.caiso;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.input.HourGrid;
import raworkbench.input.TableReader;
import raworkbench.input.own.SharedColumns;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** OASIS public bids. A row is a self-schedule or one point of a curve, and spans several hours. */
public final class PublicBids implements TableReader {
    private static final Column MARKET = Column.text("MARKET_RUN_ID");
    private static final Column TYPE = Column.text("RESOURCE_TYPE");
    private static final Column RESOURCE = Column.text("RESOURCEBID_SEQ");
    private static final Column PRODUCT = Column.text("MARKETPRODUCTTYPE");
    private static final Column SCHEDULE = Column.number("SELFSCHEDMW");
    private static final Column SCHEDULE_START = Column.date("TIMEINTERVALSTART_GMT");
    private static final Column SCHEDULE_END = Column.date("TIMEINTERVALEND_GMT");
    private static final Column POINT = Column.number("SCH_BID_XAXISDATA");
    private static final Column POINT_START = Column.date("SCH_BID_TIMEINTERVALSTART_GMT");
    private static final Column POINT_END = Column.date("SCH_BID_TIMEINTERVALSTOP_GMT");
    private static final Map<String, Quantity> REGULATION =
            Map.of("RU", Quantity.REGULATION_UP, "RD", Quantity.REGULATION_DOWN);
    private static final Set<String> SUPPLY = Set.of("GENERATOR", "INTERTIE");
    private static final Duration LONGEST = Duration.ofDays(2);
    private static final Layout LAYOUT = Layout.of(
                    HourGrid.Kind.PUBLIC_BIDS.table(),
                    List.of(
                            MARKET,
                            TYPE,
                            RESOURCE,
                            PRODUCT,
                            SCHEDULE,
                            SCHEDULE_START,
                            SCHEDULE_END,
                            POINT,
                            POINT_START,
                            POINT_END))
            .published();

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public long read(Table table, Context context) {
        long[] others = {0};
        long[] empty = {0};
        long rows = table.read(context.problems(), context.progress(), row -> {
            String product = row.text(PRODUCT).toUpperCase(Locale.ROOT);
            Quantity regulation = REGULATION.get(product);
            if (!SUPPLY.contains(row.identifier(TYPE).toUpperCase(Locale.ROOT))
                    || (regulation == null && !product.equals("EN"))) {
                others[0]++;
                return;
            }
            empty[0] += row.isBlank(SCHEDULE) && row.isBlank(POINT) ? 1 : 0;
            if (!row.isBlank(SCHEDULE)) {
                spread(
                        row,
                        SCHEDULE,
                        SCHEDULE_START,
                        SCHEDULE_END,
                        EnumSet.of(regulation == null ? Quantity.SELF_SCHEDULE : regulation),
                        context);
            }
            if (!row.isBlank(POINT)) {
                spread(
                        row,
                        POINT,
                        POINT_START,
                        POINT_END,
                        regulation == null
                                ? EnumSet.of(Quantity.CURVE_LOW, Quantity.CURVE_HIGH)
                                : EnumSet.of(regulation),
                        context);
            }
        });
        if (others[0] + empty[0] > 0) {
            context.problems()
                    .notice(Notice.note(
                            "public bids",
                            table.headerPlace().origin() + ": left out " + Text.count(others[0], "row")
                                    + " other than generators' and interties' energy and regulation bids, and "
                                    + empty[0]
                                    + " with neither a schedule nor a curve."));
        }
        return rows;
    }

    private static void spread(
            Row row, Column value, Column from, Column to, Set<Quantity> quantities, Context context) {
        String resource = row.serial(RESOURCE);
        List<Market> markets = SharedColumns.markets(row, MARKET);
        long mw = row.signedMw(value);
        Instant start = gmt(row, from);
        Instant end = gmt(row, to);
        row.require(markets.size() == 1, MARKET, "DAM or RTM");
        row.require(
                end.isAfter(start) && !end.isAfter(start.plus(LONGEST)),
                to,
                "a time after the start, within the trading day");
        for (Instant hour = start;
                !row.isBad() && hour.isBefore(end);
                hour = hour.plusSeconds(TradingDay.SECONDS_PER_HOUR)) {
            TradingDay day = TradingDay.at(hour);
            context.into()
                    .grid(HourGrid.Kind.PUBLIC_BIDS)
                    .put(
                            resource,
                            day,
                            markets.get(0),
                            day.slotAt(hour),
                            quantity -> quantities.contains(quantity) ? mw : quantity.absent(),
                            row.place(),
                            context.problems());
        }
    }

    private static Instant gmt(Row row, Column column) {
        Instant time = row.gmt(column);
        row.require(time.getEpochSecond() % TradingDay.SECONDS_PER_HOUR == 0, column, "a time on the hour");
        return time;
    }
}
