package raworkbench.input.own;

import static raworkbench.input.own.SharedColumns.HOUR_ENDING;
import static raworkbench.input.own.SharedColumns.MARKET;
import static raworkbench.input.own.SharedColumns.RESOURCE;
import static raworkbench.input.own.SharedColumns.TRADE_DATE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flywaydb.core.api.callback.Context;
import raworkbench.core.Market;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.TableReader;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Table;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** The hourly table and the bids table: a row for each resource, hour and market. */
public final class HourTable implements TableReader {

    static final List<Quantity> CURVE = List.of(Quantity.CURVE_LOW, Quantity.CURVE_HIGH);

    private final HourGrid.SourceTable kind;
    private final Map<Quantity, Column> columns = new EnumMap<>(Quantity.class);
    private final Layout layout;

    private HourTable(HourGrid.SourceTable kind, List<Quantity> quantities) {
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
        layout = kind == HourGrid.SourceTable.BIDS
                ? plain.needing(
                        "economic_mw (or curve_low_mw and curve_high_mw)",
                        found -> found.contains(columns.get(Quantity.ECONOMIC))
                                || CURVE.stream().map(columns::get).allMatch(found::contains))
                : plain.withResults(
                                "generic_obligation_mw",
                                "generic_available_mw",
                                "flexible_obligation_mw",
                                "flexible_available_mw",
                                "tier",
                                "tier_obligation_mw",
                                "tier_available_mw",
                                "tier_price",
                                "tier_charge_usd")
                        .needing(
                                "one of generic_mw, flex1_mw, flex2_mw and flex3_mw",
                                found -> Quantity.SHOWN.stream()
                                        .map(columns::get)
                                        .anyMatch(found::contains));
    }

    private boolean isRequired(Quantity quantity) {
        return quantity == Quantity.SELF_SCHEDULE
                || (quantity == Quantity.ECONOMIC && kind == HourGrid.SourceTable.HOURLY);
    }

    public static HourTable hourly() {
        return new HourTable(HourGrid.SourceTable.HOURLY, Quantity.HOURLY);
    }

    public static HourTable bids() {
        return new HourTable(
                HourGrid.SourceTable.BIDS,
                Stream.concat(Quantity.BID.stream(), Quantity.BID_SOURCES.stream())
                        .toList());
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public long read(Table table, Context context) {
        return new HourRows(table, columns, context, context.into().grid(kind)).read();
    }

    /** The table of these resources' days, by resource and then time. Curves are written as the ranges that they were read to. */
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
        List<Quantity> written = new ArrayList<>(kind == HourGrid.SourceTable.BIDS ? Quantity.BID : Quantity.HOURLY);
        if (resources.stream()
                .filter(records ->
                        records.described() != null && records.described().isStorage())
                .flatMap(days)
                .anyMatch(day -> Quantity.REGULATION.stream().anyMatch(day.getValue()::has))) {
            written.addAll(Quantity.REGULATION);
        }
        for (Quantity quantity : written) {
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
