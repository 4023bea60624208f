package raworkbench.table.workbook;

import static org.apache.poi.xssf.usermodel.XSSFRelation.NS_SPREADSHEETML;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTNumFmt;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTStylesheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STSheetState;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.xml.sax.SAXException;
import raworkbench.table.Sheet;
import raworkbench.table.Xml;
import raworkbench.table.cell.Place;

/** What the sheets of an xlsx workbook share. The file is open only while one of them is read. */
public final class XlsxBook {
    /** Strict Open XML has the same elements under other namespaces. */
    private static final Map<String, String> STRICT = Map.of(
            "http://purl.oclc.org/ooxml/spreadsheetml/main",
            NS_SPREADSHEETML,
            "http://purl.oclc.org/ooxml/officeDocument/relationships",
            PackageRelationshipTypes.CORE_PROPERTIES_ECMA376_NS);

    static {
        // The import's own limits hold instead. These would refuse a sound workbook that packs well or has many parts.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxFileCount(Integer.MAX_VALUE);
        Xml.allowAnyNumberOfEscapes();
    }

    private final Path path;
    private final SharedTexts texts;
    private final List<CellFormat> formats;
    private final boolean from1904;
    private final boolean calculatesOnLoad;

    private XlsxBook(Path path, PackagePart main, CTWorkbook workbook)
            throws IOException, InvalidFormatException, SAXException, XmlException {
        this.path = path;
        texts = SharedTexts.of(related(main, "/sharedStrings"));
        Optional<PackagePart> styles = related(main, "/styles");
        formats = styles.isPresent() ? formats(styles.get()) : List.of();
        from1904 = workbook.isSetWorkbookPr() && workbook.getWorkbookPr().getDate1904();
        calculatesOnLoad = workbook.isSetCalcPr() && workbook.getCalcPr().getFullCalcOnLoad();
    }

    public static List<Sheet> sheets(String name, Path path) throws DamagedWorkbookException {
        try (OPCPackage file = open(path)) {
            PackagePart main = mainPart(file);
            CTWorkbook workbook;
            try (InputStream in = main.getInputStream()) {
                workbook = WorkbookDocument.Factory.parse(in, options()).getWorkbook();
            }
            XlsxBook book = new XlsxBook(path, main, workbook);
            List<Sheet> sheets = new ArrayList<>();
            for (CTSheet sheet : workbook.getSheets().getSheetArray()) {
                PackageRelationship link = main.getRelationship(sheet.getId());
                // Charts and macros have sheets too.
                if (sheet.getId().isEmpty() || !link.getRelationshipType().endsWith("/worksheet")) {
                    continue;
                }
                sheets.add(new WorkbookSheet(
                        new Place.Origin(name, sheet.getName()),
                        !STSheetState.VISIBLE.equals(sheet.getState()),
                        new XlsxGrid(book, main.getRelatedPart(link).getPartName())));
            }
            return sheets;
        } catch (IOException | InvalidFormatException | SAXException | XmlException | RuntimeException e) {
            throw new DamagedWorkbookException(e);
        }
    }

    OPCPackage open() throws DamagedWorkbookException {
        return open(path);
    }

    private static OPCPackage open(Path path) throws DamagedWorkbookException {
        try {
            return OPCPackage.open(path.toFile(), PackageAccess.READ);
        } catch (InvalidFormatException | RuntimeException e) {
            throw new DamagedWorkbookException(e);
        }
    }

    String text(int index) {
        return texts.get(index);
    }

    CellFormat format(int style) {
        return style < formats.size() ? formats.get(style) : CellFormat.NUMBER;
    }

    boolean from1904() {
        return from1904;
    }

    /** Programs that write formulas without working them out ask Excel to do it. */
    boolean calculatesOnLoad() {
        return calculatesOnLoad;
    }

    private static PackagePart mainPart(OPCPackage file) throws InvalidFormatException {
        for (PackageRelationship link : file.getRelationships()) {
            if (link.getRelationshipType().endsWith("/officeDocument")) {
                return file.getPart(link);
            }
        }
        throw new InvalidFormatException("no workbook part");
    }

    private static Optional<PackagePart> related(PackagePart main, String kind) throws InvalidFormatException {
        for (PackageRelationship link : main.getRelationships()) {
            if (link.getRelationshipType().endsWith(kind)) {
                try {
                    return Optional.of(main.getRelatedPart(link));
                } catch (IllegalArgumentException absent) {
                    // Some programs name a part that they had no need to write.
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private static List<CellFormat> formats(PackagePart part) throws IOException, XmlException {
        CTStylesheet styles;
        try (InputStream in = part.getInputStream()) {
            styles = StyleSheetDocument.Factory.parse(in, options()).getStyleSheet();
        }
        Map<Integer, String> codes = new HashMap<>();
        if (styles.isSetNumFmts()) {
            for (CTNumFmt format : styles.getNumFmts().getNumFmtArray()) {
                codes.put((int) format.getNumFmtId(), format.getFormatCode());
            }
        }
        return styles.isSetCellXfs()
                ? Arrays.stream(styles.getCellXfs().getXfArray())
                        .map(style -> (int) style.getNumFmtId())
                        .map(id -> CellFormat.of(id, codes.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id))))
                        .toList()
                : List.of();
    }

    private static XmlOptions options() {
        return new XmlOptions(POIXMLTypeLoader.DEFAULT_XML_OPTIONS)
                .setLoadSubstituteNamespaces(STRICT)
                .setDisallowDocTypeDeclaration(true);
    }
}
