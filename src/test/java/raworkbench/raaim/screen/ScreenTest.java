package raworkbench.raaim.screen;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.rules.RuleKeys;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** July 2025 has 22 assessed weekdays and a price of $4,404 a MW. Five days without 100 MW cost (94.5 % − 17 ÷ 22) × $440,400. */
class ScreenTest extends FileTest {
    private static final String FIVE_DAYS = "75868.91";

    private final MadeUpRecords records = new MadeUpRecords();

    private static Run screen(Object... args) {
        return Run.of("raaim", "screen", "--format", "csv", Run.flat(args));
    }

    private Run savings(Object... args) {
        return screen(records.in(folder), AsGiven.OPTIONS, "--by", "month", Run.flat(args));
    }

    private static List<String> patterns(Run run) {
        return run.rows().stream()
                .map(row -> row.get("resource_id") + " " + row.get("pattern") + " " + row.get("at_stake_usd"))
                .toList();
    }

    private MadeUpRecords unit(String id) {
        return records.resource(id + ",100,0,100,10");
    }

    private MadeUpRecords shownButForFiveDays(String id, String product, int mw) {
        return records.shown(id, product, 1, 6, mw).shown(id, product, 12, 31, mw);
    }

    /** A has the same outage as the others, and spreads it over the 31 days of category 1. */
    private Path fiveWaysToShow() {
        Stream.of("A", "B", "C", "D", "E")
                .forEach(id -> unit(id).outForFiveDays(id, 100).bids(id, "0,100"));
        Stream.of("A", "B", "C", "D").forEach(id -> records.shown(id, "generic", 100));
        records.shown("A", "flex1", 100)
                .shown("B", "flex1", 1)
                .shown("C", "flex1", 12, 31, 100)
                .shown("D", "flex1", 16, 31, 100);
        return shownButForFiveDays("E", "generic", 100).in(folder);
    }

    @Test
    void aLargeSavingNeedsNoPatternAndComesFirst() {
        Run run = screen(fiveWaysToShow());
        assertThat(patterns(run))
                .filteredOn(row -> !row.contains("charged_and_paid"))
                .containsExactly(
                        "E below_baseline " + FIVE_DAYS,
                        "E absent_on_outage " + FIVE_DAYS,
                        "A below_baseline 29058.65",
                        "B below_baseline 290.59",
                        "B token_flexible 290.59");
        assertThat(run.out()).startsWith("resource_id,month,pattern,at_stake_usd,detail,");
        assertThat(run.err()).contains("none is evidence of intent");
    }

    @Test
    void eachMethodsSavingIsTheDifferenceFromAPlainTwin() {
        unit("PLAIN").shown("PLAIN", "generic", 100).outForFiveDays("PLAIN", 100);
        unit("MIXED")
                .shown("MIXED", "generic", 1, 9, 40)
                .shown("MIXED", "generic", 10, 31, 100)
                .shown("MIXED", "flex2", 5, 20, 30)
                .outForFiveDays("MIXED", 100);
        Path tables = records.in(folder);
        for (String method : RuleKeys.METHOD.choices()) {
            Map<String, Double> charges = Run.assess(tables, "--method", method).rows().stream()
                    .collect(toMap(
                            row -> row.get("resource_id"), row -> Double.valueOf(row.get("charge_usd")), Double::sum));
            Run run = screen(tables, "--by", "month", "--method", method);
            assertThat(run.column("resource_id")).containsExactly("MIXED");
            assertThat(run.number("saving_usd", "MIXED"))
                    .as(method)
                    .isCloseTo(charges.get("PLAIN") - charges.get("MIXED"), within(0.001));
        }
    }

    @Test
    void theScreenNamesEachPattern() {
        Run run = screen(
                showings("""
        TOKEN,generic,2024-07-01,2024-07-31,100
        TOKEN,flex1,2024-07-01,2024-07-31,2
        TIMED,generic,2024-07-01,2024-07-31,100
        TIMED,flex1,2024-07-14,2024-07-20,50
        MIXED,generic,2024-07-01,2024-07-31,100
        MIXED,flex1,2024-07-01,2024-07-31,10
        PLAIN,generic,2024-07-01,2024-07-31,100
        """),
                file(
                        "resource_id,start,end,curtailment_mw\nTIMED,2024-07-15 00:00,2024-07-20 00:00,100\nMIXED,2024-07-06 00:00,2024-07-08 00:00,100"));
        assertThat(run.rows())
                .extracting(row -> row.get("resource_id") + " " + row.get("pattern"))
                .filteredOn(row -> !row.endsWith("below_baseline"))
                .containsExactlyInAnyOrder(
                        "MIXED charged_and_paid",
                        "MIXED charged_above_threshold",
                        "TIMED flexible_around_outage",
                        "TOKEN token_flexible");
    }

    @Test
    void aShowingAroundAnOutageIsValuedWithoutTouchingOtherCategories() {
        Stream.of("R", "TWIN")
                .forEach(id -> unit(id).shown(id, "generic", 100)
                        .shown(id, "flex1", 50)
                        .outForFiveDays(id, 100));
        Path tables = records.shown("R", "flex3", 6, 31, 20).in(folder);
        Function<String, Double> charge = id -> Run.assess(tables, "--resource", id).numbers("charge_usd").stream()
                .reduce(0.0, Double::sum);
        assertThat(screen(tables).number("at_stake_usd", "R", "flexible_around_outage"))
                .isCloseTo(charge.apply("TWIN") - charge.apply("R"), within(0.001));
    }

    @Test
    void aCutThatMatchesADerateIsAnAbsence() {
        unit("CUT").shown("CUT", "generic", 60).outForFiveDays("CUT", 40);
        shownButForFiveDays("CUT", "generic", 40);
        // Its derate lasts all month, so it says nothing about the days that were chosen.
        unit("DERATED").shown("DERATED", "generic", 60).outage("DERATED", "01 00:00", "31 23:00", 40);
        shownButForFiveDays("DERATED", "generic", 40);
        // 200 of 2,200 MW-days are lost: (94.5 % − 10 ÷ 11) × $440,400.
        assertThat(patterns(screen(records.in(folder))))
                .filteredOn(row -> row.contains("absent"))
                .containsExactly("CUT absent_on_outage 15814.36");
    }

    @Test
    void aResourceWithNoAssessedGenericIsMeasuredByItsFlexibleShowing() {
        records.resource("BATTERY,50,-50,50,0,storage")
                .outForFiveDays("BATTERY", 50)
                .bids("BATTERY", "", 1, 6, "0,50,50")
                .bids("BATTERY", "", 12, 31, "0,50,50");
        records.resource("SOLAR,100,0,100,0,solar")
                .shown("SOLAR", "generic", 100)
                .outForFiveDays("SOLAR", 100)
                .bids("SOLAR", "0,100");
        unit("STEADY")
                .shown("STEADY", "flex1", 100)
                .outForFiveDays("STEADY", 100)
                .bids("STEADY", "0,100");
        Stream.of("BATTERY", "SOLAR").forEach(id -> shownButForFiveDays(id, "flex1", 100));
        // (94.5 % − 26 ÷ 31) × $440,400.
        assertThat(patterns(screen(records.in(folder))))
                .containsExactlyInAnyOrder(
                        "BATTERY below_baseline 46810.26",
                        "BATTERY absent_on_outage 46810.26",
                        "SOLAR below_baseline 46810.26",
                        "SOLAR absent_on_outage 46810.26");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "100,0,100,10|generic|100|0,100",
                "100,40,100,600|generic|100|40,60",
                "100,40,100,120|flex1|60|40,60",
                "50,-50,50,0,storage|flex1|100|0,50,50"
            })
    void aContractThatStartsInMidMonthSavesNothingForWantOfBids(String standing, String product, int mw, String bid) {
        records.resource("R," + standing).shown("R", product, 16, 31, mw).bids("R", "", 16, 31, bid);
        records.table("rules", "key,value", "bids.complete,true");
        Run run = savings();
        assertThat(run.row("R"))
                .containsEntry("saving_usd", "0.00")
                .containsEntry("patterns", "")
                .containsEntry("caution", "mid-month; offers assumed");
        assertThat(run.number("unbid_usd", "R")).isGreaterThan(100_000);
        assertThat(run.err()).contains("were not bid, and did not have to be");
    }

    @Test
    void assumedOffersDoNotExcuseMwThatWereShownAndNotBid() {
        unit("R")
                .shown("R", "generic", 99)
                .shown("R", "generic", 16, 31, 1)
                .shown("R", "flex1", 99)
                .bids("R", "", 1, 6, "0,100")
                .bids("R", "", 12, 31, "0,100");
        Run run = savings();
        // The baseline offers only the MW that it adds, and so loses 99 MW on five days: (94.5 % − 1,705 ÷ 2,200) ×
        // $440,400.
        assertThat(run.row("R")).containsEntry("baseline_usd", "74868.00");
    }

    @Test
    void aGapWithNoBidsAndNoOutageIsListedAsPerhapsOnlyMissingData() {
        unit("R").bids("R", "", 1, 6, "0,100").bids("R", "", 12, 31, "0,100");
        Run run = screen(shownButForFiveDays("R", "generic", 100).in(folder));
        assertThat(patterns(run)).containsExactly("R absent_without_bids " + FIVE_DAYS);
        assertThat(run.row("R").get("detail")).contains("may be only missing data");
    }

    @Test
    void aSavingOnDaysWithoutBidsSaysSo() {
        unit("R")
                .shown("R", "generic", 100)
                .shown("R", "flex1", 100)
                .bids("R", "", 1, 6, "0,100")
                .bids("R", "", 12, 31, "0,100");
        Run run = savings();
        assertThat(run.row("R")).containsEntry("saving_usd", "29058.65").containsEntry("caution", "days without bids");
        assertThat(run.err()).contains("no bid and no outage on 7–11 Jul");
    }

    @Test
    void aSubstitutesOwnChargeCountsAndTheSavingIsListedOnce() {
        Stream.of("COVERED", "PASSED_ON", "SOLD")
                .forEach(id -> unit(id).shown(id, "generic", 100).outForFiveDays(id, 100));
        unit("SPARE").substitution("COVERED", "SPARE", "generic", "07 00:00", "12 00:00", 100);
        unit("BROKEN")
                .outForFiveDays("BROKEN", 100)
                .substitution("PASSED_ON", "BROKEN", "generic", "07 00:00", "12 00:00", 100);
        records.substitution("SOLD", "STRANGER", "generic", "07 00:00", "12 00:00", 100);
        Run run = savings();
        assertThat(run.column("resource_id")).containsExactly("COVERED", "SOLD", "PASSED_ON");
        assertThat(run.row("COVERED"))
                .containsEntry("substitution_usd", FIVE_DAYS)
                .containsEntry("caution", "");
        assertThat(run.row("SOLD"))
                .containsEntry("saving_usd", FIVE_DAYS)
                .containsEntry("caution", "substitute not assessed");
        // BROKEN owes 94.5 % of 100 MW on 5 of 22 days.
        assertThat(run.row("PASSED_ON"))
                .containsEntry("charge_usd", "94585.91")
                .containsEntry("saving_usd", "-18717.00");
    }

    @Test
    void theBaselineHoldsNoMwTwice() {
        unit("EXEMPT").shown("EXEMPT", "generic", 7, 11, "100,,yes").outForFiveDays("EXEMPT", 100);
        shownButForFiveDays("EXEMPT", "generic", 100);
        unit("OVERLAP").shown("OVERLAP", "generic", 1, 15, 100).shown("OVERLAP", "generic", 15, 31, 100);
        unit("OUT")
                .shown("OUT", "generic", 100)
                .outForFiveDays("OUT", 100)
                .substitution("OUT", "STANDS_IN", "generic", "07 00:00", "12 00:00", 100);
        unit("STANDS_IN");
        shownButForFiveDays("STANDS_IN", "generic", 100);
        assertThat(savings().column("resource_id")).containsExactly("OUT");
    }

    @Test
    void aPlannedOutageNeedsNoShowingAndACpmDesignationIsMarked() {
        unit("PLANNED").outForFiveDays("PLANNED", "100,planned");
        shownButForFiveDays("PLANNED", "generic", 100);
        unit("CPM").shown("CPM", "generic", 14, 31, "100,7").outForFiveDays("CPM", 100);
        Run run = screen(records.in(folder));
        assertThat(run.rows())
                .extracting(row -> row.get("resource_id") + " " + row.get("pattern") + ": " + row.get("caution"))
                .containsExactly("CPM below_baseline: mid-month; CPM capacity");
    }

    @Test
    void aPaymentCountsAtAPublishedRate() {
        unit("R").shown("R", "generic", 100).shown("R", "flex1", 100);
        assertThat(savings().rows()).isEmpty();
        // 1.5 MW are eligible either way, at $3,000 a MW in place of $1,000.
        assertThat(savings("--set", "generic.payment_rate=1", "--set", "flexible.payment_rate=3")
                        .row("R"))
                .containsEntry("saving_usd", "3000.00");
    }

    @Test
    void anHourlyTableGivesTheSameSavings() {
        StringBuilder table = new StringBuilder(
                "resource_id,trade_date,hour_ending,generic_mw,flex1_mw,self_schedule_mw,economic_mw,limit_mw\n");
        for (int date = 1; date <= 31; date++) {
            boolean out = date >= 7 && date <= 11;
            String offer = out ? ",0,0,0" : ",0,100,";
            LocalDate day = MadeUpRecords.JULY.atDay(date);
            table.append(day("A," + day, hour -> "100,100" + offer));
            table.append(day("E," + day, hour -> (out ? "0,0" : "100,0") + offer));
            table.append(day("EVENINGS," + day, hour -> (out && hour > 12 ? "0,0" : "100,0") + offer));
            table.append(out ? "" : day("NO_ROWS," + day, hour -> "100,0" + offer));
            table.append(date > 15 ? "" : day("IN_PROGRESS," + day, hour -> "100,0,0,100,"));
        }
        Run run = screen(file(table.toString()));
        assertThat(patterns(run))
                .containsExactlyInAnyOrder(
                        "A below_baseline 29058.65",
                        "E below_baseline " + FIVE_DAYS,
                        "E absent_on_outage " + FIVE_DAYS,
                        "EVENINGS below_baseline " + FIVE_DAYS,
                        "EVENINGS absent_on_outage " + FIVE_DAYS,
                        "NO_ROWS absent_without_bids " + FIVE_DAYS);
        assertThat(run.row("E", "below_baseline").get("caution")).contains("hourly table");
    }

    @Test
    void aPatternThatRecursSaysInWhichMonths() {
        List<Path> tables = List.of(
                showings(
                        "R,generic,2025-06-01,2025-09-30,100\nR,flex1,2025-07-01,2025-07-31,1\nR,flex1,2025-09-01,2025-09-30,1"),
                file("resource_id,start,end,curtailment_mw\nR,2025-07-07 00:00,2025-07-12 00:00,100"));
        assertThat(screen(tables).row("2025-09", "token_flexible"))
                .containsEntry("months_seen", "2")
                .containsEntry("months_screened", "4")
                .containsEntry("seen_in", "2025-07 2025-09");
        assertThat(screen(tables, "--month", "2025-09").row("token_flexible"))
                .containsEntry("months_seen", "1")
                .containsEntry("months_screened", "1");
        assertThat(screen(tables, "--by", "resource").row("R"))
                .containsEntry("saving_usd", "290.59")
                .containsEntry("months_saving", "1")
                .containsEntry("recurring", "token_flexible");
    }
}
