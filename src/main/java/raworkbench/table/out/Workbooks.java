package raworkbench.table.out;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import raworkbench.table.cell.Cells;

/** Writes tables as an xlsx workbook, a sheet each. Text is always a text cell, never a formula. */
final class Workbooks {
    private static final int MOST_ROWS = 1_048_575;
    private static final int ROWS_PER_FLUSH = 5000;

    private Workbooks() {}

    static void write(List<ResultTable> tables, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "RA Workbench", "1.0");
        for (ResultTable table : tables) {
            Iterator<List<@Nullable Object>> rows = table.rows().get().iterator();
            // A table too long for one sheet goes on in the next, and is joined again on reading.
            int part = 1;
            do {
                sheet(workbook.newWorksheet(table.name() + (part == 1 ? "" : " " + part)), table.fields(), rows);
                part++;
            } while (rows.hasNext());
        }
        workbook.finish();
    }

    private static void sheet(Worksheet sheet, List<Field> fields, Iterator<List<@Nullable Object>> rows)
            throws IOException {
        sheet.freezePane(0, 1);
        for (int column = 0; column < fields.size(); column++) {
            Field field = fields.get(column);
            sheet.width(
                    column,
                    Math.max(
                            field.type() == Field.Type.TEXT ? 20 : 14,
                            field.name().length() + 3));
            sheet.value(0, column, Cells.forWorkbook(field.name()));
            sheet.style(0, column).bold().set();
        }
        for (int line = 1; line <= MOST_ROWS && rows.hasNext(); line++) {
            List<@Nullable Object> row = rows.next();
            for (int column = 0; column < fields.size(); column++) {
                cell(sheet, line, column, fields.get(column), row.get(column));
            }
            if (line % ROWS_PER_FLUSH == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void cell(Worksheet sheet, int line, int column, Field field, @Nullable Object value) {
        if ((value instanceof FullDate full ? full.date() : value) instanceof LocalDate date) {
            sheet.value(line, column, date);
            sheet.style(line, column).format("yyyy-mm-dd").set();
        } else if (value != null && Field.isNumber(value)) {
            sheet.value(line, column, new BigDecimal(field.plain(value)));
            if (field.type() == Field.Type.USD) {
                sheet.style(line, column).format("#,##0.00").set();
            }
        } else if (value != null && !field.plain(value).isEmpty()) {
            sheet.value(line, column, Cells.forWorkbook(field.plain(value)));
        }
    }
}
