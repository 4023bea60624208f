package raworkbench.raaim.close;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import raworkbench.app.backup.CaseFiles;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.close.CloseBooks;
import raworkbench.app.close.Closes;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.Handover;
import raworkbench.support.Run;

/** A made-up fleet in July 2025. A is out for five of the 22 days, which costs $75,868.91, and B is never out. */
class CloseTest {
    private static final String STATEMENT = "resource_id,month,product,charge_code,amount_usd,version,published";
    private static final List<String> FIGURES =
            List.of("computed_usd", "billed_usd", "accrual_usd", "in_dispute_usd", "recovered_usd", "true_up_usd");

    @TempDir
    Path folder;

    private Path write(String name, String... lines) throws IOException {
        return Files.write(folder.resolve(name + ".csv"), List.of(lines));
    }

    private List<Path> fleet() throws IOException {
        return List.of(
                write("resources", "resource_id,pmax_mw,sc_id,owner", "A,100,SC1,North", "B,50,SC2,"),
                write(
                        "showings",
                        "resource_id,product,start_date,end_date,mw,lse_id,contract_id",
                        "A,generic,2025-07-01,2025-07-31,75,P,K1",
                        "A,generic,2025-07-01,2025-07-31,25,Q,",
                        "B,generic,2025-07-01,2025-07-31,50,,"),
                write("outages", "resource_id,start,end,curtailment_mw", "A,2025-07-07 00:00,2025-07-12 00:00,100"));
    }

    private Run inCase(Object... args) {
        return Run.of(Run.flat(args), "--case", "Fleet", "--db", folder.resolve("store"));
    }

    private Run books(Object... args) {
        return inCase("raaim", "close", "--format", "csv", Run.flat(args));
    }

    private Run ofFiles(Object... args) throws IOException {
        return Run.of("raaim", "close", "--format", "csv", fleet(), Run.flat(args));
    }

    private static String figures(Run run, String... values) {
        return FIGURES.stream().map(run.row(values)::get).collect(joining("|"));
    }

    private static List<String> charges(Run run, String group) {
        return run.rows().stream()
                .filter(row -> row.get("charge_code").equals("8830"))
                .map(row -> row.get(group) + " " + row.get("computed_usd") + " " + row.get("billed_usd"))
                .toList();
    }

    @Test
    void withNoStatementAChargeIsAccruedAndAPaymentWaitsForItsRate() throws IOException {
        Run run = ofFiles();
        assertThat(run.out())
                .startsWith(
                        "resource_id,month,charge_code,rests_on,computed_usd,billed_usd,version,accrual_usd,in_dispute_usd,recovered_usd,true_up_usd");
        assertThat(figures(run, "A", "8830")).isEqualTo("75868.91||75868.91|0.00|0.00|");
        assertThat(figures(run, "B", "8831")).isEqualTo("|||0.00|0.00|");
        assertThat(run.err()).contains("no rate is known");
        // 50 MW × (100 % − 98.5 %) × $2,000.
        assertThat(figures(ofFiles("--set", "generic.payment_rate=2"), "B", "8831"))
                .isEqualTo("-1500.00||-1500.00|0.00|0.00|");
    }

    @Test
    void aFileCoversOnlyItsOwnCodeAndCoordinator() throws IOException {
        assertThat(figures(ofFiles(write("other", STATEMENT, "B,2025-07,total,8830,5,T+9B,")), "A", "8830"))
                .isEqualTo("75868.91||75868.91|0.00|0.00|");
        assertThat(figures(ofFiles(write("paid", STATEMENT, "A,2025-07,total,8831,-5,T+9B,")), "A", "8830"))
                .isEqualTo("75868.91||75868.91|0.00|0.00|");
        List<Path> unnamed = fleet().subList(1, 3);
        Run one = Run.of("raaim", "close", "--format", "csv", unnamed, folder.resolve("other.csv"));
        assertThat(figures(one, "A", "8830")).isEqualTo("75868.91|0.00|0.00|0.00|0.00|");
    }

    @Test
    void aTypedLineCoversOnlyItself() throws IOException {
        inCase("store", "import", fleet()).result();
        try (Cases cases = new Cases(folder.resolve("store"))) {
            StatementLine flexible = new StatementLine(
                    new LineKey("A", YearMonth.of(2025, 7), "flexible", ChargeCode.RAAIM_CHARGE),
                    new Money(1000),
                    "",
                    null,
                    null,
                    null);
            OpenedCase.open(cases, "Fleet", Progress.NONE)
                    .corrected(cases, corrections -> corrections.type(flexible), Progress.NONE);
        }
        assertThat(figures(books(), "A", "8830")).isEqualTo("75868.91|10.00|75868.91|0.00|0.00|");
    }

    @Test
    void dollarsWithNoGroupGoToANamedRemainder() throws IOException {
        Path stated = write("stated", STATEMENT, "A,2025-07,total,8830,80000,T+9B,", "B,2025-07,total,8830,7,T+9B,");
        assertThat(charges(ofFiles(stated, "--by", "lse"), "lse_id"))
                .containsExactly("P 56901.68 60000.00", "Q 18967.23 20000.00", "(no LSE) 0.00 7.00");
        assertThat(charges(ofFiles(stated, "--by", "contract"), "contract_id"))
                .containsExactly("K1 56901.68 60000.00", "(no contract) 18967.23 20007.00");
        assertThat(charges(ofFiles(stated, "--group-by", "Owner"), "owner"))
                .containsExactly("North 75868.91 80000.00", "(no owner) 0.00 7.00");
        assertThat(charges(ofFiles(stated, "--group-by", "sc_id"), "sc_id"))
                .containsExactly("SC1 75868.91 80000.00", "SC2 0.00 7.00");
        assertThat(charges(ofFiles(stated, "--group-by", "technology"), "technology"))
                .containsExactly("thermal 75868.91 80007.00");
        assertThat(ofFiles("--group-by", "zone").refusal()).contains("owner, sc_id, technology");
        assertThat(ofFiles("--group-by", "owner", "--by", "lse").refusal()).contains("either");
        // The filing's example is an hourly table, and its charges are $77,801.48 and $34,431.41.
        assertThat(charges(
                        Run.of("raaim", "close", "--format", "csv", "--by", "lse", "sample-data/filing-example"),
                        "lse_id"))
                .containsExactly("(no LSE) 112232.89 ");
    }

    @Test
    void aDisputeOutlivesALaterVersionThatGivesOnlyATotal() throws IOException {
        inCase(
                        "store",
                        "import",
                        fleet(),
                        write(
                                "first",
                                STATEMENT,
                                "A,2025-07,generic,8830,80000,T+9B,2025-08-13",
                                "A,2025-07,flexible,8830,0,T+9B,2025-08-13"))
                .result();
        List<String> line = List.of("--resource", "A", "--month", "2025-07");
        assertThat(inCase("store", "dispute", line, "--filed", "2025-06-01").refusal())
                .contains("cannot have been filed");
        assertThat(inCase("store", "dispute", line, "--number", "0042", "--filed", "2025-08-20", "Private")
                        .err())
                .contains("claiming $4,131.09");
        inCase("store", "close", "August").result();
        inCase("store", "import", write("second", STATEMENT, "A,2025-07,total,8830,77000,T+70B,2025-11-10"))
                .result();
        assertThat(figures(books(), "A", "8830")).isEqualTo("75868.91|77000.00|0.00|1131.09|3000.00|-3000.00");
        inCase("store", "dispute", line, "--status", "denied", "--on", "2025-12-01")
                .result();
        assertThat(figures(books("--by", "month"), "8830")).isEqualTo("75868.91|77000.00|0.00|0.00|3000.00|-3000.00");

        Run.of("store", "sender", "--company", "Made-up Power", "--db", folder.resolve("store"))
                .result();
        inCase("store", "save", "--out", folder.resolve("fleet.racase")).result();
        try (Cases theirs = new Cases(folder.resolve("theirs"))) {
            Saved saved = theirs.saved(CaseFiles.open(theirs, folder.resolve("fleet.racase"), Progress.NONE)
                    .get(0));
            assertThat(saved.reviews().values())
                    .containsExactly(new Review(
                            Review.Status.DENIED,
                            "Private",
                            new Filing(
                                    "0042",
                                    LocalDate.of(2025, 8, 20),
                                    new Money(413_109),
                                    new Money(8_000_000),
                                    new Money(8_000_000)),
                            List.of(
                                    new Review.Dated(LocalDate.of(2025, 8, 20), Review.Status.DISPUTED),
                                    new Review.Dated(LocalDate.of(2025, 12, 1), Review.Status.DENIED))));
            assertThat(saved.closes()).map(Close::name).containsExactly("August");
        }
        try (InputStream shared = new GZIPInputStream(Files.newInputStream(folder.resolve("fleet.racase")))) {
            assertThat(new String(shared.readAllBytes(), UTF_8))
                    .contains("0042")
                    .doesNotContain("Made-up Power");
        }
    }

    @Test
    void aLineThatIsGoneIsTruedUpOnce() throws IOException {
        inCase("store", "import", fleet()).result();
        inCase("store", "close", "First").result();
        assertThat(inCase("store", "close", "first").refusal()).contains("never changes");
        assertThat(books("--as-of", "Second").refusal()).contains("There is First");
        inCase("store", "remove", folder.resolve("showings.csv")).result();
        assertThat(figures(books(), "A", "8830")).isEqualTo("||0.00|0.00|0.00|-75868.91");
        inCase("store", "close", "Only B", "--resource", "B").result();
        assertThat(books().column("resource_id")).containsExactly("A");
        assertThat(inCase("store", "close", "Second").err()).contains("−$75,868.91 of charges");
        assertThat(books().rows()).isEmpty();
        assertThat(inCase("store", "closes", "--format", "csv").column("charges_usd"))
                .containsExactly("75868.91", "0.00", "-75868.91");
    }

    @Test
    void editsAndScenariosNeverReachAClose() throws IOException {
        inCase("store", "import", fleet()).result();
        try (Cases cases = new Cases(folder.resolve("store"))) {
            OpenedCase opened = OpenedCase.open(cases, "Fleet", Progress.NONE);
            Study tried = opened.study()
                    .under(new Scenario("Dear", List.of(RuleValue.set(RuleKeys.PRICE, "9", null, null, ""))))
                    .withEdits(List.of(new Handover.Substitute(
                            Extent.ofDays("A", LocalDate.of(2025, 7, 7), LocalDate.of(2025, 7, 8)),
                            Capacity.GENERIC,
                            Mw.of(50),
                            "B")));
            assertThat(new StudyCache(tried)
                            .assess()
                            .one("A", YearMonth.of(2025, 7))
                            .charge())
                    .isNotEqualTo(new Money(7_586_891));
            Closes.keep(
                    cases,
                    opened.stored(),
                    new StudyCache(tried),
                    "July",
                    CloseScope.ALL,
                    LocalDate.of(2025, 8, 1),
                    Progress.NONE);
        }
        assertThat(figures(books("--as-of", "July"), "A", "8830")).isEqualTo("75868.91||75868.91|0.00|0.00|");
    }

    @Test
    void aCloseIsUnchangedByAnyLaterImport() throws IOException {
        Random random = new Random(7);
        inCase("store", "import", fleet()).result();
        Map<String, List<String>> kept = new LinkedHashMap<>();
        for (int round = 0; round < 8; round++) {
            String name = "Close " + round;
            kept.put(name, tables(Map.of()));
            inCase("store", "close", name).result();
            int mw = 1 + random.nextInt(99);
            inCase(
                            "store",
                            "import",
                            "--replace",
                            switch ((round + random.nextInt(2)) % 4) {
                                case 0 ->
                                    write(
                                            "stated-" + round,
                                            STATEMENT,
                                            "A,2025-07,total,8830," + mw * 997 + ",V" + round + ",");
                                case 1 ->
                                    write(
                                            "outages",
                                            "resource_id,start,end,curtailment_mw",
                                            "A,2025-07-07 00:00,2025-07-19 00:00," + mw);
                                case 2 ->
                                    write(
                                            "showings",
                                            "resource_id,product,start_date,end_date,mw,lse_id",
                                            "A,generic,2025-07-01,2025-08-31," + mw + ",L" + round);
                                default ->
                                    write("resources", "resource_id,pmax_mw,sc_id,owner", "A,100,SC1,Owner " + mw);
                            })
                    .result();
            kept.forEach((close, tables) ->
                    assertThat(tables(Map.of("as-of", close))).as(close).isEqualTo(tables));
        }
        assertThat(Set.copyOf(kept.values()))
                .as("the imports changed the books")
                .hasSizeGreaterThan(5);
    }

    /** Every table but the list of closes, as text. */
    private List<String> tables(Map<String, String> args) {
        try (Cases cases = new Cases(folder.resolve("store"))) {
            OpenedCase opened = OpenedCase.open(cases, "Fleet", Progress.NONE);
            Map<String, String> all = new HashMap<>(args);
            all.put("group-by", "owner");
            Outcome outcome = new CloseBooks()
                    .answer(new Request(
                            new StudyCache(opened.study()), Selection.ALL, all, opened.saved(), Progress.NONE));
            return Stream.of("line", "month", "lse", "contract", "label")
                    .map(level ->
                            outcome.level(level).table().rows().get().toList().toString())
                    .toList();
        }
    }
}
