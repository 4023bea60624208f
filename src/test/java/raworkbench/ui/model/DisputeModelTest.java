package raworkbench.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.app.check.Disputes;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.overview.AgendaItem;
import raworkbench.app.overview.Overview;
import raworkbench.app.study.Selection;
import raworkbench.core.Progress;
import raworkbench.core.statement.Claim;
import raworkbench.core.statement.Review;
import raworkbench.support.MadeUpRecords;
import raworkbench.ui.model.statement.DisputeModel;

/** The made-up units lose nothing in July 2025, so all that is billed is a difference. Today is 20 August. */
class DisputeModelTest extends ModelTest {

    private static final String HEADER = "resource_id,month,product,charge_code,amount_usd,version,published";

    private void open(String... lines) {
        MadeUpRecords records = new MadeUpRecords();
        Stream.of("A", "B", "C", "D")
                .forEach(id ->
                        records.resource(id + ",100").shown(id, "generic", 100).bids(id, "0,100"));
        importInto(
                "July",
                records.table("statement", HEADER, String.join("\n", lines)).in(folder));
    }

    private void restate(String... lines) {
        importInto("July", file(HEADER + "\n" + String.join("\n", lines) + "\n"));
        offers.forEach(Runnable::run);
        offers.clear();
        finishWork();
    }

    private Outcome outcome(Operation operation, String today) {
        finishWork();
        LoadedCase loaded = workspace.loaded().orElseThrow();
        return operation.answer(new Request(
                loaded.cache(),
                Selection.ALL,
                Map.of("today", today),
                loaded.opened().saved(),
                Progress.NONE));
    }

    private List<Claim> claims(String level, String today) {
        return outcome(new Disputes(), today).level(level).items().stream()
                .map(Claim.class::cast)
                .toList();
    }

    private List<String> listed(String level, String today) {
        LocalDate day = LocalDate.parse(today);
        return claims(level, today).stream()
                .map(claim -> claim.key().resourceId() + " "
                        + claim.standing(day).id() + " " + claim.daysLeft(day) + " " + claim.recovered())
                .toList();
    }

    private DisputeModel line(String resource) {
        return DisputeModel.of(
                workspace,
                Stream.of("open", "expired", "closed")
                        .flatMap(level -> claims(level, "2025-08-20").stream())
                        .filter(claim -> claim.key().resourceId().equals(resource))
                        .findFirst()
                        .orElseThrow());
    }

    @Test
    void theOpenOnesComeByDaysLeftAndExpireAfterTheirLastDay() {
        // The 22nd weekday after 11 August is 10 September, and after 18 August it is the 17th.
        open(
                "A,2025-07,generic,8830,900,1,",
                "B,2025-07,generic,8830,500,1,2025-08-18",
                "C,2025-07,generic,8830,20,1,2025-08-11",
                "D,2025-07,generic,8830,70,1,2025-08-11");
        line("D").mark(Review.Status.DISPUTED);
        assertThat(listed("open", "2025-09-10"))
                .containsExactly("C to_file 0 null", "B to_file 7 null", "A to_file null null", "D waiting null $0.00");
        assertThat(listed("expired", "2025-09-10")).isEmpty();
        assertThat(listed("expired", "2025-09-11")).containsExactly("C expired -1 null");
        assertThat(line("D").filingWords()).isEqualTo("No case number yet. Filed 20 Aug 2025 for $70.00.");
    }

    @Test
    void aDisputeFollowsItsLineIntoATotalAPaymentOrAPartialRefund() {
        open(
                "A,2025-07,generic,8830,900,1,2025-08-11",
                "B,2025-07,generic,8830,500,1,2025-08-11",
                "C,2025-07,generic,8830,300,1,2025-08-11");
        Stream.of("A", "B", "C").forEach(id -> line(id).mark(Review.Status.DISPUTED));
        restate(
                "A,2025-07,total,8830,400,2,2025-10-01",
                "B,2025-07,generic,8831,-3187.50,2,2025-10-01",
                "C,2025-07,generic,8830,0,2,2025-10-01");
        assertThat(listed("open", "2026-01-05"))
                .containsExactly("B settled null $500.00", "C settled null $300.00", "A waiting null $500.00");
        assertThat(listed("expired", "2026-01-05")).isEmpty();
    }

    @Test
    void aClosedLineOpensAgainOnlyIfALaterVersionChangesIt() {
        open("A,2025-07,generic,8830,900,1,2025-08-11", "B,2025-07,generic,8830,500,1,2025-08-11");
        Stream.of("A", "B").forEach(id -> line(id).mark(Review.Status.ACCEPTED));
        restate("A,2025-07,generic,8830,900,2,2025-10-01", "B,2025-07,generic,8830,5000,2,2025-10-01");
        assertThat(listed("closed", "2025-10-01")).containsExactly("A closed null null");
        assertThat(listed("open", "2025-10-01")).containsExactly("B to_file 30 null");
        line("B").mark(Review.Status.ACCEPTED);
        assertThat(listed("open", "2025-10-01")).isEmpty();
    }

    @Test
    void aDisputeOutlivesItsStatementAndRecoversNothingByThat() {
        open("A,2025-07,generic,8830,900,1,2025-08-11");
        line("A").file("7", "2025-08-15", "$800");
        finishWork();
        actions.remove(workspace.imports().get(0));
        assertThat(listed("open", "2025-08-20")).containsExactly("A waiting null null");
    }

    @Test
    void badDetailsAreRefusedAndCorrectedOnesKeepTheStatus() {
        open("A,2025-07,generic,8830,900,1,2025-08-11");
        DisputeModel line = line("A");
        for (List<String> bad : List.of(
                List.of("soon", "1"),
                List.of("2025-08-21", "1"),
                List.of("2024-08-15", "1"),
                List.of("2025-08-15", ""),
                List.of("2025-08-15", "0"),
                List.of("2025-08-15", "1e30"))) {
            assertThatIllegalArgumentException().as("%s", bad).isThrownBy(() -> line.file("", bad.get(0), bad.get(1)));
        }
        line.file("", "2025-08-15", "900").mark(Review.Status.DENIED).file("41", "2025-08-14", "850");
        assertThat(line("A").history()).containsExactly("14 Aug 2025: disputed", "20 Aug 2025: denied");
        assertThat(line("A").filingWords()).isEqualTo("Case 41, filed 14 Aug 2025 for $850.00.");
    }

    @Test
    void aBilledMonthIsDueUntilItIsClosedAndAgainOnceItIsRestated() {
        Supplier<List<AgendaItem.Matter>> due =
                () -> outcome(new Overview(), "2025-10-02").level("agenda").items().stream()
                        .map(item -> ((AgendaItem) item).matter())
                        .toList();
        open("A,2025-07,generic,8830,900,1,2025-08-11");
        assertThat(due.get()).contains(AgendaItem.Matter.TO_CLOSE);
        new CloseActions(workspace).close("July", MadeUpRecords.JULY);
        assertThat(due.get()).doesNotContain(AgendaItem.Matter.TO_CLOSE);
        restate("A,2025-07,generic,8831,-3187.50,2,2025-10-01");
        assertThat(due.get()).contains(AgendaItem.Matter.TO_CLOSE);
        new CloseActions(workspace).close("October", MadeUpRecords.JULY);
        assertThat(due.get()).doesNotContain(AgendaItem.Matter.TO_CLOSE);
    }
}
