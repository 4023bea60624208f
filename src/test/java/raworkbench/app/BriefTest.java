package raworkbench.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.support.BriefText;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** A brief, and a case file, let someone else come to the same figures. */
class BriefTest {
    private static final Path SAMPLE = Path.of("sample-data/five-day-outage");

    @TempDir
    Path folder;

    private BriefText brief(Object... command) throws IOException {
        Path file = Files.createTempDirectory(folder, "out").resolve("brief.html");
        Run.of(Run.flat(command), "--out", file).result();
        return BriefText.of(file);
    }

    @Test
    void itsCommandMakesItAgainAndNamesNoFolder() throws Exception {
        Path data = Files.createDirectories(folder.resolve("private/my data"));
        FileUtils.copyDirectory(SAMPLE.toFile(), data.toFile());
        Path scenario = Files.writeString(
                data.resolveSibling("plan.csv"),
                "scenario,key,value\nEvenings,tier2.hours,17-21\nEvenings,tier2.price,35\nEvenings,exempt.natures,\"AMBIENT_NOT_DUE_TO_TEMP,TRANSMISSION_INDUCED,UNIT_TESTING\"\n");
        BriefText first = brief(
                "raaim",
                "design",
                data,
                "--scenario",
                scenario,
                "--set",
                "price=5",
                "--method",
                "daily",
                "--month",
                "2018-04");

        assertThat(first.html())
                .doesNotContain("private", folder.toString())
                .contains(
                        "RA Workbench " + Version.text(),
                        Text.date(LocalDate.now(Pacific.ZONE)),
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256")
                                        .digest(Files.readAllBytes(data.resolve("showings.csv")))));
        assertThat(first.rows())
                .anyMatch(row -> row.contains("|tier2.price|35|0|"))
                .anyMatch(row -> row.contains("|AMBIENT_NOT_DUE_TO_TEMP,TRANSMISSION_INDUCED,UNIT_TESTING|"));
        assertThat(first.command())
                .containsExactly(
                        "raaim",
                        "design",
                        "my data",
                        "--scenario",
                        "plan.csv",
                        "--set",
                        "price=5",
                        "--method",
                        "daily",
                        "--month",
                        "2018-04");

        BriefText again = brief(first.command().stream()
                .map(word -> Files.exists(data.resolveSibling(word)) ? data.resolveSibling(word) : word)
                .toList());
        assertThat(again.rows()).isEqualTo(first.rows());
        assertThat(again.figures()).isNotEmpty().isEqualTo(first.figures());
    }

    /** RESOURCE_A is 100 MW short for five hours on each of five days. */
    @Test
    void aDesignsChargesAreGivenByTier() throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("plan.csv"),
                "scenario,key,value\nEvenings,tier2.hours,14-18\nEvenings,tier2.price,35\n");
        Run tiers = Run.of(
                "raaim", "design", SAMPLE, "--scenario", scenario, "--resource", "RESOURCE_A", "--format", "csv");
        assertThat(tiers.column("tier")).containsExactly("tier1", "tier2");
        assertThat(tiers.numbers("hours")).containsExactly(21 * 5.0, 30 * 5.0);
        assertThat(tiers.numbers("change_usd")).containsExactly(0.0, 100 * 5 * 5 * 35.0);
    }

    @Test
    void aFleetsTablesAreCutToTheLargestRows() throws IOException {
        MadeUpRecords records = new MadeUpRecords();
        for (int unit = 1; unit <= 120; unit++) {
            records.resource("UNIT_" + unit + ",300,,,,,,SC")
                    .shown("UNIT_" + unit, "generic", 300)
                    .outage("UNIT_" + unit, "01 00:00", "20 00:00", 100 + unit);
        }
        BriefText brief = brief("raaim", "design", records.in(Files.createDirectory(folder.resolve("fleet"))));
        assertThat(brief.html()).contains("These are 25 of ");
        assertThat(brief.rows())
                .hasSizeLessThan(60)
                .anyMatch(row -> row.startsWith("|UNIT_120|"))
                .noneMatch(row -> row.startsWith("|UNIT_1|"));
    }

    @Test
    void aCaseFileCarriesTheScenariosThatAreNamedAndNoOther() throws IOException {
        List<Object> mine = List.of("--db", folder.resolve("mine"));
        List<Object> theirs = List.of("--db", folder.resolve("theirs"));
        Run.of("store", "import", mine, "--case", "April $HOME", SAMPLE).result();
        Run.of("scenario", "save", mine, "Evenings", "tier2.hours=14-18", "tier2.price=35")
                .result();
        Run.of("scenario", "save", mine, "Unshared", "price=9").result();

        BriefText first = brief("raaim", "design", mine, "--case", "April $HOME", "--scenario", "Evenings");
        assertThat(first.html()).contains("--case 'April $HOME'").doesNotContain(folder.toString());

        Path file = folder.resolve("april.racase");
        assertThat(Run.of("store", "save", mine, "--case", "April $HOME", "--scenario", "Mornings", "--out", file)
                        .refusal())
                .contains("no saved scenario named Mornings");
        Run.of("store", "save", mine, "--case", "April $HOME", "--scenario", "Evenings", "--out", file)
                .result();
        Run.of("store", "open", theirs, file).result();
        assertThat(brief(first.command(), theirs).rows()).isEqualTo(first.rows());
        assertThat(Run.of("scenario", "list", theirs).result())
                .contains("Evenings")
                .doesNotContain("Unshared");
    }
}
