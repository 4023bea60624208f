package raworkbench.input.own;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import raworkbench.core.Market;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.HourValues;
import raworkbench.input.record.SpareColumns;
import raworkbench.input.record.TableReader;
import raworkbench.table.Column;
import raworkbench.table.Recurring;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** Reads the rows of one hourly table or bids table into a grid. */
final class HourRows implements Consumer<Row> {
    private final Table table;
    private final Map<Quantity, Column> allColumns;
    private final TableReader.Context context;
    private final HourGrid grid;
    private final HourLabels labels;
    private final Recurring<String> resources;
    private final Recurring<TradingDay> days;

    private final Recurring<List<Market>> markets;

    /** Those that the table has. The curve's ends come last, and together. */
    private final Quantity[] quantities;

    private final Column[] columns;

    private final int ranges;
    private final boolean isBids;
    private final HourValues values;

    /** The column of this program's own hours that says what each rests on, if the table has it. */
    private final List<Column> marks;

    private final Set<Notice> marked = new LinkedHashSet<>();

    HourRows(Table table, Map<Quantity, Column> allColumns, TableReader.Context context, HourGrid grid) {
        this.table = table;
        this.allColumns = allColumns;
        this.context = context;
        this.grid = grid;
        resources = new Recurring<>(table, SharedColumns.RESOURCE, Row::identifier);
        days = new Recurring<>(table, SharedColumns.TRADE_DATE, (row, column) -> TradingDay.of(row.date(column)));
        markets = new Recurring<>(table, SharedColumns.MARKET, SharedColumns::markets);
        labels = new HourLabels(SharedColumns.HOUR_ENDING, context.consecutive());
        List<Quantity> given = new ArrayList<>(allColumns.keySet().stream()
                .filter(quantity -> table.has(column(quantity)))
                .toList());
        boolean hasCurve = given.removeAll(HourTable.CURVE);
        ranges = given.size();
        isBids = allColumns.containsKey(Quantity.CURVE_LOW);
        given.addAll(hasCurve ? HourTable.CURVE : List.of());
        quantities = given.toArray(Quantity[]::new);
        columns = given.stream().map(this::column).toArray(Column[]::new);
        marks = SpareColumns.take(table, RestsOn.COLUMN::equals, Column::text);
        values = new HourValues(List.copyOf(given), table.headerPlace());
    }

    private Column column(Quantity quantity) {
        return requireNonNull(allColumns.get(quantity));
    }

    long read() {
        long rows = table.read(context.problems(), context.progress(), this);
        labels.finish();
        marked.forEach(context.problems()::notice);
        return rows;
    }

    /** In the bids table a self-schedule below zero is charging, which offers nothing. */
    private long range(Row row, int at, boolean hasCurve) {
        Quantity quantity = quantities[at];
        if (quantity != Quantity.SELF_SCHEDULE) {
            return quantity == Quantity.ECONOMIC && !hasCurve
                    ? row.mw(columns[at])
                    : row.mw(columns[at], quantity.absent());
        }
        if (!isBids) {
            return row.mw(columns[at]);
        }
        return hasCurve && row.isBlank(columns[at]) ? 0 : Math.max(0, row.signedMw(columns[at]));
    }

    @Override
    public void accept(Row row) {
        String resource = resources.in(row);
        TradingDay day = days.in(row);
        int label = row.hourEnding(SharedColumns.HOUR_ENDING);
        List<Market> inMarkets = markets.in(row);
        int slot = labels.slotIfSure(day, label);
        if (!marks.isEmpty()
                && marks.stream()
                        .map(row::text)
                        .anyMatch(mark -> !mark.isEmpty() && !mark.equalsIgnoreCase(RestsOn.RECORDS.name()))) {
            marked.add(NoticeKind.DAYS_ASSUMED.about(
                    Subject.resource(resource, YearMonth.from(day.date())),
                    "its hours are read from a result that did not rest on records alone."));
        }
        if (row.isBad() || slot >= 0) {
            put(row, resource, day, inMarkets, slot);
        } else {
            labels.place(
                    row,
                    () -> List.of(resource, inMarkets),
                    day,
                    label,
                    List.of(columns),
                    found -> put(row, resource, day, inMarkets, found));
        }
    }

    /** A bad row's MW are read too, so that one pass finds every problem. */
    private void put(Row row, String resource, TradingDay day, List<Market> inMarkets, int slot) {
        if (!context.leftOut()) {
            readValues(row);
        }
        if (!row.isBad()) {
            values.from(row.place());
            for (Market market : inMarkets) {
                grid.put(resource, day, market, slot, values, context.problems());
            }
        }
    }

    private void readValues(Row row) {
        boolean hasCurve =
                ranges < columns.length && !(row.isBlank(columns[ranges]) && row.isBlank(columns[ranges + 1]));
        for (int at = 0; at < ranges; at++) {
            values.set(at, range(row, at, hasCurve));
        }
        for (int at = ranges; at < columns.length; at++) {
            values.set(at, hasCurve ? row.signedMw(columns[at]) : Quantity.NONE);
        }
        if (hasCurve) {
            row.require(
                    values.get(Quantity.CURVE_LOW) <= values.get(Quantity.CURVE_HIGH),
                    column(Quantity.CURVE_HIGH),
                    "no less than curve_low_mw");
            for (Quantity range : List.of(Quantity.ECONOMIC, Quantity.CHARGING)) {
                row.require(
                        values.get(range) == 0, column(range), "a blank, since the row gives the ends of its curve");
            }
        }
    }
}
