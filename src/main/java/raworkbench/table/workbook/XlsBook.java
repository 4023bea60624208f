package raworkbench.table.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import raworkbench.table.Line;
import raworkbench.table.Sheet;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;

/** A workbook in the format of Excel 97 to 2003. A sheet has 65,536 rows at most, so it is read whole. */
public final class XlsBook {
    /** A sound workbook that cannot be read. The message gives the remedy. */
    public static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1L;

        UnreadableException(String why) {
            super(why);
        }
    }

    private record HeldGrid(SortedMap<Integer, List<Line.Cell>> rows, List<CellRangeAddress> merges) implements Grid {
        @Override
        public void read(RowReader reader) {
            for (Map.Entry<Integer, List<Line.Cell>> row : rows.entrySet()) {
                if (!reader.accept(row.getKey(), new ArrayList<>(row.getValue()))) {
                    return;
                }
            }
        }
    }

    private static final String LOCKED =
            "it is a workbook with a password. Save it as .xlsx or CSV, without a password";

    private final HSSFWorkbook workbook;
    private final Set<CellReference> uncalculated;
    private final Map<Short, CellFormat> formats = new HashMap<>();

    private XlsBook(HSSFWorkbook workbook, Set<CellReference> uncalculated) {
        this.workbook = workbook;
        this.uncalculated = uncalculated;
    }

    /** Gives no sheets for another kind of document in the same container, such as Word's. */
    public static List<Sheet> sheets(String name, Path path) throws DamagedWorkbookException, UnreadableException {
        try (POIFSFileSystem file = new POIFSFileSystem(path.toFile(), true)) {
            DirectoryNode root = file.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw new UnreadableException(LOCKED);
            }
            if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
                return List.of();
            }
            try (HSSFWorkbook workbook = new HSSFWorkbook(root, false)) {
                return new XlsBook(workbook, XlsFormulas.uncalculated(workbook, root)).sheets(name);
            }
        } catch (EncryptedDocumentException e) {
            throw new UnreadableException(LOCKED);
        } catch (OldExcelFormatException e) {
            throw new UnreadableException("it is a workbook of Excel 95 or earlier. Save it as .xlsx or CSV");
        } catch (IOException | RuntimeException e) {
            throw new DamagedWorkbookException(e);
        }
    }

    private List<Sheet> sheets(String name) {
        List<Sheet> sheets = new ArrayList<>();
        for (int at = 0; at < workbook.getNumberOfSheets(); at++) {
            SortedMap<Integer, List<Line.Cell>> rows = new TreeMap<>();
            for (Row row : workbook.getSheetAt(at)) {
                List<Line.Cell> cells = new ArrayList<>();
                row.forEach(cell -> Grid.put(cells, cell.getColumnIndex(), cell(cell)));
                rows.put(row.getRowNum(), cells);
            }
            sheets.add(new WorkbookSheet(
                    new Place.Origin(name, workbook.getSheetName(at)),
                    workbook.getSheetVisibility(at) != SheetVisibility.VISIBLE,
                    new HeldGrid(rows, workbook.getSheetAt(at).getMergedRegions())));
        }
        return sheets;
    }

    private Line.Cell cell(Cell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        if (formula && uncalculated.contains(new CellReference(cell))) {
            return new Line.Cell("=" + cell.getCellFormula(), Line.StoredAs.UNCALCULATED);
        }
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC ->
                formats.computeIfAbsent(
                                cell.getCellStyle().getDataFormat(),
                                id -> CellFormat.of(id, cell.getCellStyle().getDataFormatString()))
                        .cell(
                                cell.getNumericCellValue(),
                                workbook.getInternalWorkbook().isUsing1904DateWindowing());
            case STRING -> new Line.Cell(Cells.trimmed(cell.getStringCellValue()), Line.StoredAs.TEXT);
            case BOOLEAN -> new Line.Cell(cell.getBooleanCellValue() ? "TRUE" : "FALSE", Line.StoredAs.TEXT);
            case ERROR ->
                new Line.Cell(FormulaError.forInt(cell.getErrorCellValue()).getString(), Line.StoredAs.TEXT);
            default -> Line.Cell.BLANK;
        };
    }
}
