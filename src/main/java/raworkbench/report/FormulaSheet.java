package raworkbench.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import raworkbench.table.cell.Cells;

/**
 * A sheet with a header row, whose columns are inputs or formulas. In a formula, {@code {name}} is that column's cell in
 * the same row.
 */
final class FormulaSheet<T> {
    static final String INPUT_FILL = "FFF8DC";
    static final String HEADER_FILL = "E4E8EC";
    static final String DECIMAL = "#,##0.000;-#,##0.000;0";
    static final String WHOLE = "0";
    static final String PERCENT = "0.0000%";
    static final String DATE = "ddd yyyy-mm-dd";

    private static final Pattern REFERENCE = Pattern.compile("\\{(\\w+)}");

    private enum Role {
        LABEL,
        INPUT,
        FORMULA
    }

    private record Column<T>(String name, String label, String format, Role kind, Function<T, @Nullable Object> cell) {}

    private final String name;
    private final List<T> rows;
    private final List<Column<T>> columns = new ArrayList<>();

    FormulaSheet(String name, List<T> rows) {
        this.name = name;
        this.rows = rows;
    }

    FormulaSheet<T> label(String column, String label, String format, Function<T, @Nullable Object> value) {
        columns.add(new Column<>(column, label, format, Role.LABEL, value));
        return this;
    }

    FormulaSheet<T> input(String column, String label, Function<T, @Nullable Object> value) {
        columns.add(new Column<>(column, label, "General", Role.INPUT, value));
        return this;
    }

    /** The formula is asked for only when the sheet is written, so sheets can refer to each other. */
    FormulaSheet<T> formula(String column, String label, String format, Function<T, String> formula) {
        columns.add(new Column<>(column, label, format, Role.FORMULA, formula::apply));
        return this;
    }

    FormulaSheet<T> formula(String column, String label, String format, String formula) {
        return formula(column, label, format, row -> formula);
    }

    /** A cell as another sheet refers to it. Rows count from 0. */
    String cell(String column, int row) {
        return "'" + name + "'!" + letters(column) + (row + 2);
    }

    String range(String column, int first, int count) {
        return cell(column, first) + ":" + letters(column) + (first + count + 1);
    }

    String range(String column) {
        return range(column, 0, rows.size());
    }

    void write(Workbook workbook) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.freezePane(1, 1);
        sheet.rowHeight(0, 48);
        for (int at = 0; at < columns.size(); at++) {
            Column<T> column = columns.get(at);
            sheet.width(at, column.format().equals(DATE) ? 16 : 12.5);
            sheet.value(0, at, column.label());
            sheet.style(0, at)
                    .bold()
                    .wrapText(true)
                    .fillColor(HEADER_FILL)
                    .horizontalAlignment("right")
                    .set();
            for (int row = 0; row < rows.size(); row++) {
                write(sheet, row + 1, at, column, column.cell().apply(rows.get(row)));
            }
        }
    }

    private void write(Worksheet sheet, int line, int at, Column<T> column, @Nullable Object value) {
        if (value instanceof LocalDate date) {
            sheet.value(line, at, date);
        } else if (value instanceof Number number) {
            sheet.value(line, at, number);
        } else if (value != null && column.kind() == Role.FORMULA) {
            setFormula(
                    sheet,
                    line,
                    at,
                    REFERENCE.matcher(value.toString()).replaceAll(named -> letters(named.group(1)) + (line + 1)));
        } else if (value != null) {
            sheet.value(line, at, Cells.forWorkbook(value.toString()));
        }
        StyleSetter style = sheet.style(line, at).format(column.format()).horizontalAlignment("right");
        (column.kind() == Role.INPUT ? style.fillColor(INPUT_FILL) : style).set();
    }

    /** The library writes a formula into its XML as it stands. */
    static void setFormula(Worksheet sheet, int line, int column, String formula) {
        sheet.formula(line, column, formula.replace("&", "&amp;").replace("<", "&lt;"));
    }

    private String letters(String column) {
        int at = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).name().equals(column))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No column " + column));
        return (at < 26 ? "" : Character.toString('A' + at / 26 - 1)) + (char) ('A' + at % 26);
    }
}
