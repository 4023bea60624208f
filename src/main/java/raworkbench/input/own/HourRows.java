package raworkbench.input.own;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import raworkbench.table.text.CellDecoder;
import raworkbench.table.text.TextLines;

/** Reads the rows of one hourly table or bids table into a grid. */
final class HourRows {
    private final Table table;
    private final Map<Quantity, Column> allColumns;
    private final TableReader.Context context;
    private final HourGrid grid;
    private final HourLabels labels;
    private final Recurring<String> resources;
    private final Recurring<TradingDay> days;
    private final Recurring<Integer> hours;
    private final Recurring<List<Market>> markets;

    /** Those that the table has. The curve's ends come last, and together. */
    private final Quantity[] quantities;

    private final Column[] columns;
    private final int[] positions;
    private final int ranges;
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
        hours = new Recurring<>(table, SharedColumns.HOUR_ENDING, Row::hourEnding);
        markets = new Recurring<>(table, SharedColumns.MARKET, SharedColumns::markets);
        labels = new HourLabels(SharedColumns.HOUR_ENDING, context.consecutive());
        List<Quantity> given = new ArrayList<>(allColumns.keySet().stream()
                .filter(quantity -> table.has(column(quantity)))
                .toList());
        boolean hasCurve = given.removeAll(HourTable.CURVE);
        ranges = given.size();
        given.addAll(hasCurve ? HourTable.CURVE : List.of());
        quantities = given.toArray(Quantity[]::new);
        columns = given.stream().map(this::column).toArray(Column[]::new);
        positions = Arrays.stream(columns).mapToInt(table::position).toArray();
        marks = SpareColumns.take(table, RestsOn.COLUMN::equals, Column::text);
        values = new HourValues(List.copyOf(given), table.headerPlace().origin());
    }

    private Column column(Quantity quantity) {
        return requireNonNull(allColumns.get(quantity));
    }

    long read() {
        long rows = table.read(
                context.problems(),
                context.progress(),
                this::read,
                marks.isEmpty() ? this::takePlain : Table.Shortcut.NONE);
        labels.finish();
        marked.forEach(context.problems()::notice);
        return rows;
    }

    /** Takes a line whose resource, date, hour and market have been seen before, and whose MW are plain numbers or allowed blanks. */
    private boolean takePlain(TextLines lines, int line) {
        String resource = resources.known(lines, line);
        TradingDay day = days.known(lines, line);
        Integer label = hours.known(lines, line);
        List<Market> inMarkets = markets.known(lines, line);
        int slot = day == null || label == null ? -1 : labels.slotIfSure(day, label);
        if (resource == null || day == null || inMarkets == null || slot < 0 || !readPlainValues(lines, line)) {
            return false;
        }
        values.from(table.headerPlace().origin(), lines.lineNumber(line));
        put(resource, day, inMarkets, slot);
        return true;
    }

    private boolean readPlainValues(TextLines lines, int line) {
        boolean hasCurve = ranges < positions.length
                && !(lines.hasNothingAt(line, positions[ranges]) && lines.hasNothingAt(line, positions[ranges + 1]));
        for (int at = 0; at < ranges; at++) {
            boolean blank = lines.hasNothingAt(line, positions[at]);
            long mw = blank ? quantities[at].absent() : lines.mw(line, positions[at]);
            if (blank ? isRequired(quantities[at], hasCurve) : mw < 0) {
                return false;
            }
            values.set(at, mw);
        }
        for (int at = ranges; at < positions.length; at++) {
            long mw = hasCurve ? lines.signedMw(line, positions[at]) : Quantity.NONE;
            if (mw == CellDecoder.NOT_PLAIN) {
                return false;
            }
            values.set(at, mw);
        }
        return !hasCurve
                || (isCurveInOrder() && values.get(Quantity.ECONOMIC) == 0 && values.get(Quantity.CHARGING) == 0);
    }

    private boolean isCurveInOrder() {
        return values.get(Quantity.CURVE_LOW) <= values.get(Quantity.CURVE_HIGH);
    }

    private static boolean isRequired(Quantity quantity, boolean hasCurve) {
        return quantity == Quantity.SELF_SCHEDULE || (quantity == Quantity.ECONOMIC && !hasCurve);
    }

    private void read(Row row) {
        String resource = resources.in(row);
        TradingDay day = days.in(row);
        int label = hours.in(row);
        List<Market> inMarkets = markets.in(row);
        int slot = labels.slotIfSure(day, label);
        if (marks.stream()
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
        readValues(row);
        if (!row.isBad()) {
            values.from(row.place().origin(), row.place().line());
            put(resource, day, inMarkets, slot);
        }
    }

    private void put(String resource, TradingDay day, List<Market> inMarkets, int slot) {
        for (int at = 0; at < inMarkets.size(); at++) {
            grid.put(resource, day, inMarkets.get(at), slot, values, context.problems());
        }
    }

    private void readValues(Row row) {
        boolean hasCurve =
                ranges < columns.length && !(row.isBlank(columns[ranges]) && row.isBlank(columns[ranges + 1]));
        for (int at = 0; at < ranges; at++) {
            values.set(
                    at,
                    isRequired(quantities[at], hasCurve) || !row.isBlank(columns[at])
                            ? row.mw(columns[at])
                            : quantities[at].absent());
        }
        for (int at = ranges; at < columns.length; at++) {
            values.set(at, hasCurve ? row.signedMw(columns[at]) : Quantity.NONE);
        }
        if (hasCurve) {
            row.require(isCurveInOrder(), column(Quantity.CURVE_HIGH), "no less than curve_low_mw");
            for (Quantity range : List.of(Quantity.ECONOMIC, Quantity.CHARGING)) {
                row.require(
                        values.get(range) == 0, column(range), "a blank, since the row gives the ends of its curve");
            }
        }
    }
}
