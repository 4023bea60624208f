package raworkbench.input.own;

import static java.util.Objects.requireNonNull;
import static raworkbench.input.own.SharedColumns.HOUR_ENDING;
import static raworkbench.input.own.SharedColumns.MARKET;
import static raworkbench.input.own.SharedColumns.RESOURCE;
import static raworkbench.input.own.SharedColumns.TRADE_DATE;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.input.HourGrid;
import raworkbench.input.TableReader;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;
import raworkbench.table.plain.PlainReading;

/** The hourly table and the bids table: a row for each resource, hour and market. */
public final class HourTable implements TableReader {
    private static final List<Quantity> REQUIRED = List.of(Quantity.SELF_SCHEDULE, Quantity.ECONOMIC);
    private static final List<Quantity> CURVE = List.of(Quantity.CURVE_LOW, Quantity.CURVE_HIGH);
    private static final long[] ABSENT =
            Arrays.stream(Quantity.values()).mapToLong(Quantity::absent).toArray();

    private final HourGrid.Kind kind;
    private final Map<Quantity, Column> columns = new EnumMap<>(Quantity.class);
    private final Layout layout;

    private HourTable(HourGrid.Kind kind, List<Quantity> quantities) {
        this.kind = kind;
        quantities.forEach(quantity -> columns.put(quantity, Column.number(quantity.column())));
        Layout plain = Layout.of(
                kind.table(),
                Stream.concat(Stream.of(RESOURCE, TRADE_DATE, HOUR_ENDING, MARKET), columns.values().stream())
                        .toList(),
                Stream.concat(
                                Stream.of(MARKET),
                                quantities.stream()
                                        .filter(quantity -> !isRequired(quantity))
                                        .map(columns::get))
                        .toArray(Column[]::new));
        layout = kind == HourGrid.Kind.BIDS
                ? plain.needing(
                        "economic_mw (or curve_low_mw and curve_high_mw)",
                        found -> found.contains(columns.get(Quantity.ECONOMIC))
                                || CURVE.stream().map(columns::get).allMatch(found::contains))
                : plain.withResults(
                                "generic_obligation_mw",
                                "generic_available_mw",
                                "flexible_obligation_mw",
                                "flexible_available_mw")
                        .needing(
                                "one of generic_mw, flex1_mw, flex2_mw and flex3_mw",
                                found -> Quantity.SHOWN.stream()
                                        .map(columns::get)
                                        .anyMatch(found::contains));
    }

    private boolean isRequired(Quantity quantity) {
        return quantity == Quantity.SELF_SCHEDULE || (quantity == Quantity.ECONOMIC && kind == HourGrid.Kind.HOURLY);
    }

    public static HourTable hourly() {
        return new HourTable(HourGrid.Kind.HOURLY, Quantity.HOURLY);
    }

    public static HourTable bids() {
        return new HourTable(
                HourGrid.Kind.BIDS,
                Stream.concat(Quantity.BID.stream(), Quantity.BID_SOURCES.stream())
                        .toList());
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public long read(Table table, Context context) {
        Map<Quantity, Column> given = new EnumMap<>(columns);
        given.values().removeIf(column -> !table.has(column));
        if (CURVE.stream().anyMatch(given::containsKey)) {
            // A curve's cells depend on each other, and only the row reader sees them together.
            return readByRow(table, context, given);
        }
        HourGrid plain = new HourGrid(kind);
        OptionalLong rows = PlainReading.read(
                table,
                context.problems(),
                context.progress(),
                view -> new PlainHours(view, table.headerPlace().origin(), context.consecutive(), given, plain));
        rows.ifPresent(count ->
                plain.months().forEach(month -> context.into().grid(kind).add(month, context.problems())));
        return rows.orElseGet(() -> readByRow(table, context, given));
    }

    private long readByRow(Table table, Context context, Map<Quantity, Column> given) {
        HourGrid grid = context.into().grid(kind);
        HourLabels labels = new HourLabels(HOUR_ENDING, context.consecutive());
        List<Column> valueColumns = List.copyOf(columns.values());
        long rows = table.read(context.problems(), context.progress(), row -> {
            String resource = row.identifier(RESOURCE);
            TradingDay day = TradingDay.of(row.date(TRADE_DATE));
            int label = row.hourEnding(HOUR_ENDING);
            List<Market> markets = SharedColumns.markets(row, MARKET);
            if (row.isBad()) {
                values(row, given);
                return;
            }
            labels.place(row, () -> List.of(resource, markets), day, label, valueColumns, slot -> {
                long[] values = values(row, given);
                for (Market market : row.isBad() ? List.<Market>of() : markets) {
                    grid.put(
                            resource,
                            day,
                            market,
                            slot,
                            quantity -> values[quantity.ordinal()],
                            row.place(),
                            context.problems());
                }
            });
        });
        labels.finish();
        return rows;
    }

    private long[] values(Row row, Map<Quantity, Column> given) {
        long[] values = ABSENT.clone();
        boolean hasCurve = CURVE.stream().map(given::get).anyMatch(column -> column != null && !row.isBlank(column));
        given.forEach((quantity, column) -> {
            if (!CURVE.contains(quantity) && !(hasCurve && row.isBlank(column) && quantity == Quantity.ECONOMIC)) {
                values[quantity.ordinal()] = value(row, quantity, column);
            }
        });
        if (hasCurve) {
            readCurve(row, values);
        }
        return values;
    }

    private void readCurve(Row row, long[] values) {
        Column high = requireNonNull(columns.get(Quantity.CURVE_HIGH));
        values[Quantity.CURVE_LOW.ordinal()] = row.signedMw(requireNonNull(columns.get(Quantity.CURVE_LOW)));
        values[Quantity.CURVE_HIGH.ordinal()] = row.signedMw(high);
        row.require(
                values[Quantity.CURVE_LOW.ordinal()] <= values[Quantity.CURVE_HIGH.ordinal()],
                high,
                "no less than curve_low_mw");
        for (Quantity range : List.of(Quantity.ECONOMIC, Quantity.CHARGING)) {
            row.require(
                    values[range.ordinal()] == 0,
                    requireNonNull(columns.get(range)),
                    "a blank, since the row gives the ends of its curve");
        }
    }

    static long value(Row row, Quantity quantity, Column column) {
        return row.isBlank(column) && !REQUIRED.contains(quantity) ? quantity.absent() : row.mw(column);
    }

    /** The table of these resources' days, by resource and then time. Bids are written as the ranges that they were read to. */
    public ResultTable write(
            Collection<ResourceRecords> resources,
            Function<ResourceRecords, Stream<Map.Entry<DayKey, MarketDay>>> days) {
        record Line(String resourceId, Market market, MarketDay hours, int slot) {}
        ResultTable.Builder<Line> table = ResultTable.<Line>of(layout.name())
                .text(RESOURCE.name(), "Resource", Line::resourceId)
                .text(TRADE_DATE.name(), "Date", line -> line.hours().day().date())
                .add(
                        HOUR_ENDING.name(),
                        "HE",
                        Field.Type.COUNT,
                        line -> line.hours().day().hourEnding(line.slot()))
                .text(MARKET.name(), "Market", Line::market);
        for (Quantity quantity : kind == HourGrid.Kind.BIDS ? Quantity.BID : Quantity.HOURLY) {
            table.add(
                    quantity.column(),
                    quantity.label(),
                    Field.Type.EXACT,
                    line -> Quantity.decimal(line.hours().get(quantity, line.slot())));
        }
        return table.from(() -> resources.stream()
                .flatMap(records -> days.apply(records)
                        .flatMap(day -> day.getValue()
                                .given()
                                .slots()
                                .mapToObj(slot -> new Line(
                                        records.resourceId(), day.getKey().market(), day.getValue(), slot)))));
    }
}
