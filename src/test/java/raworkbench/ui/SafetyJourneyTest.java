package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import raworkbench.support.MadeUpRecords;

class SafetyJourneyTest extends WindowTest {
    @Test
    void aCaseIsPassedOnAndADamagedStoreIsRestored() throws Exception {
        picks.add(folder.resolve("example.racase"));
        menu("#case-menu", "Save as a case file…");
        picks.add(folder.resolve("example.racase"));
        press("#import");
        assertThat(text("#case-menu")).isEqualTo("Sample: 2018 filing example 2");
        picks.add(folder.resolve("all.rabackup"));
        menu("#case-menu", "Back up the store…");
        close();
        Files.writeString(folder.resolve("store.mv.db"), "damaged");
        open();
        assertThat(text("#failure")).contains("damaged");
        press("#close");
        screenshot("store-damaged");
        picks.add(folder.resolve("all.rabackup"));
        press("#restore");
        press("#submit");
        screenshot("store-restored");
        assertThat(text("#case-menu")).isEqualTo("Sample: 2018 filing example 2");
        assertThat(lookup("#card-generic").tryQuery()).isPresent();
    }

    @Test
    void aSaveFromTheWindowSparesABackupAndAnotherCasesSource() throws IOException {
        Path records = new MadeUpRecords().shown("A", "generic", 100).in(folder);
        importAs("July", records);
        Path backup = folder.resolve("all.rabackup");
        picks.add(backup);
        menu("#case-menu", "Back up the store…");
        menu("#case-menu", "Sample: 2018 filing example");
        for (Path target : List.of(backup, records.resolve("showings.csv"))) {
            byte[] before = Files.readAllBytes(target);
            picks.add(target);
            menu("#case-menu", "Save as a case file…");
            assertThat(text("#failure")).contains("was left as it was");
            press("#close");
            assertThat(target).hasBinaryContent(before);
        }
    }

    @Test
    void aCorrectedFileIsOfferedInPlaceOfItsEarlierVersion() throws IOException {
        Path records = new MadeUpRecords()
                .shown("A", "generic", 100)
                .outForFiveDays("A", 100)
                .in(folder);
        importAs("July", records);
        Path outages = records.resolve("outages.csv");
        Files.writeString(outages, Files.readString(outages).replace("07-12", "07-08"));
        picks.add(outages);
        press("#import");
        press("#submit");
        screenshot("replace-earlier-version");
        assertThat(exact("#generic-charge")).isEqualTo("$75,868.91");
        press("Replace");
        assertThat(text("#generic-availability")).isEqualTo("95.45 %");
    }
}
