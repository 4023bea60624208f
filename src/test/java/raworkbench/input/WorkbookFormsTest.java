package raworkbench.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** What workbooks can hold that text cannot, in both of Excel's formats. */
class WorkbookFormsTest extends FileTest {
    private static final String HEADER = "resource_id,product,start_date,end_date,mw";
    private static final String APRIL = "A,generic,2018-04-01,2018-04-30,";

    enum Format {
        XLSX,
        XLS
    }

    /** Cells that are digits become numbers, and those that start with = become formulas. */
    private Path book(Format format, Consumer<Sheet> change, String... lines) throws IOException {
        Path path = Files.createTempFile(folder, "book", format == Format.XLS ? ".xls" : ".xlsx");
        try (Workbook book = format == Format.XLS ? new HSSFWorkbook() : new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(path)) {
            Sheet sheet = book.createSheet("plan");
            for (int at = 0; at < lines.length; at++) {
                Row row = sheet.createRow(at);
                List<String> texts = List.of(lines[at].split(",", -1));
                for (int column = 0; column < texts.size(); column++) {
                    String text = texts.get(column);
                    if (text.matches("[\\d.]+")) {
                        row.createCell(column).setCellValue(Double.parseDouble(text));
                    } else if (text.startsWith("=")) {
                        row.createCell(column).setCellFormula(text.substring(1));
                    } else if (!text.isEmpty()) {
                        row.createCell(column).setCellValue(text);
                    }
                }
            }
            change.accept(sheet);
            book.write(out);
        }
        return path;
    }

    private static Consumer<Sheet> merged(String... ranges) {
        return sheet -> List.of(ranges).forEach(range -> sheet.addMergedRegion(CellRangeAddress.valueOf(range)));
    }

    private static Consumer<Sheet> formatted(String address, String code) {
        return sheet -> {
            CellReference at = new CellReference(address);
            Cell cell = sheet.getRow(at.getRow()).getCell(at.getCol());
            CellStyle style = sheet.getWorkbook().createCellStyle();
            style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(code));
            cell.setCellStyle(style);
        };
    }

    private static void calculate(Sheet sheet) {
        sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
    }

    private static List<Double> shownMw(Path book) {
        return Run.assess(book).numbers("obligation_mw");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void mergesThatAreOnlyForShowChangeNothing(Format format) throws IOException {
        Path book = book(
                format,
                merged("A1:F1", "E2:F2", "E3:F4", "A3:A4", "B3:B4", "C3:C4", "D3:D4", "A5:F5"),
                "Supply plan",
                HEADER,
                APRIL + "40",
                ",,,,99",
                "End of report");
        assertThat(shownMw(book)).containsExactly(40.0);
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aHeaderMergedOverTwoColumnsOfValuesIsRefused(Format format) throws IOException {
        assertThat(Run.assess(book(format, merged("E1:F1"), HEADER, APRIL + "40,10"))
                        .refusal())
                .contains("line 2: the header mw is merged over several columns");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aHeaderOfTwoMergedRowsThatCannotBeReadIsRefusedByThatName(Format format) throws IOException {
        Consumer<Sheet> tall = merged("A1:A2", "B1:B2", "C1:C2", "D1:D2", "E1:F1");
        assertThat(Run.assess(book(format, tall, HEADER, ",,,,north,south", APRIL + "40,10"))
                        .refusal())
                .contains("two merged rows");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aNameInOnlyTheUpperOfTwoMergedRowsIsRead(Format format) throws IOException {
        Path book = book(
                format,
                merged("A1:A2", "B1:B2", "C1:D1", "E1:E2"),
                "resource_id,product,Period,,mw,exempt",
                ",,start_date,end_date",
                APRIL + "40,no",
                APRIL + "10,yes");
        assertThat(shownMw(book)).containsExactly(40.0);
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aChangedByteGivesARefusalOrAResultButNeverAFault(Format format) throws IOException {
        Path sound = book(format, merged("A2:A3"), HEADER, APRIL + "40", ",flex1,2018-04-01,2018-04-30,5");
        String result = Run.assess(sound).result();
        Random random = new Random(14);
        for (int i = 0; i < 150; i++) {
            byte[] bytes = Files.readAllBytes(sound);
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            Run run = Run.assess(file("changed", bytes));
            assertThat(run.status()).as(run.err()).isIn(0, 2);
            assertThat(run.err()).doesNotContainIgnoringCase("a fault");
            // Only xlsx has checksums.
            if (format == Format.XLSX && run.status() == 0) {
                assertThat(run.out()).isEqualTo(result);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aFormulaCountsOnlyOnceItIsCalculated(Format format) throws IOException {
        String[] lines = {HEADER + ",lse_id", APRIL + "=30+10,=\"\"", APRIL + "=5-5"};
        assertThat(shownMw(book(format, WorkbookFormsTest::calculate, lines))).containsExactly(40.0);
        assertThat(Run.assess(book(format, sheet -> {}, lines)).refusal())
                .contains("line 2, column mw: found \"=30+10\"", "never calculated");
    }

    @Test
    void aLongChainOfFormulasThatEndsInZeroIsRead() throws IOException {
        Consumer<Sheet> chain = sheet -> {
            Sheet counts = sheet.getWorkbook().createSheet("counts");
            counts.createRow(0).createCell(0).setCellValue(5000);
            for (int row = 1; row <= 5000; row++) {
                Cell cell = counts.createRow(row).createCell(0);
                cell.setCellFormula("A" + row + "-1");
                cell.setCellValue(5000 - row);
            }
        };
        assertThat(shownMw(book(Format.XLS, chain, HEADER, APRIL + "40"))).containsExactly(40.0);
    }

    @Test
    void aZeroThatRestsOnAnUncalculatedFormulaIsRefused() throws IOException {
        assertThat(Run.assess(book(Format.XLS, sheet -> {}, HEADER + ",check", APRIL + "=F2,=30+10"))
                        .refusal())
                .contains("column mw: found \"=F2\"", "never calculated");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aLengthOfTimeIsNoNumber(Format format) throws IOException {
        for (String code : List.of("[mm]", "[M]", "[ss]", "[h]", "[h]:mm", "[mm]:ss", "[Red][mm]\" min\"")) {
            Path book = book(format, formatted("C2", code), "resource_id,pmax_mw,start_up_minutes", "A,300,2.25");
            assertThat(Run.of("flex", "efc", book).refusal())
                    .as(code)
                    .contains("line 2, column start_up_minutes: found \"54:00:00\"");
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void theLastMomentOfADayStandsForThatDay(Format format) throws IOException {
        // 43219 is 29 April 2018, a Sunday, so a day more would show.
        String row = "A,generic,2018-04-01," + (43_219 + 86_399.997 / 86_400) + ",42";
        assertThat(shownMw(book(format, formatted("D2", "yyyy-mm-dd"), HEADER, row)))
                .containsExactly(40.0);
        assertThat(shownMw(book(format, sheet -> {}, HEADER, row))).containsExactly(40.0);
        assertThat(shownMw(showings("A,generic,2018-04-01,2018-04-29 23:59:59.997,42")))
                .containsExactly(40.0);
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void anErrorIsRefusedOnlyInAColumnThatIsUsed(Format format) throws IOException {
        String row = APRIL + "40,=1/0";
        assertThat(shownMw(book(format, WorkbookFormsTest::calculate, HEADER + ",check", row)))
                .containsExactly(40.0);
        assertThat(Run.assess(book(format, WorkbookFormsTest::calculate, HEADER + ",lse_id", row))
                        .refusal())
                .contains("column lse_id: found \"#DIV/0!\"");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aWorkbookWhoseOnlyTableIsHiddenSaysSo(Format format) throws IOException {
        Consumer<Sheet> hide = sheet -> {
            sheet.getWorkbook().createSheet("cover");
            sheet.getWorkbook().setSheetHidden(0, true);
        };
        assertThat(Run.assess(book(format, hide, HEADER, APRIL + "40")).refusal())
                .contains("sheet plan", "Unhide it");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aDaysLastMillisecondsStayInThatDay(Format format) throws IOException {
        double lastOfApril30 = 43_221 - 0.003 / 86_400;
        Path book = book(
                format,
                formatted("D2", "yyyy-mm-dd hh:mm:ss"),
                HEADER,
                "A,generic,2018-04-01," + lastOfApril30 + ",40");
        assertThat(Run.assess(book).column("month")).containsExactly("2018-04");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aPercentCellIsAPercentageAndNeverMegawatts(Format format) throws IOException {
        Run rules = Run.of("rules", "--format", "csv", book(format, formatted("B2", "0.0%"), "key,value", "lower,0.9"));
        assertThat(rules.result()).contains("90%");
        assertThat(rules.err()).doesNotContain("warning");
        assertThat(Run.assess(book(format, formatted("E2", "0%"), HEADER, APRIL + "40"))
                        .refusal())
                .contains("column mw: found \"4000%\"");
    }

    @Test
    void aStrictWorkbooksSharedTextsAndFormatsAreRead() throws IOException {
        Path book = book(Format.XLSX, formatted("B2", "0%"), "key,value", "lower,0.9");
        try (FileSystem zip = FileSystems.newFileSystem(book)) {
            for (String part : List.of("workbook", "sharedStrings", "styles", "worksheets/sheet1")) {
                Path path = zip.getPath("xl/" + part + ".xml");
                Files.writeString(
                        path,
                        Files.readString(path)
                                .replace(
                                        "schemas.openxmlformats.org/spreadsheetml/2006",
                                        "purl.oclc.org/ooxml/spreadsheetml")
                                .replace(
                                        "schemas.openxmlformats.org/officeDocument/2006",
                                        "purl.oclc.org/ooxml/officeDocument"));
            }
        }
        assertThat(Run.of("rules", "--format", "csv", book).result()).contains("90%");
    }

    @Test
    void spreadsheetsThatCannotBeReadAreRefusedByNameOrAskedAbout() throws Exception {
        Path plain = book(Format.XLSX, sheet -> {}, HEADER, APRIL + "40");
        Path locked = folder.resolve("locked.xlsx");
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(locked)) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("plan");
            try (OutputStream data = encryptor.getDataStream(container)) {
                Files.copy(plain, data);
            }
            container.writeFilesystem(out);
        }
        Map<Path, String> causes = Map.of(
                locked,
                "it is a workbook with a password",
                file("b.xlsb", zip(Map.of("[Content_Types].xml", new byte[1], "xl/workbook.bin", new byte[1]))),
                "it is a binary .xlsb workbook. Save it as .xlsx",
                file("c.ods", zip(Map.of("META-INF/manifest.xml", new byte[1]))),
                "it is an office document, but no Excel workbook. Save it as .xlsx",
                file("d.xls", "<html><table></table></html>".getBytes(UTF_8)),
                "it is no known table",
                file("e.7z", new byte[] {'7', 'z', (byte) 0xbc, (byte) 0xaf, 0x27, 0x1c}),
                "it is an archive, but neither zip nor gzip");
        String inFolder = Run.assess(folder).refusal();
        causes.forEach((path, cause) -> {
            assertThat(Run.assess(path).refusal()).contains(path + ": " + cause);
            assertThat(inFolder).contains(path.getFileName() + ": " + cause, "--skip " + path.getFileName());
        });
    }
}
