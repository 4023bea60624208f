package raworkbench.table.file;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.table.Cells;
import raworkbench.table.Place;
import raworkbench.table.Sheet;

/** A sheet of an xlsx workbook. Its cells become the text that a clean CSV file would hold. */
record WorkbookSheet(Place.Origin origin, Path path, int index) implements Sheet {
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[(?![hH]+])[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_CODE = Pattern.compile("[dyhmsDYHMS]");
    private static final int SECONDS_PER_DAY = 86_400;
    private static final int LAST_SERIAL = 2_958_465;
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    static List<Sheet> all(String name, Path path) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(path.toFile())) {
            return workbook.getSheets()
                    .<Sheet>map(
                            sheet -> new WorkbookSheet(new Place.Origin(name, sheet.getName()), path, sheet.getIndex()))
                    .toList();
        } catch (RuntimeException damaged) {
            throw new IOException("the workbook is damaged");
        }
    }

    @Override
    public void read(LineReader reader) {
        try (ReadableWorkbook workbook = guarded(() -> new ReadableWorkbook(path.toFile(), WITH_FORMATS));
                Stream<Row> stream =
                        guarded(() -> workbook.getSheet(index).orElseThrow().openStream())) {
            Iterator<Row> rows = stream.iterator();
            while (guarded(rows::hasNext)) {
                Row row = guarded(rows::next);
                Place place = new Place(origin, row.getRowNum());
                List<String> cells = guarded(() -> row.stream()
                        .map(cell -> text(cell, workbook.isDate1904()))
                        .toList());
                if (cells.stream().anyMatch(cell -> cell.length() > Cells.MOST_CHARACTERS)) {
                    throw new BadInputException(place + ": a cell is over the limit of "
                            + Text.number(Cells.MOST_CHARACTERS) + " characters.");
                }
                if (!reader.accept(place, cells)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** The library reports damage with whatever exception comes up, and the caller's own must not be taken for that. */
    private <T> T guarded(Callable<T> read) {
        try {
            return read.call();
        } catch (Exception e) {
            throw damaged(e);
        }
    }

    private BadInputException damaged(Exception cause) {
        return new BadInputException(
                origin + ": the workbook is damaged, or holds XML that is not allowed. Open it and save it again.",
                cause);
    }

    private static String text(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return "";
        }
        if (cell.getFormula() != null && cell.getRawValue() == null) {
            // Never calculated. As a blank it would pass for an optional column's default.
            return "=" + cell.getFormula();
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number, cell, from1904);
        }
        return Cells.trimmed(
                cell.getType() == CellType.ERROR
                        ? Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!")
                        : cell.getText());
    }

    private static String number(BigDecimal value, Cell cell, boolean from1904) {
        if (Math.abs(value.scale()) > 400) {
            return value.toString();
        }
        String format = cell.getDataFormatString() == null
                ? ""
                : LITERALS.matcher(cell.getDataFormatString()).replaceAll("");
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        boolean isDate = (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || DATE_CODE.matcher(format).find();
        if (isDate && value.signum() >= 0 && value.doubleValue() <= LAST_SERIAL) {
            return date(Math.round(value.doubleValue() * SECONDS_PER_DAY), from1904);
        }
        boolean percent = format.contains("%");
        String text = (percent ? value.movePointRight(2) : value)
                .round(EXCEL_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
        return percent ? text + "%" : text;
    }

    private static String date(long seconds, boolean from1904) {
        if (seconds < 2 * SECONDS_PER_DAY) {
            // A time alone, perhaps 24:00 or 25:00.
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        LocalDateTime time = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plusSeconds(seconds);
        return time.toString().replace('T', ' ');
    }
}
