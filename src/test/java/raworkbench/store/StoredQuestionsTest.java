package raworkbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.correction.Correctable;
import raworkbench.core.Progress;
import raworkbench.raaim.reference.RandomFleet;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** What is said and answered at an import stays with it, and a re-import loses nothing unasked. */
class StoredQuestionsTest extends FileTest {
    private static final String SHOWINGS =
            "resource_id,product,start_date,end_date,mw\nA,generic,2025-07-01,2025-07-31,100\n";
    private static final String OUTAGES =
            "resource_id,start,end,curtailment_mw\nA,2025-07-07 00:00,2025-07-12 00:00,100\n";
    private static final String FIVE_DAYS = "75868.91";

    private Path base() {
        write("base/showings.csv", SHOWINGS);
        return write("base/outages.csv", OUTAGES).getParent();
    }

    private Path write(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    private List<Object> stored() {
        return List.of("--db", folder.resolve("store"), "--case", "c");
    }

    private Run store(String command, Object... args) {
        return Run.of("store", command, stored(), Run.flat(args));
    }

    private List<String> charges() {
        return Run.assess(stored()).column("charge_usd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"moved", "emptied", "no rows", "renamed"})
    void aReimportAsksBeforeRowsAreLost(String slip) throws IOException {
        store("import", base()).result();
        Path outages = folder.resolve("base/outages.csv");
        switch (slip) {
            case "moved" -> Files.move(outages, folder.resolve("away.csv"));
            case "emptied" -> Files.writeString(outages, "");
            case "no rows" ->
                Files.writeString(outages, OUTAGES.lines().findFirst().orElseThrow());
            default -> Files.writeString(outages, OUTAGES.replace("curtailment_mw", "size"));
        }
        assertThat(store("reimport").refusal()).contains("outages.csv", "lose its 1 row", "--replace");
        assertThat(store("import", folder.resolve("base")).refusal()).contains("lose its 1 row");
        assertThat(charges()).containsExactly(FIVE_DAYS);
        store("reimport", "--replace", "--skip", "outages.csv").result();
        assertThat(charges()).containsExactly("0.00");
    }

    @Test
    void aRevisedOrRenamedFileNeedsNoAsking() throws IOException {
        store("import", base()).result();
        Files.move(folder.resolve("base/showings.csv"), folder.resolve("base/plan.csv"));
        write("base/outages.csv", OUTAGES.replace("07-12", "07-09"));
        store("reimport").result();
        // 100 MW × (94.5 % − 20 ÷ 22) × $4,404
        assertThat(charges()).containsExactly("15814.36");
    }

    @Test
    void aSavedRuleIsNamedWithEveryResult() {
        store("import", base(), "--set", "price=1").result();
        assertThat(Run.assess(stored()).err()).contains("price=1 saved with it");
        assertThat(Run.of("raaim", "costs", stored()).err()).contains("price=1 saved with it");
    }

    @Test
    void anAnswerIsKeptWithItsImportAndNoOther() {
        write("one/showings.csv", SHOWINGS);
        Path one = write("one/outages.csv", "resource_id,start,end,curtailment_mw\nA,2025-07-07,2025-07-11,100\n")
                .getParent();
        assertThat(store("import", one).refusal()).contains("--set outages.end_dates=inclusive");
        assertThat(Run.of("store", "list", "--db", folder.resolve("store"), "--format", "csv")
                        .rows())
                .isEmpty();
        store("import", one, "--set", "outages.end_dates=inclusive").result();
        store("reimport").result();
        assertThat(charges()).containsExactly(FIVE_DAYS);
        assertThat(store(
                                "import",
                                write("two.csv", "resource_id,start,end,curtailment_mw\nA,2025-07-21,2025-07-22,100\n"))
                        .refusal())
                .contains("outages.end_dates");
    }

    @Test
    void aStatusWordIsAskedOnceForACase() {
        store("import", write("showings.csv", SHOWINGS)).result();
        String header = "resource_id,start,end,curtailment_mw,status\n";
        Path july = write("july.csv", header + "A,2025-07-07 00:00,2025-07-12 00:00,100,Parked\n");
        assertThat(store("import", july).refusal()).contains("Parked", "--answer");
        store("import", july, "--answer", "status=leave-out").result();
        store("import", write("later.csv", header + "A,2025-07-21 00:00,2025-07-26 00:00,100,Parked\n"))
                .result();
        assertThat(charges()).containsExactly("0.00");
        assertThat(store("import", write("last.csv", header + "A,2025-07-28 00:00,2025-07-29 00:00,100,Mothballed\n"))
                        .refusal())
                .contains("Mothballed");
    }

    @Test
    void aLaterImportTakesTheCasesSpellingOfAnId() {
        store("import", write("showings.csv", SHOWINGS.replace("A,", "Unit 1,")))
                .result();
        store("import", write("outages.csv", OUTAGES.replace("A,", "UNIT  1,"))).result();
        assertThat(Run.assess(stored()).row("Unit 1")).containsEntry("charge_usd", FIVE_DAYS);
    }

    @Test
    void aQuestionAboutStoredRowsMarksTheirFiguresUntilItIsAnswered() {
        base();
        write("base/other.csv", SHOWINGS.replace("A,", "B,"));
        write("base/resources.csv", "resource_id,pmax_mw\nA,100\nB,100\n");
        store("import", folder.resolve("base")).result();
        try (Cases cases = new Cases(folder.resolve("store"))) {
            OpenedCase.open(cases, cases.named("c"), Progress.NONE)
                    .corrected(
                            cases,
                            all -> all.add(
                                    Correctable.SHOWINGS,
                                    Map.of(
                                            "resource_id",
                                            "A",
                                            "product",
                                            "generic",
                                            "start_date",
                                            "2025-07-01",
                                            "end_date",
                                            "2025-07-31",
                                            "mw",
                                            "50")),
                            Progress.NONE);
        }
        assertThat(Run.assess(stored()).column("rests_on")).containsExactly("unanswered", "estimate");
        assertThat(Run.assess(stored()).err())
                .contains("question: A", "store answer --case c showing:A/2025-07-01/150=as-given");
        assertThat(Run.assess(stored(), "--resource", "B").err()).doesNotContain("question:");
        store("import", write("more.csv", SHOWINGS.replace("A,", "C,"))).result();
        assertThat(store("answer", "hourly=wins").refusal()).contains("no such question");
        store("answer", "showing=as-given").result();
        assertThat(Run.assess(stored()).column("rests_on")).containsOnly("estimate");
    }

    @Test
    void oneResourceOfACaseIsJudgedByTheWholeFleetsBids() {
        MadeUpRecords fleet = new MadeUpRecords().bids("A", "", 1, 10, "0,100");
        List.of("A", "B", "C").forEach(id -> fleet.shown(id, "generic", 100));
        List.of("B", "C").forEach(id -> fleet.bids(id, "", 1, 15, "0,100"));
        store("import", fleet.in(folder)).result();
        // It offers nothing on the 11th, 14th and 15th: 100 MW × (94.5 % − 19 ÷ 22) × $4,404.
        assertThat(Run.assess(stored(), "--resource", "A").row("A"))
                .containsEntry("charge_usd", "35832.55")
                .containsEntry("rests_on", "forecast");
    }

    /** The files are given what an import remarks on: a status, a spelling, a spare column, a stray file and a copy. */
    @Property(seed = "5", tries = 6)
    void aStoredCaseGivesTheSameNoticesAsItsFiles(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<String, List<String>> tables = new HashMap<>(RandomFleet.of(seed).tables());
        List<String> outages = tables.get("outages");
        tables.put(
                "outages",
                IntStream.range(0, outages.size())
                        .mapToObj(at -> at == 0
                                ? outages.get(0) + ",status,operator"
                                : (random.nextInt(4) == 0
                                                ? outages.get(at)
                                                        .replaceFirst(
                                                                "^.",
                                                                outages.get(at)
                                                                        .substring(0, 1)
                                                                        .toLowerCase(Locale.ROOT))
                                                : outages.get(at))
                                        + ","
                                        + List.of("Open", "Cancelled", "Parked").get(at % 3) + ",x")
                        .toList());
        tables.put("notes", List.of("Topic,Who", "Lunch,all"));
        tables.put("showings copy", tables.get("showings"));
        try (Scratch scratch = new Scratch()) {
            List<Object> files = Run.flat(scratch.tables("fleet", tables), AsGiven.OPTIONS, "--answer", "status=count");
            List<Object> stored = List.of("--db", scratch.path("store"), "--case", "c");
            Run.of("store", "import", stored, files).result();
            Run fromFiles = Run.assess(files, "--verbose");
            Run fromStore = Run.assess(stored, "--verbose");
            assertThat(fromFiles.err()).contains("Cancelled", "Parked", "operator", "notes.csv", "counts once");
            assertThat(fromStore.result()).isEqualTo(fromFiles.result());
            assertThat(fromStore.err().lines())
                    .containsExactlyInAnyOrderElementsOf(fromFiles.err().lines().toList());
        }
    }
}
