package raworkbench.table.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import raworkbench.table.Column;
import raworkbench.table.cell.Cells;
import raworkbench.table.out.Template;

/** Writes templates as a workbook, a sheet each. Notes and examples are never in cells, so they cannot be read as data. */
public final class TemplateBook {
    private static final int LEAST_CHARACTERS = 18;
    private static final int WIDTH_PER_CHARACTER = 256;
    private static final int NOTE_COLUMNS = 3;
    private static final int NOTE_ROWS = 7;

    private final XSSFWorkbook book;
    private final CellStyle requiredHeader;
    private final CellStyle optionalHeader;
    private final CellStyle text;

    private TemplateBook(XSSFWorkbook book) {
        this.book = book;
        requiredHeader = headerStyle(IndexedColors.DARK_TEAL, IndexedColors.WHITE);
        optionalHeader = headerStyle(IndexedColors.GREY_25_PERCENT, IndexedColors.BLACK);
        text = book.createCellStyle();
        text.setDataFormat(book.createDataFormat().getFormat("@"));
    }

    /** POI writes it because fastexcel has no input prompts, and cannot size a note. */
    public static void write(List<Template> templates, OutputStream out) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.getProperties().getCoreProperties().setCreator("RA Workbench");
            templates.forEach(new TemplateBook(book)::addSheet);
            book.write(out);
        }
    }

    private CellStyle headerStyle(IndexedColors fill, IndexedColors ink) {
        Font font = book.createFont();
        font.setBold(true);
        font.setColor(ink.getIndex());
        CellStyle style = book.createCellStyle();
        style.setFont(font);
        style.setFillForegroundColor(fill.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }

    private void addSheet(Template template) {
        XSSFSheet sheet = book.createSheet(template.name());
        sheet.createFreezePane(0, 1);
        XSSFRow header = sheet.createRow(0);
        for (int at = 0; at < template.entries().size(); at++) {
            Template.Entry entry = template.entries().get(at);
            Column column = entry.column();
            sheet.setColumnWidth(
                    at,
                    WIDTH_PER_CHARACTER
                            * Math.max(LEAST_CHARACTERS, column.name().length() + 4));
            if (column.dataType() == Column.DataType.TEXT) {
                // Otherwise a spreadsheet drops the zeros of 007, and takes 14-18 for a date.
                sheet.setDefaultColumnStyle(at, text);
            }
            XSSFCell cell = header.createCell(at);
            cell.setCellValue(Cells.forWorkbook(column.name()));
            cell.setCellStyle(entry.required() ? requiredHeader : optionalHeader);
            cell.setCellComment(note(sheet, at, entry));
            sheet.addValidationData(prompt(sheet.getDataValidationHelper(), at, entry));
        }
    }

    private Comment note(XSSFSheet sheet, int at, Template.Entry entry) {
        ClientAnchor box = book.getCreationHelper().createClientAnchor();
        box.setCol1(at);
        box.setCol2(at + NOTE_COLUMNS);
        box.setRow1(0);
        box.setRow2(NOTE_ROWS);
        Comment note = sheet.createDrawingPatriarch().createCellComment(box);
        note.setString(new XSSFRichTextString((entry.required() ? "Required column. " : "") + entry.help()));
        return note;
    }

    /** Shows the note beside whichever cell of the column is picked. A list refuses nothing, since the parsers know other words too. */
    private static DataValidation prompt(DataValidationHelper helper, int at, Template.Entry entry) {
        List<String> words = entry.column().words();
        DataValidationConstraint allowed = words.isEmpty()
                ? helper.createCustomConstraint("TRUE")
                : helper.createExplicitListConstraint(words.toArray(String[]::new));
        DataValidation prompt = helper.createValidation(
                allowed, new CellRangeAddressList(1, SpreadsheetVersion.EXCEL2007.getLastRowIndex(), at, at));
        prompt.createPromptBox(entry.column().name(), entry.help());
        prompt.setShowPromptBox(true);
        prompt.setShowErrorBox(false);
        return prompt;
    }
}
