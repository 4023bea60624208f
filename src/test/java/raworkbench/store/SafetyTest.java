package raworkbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.cases.SavedMappings;
import raworkbench.core.Progress;
import raworkbench.core.correction.Correction;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.Review;
import raworkbench.input.catalog.Tables;
import raworkbench.input.own.EnergyTables;
import raworkbench.support.FileTest;
import raworkbench.support.Jvm;
import raworkbench.support.Run;
import raworkbench.support.Windows;
import raworkbench.table.mapping.Mapping;

/** Backups, case files, migrations, and a store that is in trouble. */
class SafetyTest extends FileTest {
    private static final String EXAMPLE = "sample-data/filing-example";

    private Path db() {
        return folder.resolve("home/store.mv.db");
    }

    private Run store(String command, Object... args) {
        return Run.of("store", command, "--db", db(), Run.flat(args));
    }

    private Path fixture(String name) throws IOException {
        return fixture(1, name);
    }

    private Path fixture(int format, String name) throws IOException {
        try (InputStream in = SafetyTest.class.getResourceAsStream("format-" + format + "/" + name)) {
            return file(name, in.readAllBytes());
        }
    }

    private void storeOfFormat1() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(fixture("store.mv.db.gz")))) {
            file("home/store.mv.db", in.readAllBytes());
        }
    }

    /** What StoreFixture put in a case. Every later release must find all of it. */
    private void assertWhole(String name) {
        assertThat(Run.assess("--db", db(), "--case", name, "--resource", "APPENDIX_A", "--set", "price=3.786")
                        .column("charge_usd"))
                .containsExactly("77801.48", "34431.41");
        try (Cases cases = new Cases(db())) {
            StoredCase stored = cases.named(name);
            OpenedCase opened = OpenedCase.open(cases, stored, Progress.NONE);
            assertThat(opened.saved().edits()).isEqualTo(Victim.edits(1));
            assertThat(opened.saved().reviews().values())
                    .containsExactly(new Review(Review.Status.DISPUTED, "Señor's note", null, List.of()));
            assertThat(opened.rules()).map(RuleValue::value).containsExactly("4");
            assertThat(cases.settings(stored)).containsEntry("page", "STATEMENT");
            assertThat(opened.saved().scenarios())
                    .filteredOn(scenario ->
                            scenario.name().equals(cases.settings(stored).get(Cases.SCENARIO)))
                    .flatMap(Scenario::changes)
                    .map(RuleValue::value)
                    .containsExactly("90");
            assertThat(opened.study().records().of(Tables.STATEMENT)).hasSize(14);
            assertThat(opened.study().records().of(EnergyTables.INTERVALS)).hasSize(9 * 288 + 5);
            assertThat(opened.study().load().size()).isEqualTo(183 * 48 + 2);
            assertThat(opened.study().portfolio().get("DEMO_BATTERY").bids().days())
                    .hasSize(2 * 61);
        }
    }

    @Test
    void aStoreOfFormat1OpensWhole() throws IOException {
        storeOfFormat1();
        assertWhole("Everything");
    }

    @Test
    void aStoreABackupAndACaseFileOfFormat2OpenWhole() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(fixture(2, "store.mv.db.gz")))) {
            file("home/store.mv.db", in.readAllBytes());
        }
        assertWhole("Everything");
        store("restore", fixture(2, "store.rabackup")).result();
        assertWhole("Everything");
        store("open", fixture(2, "everything.racase")).result();
        assertWhole("Everything 2");
        try (Cases cases = new Cases(db())) {
            assertThat(cases.saved(cases.named("Moves")).edits()).isEqualTo(StoreFixture.MOVES);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void aStoreABackupAndACaseFileOfALaterFormatOpenWhole(int format) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(fixture(format, "store.mv.db.gz")))) {
            file("home/store.mv.db", in.readAllBytes());
        }
        assertMappedAndCorrected(List.of(StoreFixture.PLAN));
        store("restore", fixture(format, "store.rabackup")).result();
        assertMappedAndCorrected(List.of(StoreFixture.PLAN));
        Files.delete(db());
        store("open", fixture(format, "everything.racase")).result();
        assertMappedAndCorrected(List.of());
    }

    @Test
    void theNoticesAndAnswersOfFormat5AreKept() throws IOException {
        store("restore", fixture(5, "store.rabackup")).result();
        Run run = Run.assess("--db", db(), "--case", "Answered");
        assertThat(run.row("A")).containsEntry("charge_usd", "75868.91").containsEntry("rests_on", "estimate");
        assertThat(run.err())
                .contains("outages.csv: no end has a time", "Answered: it includes the day", "Answered: count it once");
    }

    @Test
    void theDisputesClosesAndSenderOfFormat5AreKept() throws IOException {
        store("restore", fixture(5, "store.rabackup")).result();
        Function<List<String>, Run> close =
                args -> Run.of("raaim", "close", "--format", "csv", "--db", db(), "--case", "Closed", "--as-of", args);
        assertThat(close.apply(List.of("Second")).result().lines())
                .contains("A,2025-07,8830,estimate,75868.91,80000.00,T+9B,0.00,4131.09,1000.00,0.00");
        assertThat(close.apply(List.of("First", "--by", "contract")).column("billed_usd"))
                .containsExactly("60000.00", "20000.00");
        assertThat(close.apply(List.of("First", "--group-by", "owner")).column("owner"))
                .containsExactly("North");
        assertThat(store("closes", "--case", "Closed", "--format", "csv").column("covers"))
                .containsExactly("All months", "July 2025, A only");
        try (Cases cases = new Cases(db())) {
            assertThat(cases.saved(cases.named("Closed")).reviews().values()).containsExactly(StoreFixture.DISPUTE);
            assertThat(cases.sender()).isEqualTo(StoreFixture.SENDER);
        }
    }

    private void assertMappedAndCorrected(List<Mapping> saved) {
        assertWhole("Everything");
        // It shows 100 MW and bids 80: 100 MW × (94.5 % − 80 %) × $3,786.
        assertThat(Run.assess("--db", db(), "--case", "Everything", "--resource", "MAPPED", "--set", "price=3.786")
                        .column("charge_usd"))
                .containsExactly("54897.00");
        try (Cases cases = new Cases(db())) {
            assertThat(new SavedMappings(cases).all()).isEqualTo(saved);
            assertThat(cases.imports(cases.named("Everything")))
                    .flatMap(StoredImport::mappings)
                    .map(StoredMapping::name)
                    .containsExactly("Plan");
            assertThat(cases.corrections(cases.named("Everything")))
                    .map(Correction::kind)
                    .containsExactly(
                            Correction.Action.CHANGED,
                            Correction.Action.DELETED,
                            Correction.Action.ADDED,
                            Correction.Action.ADDED);
        }
    }

    @Test
    void aBackupAndACaseFileOfFormat1OpenWhole() throws IOException {
        Path backup = fixture("store.rabackup");
        store("import", "--case", "mine", EXAMPLE).result();
        assertThat(store("restore", backup).err()).contains("Restored 2 cases", "store.before-restore.mv.db");
        assertWhole("Everything");
        assertThat(Run.of("store", "list", "--db", folder.resolve("home/store.before-restore"))
                        .result())
                .contains("mine");
        Run.of("scenario", "save", "--db", db(), "Wider", "lower=50").result();
        assertThat(store("open", fixture("everything.racase")).err()).contains("Added the case Everything 2");
        assertWhole("Everything 2");
    }

    @Test
    void aBackupAndACaseFileMadeTodayOpenWhole() throws IOException {
        storeOfFormat1();
        store("backup", "--out", folder.resolve("b.rabackup")).result();
        store("save", "--case", "Everything", "--out", folder.resolve("c.racase"))
                .result();
        Files.writeString(db(), "damaged");
        store("restore", folder.resolve("b.rabackup")).result();
        assertWhole("Everything");
        Files.delete(db());
        store("open", folder.resolve("c.racase")).result();
        assertThat(store("list", "--format", "csv").column("case")).containsExactly("Everything");
        assertWhole("Everything");
    }

    @Test
    void aDamagedOrNewerArchiveChangesNothing() throws IOException {
        storeOfFormat1();
        byte[] before = Files.readAllBytes(db());
        byte[] backup = Files.readAllBytes(fixture("store.rabackup"));
        assertThat(store("restore", file("cut.rabackup", Arrays.copyOf(backup, backup.length - 3)))
                        .refusal())
                .contains("damaged");
        assertThat(store("open", file("a,b")).refusal()).contains("no RA Workbench case file");
        assertThat(store("open", file("new.racase", gzip("{\"ra-workbench-format\":99}".getBytes(UTF_8))))
                        .refusal())
                .contains("newer RA Workbench");
        assertThat(store("backup", "--out", db()).refusal()).contains("the store itself");
        assertThat(db()).hasBinaryContent(before);
        assertThat(db().getParent().toFile().list()).hasSize(1);
    }

    @Test
    void everyTableGoesIntoABackup() throws IOException {
        storeOfFormat1();
        try (Store store = new Store(db())) {
            assertThat(store.read(
                            sql -> sql.list(
                                    "SELECT table_name FROM information_schema.tables WHERE table_schema = 'PUBLIC' AND table_name NOT IN ('flyway_schema_history', 'SEALS')",
                                    row -> row.getString(1)),
                            List.<String>of()))
                    .containsExactlyInAnyOrderElementsOf(
                            Schema.TABLES.stream().map(Map.Entry::getKey).toList());
        }
    }

    private Store nextFormat(String script) {
        int next = Schema.CURRENT.version() + 1;
        Path scripts =
                file("scripts/V" + next + "__next.sql", script.getBytes(UTF_8)).getParent();
        return new Store(
                db(), new Schema(next, List.of(Schema.CURRENT.locations().get(0), "filesystem:" + scripts)));
    }

    @Test
    void aMigrationKeepsTheOldStoreAndAFailedOneChangesNothing() throws IOException {
        storeOfFormat1();
        byte[] before = Files.readAllBytes(db());
        try (Store failing = nextFormat("DROP TABLE edits; NO SUCH STATEMENT;")) {
            assertThatThrownBy(() -> failing.read(StoredCase::all, List.of()))
                    .hasMessageContaining("Nothing was changed");
        }
        assertThat(db()).hasBinaryContent(before);
        try (Store next = nextFormat("ALTER TABLE cases ADD owner VARCHAR DEFAULT 'added';")) {
            assertThat(next.read(
                            sql -> sql.list("SELECT owner FROM cases", row -> row.getString(1)), List.<String>of()))
                    .containsExactly("added", "added");
            assertThat(folder.resolve("home/store.format-1.mv.db")).hasBinaryContent(before);
            next.restore(fixture("everything.racase"), restored -> {}, Progress.NONE);
            assertThat(next.read(
                            sql -> sql.list("SELECT owner FROM cases", row -> row.getString(1)), List.<String>of()))
                    .containsExactly("added");
        }
    }

    @Test
    void aDamagedStoreGivesAMessageOrTheRightResult() throws IOException {
        store("import", "--case", "a", "sample-data/five-day-outage").result();
        store("import", "--case", "a", EXAMPLE, "--set", "price=5").result();
        byte[] whole = Files.readAllBytes(db());
        String right = Run.assess("--db", db(), "--case", "a").result();
        Random random = new Random(4);
        int refused = 0;
        for (int i = 0; i < 90; i++) {
            int at = random.nextInt(whole.length);
            byte[] damaged = Arrays.copyOf(whole, i % 3 == 0 ? at : whole.length);
            Arrays.fill(damaged, at, Math.min(damaged.length, at + 1 + random.nextInt(4096)), (byte) (i % 3 - 2));
            Path copy = file("copy" + i + ".mv.db", damaged);
            Run run = Run.assess("--db", copy, "--case", "a");
            if (run.status() == 0) {
                assertThat(run.out()).as("damage %d at %d", i, at).isEqualTo(right);
            } else {
                assertThat(run.refusal()).as("damage %d at %d", i, at).contains("damaged");
                refused++;
            }
            assertThat(copy).hasBinaryContent(damaged);
        }
        assertThat(refused).isGreaterThan(20);
        Windows.releaseDamagedStores();
    }

    @Test
    void aBackupReplacesADamagedStoreThatIsStillOpen() throws IOException {
        storeOfFormat1();
        Files.writeString(db(), "damaged");
        try (InputStream leftOpen = Files.newInputStream(db())) {
            store("restore", fixture("store.rabackup")).result();
            assertThat(leftOpen).hasContent("damaged");
        }
        assertThat(store("list", "--format", "csv").rows()).isNotEmpty();
        assertThat(db().getParent().toFile().list()).hasSize(2);
    }

    @Test
    void wasteIsGivenBackWhenTheStoreIsClosed() throws IOException {
        storeOfFormat1();
        try (Cases cases = new Cases(db())) {
            while (Files.size(db()) < 9 << 20) {
                cases.saveSettings(null, Map.of("filler", "x".repeat(200_000) + Files.size(db())));
            }
        }
        assertThat(Files.size(db())).isLessThan(3 << 20);
        assertWhole("Everything");
    }

    private static Run inShell(String first, ProcessBuilder program) {
        return Jvm.run(new ProcessBuilder(
                Stream.concat(Stream.of("bash", "-c", first + " \"$@\"", "bash"), program.command().stream())
                        .toList()));
    }

    /** A limit on the size of files stands for a full disk. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskLosesNothing() throws IOException {
        store("import", "--case", "a", EXAMPLE).result();
        String limit = "ulimit -f " + (Files.size(db()) / 1024 + 16) + "; exec";
        assertThat(inShell(
                                limit,
                                Jvm.program(
                                        "store",
                                        "import",
                                        "--db",
                                        db(),
                                        "--case",
                                        "b",
                                        "sample-data/made-up-portfolio"))
                        .refusal())
                .contains("the disk may be full", "Nothing was changed")
                .hasLineCount(1);
        assertThat(store("list", "--format", "csv").column("case")).containsExactly("a");
        store("import", "--case", "b", "sample-data/made-up-portfolio").result();
        assertThat(Run.assess("--db", db(), "--case", "a").result()).contains("77801.48");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReadOnlyFolderCanBeReadAndSaysWhyItCannotBeWritten() {
        store("import", "--case", "a", EXAMPLE).result();
        assertThat(db().toFile().setReadOnly() && db().getParent().toFile().setReadOnly())
                .isTrue();
        // Root may write anywhere, unless it gives that up.
        String as =
                Files.isWritable(db()) ? "exec setpriv --bounding-set -dac_override --inh-caps -dac_override" : "exec";
        try {
            assumeTrue(inShell(as, new ProcessBuilder("test", "!", "-w", db().toString()))
                            .status()
                    == 0);
            assertThat(inShell(as, Jvm.program("raaim", "assess", "--db", db(), "--case", "a"))
                            .result())
                    .contains("77,801.48");
            assertThat(inShell(as, Jvm.program("store", "delete", "--db", db(), "--case", "a"))
                            .refusal())
                    .contains("read-only", "Nothing was changed");
            assertThat(inShell(
                                    as,
                                    Jvm.program(
                                            "store",
                                            "import",
                                            "--db",
                                            db().resolveSibling("new"),
                                            "--case",
                                            "a",
                                            EXAMPLE))
                            .refusal())
                    .contains("its folder can be written");
        } finally {
            assertThat(db().getParent().toFile().setWritable(true)).isTrue();
        }
    }
}
