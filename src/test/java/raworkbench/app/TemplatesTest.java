package raworkbench.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.study.Study;
import raworkbench.app.template.Templates;
import raworkbench.core.Answers;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.input.ImportReader;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Source;
import raworkbench.input.record.TableReader;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.table.FilePart;
import raworkbench.table.Problems;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.out.Template;

class TemplatesTest extends FileTest {
    /** Excel calls a workbook damaged if a prompt or a list is longer than these. */
    private static final int LONGEST_PROMPT = 255;

    private static final int LONGEST_TITLE = 32;

    private XSSFWorkbook blank() throws IOException {
        Path file = folder.resolve("blank.xlsx");
        Run.of("template", "all", "--out", file).result();
        try (InputStream in = Files.newInputStream(file)) {
            return new XSSFWorkbook(in);
        }
    }

    /** The rows read of each table. Any warning fails the test. */
    private Map<String, Long> rowsIn(XSSFWorkbook book) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.write(bytes);
        Problems problems = new Problems();
        List<Source> sources = new ImportReader(Map.of(), Limits.STANDARD, problems, Progress.NONE)
                .read(List.of(Input.of(file("book.xlsx", bytes.toByteArray()))), (at, rules) -> Answers.NONE);
        Study study = Study.of(sources.get(0).data(), problems);
        assertThat(study.notices())
                .filteredOn(notice -> notice.kind() != NoticeKind.EMPTY_TABLE)
                .isEmpty();
        return study.inputs().stream().collect(Collectors.toMap(FilePart::table, FilePart::rows));
    }

    @Test
    void everyColumnHasItsNoteItsExampleAndItsWords() throws IOException {
        try (XSSFWorkbook book = blank()) {
            for (TableReader table : Tables.own()) {
                XSSFSheet sheet = book.getSheet(table.layout().name());
                for (int at = 0; at < table.templateColumns().size(); at++) {
                    String name = table.templateColumns().get(at);
                    List<String> words = table.layout()
                            .columns()
                            .get(table.layout().names().indexOf(name))
                            .words();
                    DataValidation prompt = sheet.getDataValidations().get(at);

                    assertThat(sheet.getRow(0)
                                    .getCell(at)
                                    .getCellComment()
                                    .getString()
                                    .getString())
                            .as(name)
                            .matches(".{10,}\\.\nExample: \\S.*");
                    assertThat(prompt.getPromptBoxTitle()).isEqualTo(name).hasSizeLessThanOrEqualTo(LONGEST_TITLE);
                    assertThat(prompt.getPromptBoxText())
                            .contains("Example: ")
                            .hasSizeLessThanOrEqualTo(LONGEST_PROMPT);
                    assertThat(prompt.getValidationConstraint().getFormula1())
                            .isEqualTo(words.isEmpty() ? "TRUE" : '"' + String.join(",", words) + '"')
                            .hasSizeLessThanOrEqualTo(LONGEST_PROMPT);
                    if (name.endsWith("_id")) {
                        assertThat(sheet.getColumnStyle(at).getDataFormatString())
                                .as(name)
                                .isEqualTo("@");
                    }
                }
            }
        }
    }

    @Test
    void anUntouchedWorkbookHoldsEveryTableAndNoRow() throws IOException {
        try (XSSFWorkbook book = blank()) {
            assertThat(rowsIn(book))
                    .hasSize(Tables.own().size())
                    .allSatisfy((table, rows) -> assertThat(rows).isZero());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachTablesExamplesMakeARow(boolean alternatives) throws IOException {
        for (Template template : Templates.all()) {
            Path file = folder.resolve(template.name() + ".xlsx");
            Templates.save(template, file);
            List<String> replaced = template.entries().stream()
                    .flatMap(entry -> entry.inPlaceOf().stream())
                    .toList();
            try (InputStream in = Files.newInputStream(file);
                    XSSFWorkbook book = new XSSFWorkbook(in)) {
                XSSFRow row = book.getSheetAt(0).createRow(1);
                for (Template.Entry entry : template.entries()) {
                    if (alternatives
                            ? !replaced.contains(entry.column().name())
                            : entry.inPlaceOf().isEmpty()) {
                        row.createCell(template.entries().indexOf(entry)).setCellValue(entry.example());
                    }
                }

                assertThat(rowsIn(book)).isEqualTo(Map.of(template.name(), 1L));
            }
        }
    }

    @Test
    void allTheTablesNeedAWorkbook() {
        assertThat(Run.of("template", "all").refusal()).contains("--out templates.xlsx");
    }
}
