package raworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;
import raworkbench.table.Column;
import raworkbench.table.out.Format;
import raworkbench.table.out.Named;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;
import raworkbench.table.out.Template;
import raworkbench.table.workbook.TemplateBook;

/** No output lets a spreadsheet take an ID or a label for anything but its text. */
class TextStaysTextTest extends FileTest {
    private Path records(String resource, String outage) {
        return new MadeUpRecords()
                .shown(resource, "generic", 100)
                .table(
                        "outages",
                        "resource_id,start,end,curtailment_mw,outage_id",
                        resource + ",2025-07-07 00:00,2025-07-12 00:00,100," + outage)
                .in(folder);
    }

    @Test
    void anOutagesIdIsNoFormula() {
        assertThat(Run.of("raaim", "costs", records("A", "=6*7"), "--format", "csv")
                        .column("reference"))
                .containsExactly("'=6*7");
    }

    /** The clipboard has the same cells, with tabs. */
    @Test
    void everyCellButANumberIsGuardedAndSoAreHeaders() {
        ResultTable table = ResultTable.<String>of("made up")
                .text("@name", "", text -> text)
                .text("named", "", text -> new Named(text, text))
                .text("path", "", text -> Path.of("+1"))
                .count("count", "", text -> -1)
                .decimal("figure", "", text -> new Named("-2.5", "−2.5 MW"))
                .from(() -> Stream.of("=6*7"));
        assertThat(Format.separated(table, '\t'))
                .isEqualTo("'@name\tnamed\tpath\tcount\tfigure\n'=6*7\t'=6*7\t'+1\t-1\t-2.5\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a_x0041_b", "_x0041_x005F_", "=6*7"})
    void aWorkbookHoldsAnIdAsItIsWritten(String id) throws IOException {
        Path records = records(id, "1");
        Path table = folder.resolve("table.xlsx");
        Run.assess(records, "--out", table).result();
        assertThat(firstCell(table, 1)).isEqualTo(id);
        Path formulas = folder.resolve("formulas.xlsx");
        Run.of("raaim", "export", records, "--out", formulas).result();
        assertThat(firstCell(formulas, 0)).isEqualTo(id);
        Path template = folder.resolve("template.xlsx");
        Template.Entry entry = new Template.Entry(Column.text(id), true, "", "", List.of());
        Output.save(template, out -> TemplateBook.write(List.of(new Template("made up", "", List.of(entry))), out));
        assertThat(firstCell(template, 0)).isEqualTo(id);
    }

    private static String firstCell(Path file, int row) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                XSSFWorkbook book = new XSSFWorkbook(in)) {
            XSSFCell cell = book.getSheetAt(0).getRow(row).getCell(0);
            assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
            return cell.getStringCellValue();
        }
    }
}
