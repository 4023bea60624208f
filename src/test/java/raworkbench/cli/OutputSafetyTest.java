package raworkbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.Main;
import raworkbench.support.FileTest;
import raworkbench.support.Jvm;
import raworkbench.support.Run;
import raworkbench.support.Windows;
import raworkbench.table.FileErrors;

/** Output never destroys anything, and a failure names its cause. */
class OutputSafetyTest extends FileTest {
    private static final String SHOWN =
            "resource_id,product,start_date,end_date,mw\nCAÑON,generic,2025-07-01,2025-07-31,100\n";

    private Path shown() {
        return file("data/showings.csv", SHOWN.getBytes(UTF_8));
    }

    @Test
    void aTemplateReplacesOnlyAnotherBlankOne() {
        Path filled = shown();
        assertThat(Run.of("template", "showings", "--out", filled).refusal()).contains("already has rows");
        assertThat(filled).usingCharset(UTF_8).hasContent(SHOWN);
        Path book = folder.resolve("filled.xlsx");
        Run.of("raaim", "assess", filled, "--out", book).result();
        assertThat(Run.of("template", "showings", "--out", book).refusal()).contains("already has rows");
        for (String blank : List.of("blank.csv", "blank.xlsx")) {
            Run.of("template", "outages", "--out", folder.resolve(blank)).result();
            Run.of("template", "showings", "--out", folder.resolve(blank)).result();
        }
        assertThat(folder.resolve("blank.csv")).content().startsWith("resource_id,product");
    }

    @ParameterizedTest
    @ValueSource(strings = {"raaim assess", "raaim assess --explain", "raaim settle", "raaim outlook", "flex sfcp"})
    void anInputIsNeverReplacedHoweverItIsNamed(String words) throws IOException {
        Path input = shown();
        Path link = Windows.linkOrCapitals(folder.resolve("link.csv"), input);
        List<String> command = List.of(words.split(" ", -1));
        Run.of("store", "import", "--db", folder, "--case", "c", input.getParent())
                .result();
        for (List<Object> from : List.<List<Object>>of(
                List.of(input), List.of(input.getParent()), List.of("--db", folder, "--case", "c"))) {
            for (Path out : List.of(input, link)) {
                assertThat(Run.of(command, from, "--out", out).refusal()).contains("is one of the inputs");
            }
        }
        assertThat(input).usingCharset(UTF_8).hasContent(SHOWN);
        assertThat(Run.of(command, input, "--out", folder.resolve("workbench.mv.db"))
                        .refusal())
                .contains("the store itself");
        assertThat(Run.of("store", "list", "--db", folder).result()).contains("c");
    }

    @Test
    void anArchiveAScenarioAndAnImportedWorkbookAreInputsToo() throws IOException {
        Path archive = file("zipped/data.zip", zip(Map.of("inner/showings.csv", SHOWN.getBytes(UTF_8))));
        assertThat(Run.assess(archive.getParent(), "--out", archive).refusal()).contains("is one of the inputs");
        Path scenario = file("key,value\nprice,4");
        assertThat(Run.assess(archive, "--scenario", scenario, "--out", scenario)
                        .refusal())
                .contains("is one of the inputs");
        Path book = folder.resolve("hours.xlsx");
        Run.assess(archive, "--by", "hour", "--out", book).result();
        Run.of("store", "import", "--db", folder, "--case", "c", book).result();
        for (String command : List.of("export", "save")) {
            assertThat(Run.of("store", command, "--db", folder, "--case", "c", "--out", book)
                            .refusal())
                    .contains("is one of the inputs");
        }
    }

    @Test
    void aResultBesideItsInputsCanBeWrittenAgain() {
        Path data = shown().getParent();
        for (int run = 0; run < 2; run++) {
            assertThat(Run.assess(data, "--out", data.resolve("result.csv")).status())
                    .isZero();
        }
    }

    @Test
    void theByteOrderMarkIsForCsvOnlyAndOnlyWhenAsked() throws IOException {
        Path out = folder.resolve("out.csv");
        Run.assess(shown(), "--out", out).result();
        assertThat(Files.readString(out)).startsWith("resource_id");
        Run.assess(shown(), "--out", out, "--bom").result();
        assertThat(Files.readString(out)).startsWith("\uFEFFresource_id").contains("CAÑON");
        assertThat(Run.assess(shown(), "--bom").result()).startsWith("\uFEFFresource_id");
        assertThat(Run.of("raaim", "assess", shown(), "--bom", "--format", "json")
                        .result())
                .startsWith("[");
    }

    @Test
    void anExtensionThatTheCommandCannotWriteIsRefused() {
        assertThat(Run.of("raaim", "assess", shown(), "--out", folder.resolve("out.xls"))
                        .refusal())
                .contains("cannot be saved as a .xls file", ".csv, .xlsx, .json or .txt");
        assertThat(Run.of("raaim", "assess", shown(), "--format", "json", "--out", folder.resolve("out.csv"))
                        .refusal())
                .contains(".json");
        Run.of("store", "import", "--db", folder, "--case", "c", shown()).result();
        for (String words : List.of("save --case c", "export --case c", "backup")) {
            assertThat(Run.of(
                                    "store",
                                    List.of(words.split(" ", -1)),
                                    "--db",
                                    folder,
                                    "--out",
                                    folder.resolve("out.csv"))
                            .refusal())
                    .contains("cannot be saved as a .csv file");
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("data", "workbench.mv.db");
        for (String name : List.of("OUT.CSV", "plain", "july.2025")) {
            Run.of("raaim", "assess", shown(), "--out", folder.resolve(name)).result();
            assertThat(folder.resolve(name)).content(UTF_8).startsWith("resource_id,");
        }
    }

    /** The two failures are those that Java gives on Windows. */
    @Test
    void aFileThatExcelHoldsOpenIsNamedAsSuch() {
        Path book = folder.resolve("out.xlsx");
        FileSystemException shared = new FileSystemException(
                "draft",
                book.toString(),
                "The process cannot access the file because it is being used by another process");
        AccessDeniedException denied = new AccessDeniedException("draft", book.toString(), null);
        assertThat(FileErrors.notWritten(book, shared)).contains("is open in another program, such as Excel");
        assertThat(FileErrors.notWritten(book, denied)).contains("permission denied", "If it is open in Excel");
        assertThat(FileErrors.notWritten(book, new AccessDeniedException("draft")))
                .doesNotContain("Excel");
        file("~$out.xlsx", new byte[1]);
        assertThat(FileErrors.notWritten(book, denied)).contains("is open in another program");
        assertThat(Run.assess(shown(), "--out", book).err()).contains("seems to be open in Excel");
    }

    @ParameterizedTest
    @ValueSource(strings = {";", " ; ;", ":", "::", "1:", "5:1", "1:2:0", "1:2:3:4"})
    void aRangeWithoutValuesIsRefused(String range) {
        assertThat(Run.of("raaim", "sweep", shown(), "--vary", "price", "--range", range)
                        .refusal())
                .contains("expected FROM:TO:STEP");
    }

    @Test
    void aCaseFileGivenAsATablePointsToStoreOpen() {
        Path saved = file("july.racase", new byte[1]);
        assertThat(Run.of("store", "import", "--db", folder, "--case", "c", saved)
                        .refusal())
                .contains("store open");
        assertThat(Run.assess(saved).refusal()).contains("store open");
    }

    @Test
    void aSemicolonInTheHomeFolderIsNamed() {
        for (List<String> command :
                List.of(List.of("store", "list"), List.of("store", "import", "--case", "c", shown().toString()))) {
            Run run = Jvm.run(Jvm.java(
                    "-XX:TieredStopAtLevel=1",
                    "-Duser.home=" + folder.resolve("a;b"),
                    "-cp",
                    Jvm.CLASS_PATH,
                    Main.class.getName(),
                    command));
            assertThat(run.refusal()).contains("semicolon", "--db");
        }
    }

    @Test
    void aLackOfMemoryDuringAnImportIsNamed() throws IOException {
        Path large = folder.resolve("outages.csv");
        Files.write(
                large,
                Stream.concat(
                                Stream.of("resource_id,start,end,curtailment_mw,outage_id"),
                                IntStream.range(0, 400_000)
                                        .mapToObj(i -> "R" + i + ",2025-07-01 00:00,2025-07-02 00:00,1,X" + i))
                        .toList());
        Run run = Jvm.run(Jvm.program("store", "import", "--db", folder, "--case", "c", large));
        assertThat(run.refusal()).contains("not enough memory");
    }
}
