package raworkbench.table.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.app.mapping.MappingPreview;
import raworkbench.app.mapping.UnknownSheets;
import raworkbench.core.Progress;
import raworkbench.support.Run;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingJson;

/** The expected values were worked by hand. */
class FormulaTest {
    private static final String HEADER = "A|B|Zero|Blank|Word|Cost|Odd [x]|Day|Clock|Code";
    private static final String ROW = "7.5|2|0||Mesa|$1,200.50|4|8/13/2026|14:30|007";

    @TempDir
    Path folder;

    /** What the formula gives as the names of resources, a row for each of these. */
    private MappingPreview preview(String formula, char delimiter, String header, String... rows) throws IOException {
        List<String> lines = new ArrayList<>(List.of("Unit|" + header));
        IntStream.range(0, rows.length).forEach(at -> lines.add("U" + at + "|" + rows[at]));
        Path file = Files.write(
                folder.resolve("mine.csv"),
                lines.stream()
                        .map(line -> '"' + line.replace("|", "\"" + delimiter + "\"") + '"')
                        .toList());
        return preview(formula, file);
    }

    private static MappingPreview preview(String formula, Path file) {
        Mapping mapping = MappingJson.read(
                "mine",
                "{\"table\": \"resources\", \"columns\": {\"resource_id\": \"Unit\"}, \"constants\": {\"pmax_mw\": \"1\"}}");
        return MappingPreview.of(
                UnknownSheets.all(List.of(file), Progress.NONE).get(0), mapping.withFormulas(Map.of("name", formula)));
    }

    private static List<Object> values(MappingPreview preview) {
        assertThat(preview.problems()).isEmpty();
        return preview.rows().rows().get().map(row -> row.get(2)).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [A] + [B] * 3                      | 13.5
        =([A] + [b]) * 3                   | 28.5
        10 - [B] - 3                       | 5
        [A] / [B] / 3                      | 1.25
        -[A] - -[B] * +2                   | -3.5
        0.1 + 0.2 = 0.3                    | yes
        1 / 3 * 3                          | 1
        [B] / 3                            | 0.666666666666667
        [Cost] * 2                         | 2401.0
        [Odd [x]]] * 1e3                   | 4000
        123456789.25 * 100                 | 12345678925.00
        [Word] & "_" & [B] + 1             | Mesa_3
        "say ""[A]"" \\n" & [Code]         | say "[A]" \\n007
        [Code] + 1                         | 8
        [Word] = "MESA"                    | yes
        [Word] <> "Mesa"                   | no
        [B] = "2.0"                        | yes
        [A] < 10                           | yes
        [B] <= 2                           | yes
        [B] > 2                            | no
        [B] >= 2.01                        | no
        [Day] < "2026-10-01"               | yes
        [Day] = "2026-08-13"               | yes
        IF([A] > [B], "more", "less")      | more
        if([Zero] = 0, 0, [A] / [Zero])    | 0
        IF([Zero], 1, IF("Y", 2, 3))       | 2
        AND([A] > 7, [B] > 1, [Zero] > 0)  | no
        AND([A] > 7, [B])                  | yes
        OR([Zero] = 0, [A] / [Zero] > 1)   | yes
        OR([Zero], [Blank])                | no
        NOT([A] > 7)                       | no
        MIN([A], [B], -1)                  | -1
        MAX([A], [Cost], [B])              | 1200.5
        ABS([B] - [A])                     | 5.5
        ROUND(2.675, 2)                    | 2.68
        ROUND(-2.5, 0)                     | -3
        ROUND(1250, -2)                    | 1300
        LEFT([Word], 2) & RIGHT([Code], 2) | Me07
        LEFT([Word], 9) & RIGHT([Word], 0) | Mesa
        RIGHT("U12", 2) * 2                | 24
        [Day] & " " & [Clock]              | 8/13/2026 14:30
        TRADE_DATE([Day] & " " & [Clock])  | 2026-08-13
        HOUR_ENDING([Day] & " " & [Clock]) | 15
        HOUR_ENDING([Day])                 | 1
        TRADE_DATE("2026-08-13T06:00Z")    | 2026-08-12
        HOUR_ENDING("2026-08-13T06:00Z")   | 24
        HOUR_ENDING("2026-11-01T08:00Z")   | 2
        HOUR_ENDING("2026-11-01T09:00Z")   | 25
        HOUR_ENDING("2026-11-01T10:00Z")   | 3
        HOUR_ENDING("2026-03-08 03:00")    | 4
        [A] - [Blank]                      | ``
        [Blank] / [Zero]                   | ``
        [A] / [Blank]                      | ``
        -[Blank] & ABS([Blank]) & ROUND([Blank], 1) & LEFT([Blank], 1) | ``
        TRADE_DATE([Blank] & " " & [Blank]) & HOUR_ENDING([Blank])     | ``
        MIN([Blank], [A])                  | 7.5
        MAX([Blank], -[A])                 | -7.5
        MAX([Blank], [Blank])              | ``
        COALESCE([Blank], [Zero], 1 / 0)   | 0
        COALESCE([Blank] + 1, [Code])      | 007
        ISBLANK([Blank] & " ")             | yes
        ISBLANK([Zero])                    | no
        [Blank] = ""                       | yes
        [Blank] = 0                        | no
        OR([Blank] < 1, [Blank] >= 1)      | no
        """)
    void aFormulaGives(String formula, String value) throws IOException {
        assertThat(values(preview(formula, ',', HEADER, ROW))).containsExactly(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [A] / [Zero]              | column Zero: found "0", expected a number other than 0 to divide by
        [A] / ([B] - [Odd [x]]] / 2) | column B and Odd [x]: found "0", expected a number other than 0
        [A] / 0                   | column A: found "0"
        [A] + [Word]              | column Word: found "Mesa", expected a number,
        MAX([A], [Word], [B])     | column Word: found "Mesa", expected a number,
        [A] > [Word]              | column Word: found "Mesa", expected a number or a time that compares with "7.5"
        IF([Word], 1, 2)          | column Word: found "Mesa", expected yes or no
        HOUR_ENDING([Clock])      | column Clock: found "14:30", expected a date and time
        LEFT([Word], [A])         | column A: found "7.5", expected a whole number
        ROUND([A], 1e9)           | expected a whole number from -15 to 15
        [A] * 1e99 * 1e99         | keeps the result within 100 digits
        """)
    void aValueThatItCannotTakeIsLocated(String formula, String problem) throws IOException {
        assertThat(preview(formula, ',', HEADER, "|||||||||", ROW).problems())
                .last()
                .asString()
                .contains("mine.csv, line 3", problem, "in the formula for name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [A] +                  | a value is missing at its end
        =                      | a value is missing at its end
        [A] * / 2              | a value is missing before "/"
        MAX([A], )             | a value is missing before ")"
        MAX([A] [B])           | a sign or a comma is missing before [B]
        2([A])                 | a sign or a comma is missing before (
        ([A] + 1               | a ( is never closed
        [A] + 1)               | a ) closes nothing
        [A + 1                 | a [ is never closed
        [A] & "x               | a " is never closed
        [A] * 1,000            | a comma is outside a function
        A + 1                  | "A" must be in square brackets
        IF([A], 1)             | write IF(test, then, otherwise)
        ABS([A], 1)            | write ABS(number)
        [A] ^ 2                | "^" is no sign
        FACT(99999999)         | there is no function "FACT"
        DT_NOW()               | there is no function "DT_NOW"
        [A].getClass()         | "." is no sign
        1e999999999            | a sign or a comma is missing
        [Wrod] & 1             | there is no header "Wrod". The nearest is "Word"
        """)
    void aBadFormulaIsRefusedByItsColumn(String formula, String fault) throws IOException {
        assertThat(preview(formula, ',', HEADER, ROW).problems())
                .singleElement()
                .asString()
                .contains("formulas.name: " + fault);
    }

    @Test
    void aVeryLongOrDeepFormulaIsRefusedAndTheLargestAllowedIsWorkedOut() throws IOException {
        assertThat(Formula.fault("[A]+".repeat(2_000_000) + "1")).contains("it is over the limit of 2,000 characters");
        assertThat(Formula.fault("(".repeat(900) + "1" + ")".repeat(900)))
                .contains("its brackets are nested more than 30 deep");
        assertThat(values(preview("ABS(".repeat(30) + "[B]" + ")".repeat(30), ',', HEADER, ROW)))
                .containsExactly("2");
        assertThat(values(preview("[B]" + "+1".repeat(998), ',', HEADER, ROW))).containsExactly("1000");
        assertThat(values(preview("-".repeat(1997) + "[B]", ',', HEADER, ROW))).containsExactly("-2");
    }

    @Test
    void eachRowHasItsOwnValueAndItsOwnProblem() throws IOException {
        assertThat(values(preview("[A] / [B]", ',', "A|B", "6|2", "6|2", "6|3", "|3", "$6|3", "$9|3")))
                .containsExactly("3", "3", "2", "", "2", "3");
        assertThat(preview("[A] / [B]", ',', "A|B", "6|0", "6|0", "6|#N/A").problems())
                .extracting(problem -> problem.where().replaceFirst(".*, ", "") + " " + problem.cell())
                .containsExactly("line 2 0", "line 3 0", "line 4 #N/A");
    }

    @Test
    void cellsAreReadByTheConventionsOfTheirFile() throws IOException {
        assertThat(values(preview("[A] + [B] + 0.125", ';', "A|B", "1.250|2", "3|0,5")))
                .containsExactly("1252.125", "3.625");
        assertThat(values(preview("TRADE_DATE([At])", ',', "At", "4/5/2026 10:00", "13/5/2026 10:00")))
                .containsExactly("2026-05-04", "2026-05-13");
    }

    @Test
    void aValueThatOurColumnRefusesNamesTheLineAndTheFormula() throws IOException {
        Path file = Files.writeString(
                folder.resolve("log.csv"), "Unit,From,Pmax,Left\nA,2026-08-01 00:00,50,20\nA,2026-08-03 00:00,50,70\n");
        Path mapping = Files.writeString(folder.resolve("log.json"), """
            {"table": "outages", "columns": {"resource_id": "Unit", "start": "From"}, "constants": {"end": ""},
             "formulas": {"curtailment_mw": "[Pmax] - [Left]"}}""");
        assertThat(Run.assess(file, "--mapping", mapping).refusal())
                .contains("log.csv, line 3, column [Pmax] - [Left]: found \"-20\"")
                .doesNotContain("line 2");
    }

    @Test
    void formulasAndTheAnswerForLaterFilesAreKeptInTheMappingsText() {
        Mapping mapping = MappingJson.read(
                "m",
                "{\"table\": \"outages\", \"formulas\": {\"start\": \"[D] & \\\" \\\" & [T]\"}, \"later\": \"add\"}");
        assertThat(mapping.formulas()).containsEntry("start", "[D] & \" \" & [T]");
        assertThat(mapping.later()).isEqualTo(Mapping.Later.ADD);
        assertThat(MappingJson.read("m", MappingJson.write(mapping))).isEqualTo(mapping);
    }

    @Test
    void aWorkbooksDateAndTimeCellsAreJoined() throws IOException {
        Path file = folder.resolve("log.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            XSSFSheet sheet = book.createSheet();
            XSSFRow header = sheet.createRow(0);
            XSSFRow row = sheet.createRow(1);
            String[] formats = {"General", "m/d/yy", "h:mm"};
            // 13 August 2026 is day 46247, and 14:30 is 14.5 ÷ 24 of a day.
            double[] cells = {1, 46247, 14.5 / 24};
            for (int at = 0; at < cells.length; at++) {
                header.createCell(at)
                        .setCellValue(List.of("Unit", "Day", "Clock").get(at));
                XSSFCellStyle style = book.createCellStyle();
                style.setDataFormat(book.createDataFormat().getFormat(formats[at]));
                row.createCell(at).setCellValue(cells[at]);
                row.getCell(at).setCellStyle(style);
            }
            book.write(out);
        }
        String time = "([Day] & \" \" & [Clock])";
        assertThat(values(preview("TRADE_DATE" + time + " & \" HE\" & HOUR_ENDING" + time, file)))
                .containsExactly("2026-08-13 HE15");
    }
}
