package raworkbench.input.caiso;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flywaydb.core.api.callback.Context;
import raworkbench.core.Market;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.input.own.SharedColumns;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.HourValues;
import raworkbench.input.record.TableReader;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Recurring;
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
    private static final List<Quantity> QUANTITIES = Stream.concat(
                    Stream.of(Quantity.SELF_SCHEDULE), Quantity.BID_SOURCES.stream())
            .toList();
    private static final Map<String, List<Quantity>> REGULATION =
            Map.of("RU", List.of(Quantity.REGULATION_UP), "RD", List.of(Quantity.REGULATION_DOWN));
    private static final Set<String> SUPPLY = Set.of("GENERATOR", "INTERTIE");
    private static final int MOST_HOURS = 48;
    private static final Layout LAYOUT = Layout.of(
                    HourGrid.SourceTable.PUBLIC_BIDS.table(),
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
        Reading reading = new Reading(table, context);
        long rows = table.read(context.problems(), context.progress(), reading::read);
        if (reading.others + reading.empty > 0) {
            context.problems()
                    .notice(NoticeKind.ROWS_LEFT_OUT.about(
                            table.subject(),
                            "left out " + Text.count(reading.others, "row")
                                    + " other than generators' and interties' energy and regulation bids, and "
                                    + reading.empty + " with neither a schedule nor a curve."));
        }
        return rows;
    }

    /** An hour's start, and its day. */
    private record Start(Instant time, TradingDay day) {
        /** 0 if the end is not after the start, or is too long after. */
        int hoursUntil(Instant end) {
            long hours = (end.getEpochSecond() - time.getEpochSecond()) / TradingDay.SECONDS_PER_HOUR;
            return hours > 0 && hours <= MOST_HOURS ? (int) hours : 0;
        }
    }

    /** The columns of a self-schedule, or of a curve's point, and what it gives as an energy bid. */
    private record Offer(List<Quantity> energy, Column mw, Column to, Recurring<Start> start, Recurring<Instant> end) {
        Offer(Table table, List<Quantity> energy, Column mw, Column from, Column to) {
            this(
                    energy,
                    mw,
                    to,
                    new Recurring<>(table, from, (row, column) -> {
                        Instant time = gmt(row, column);
                        return new Start(time, TradingDay.at(time));
                    }),
                    new Recurring<>(table, to, PublicBids::gmt));
        }
    }

    private static final class Reading {
        private final Context context;

        private final HourGrid grid;
        private final Recurring<String> products;
        private final Recurring<Boolean> isSupply;
        private final Recurring<String> resources;
        private final Recurring<List<Market>> markets;
        private final Offer schedule;
        private final Offer point;
        private final HourValues values;
        private long others;
        private long empty;

        Reading(Table table, Context context) {
            products = new Recurring<>(
                    table, PRODUCT, (row, column) -> row.text(column).toUpperCase(Locale.ROOT));
            isSupply = new Recurring<>(
                    table,
                    TYPE,
                    (row, column) -> SUPPLY.contains(row.identifier(column).toUpperCase(Locale.ROOT)));
            resources = new Recurring<>(table, RESOURCE, Row::serial);
            markets = new Recurring<>(table, MARKET, SharedColumns::markets);
            schedule = new Offer(table, List.of(Quantity.SELF_SCHEDULE), SCHEDULE, SCHEDULE_START, SCHEDULE_END);
            point = new Offer(table, List.of(Quantity.CURVE_LOW, Quantity.CURVE_HIGH), POINT, POINT_START, POINT_END);
            this.context = context;
            values = new HourValues(QUANTITIES, table.headerPlace());
            grid = context.into().grid(HourGrid.SourceTable.PUBLIC_BIDS);
        }

        void read(Row row) {
            String product = products.in(row);
            if (!isSupply.in(row) || !isWanted(product)) {
                others++;
                return;
            }
            empty += row.isBlank(SCHEDULE) && row.isBlank(POINT) ? 1 : 0;
            for (Offer offer : List.of(schedule, point)) {
                if (!row.isBlank(offer.mw())) {
                    read(row, offer, product);
                }
            }
        }

        private void read(Row row, Offer offer, String product) {
            String resource = resources.in(row);
            List<Market> market = markets.in(row);
            long mw = row.signedMw(offer.mw());
            Start start = offer.start().in(row);
            int hours = start.hoursUntil(offer.end().in(row));
            row.require(market.size() == 1, MARKET, "DAM or RTM");
            row.require(hours > 0, offer.to(), "a time after the start, within the trading day");
            if (!row.isBad()) {
                values.from(row.place());
                setValues(offer, product, mw);
                spread(resource, market.get(0), start, hours);
            }
        }

        private static boolean isWanted(String product) {
            return product.equals("EN") || REGULATION.containsKey(product);
        }

        private void setValues(Offer offer, String product, long mw) {
            List<Quantity> quantities = REGULATION.getOrDefault(product, offer.energy());
            for (int at = 0; at < QUANTITIES.size(); at++) {
                values.set(
                        at,
                        quantities.contains(QUANTITIES.get(at))
                                ? mw
                                : QUANTITIES.get(at).absent());
            }
        }

        private void spread(String resource, Market market, Start start, int hours) {
            TradingDay day = start.day();
            int slot = day.slotAt(start.time());
            for (int hour = 0; hour < hours; hour++, slot++) {
                if (slot == day.hours()) {
                    day = TradingDay.of(day.date().plusDays(1));
                    slot = 0;
                }
                grid.put(resource, day, market, slot, values, context.problems());
            }
        }
    }

    private static Instant gmt(Row row, Column column) {
        Instant time = row.gmt(column);
        row.require(time.getEpochSecond() % TradingDay.SECONDS_PER_HOUR == 0, column, "a time on the hour");
        return time;
    }
}
