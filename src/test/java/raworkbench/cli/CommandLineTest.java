package raworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.File;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.app.template.Templates;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.table.out.Template;

class CommandLineTest extends FileTest {
    private static final String SAMPLE = "sample-data/filing-example";

    @Test
    void withNoCommandTheWindowOpensOnTheStoreGiven() {
        List<Path> opened = new ArrayList<>();
        assertThat(Cli.run(
                        new String[] {"--db", "elsewhere"},
                        opened::add,
                        new Terminal(new StringWriter(), new StringWriter(), false)))
                .isZero();
        assertThat(opened).containsExactly(Path.of("elsewhere"));
    }

    @Test
    void theVersionIsThePoms() throws IOException {
        String version = Run.of("--version").result().strip().replace("RA Workbench ", "");
        assertThat(Files.readString(Path.of("pom.xml")))
                .containsIgnoringWhitespaces("<artifactId>ra-workbench</artifactId><version>" + version + "</version>");
    }

    @Test
    void aStarStandsForFilesInOrderOfNameButNotForAnOutput() {
        Stream.of("b [1].CSV", "a [1].csv", "~$a [1].csv", "a 1.csv").forEach(name -> file(name, new byte[1]));
        String pattern = folder + File.separator + "* [1].csv";
        assertThat(Wildcards.expand(new String[] {pattern, "*.absent", "--out", pattern}))
                .containsExactly(
                        folder.resolve("a [1].csv").toString(),
                        folder.resolve("b [1].CSV").toString(),
                        "*.absent",
                        "--out",
                        pattern);
    }

    @Test
    void explainTakesADayOnlyIfOneFollows() {
        assertThat(Run.of("raaim", "assess", "--explain", SAMPLE).result())
                .contains("= $77,801.48")
                .doesNotContain("Weighting factor");
        for (List<String> day : List.of(
                List.of("--explain", "25"), List.of("--explain", "2018-04-25"), List.of("--explain=4/25/2018"))) {
            assertThat(Run.of("raaim", "assess", day, SAMPLE).result())
                    .contains(
                            "Weighting factor, Wed 25 April  [Tariff 40.9.4(a)(3)]",
                            "= max(100, 25) ÷ (85 + 25) = 0.909091");
        }
    }

    @Test
    void misuseExitsWithTwo() {
        assertThat(Run.of("raaim", "asses").refusal()).contains("assess");
        assertThat(Run.assess().refusal()).contains("either input files or --case");
        assertThat(Run.assess(SAMPLE, "--month", "2018-13").refusal()).contains("a month such as 2018-04");
        assertThat(Run.assess(SAMPLE, "--month", "2018-05").refusal()).contains("There are showings in 2018-04");
        assertThat(Run.assess(SAMPLE, "--resource", "appendix").refusal()).contains("The nearest is APPENDIX_A");
        assertThat(Run.assess(SAMPLE, "--explain", "31").refusal()).contains("31 is no day of April 2018");
        assertThat(Run.assess(SAMPLE, "--out", folder.resolve("absent/out.csv")).refusal())
                .contains("cannot be written");
        assertThat(Run.of("flex", "ramps", SAMPLE).refusal()).contains("There is no net load");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    assess SAMPLE                             | There is no command assess. Did you mean raaim assess?
    compare SAMPLE                            | Did you mean raaim compare or ucap compare?
    raim assess SAMPLE                        | There is no command raim. Did you mean raaim?
    raaim asses SAMPLE                        | There is no command raaim asses. Did you mean raaim assess?
    raaim weather                             | There is no command raaim weather.
    SAMPLE                                    | Put a command before the input, as in: raaim assess SAMPLE
    raaim assess SAMPLE --resorce=A           | There is no option --resorce=A here. Did you mean --resource?
    raaim assess SAMPLE --colour              | There is no option --colour here.
    raaim assess SAMPLE –month 2018-04        | Type --month.
    raaim assess SAMPLE --resource --bom      | --resource needs a value, as in --resource ID.
    raaim assess SAMPLE --by week             | --by: found week, expected one of month, day, hour, assumption.
    raaim assess SAMPLE --format xlsx         | For a workbook, give --out a name that ends in .xlsx.
    raaim assess SAMPLE --by day --by hour    | --by may be given only once.
    raaim report SAMPLE                       | This needs --out FILE: the file to write.
    store import --case july                  | This needs INPUT: files, archives and folders.
    store undo first --case july              | NUMBER: found first, expected a whole number.
    store list --case my case                 | A name with spaces needs quotation marks around it.
    """)
    void aMistypedCommandIsToldWhatToTypeInstead(String typed, String advice) {
        assertThat(Run.of(List.of(typed.replace("SAMPLE", SAMPLE).split(" ")), "--db", folder)
                        .refusal()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .endsWith(advice.replace("SAMPLE", SAMPLE));
    }

    @Test
    void aResourceIsFoundWithoutItsPaddingAndAListIsExplained() {
        Path shown = showings("UNIT_30,generic,2024-07-01,2024-07-31,5\nUNIT_03,generic,2024-07-01,2024-07-31,5");
        assertThat(Run.assess(shown, "--resource", "unit_3").refusal()).contains("The nearest is UNIT_03.");
        assertThat(Run.assess(shown, "--resource", "UNIT_03,UNIT_30").refusal())
                .contains("--resource UNIT_03 --resource UNIT_30");
    }

    @Test
    void helpCanBeAskedForInTheWaysThatPeopleTry() {
        String help = Run.of("store", "import", "--help").result();
        assertThat(help).startsWith("Usage: ra-workbench store import --case NAME [OPTIONS] INPUT...");
        assertThat(List.of(
                        Run.of("help", "store", "import"),
                        Run.of("store", "import", "/?"),
                        Run.of("store", "import", "-?")))
                .allSatisfy(run -> assertThat(run.result()).isEqualTo(help));
        assertThat(Run.of("version").result()).startsWith("RA Workbench ");
        assertThat(Run.of("template", "--format", "csv").row("bids").get("holds"))
                .contains("offered");
    }

    @Test
    void everyCommandHasHelpThatCanBeRead() {
        Deque<List<String>> commands = new ArrayDeque<>(List.of(List.of()));
        List<String> seen = new ArrayList<>();
        while (!commands.isEmpty()) {
            List<String> command = commands.pop();
            String help = Run.of(command, "--help").result();
            seen.add(String.join(" ", command));
            assertThat(help).contains("Usage: ra-workbench", "-h, --help").doesNotContain("${", "%%");
            if (command.size() > 1) {
                String page = help.strip().substring(help.strip().lastIndexOf(' ') + 1);
                assertThat(Run.of("manual", page).result())
                        .as("the page that %s points to", command)
                        .contains(command.get(0), command.get(1));
            }
            Pattern.compile("(?m)^  ([a-z-]+) ")
                    .matcher(help.replaceFirst("(?s).*?(Commands:|$)", "").split("\\n\\r?\\n", 2)[0])
                    .results()
                    .forEach(under -> commands.add(Stream.concat(command.stream(), Stream.of(under.group(1)))
                            .toList()));
        }
        assertThat(seen).contains("raaim assess", "ucap portfolio", "store import", "manual");

        assertThat(Run.of("raaim").refusal()).contains("Name a command: assess, ");
        assertThat(Run.of("--verbose", "--db", "raaim", "flex", "ramps", "-h").result())
                .contains("flex ramps");
    }

    @Test
    void outputThatCannotBeWrittenIsAnErrorUnlessItsReaderLeft() {
        Map.of("No space left on device", 2, "Broken pipe", 0).forEach((reason, status) -> {
            StringWriter err = new StringWriter();
            Writer failing = new FilterWriter(new StringWriter()) {
                @Override
                public void flush() throws IOException {
                    throw new IOException(reason);
                }
            };
            assertThat(Cli.run(
                            new String[] {"raaim", "assess", SAMPLE}, store -> {}, new Terminal(failing, err, false)))
                    .isEqualTo(status);
            assertThat(err.toString().contains(reason)).isEqualTo(status == 2);
        });
    }

    @Test
    void commandsGivenFilesDoNotOpenTheStore() {
        Run.assess(SAMPLE, "--db", folder).result();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void jsonHasNumbersAndTheUsersTextAsItIs() throws IOException {
        String json = Run.of(
                        "raaim", "assess", showings("\"=1+\"\"1\",generic,2024-07-01,2024-07-31,5"), "--format", "json")
                .result();
        List<String> tokens = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                tokens.add(parser.currentToken().isNumeric() ? "#" + parser.getText() : parser.getText());
            }
        }
        assertThat(tokens)
                .containsSubsequence("resource_id", "=1+\"1", "obligation_mw", "#5.000000", "charge_usd", "#0.00");
    }

    @Test
    void aNameThatLooksLikeAFormulaStaysTextAndComesBack() throws IOException {
        Path shown = showings("=1+1,generic,2024-07-01,2024-07-31,5");
        assertThat(Run.assess(shown).column("resource_id")).containsExactly("'=1+1");
        for (String name : List.of("hours.csv", "hours.xlsx")) {
            Run.of("raaim", "assess", shown, "--by", "hour", "--out", folder.resolve(name))
                    .result();
            assertThat(Run.assess(folder.resolve(name), "--resource", "=1+1").row("'=1+1"))
                    .containsEntry("obligation_mw", "5.000000")
                    .containsEntry("rests_on", "estimate");
        }
        try (Workbook workbook =
                WorkbookFactory.create(folder.resolve("hours.xlsx").toFile(), null, true)) {
            Cell cell = workbook.getSheetAt(0).getRow(1).getCell(0);
            assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell.getStringCellValue()).isEqualTo("=1+1");
        }
    }

    @Test
    void everyTemplateIsRecognisedAsItsOwnTable() {
        for (Template template : Templates.all()) {
            Path saved = folder.resolve(template.name() + ".xlsx");
            Run.of("template", template.name(), "--out", saved).result();
            assertThat(Run.of("rules", saved).err()).contains("the " + template.name() + " table has no rows");
        }
        assertThat(Run.of("template", "waivers").result()).isEqualTo("resource_id,trade_date,waived_market\n");
    }

    @Test
    void rulesListsWhatIsInForce() {
        Run run = Run.of("rules", SAMPLE, "--month", "2018-04", "--set", "price=4", "--format", "csv");
        assertThat(run.row("generic.hours")).containsEntry("value", "14-18").containsEntry("status", "set");
        assertThat(run.row("flex2.hours")).containsEntry("value", "15-19").containsEntry("status", "assumed");
        assertThat(run.row("price")).containsEntry("value", "4");
    }
}
