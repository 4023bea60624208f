package raworkbench.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.app.operation.Link;
import raworkbench.app.overview.LargestCharge;
import raworkbench.app.study.Assess;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** In July 2025 a generic showing is charged (lost MW-days ÷ 22 − 5.5 % of its MW) × $4,404. */
class OverviewTest extends FileTest {
    private static Run overview(Object... args) {
        return Run.of("raaim", "overview", "--format", "csv", Run.flat(args));
    }

    private static MadeUpRecords unit(MadeUpRecords records, String id) {
        return records.resource(id + ",100").shown(id, "generic", 100);
    }

    @Test
    void everyTableAddsUpToTheChargesThatAssessGives() {
        Path market = Path.of("sample-data", "made-up-market");
        BigDecimal assessed = sum(Run.assess(market), "charge_usd");
        assertThat(assessed).isPositive();
        assertThat(sum(overview(market), "charge_usd")).isEqualTo(assessed);
        assertThat(sum(overview(market, "--by", "resource"), "charge_usd")).isEqualTo(assessed);
        assertThat(sum(overview(market, "--by", "nature"), "share_usd")).isEqualTo(assessed);
        assertThat(overview(market, "--by", "resource").column("resource_id")).isSorted();
    }

    private static BigDecimal sum(Run run, String column) {
        return run.column(column).stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Test
    void aMonthWithNothingShownIsBlankAndNotZero() {
        List<Path> files = List.of(
                showings("A,generic,2025-06-01,2025-07-31,100\nB,generic,2025-07-01,2025-07-31,100\n"),
                file("resource_id,start,end,curtailment_mw\nA,2025-07-07 00:00,2025-07-12 00:00,100\n"));
        assertThat(overview(files, "--by", "resource").result().lines())
                .containsExactly(
                        "resource_id,charge_usd,2025-06,2025-07,rests_on",
                        "A,75868.91,0.00,75868.91,estimate",
                        "B,0.00,,0.00,estimate");
        assertThat(overview(files, "--by", "availability").result().lines())
                .containsExactly(
                        "resource_id,lowest_pct,2025-06,2025-07,rests_on",
                        "A,77.272727,100.000000,77.272727,estimate",
                        "B,100.000000,,100.000000,estimate");
    }

    @Test
    void aMonthUnderAnotherMethodIsCountedAndOneWithNoRulesIsNamed() {
        List<Path> files = List.of(
                showings("A,generic,2016-10-01,2016-10-31,100\nA,generic,2018-03-01,2018-04-30,100\n"),
                file("resource_id,start,end,curtailment_mw\nA,2018-03-01 00:00,2018-04-07 00:00,100\n"));
        // All of March is lost: 94.5 MW at $3,786. April's is the filing's five-day outage.
        assertThat(overview(files, "--by", "nature").rows())
                .extracting(row -> row.get("nature_of_work") + " " + row.get("share_usd"))
                .containsExactly("not_broken_down 357777.00", "outage 69319.86");
        assertThat(overview(files, "--by", "attention").row("2016-10").get("detail"))
                .startsWith("No rules");
    }

    @Test
    void aMonthInProgressNeedsAttentionOnceHalfOfItsRoomIsSpent() {
        // Each may lose 121 MW-days. SAFE has lost 60, NEAR 100 and OVER 200.
        MadeUpRecords records = new MadeUpRecords();
        Stream.of("SAFE", "NEAR", "OVER").forEach(id -> unit(records, id).bids(id, "", 1, 10, "0,100"));
        records.outage("SAFE", "07 00:00", "08 00:00", 60)
                .outage("NEAR", "07 00:00", "08 00:00", 100)
                .outage("OVER", "07 00:00", "09 00:00", 100);
        Run run = overview(records.in(folder), "--by", "attention");
        assertThat(run.rows().stream()
                        .filter(row -> row.get("kind").equals("near_threshold"))
                        .map(row -> row.get("resource_id") + " " + row.get("amount_usd") + " " + row.get("detail")))
                .containsExactly(
                        "OVER 15814.36 Generic ends at 90.91 % if perfect after 10 Jul",
                        "NEAR 0.00 Generic ends at 95.45 % if perfect after 10 Jul, with 21 MW-days to spare");
        assertThat(run.column("rests_on")).containsOnly("forecast");
    }

    @Test
    void theAgendaRanksTheMonthInProgressAndAsksForItsLastDaysOnceItIsOver() {
        MadeUpRecords records = new MadeUpRecords();
        Stream.of("SAFE", "NEAR", "OVER").forEach(id -> unit(records, id).bids(id, "", 1, 10, "0,100"));
        Path files = records.outage("SAFE", "07 00:00", "08 00:00", 60)
                .outage("NEAR", "07 00:00", "08 00:00", 100)
                .outage("OVER", "07 00:00", "09 00:00", 100)
                .in(folder);
        Run run = overview(files, "--by", "agenda", "--today", "2025-07-31");
        assertThat(run.rows())
                .extracting(row -> row.get("kind") + " " + row.get("resource_id") + " " + row.get("amount_usd"))
                .containsExactly("forecast_charge OVER 15814.36", "little_room NEAR 0.00", "room_left  ");
        assertThat(run.row("room_left").get("detail")).contains("SAFE", "61 MW-days to spare");
        assertThat(overview(files, "--by", "agenda", "--today", "2025-08-01")
                        .row("to_import")
                        .get("title"))
                .endsWith("stops on 10 Jul");
        assertThat(overview(files, "--today", "soon").refusal()).contains("expected a date");
    }

    @Test
    void theAgendaKeepsOtherMonthsDeadlinesAndWatchesAMonthThatHasNoBidsYet() {
        List<Path> files = List.of(
                showings("A,generic,2025-05-01,2025-07-31,100\n"),
                file("resource_id,start,end,curtailment_mw\nA,2025-07-07 00:00,2025-07-12 00:00,100\n"),
                file("resource_id,month,charge_code,amount_usd,published\nA,2025-05,8830,900,2025-06-12\n"));
        Run run = overview(files, "--by", "agenda", "--month", "2025-06", "--today", "2025-07-01");
        assertThat(run.row("to_file")).containsEntry("due_by", "2025-07-14").containsEntry("amount_usd", "900.00");
        assertThat(run.row("to_import")).containsEntry("month", "2025-06");
        assertThat(run.row("forecast_charge"))
                .containsEntry("amount_usd", "75868.91")
                .containsEntry("rests_on", "estimate");
    }

    @Test
    void aLineThatTheStatementLacksHasTheStatementsDeadline() {
        MadeUpRecords records = new MadeUpRecords().outForFiveDays("B", 100);
        Stream.of("A", "B").forEach(id -> unit(records, id).bids(id, "0,100"));
        Path files = records.table(
                        "statement",
                        "resource_id,month,charge_code,amount_usd,published",
                        "A,2025-07,8830,0,2025-08-11")
                .in(folder);
        assertThat(Run.of("raaim", "disputes", "--format", "csv", "--today", "2025-09-01", files)
                        .row("B"))
                .containsEntry("dispute_by", "2025-09-10")
                .containsEntry("days_left", "9")
                .containsEntry("difference_usd", "-75868.91");
    }

    @Test
    void aTotalTakesTheWeakestOfItsParts() {
        MadeUpRecords records = new MadeUpRecords();
        unit(records, "AHEAD").bids("AHEAD", "0,100");
        unit(records, "BEHIND").bids("BEHIND", "", 1, 10, "0,100");
        assertThat(overview(records.in(folder), "--by", "resource").column("rests_on"))
                .containsExactly("records", "forecast");
        assertThat(overview(records.in(folder)).column("rests_on")).containsExactly("forecast");

        unit(records, "SILENT");
        assertThat(overview(records.in(folder)).column("rests_on")).containsExactly("estimate");
    }

    @Test
    void differencesComeByDisputeDateAndThenBySize() {
        MadeUpRecords records = new MadeUpRecords();
        Stream.of("A", "B", "C", "D").forEach(id -> unit(records, id).bids(id, "0,100"));
        records.table(
                "statement",
                "resource_id,month,product,charge_code,amount_usd,published",
                "A,2025-07,generic,8830,900.00,",
                "B,2025-07,generic,8830,500.00,2025-09-01",
                "C,2025-07,generic,8830,20.00,2025-08-11",
                "D,2025-07,generic,8830,0.00,2025-08-11");
        // The 22nd weekday after Monday 11 August is 10 September.
        assertThat(overview(records.in(folder), "--by", "attention").rows())
                .extracting(row -> row.get("resource_id") + " " + row.get("dispute_by") + " " + row.get("amount_usd"))
                .containsExactly("C 2025-09-10 20.00", "B 2025-10-01 500.00", "A  900.00");
    }

    @Test
    void openEndedShowingsDoNotHideTheLargestCharge() {
        List<Path> files = List.of(
                showings(Stream.of("A", "B", "C", "D")
                        .map(id -> id + ",generic,2025-01-01,2099-12-31,100\n")
                        .collect(Collectors.joining())),
                file("resource_id,start,end,curtailment_mw\nD,2025-07-07 00:00,2025-07-12 00:00,100\n"));
        assertThat(LargestCharge.in(new StudyCache(ReadFiles.read(files, List.of(), Progress.NONE)).assess()))
                .contains(Link.ToMonth.of("D", MadeUpRecords.JULY, Product.GENERIC));
    }

    @Test
    void aSmallResourceThatIsChargedMostIsFoundBehindManyLargerOnes() {
        MadeUpRecords records = new MadeUpRecords()
                .resource("SMALL,10")
                .shown("SMALL", "generic", 10)
                .outage("SMALL", "01 00:00", "31 00:00", 10)
                .outage("U7", "07 00:00", "09 00:00", 100);
        IntStream.range(0, 150).forEach(i -> unit(records, "U" + i));
        Assess assess = new StudyCache(ReadFiles.read(List.of(records.in(folder)), List.of(), Progress.NONE)).assess();
        assertThat(LargestCharge.in(assess)).contains(Link.ToMonth.of("SMALL", MadeUpRecords.JULY, Product.GENERIC));
    }
}
