package raworkbench.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import raworkbench.app.statement.dispute.LetterDraft;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Subject;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;
import raworkbench.support.WordText;

class DisputeReportTest extends FileTest {
    private static final String HEADER =
            "resource_id,month,product,charge_code,amount_usd,obligation_mw,availability_pct,version,published\n";

    /** A is out from Monday the 7th to Wednesday, and again on the 26th, a Saturday. B is another resource of the fleet. */
    private Path records() {
        return new MadeUpRecords()
                .shown("A", "generic", 100)
                .bids("A", "0,100,0")
                .outage("A", "07 00:00", "10 00:00", "100,forced")
                .outage("A", "26 00:00", "27 00:00", "37,forced")
                .shown("B_OTHER", "generic", 10)
                .bids("B_OTHER", "0,10,0")
                .in(folder);
    }

    /** The letter, and then its enclosure, as plain text. */
    private List<String> pages(Object... inputs) throws IOException {
        Path out = folder.resolve("letter.html");
        Run.of("raaim", "report", Run.flat(inputs), "--out", out).result();
        String body = Files.readString(out).replaceFirst("(?s).*<body>", "");
        return Arrays.stream(body.split("<div class=\"page\">"))
                .map(page -> page.replaceAll("(<[^>]*>|\\s)+", " "))
                .toList();
    }

    @Test
    void theLetterHasTheClaimAndTheEvidenceOfItsDaysAndNothingElse() throws IOException {
        // Three of 22 days are lost by our records, and four by CAISO's: (300 − 121) and (400 − 121) MW-days at
        // $200.18.
        List<String> pages = pages(
                records(),
                "--today",
                "2025-08-20",
                file(HEADER + "A,2025-07,generic,8830,55850.73,100,81.82,T+9B,2025-08-13"),
                file(
                        "resource_id,trade_date,product,obligation_mw,available_mw\nA,2025-07-10,generic,100,0\nA,2025-07-11,generic,100,100"));
        assertThat(pages.get(0))
                .contains(
                        "20 August 2025",
                        "T+9B, published 13 August 2025",
                        "team: We dispute $20,018.18 in charges on the statement for A, for trade date 10 July 2025.",
                        "55,850.73 35,832.55 20,018.18",
                        "81.82 %, where we have 86.36 %",
                        "ended at 00:00 on 10 July 2025");
        assertThat(pages.get(1))
                .contains("10 Jul Both 17–21 100 100 100", "2025-07-07 00:00 2025-07-10 00:00", "= $35,832.55");
        assertThat(String.join(" ", pages))
                .doesNotContain(
                        "11 Jul",
                        "2025-07-26",
                        "B_OTHER",
                        ".csv",
                        "Pmax",
                        "assume",
                        "missing",
                        "Workbench",
                        "Capacity shown");
    }

    @Test
    void aWordLetterNeedsItsSenderAndHasTheCaseNumber() throws IOException {
        List<Object> db = List.of("--db", folder.resolve("store"));
        Path statement = file(HEADER + "A,2025-07,generic,8830,55850.73,,,,");
        Path out = folder.resolve("letter.docx");
        assertThat(Run.of("raaim", "report", db, records(), statement, "--out", out)
                        .refusal())
                .contains("store sender --company");
        assertThat(out).doesNotExist();

        Run.of(
                        "store",
                        "sender",
                        db,
                        "--company",
                        "Demo & Co",
                        "--coordinator",
                        "DEMO",
                        "--contact",
                        "Settlements desk")
                .result();
        Run.of("raaim", "report", db, records(), statement, "--out", out).result();
        assertThat(WordText.of(out))
                .contains("Demo & Co", "Scheduling coordinator DEMO", "Settlements desk", "We dispute $20,018.18")
                .doesNotContain("case number");

        Run.of("store", "import", db, "--case", "c", records(), statement).result();
        Run.of(
                        "store",
                        "dispute",
                        db,
                        "--case",
                        "c",
                        "--resource",
                        "A",
                        "--month",
                        "2025-07",
                        "--product",
                        "generic",
                        "--number",
                        "00123")
                .result();
        Run.of("raaim", "report", db, "--case", "c", "--out", out).result();
        assertThat(WordText.of(out)).contains("CAISO case number: 00123");
    }

    @Test
    void doubtsGoToTheUserAndNotToCaiso() throws IOException {
        // Were the outage not exempt, five of 22 days would be lost.
        Path exempt = new MadeUpRecords()
                .shown("A", "generic", 100)
                .bids("A", "0,100,0")
                .table(
                        "outages",
                        "resource_id,outage_id,start,end,curtailment_mw,nature_of_work",
                        "A,77,2025-07-07 00:00,2025-07-12 00:00,100,TRANSMISSION_INDUCED")
                .in(folder);
        Path statement = file(HEADER + "A,2025-07,generic,8830,75868.91,,,,2025-08-13");
        Run run = Run.of(
                "raaim", "report", exempt, statement, "--today", "2025-12-01", "--out", folder.resolve("late.html"));
        assertThat(run.err())
                .contains("if transmission outages are not exempt, +$75,868.91", "The last day for a dispute was");
        assertThat(String.join(" ", pages(exempt, statement, "--today", "2025-12-01")))
                .contains(
                        "trade dates 7–11 July 2025", "outage 77 is exempt from RAAIM", "if outage 77 was not exempted")
                .doesNotContain("transmission outages", "last day", "assume");
    }

    @Test
    void theShowingIsEvidenceWhereTheClaimTurnsOnIt() throws IOException {
        // 90 MW × (94.5 % − 19 ÷ 22) × $4,404.
        List<String> pages = pages(records(), file(HEADER + "A,2025-07,generic,8830,32249.29,90,,,"));
        assertThat(pages.get(0))
                .contains("100 MW of generic capacity were shown", "was taken as 90 MW", "trade dates 1–31 July 2025");
        assertThat(pages.get(1))
                .contains(
                        "Generic 2025-07-01 2025-07-31 100",
                        "7 Jul Real-time 17–21 100 100 0",
                        "8–9 Jul Both 17–21 100 100 0");
    }

    @Test
    void figuresThatAreNotThoseOfTheRecordsStopTheLetter() {
        Path statement = file(HEADER + "A,2025-07,generic,8830,5000,,,,");
        assertThat(refusal(
                        new MadeUpRecords()
                                .shown("A", "generic", 100)
                                .outForFiveDays("A", 100)
                                .in(folder),
                        statement))
                .contains("bids are not loaded");
        Path unshown = new MadeUpRecords()
                .resource("A,100,0,100")
                .bids("A", "0,100,0")
                .outForFiveDays("A", 100)
                .in(folder);
        assertThat(refusal(unshown, statement, "--show-nqc")).contains("only supposed at NQC");
        assertThat(refusal(records(), statement, file("scenario,key,value\ndear,price,9"), "--scenario", "dear"))
                .contains("what-if edits or a scenario");
    }

    @Test
    void anAmountInOurFavourIsNotCalledAClaim() throws IOException {
        assertThat(pages(records(), file(HEADER + "A,2025-07,total,8830,35000,,,,"))
                        .get(0))
                .contains("Settlement inquiry", "charges are $832.55 lower than our records give", "send us the daily")
                .doesNotContain("We dispute");
    }

    @Test
    void aFewCentsAreClaimedWithNoCause() throws IOException {
        assertThat(pages(records(), file(HEADER + "A,2025-07,generic,8830,35832.92,,,,"))
                        .get(0))
                .contains("We dispute $0.37")
                .doesNotContain("results", "dollar");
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
                .bids("A", "0,100,0")
                .outage("A", "08 00:00", "11 00:00", "100,forced")
                .in(folder);
        Path statement = file(HEADER + "A,2025-07,generic,8830,55850.73,100,81.82,,");

        assertThat(pages(records, statement, "--cause", "ended 1 day later").get(0))
                .contains("ended 1 day later (2025-07-12 00:00).", "trade date 11 July 2025")
                .doesNotContain("earlier");
        assertThat(pages(records, statement, "--cause", "STARTED 1 day earlier").get(0))
                .contains("started 1 day earlier (2025-07-07 00:00).", "trade dates 7–8 July 2025")
                .doesNotContain("later");
        assertThat(pages(records, statement, "--cause", "bids").get(0))
                .contains("1–3, 7, 11, 14–18, 21–25, 28–31 July 2025", "for one of those days")
                .doesNotContain("outage");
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
                .contains("not loaded for 16–18, 21–25, 28–31 July 2025", "bids.complete=true");
        assertThat(pages(half, statement, "--set", "bids.complete=true").get(0)).contains("$210,996.18 lower");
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
                .contains("lacks assessment hours on 30–31 July 2025");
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
                .bids("A", "0,100,0")
                .bids("B", "0,40,0")
                .bids("C", "0,10,0")
                .in(folder);
        String own = HEADER + "A,2025-07,flexible,8830,2000,,,,\nA,2025-07,generic,8831,-1912.50,,,,\n";
        String others = "B,2025-07,generic,8831,-1275,,,,\nC,2025-07,generic,8831,-318.75,,,,";
        for (String statement : List.of(own, own + others, own.replace("1912.50", "1912.52") + others)) {
            // (94.5 % − 29 ÷ 31) × 40 MW × $4,404 is $1,676.36.
            assertThat(pages(fleet, file(statement)).get(0))
                    .contains("We dispute $323.64 in charges")
                    .doesNotContain("8831", "1,912");
        }
        assertThat(refusal(fleet, file(HEADER + "B,2025-07,generic,8831,-1275,,,,"), "--resource", "B"))
                .contains("cannot be checked without a rate");
        assertThat(pages(fleet, file(own.replace("1912.50", "2236.14") + others))
                        .get(0))
                .contains("We dispute $323.64 in charges", "Its payments are $323.64 higher");
    }

    @Test
    void anOpenQuestionStopsTheLetterOfTheResourceThatItIsAbout() {
        Study read = ReadFiles.read(
                List.of(records(), file(HEADER + "A,2025-07,generic,8830,5000,,,,")), List.of(), Progress.NONE);
        Function<String, LetterDraft> askingOf = id -> LetterDraft.of(
                new StudyCache(new Study(
                        read.portfolio(),
                        read.load(),
                        read.records(),
                        read.inputs(),
                        read.corrected(),
                        read.layers(),
                        List.of(),
                        List.of(NoticeKind.EQUAL_ROWS.about(Subject.resource(id), "two outages are alike.")))),
                new LineKey("A", MadeUpRecords.JULY, "generic", ChargeCode.RAAIM_CHARGE),
                Optional.empty(),
                Saved.NOTHING,
                LocalDate.of(2025, 8, 20),
                Progress.NONE);
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> askingOf.apply("A"))
                .satisfies(refused -> assertThat(refused.reasons())
                        .extracting(Notice::kind)
                        .containsExactly(NoticeKind.BAD_INPUT, NoticeKind.EQUAL_ROWS));
        assertThat(askingOf.apply("B").opening()).contains("$30,832.55 lower");
    }
}
