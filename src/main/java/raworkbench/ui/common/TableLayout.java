package raworkbench.ui.common;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.RestsOn;
import raworkbench.table.out.Field;

/** How a result's columns are shown: which of them, to how many decimals, and in what order their cells sort. */
record TableLayout(List<Field> fields, List<Boolean> visible, List<Integer> decimals) {
    static final TableLayout EMPTY = new TableLayout(List.of(), List.of(), List.of());
    static final int ROWS_SAMPLED = 20_000;

    static TableLayout of(List<Field> fields, List<DataTable.Line> rows, int mostDecimals) {
        IntFunction<Stream<Object>> cells = column ->
                rows.stream().flatMap(line -> Stream.ofNullable(line.cells().get(column)));
        return new TableLayout(
                fields,
                IntStream.range(0, fields.size())
                        .mapToObj(column -> isWorthShowing(fields.get(column), cells.apply(column)))
                        .toList(),
                IntStream.range(0, fields.size())
                        .mapToObj(column ->
                                fields.get(column).decimals(cells.apply(column).limit(ROWS_SAMPLED), mostDecimals))
                        .toList());
    }

    boolean hasColumnsOf(TableLayout other) {
        return fields.equals(other.fields) && visible.equals(other.visible);
    }

    String text(DataTable.Line line, int column) {
        return column < line.cells().size()
                ? fields.get(column).shown(line.cells().get(column), decimals.get(column))
                : "";
    }

    /** What the rows rest on, and their assumed days, are left out while there is nothing to tell. */
    private static boolean isWorthShowing(Field field, Stream<Object> cells) {
        return !field.exportOnly()
                && switch (field.name()) {
                    case RestsOn.COLUMN -> cells.anyMatch(cell -> cell != RestsOn.RECORDS);
                    case "assumed_days" ->
                        cells.anyMatch(cell -> !(cell instanceof Number days && days.intValue() == 0));
                    default -> true;
                };
    }

    /** A number stays with its word, and a long hyphenated word is broken at the hyphen. */
    static String heading(Field field) {
        return field.label().replaceAll(" (?=[0-9])", "\u00a0").replaceAll("-(?=[a-z]{8})", "-\n");
    }

    static int compare(Field field, @Nullable Object a, @Nullable Object b) {
        if (a != null && b != null && Field.isNumber(a) && Field.isNumber(b)) {
            return field.type().round(a).compareTo(field.type().round(b));
        }
        return field.plain(a).compareToIgnoreCase(field.plain(b));
    }
}
