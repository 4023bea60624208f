package raworkbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import raworkbench.app.cases.Cases;
import raworkbench.app.importing.ImportFiles;
import raworkbench.core.Progress;
import raworkbench.support.FileTest;
import raworkbench.support.Jvm;
import raworkbench.support.ReferenceData;
import raworkbench.support.Run;

class StoreTest extends FileTest {
    private static final String PORTFOLIO = "sample-data/made-up-portfolio";
    private static final String JULY = "R,generic,2024-07-01,2024-07-31,";

    private Path db() {
        return folder.resolve("store.mv.db");
    }

    private Run store(String command, Object... args) {
        return Run.of("store", command, "--db", db(), Run.flat(args));
    }

    private Run assess(String name, Object... args) {
        return Run.assess("--db", db(), "--case", name, Run.flat(args));
    }

    @Test
    void aCaseGivesWhatItsFilesGiveAndExportsToTheSame() {
        store("import", "--case", "demo", PORTFOLIO, "--set", "price=5").result();
        store("export", "--case", "demo", "--out", folder.resolve("tables")).result();
        store("export", "--case", "demo", "--out", folder.resolve("tables.xlsx"))
                .result();
        for (List<String> command : List.of(
                List.of("raaim", "assess"),
                List.of("raaim", "assess", "--by", "hour"),
                List.of("flex", "ramps", "--by", "day"))) {
            String expected = Run.of(command, PORTFOLIO, "--set", "price=5").result();
            assertThat(Run.of(command, "--db", db(), "--case", "DEMO").result()).isEqualTo(expected);
            assertThat(Run.of(command, folder.resolve("tables")).result()).isEqualTo(expected);
            assertThat(Run.of(command, folder.resolve("tables.xlsx")).result()).isEqualTo(expected);
        }
        assertThat(store("export", "--case", "demo", "--out", folder.resolve("tables"))
                        .refusal())
                .contains("already exists");
    }

    @Test
    void publicFilesSurviveTheStoreAndAnExport() {
        List<Object> files = List.of(
                ReferenceData.bids("20181104"),
                ReferenceData.netDemand(),
                showings("509317,flex1,2018-11-04,2018-11-04,100"));
        store("import", "--case", "real", files).result();
        store("export", "--case", "real", "--out", folder.resolve("tables")).result();
        for (List<String> command :
                List.of(List.of("raaim", "assess", "--by", "hour"), List.of("flex", "ramps", "--by", "day"))) {
            String expected = Run.of(command, files).result();
            assertThat(Run.of(command, "--db", db(), "--case", "real").result()).isEqualTo(expected);
            assertThat(Run.of(command, folder.resolve("tables")).result()).isEqualTo(expected);
        }
    }

    @Test
    void casesAreListedRenamedAndDeletedWhateverTheirNames() {
        String odd = "x'); DROP TABLE cases; --";
        store("import", "--case", odd, showings(JULY + 5)).result();
        store("import", "--case", "other", showings(JULY + 6)).result();
        assertThat(store("rename", "--case", odd, "OTHER").refusal()).contains("already a case");
        assertThat(store("list", "--format", "csv").column("case")).containsExactly("other", odd);
        store("rename", "--case", odd, "July").result();
        store("delete", "--case", "other").result();
        assertThat(store("list", "--format", "csv").column("case")).containsExactly("July");
        assertThat(assess("july").column("obligation_mw")).containsExactly("5.000000");
        assertThat(assess("Jully").refusal()).contains("The nearest is July");
    }

    @Test
    void aBadFileLeavesTheStoreAsItWas() throws IOException {
        Path bad = showings(JULY + "lots");
        assertThat(store("import", "--case", "a", bad).refusal()).contains("line 2, column mw");
        assertThat(db()).doesNotExist();

        Path first = file("resource_id,pmax_mw\nS,1\nR,100");
        store("import", "--case", "a", first).result();
        byte[] before = Files.readAllBytes(db());
        store("import", "--case", "a", showings(JULY + 5), bad).refusal();
        store("import", "--case", "new", bad).refusal();
        assertThat(store("import", "--case", "a", file("resource_id,pmax_mw\nR,90"))
                        .refusal())
                .contains(
                        first.getFileName() + ". R had pmax 100 MW in line 3 there, and has pmax 90 MW in line 2 here");
        assertThat(db()).hasBinaryContent(before);
    }

    @Test
    void anImportCancelledWhileSavingLeavesNothing() {
        try (Cases cases = new Cases(db())) {
            Progress cancelling = (doing, share) -> {
                if (doing.startsWith("Saving") && share > 0.9) {
                    throw new CancellationException();
                }
            };
            assertThatThrownBy(() ->
                            new ImportFiles(cases, "half", cancelling).add(List.of(Path.of(PORTFOLIO)), List.of()))
                    .isInstanceOf(CancellationException.class);
            assertThat(cases.all()).isEmpty();
        }
    }

    @Test
    void aChangedFileReplacesItsImportOnlyWhenAsked() throws IOException {
        Path shown = showings(JULY + 5);
        store("import", "--case", "a", shown).result();
        store("import", "--case", "a", shown, showings(JULY + 5)).result();
        assertThat(assess("a").column("obligation_mw")).containsExactly("5.000000");

        Files.writeString(shown, Files.readString(shown) + "0");
        assertThat(store("import", "--case", "a", shown).refusal()).contains("holds an earlier version", "--replace");
        store("reimport", "--case", "a").result();
        assertThat(assess("a").column("obligation_mw")).containsExactly("50.000000");

        Files.delete(shown);
        assertThat(store("reimport", "--case", "a", shown).refusal()).contains("no such file");
        assertThat(store("list", "--case", "a", "--format", "csv").column("source"))
                .containsExactly(shown.toString());
        store("remove", "--case", "a", shown).result();
        assertThat(assess("a").refusal()).contains("nothing to assess");
    }

    @Test
    void aReimportKeepsItsHourNumbering() {
        Path autumn = file(HOURLY_HEADER + "R,2018-11-04,7,RT,0,5,0,0,0,5,0");
        store("import", "--case", "a", autumn, "--set", "hours.numbering=consecutive")
                .result();
        store("reimport", "--case", "a").result();
        assertThat(assess("a", "--by", "hour").column("hour_ending")).containsExactly("6");
    }

    @Test
    void aCasesRulesLieBetweenItsTablesAndTheCommandLine() {
        store(
                        "import",
                        "--case",
                        "a",
                        showings(JULY + 100),
                        file("resource_id,start,end,curtailment_mw\nR,2024-06-01 00:00,,100"),
                        file("key,value\nprice,1"))
                .result();
        assertThat(assess("a").column("charge_usd")).containsExactly("94500.00");
        store("set", "--case", "a", "price=2", "--from", "2024-07").result();
        assertThat(assess("a").column("charge_usd")).containsExactly("189000.00");
        assertThat(assess("a", "--set", "price=3").column("charge_usd")).containsExactly("283500.00");
        store("unset", "--case", "a", "price").result();
        assertThat(assess("a").column("charge_usd")).containsExactly("94500.00");
    }

    @Test
    void aNewerStoreIsRefusedUntouched() throws IOException, SQLException {
        store("import", "--case", "a", showings(JULY + 5)).result();
        try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("store"));
                PreparedStatement change = connection.prepareStatement(
                        "UPDATE \"flyway_schema_history\" SET \"version\" = '99' WHERE \"version\" = '1'")) {
            assertThat(change.executeUpdate()).isOne();
        }
        byte[] before = Files.readAllBytes(db());
        assertThat(store("import", "--case", "b", showings(JULY + 6)).refusal())
                .contains("newer RA Workbench", "left untouched");
        assertThat(db()).hasBinaryContent(before);
    }

    @Test
    void aFileThatIsNoStoreIsRefusedUntouched() {
        byte[] other = "not a store ".repeat(2000).getBytes(UTF_8);
        file("store.mv.db", other);
        assertThat(store("import", "--case", "a", showings(JULY + 5)).refusal()).contains("damaged");
        assertThat(db()).hasBinaryContent(other);
    }

    @Test
    void aSecondProgramGetsAPlainMessage() {
        try (Cases first = new Cases(db())) {
            first.create("open");
            assertThat(Jvm.run(Jvm.program("store", "list", "--db", db())).refusal())
                    .contains("in use by another RA Workbench")
                    .hasLineCount(1);
        }
    }
}
