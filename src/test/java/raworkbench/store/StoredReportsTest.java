package raworkbench.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.correction.Correctable;
import raworkbench.app.export.ExportCase;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.correction.RecordRow;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.RandomCase;
import raworkbench.support.Run;
import raworkbench.table.out.Output;

/** Outage reports that are stored give what their files give. */
class StoredReportsTest extends FileTest {
    private static final YearMonth JULY = YearMonth.of(2024, 7);
    private static final List<RuleValue> AT_NQC = List.of(RuleValue.set(RuleKeys.SHOW_NQC, "true", null, null, ""));

    private Path db() {
        return folder.resolve("store.mv.db");
    }

    private static OpenedCase whole(Cases cases, String name) {
        return OpenedCase.open(cases, cases.named(name), Progress.NONE);
    }

    /** The figures and caveats of all its months, or why there are none. */
    private static List<Object> results(Study study, String resourceId) {
        List<Object> found = new ArrayList<>(study.portfolio().outageMonths());
        Selection selection = new Selection(Set.of(resourceId), Set.of());
        try {
            new StudyCache(study)
                    .assess(selection)
                    .all(selection, found::add)
                    .get()
                    .forEach(month -> found.addAll(List.of(month.dayLines(), month.charge())));
        } catch (BadInputException refused) {
            found.add(refused.getMessage());
        }
        return found;
    }

    private static void assertReadsAsTheFiles(Study stored, List<Path> files) {
        Study read = AsGiven.read(files, AT_NQC);
        assertThat(stored.portfolio().resources())
                .hasSameSizeAs(read.portfolio().resources());
        for (ResourceRecords records : read.portfolio().resources()) {
            assertThat(stored.portfolio().get(records.resourceId()).outages().all())
                    .isEqualTo(records.outages().all());
            assertThat(results(stored, records.resourceId())).isEqualTo(results(read, records.resourceId()));
        }
        assertThat(stored.notices())
                .filteredOn(notice -> notice.kind() != NoticeKind.SAVED_RULE)
                .containsExactlyInAnyOrderElementsOf(read.notices());
    }

    /** Bids, showings, own outages and substitutions for R0 to R2, and a few odd rows for others. */
    private List<Path> ownTables(long seed) {
        List<Path> files = new ArrayList<>();
        new RandomCase(seed, 3, JULY).tables().forEach((name, lines) -> files.add(file(String.join("\n", lines))));
        files.add(file(
                "resource_id,substitute_id,product,start,end,mw\nR7,R9,generic,2024-07-08 13:00,2024-07-20 00:00,4"));
        files.add(file("resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw\nr8,2024-07-01,18,0,5"));
        files.add(file(HOURLY_HEADER + "R6,2024-07-01,18,RT,0,5,0,0,0,5,0"));
        return files;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void importsInAnyGroupsGiveWhatTheirFilesGive(long seed) throws IOException {
        List<Path> files = new ArrayList<>(MadeUpReports.write(seed, folder.resolve("reports")));
        Collections.shuffle(files, new Random(seed));
        List<Path> inputs = new ArrayList<>(seed % 2 == 0 ? List.of(folder.resolve("reports")) : files);
        inputs.addAll(seed % 3 == 0 ? List.of() : ownTables(seed));
        try (Cases cases = new Cases(db())) {
            for (Path input : inputs) {
                new ImportFiles(cases, "c", Progress.NONE)
                        .answering(AsGiven.ANSWERS)
                        .add(List.of(input), AT_NQC);
            }
            assertReadsAsTheFiles(whole(cases, "c").study(), inputs);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {7, 8})
    void correctedReportsReadTheSameFromAnExport(long seed) throws IOException {
        MadeUpReports.write(seed, folder.resolve("reports"));
        try (Cases cases = new Cases(db())) {
            OpenedCase opened = new ImportFiles(cases, "c", Progress.NONE)
                    .answering(AsGiven.ANSWERS)
                    .add(List.of(folder.resolve("reports")), AT_NQC);
            List<String> ids = opened.study().portfolio().resources().stream()
                    .map(ResourceRecords::resourceId)
                    .toList();
            RecordRow changed = opened.study()
                    .corrections()
                    .rows(Correctable.OUTAGES, ids.get(0), null)
                    .get(0);
            Map<String, String> moved = new HashMap<>(changed.cells());
            moved.putAll(Map.of("resource_id", ids.get(1), "outage_id", "moved"));
            opened.corrected(
                    cases,
                    all -> all.change(changed, moved)
                            .delete(opened.study()
                                    .corrections()
                                    .rows(Correctable.OUTAGES, ids.get(2), null)
                                    .get(0))
                            .add(
                                    Correctable.SUBSTITUTIONS,
                                    Map.of(
                                            "resource_id",
                                            ids.get(3),
                                            "substitute_id",
                                            ids.get(4),
                                            "product",
                                            "generic",
                                            "start",
                                            "2024-07-08 13:00",
                                            "end",
                                            "2024-07-20 00:00",
                                            "mw",
                                            "4")),
                    Progress.NONE);

            Study corrected = whole(cases, "c").study();
            assertThat(corrected.portfolio().get(ids.get(1)).outages().named("moved"))
                    .hasSize(1);
            Study exported = AsGiven.read(
                    ExportCase.export(cases, opened.stored(), folder.resolve("out"), Output.Mark.NONE, Progress.NONE),
                    List.of());
            ids.forEach(id -> assertThat(results(exported, id)).as(id).isEqualTo(results(corrected, id)));
        }
    }

    private void storeTwoResources() {
        Run.of("store", "import", "--db", db(), "--case", "c", "--show-nqc", file(MadeUpReports.HEADER + """

                1,A,FORCED,PLANT_TROUBLE,2024-07-01 00:00,2024-08-01 00:00,10,100,100
                2,B,FORCED,PLANT_TROUBLE,2024-07-01 00:00,2024-08-01 00:00,20,100,100"""))
                .result();
    }

    private void damage(String change) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("store"));
                Statement statement = connection.createStatement()) {
            assertThat(statement.executeUpdate(change)).isOne();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DELETE FROM row_blocks WHERE owner = 'A'",
                "UPDATE row_blocks SET table_name = 'outages' WHERE owner = 'A'",
                "UPDATE row_blocks SET content = content || X'00' WHERE owner = 'B'",
                "UPDATE row_blocks SET content = (SELECT content FROM row_blocks WHERE owner = 'B') WHERE owner = 'A'"
            })
    void damageToWhatIsReadRefusesTheStore(String change) throws SQLException {
        storeTwoResources();
        damage(change);
        assertThat(Run.assess("--db", db(), "--case", "c", "--resource", "A").refusal())
                .contains("is damaged");
    }

    @Test
    void anUnknownFileIsRefusedWithoutReadingTheCase() throws SQLException {
        storeTwoResources();
        damage("DELETE FROM row_blocks WHERE owner = 'A'");
        Path unknown = file("colour,shape\nred,round");
        assertThat(Run.of("store", "import", "--db", db(), "--case", "c", unknown)
                        .refusal())
                .contains(unknown.toString())
                .doesNotContain("damaged");
    }

    @Test
    void anHourThatConflictsWithAStoredOneIsRefusedWithBothPlaces() {
        String header = "resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw\n";
        Path first = file(header + "A,2024-07-01,18,RT,0,5\nB,2024-07-01,18,RT,0,5");
        Path second = file(header + "B,2024-07-01,18,RT,0,6");
        Run.of("store", "import", "--db", db(), "--case", "c", first).result();
        assertThat(Run.of("store", "import", "--db", db(), "--case", "c", second)
                        .refusal())
                .contains(second.getFileName() + ": ", "Line 2 disagrees with " + first.getFileName() + ", line 3");
    }

    @Test
    void openingReportsAGrowingShare() throws IOException {
        List<Double> shares = new ArrayList<>();
        try (Cases cases = new Cases(db())) {
            StoredCase stored = new ImportFiles(cases, "c", Progress.NONE)
                    .answering(AsGiven.ANSWERS)
                    .add(
                            Stream.concat(MadeUpReports.write(1, folder).stream(), ownTables(1).stream())
                                    .toList(),
                            List.of())
                    .stored();
            OpenedCase.open(cases, stored, (doing, share) -> shares.add(share));
        }
        assertThat(shares)
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(share -> share >= 0 && share <= 1)
                .last(InstanceOfAssertFactories.DOUBLE)
                .isCloseTo(1.0, Offset.offset(1e-9));
    }
}
