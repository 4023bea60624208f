package raworkbench.report;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.TableWidthType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** A Word file's tables: rows of figures, facts and headlines. */
record WordTables(XWPFDocument word, int room) {
    private static final String RULE = "D0D7DE";
    private static final String TINT = "EEF2F7";
    private static final int MOST_HEADLINES_ACROSS = 4;
    /** A table of up to this many rows stays on one page. */
    private static final int SHORT_TABLE = 12;

    void rows(Part.Tabulated whole) {
        for (WordColumns band : WordColumns.of(whole.columns(), room)) {
            XWPFTable table = table(band.widths());
            table.setInsideHBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, RULE);
            table.setBottomBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, RULE);
            for (int line = -1; line < whole.rows(); line++) {
                XWPFTableRow row = row(table);
                boolean head = line < 0;
                if (head) {
                    row.setRepeatHeader(true);
                }
                for (int i = 0; i < band.columns().size(); i++) {
                    Part.GridColumn column = band.columns().get(i);
                    XWPFTableCell cell = cell(row, band.widths().get(i));
                    XWPFParagraph paragraph = cell.getParagraphArray(0);
                    WordFile.write(
                                    paragraph,
                                    head ? "CellHead" : "Cell",
                                    head ? column.label() : column.cells().get(line))
                            .setFontSize(band.points());
                    if (column.numeric()) {
                        paragraph.setAlignment(ParagraphAlignment.RIGHT);
                    }
                    if (head) {
                        cell.setColor(TINT);
                        cell.setVerticalAlignment(XWPFTableCell.XWPFVertAlign.BOTTOM);
                    } else if (whole.rows() <= SHORT_TABLE && line < whole.rows() - 1) {
                        paragraph.setKeepNext(true);
                    }
                }
            }
            gap();
        }
    }

    void facts(List<Part.Labelled> facts) {
        int labels = (int) Math.min(
                room / 2.0,
                WordColumns.width(
                        facts.stream()
                                        .mapToDouble(fact -> WordColumns.ems(fact.label()))
                                        .reduce(0, Math::max)
                                + 1,
                        10));
        XWPFTable table = table(List.of(labels, room - labels));
        // POI takes a margin of 0 to mean the default.
        table.setCellMargins(20, 1, 20, WordColumns.PADDING);
        for (Part.Labelled fact : facts) {
            XWPFTableRow row = row(table);
            WordFile.write(cell(row, labels).getParagraphArray(0), "FactLabel", fact.label());
            WordFile.write(cell(row, room - labels).getParagraphArray(0), "Fact", fact.text());
        }
        gap();
    }

    void headlines(List<Part.Labelled> figures) {
        int rows = (figures.size() - 1) / MOST_HEADLINES_ACROSS + 1;
        int across = (figures.size() - 1) / rows + 1;
        XWPFTable table = table(Collections.nCopies(across, room / across));
        table.setCellMargins(40, 120, 40, 120);
        table.setInsideHBorder(XWPFTable.XWPFBorderType.SINGLE, 24, 0, "FFFFFF");
        table.setInsideVBorder(XWPFTable.XWPFBorderType.SINGLE, 24, 0, "FFFFFF");
        for (int first = 0; first < figures.size(); first += across) {
            XWPFTableRow row = row(table);
            for (int i = first; i < first + across; i++) {
                XWPFTableCell cell = cell(row, room / across);
                if (i < figures.size()) {
                    cell.setColor(TINT);
                    WordFile.write(
                            cell.getParagraphArray(0),
                            "FigureLabel",
                            figures.get(i).label());
                    WordFile.write(cell.addParagraph(), "Figure", figures.get(i).text());
                }
            }
        }
        gap();
    }

    private XWPFTable table(List<Integer> widths) {
        XWPFTable table = word.createTable();
        table.removeRow(0);
        table.removeBorders();
        table.setWidth(room);
        table.setWidthType(TableWidthType.DXA);
        table.setCellMargins(40, WordColumns.PADDING, 40, WordColumns.PADDING);
        table.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblGrid grid = CTTblGrid.Factory.newInstance();
        widths.forEach(width -> grid.addNewGridCol().setW(BigInteger.valueOf(width)));
        table.getCTTbl().setTblGrid(grid);
        return table;
    }

    /** POI's own way to add a row counts the rows before it, which makes a long table slow. */
    private static XWPFTableRow row(XWPFTable table) {
        XWPFTableRow row = new XWPFTableRow(table.getCTTbl().addNewTr(), table);
        row.setCantSplitRow(true);
        return row;
    }

    private static XWPFTableCell cell(XWPFTableRow row, int width) {
        XWPFTableCell cell = row.createCell();
        cell.setWidth(Integer.toString(width));
        return cell;
    }

    /** Word joins two tables that touch. */
    private void gap() {
        word.createParagraph().setStyle("Gap");
    }
}
