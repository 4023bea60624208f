package raworkbench.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import raworkbench.support.MadeUpRecords;

/** The Statement page. */
class StatementJourneyTest extends WindowTest {
    @Test
    void aDifferenceIsExplainedNotedAndFoundAgain() throws Exception {
        importAs("April", Path.of("sample-data/five-day-outage"));
        press("#page-statement");
        screenshot("statement-empty");
        press("#type-line");
        fill("#line-amount", "much");
        press("#submit");
        assertThat(text("#complaint")).contains("Amount", "expected a number");
        // A sixth day of 21 lost: 100 × (94.5 % − 15/21) × $3,786.
        fill("#line-amount", "$87,348.43");
        screenshot("statement-typing");
        press("#submit");
        assertThat(text("#stat-lineswithaproblem")).isEqualTo("3 of 3");
        press("87,348.43");
        choose("#review-status", "Disputed");
        press("#review-note");
        write("Ticket 7").type(KeyCode.ENTER);
        settle();
        press("#link-disputeletter");
        fill("#letter-text", "See our case 12.");
        assertThat(lookup("#submit").query().isDisabled()).as("with no sender").isTrue();
        choose("#letter-cause", "Real-time bids of 2018-04-10 were missing.");
        assertThat(text("#letter-opening")).contains("trade date 10 April 2018");
        screenshot("statement-letter");
        assertThat(saveLetter("dispute.html"))
                .content(UTF_8)
                .contains("See our case 12.", "real-time bids of 2018-04-10", "Demo Scheduling LLC")
                .doesNotContain("Ticket 7");
        press("#link-disputeletter");
        assertThat(text("#sender-coordinator")).isEqualTo("DEMO");
        press("#close");
        picks.add(folder.resolve("month.xlsx"));
        press("#link-workbook");
        assertThat(folder.resolve("month.xlsx")).isNotEmptyFile();

        restart();
        assertThat(text("#review-note")).isEqualTo("Ticket 7");
        assertThat(lookup("disputed").tryQuery()).isPresent();
        press("#day-9");
        assertThat(text("#view-day")).isEqualTo("Mon 9 Apr");

        press("#page-plan");
        press("#operation-outlook");
        enter("#param-through", "3");
        // By then the outage was known, and it counts to its end.
        assertThat(text("#stat-therestisperfect")).isEqualTo("$69,319.86");
        enter("#param-through", "1");
        assertThat(text("#stat-therestisperfect")).isEqualTo("$0.00");
        press("#link-openaswhatif");
        assertThat(text("#generic-charge")).isEqualTo("$0.00");
    }

    @Test
    void aTypedLineStartsFromThePickedOneAndCanBeDeleted() throws IOException {
        importAs("April", Path.of("sample-data/five-day-outage"));
        press("#page-statement");
        press("#type-line");
        fill("#line-amount", "70000");
        press("#submit");
        press("422.77");
        assertThat(lookup("#delete-line").query().isVisible()).isFalse();

        press("#type-line");
        assertThat(text("#line-resource")).isEqualTo("RESOURCE_B");
        fill("#line-amount", "500");
        press("#submit");
        assertThat(says("$70,500.00 stated")).isTrue();
        screenshot("statement-typed");

        press("500.00");
        press("#delete-line");
        press("#submit");
        assertThat(says("$70,000.00 stated")).isTrue();
        press("70,000.00");
        press("#delete-line");
        press("#submit");
        assertThat(lookup("#save-template").tryQuery()).isPresent();
    }

    @Test
    void aLetterWithWhatIfEditsIsAskedAboutAndDoesNotCallThemRecords() throws IOException {
        importAs(
                "April",
                Path.of("sample-data/five-day-outage"),
                save(
                        "statement.csv",
                        "resource_id,month,product,charge_code,amount_usd\nRESOURCE_A,2018-04,generic,8830,70000\n"));
        press("#what-if");
        choose("#edit-change", "Remove all outages");
        press("#submit");
        assertThat(text("#generic-charge")).isEqualTo("$0.00");

        press("#page-statement");
        press("#link-disputeletter");
        assertThat(says("leaves out 1 what-if edit")).isTrue();
        screenshot("statement-letter-with-edits");
        assertThat(saveLetter("dispute.html"))
                .content(UTF_8)
                .contains("We dispute $680.14", "69,319.86")
                .doesNotContain("what-if");
    }

    private boolean says(String words) {
        return fx(() -> lookup(node -> node instanceof Label label
                        && label.getText() != null
                        && label.getText().contains(words))
                .tryQuery()
                .isPresent());
    }

    @Test
    void paymentsAreCheckedAtTheRateTheyImplyAndAMonthInProgressIsMarked() throws IOException {
        MadeUpRecords fleet = new MadeUpRecords()
                .outForFiveDays("OUT", 100)
                .shown("OUT", "generic", 100)
                .shown("A", "generic", 100)
                .shown("B", "generic", 40)
                .shown("FLEX", "flex1", 50)
                .table(
                        "statement",
                        "resource_id,month,charge_code,amount_usd",
                        "OUT,2025-07,8830,95887.09",
                        "A,2025-07,8831,-3187.50",
                        "B,2025-07,8831,-1275",
                        "FLEX,2025-07,8831,-652.50");
        Stream.of("OUT", "A", "B", "FLEX")
                .forEach(id -> fleet.resource(id + ",100,0,,10").bids(id, "", 1, 15, "0,100,0"));
        importAs("July", fleet.in(folder));
        press("#page-statement");
        assertThat(text("#stat-chargesdifference")).isEqualTo("$20,018.18");
        assertThat(text("#stat-paymentsdifference")).isEqualTo("$0.00");
        assertThat(text("#stat-lineswithaproblem")).isEqualTo("1 of 4");
        assertThat(text("#line-rests-on")).isEqualTo("Forecast");
        screenshot("statement-in-progress");
        press("#link-disputeletter");
        assertThat(text("#failure")).contains("not loaded for 16–18, 21–25, 28–31 July 2025");
        screenshot("statement-letter-refused");
        press("#close");
        press("−1,275.00");
        assertThat(text("#line-verdict")).contains("$2.125/kW-month", "implied by 2 of 2");
        press("unchecked");
        assertThat(text("#causes-title")).isEqualTo("Not checked");
        assertThat(lookup("Give the flexible rate").tryQuery()).isPresent();
        assertThat(lookup("#link-disputeletter").tryQuery()).isEmpty();
        screenshot("statement-unchecked");
    }
}
