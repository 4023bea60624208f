package raworkbench.raaim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.RandomCase;
import raworkbench.support.Run;

/** LibreOffice recalculates exported workbooks. Skipped where it is not installed. */
class WorkbookTest extends FileTest {
    /** The charges that each workbook should show. */
    private final Map<Path, List<Double>> expected = new LinkedHashMap<>();

    private void export(List<Object> input, List<Double> charges) {
        Path file = folder.resolve("book" + expected.size() + ".xlsx");
        Run.of("raaim", "export", input, AsGiven.OPTIONS, "--out", file).result();
        expected.put(file, charges);
    }

    private void exportAssessed(Object... input) {
        List<Double> charges =
                new ArrayList<>(Run.assess(Run.flat(input), AsGiven.OPTIONS).column("charge_usd").stream()
                        .map(Double::valueOf)
                        .toList());
        if (charges.size() == 1 && !List.of(input).contains("hourly")) {
            charges.add(0.0);
        }
        export(Run.flat(input), charges);
    }

    /** Types over a cell of the last workbook. */
    private void change(int sheet, String cell, String value) throws IOException {
        try (java.nio.file.FileSystem zip =
                FileSystems.newFileSystem(folder.resolve("book" + (expected.size() - 1) + ".xlsx"))) {
            Path part = zip.getPath("xl/worksheets/sheet" + sheet + ".xml");
            String xml = Files.readString(part);
            String changed = xml.replaceFirst("(<c r=\"" + cell + "\"[^>]*><v>)[^<]*", "$1" + value);
            assertThat(changed.equals(xml)).as("cell %s is unchanged", cell).isFalse();
            Files.writeString(part, changed);
        }
    }

    @Test
    void theFormulasGiveTheSameCent() throws Exception {
        Optional<Path> office = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(each -> Path.of(each, "soffice"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(office.isPresent(), "LibreOffice is not installed");
        export(List.of("sample-data/filing-example"), List.of(77801.48, 34431.41));
        // Real time, 10 April, HE17: no bid in one of five hours loses 20 MW-days, at $3,786 ÷ 21 each.
        export(List.of("sample-data/five-day-outage", "--resource", "RESOURCE_A"), List.of(72925.57, 0.0));
        change(4, "J" + (1 + 9 * 24 + 17), "0");
        export(
                List.of("sample-data/five-day-outage", "--resource", "RESOURCE_B", "--method", "hourly"),
                List.of(14567.16));
        change(1, "B22", "3.79");
        exportAssessed("sample-data/made-up-portfolio", "--resource", "DEMO_STEAM", "--month", "2025-11");
        exportAssessed(
                "sample-data/made-up-portfolio",
                "--resource",
                "DEMO_STEAM",
                "--month",
                "2025-11",
                "--method",
                "hourly");
        // Its category differs between the markets on the 8th and 9th, and the night of the 12th does not raise it.
        Path mixed = new MadeUpRecords()
                .resource("A,200")
                .resource("B,50")
                .shown("A", "generic", 40)
                .shown("A", "generic", "80,7.34")
                .shown("A", "flex3", 60)
                .shown("B", "flex1", 5)
                .substitution("B", "A", "flex1", "08 11:00", "12 02:00", 5)
                .outage("A", "07 00:00", "15 00:00", "170,forced,2025-07-01 00:00")
                .in(folder);
        for (String method : List.of("daily", "hourly")) {
            exportAssessed(mixed, "--resource", "A", "--method", method);
        }
        // The tight hours fall on a Sunday, in the repeated hour, on a holiday and on a workday.
        Path tight = file(
                "start,tight\n2025-11-02T01:00-08:00,yes\n2025-11-11 18:00,yes\n2025-11-12 07:00,yes\n2025-11-12 17:00,yes");
        Path shown = showings("T,generic,2025-11-01,2025-11-30,100\nT,flex3,2025-11-01,2025-11-20,30");
        Path out = file("resource_id,start,end,curtailment_mw\nT,2025-11-02T01:00-08:00,2025-11-12 12:00,80");
        for (String method : List.of("daily", "hourly")) {
            exportAssessed(
                    tight,
                    shown,
                    out,
                    file("resource_id,pmax_mw\nT,100"),
                    "--scenario",
                    "tight-hours",
                    "--method",
                    method);
        }
        for (int seed = 0; seed < 10; seed++) {
            RandomCase made = new RandomCase(seed, 2);
            made.tables()
                    .forEach((name, rows) -> file(
                            made.hashCode() + "/" + name + ".csv",
                            String.join("\n", rows).getBytes(UTF_8)));
            exportAssessed(
                    folder.resolve("" + made.hashCode()),
                    "--resource",
                    "R0",
                    "--month",
                    made.month(),
                    "--set",
                    "lower=98.5",
                    "--method",
                    seed % 4 == 3 ? "hourly" : "daily");
        }
        // B's payment implies the rate too: 1.5 MW × $2,125.
        Path paid = showings("A,generic,2024-07-01,2024-07-31,100\nB,generic,2024-07-01,2024-07-31,40");
        String statement = "resource_id,month,charge_code,amount_usd\nA,2024-07,8831,-3187.50\n";
        export(List.of(paid, file(statement + "B,2024-07,8831,-1275"), "--resource", "A"), List.of(0.0, 0.0));
        Path implied = folder.resolve("book" + (expected.size() - 1) + ".csv");
        export(List.of(paid, file(statement), "--resource", "A"), List.of(0.0, 0.0));
        Path unrated = folder.resolve("book" + (expected.size() - 1) + ".csv");
        // 70 % of 50.5 MW ties with 70 % of 40.1 MW, and real time is used.
        exportAssessed(file(HOURLY_HEADER
                + day("'=1+1,2024-07-12", hour -> "DA,50.5,0,0,0,35.35,0,0")
                + day("'=1+1,2024-07-12", hour -> "RT,40.1,0,0,0,28.07,0,0")));

        List<String> command = new ArrayList<>(List.of(
                office.get().toString(),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,false,false",
                "--outdir",
                folder.toString()));
        expected.keySet().forEach(file -> command.add(file.toString()));
        assertThat(new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(folder.resolve("log").toFile())
                        .start()
                        .waitFor())
                .isZero();

        List<String> lines = List.of();
        for (Map.Entry<Path, List<Double>> book : expected.entrySet()) {
            lines = Files.readAllLines(Path.of(book.getKey().toString().replace(".xlsx", ".csv")));
            String charges = lines.stream()
                    .filter(line -> line.startsWith("Charge,"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Arrays.stream(charges.replace("\"", "").split(","))
                            .skip(1)
                            .limit(book.getValue().size())
                            .map(Double::valueOf))
                    .as(book.getKey().toString())
                    .containsExactlyElementsOf(book.getValue());
        }
        assertThat(lines.get(0)).startsWith("=1+1,");
        assertThat(implied).content(UTF_8).contains("Payment,\"-3187.5\",\"0\",", "implied by 2 of 2");
        assertThat(unrated).content(UTF_8).contains("Payment,No rate,\"0\",");
    }
}
