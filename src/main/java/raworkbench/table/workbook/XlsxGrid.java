package raworkbench.table.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import raworkbench.table.Line;
import raworkbench.table.Xml;

/**
 * An xlsx sheet, streamed a row at a time. POI's own handler for this loses ISO dates, merges, strict files and formulas
 * without a result, so the cells are taken from the XML here.
 */
final class XlsxGrid implements Grid {
    private static final String MERGE = "mergeCell";
    private static final Pattern LAST_ROW = Pattern.compile("dimension ref=\"[A-Z]+\\d+:[A-Z]+(\\d{1,7})\"");
    private static final int START = 4096;
    private static final int BUFFER = 1 << 16;

    private final XlsxBook book;
    private final PackagePartName part;
    private @Nullable List<CellRangeAddress> merges;
    private int rowCount;

    XlsxGrid(XlsxBook book, PackagePartName part) {
        this.book = book;
        this.part = part;
    }

    /** The merges come after the last row in the file, so reading them takes a pass of its own. */
    @Override
    public List<CellRangeAddress> merges() throws IOException {
        if (merges == null) {
            try (OPCPackage file = book.open()) {
                merges = mayHaveMerges(file) ? merges(file) : List.of();
            } catch (XMLStreamException | RuntimeException e) {
                throw new DamagedWorkbookException(e);
            }
        }
        return merges;
    }

    /** It is known once the header has been looked for, since the search for merges notes it. */
    @Override
    public int rowCount() {
        return rowCount;
    }

    /** Looking for the word is many times quicker than parsing. A zero byte means UTF-16, in which it would be missed. */
    private boolean mayHaveMerges(OPCPackage file) throws IOException {
        try (InputStream in = file.getPart(part).getInputStream()) {
            String tail = "";
            for (byte[] bytes = in.readNBytes(BUFFER); bytes.length > 0; bytes = in.readNBytes(BUFFER)) {
                String text = tail + new String(bytes, ISO_8859_1);
                if (tail.isEmpty()) {
                    Matcher size = LAST_ROW.matcher(text).region(0, Math.min(START, text.length()));
                    rowCount = size.find() ? Integer.parseInt(size.group(1)) : 0;
                }
                if (text.contains(MERGE) || text.indexOf(0) >= 0) {
                    return true;
                }
                tail = text.substring(Math.max(0, text.length() - MERGE.length()));
            }
            return false;
        }
    }

    private List<CellRangeAddress> merges(OPCPackage file) throws IOException, XMLStreamException {
        List<CellRangeAddress> found = new ArrayList<>();
        try (InputStream in = file.getPart(part).getInputStream()) {
            XMLStreamReader xml = parser(in);
            while (reaches(xml, MERGE)) {
                CellRangeAddress range = CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"));
                range.validate(SpreadsheetVersion.EXCEL2007);
                if (range.getFirstColumn() < 0 || range.getFirstRow() < 0) {
                    throw new XMLStreamException("a merge without corners");
                }
                found.add(range);
            }
        }
        return found;
    }

    @Override
    public void read(RowReader reader) throws IOException {
        try (OPCPackage file = book.open();
                InputStream in = file.getPart(part).getInputStream()) {
            XMLStreamReader xml = parser(in);
            int row = -1;
            while (reaches(xml, "row")) {
                List<Line.Cell> cells = new ArrayList<>();
                try {
                    String number = xml.getAttributeValue(null, "r");
                    row = number == null ? row + 1 : Integer.parseInt(number) - 1;
                    readCells(xml, cells);
                } catch (RuntimeException e) {
                    throw new DamagedWorkbookException(e);
                }
                if (!reader.accept(row, cells)) {
                    return;
                }
            }
        } catch (XMLStreamException e) {
            throw new DamagedWorkbookException(e);
        }
    }

    private void readCells(XMLStreamReader xml, List<Line.Cell> cells) throws XMLStreamException {
        int column = -1;
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            if (xml.getLocalName().equals("c")) {
                String address = xml.getAttributeValue(null, "r");
                column = address == null ? column + 1 : column(address);
                Grid.put(cells, column, cell(xml));
            } else {
                skip(xml);
            }
        }
    }

    private static int column(String address) throws XMLStreamException {
        int letters = 0;
        while (Character.isLetter(address.charAt(letters))) {
            letters++;
        }
        if (letters == 0 || letters > 3) {
            throw new XMLStreamException("no cell " + address);
        }
        return CellReference.convertColStringToIndex(address.substring(0, letters));
    }

    private Line.Cell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = xml.getAttributeValue(null, "t");
        String style = xml.getAttributeValue(null, "s");
        String value = null;
        String formula = null;
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            switch (xml.getLocalName()) {
                case "v" -> value = xml.getElementText();
                case "f" -> formula = xml.getElementText();
                case "is" -> value = runs(xml);
                default -> skip(xml);
            }
        }
        if (formula != null && isPlaceholder(value, type)) {
            return new Line.Cell("=" + formula, Line.StoredAs.UNCALCULATED);
        }
        if (value == null || value.isBlank()) {
            return Line.Cell.BLANK;
        }
        CellFormat format = book.format(style == null || style.isEmpty() ? 0 : Integer.parseInt(style));
        return switch (type == null ? "n" : type) {
            case "n" -> format.cell(Double.parseDouble(value), book.from1904());
            case "d" -> format.isoCell(value);
            case "s" -> new Line.Cell(book.text(Integer.parseInt(value.strip())), Line.StoredAs.TEXT);
            case "b" -> new Line.Cell(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE", Line.StoredAs.TEXT);
            default -> new Line.Cell(SharedTexts.inline(value), Line.StoredAs.TEXT);
        };
    }

    /** A formula that Excel worked out to be empty text has the type str. */
    private boolean isPlaceholder(@Nullable String value, @Nullable String type) {
        if (value == null || value.isEmpty()) {
            return value == null || !"str".equals(type) || book.calculatesOnLoad();
        }
        return book.calculatesOnLoad() && !"s".equals(type) && (value.equals("0") || value.equals("0.0"));
    }

    /** The text of an inline string, without its phonetic guides. */
    private static String runs(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            switch (xml.getLocalName()) {
                case "t" -> text.append(xml.getElementText());
                case "r" -> text.append(runs(xml));
                default -> skip(xml);
            }
        }
        return text.toString();
    }

    private static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    /** Moves to the next such element of the sheet. Drawings have elements of the same name, in another namespace. */
    private static boolean reaches(XMLStreamReader xml, String element) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals(element)
                    && (xml.getNamespaceURI() == null || xml.getNamespaceURI().endsWith("main"))) {
                return true;
            }
        }
        return false;
    }

    /** Given bytes that are not text, the parser would print to standard error, so it is given characters. */
    private static XMLStreamReader parser(InputStream in) throws IOException, XMLStreamException {
        return Xml.parser(XmlStreamReader.builder().setInputStream(in).get());
    }
}
