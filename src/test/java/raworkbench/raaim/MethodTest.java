package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** Each expected value is worked out by hand beside it. */
class MethodTest extends FileTest {
    private static final String FRIDAY = "R,2024-07-12";
    private static final String JULY = "R,generic,2024-07-01,2024-07-31,100\n";

    private Path pmax(String row) {
        return file("resource_id,pmax_mw,pmin_mw,assessed_in,exempt\n" + row);
    }

    private Path outages(String rows) {
        return file("resource_id,start,end,curtailment_mw,type,nature_of_work,exempt,reported_at\n" + rows);
    }

    @Test
    void equalSharesOfDifferentSizesTieAndGoToRealTime() {
        Path hours = file(HOURLY_HEADER
                + day(FRIDAY, hour -> "DA,50.5,0,0,0,35.35,0,0")
                + day(FRIDAY, hour -> "RT,40.1,0,0,0,28.07,0,0"));
        assertThat(Run.assess(hours, "--by", "day").row("R"))
                .containsEntry("market", "RT")
                .containsEntry("obligation_mw", "40.100000");
    }

    @Test
    void aMillionthWorseMakesItDayAhead() {
        Path hours = file(HOURLY_HEADER
                + day(FRIDAY, hour -> "DA,50.5,0,0,0," + (hour == 18 ? "35.349999" : "35.35") + ",0,0")
                + day(FRIDAY, hour -> "RT,40.1,0,0,0,28.07,0,0"));
        assertThat(Run.assess(hours, "--by", "day").row("R")).containsEntry("market", "DA");
    }

    @Test
    void eachProductChoosesItsOwnMarket() {
        Path hours = file(HOURLY_HEADER
                + day(FRIDAY, hour -> "DA,100,40,0,0,100,0,0")
                + day(FRIDAY, hour -> "RT,100,40,0,0,0,70,0"));
        assertThat(Run.assess(hours, "--by", "day").column("market")).containsExactly("RT", "DA");
    }

    @Test
    void severalCategoriesAreAllAssessedAsTheHighest() {
        // A Saturday, on which category 3 alone would not be assessed.
        Path hours = file(HOURLY_HEADER
                + day("R,2024-07-13", hour -> "DA,0,0,0,30,0,30,0")
                + day("R,2024-07-13", hour -> "RT,0,0,10,30,0,20,0"));
        assertThat(Run.assess(hours, "--by", "day").row("R"))
                .containsEntry("category", "flex2")
                .containsEntry("obligation_mw", "40.000000")
                .containsEntry("possible_days", "31");
    }

    @Test
    void exactlyTheThresholdIsInsideTheBand() {
        assertThat(Run.assess(file(HOURLY_HEADER + day(FRIDAY, hour -> ",33,0,0,0,31.185,0,0")))
                        .row("R"))
                .containsEntry("availability_pct", "94.500000")
                .containsEntry("charge_usd", "0.00");
    }

    @Test
    void holidaysAreNotAssessedAndShortenTheMonth() {
        // November 2018 has 22 weekdays; Veterans Day is observed on the 12th, and Thanksgiving is the 22nd.
        Path shown = showings("R,generic,2018-11-01,2018-11-30,100");
        Run federal = Run.assess(shown, "--by", "day");
        assertThat(federal.column("trade_date")).hasSize(20).doesNotContain("2018-11-12", "2018-11-22");
        // Out on Monday the 12th and the next two days: 100 MW × (94.5 % − 18 ÷ 21) × $3,786, less the same at 18 ÷ 20.
        assertThat(Run.assess(
                                shown,
                                file("resource_id,start,end,curtailment_mw\nR,2018-11-12 00:00,2018-11-15 00:00,100"),
                                "--by",
                                "assumption")
                        .number("change_usd", "holidays.observed"))
                .isCloseTo(378_600 * (18 / 20.0 - 18 / 21.0), within(0.01));
        assertThat(Run.assess(shown, "--by", "day", "--set", "holidays=nerc").column("possible_days"))
                .hasSize(21)
                .containsOnly("21");
    }

    @ParameterizedTest
    @CsvSource({
        "2019-03-10, 2019-03-10 01:00, 2019-03-10 04:00, 91.304348",
        "2018-11-04, 2018-11-04 01:00, 2018-11-04 04:00, 84.000000"
    })
    void anOutageAcrossAClockChangeLastsItsElapsedHours(String date, String start, String end, String percent) {
        // Two of 23 hours in spring, four of 25 in autumn.
        Run run = Run.assess(
                showings("R,flex1," + date + "," + date + ",10"),
                outages("R," + start + "," + end + ",10"),
                "--set",
                "flex1.hours=1-24");
        assertThat(run.column("availability_pct")).containsExactly(percent);
    }

    @Test
    void curtailmentIsCappedAtEachMomentAndThenAveraged() {
        // In HE18: 15 minutes at 80, 15 at 140 held to 100, 30 at 60. That averages 75.
        Path out = outages("R,2024-07-12 17:00,2024-07-12 17:30,80\nR,2024-07-12 17:15,2024-07-12 18:00,60");
        Run hours = Run.assess(showings(JULY), pmax("R,100"), out, "--by", "hour");
        assertThat(hours.row("2024-07-12", "18", "RT")).containsEntry("limit_mw", "25.000000");
        assertThat(hours.row("2024-07-12", "18", "DA")).containsEntry("limit_mw", "");
    }

    @ParameterizedTest
    @CsvSource({
        "forced, 2024-07-11 09:59, 0.000000",
        "forced, 2024-07-11 10:00, 100.000000",
        "planned, 2024-07-12 16:00, 100.000000",
        "planned, '', 0.000000",
        "opportunity, '', 0.000000",
        "urgent, '', 100.000000"
    })
    void anOutageAppliesDayAheadIfItWasKnownByTen(String type, String reported, String dayAhead) {
        Path out = outages("R,2024-07-12 16:00,2024-07-12 21:00,100," + type + ",,no," + reported);
        assertThat(Run.assess(showings(JULY), out, "--by", "day").row("2024-07-12"))
                .containsEntry("da_performance_pct", dayAhead);
    }

    @Test
    void anExemptOutageRelievesOnlyWhatItTakesFromTheShowing() {
        // Pmax 120 less 50 exempt leaves 70, so 30 of the 100 shown are exempt. The forced 25 then leave 45.
        Path out = outages(
                "R,2024-07-12 00:00,2024-07-13 00:00,50,forced,Transmission induced\nR,2024-07-12 00:00,2024-07-13 00:00,25,forced,PLANT_TROUBLE");
        assertThat(Run.assess(showings(JULY), pmax("R,120"), out, "--by", "day").row("2024-07-12"))
                .containsEntry("obligation_mw", "70.000000")
                .containsEntry("available_mw", "45.000000");
    }

    @Test
    void storageKeepsItsChargingRangeThroughAnExemptOutage() {
        // 4 of 10 MW out leaves 6 up and 6 down, so 8 of the 20 flexible MW are exempt.
        Run run = Run.assess(
                showings("R,flex1,2024-07-12,2024-07-12,20"),
                pmax("R,10,-10"),
                outages("R,2024-07-12 00:00,2024-07-13 00:00,4,planned"),
                "--by",
                "day");
        assertThat(run.row("R")).containsEntry("obligation_mw", "12.000000").containsEntry("available_mw", "12.000000");
    }

    @Test
    void exemptionsCanLiftTheWeightingFactorAboveOne() {
        // Generic is worse day-ahead, 100 with 60 above flexible; flexible is worse in real time, where 30 of 40 are
        // exempt.
        String header =
                "resource_id,trade_date,hour_ending,market,generic_mw,flex1_mw,flex_exempt_mw,self_schedule_mw,economic_mw\n";
        Path hours = file(header + day(FRIDAY, hour -> "DA,100,40,0,0,50") + day(FRIDAY, hour -> "RT,100,40,30,100,0"));
        assertThat(Run.assess(hours, "--by", "day").column("weighting_factor")).containsOnly("1.428571");
    }

    @Test
    void aSubstitutionIsWeightedByItsMinutes() {
        Run run = Run.assess(
                showings(JULY),
                file("resource_id,substitute_id,product,start,end,mw\nR,S,local,2024-07-12 17:45,2024-07-12 24:00,40"),
                pmax("S,40"),
                "--by",
                "hour");
        assertThat(run.row("R", "2024-07-12", "18", "DA")).containsEntry("generic_mw", "100.000000");
        assertThat(run.row("R", "2024-07-12", "18", "RT")).containsEntry("generic_mw", "90.000000");
        assertThat(run.row("S", "2024-07-12", "18", "RT")).containsEntry("generic_mw", "10.000000");
        assertThat(run.err()).contains("does not run to the end of the next day");
    }

    @Test
    void theCpmShareIsChargedAtItsOwnPriceOnlyIfThatIsHigher() {
        // Nothing offered: 94.5 % of (50 × 4.404 + 30 × 7.34 + 20 × 4.404) × 1,000.
        Path shown = file("""
                resource_id,product,start_date,end_date,mw,cpm_price
                R,generic,2024-07-01,2024-07-31,50,
                R,generic,2024-07-01,2024-07-31,30,$7.34
                R,generic,2024-07-01,2024-07-31,20,2
                """);
        assertThat(Run.assess(shown, outages("R,2024-06-01 00:00,,100")).column("charge_usd"))
                .containsExactly("499413.60");
    }

    @Test
    void waiversAndTheResourcesTableNarrowTheMarkets() {
        Path out = outages("R,2024-07-12 12:00,2024-07-12 24:00,100");
        Path waiver = file("resource_id,trade_date,waived_market\nR,2024-07-12,RT");
        assertThat(Run.assess(showings(JULY), out).column("availability_pct")).containsExactly("95.454545");
        assertThat(Run.assess(showings(JULY), out, waiver).column("availability_pct"))
                .containsExactly("100.000000");
        assertThat(Run.assess(showings(JULY), out, pmax("R,100,0,DA")).column("availability_pct"))
                .containsExactly("100.000000");
        assertThat(Run.assess(showings(JULY), out, pmax("R,100,0,both,yes")).rows())
                .isEmpty();
    }

    @Test
    void whereBidsAreCompleteAMissingDayOffersNothing() {
        Run run = Run.assess(
                showings(JULY),
                file("resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw\n"
                        + day(FRIDAY, hour -> ",0,100")),
                "--set",
                "bids.complete=true");
        assertThat(run.row("R")).containsEntry("availability_pct", "4.545455").containsEntry("rests_on", "records");
        assertThat(run.err()).contains("no bids on 21 loaded days");
    }

    @Test
    void aMissingAssessmentHourIsMarked() {
        Run run = Run.assess(
                file(HOURLY_HEADER
                        + day(FRIDAY, hour -> "RT,100,0,0,0,100,0,0").replaceAll("R,2024-07-12,(3|18),.*\n", "")),
                "--by",
                "day");
        assertThat(run.column("obligation_mw")).containsExactly("80.000000");
        assertThat(run.column("rests_on")).containsExactly("partial");
    }

    @Test
    void monthsBeforeRaaimNeedAMethod() {
        Path shown = showings("R,generic,2016-10-01,2016-10-31,100");
        assertThat(Run.assess(shown).refusal()).contains("no assessment method for October 2016", "--set method=");
        assertThat(Run.assess(shown, "--method", "daily").column("product")).containsExactly("generic");
    }
}
