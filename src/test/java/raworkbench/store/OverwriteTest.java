package raworkbench.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import raworkbench.app.cases.Cases;
import raworkbench.support.Jvm;
import raworkbench.support.Run;

/** Output replaces no backup, case file or source of a case. */
class OverwriteTest extends SlipTest {
    @Test
    void aBackupOrACaseFileIsReplacedOnlyByItsOwnKindWhateverItsName() throws IOException {
        Path shown = importJuly();
        Path backup = folder.resolve("nightly");
        Path caseFile = folder.resolve("july.racase");
        for (int run = 0; run < 2; run++) {
            store("backup", "--out", backup).result();
            store("save", "--case", "July", "--out", caseFile).result();
        }
        byte[] backedUp = Files.readAllBytes(backup);
        byte[] saved = Files.readAllBytes(caseFile);

        assertThat(store("save", "--case", "July", "--out", backup).refusal()).contains("is a backup");
        assertThat(store("export", "--case", "July", "--out", backup).refusal()).contains("is a backup");
        assertThat(Run.assess(shown, "--out", backup).refusal()).contains("is a backup");
        assertThat(store("backup", "--out", caseFile).refusal()).contains("is a case file");
        assertThat(Run.assess(shown, "--out", caseFile).refusal()).contains("is a case file");
        assertThat(backup).hasBinaryContent(backedUp);
        assertThat(caseFile).hasBinaryContent(saved);
    }

    @Test
    void theKindOfAFileThatAReleaseWroteIsKnownToo() throws IOException {
        assertThat(ArchiveKind.of(released("format-4/store.rabackup", "misnamed.racase")))
                .contains(ArchiveKind.BACKUP);
        assertThat(ArchiveKind.of(released("format-1/everything.racase", "unnamed")))
                .contains(ArchiveKind.CASE);
        assertThat(ArchiveKind.of(file("table.csv.gz", gzip(new byte[] {'a', ',', 'b'}))))
                .isEmpty();
    }

    @Test
    void noCommandReplacesASourceOfAnyCase() {
        Path shown = importJuly();
        Path other = text("other.csv", SHOWN.replace("A,", "B,"));
        store("import", "--case", "August", other).result();
        for (List<Object> command : List.<List<Object>>of(
                List.of("raaim", "assess", other),
                List.of("raaim", "assess", "--case", "August"),
                List.of("rules"),
                List.of("mapping", "list"),
                List.of("store", "export", "--case", "August"))) {
            assertThat(Run.of(command, "--db", db(), "--out", shown).refusal())
                    .contains("one of the inputs of the case July");
        }
        assertThat(shown).hasContent(SHOWN);
    }

    @Test
    void aCommandOnPlainFilesNeitherUpgradesTheStoreNorNeedsIt() throws IOException {
        Path shown = text("showings.csv", SHOWN);
        Path out = text("result.csv", "earlier");
        byte[] old = Files.readAllBytes(released("format-1/store.mv.db.gz", "home/store.mv.db"));
        Run.assess(shown, "--db", db(), "--out", out).result();
        assertThat(db()).hasBinaryContent(old);
        try (Store store = new Store(db())) {
            assertThat(store.peek(StoredSources::all, List.<StoredSources>of()))
                    .isNotEmpty()
                    .allMatch(sources -> sources.paths().size() > 1);
        }

        Files.writeString(out, "earlier");
        try (Cases window = new Cases(db())) {
            window.saveSettings(null, Map.of());
            Jvm.run(Jvm.program("raaim", "assess", shown, "--db", db(), "--out", out))
                    .result();
        }
        assertThat(out).content().startsWith("resource_id,");
    }
}
