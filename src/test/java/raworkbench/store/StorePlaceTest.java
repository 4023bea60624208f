package raworkbench.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.backup.CaseFiles;
import raworkbench.app.cases.Cases;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.mapping.MappingFiles;
import raworkbench.core.Progress;
import raworkbench.support.Jvm;
import raworkbench.support.Run;

/** The store's file among other files: its rights, its links, and what else may touch it. */
class StorePlaceTest extends SlipTest {
    private static String rights(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    private static void openToAll(Path path) throws IOException {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheOwnerCanReadWhatIsKept() throws IOException {
        openToAll(folder);
        importJuly();
        Path backup = folder.resolve("all.rabackup");
        Path caseFile = folder.resolve("july.racase");
        store("backup", "--out", backup).result();
        store("save", "--case", "July", "--out", caseFile).result();
        for (Path path : List.of(db(), db().getParent(), backup, caseFile)) {
            assertThat(rights(path)).as("%s", path).endsWith("------");
        }

        openToAll(db());
        openToAll(db().getParent());
        store("restore", backup).result();
        // Deleting a case makes a new file.
        store("delete", "--case", "July").result();
        assertThat(rights(db())).endsWith("------");
        assertThat(rights(db().resolveSibling("store.before-restore.mv.db"))).endsWith("------");
        assertThat(List.of(rights(folder), rights(db().getParent()))).containsOnly("rwxr-xr-x");
    }

    @Test
    void aDeletedCaseIsGoneFromTheFile() throws IOException {
        importJuly();
        store("import", "--case", "Qz7#Secret", text("Xw9#Client.csv", SHOWN)).result();
        assertThat(db()).content(ISO_8859_1).contains("Qz7#", "Xw9#");
        try (Cases window = new Cases(db())) {
            window.delete(window.named("Qz7#Secret"));
            window.saveSettings(null, Map.of("theme", "dark"));
        }
        assertThat(Files.readString(db(), ISO_8859_1)).doesNotContain("Qz7#", "Xw9#");
        assertThat(Run.assess("--db", db(), "--case", "July").column("resource_id"))
                .containsExactly("A");
    }

    /** A limit on the size of files stands for a full folder. The backup fits under it, and the store that tests it does not. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullTemporaryFolderIsNamed() {
        importJuly();
        Path backup = folder.resolve("all.rabackup");
        List<String> command = Stream.concat(
                        Stream.of("bash", "-c", "ulimit -f 32; exec \"$@\"", "bash"),
                        Jvm.program("store", "backup", "--db", db(), "--out", backup).command().stream())
                .toList();
        assertThat(Jvm.run(new ProcessBuilder(command)).refusal())
                .contains("The temporary folder", "is full")
                .doesNotContain("damaged");
        assertThat(backup).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkedStoreIsUpgradedAndRestoredWhereItLies() throws IOException {
        Path real = released("format-1/store.mv.db.gz", "disk/real.mv.db");
        Files.createDirectories(db().getParent());
        Files.createSymbolicLink(db(), Path.of("../disk/real.mv.db"));
        assertThat(caseNames()).contains("Everything");
        assertThat(real.resolveSibling("real.format-1.mv.db")).exists();

        Files.delete(real);
        store("restore", released("format-1/reports.racase", "reports.racase")).result();
        assertThat(db()).isSymbolicLink();
        assertThat(db().getParent().toFile().list()).containsExactly("store.mv.db");
        assertThat(Run.of("store", "list", "--db", real, "--format", "csv").rows())
                .hasSize(1);
    }

    @Test
    void theOpenStoreIsNoInputAndKeepsItsLock() {
        importJuly();
        Path beside = text("home/showings.csv", SHOWN);
        try (Cases window = new Cases(db())) {
            window.saveSettings(null, Map.of());
            ImportFiles importing = new ImportFiles(window, "July", Progress.NONE);
            assertThatThrownBy(() -> importing.add(List.of(db()), List.of()))
                    .hasMessageContaining("never read as an input");
            assertThatThrownBy(() -> CaseFiles.open(window, db(), Progress.NONE))
                    .hasMessageContaining("never read as an input");
            assertThatThrownBy(() -> MappingFiles.read(db())).hasMessageContaining("never read as an input");
            assertThat(Run.assess(db().getParent()).err()).doesNotContain("store.mv.db");
            assertThat(Jvm.run(Jvm.program("store", "import", "--db", db(), "--case", "Second", beside))
                            .refusal())
                    .contains("in use");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @DisabledOnOs(OS.WINDOWS)
    void aSaveIsRefusedOnceTheFileIsReplaced(boolean byMoving) throws IOException {
        importJuly();
        byte[] synced = Files.readAllBytes(db());
        try (Cases window = new Cases(db())) {
            window.create("Before");
            if (byMoving) {
                Files.move(file("incoming", synced), db(), StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.write(db(), synced);
            }
            assertThatThrownBy(() -> window.create("After")).hasMessageContaining("was replaced or removed");
        }
        assertThat(db()).hasBinaryContent(synced);
        assertThat(caseNames()).containsExactly("July");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aBackslashIsRefusedAndLeavesNothing() {
        Path shown = text("showings.csv", SHOWN);
        assertThat(Run.of("store", "import", "--db", folder.resolve("cases\\july"), "--case", "c", shown)
                        .refusal())
                .contains("backslash");
        assertThat(folder.toFile().list()).containsExactly("showings.csv");
    }

    @Test
    void whatAKilledRunLeftIsClearedAndNothingElse() {
        importJuly();
        // No system gives a process so high a number.
        String gone = "1999999999";
        List<String> others = List.of(
                ".store.new." + ProcessHandle.current().pid() + ".part.mv.db",
                ".notes." + gone + ".part",
                "store.new-2025.mv.db",
                "store.format-1.mv.db",
                "store.before-restore.mv.db");
        others.forEach(name -> text("home/" + name, "kept"));
        for (String name : List.of(
                ".store.new." + gone + ".part.mv.db",
                ".store.old." + gone + ".part.mv.db",
                ".all.rabackup." + gone + ".part",
                "store.mv.db.tempFile")) {
            text("home/" + name, "left");
        }
        assertThat(caseNames()).containsExactly("July");
        assertThat(db().getParent().toFile().list()).hasSize(others.size() + 1).containsAll(others);
    }
}
