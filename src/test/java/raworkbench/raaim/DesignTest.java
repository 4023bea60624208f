package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static raworkbench.support.MadeUpRecords.JULY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** Periods and tiers on small made-up cases, worked out beside each test. July 2025 has 22 workdays, and a MW costs $4,404. */
class DesignTest extends FileTest {
    private static final List<String> EVENING = set("tier2.hours=18-20", "tier2.price=100");

    private static List<String> set(String... rules) {
        return Stream.of(rules).flatMap(rule -> Stream.of("--set", rule)).toList();
    }

    private static Run run(String command, Object... args) {
        return Run.of("raaim", command, "--format", "csv", Run.flat(args));
    }

    private static MadeUpRecords unit() {
        return new MadeUpRecords().resource("A,100").shown("A", "generic", 100);
    }

    private Path outForAWeek() {
        return unit().outForFiveDays("A", 100).in(folder);
    }

    @Test
    void aWeekIsChargedAloneAndTheOthersAreStillPaid() {
        Run week = Run.assess(outForAWeek(), set("period=week"));

        assertThat(week.number("charge_usd")).isCloseTo(100 * 5 / 22.0 * 0.945 * 4404, within(0.005));
        assertThat(week.number("eligible_mw")).isCloseTo(100 * 17 / 22.0 * 0.015, within(1e-6));
        assertThat(week.number("availability_pct")).isCloseTo(100 * 17 / 22.0, within(1e-6));
        assertThat(week.err()).contains("not CAISO's rule");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hourly", "sdge", "dmm"})
    void methodsThatDoNotGoByTheDayRefuseAPeriodButTakeTiers(String method) {
        Path files = outForAWeek();

        assertThat(Run.assess(files, set("method=" + method, "period=day")).refusal())
                .contains("works only by the month");
        assertThat(Run.assess(files, set("method=" + method), EVENING).number("charge_usd", "tier2"))
                .isEqualTo(5 * 3 * 100 * 100);
    }

    @Test
    void theDeadBandAndThePriceMayBeNothing() {
        Path files = outForAWeek();
        Run free = run("settle", files, set("price=0"), EVENING);

        assertThat(run("settle", files, set("lower=100", "upper=100")).number("charge_usd"))
                .isCloseTo(100 * 5 / 22.0 * 4404, within(0.005));
        assertThat(free.numbers("charge_usd")).containsExactly(0.0, 150_000.0);
        assertThat(run("costs", files, set("price=0", "period=week"), EVENING).numbers("share_usd"))
                .containsExactly(150_000.0, 0.0);
    }

    @Test
    void aTierHourThatNobodyExportedIsNotLoaded() {
        List<String> rows = new ArrayList<>(List.of("resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw"));
        IntStream.rangeClosed(1, 31)
                .forEach(day -> IntStream.rangeClosed(17, 21)
                        .forEach(hour -> rows.add("A," + JULY.atDay(day) + "," + hour + ",0,90")));
        Path files = unit().table("offers", rows.toArray(String[]::new)).in(folder);
        List<String> late = set("tier2.hours=21-22", "tier2.price=100");
        Run run = Run.assess(files, late);

        // Only HE21 is known to be 10 MW short.
        assertThat(run.row("tier2")).containsEntry("charge_usd", "31000.00").containsEntry("rests_on", "estimate");
        assertThat(run.row("generic")).isEqualTo(Run.assess(files).row("generic"));
        assertThat(Run.assess(files, EVENING).row("tier2")).containsEntry("rests_on", "records");
        assertThat(Run.assess(files, late, set("bids.complete=true")).number("charge_usd", "tier2"))
                .isEqualTo(31 * 110 * 100);

        // Another resource's row shows that the hour was exported.
        rows.add("B,2025-07-09,22,0,5");
        Path both = unit().shown("B", "generic", 5)
                .table("offers", rows.toArray(String[]::new))
                .in(folder);
        assertThat(Run.assess(both, late).number("charge_usd", "A", "tier2")).isEqualTo(31_000 + 100 * 100);
    }

    @Test
    void aTierLeavesASubstitutesFlexibleHoursAsTheyWere() {
        List<String> rows = new ArrayList<>(List.of("resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw"));
        IntStream.rangeClosed(1, 31)
                .forEach(day -> IntStream.rangeClosed(17, 21)
                        .forEach(hour -> rows.add("A," + JULY.atDay(day) + "," + hour + ",0,100")));
        Path files = unit().shown("B", "flex1", 20)
                .substitution("B", "A", "flex1", "07 00:00", "12 00:00", 20)
                .table("offers", rows.toArray(String[]::new))
                .in(folder);

        assertThat(Run.assess(files, set("tier2.hours=6-22")).row("A", "flexible"))
                .isEqualTo(Run.assess(files).row("A", "flexible"));
    }

    private static MadeUpRecords solar() {
        return new MadeUpRecords().resource("S,100,,,,solar").shown("S", "generic", 40);
    }

    /** Solar peaks at noon, gives a fifth of that in HE17 and HE18, and is a little below zero at night. */
    private static String[] load() {
        return Stream.concat(
                        Stream.of("time,load,wind,solar"),
                        IntStream.range(0, 31 * 24)
                                .mapToObj(at -> JULY.atDay(1 + at / 24).atTime(at % 24, 0) + ",30000,2000,"
                                        + (at % 24 == 12 ? 10_000 : at % 24 == 16 || at % 24 == 17 ? 2000 : -20)))
                .toArray(String[]::new);
    }

    @Test
    void solarThatIsAssessedFollowsTheSystemsOutput() {
        List<String> assessed = set("exempt.technologies=none");
        Path files = solar().shown("S", "flex1", 1, 1, 0)
                .resource("W,50,,,,wind")
                .shown("W", "generic", 50)
                .table("load", load())
                .in(folder);
        Run run = Run.assess(files, assessed, EVENING);

        // It offers 20 MW in two of five hours, and in one of the tier's three.
        assertThat(run.number("availability_pct", "S", "generic")).isEqualTo(20);
        assertThat(run.number("charge_usd", "S", "tier2")).isEqualTo(31 * (20 + 40 + 40) * 100);
        assertThat(run.number("availability_pct", "W", "generic")).isEqualTo(100);
        assertThat(run.err()).contains("the hour's output of their technology");
        assertThat(Run.assess(files, EVENING).rows()).isEmpty();
    }

    @Test
    void withoutTheWeatherSolarIsLeftOutButItsFlexibleMwStay() {
        Path files = solar().shown("S", "flex2", 10).in(folder);
        Run run = Run.assess(files, set("exempt.technologies=none"), EVENING);

        assertThat(run.rows()).containsExactly(Run.assess(files).row("flexible"));
        assertThat(run.err()).contains("40 MW of generic capacity are left out");
        assertThat(Run.assess(solar().bids("S", "0,30,0").in(folder), set("exempt.technologies=none"))
                        .number("availability_pct"))
                .isEqualTo(75);
    }

    @Test
    void anEventCountsForEveryHourThatItTouches() {
        List<String> events = set("tier2.hours=events", "tier2.price=100");
        MadeUpRecords records = unit().outForFiveDays("A", 100);

        assertThat(Run.assess(records.in(folder), events).refusal()).contains("no events table");
        records.table(
                "events",
                "Start,End",
                "2025-07-08 17:59,2025-07-08 19:00",
                "2025-07-08 18:00,2025-07-08 18:30",
                "2025-07-19 23:30,2025-07-20 00:30");
        assertThat(Run.assess(records.in(folder), events).row("tier2"))
                .containsEntry("charge_usd", "20000.00")
                .containsEntry("shortfall_mw", "50.000000");
    }

    @Test
    void anOutageExportIsNotTakenForEvents() {
        Path export = file("Unit,Start,End,MW Out\nA,2025-07-08 17:00,2025-07-08 19:00,50\n");

        assertThat(Run.assess(outForAWeek(), export, set("tier2.hours=events")).refusal())
                .contains(export.getFileName().toString());
    }

    @Test
    void aTierThatFollowsTheLmpNeedsPrices() {
        assertThat(Run.assess(outForAWeek(), set("tier2.hours=lmp>200")).refusal())
                .contains("no prices for July 2025");
    }

    @Test
    void anItemSharesOnlyInItsOwnWeeksOrHours() {
        // The first week loses a whole day. The next loses 5 %, which is inside its dead band and the tier's buffer.
        Path files = unit().outage("A", "08 00:00", "09 00:00", 100)
                .outage("A", "14 00:00", "19 00:00", 5)
                .in(folder);
        Run costs = run("costs", files, set("period=week", "tier2.buffer=10"), EVENING);
        double week = 100 * 5 / 22.0 * (0.945 - 0.8) * 4404;

        assertThat(costs.number("share_usd", "generic", "2025-07-08 00:00")).isCloseTo(week, within(0.005));
        assertThat(costs.number("share_usd", "generic", "2025-07-14 00:00")).isZero();
        assertThat(costs.row("tier2", "2025-07-08 00:00"))
                .containsEntry("share_usd", "27000.00")
                .containsEntry("avoidable_usd", "27000.00");
        assertThat(costs.number("share_usd", "tier2", "2025-07-14 00:00")).isZero();
    }

    @Test
    void anExemptOutageAnswersForATierThatGrantsNoExemption() {
        Path files = unit().outage("A", "08 00:00", "09 00:00", "60,planned").in(folder);

        assertThat(run("costs", files, EVENING).rows()).isEmpty();
        assertThat(run("costs", files, EVENING, set("tier2.exempt=false")).row("tier2"))
                .containsEntry("reference", "2025-07-08 00:00")
                .containsEntry("share_usd", "18000.00")
                .containsEntry("avoidable_usd", "18000.00");
    }

    @Test
    void theHoursGiveTheTiersChargesAndCanBeReadBack() {
        Path files = outForAWeek();
        Run hours = Run.assess(files, EVENING, "--by", "hour");
        Run again = Run.assess(file(hours.result()), EVENING);

        assertThat(hours.rows().stream().filter(row -> row.get("tier").equals("tier2")))
                .hasSize(31 * 3)
                .allMatch(row -> row.get("market").equals("RT"));
        assertThat(hours.row("2025-07-08", "19", "RT")).containsEntry("tier_charge_usd", "10000.000000");
        assertThat(again.numbers("charge_usd"))
                .isEqualTo(Run.assess(files, EVENING).numbers("charge_usd"));

        assertThat(Run.assess(files, "--by", "hour").result()).doesNotContain("tier");
        assertThat(Run.assess(files, EVENING, "--by", "day").row("2025-07-12", "tier2"))
                .containsEntry("available_mw", "100.000000")
                .containsEntry("possible_days", "");
    }

    @Test
    void aMwInATiersHourCostsItsPriceOnAWeekendToo() {
        Path files = outForAWeek();
        Map<String, String> buffered = run("sweep", files, EVENING, set("tier2.buffer=10"), "--by", "hour")
                .row("2025-07-12", "19");

        assertThat(run("sweep", files, EVENING, "--by", "hour").number("marginal_usd", "2025-07-12", "19"))
                .isEqualTo(100);
        assertThat(buffered).containsEntry("marginal_usd", "0.00").containsEntry("beyond_threshold_usd", "100.00");
    }

    @Test
    void everyTierKeyHasARangeThatSuitsIt() {
        Path files = outForAWeek();
        List<String> alone =
                Stream.concat(EVENING.stream(), set("price=0").stream()).toList();

        assertThat(run("sweep", files, alone, "--vary", "tier2.price").number("charge_usd", "200"))
                .isEqualTo(300_000);
        assertThat(run("sweep", files, alone, "--vary", "tier2.buffer").number("charge_usd", "50"))
                .isEqualTo(75_000);
        assertThat(run("sweep", files, alone, "--vary", "tier2.stop_loss").number("charge_usd", "1"))
                .isEqualTo(100_000);
        assertThat(run("sweep", files, alone, "--vary", "tier2.hours").column("value"))
                .contains("15-17", "21-23");
        assertThat(run("sweep", files, "--vary", "period").column("value")).containsExactly("month", "week", "day");
    }

    @Test
    void sideBySideFindsTheStepThatADesignChanges() {
        Path files = outForAWeek();
        Path weekly = file("scenario,key,value\nweekly,period,week\n");

        assertThat(run("side-by-side", files, "--scenario", weekly).row("first"))
                .containsEntry("step", "Shortfall, generic");
        assertThat(run("side-by-side", files, "--scenario", "tiered-example").row("first"))
                .containsEntry("step", "Hourly obligations, tier 2");
        // With generic capacity alone, the hourly method's one line is the same line.
        assertThat(run("side-by-side", files, "--method", "daily,hourly").column("differs"))
                .isNotEmpty()
                .containsOnly("");
    }

    @Test
    void theSearchMovesAnOutageOutOfATiersHours() {
        // RAAIM does not assess a weekend, so only the tier gives a reason to move it, or to substitute.
        Path files = unit().outage("A", "12 00:00", "13 00:00", 100)
                .table("events", "start,end", "2025-07-12 17:00,2025-07-12 20:00")
                .resource("B,100")
                .shown("B", "generic", 1)
                .in(folder);
        List<Object> design =
                Run.flat(files, set("tier2.hours=events", "tier2.price=100"), "--resource", "A", "--movable", "all");
        Run moves = run("game", design);

        assertThat(moves.rows())
                .anyMatch(move -> move.get("kind").equals("outage")
                        && move.get("saving_usd").equals("30000.00"));
        assertThat(moves.rows())
                .anyMatch(move -> move.get("kind").equals("substitution")
                        && move.get("saving_usd").equals("29700.00"));
        assertThat(run("exposure", design).number("exposure_usd")).isEqualTo(30_000);
    }

    @Test
    void whatIsAboutTheBillRefusesADesign() {
        Path files = outForAWeek();
        Path statement = file("resource_id,month,charge_code,amount_usd\nA,2025-07,8830,100\n");
        for (List<String> design : List.of(EVENING, set("period=week"))) {
            assertThat(Run.of("raaim", "export", files, design, "--out", folder.resolve("a.xlsx"))
                            .refusal())
                    .contains("The workbook of formulas cannot follow");
            assertThat(Run.of("raaim", "check", files, statement, design).refusal())
                    .contains("The statement check", "cannot follow");
            assertThat(Run.of("raaim", "report", files, statement, design, "--out", folder.resolve("a.docx"))
                            .refusal())
                    .contains("its letter, cannot follow");
            assertThat(Run.of("raaim", "close", files, statement, design).refusal())
                    .contains("A close", "cannot follow");
        }
        assertThat(folder).isDirectoryNotContaining("glob:**/a.*");
    }

    @Test
    void theSearchLowersAStopLossBySubstitutingOnGoodDays() {
        // B has room for half. That still leaves $75,000 in the five days, but halves the stop-loss of $50,000.
        Path files = unit().outForFiveDays("A", 100).resource("B,50").in(folder);
        Run moves = run("game", files, EVENING, set("price=0", "tier2.stop_loss=0.5"), "--resource", "A");

        assertThat(moves.number("saving_usd", "substitution")).isEqualTo(25_000);
    }

    @Test
    void theScreenTakesNeitherAPeriodNorATierForTheOtherProduct() {
        assertThat(run("screen", outForAWeek(), EVENING, set("period=week")).rows())
                .isEmpty();

        // Flexible MW are self-scheduled, so they are charged while the generic ones are paid.
        Path files = unit().shown("A", "flex1", 10)
                .bids("A", "100,0,0")
                .outage("A", "12 00:00", "13 00:00", 100)
                .in(folder);
        assertThat(run("screen", files, EVENING).number("at_stake_usd", "charged_and_paid"))
                .isEqualTo(Run.assess(files).number("charge_usd", "flexible"));
    }
}
