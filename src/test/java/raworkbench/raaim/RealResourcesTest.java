package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/**
 * From records to a charge, for units with a minimum load, a long start, a technology or a substitute. July 2025 has 22
 * weekdays that are not holidays, and a price of $4,404 a MW. So 100 MW lost for five of them cost (94.5 % − 17/22) ×
 * $440,400 = $75,868.91, and for all of them $416,178.
 */
class RealResourcesTest extends FileTest {
    private static final String SLOW = "A,100,40,100,600,,5";
    private static final String FAST = "A,100,0,100,10";
    private static final String FIVE_DAYS = "75868.91";

    private final MadeUpRecords records = new MadeUpRecords();

    private Run assess(Object... args) {
        return Run.assess(records.in(folder), Run.flat(args));
    }

    private String explain(Object... args) {
        return Run.of("raaim", "assess", records.in(folder), "--explain", Run.flat(args))
                .result();
    }

    @Test
    void ofSolarWindTinyChpAndAQualifyingFacilityOnlyTheLastIsAssessed() {
        for (String unit : List.of(
                "SOLAR,100,,,,solar", "WIND,100,,,,wind", "TINY,0.9,,,,thermal", "CHP,50,,,,chp", "QF,50,,,,qf")) {
            String[] cells = unit.split(",", -1);
            records.resource(unit).shown(cells[0], "generic", cells[1]).outForFiveDays(cells[0], cells[1]);
        }
        Run run = assess();
        assertThat(run.column("resource_id")).containsExactly("QF");
        assertThat(assess("--verbose").err())
                .contains(
                        "SOLAR: generic capacity is not assessed, because its technology, solar, is exempt",
                        "WIND: generic capacity is not assessed",
                        "CHP: generic capacity is not assessed",
                        "TINY: generic capacity is not assessed, because its Pmax of 0.9 MW is below 1 MW");
        assertThat(assess("--by", "assumption").column("resource_id")).containsExactly("SOLAR", "WIND", "CHP", "TINY");
        assertThat(explain("--resource", "SOLAR"))
                .contains("Generic MW not assessed, July 2025  [Tariff 40.9.2]", "= 100 MW");
        assertThat(assess(
                                "--set",
                                "exempt.technologies=none",
                                "--set",
                                "exempt.below_mw=0",
                                "--set",
                                "variable.offers=pmax")
                        .rows())
                .hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({
        "solar, '', flexible", "solar, no, flexible", "solar, FALSE, flexible", "solar, never, generic flexible",
                "solar, flexible, ''",
        "thermal, yes, ''", "thermal, generic, flexible", "thermal, flexible, generic", "hybrid, '', flexible",
                "run-of-river, '', flexible"
    })
    void theResourcesTableRulesOnExemptionForRecordsAndHourlyTablesAlike(
            String technology, String exempt, String assessed) {
        String resource = "A,100,0,100,10," + technology + ",,,," + exempt;
        records.resource(resource).shown("A", "generic", 80).shown("A", "flex1", 30);
        assertThat(String.join(" ", assess().column("product"))).isEqualTo(assessed);
        Path hourly = file(HOURLY_HEADER + day("A,2025-07-08", hour -> ",80,30,0,0,0,100,0"));
        assertThat(String.join(
                        " ",
                        Run.assess(
                                        hourly,
                                        new MadeUpRecords().resource(resource).in(folder))
                                .column("product")))
                .isEqualTo(assessed);
    }

    @Test
    void anExemptShowingIsLeftOutOfRaaimButCountsForTheSfcp() {
        records.resource(FAST)
                .shown("A", "generic", 60)
                .shown("A", "generic", "40,,yes")
                .outForFiveDays("A", 100);
        assertThat(assess().number("obligation_mw", "A")).isEqualTo(60);
        assertThat(explain()).contains("left out because the showing is marked exempt", "= 40 MW");
        Path plain = new MadeUpRecords()
                .resource(FAST)
                .shown("A", "generic", 100)
                .outForFiveDays("A", 100)
                .in(folder);
        assertThat(Run.of("flex", "sfcp", records.in(folder)).result())
                .isEqualTo(Run.of("flex", "sfcp", plain).result());
    }

    @Test
    void windIsAssessedInRealTimeOnly() {
        records.resource("W,100,0,20,,wind")
                .shown("W", "flex1", 20)
                .bids("W", "DA", 1, 31, "0,10,0")
                .bids("W", "RT", 1, 31, "0,20,0");
        assertThat(assess().column("charge_usd")).containsExactly("0.00");
        assertThat(explain(8)).contains("Day-ahead not assessed, Tue 8 July", "wind is assessed in real time only");
        // (94.5 % − 50 %) × 20 MW.
        assertThat(assess("--set", "variable.markets=both").column("charge_usd"))
                .containsExactly("39195.60");
    }

    @Test
    void anExemptDerateTakesASlowUnitsFlexibleRangeFirst() {
        records.resource(SLOW)
                .shown("A", "flex1", 60)
                .bids("A", "40,60,0")
                .outage("A", "07 00:00", "17 00:00", "30,planned");
        assertThat(assess().row("A")).containsEntry("charge_usd", "0.00").containsEntry("obligation_mw", "50.322581");
        assertThat(explain(8))
                .contains("Flexible exempt: 60 − max(0, 100 − 30 − 40) = 30 MW", "Exempt outage (exempt.planned)");
    }

    @Test
    void anEstimateSelfSchedulesASlowUnitsMinimumLoad() {
        records.resource(SLOW).shown("A", "flex1", 60).outage("A", "07 00:00", "17 00:00", 30);
        assertThat(assess().column("charge_usd")).containsExactly("28086.15");
        assertThat(explain(8)).contains("Slow unit's Pmin, taken as self-scheduled: 40 MW");
    }

    @Test
    void aUnitWithNoStartUpTimeIsTakenAsFastAndSaysSo() {
        records.resource("A,100,40").shown("A", "flex1", 60).outage("A", "07 00:00", "17 00:00", 30);
        assertThat(assess().column("charge_usd")).containsExactly("0.00");
        assertThat(assess().err()).contains("A: it has a Pmin but no start-up time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A,100,40,100,720,,5", "A,100,0,100,,intertie"})
    void aLongStartUnitOrAnIntertieWithNoRealTimeBidIsAssessedDayAhead(String resource) {
        records.resource(resource)
                .shown("A", "generic", 100)
                .bids("A", "DA", 1, 31, "40,60,0")
                .bids("A", "RT", 1, 15, "40,60,0");
        assertThat(assess().column("charge_usd")).containsExactly("0.00");
        assertThat(assess().err())
                .contains("it is assessed day-ahead only on 16 days")
                .doesNotContain("has no bids");
        assertThat(explain(16)).contains("Real-time not assessed, Wed 16 July");
        // It tripped after day-ahead closed, which explains why it has no bids on the 21st and 22nd: 2 of 22 days.
        records.outage("A", "21 00:00", "23 00:00", "100,forced,2025-07-21 12:00");
        assertThat(assess().number("availability_pct", "A")).isEqualTo(90.909091);
        assertThat(assess("--by", "day").row("2025-07-22")).containsEntry("market", "RT");
    }

    @Test
    void aResourceWithoutBidsInALoadedMarketOffersNothing() {
        records.resource(FAST).shown("A", "generic", 100).bids("A", "DA", 1, 31, "0,100,0");
        assertThat(assess().column("charge_usd")).containsExactly("0.00");
        assertThat(assess().column("rests_on")).containsExactly("estimate");
        records.shown("B", "generic", 100).bids("B", "0,100,0");
        assertThat(assess().row("A")).containsEntry("charge_usd", "416178.00");
        assertThat(assess().err()).contains("start_up_minutes", "assessed_in", "waiver");
        // Reading only A's hours from the store must not hide that B has real-time bids.
        Run.of("store", "import", "--db", folder, "--case", "c", records.in(folder))
                .result();
        assertThat(Run.assess("--db", folder, "--case", "c", "--resource", "A").column("charge_usd"))
                .containsExactly("416178.00");
    }

    @Test
    void anHourWithoutABidIsPointedOut() {
        records.shown("A", "generic", 8, 8, 100).hours("A", "", 8, 19, "0,100,0");
        assertThat(assess().err()).contains("it has no bid in 4 assessment hours (2025-07-08 HE17 DA");
    }

    @Test
    void aSubstitutionMadeInRealTimeReachesDayAheadOnlyOnceThatMarketCouldKnow() {
        records.resource("A,50,0,50")
                .resource("B,50,0,50")
                .shown("A", "generic", 50)
                .bids("A", "0,50,0")
                .outage("A", "08 20:00", "12 00:00", 50)
                .substitution("A", "B", "generic", "08 20:00", "12 00:00", 50)
                .hours("B", "RT", 8, 21, "0,50,0")
                .bids("B", "RT", 9, 11, "0,50,0")
                .bids("B", "DA", 10, 11, "0,50,0");
        Run run = assess();
        assertThat(run.column("charge_usd")).containsExactly("0.00", "0.00");
        assertThat(run.numbers("obligation_mw")).containsExactly(45.0, 7.272727);
        assertThat(explain(8, "--resource", "A"))
                .contains(
                        "Given to B: 2025-07-08 20:00 to 2025-07-12 00:00 = 50 MW",
                        "Substitution in real-time only",
                        "it was taken as approved at 2025-07-08 20:00");
        assertThat(explain(10, "--resource", "A")).contains("No obligation, Thu 10 July", "Given to B");
    }

    @ParameterizedTest
    @CsvSource({"',2025-07-07 09:59', 3", "',2025-07-07 10:00', 2", "both, 3", "RT, 0"})
    void theTimeOfApprovalOrTheRowsMarketDecides(String lastCells, int dayAheadDays) {
        records.resource("B,50")
                .shown("A", "generic", 50)
                .substitution("A", "B", "generic", "08 12:00", "11 00:00", "50," + lastCells);
        assertThat(assess("--by", "day", "--resource", "B").column("da_performance_pct"))
                .filteredOn(share -> !share.isEmpty())
                .hasSize(dayAheadDays);
    }

    @Test
    void aSubstituteForAnotherCategoryStillRelievesTheOriginal() {
        records.resource(FAST)
                .resource("B,100,0,100,10")
                .shown("A", "flex2", 100)
                .bids("A", "0,100,0")
                .bids("B", "0,100,0")
                .outForFiveDays("A", 100)
                .substitution("A", "B", "flex1", "07 00:00", "12 00:00", 100);
        assertThat(assess().row("A")).containsEntry("charge_usd", "0.00");
        assertThat(assess().err()).doesNotContain("more MW than it shows");
        records.substitution("A", "B", "flex3", "07 00:00", "08 00:00", 1);
        assertThat(assess().err()).contains("it gives its substitutes more MW than it shows on 2025-07-07");
    }

    @Test
    void whatASubstituteTakesIsChargedAtTheRaaimPrice() {
        records.resource("B,100")
                .shown("A", "generic", 50)
                .shown("B", "generic", "50,7.34")
                .substitution("A", "B", "generic", "01 00:00", "31 24:00", 50)
                .outForFiveDays("B", 100);
        // (94.5 % − 17/22) × (50 × $7,340 + 50 × $4,404).
        assertThat(assess().row("B")).containsEntry("charge_usd", "101158.55");
    }

    @Test
    void someoneElsesSubstituteIsNotCharged() {
        records.resource(FAST)
                .shown("A", "generic", 100)
                .bids("A", "0,100,0")
                .outForFiveDays("A", 100)
                .substitution("A", "THEIRS", "generic", "07 00:00", "12 00:00", 100)
                .table("statement", "resource_id,month,product,charge_code,amount_usd", "A,2025-07,generic,8830,0");
        Run check = Run.of("raaim", "check", "--format", "csv", records.in(folder));
        assertThat(check.column("cause")).containsExactly("match");
        assertThat(check.err()).contains("THEIRS: it is not assessed", "someone else's");
    }

    @Test
    void aPlannedOutageReportedLateDoesNotExcuseDayAhead() {
        records.resource(FAST)
                .shown("A", "generic", 8, 8, 100)
                .bids("A", "", 1, 7, "0,100,0")
                .bids("A", "", 9, 31, "0,100,0")
                .outage("A", "08 12:00", "09 00:00", "100,planned,2025-07-08 11:00");
        assertThat(assess().column("charge_usd")).containsExactly("18917.18");
        assertThat(explain(8)).contains("Outage in real time only, Tue 8 July", "It was known at 2025-07-08 11:00.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"opportunity", "planned"})
    void anOpportunityOutageIsExemptAsAPlannedOneIs(String type) {
        records.resource(FAST)
                .shown("A", "flex1", 100)
                .bids("A", "0,100,0")
                .outage("A", "04 00:00", "07 00:00", "100," + type + ",2025-06-20 09:00");
        assertThat(assess().column("charge_usd")).containsExactly("0.00");
        assertThat(assess("--set", "exempt.planned=false").column("charge_usd")).containsExactly("18397.35");
    }

    @Test
    void aBatterysChargingRangeIsNoPartOfItsStandInPmax() {
        records.shown("S", "flex1", 200)
                .shown("S", "generic", 100)
                .bids("S", "0,100,100")
                .outage("S", "07 00:00", "17 00:00", 100);
        assertThat(assess().row("flexible")).containsEntry("charge_usd", "235685.03");
        assertThat(assess().err()).contains("100 MW, stands in for it").doesNotContain("above its Pmax");
    }

    @Test
    void flexibleMwAboveWhatCouldBeOfferedAreAskedAbout() {
        records.resource(FAST).shown("A", "flex1", 500).bids("A", "0,500,0");
        assertThat(assess().refusal()).contains("add up to 500 flexible MW", "only 100 MW", "--answer showing:A/");
        assertThat(assess("--answer", "showing=as-given").number("availability_pct"))
                .isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource({
        // Resource; self-schedule, the curve's ends and regulation; then self-schedule, economic and charging as read.
        "'A,100,40,,10', '0,40,100,,', 0, 100, 0",
        "'A,100,40,,240', '0,40,100,,', 40, 60, 0",
        "'A,100,40,,10', '55,40,100,,', 55, 45, 0",
        "'A,100,40,,10', '70,,,,', 70, 0, 0",
        "'A,100,-100', '0,-80,30,50,60', 0, 50, 80",
        "'A,100,0,,10', '0,0,30,50,60', 0, 30, 0"
    })
    void curvesAndRegulationAreReadAsPublicBidsAre(
            String resource, String bid, double self, double economic, double charging) {
        records.resource(resource)
                .shown("A", "flex1", 8, 8, 10)
                .table(
                        "curves",
                        "resource_id,trade_date,hour_ending,self_schedule_mw,curve_low_mw,curve_high_mw,regulation_up_mw,regulation_down_mw",
                        "A,2025-07-08,9," + bid);
        Run.of("store", "import", "--db", folder, "--case", "c", records.in(folder))
                .result();
        for (Run run : List.of(assess("--by", "hour"), Run.assess("--by", "hour", "--db", folder, "--case", "c"))) {
            assertThat(Stream.of("self_schedule_mw", "economic_mw", "charging_mw")
                            .map(column -> run.number(column, "2025-07-08", "9", "RT")))
                    .containsExactly(self, economic, charging);
            assertThat(run.err()).doesNotContain("just Pmax − Pmin");
        }
    }

    @Test
    void aRowWithHalfACurveOrWithBothFormsIsRefused() {
        String header = "resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw,curve_low_mw,curve_high_mw\n";
        assertThat(Run.assess(
                                file(
                                        header
                                                + "A,2025-07-08,1,0,,40,\nA,2025-07-08,2,0,60,40,100\nA,2025-07-08,3,0,,100,40\nA,2025-07-08,4,0,,,"))
                        .refusal())
                .contains(
                        "line 2, column curve_high_mw",
                        "line 3, column economic_mw",
                        "line 4, column curve_high_mw",
                        "line 5, column economic_mw");
    }

    @Test
    void aFastStarterThatLeavesItsPminOutOfItsBidIsMarked() {
        records.resource("A,100,40,100,10").shown("A", "flex1", 100).bids("A", "0,60,0");
        assertThat(assess().err()).contains("only Pmax − Pmin is");
        assertThat(assess().column("rests_on")).containsExactly("estimate");
    }

    @Test
    void anIdThatIsNearlyAShownOneIsAskedAboutAndOthersAreCounted() {
        records.shown("UNIT_A", "generic", 100).outForFiveDays("UNIT_A1", 100).outForFiveDays("ELSEWHERE", 100);
        assertThat(assess().refusal()).contains("UNIT_A: it is shown, while UNIT_A1 has outages but no showing");
        assertThat(assess("--answer", "id:UNIT_A1=separate").err()).contains("1 resource (ELSEWHERE)");
        records.resource("UNIT_A,100").resource("UNIT_A1,100");
        assertThat(assess().column("resource_id")).containsExactly("UNIT_A");
    }

    @Test
    void monthlyCapacityWinsInEveryCalculation() {
        records.resource("A,100,0,100,10,,10")
                .resource("PV,100,0,50,,solar")
                .outForFiveDays("A", 100)
                .table(
                        "capacity",
                        "resource_id,month,nqc_mw,efc_mw,elcc_pct",
                        "A,2025-07,90,,",
                        "A,2025-08,80,25,",
                        "QUIET,2025-07,10,,",
                        "PV,2025-07,30,,12");
        Run run = assess("--show-nqc", "--month", "2025-07");
        // Nine tenths of $75,868.91.
        assertThat(run.row("A")).containsEntry("charge_usd", "68282.02");
        assertThat(run.row("QUIET")).containsEntry("obligation_mw", "10.000000");
        assertThat(run.err()).contains("overstates charges");
        Function<String, Run> efc =
                month -> Run.of("flex", "efc", "--format", "csv", "--month", month, records.in(folder));
        assertThat(Stream.of("2025-06", "2025-07", "2025-08")
                        .map(month -> efc.apply(month).number("efc_mw", "A")))
                .containsExactly(100.0, 90.0, 25.0);
        assertThat(Run.of("ucap", "value", "--format", "csv", "--by", "month", "--year", "2025", records.in(folder))
                        .number("ucap_mw", "PV", "2025-07"))
                .isEqualTo(12);
    }

    @Test
    void anOutlookCountsARecordedOutageToItsEnd() {
        records.resource(FAST)
                .shown("A", "generic", 100)
                .shown("B", "generic", 100)
                .bids("A", "", 1, 9, "0,100,0")
                .bids("B", "", 1, 20, "0,100,0")
                .outage("A", "10 00:00", "26 00:00", 100);
        assertThat(raaim("outlook").row("A")).containsEntry("charge_usd", "215996.18");
        // On the 9th nobody knew of it, and on the 10th they did.
        assertThat(raaim("outlook", "--through", 9).row("A")).containsEntry("charge_usd", "0.00");
        assertThat(raaim("outlook", "--through", 10).row("A")).containsEntry("charge_usd", "215996.18");
    }

    @Test
    void aPlanKeepsASlowUnitsMinimumLoad() {
        records.resource(SLOW).shown("A", "flex1", 60).bids("A", "", 1, 10, "40,60,0");
        Run run = raaim("outlook", "--from", 15, "--to", 24, "--outage-mw", 30);
        assertThat(run.row("outage")).containsEntry("charge_usd", "28086.15");
        assertThat(run.row("exempt_outage")).containsEntry("charge_usd", "0.00");
        assertThat(run.err()).contains("may deny a planned outage that has no substitute");
    }

    @Test
    void noMoveShowsMoreThanASlowUnitsEfc() {
        records.resource("A,100,60,100,600,,5")
                .shown("A", "generic", 100)
                .bids("A", "60,40,0")
                .outForFiveDays("A", 100);
        assertThat(raaim("game").numbers("added_mw")).contains(40.0).allMatch(mw -> mw <= 40);
    }

    @Test
    void anIntertieHasNoFlexibleShowingToMake() {
        records.resource("A,100,0,100,,intertie")
                .shown("A", "generic", 100)
                .bids("A", "100,0,0")
                .outForFiveDays("A", 100);
        assertThat(raaim("game").column("kind")).doesNotContain("showing");
    }

    @Test
    void aMoveThatAlsoChangesBidsSaysSo() {
        records.resource(FAST).shown("A", "generic", 100).bids("A", "100,0,0").outForFiveDays("A", 100);
        assertThat(raaim("game").column("move").get(0))
                .startsWith("Show 100 MW of category")
                .endsWith("with bids changed to match");
    }

    @Test
    void aMovedPlannedOutageSaysThatItMayBeDenied() {
        records.resource(FAST).shown("A", "generic", 100).outForFiveDays("A", "100,planned");
        assertThat(raaim("game", "--set", "exempt.planned=false").rows())
                .filteredOn(move -> move.get("kind").equals("outage"))
                .isNotEmpty()
                .allMatch(move -> move.get("note").contains("may deny a planned outage"));
    }

    @Test
    void theCoordinatorsUnshownUnitSubstitutes() {
        records.resource("A,100,0,100,10,,10,SC")
                .resource("B,100,0,100,10,,10,SC")
                .resource("C,200,0,200,10,,10,SC2")
                .shown("A", "generic", 100)
                .shown("C", "generic", 100)
                .bids("A", "0,100,0")
                .bids("B", "0,100,0")
                .bids("C", "0,200,0")
                .outForFiveDays("A", 100);
        List<Map<String, String>> moves = raaim("game", "--resource", "A").rows();
        assertThat(moves.get(0))
                .containsEntry("kind", "substitution")
                .containsEntry("move", "B substitutes for 100 MW of generic, 7 to 11 Jul")
                .containsEntry("saving_usd", FIVE_DAYS);
        assertThat(moves).noneMatch(move -> move.get("move").startsWith("C "));
    }

    @Test
    void movedMwKeepTheirCpmPrice() {
        Stream.of("A", "B", "C")
                .forEach(id -> records.resource(id + ",100,0,100,10")
                        .bids(id, "0,100,0")
                        .outForFiveDays(id, 100));
        records.shown("A", "generic", "100,7.34")
                .shown("B", "generic", "100,7.34")
                .shown("B", "flex3", 100)
                .shown("C", "generic", 100)
                .shown("C", "flex3", "100,7.34");
        assertThat(raaim("game", "--resource", "A").row("Move 100 MW of category 3 from C"))
                .containsEntry("saving_usd", "50579.27");
    }

    private Run raaim(String command, Object... args) {
        return Run.of("raaim", command, "--format", "csv", records.in(folder), Run.flat(args));
    }
}
