package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import raworkbench.support.MadeUpRecords;

/** A difference is found on the Overview, filed, settled by a later version and resolved. */
class DisputeJourneyTest extends WindowTest {

    private static final String HEADER = "resource_id,month,charge_code,amount_usd,version,published";

    @Test
    void aDisputeIsFollowedFromItsDeadlineToItsRecovery() throws Exception {
        today = LocalDate.of(2025, 9, 5);
        // Five days out cost $75,868.91. The 22nd weekday after Monday 11 August is 10 September.
        importAs(
                "July",
                new MadeUpRecords()
                        .resource("A,100")
                        .shown("A", "generic", 100)
                        .outForFiveDays("A", 100)
                        .bids("A", "0,100")
                        .table(
                                "statement",
                                HEADER,
                                "A,2025-07,8830,95887.09,T+9B,2025-08-11",
                                "A,2025-06,8830,0,T+9B,2025-07-11")
                        .in(folder));
        press("#page-overview");
        assertThat(said("#agenda-due")).contains("A, Jul 2025: $20,018.18 overbilled", "10 Sep 2025: 5 days left");

        assertThat(said("#agenda-due")).contains("Jun 2025 to Jul 2025: billed, not closed");
        press("#do-tofile");
        assertThat(text("#stat-lineswithaproblem")).isEqualTo("1 of 1");
        assertThat(lookup("75,868.91").tryQuery()).as("the computed column").isPresent();
        fill("#review-note", "Ask the plant");
        press("#file-dispute");
        assertThat(text("#dispute-claimed")).isEqualTo("20,018.18");
        fill("#dispute-case", "0041");
        fill("#dispute-filed", "2025-09-06");
        press("#submit");
        assertThat(text("#complaint")).contains("today");
        fill("#dispute-filed", "2025-09-04");
        press("#submit");
        interact(stage::requestFocus);
        assertThat(text("#dispute-by")).isEqualTo("With CAISO since 4 Sep 2025, for 1 day.");
        choose("#span", "All of 2025");
        assertThat(text("#stat-lineswithaproblem")).isEqualTo("1 of 2");

        today = LocalDate.of(2025, 11, 12);
        drop(save("later.csv", HEADER + "\nA,2025-07,8830,75868.91,T+70B,2025-11-10\n"));
        press("#submit");
        confirmChanges();
        restart();
        press("#page-overview");
        assertThat(said("#agenda-new")).contains("later.csv", "Jul 2025 restated, T+70B", "charges −$20,018.18");
        press("#do-toresolve");
        assertThat(text("#stat-recovered")).isEqualTo("$20,018.18");
        assertThat(text("#dispute-filing")).isEqualTo("Case 0041, filed 4 Sep 2025 for $20,018.18.");
        press("#resolve-dispute");
        press("#level-closed");
        assertThat(text("#dispute-history")).isEqualTo("4 Sep 2025: disputed\n12 Nov 2025: resolved");
        assertThat(text("#review-note")).isEqualTo("Ask the plant");
    }

    private String said(String list) {
        return fx(() -> lookup(list + " .item .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .collect(Collectors.joining("\n")));
    }
}
