package raworkbench.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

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
        assertThat(text("#complaint")).contains("amount_usd", "expected a number");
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
        picks.add(folder.resolve("dispute.html"));
        press("#link-disputeletter");
        assertThat(folder.resolve("dispute.html")).content(UTF_8).contains("Ticket 7", "2018-04-09", "<svg");
        picks.add(folder.resolve("month.xlsx"));
        press("#link-workbook");
        assertThat(folder.resolve("month.xlsx")).isNotEmptyFile();

        restart();
        assertThat(text("#review-note")).isEqualTo("Ticket 7");
        assertThat(lookup("disputed").tryQuery()).isPresent();
        press("#day-9");
        assertThat(text("#view-day")).isEqualTo("Mon 9 Apr");

        press("#page-statement");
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
        assertThat(text("#stat-statement")).isEqualTo("$70,500.00");
        screenshot("statement-typed");

        press("500.00");
        press("#delete-line");
        press("#submit");
        assertThat(text("#stat-statement")).isEqualTo("$70,000.00");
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
        picks.add(folder.resolve("dispute.html"));
        press("#link-disputeletter");
        assertThat(folder.resolve("dispute.html")).doesNotExist();
        screenshot("statement-letter-with-edits");
        press("#submit");
        assertThat(folder.resolve("dispute.html"))
                .content(UTF_8)
                .contains("by our calculation with what-if edits is $0.00")
                .doesNotContain("by our records is");
    }
}
