package raworkbench.ui.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Market;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.SetValue;
import raworkbench.table.Problems;
import raworkbench.table.cell.Cells;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Numbers;

/**
 * A block of MW copied from a spreadsheet, laid on the hourly grid. The grid's column 0 is the hour, and {@link Quantity#HOURLY} follow it.
 * Whatever could put a value in the wrong hour is refused with an {@link IllegalArgumentException}.
 */
final class PastedHours {
    private static final int FEWEST_HOURS = 23;
    private static final Pattern HOUR_HEADER = Pattern.compile("he|hour|hourending");
    private static final Pattern RESULT_HEADER =
            Pattern.compile("(generic|flexible|combined)?(obligation|available)(mw)?");
    private static final int HOUR_COLUMN = 0;
    private static final int RESULT_COLUMN = Quantity.HOURLY.size() + 1;

    private final TradingDay day;
    private final Map<Quantity, SortedMap<Integer, Long>> values = new EnumMap<>(Quantity.class);
    private int blanks;

    PastedHours(String copied, TradingDay day, int slot, int column, Set<Quantity> hidden) {
        this.day = day;
        List<List<String>> rows = cells(copied);
        List<Integer> columns = named(rows.get(0));
        if (!columns.isEmpty()) {
            rows = rows.subList(1, rows.size());
        } else if (rows.size() <= 2 && rows.get(0).size() >= FEWEST_HOURS) {
            // The hours run across, perhaps under their labels.
            columns = rows.size() == 1 ? List.of(column) : List.of(HOUR_COLUMN, column);
            rows = transposed(rows);
        } else {

            // Above fewer rows, a line of text could as well be the first hour's value.
            rows = rows.size() == day.hours() + 1 && isHeading(rows.get(0)) ? rows.subList(1, rows.size()) : rows;
            int width = rows.get(0).size();
            columns = column != HOUR_COLUMN && width > 1 && startsWithHours(rows)
                    ? IntStream.concat(IntStream.of(HOUR_COLUMN), IntStream.range(column, column + width - 1))
                            .boxed()
                            .toList()
                    : IntStream.range(column, column + width).boxed().toList();
            if (columns.get(columns.size() - 1) >= RESULT_COLUMN && column < RESULT_COLUMN) {
                throw new IllegalArgumentException(
                        "The block is " + columns.size() + " columns wide, so from " + label(column) + " it runs past "
                                + label(RESULT_COLUMN - 1) + ", the last column that can be changed.");
            }
            requireInView(columns, hidden);
        }
        if (columns.stream().noneMatch(PastedHours::isEditable)) {
            throw new IllegalArgumentException("HE" + day.hourEnding(slot) + "'s "
                    + (column == HOUR_COLUMN ? "label" : "result") + " cannot be changed. Pick a cell from " + label(1)
                    + " to " + label(RESULT_COLUMN - 1) + ".");
        }
        int labels = columns.indexOf(HOUR_COLUMN);
        List<Integer> slots = labels < 0 ? slotsFrom(slot, rows) : slotsLabelled(rows, labels);
        for (int row = 0; row < slots.size(); row++) {
            for (int at = 0; at < columns.size(); at++) {
                if (isEditable(columns.get(at))) {
                    read(rows.get(row).get(at), Quantity.HOURLY.get(columns.get(at) - 1), slots.get(row));
                }
            }
        }
        if (values.isEmpty()) {
            throw new IllegalArgumentException("What was copied has a header, but no numbers.");
        }
    }

    /** Without a header, a block that crosses a hidden column could be meant for the columns in view or for all of them. */
    private static void requireInView(List<Integer> columns, Set<Quantity> hidden) {
        for (int column : columns) {
            if (isEditable(column) && hidden.contains(Quantity.HOURLY.get(column - 1))) {
                throw new IllegalArgumentException("The block runs into " + label(column)
                        + ", which is hidden. Tick All columns, or copy the block with its headers.");
            }
        }
    }

    /** Splits it into rows of one width. A spreadsheet ends its last row with a line break. */
    private static List<List<String>> cells(String copied) {
        if (copied.isBlank()) {
            throw new IllegalArgumentException(
                    "There are no numbers to paste. Copy some cells in a spreadsheet first.");
        }
        List<List<String>> rows = copied.lines()
                .map(line ->
                        Arrays.stream(line.split("\t", -1)).map(Cells::trimmed).toList())
                .toList();
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        return rows.stream()
                .map(row -> Stream.concat(row.stream(), Stream.generate(() -> ""))
                        .limit(width)
                        .toList())
                .toList();
    }

    private static List<List<String>> transposed(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(at -> rows.stream().map(row -> row.get(at)).toList())
                .toList();
    }

    /** The grid's columns that a header names, as the grid's own copy does. It is empty if the line names none. */
    private static List<Integer> named(List<String> line) {
        List<Integer> columns = line.stream().map(PastedHours::columnNamed).toList();
        if (columns.stream().allMatch(column -> column < 0)) {
            return List.of();
        }
        for (int at = 0; at < line.size(); at++) {
            int column = columns.get(at);
            if (column < 0 || (column != RESULT_COLUMN && columns.indexOf(column) < at)) {
                throw new IllegalArgumentException("The header " + Problems.quoted(line.get(at))
                        + (column < 0 ? " is no column of the grid" : " repeats a column")
                        + ". Copy the numbers without their headers.");
            }
        }
        return columns;
    }

    private static int columnNamed(String header) {
        String key = Text.key(header);
        if (HOUR_HEADER.matcher(key).matches()) {
            return HOUR_COLUMN;
        }
        return RESULT_HEADER.matcher(key).matches()
                ? RESULT_COLUMN
                : IntStream.range(1, RESULT_COLUMN)
                        .filter(column -> key.equals(Text.key(label(column)))
                                || key.equals(
                                        Text.key(Quantity.HOURLY.get(column - 1).column())))
                        .findFirst()
                        .orElse(-1);
    }

    /** Whether the first column has every label from 1 to 24, or all but the one that spring lacks. No bid looks like that. */
    private static boolean startsWithHours(List<List<String>> rows) {
        Set<Integer> labels =
                rows.stream().map(row -> Dates.hourEnding(row.get(0))).collect(toSet());
        return IntStream.rangeClosed(1, 24).filter(labels::contains).count() >= FEWEST_HOURS;
    }

    private static boolean isHeading(List<String> line) {
        return line.stream()
                .allMatch(cell ->
                        cell.matches("\\p{L}.*") && !Text.key(cell).equals("na") && Double.isNaN(Numbers.typed(cell)));
    }

    /** A whole day's rows start at its first hour, whichever cell is picked. Blank lines past the day's end are dropped. */
    private List<Integer> slotsFrom(int picked, List<List<String>> rows) {
        int filled = rows.size();
        while (filled > 0 && rows.get(filled - 1).stream().allMatch(String::isEmpty)) {
            filled--;
        }
        if (day.hours() != 24 && (rows.size() == 24 || filled == 24) && filled != day.hours()) {
            throw new IllegalArgumentException(
                    Text.shortDay(day.date()) + " has " + day.hours() + " hours, and 24 were copied. "
                            + (day.hours() == FEWEST_HOURS
                                    ? "It has no HE3, so leave that one out."
                                    : "Add the repeated hour, HE25, after HE2."));
        }
        int first = rows.size() == day.hours() || filled == day.hours() ? 0 : picked;
        if (first + filled > day.hours()) {
            throw new IllegalArgumentException("The block has " + filled + " rows, but from HE" + day.hourEnding(first)
                    + " the day has only " + Text.count(day.hours() - first, "hour") + " left.");
        }
        return IntStream.range(first, Math.min(day.hours(), first + rows.size()))
                .boxed()
                .toList();
    }

    private List<Integer> slotsLabelled(List<List<String>> rows, int labels) {
        List<Integer> slots = new ArrayList<>();
        for (List<String> row : rows) {
            if (rows.subList(slots.size(), rows.size()).stream()
                    .flatMap(List::stream)
                    .allMatch(String::isEmpty)) {
                break;
            }
            int label = Dates.hourEnding(row.get(labels));
            int slot = label < 1 || label > TradingDay.MOST_HOURS ? -1 : day.slotOf(label);
            if (slot < 0 || slots.contains(slot)) {
                throw new IllegalArgumentException("Under HE, " + Problems.quoted(row.get(labels))
                        + (slot < 0 ? " is no hour of " + Text.shortDay(day.date()) : " comes twice")
                        + ". The first column, or the first of two long rows, is read as the hours.");
            }
            slots.add(slot);
        }
        // Labels 1 to 25 in a row are ambiguous: they may be in time order, or have the repeated hour last.
        if (slots.size() > FEWEST_HOURS
                && day.hours() == TradingDay.MOST_HOURS
                && !slots.equals(slots.stream().sorted().toList())) {
            throw new IllegalArgumentException(
                    Text.shortDay(day.date()) + " runs HE1, HE2, HE25, HE3. Label and order the rows that way.");
        }
        return slots;
    }

    private void read(String cell, Quantity quantity, int slot) {
        try {
            // Excel's Accounting format shows 0 as a dash.
            values.computeIfAbsent(quantity, unused -> new TreeMap<>())
                    .put(slot, cell.equals("-") ? 0 : MonthModel.parseMw(cell, quantity));
            blanks += cell.isEmpty() ? 1 : 0;
        } catch (IllegalArgumentException refused) {
            throw new IllegalArgumentException(
                    quantity.label() + " in HE" + day.hourEnding(slot) + " would be " + Problems.quoted(cell) + ". "
                            + refused.getMessage(),
                    refused);
        }
    }

    private static boolean isEditable(int column) {
        return column > HOUR_COLUMN && column < RESULT_COLUMN;
    }

    private static String label(int column) {
        return column == HOUR_COLUMN ? "HE" : Quantity.HOURLY.get(column - 1).label();
    }

    /** An edit for each run of hours with one value, in the columns that differ from {@code before}. */
    List<Edit> edits(String resourceId, ResourceDay before, List<Market> markets) {
        List<Edit> edits = new ArrayList<>();
        values.forEach((quantity, bySlot) -> {
            // A new showing works the exempt MW out again, so pasted ones must be set even where they are as before.
            boolean reset = (quantity == Quantity.GENERIC_EXEMPT || quantity == Quantity.FLEX_EXEMPT)
                    && edits.stream()
                            .anyMatch(edit -> edit instanceof SetValue set && Quantity.SHOWN.contains(set.quantity()));
            for (List<Integer> run : runs(bySlot)) {
                long mw = requireNonNull(bySlot.get(run.get(0)));
                if (reset || differs(before, markets, quantity, run, mw)) {
                    Set<Integer> hours = run.stream().map(day::hourEnding).collect(toSet());
                    edits.add(
                            new SetValue(new Extent(resourceId, day.date(), day.date(), hours, markets), quantity, mw));
                }
            }
        });
        return edits;
    }

    private static List<List<Integer>> runs(SortedMap<Integer, Long> bySlot) {
        List<List<Integer>> runs = new ArrayList<>();
        bySlot.forEach((slot, mw) -> {
            if (!mw.equals(bySlot.get(slot - 1))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(slot);
        });
        return runs;
    }

    private static boolean differs(
            ResourceDay before, List<Market> markets, Quantity quantity, List<Integer> slots, long mw) {
        List<MarketDay> days = markets.stream()
                .flatMap(market -> Stream.ofNullable(before.in(market)))
                .toList();
        return days.isEmpty()
                || days.stream()
                        .anyMatch(hours ->
                                slots.stream().anyMatch(slot -> !hours.has(slot) || hours.get(quantity, slot) != mw));
    }

    /** Says where the values went, for the user to check. */
    String summary() {
        SortedMap<Integer, Long> any = values.values().iterator().next();
        String hours = "HE" + day.hourEnding(any.firstKey())
                + (any.size() > 1 ? " to HE" + day.hourEnding(any.lastKey()) : "");
        return "Pasted " + Text.count((long) any.size() * values.size(), "value") + " into "
                + Text.some(values.keySet().stream().map(Quantity::label).toList(), 3) + ", " + hours + "."
                + (blanks == 0 ? "" : " " + Text.count(blanks, "blank cell") + " became 0, or no limit.");
    }
}
