package raworkbench.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Comma-separated lines as a workbook, with numbers and times in cells of their own kinds. */
public final class MadeUpWorkbook {
    private MadeUpWorkbook() {}

    /** Takes each sheet's name and then its lines. */
    public static byte[] of(String... namesAndLines) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            for (int i = 0; i < namesAndLines.length; i += 2) {
                Worksheet sheet = book.newWorksheet(namesAndLines[i]);
                List<String> lines = namesAndLines[i + 1].lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        put(sheet, row, column, cells[column]);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void put(Worksheet sheet, int row, int column, String cell) {
        if (cell.matches("-?\\d+(\\.\\d+)?")) {
            sheet.value(row, column, Double.valueOf(cell));
        } else if (cell.matches("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d")) {
            sheet.value(row, column, LocalDateTime.parse(cell.replace(' ', 'T')));
            sheet.style(row, column).format("m/d/yyyy h:mm").set();
        } else if (cell.matches("\\d\\d:00")) {
            sheet.value(row, column, Integer.parseInt(cell.substring(0, 2)) / 24.0);
            sheet.style(row, column).format("h:mm").set();
        } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell);
        }
    }
}
