package raworkbench.raaim.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/**
 * A 110 MW unit shows 100 MW in July 2025, which has 22 assessment days. It is out from the 7th to the 9th, and 40 MW down from the 21st to
 * the 23rd: 390 MW-days lost, and $53,848.91. A MW-day is worth $4,404 ÷ 22 = $200.18.
 */
class StatementCasesTest extends FileTest {
    private static final String HEADER =
            "resource_id,month,product,charge_code,amount_usd,obligation_mw,availability_pct\n";
    private static final String DAYS =
            "resource_id,trade_date,product,obligation_mw,available_mw,hour_ending,market,version\n";
    private static final String ONE_MORE_DAY = "A,2025-07,generic,8830,73867.09,100.000000,77.727273";

    private static MadeUpRecords perfect() {
        return new MadeUpRecords()
                .resource("A,110,0,100,10")
                .shown("A", "generic", 100)
                .bids("A", "0,110,0");
    }

    private Path records() {
        return perfect()
                .outage("A", "07 00:00", "10 00:00", 110)
                .outage("A", "21 00:00", "24 00:00", 40)
                .in(folder);
    }

    private Run check(Path records, String lines, Object... more) {
        return Run.of(
                "raaim",
                "check",
                records,
                file(lines.startsWith("resource_id") ? lines : HEADER + lines),
                "--format",
                "csv",
                Run.flat(more));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    58643.26,105.000000,81.818182  | showing | was taken as 105 MW
    58252.91,81.818182,78.333333   | showing | ended on any one of these 3 days (2025-07-25, 2025-07-26, 2025-07-27)
    65859.82,100.000000,79.545455  | outage  | 110 MW from 2025-07-07 00:00 ended 19 hours later
    73867.09,100.000000,77.727273  | outage  | 110 MW from 2025-07-07 00:00 ended 21 to 40 hours later
    113903.45,100.000000,68.636364 | outage  | ended 117 to 136 hours later (2025-07-14 21:00 to 2025-07-15 16:00)
    33830.73,100.000000,86.818182  | outage  | 110 MW from 2025-07-07 00:00 ended 8 to 27 hours earlier
    35832.55,100.000000,86.363636  | outage  | 40 MW from 2025-07-21 00:00 was not counted
    59854.36,100.000000,80.909091  | pmax    | The NQC, 100 MW, was taken for the Pmax of 110 MW
    61856.18,100.000000,80.454545  | bids    | 2025-07-15, 2025-07-16, 2025-07-17, 2025-07-18, 2025-07-24, 2025-07-25, 2025-07-28, 2025-07-29, 2025-07-30, 2025-07-31) were missing in HE17-18,
    """)
    void anOrdinaryFaultIsNamedInOneOfAFewRows(String figures, String cause, String words) {
        Run run = check(records(), "A,2025-07,generic,8830," + figures).differences();
        assertThat(run.row(cause))
                .containsEntry("computed_usd", "53848.91")
                .extractingByKey("detail")
                .asString()
                .contains(words)
                .doesNotContain("Two changes");
        assertThat(run.column("cause")).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void aCauseThatNamesARecordComesFirst() {
        Run run = check(records(), ONE_MORE_DAY).differences();
        assertThat(run.column("cause")).containsExactly("outage", "bids");
        assertThat(run.row("bids").get("detail")).contains("any one of these 16 days");
    }

    @Test
    void twoFaultsAreAPair() {
        Run run = check(records(), "A,2025-07,generic,8830,79662.35,105.000000,77.272727")
                .differences();
        assertThat(run.row("bids").get("detail")).contains("Two changes together", "taken as 105 MW", "2025-07-15");
        // 5 % more obligation at our availability is 5 % more charge.
        assertThat(run.row("bids"))
                .containsEntry("obligation_usd", "2692.44")
                .containsEntry("availability_usd", "23121.00")
                .containsEntry("price_usd", "0.00");
    }

    @Test
    void noCauseContradictsTheStatedObligation() {
        assertThat(check(records(), "A,2025-07,generic,8830,73867.09,120,80.522727")
                        .differences()
                        .column("cause"))
                .containsExactly("unexplained");
    }

    @Test
    void aFigureCountsToTheDigitsGiven() {
        // 77.727273 % is 77.7 to one decimal, but not 77.70 to two.
        assertThat(check(records(), "A,2025-07,generic,8830,73867.09,100,77.7")
                        .differences()
                        .column("cause"))
                .contains("outage");
        Path strict = file(HEADER + "A,2025-07,generic,8830,73867.09,100,77.70");
        List<Object> store = List.of("--db", folder.resolve("store"), "--case", "c");
        Run.of("store", "import", store, records(), strict).result();
        assertThat(Run.of("raaim", "check", store, "--format", "csv")
                        .differences()
                        .column("cause"))
                .containsExactly("unexplained");
    }

    @Test
    void aPriceIsPutDownToPrice() {
        // 12.227273 MW short, at $3.786.
        assertThat(check(records(), "A,2025-07,generic,8830,46292.45,100.00,82.27")
                        .differences()
                        .row("price"))
                .containsEntry("obligation_usd", "0.00")
                .containsEntry("availability_usd", "0.00")
                .containsEntry("price_usd", "-7556.46");
    }

    @Test
    void equalDollarsWithOtherFiguresMatchWithAWarning() {
        Run run = check(perfect().in(folder), "A,2025-07,generic,8830,0,60,95.1");
        assertThat(run.column("cause")).containsExactly("match");
        assertThat(run.err()).contains("warning", "95.1 % stated", "60 MW stated");
    }

    @Test
    void aPaymentImpliesARateWhichOthersConfirm() {
        // 1.5 % of 100, 40 and 10 MW is eligible.
        Path three = perfect()
                .shown("B", "generic", 40)
                .bids("B", "0,40,0")
                .shown("C", "generic", 10)
                .bids("C", "0,10,0")
                .in(folder);
        String paid = "A,2025-07,generic,8831,-3187.50,100,100\n";
        assertThat(check(perfect().in(folder), paid).row("unchecked"))
                .containsEntry("implied_rate", "2.125000")
                .extractingByKey("detail")
                .asString()
                .contains("implies $2.125/kW-month");
        Run run = check(three, paid + "B,2025-07,generic,8831,-1275,,\nC,2025-07,generic,8831,-300,,")
                .differences();
        assertThat(run.column("cause")).containsExactly("match", "match", "unexplained");
        assertThat(run.row("C").get("detail")).contains("Checked at $2.125/kW-month", "implies $2/kW-month");
    }

    private Path bothProducts() {
        return new MadeUpRecords()
                .resource("GAS,100")
                .table(
                        "shown",
                        "resource_id,product,start_date,end_date,mw",
                        "GAS,generic,2026-08-01,2026-08-31,100",
                        "GAS,flex1,2026-08-01,2026-08-31,50")
                .table("out", "resource_id,start,end,curtailment_mw", "GAS,2026-08-03 00:00,2026-08-08 00:00,100")
                .in(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"combined,8830", "Total,8830", ",BA_MTH_RSRC_TOT_RAAIM_NON_AVAIL_STLMT@AMOUNT"})
    void oneLineMayTotalBothProducts(String cells) {
        assertThat(check(bothProducts(), "GAS,2026-08," + cells + ",63722.70,,").rows())
                .singleElement()
                .satisfies(row -> assertThat(row)
                        .containsEntry("product", "total")
                        .containsEntry("charge_code", "8830")
                        .containsEntry("cause", "match"));
    }

    @Test
    void aTotalHasCausesToo() {
        assertThat(check(bothProducts(), "resource_id,month,charge_code,amount_usd\nGAS,2026-08,8830,0")
                        .differences()
                        .row("outage")
                        .get("detail"))
                .contains("was not counted");
    }

    @Test
    void aLaterTotalReplacesEarlierProducts() {
        String lines =
                "resource_id,month,product,charge_code,amount_usd,version\nGAS,2026-08,generic,8830,5,T+9B\nGAS,2026-08,flexible,8830,6,T+9B\nGAS,2026-08,,8830,63722.70,T+70B";
        assertThat(check(bothProducts(), lines).column("cause")).containsExactly("match");
    }

    @ParameterizedTest
    @CsvSource({"2025-08-13,22,2025-09-12", "2025-08-16,22,2025-09-16", "2025-08-15,1,2025-08-18"})
    void theTimeToDisputeRunsInWeekdays(String published, int days, String last) {
        // Labor Day, 1 September, is not skipped.
        Run run = check(
                records(),
                "resource_id,month,product,charge_code,amount_usd,published\nA,2025-07,generic,8830,53848.91,"
                        + published,
                days == 22 ? List.of() : List.of("--set", "dispute.business_days=" + days));
        assertThat(run.column("dispute_by")).containsExactly(last);
        assertThat(run.err().contains("22 is assumed")).isEqualTo(days == 22);
    }

    @Test
    void determinantsNameTheDayAndRuleOutTheRest() {
        Path days = file(
                DAYS
                        + "A,2025-07-09,generic,100,0,,,\nA,2025-07-10,generic,100,100,,,\nA,2025-07-15,generic,100,0,,DA,\nA,2025-07-21,generic,100,70,,,");
        assertThat(check(records(), ONE_MORE_DAY, days, "--by", "day")
                        .differences()
                        .result())
                .isEqualTo("""
    resource_id,trade_date,hour_ending,market,product,caiso_obligation_mw,obligation_mw,caiso_available_mw,available_mw,effect_usd,records,rests_on
    A,2025-07-15,,RT,generic,100.000000,100.000000,0.000000,100.000000,20018.18,showing of 100 MW generic from 2025-07-01 to 2025-07-31,records
    """);
        assertThat(check(records(), ONE_MORE_DAY, days).differences().rows())
                .singleElement()
                .satisfies(row -> assertThat(row.get("detail")).endsWith("bids of 2025-07-15 were missing."));
    }

    @Test
    void hoursThatAreBetterInBothMarketsAddUp() {
        Path hours = file(
                DAYS
                        + "A,2025-07-22,generic,100,100,17,DA,\nA,2025-07-22,generic,100,100,17,RT,\nA,2025-07-22,generic,100,70,18,RT,");
        // The hour counts only once both markets have it: 30 MW for a fifth of a day.
        Run run = Run.of("raaim", "check", records(), hours, "--by", "day", "--format", "csv")
                .differences();
        assertThat(run.column("effect_usd")).containsExactly("0.00", "-1201.09");
        assertThat(run.column("records"))
                .allMatch(records -> records.startsWith("outage of 40 MW from 2025-07-21 00:00; showing"));
    }

    @Test
    void aDayThatWeDoNotAssessHasAnEffectToo() {
        // The holiday adds 100 MW-days owed, of which 94.5 are charged.
        assertThat(Run.of(
                                "raaim",
                                "check",
                                records(),
                                file(DAYS + "A,2025-07-04,generic,100,0,,,"),
                                "--by",
                                "day",
                                "--format",
                                "csv")
                        .differences()
                        .column("effect_usd"))
                .containsExactly("18917.18");
    }

    @Test
    void onlyTheLatestVersionOfADayCounts() {
        Path days = file(
                DAYS
                        + "A,2025-07-15,generic,100,100,,,T+70B\nA,2025-07-15,generic,100,0,,,T+9B\nB,2025-07-15,generic,1,0,,,");
        Run run = Run.of("raaim", "check", records(), days, "--by", "day", "--format", "csv");
        assertThat(run.rows()).isEmpty();
        assertThat(run.err()).contains("B, July 2025: it has determinants but no showing");
    }

    @Test
    void determinantsOfAnEarlierVersionRuleNothingOut() {
        Run run = check(
                        records(),
                        "resource_id,month,product,charge_code,amount_usd,version\nA,2025-07,generic,8830,73867.09,T+70B",
                        file(DAYS + "A,2025-07-10,generic,100,100,,,T+9B"))
                .differences();
        assertThat(run.row("outage").get("detail")).contains("ended 21 to 40 hours later");
        assertThat(run.err()).contains("earlier version");
    }

    @Test
    void anHourThatTheDayLacksIsRefused() {
        assertThat(Run.of("raaim", "check", records(), file(DAYS + "A,2025-07-10,generic,100,100,25,,"))
                        .refusal())
                .contains("line 2", "hour_ending", "2025-07-10");
    }

    @Test
    void anOutageOfManyRowsIsNamedByItsId() {
        Path rows = perfect()
                .table(
                        "out",
                        "resource_id,start,end,curtailment_mw,outage_id",
                        "A,2025-07-07 00:00,2025-07-08 00:00,110,4711",
                        "A,2025-07-08 00:00,2025-07-09 00:00,110,4711",
                        "A,2025-07-09 00:00,2025-07-10 00:00,60,4711")
                .in(folder);
        // 250 MW-days lost, less the last day's 50 and two hours of the day before: (160 − 121) × $200.18.
        assertThat(check(rows, "A,2025-07,generic,8830,7807.09,,")
                        .differences()
                        .row("outage")
                        .get("detail"))
                .contains("utage 4711 ended 29 hours earlier");
    }
}
