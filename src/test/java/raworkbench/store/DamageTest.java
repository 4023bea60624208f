package raworkbench.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.scenario.SavedScenarios;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.OutageEdit;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;
import raworkbench.support.Windows;

/** A store whose bytes have changed gives the same result, or is refused. */
class DamageTest extends FileTest {
    private static final int FLIPS = Integer.getInteger("flips", 400);

    /** One in each kind of thing that the store holds. */
    private static final List<String> MARKERS = List.of(
            "UNIT_HOURS",
            "UNIT_ROWS",
            "UNIT_EDITED",
            "FORCED_OUTAGE",
            "A note to keep",
            "4.125",
            "93.25",
            "Wider band",
            "STATEMENT",
            "July case",
            "2025-07");

    private Path db() {
        return folder.resolve("store.mv.db");
    }

    private byte[] soundStore() throws IOException {
        Path tables = new MadeUpRecords()
                .shown("UNIT_HOURS", "generic", 100)
                .bids("UNIT_HOURS", "0,90,0")
                .shown("UNIT_ROWS", "generic", 50)
                .outForFiveDays("UNIT_ROWS", 50)
                .shown("UNIT_EDITED", "generic", 10)
                .in(folder);
        try (Cases cases = new Cases(db())) {
            StoredCase stored = new ImportFiles(cases, "July case", Progress.NONE)
                    .add(List.of(tables), List.of(RuleValue.set(RuleKeys.PRICE, "4.125", null, null, "")))
                    .stored();
            cases.saveEdits(
                    stored,
                    List.of(new OutageEdit.Add(
                            Extent.ofDays("UNIT_EDITED", MadeUpRecords.JULY.atDay(1), MadeUpRecords.JULY.atDay(9)),
                            Mw.of(5),
                            false)));
            cases.saveReview(
                    stored,
                    new LineKey("UNIT_ROWS", MadeUpRecords.JULY, "generic", ChargeCode.RAAIM_CHARGE),
                    Review.NONE.withNote("A note to keep").withFiling(StoreFixture.FILING));
            new SavedScenarios(cases)
                    .save(new Scenario("Wider band", List.of(RuleValue.set(RuleKeys.LOWER, "93.25", null, null, ""))));
            cases.saveSettings(stored, Map.of("page", "STATEMENT"));
        }
        // Without its waste, nearly every byte of the file counts.
        org.h2.mvstore.MVStoreTool.compact(db().toString(), false);
        return Files.readAllBytes(db());
    }

    /** All that the store holds. */
    private Optional<List<Object>> read() {
        try (Cases cases = new Cases(db())) {
            List<Object> all = new ArrayList<>(cases.all());
            for (StoredCase stored : cases.all()) {
                OpenedCase opened = OpenedCase.open(cases, stored, Progress.NONE);
                all.addAll(List.of(opened.imports(), opened.rules(), opened.saved(), cases.settings(stored)));
                new StudyCache(opened.study())
                        .assess()
                        .all(Selection.ALL, notice -> {})
                        .get()
                        .forEach(month ->
                                all.addAll(List.of(month.input().resourceId(), month.dayLines(), month.charge())));
            }
            return Optional.of(all);
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    @Test
    void oneChangedByteLeavesTheResultOrRefusesTheStore() throws IOException {
        byte[] sound = soundStore();
        List<Object> right = read().orElseThrow();
        Random random = new Random(14);
        List<Integer> places = new ArrayList<>();
        String text = new String(sound, ISO_8859_1);
        for (String marker : MARKERS) {
            assertThat(text).contains(marker);
            Pattern.compile(Pattern.quote(marker))
                    .matcher(text)
                    .results()
                    .forEach(found -> places.add(found.start() + random.nextInt(marker.length())));
        }
        random.ints(0, sound.length).filter(at -> sound[at] != 0).limit(FLIPS).forEach(places::add);
        int refusals = 0;
        for (int at : places) {
            byte[] changed = sound.clone();
            changed[at] = (byte) (changed[at] ^ 1 << random.nextInt(8));
            Files.write(db(), changed);
            Optional<List<Object>> result = read();
            assertThat(result.orElse(right)).as("byte %d", at).isEqualTo(right);
            refusals += result.isEmpty() ? 1 : 0;
        }
        assertThat(refusals).isGreaterThan(MARKERS.size()).isLessThan(places.size());
        Windows.releaseDamagedStores();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE hour_months SET resource_id = 'UNIT_HOURZ'",
                "DELETE FROM row_blocks WHERE owner = 'UNIT_ROWS'",
                "UPDATE edits SET mw = 1"
            })
    void aDamagedStoreDoesNotReplaceAGoodBackup(String damage) throws IOException, SQLException {
        soundStore();
        Path backup = folder.resolve("good.rabackup");
        Run.of("store", "backup", "--db", db(), "--out", backup).result();
        byte[] good = Files.readAllBytes(backup);
        try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("store"));
                Statement statement = connection.createStatement()) {
            assertThat(statement.executeUpdate(damage)).isPositive();
        }
        assertThat(Run.assess("--db", db(), "--case", "July case", "--resource", "UNIT_HOURS")
                        .refusal())
                .contains("is damaged");
        assertThat(Run.of("store", "backup", "--db", db(), "--out", backup).refusal())
                .contains("is damaged");
        assertThat(backup).hasBinaryContent(good);
        Run.of("store", "restore", "--db", db(), backup).result();
        assertThat(read()).isPresent();
    }
}
