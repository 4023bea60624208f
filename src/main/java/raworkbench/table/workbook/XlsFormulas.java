package raworkbench.table.workbook;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;

/** Finds the formulas of an xls workbook that were never calculated. Programs save 0 or empty text as their result. */
final class XlsFormulas {
    private XlsFormulas() {}

    /** Those cells of the workbook, which was read from {@code root}. */
    static Set<CellReference> uncalculated(HSSFWorkbook workbook, DirectoryNode root) throws IOException {
        Map<CellReference, Cell> doubtful = formulasOf(workbook).stream()
                .filter(XlsFormulas::gaveNothing)
                .collect(toMap(CellReference::new, cell -> cell));
        if (doubtful.isEmpty() || wasCalculatedBySpreadsheet(root)) {
            return Set.of();
        }
        try (HSSFWorkbook results = new HSSFWorkbook(root, false)) {
            // Each is worked out from the saved results of the others, so a long chain needs no deep stack.
            formulasOf(results).stream()
                    .filter(cell -> !cell.isPartOfArrayFormulaGroup())
                    .forEach(Cell::removeFormula);
            WorkbookEvaluator evaluator = new WorkbookEvaluator(HSSFEvaluationWorkbook.create(results), null, null);
            // One false result may be what makes the others seem right.
            return doubtful.values().stream().allMatch(cell -> givesNothing(evaluator, cell))
                    ? Set.of()
                    : doubtful.keySet();
        }
    }

    private static List<Cell> formulasOf(HSSFWorkbook workbook) {
        List<Cell> formulas = new ArrayList<>();
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    if (cell.getCellType() == CellType.FORMULA) {
                        formulas.add(cell);
                    }
                }
            }
        }
        return formulas;
    }

    private static boolean gaveNothing(Cell formula) {
        CellType type = formula.getCachedFormulaResultType();
        return type == CellType.NUMERIC
                ? formula.getNumericCellValue() == 0
                : type == CellType.STRING && formula.getStringCellValue().isEmpty();
    }

    /**
     * Excel and LibreOffice name their calculating engine, and a library that adds a formula asks for it to be calculated on
     * opening. Their results are not checked, since POI works some functions out otherwise.
     */
    private static boolean wasCalculatedBySpreadsheet(DirectoryNode root) throws IOException {
        try (InputStream in = root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            boolean namesEngine = false;
            for (Object next = records.nextRecord(); next != null; next = records.nextRecord()) {
                if (next instanceof UncalcedRecord
                        || (next instanceof FormulaRecord formula
                                && formula.isCalcOnLoad()
                                && formula.getValue() == 0)) {
                    return false;
                }
                namesEngine |= next instanceof RecalcIdRecord engine && engine.getEngineId() != 0;
            }
            return namesEngine;
        }
    }

    private static boolean givesNothing(WorkbookEvaluator evaluator, Cell cell) {
        try {
            ValueEval value = evaluator.evaluate(cell.getCellFormula(), new CellReference(cell));
            return cell.getCachedFormulaResultType() == CellType.NUMERIC
                    ? value instanceof NumberEval number && Math.abs(number.getNumberValue()) <= 1e-9
                    : value instanceof StringEval text && text.getStringValue().isEmpty();
        } catch (RuntimeException beyondTheLibrary) {
            return false;
        }
    }
}
