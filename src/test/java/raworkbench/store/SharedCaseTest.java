package raworkbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.SavedMappings;
import raworkbench.app.scenario.SavedScenarios;
import raworkbench.core.rules.Scenario;
import raworkbench.support.AsGiven;
import raworkbench.support.Run;

/** What a case file carries to a colleague, and what it leaves behind. */
class SharedCaseTest extends SlipTest {
    private static final String LOG = "Ticket,Plant,Out from,Back at,MW\n1,A,2025-07-07 00:00,2025-07-12 00:00,100\n";
    private static final String PLANNED = """
            {"table": "outages", "constants": {"type": "planned"}, "columns": {"outage_id": "Ticket",
             "resource_id": "Plant", "start": "Out from", "end": "Back at", "curtailment_mw": "MW"}}""";

    private Path colleague() {
        return folder.resolve("colleague");
    }

    /** Passes July to the colleague, and returns the text of the case file. */
    private String pass() throws IOException {
        Path file = folder.resolve("july.racase");
        store("save", "--case", "July", "--out", file).result();
        Run.of("store", "open", "--db", colleague(), file).result();
        return unpacked(file);
    }

    private static String unpacked(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Test
    void itsMappingsStayWithItsImports() throws IOException {
        Run.of("mapping", "save", "--db", db(), text("planned.json", PLANNED)).result();
        text("data/log.csv", LOG);
        importJuly();
        pass();
        try (Cases cases = new Cases(colleague())) {
            assertThat(new SavedMappings(cases).all()).isEmpty();
            assertThat(cases.imports(cases.named("July")))
                    .flatMap(StoredImport::mappings)
                    .map(StoredMapping::name)
                    .containsExactly("planned");
        }
        Path mine = text("mine/log.csv", LOG.replace("1,A", "9,A"));
        assertThat(Run.of("store", "import", "--db", colleague(), "--case", "Mine", mine)
                        .refusal())
                .contains("no header of a known table");
    }

    @Test
    void itNamesFilesWithoutTheirFoldersButABackupKeepsThem() throws IOException {
        text("Client X/north/showings.csv", SHOWN);
        text("Client X/south/showings.csv", SHOWN.replace("A,", "B,"));
        Path zipped = file(
                "Client Y/more.zip",
                zip(Map.of("inside/c.csv", SHOWN.replace("A,", "C,").getBytes(UTF_8))));
        store("import", "--case", "July", folder.resolve("Client X"), zipped).result();
        assertThat(pass())
                .contains("(1) showings.csv", "(2) showings.csv", "c.csv")
                .doesNotContain(
                        "Client", "north", "inside", folder.getFileName().toString());

        List<Object> there = List.of("--db", colleague(), "--case", "July");
        assertThat(Run.assess(there).result())
                .isEqualTo(Run.assess("--db", db(), "--case", "July").result());
        assertThat(Run.of("store", "list", there, "--format", "csv").column("source"))
                .containsExactly("showings.csv (from a case file)", "more.zip (from a case file)");
        assertThat(Run.of("store", "reimport", there).refusal()).contains("no import with a file to read again");

        store("backup", "--out", folder.resolve("all.rabackup")).result();
        assertThat(unpacked(folder.resolve("all.rabackup"))).contains("Client X", "north");
    }

    /** Nothing but their paths says which of the two reports is the later. */
    @Test
    void outageReportsKeepTheirOrder() throws IOException {
        String report = """
                OUTAGE MRID,RESOURCE NAME,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,\
                CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW
                1,Made up,A,FORCED,PLANT_TROUBLE,2025-07-07 00:00,2025-07-12 00:00,%d,100,100
                """;
        text("data/first/z.csv", report.replace("%d", "100"));
        text("data/second/a.csv", report.replace("%d", "50"));
        Run.of(
                        "store",
                        "import",
                        "--db",
                        db(),
                        "--case",
                        "July",
                        text("data/showings.csv", SHOWN).getParent(),
                        AsGiven.OPTIONS)
                .result();
        pass();
        // 50 of 100 MW are out on 5 of the month's 22 assessment days.
        assertThat(Run.assess("--db", colleague(), "--case", "July").column("availability_pct"))
                .containsExactly("88.636364");
    }

    @Test
    void itCarriesTheScenariosInUseUnderNamesThatAreFree() throws IOException {
        importJuly();
        for (String name : List.of("Working", "Compared", "Private")) {
            Run.of("scenario", "save", "--db", db(), name, "price=5").result();
        }
        Run.of("scenario", "save", "--db", colleague(), "Compared", "price=9").result();
        String ticked = "choice POLICY compare scenario";
        try (Cases cases = new Cases(db())) {
            cases.saveSettings(
                    cases.named("July"), Map.of(Cases.SCENARIO, "Working", ticked, "compared,C:\\Client X\\dear.csv"));
        }
        assertThat(pass()).doesNotContain("Private", "Client X");
        try (Cases cases = new Cases(colleague())) {
            assertThat(new SavedScenarios(cases).all())
                    .map(Scenario::name)
                    .containsExactly("Compared", "Compared 2", "Working");
            assertThat(cases.settings(cases.named("July")))
                    .isEqualTo(Map.of(Cases.SCENARIO, "Working", ticked, "Compared 2,dear.csv"));
        }
    }
}
