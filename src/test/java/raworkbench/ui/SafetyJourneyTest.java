package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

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
}
