package raworkbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import raworkbench.core.Text;
import raworkbench.support.Run;

/** Runs every case in src/test/worked-cases. Its README says how one is written. */
class WorkedCasesTest {
    private static final Path CASES = Path.of("src", "test", "worked-cases");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    @TestFactory
    Stream<DynamicTest> everyFigureComesOut() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(CASES)) {
            files = all.filter(file -> file.endsWith("expected.csv")).sorted().toList();
        }
        assertThat(files).isNotEmpty();
        return files.stream()
                .map(file -> dynamicTest(CASES.relativize(file.getParent()).toString(), () -> check(file)));
    }

    private static void check(Path expected) throws IOException {
        Path folder = expected.getParent();
        assertThat(folder.resolve("README.md")).isNotEmptyFile();
        List<NamedCsvRecord> figures =
                CsvReader.builder().ofNamedCsvRecord(Files.readString(expected).replace("\uFEFF", "")).stream()
                        .toList();
        assertThat(figures).isNotEmpty();
        Map<String, List<Map<String, String>>> results = new HashMap<>();
        SoftAssertions.assertSoftly(softly -> {
            for (NamedCsvRecord figure : figures) {
                String value = figure.getField("value");
                List<Map<String, String>> rows =
                        results.computeIfAbsent(figure.getField("command"), command -> run(command, folder)).stream()
                                .filter(row -> matches(row, figure.getField("row")))
                                .toList();
                softly.assertThat(figure.getField("source"))
                        .as("%s, line %d: its source", expected, figure.getStartingLineNumber())
                        .isNotBlank();
                softly.assertThat(found(rows, figure.getField("column"), value))
                        .as("%s, line %d", expected, figure.getStartingLineNumber())
                        .isEqualTo(value);
            }
        });
    }

    /** The inputs are the folder "tables", and any path that the command names. */
    private static List<Map<String, String>> run(String command, Path folder) {
        List<String> words = WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .map(word -> word.contains(".") && Files.isRegularFile(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word)
                .toList();
        return Run.of(
                        words,
                        Stream.of(folder.resolve("tables"))
                                .filter(Files::isDirectory)
                                .toList(),
                        "--format",
                        "csv")
                .whatever()
                .rows();
    }

    private static boolean matches(Map<String, String> row, String cells) {
        return Arrays.stream(cells.split(";"))
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .map(cell -> cell.split("=", 2))
                .allMatch(cell -> {
                    assertThat(row).containsKey(cell[0]);
                    return row.get(cell[0]).equals(cell[1]);
                });
    }

    /** A number is rounded to the decimals of the one that is expected, since the sources print few. */
    private static String found(List<Map<String, String>> rows, String column, String expected) {
        if (column.equals("rows")) {
            return Integer.toString(rows.size());
        }
        if (rows.size() != 1) {
            return Text.count(rows.size(), "such row");
        }
        String cell = rows.get(0).getOrDefault(column, "no column " + column);
        String number = "-?\\d+(\\.\\d+)?";
        return cell.matches(number) && expected.matches(number)
                ? new BigDecimal(cell)
                        .setScale(new BigDecimal(expected).scale(), RoundingMode.HALF_UP)
                        .toPlainString()
                : cell;
    }
}
