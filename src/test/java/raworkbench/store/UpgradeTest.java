package raworkbench.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.cases.Cases;
import raworkbench.support.Run;

/**
 * The made-up case "Odd" was stored by the first release, and then added to by 0.2.0. It has a resource for each kind of edit that each had,
 * corrections, and rows that today's readers refuse or would ask about. Its results were recorded by the last program that read such
 * rows without upgrading them.
 */
class UpgradeTest extends SlipTest {
    private Run run(String command) {
        return Run.of(List.of(command.split(" ")), "--db", db(), "--case", "Odd", "--format", "csv")
                .whatever();
    }

    /** Columns may have been added since. The one resource that is named like a spreadsheet's error is now in brackets. */
    private void assertResultsAsRecorded(int format, int commands) throws IOException {
        String recorded = Files.readString(released("format-" + format + "/odd-results.txt", "results.txt"))
                .replace("#CALC!", "(#CALC!)");
        List<String> sections = Stream.of(recorded.split("(?m)^\\$ ")).skip(1).toList();
        assertThat(sections).hasSize(5);
        for (String section : sections.subList(0, commands)) {
            String[] commandAndOutput = section.split("\n", 2);
            List<Map<String, String>> expected = new Run(0, commandAndOutput[1], "").rows();
            assertThat(run(commandAndOutput[0]).rows())
                    .as(commandAndOutput[0])
                    .isNotEmpty()
                    .zipSatisfy(expected, (row, before) -> assertThat(row).containsAllEntriesOf(before));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aStoreGivesTheResultsThatItGave(int format) throws IOException {
        byte[] old = Files.readAllBytes(released("format-" + format + "/odd.mv.db.gz", "home/store.mv.db"));
        assertResultsAsRecorded(format, 5);
        assertThat(folder.resolve("home/store.format-" + format + ".mv.db")).hasBinaryContent(old);
    }

    @ParameterizedTest
    @CsvSource({"1, restore, odd.rabackup", "1, open, odd.racase", "4, restore, odd.rabackup", "4, open, odd.racase"})
    void aBackupOrACaseFileGivesThemToo(int format, String command, String name) throws IOException {
        store(command, released("format-" + format + "/" + name, name)).result();
        assertResultsAsRecorded(format, 4);
    }

    @Test
    void whatAnOldImportKnewOfItsReadingIsKept() throws IOException {
        released("format-1/odd.mv.db.gz", "home/store.mv.db");
        assertThat(run("raaim assess --verbose").err())
                .contains(
                        "a-report-20250709.csv: the report's trade date, 2025-07-09, is taken from its name",
                        "needs.csv: a blank solar_thermal_change_mw",
                        "it is set to 0.9")
                .doesNotContain("could be a fraction");
        try (Cases cases = new Cases(db())) {
            assertThat(cases.imports(cases.named("Odd")))
                    .filteredOn(each -> each.answers().to("hours.numbering").equals(Optional.of("consecutive")))
                    .singleElement()
                    .matches(each -> each.source().endsWith("autumn"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE hour_months SET content = X'00' || content WHERE resource_id = 'F1_SET'",
                "DELETE FROM hour_months WHERE resource_id = 'F1_SET'",
                "UPDATE row_blocks SET content = X'00' || content WHERE owner = 'R1' AND table_name = 'outage report'",
                "DELETE FROM row_blocks WHERE owner = 'R1' AND table_name = 'outage report'"
            })
    void earlierDamageStillRefusesItsCaseButNotTheStore(String damage) throws IOException, SQLException {
        released("format-1/odd.mv.db.gz", "home/store.mv.db");
        try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("home/store"));
                Statement statement = connection.createStatement()) {
            assertThat(statement.executeUpdate(damage)).isOne();
        }
        assertThat(run("raaim assess").refusal()).contains("is damaged");
        importJuly();
        assertThat(Run.assess("--db", db(), "--case", "July").column("resource_id"))
                .containsExactly("A");
    }
}
