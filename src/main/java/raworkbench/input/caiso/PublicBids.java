package raworkbench.input.caiso;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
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
import raworkbench.input.record.SpareColumns;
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
    private static final Column PRICE = Column.number("SCH_BID_Y1AXISDATA");

    /** They may be all that tells two self-schedules apart. */
    private static final Pattern DESCRIPTIONS = Pattern.compile("productbid_(desc|mrid)|marketproduct_desc");

    private static final List<Quantity> QUANTITIES = Stream.concat(
                    Stream.of(Quantity.SELF_SCHEDULE), Quantity.BID_SOURCES.stream())
            .toList();
    private static final Map<String, List<Quantity>> REGULATION =
            Map.of("RU", List.of(Quantity.REGULATION_UP), "RD", List.of(Quantity.REGULATION_DOWN));
    private static final Set<String> SUPPLY = Set.of("GENERATOR", "INTERTIE");
    private static final int MOST_HOURS = 48;

    /** Large and odd, so that rows which differ a little get fingerprints which differ a lot. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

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
                            POINT_END,
                            PRICE),
                    PRICE)
            .published();

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public long read(Table table, Context context) {
        Reading reading = new Reading(table, context);
        long rows = table.read(context.problems(), context.progress(), reading::read);
        reading.finish(table);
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
    private record Offer(
            List<Quantity> energy,
            Column mw,
            Column to,
            Recurring<Start> start,
            Recurring<Instant> end,
            Recurring<TradingDay> day,
            List<Recurring<Integer>> texts) {
        Offer(Table table, List<Quantity> energy, Column mw, Column from, Column to, List<Column> more) {
            this(
                    energy,
                    mw,
                    to,
                    new Recurring<>(table, from, (row, column) -> {
                        Instant time = gmt(row, column);
                        return new Start(time, TradingDay.at(time));
                    }),
                    new Recurring<>(table, to, PublicBids::gmt),
                    new Recurring<>(table, from, (row, column) -> TradingDay.at(row.gmt(column))),
                    Stream.concat(Stream.of(PRODUCT, from, to), more.stream())
                            .map(each -> new Recurring<Integer>(
                                    table,
                                    each,
                                    (row, column) -> row.text(column).hashCode()))
                            .toList());
        }

        long fingerprint(Row row, long amount) {
            long mixed = amount * MIXER + energy.size();
            for (Recurring<Integer> text : texts) {
                mixed = mixed * MIXER + text.in(row);
            }
            return mixed;
        }
    }

    private record BidderDay(String resource, List<Market> market, TradingDay day) {}

    private static final class Reading {
        private final Context context;

        /** The file's own, so that each of its days can be compared whole with another file's. */
        private final HourGrid grid = new HourGrid(HourGrid.SourceTable.PUBLIC_BIDS);

        private final Map<BidderDay, PublicBidDay> days = new LinkedHashMap<>();
        private final Recurring<String> products;
        private final Recurring<String> types;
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
            types = new Recurring<>(
                    table, TYPE, (row, column) -> row.identifier(column).toUpperCase(Locale.ROOT));
            resources = new Recurring<>(table, RESOURCE, Row::serial);
            markets = new Recurring<>(table, MARKET, SharedColumns::markets);
            schedule = new Offer(
                    table,
                    List.of(Quantity.SELF_SCHEDULE),
                    SCHEDULE,
                    SCHEDULE_START,
                    SCHEDULE_END,
                    SpareColumns.take(table, DESCRIPTIONS.asMatchPredicate(), Column::text));
            point = new Offer(
                    table, List.of(Quantity.CURVE_LOW, Quantity.CURVE_HIGH), POINT, POINT_START, POINT_END, List.of());
            this.context = context;
            values = new HourValues(QUANTITIES, table.headerPlace());
        }

        void read(Row row) {
            String product = products.in(row);
            String type = types.in(row);
            if (!SUPPLY.contains(type)) {
                others++;
                return;
            }
            if (!isWanted(product)) {
                others++;
            } else if (row.isBlank(SCHEDULE) && row.isBlank(POINT)) {
                empty++;
            }
            for (Offer offer : List.of(schedule, point)) {
                if (!row.isBlank(offer.mw())) {
                    read(row, offer, product, type.equals("INTERTIE"));
                }
            }
        }

        private void read(Row row, Offer offer, String product, boolean isIntertie) {
            String resource = resources.in(row);
            List<Market> market = markets.in(row);
            long mw = row.signedMw(offer.mw());
            long fingerprint = offer.fingerprint(row, mw);
            PublicBidDay day = days.computeIfAbsent(
                    new BidderDay(resource, market, offer.day().in(row)), unused -> new PublicBidDay());
            day.saw(fingerprint);
            if (!isWanted(product)) {
                return;
            }
            Start start = offer.start().in(row);
            int hours = start.hoursUntil(offer.end().in(row));
            row.require(market.size() == 1, MARKET, "DAM or RTM");
            row.require(hours > 0, offer.to(), "a time after the start, within the trading day");
            boolean isSchedule = offer.mw().equals(SCHEDULE);
            boolean waits = product.equals("EN") && (isSchedule || isIntertie);
            double price = waits && !isSchedule && !row.isBlank(PRICE)
                    ? row.number(PRICE, -Double.MAX_VALUE, Double.MAX_VALUE)
                    : Double.NaN;
            if (row.isBad()) {
                return;
            }
            PublicBidDay.Entry entry = new PublicBidDay.Entry(
                    start.day().slotAt(start.time()), hours, mw, price, fingerprint, row.place());
            if (waits) {
                (isSchedule ? day.schedules : day.intertiePoints).add(entry);
            } else {
                put(resource, market.get(0), start.day(), entry, REGULATION.getOrDefault(product, offer.energy()));
            }
        }

        private static boolean isWanted(String product) {
            return product.equals("EN") || REGULATION.containsKey(product);
        }

        void finish(Table table) {
            int repeated = 0;
            int exports = 0;
            for (Map.Entry<BidderDay, PublicBidDay> each : days.entrySet()) {
                BidderDay of = each.getKey();
                int copies = each.getValue().copies();
                repeated += copies > 1 ? 1 : 0;
                each.getValue()
                        .schedulesOnce(copies)
                        .forEach(entry -> put(of.resource(), of.market().get(0), of.day(), entry, schedule.energy()));
                for (List<PublicBidDay.Entry> curve : each.getValue().intertieCurves()) {
                    boolean export = PublicBidDay.isExport(curve);
                    exports += export ? 1 : 0;
                    // An export's hours are still loaded, or it would be taken to offer all that its outages leave.
                    curve.forEach(entry -> put(
                            of.resource(), of.market().get(0), of.day(), entry, export ? List.of() : point.energy()));
                }
            }
            grid.months()
                    .forEach(month -> context.into()
                            .grid(HourGrid.SourceTable.PUBLIC_BIDS)
                            .add(month, context.problems()));
            if (repeated > 0) {
                context.problems()
                        .notice(NoticeKind.HOW_READ.about(
                                table.subject(),
                                "every row of " + Text.count(repeated, "resource-day")
                                        + " is repeated, as in a second download, so the repeats do not count."));
            }
            if (exports > 0) {
                context.problems()
                        .notice(NoticeKind.HOW_READ.about(
                                table.subject(),
                                "an intertie's curve that falls in price is an export, and offers nothing. It has "
                                        + Text.count(exports, "such curve") + "."));
            }
        }

        /** Gives the entry's MW to these quantities in each of its hours. */
        private void put(
                String resource, Market market, TradingDay first, PublicBidDay.Entry entry, List<Quantity> quantities) {
            values.from(entry.place());
            for (int at = 0; at < QUANTITIES.size(); at++) {
                values.set(
                        at,
                        quantities.contains(QUANTITIES.get(at))
                                ? entry.mw()
                                : QUANTITIES.get(at).absent());
            }
            TradingDay day = first;
            int slot = entry.slot();
            for (int hour = 0; hour < entry.hours(); hour++, slot++) {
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
