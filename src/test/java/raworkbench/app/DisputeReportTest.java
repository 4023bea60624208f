package raworkbench.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.statement.dispute.DisputeReport;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Subject;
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

    @Test
    void aMonthWhoseBidsAreLoadedInPartIsRefused() throws IOException {
        Path half = new MadeUpRecords()
                .shown("A", "generic", 100)
                .bids("A", "", 1, 15, "0,100,0")
                .in(folder);
        Path statement = file(HEADER + "A,2025-07,generic,8830,5000,,,,");
        assertThat(refusal(half, statement))
                .contains("not loaded for 16–18, 21–25, 28–31 Jul 2025", "bids.complete=true");
        assertThat(pages(half, statement, "--set", "bids.complete=true").get(0))
                .contains("$210,996.18 in our favour")
                .doesNotContain("an estimate");
        Path oneMarket = new MadeUpRecords()
                .shown("A", "generic", 100)
                .bids("A", "DA", 1, 31, "0,100,0")
                .in(folder);
        assertThat(refusal(oneMarket, statement)).contains("not loaded for 1–3, 7–11");
    }

    @Test
    void anHourlyTableWithAGapIsRefused() {
        String rows = IntStream.rangeClosed(1, 29)
                .mapToObj(date -> day("A," + LocalDate.of(2025, 7, date), hour -> ",100,0,0,0,0,100,0"))
                .collect(joining());
        assertThat(refusal(file(HOURLY_HEADER + rows), file(HEADER + "A,2025-07,generic,8830,5000,,,,")))
                .contains("lacks assessment hours on 30–31 Jul 2025");
    }

    private String refusal(Object... inputs) {
        Path out = folder.resolve("refused.html");
        String why = Run.of("raaim", "report", Run.flat(inputs), "--out", out).refusal();
        assertThat(out).doesNotExist();
        return why;
    }

    @Test
    void aNoteStaysPrivateAndTheLetterHasItsOwnText() throws IOException {
        List<Object> store = List.of("--db", folder.resolve("store"), "--case", "c");
        Run.of("store", "import", store, records(), file(HEADER + "A,2025-07,generic,8830,55850.73,,,,"))
                .result();
        Run.of(
                        "store",
                        "note",
                        store,
                        "--resource",
                        "A",
                        "--month",
                        "2025-07",
                        "--product",
                        "generic",
                        "--status",
                        "disputed",
                        "Settle for half")
                .result();
        assertThat(Run.of("raaim", "check", store, "--by", "line").out()).contains("Settle for half");
        assertThat(pages(store, "--text", "See ticket 7.").get(0)).contains("See ticket 7.");
        assertThat(folder.resolve("letter.html")).content(UTF_8).doesNotContain("Settle for half");
    }

    @Test
    void aPaymentThatIsRightOrUncheckedIsNotDisputed() throws IOException {
        // A is charged for a weekend's flexible MW, and 1.5 % of its other 60 MW are eligible.
        Path fleet = new MadeUpRecords()
                .resource("A,100,0,,10")
                .shown("A", "generic", 100)
                .shown("A", "flex1", 40)
                .outage("A", "05 00:00", "07 00:00", 100)
                .shown("B", "generic", 40)
                .shown("C", "generic", 10)
                .in(folder);
        String own = HEADER + "A,2025-07,flexible,8830,2000,,,,\nA,2025-07,generic,8831,-1912.50,,,,\n";
        String others = "B,2025-07,generic,8831,-1275,,,,\nC,2025-07,generic,8831,-318.75,,,,";
        for (String statement : List.of(own, own + others, own.replace("1912.50", "1912.52") + others)) {
            // (94.5 % − 29 ÷ 31) × 40 MW × $4,404 is $1,676.36.
            assertThat(pages(fleet, file(statement)).get(0))
                    .contains("We dispute $323.64 of this statement")
                    .doesNotContain("8831", "1,912");
        }
        assertThat(refusal(fleet, file(HEADER + "B,2025-07,generic,8831,-1275,,,,"), "--resource", "B"))
                .contains("cannot be checked without a rate");
        assertThat(pages(fleet, file(own.replace("1912.50", "2236.14") + others))
                        .get(0))
                .contains(
                        "We dispute $323.64 of this statement",
                        "In its payments the statement is $323.64 in our favour",
                        "implied by 2 of 3");
    }

    @Test
    void anOpenQuestionStopsTheLetterOfTheResourceThatItIsAbout() {
        Study read = ReadFiles.read(
                List.of(records(), file(HEADER + "A,2025-07,generic,8830,5000,,,,")), List.of(), Progress.NONE);
        Function<String, List<Notice>> refusal = id -> DisputeReport.refusal(
                CheckedStatement.of(
                        new StudyCache(new Study(
                                read.portfolio(),
                                read.load(),
                                read.records(),
                                read.inputs(),
                                read.corrected(),
                                read.layers(),
                                List.of(),
                                List.of(NoticeKind.EQUAL_ROWS.about(Subject.resource(id), "two outages are alike.")))),
                        Selection.ALL,
                        Progress.NONE),
                "A",
                MadeUpRecords.JULY);
        assertThat(refusal.apply("A"))
                .extracting(Notice::kind)
                .containsExactly(NoticeKind.BAD_INPUT, NoticeKind.EQUAL_ROWS);
        assertThat(refusal.apply("B")).isEmpty();
    }
}
