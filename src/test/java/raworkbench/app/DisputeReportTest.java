package raworkbench.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

class DisputeReportTest extends FileTest {
    private static final String HEADER =
            "resource_id,month,product,charge_code,amount_usd,obligation_mw,availability_pct,version,published\n";

    /** The unit has no row in a resources table and no bids, so its notices are full of advice. */
    private Path records() {
        return new MadeUpRecords()
                .shown("A", "generic", 100)
                .outage("A", "07 00:00", "10 00:00", "100,forced")
                .in(folder);
    }

    /** The letter, and then each appendix, as plain text. */
    private List<String> pages(Object... inputs) throws IOException {
        Path out = folder.resolve("letter.html");
        Run.of("raaim", "report", Run.flat(inputs), "--out", out).result();
        String body = Files.readString(out).replaceFirst("(?s).*<body>", "").replaceAll("(?s)<svg.*?</svg>", "");
        return Arrays.stream(body.split("<h2 class=\"page\">"))
                .map(page -> page.replaceAll("<[^>]*>", " "))
                .toList();
    }

    @Test
    void theFirstPageHasTheClaimTheAmountTheDaysAndTheEvidence() throws IOException {
        // Three of 22 days are lost by our records, and four by CAISO's: (300 − 121) and (400 − 121) MW-days at
        // $200.18.
        List<String> pages = pages(
                records(),
                file(HEADER + "A,2025-07,generic,8830,55850.73,100,81.82,T+9B,2025-08-13"),
                file(
                        "resource_id,trade_date,product,obligation_mw,available_mw\nA,2025-07-10,generic,100,0\nA,2025-07-11,generic,100,100"));
        assertThat(pages.get(0))
                .contains(
                        "California ISO",
                        "T+9B, published Wed 13 August 2025",
                        "We dispute $20,018.18",
                        "$55,850.73",
                        "$35,832.55",
                        "81.82 %, where we have 86.36 %",
                        "differ from ours on 10 Jul 2025",
                        "fell short on 7–9 Jul 2025",
                        "2025-07-10 00:00",
                        "an estimate")
                .doesNotContain("11 Jul");
        assertThat(pages.get(3)).contains("days that agree", "Fri 11 Jul").doesNotContain("Thu 10 Jul");
        assertThat(String.join(" ", pages)).contains("has no Pmax").doesNotContain("--", " page", "Give ");
    }

    @Test
    void anAmountInOurFavourIsNotCalledAClaim() throws IOException {
        assertThat(pages(records(), file(HEADER + "A,2025-07,total,8830,35000,,,,"))
                        .get(0))
                .contains("$832.55 in our favour", "We found no change", "send us the daily")
                .doesNotContain("We dispute");
    }

    @Test
    void aStatementThatAgreesIsNotDisputed() throws IOException {
        assertThat(pages(records(), file(HEADER + "A,2025-07,generic,8830,35832.55,,,,"))
                        .get(0))
                .contains("we dispute nothing")
                .doesNotContain("recalculate");
    }

    @Test
    void theLetterNamesTheCauseThatIsAskedFor() throws IOException {
        // CAISO counts a fourth lost day, which may be on either side of the outage.
        Path records = new MadeUpRecords()
                .shown("A", "generic", 100)
                .outage("A", "08 00:00", "11 00:00", "100,forced")
                .in(folder);
        Path statement = file(HEADER + "A,2025-07,generic,8830,55850.73,100,81.82,,");

        assertThat(pages(records, statement, "--cause", "ended 1 day later").get(0))
                .contains("ended 1 day later (2025-07-12 00:00).", "lists the other changes")
                .doesNotContain("earlier");
        assertThat(pages(records, statement, "--cause", "STARTED 1 day earlier").get(0))
                .contains("started 1 day earlier (2025-07-07 00:00).")
                .doesNotContain("later");
        Path out = folder.resolve("refused.html");
        assertThat(Run.of("raaim", "report", records, statement, "--cause", "later", "--out", out)
                        .refusal())
                .contains("fits several changes", "ended 1 day later");
        assertThat(Run.of("raaim", "report", records, statement, "--cause", "weather", "--out", out)
                        .refusal())
                .contains("No cause of this statement fits");
        assertThat(out).doesNotExist();
    }
}
