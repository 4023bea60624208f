package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/**
 * Months worked by hand. July 2025 has 22 generic days of five hours (HE17-21), 31 days of category 1 with 17 hours, and a price of $4,404 a MW-month.
 * So a product that is owed on all its days is charged (lost MW-days ÷ days − 5.5 % of its MW) × $4,404.
 */
class CostsTest extends FileTest {
    private static final String OUTAGES = "resource_id,outage_id,start,end,curtailment_mw,type,nature_of_work";

    private static MadeUpRecords unit() {
        return new MadeUpRecords().resource("A,100").shown("A", "generic", 100);
    }

    private Run costs(MadeUpRecords records, Object... more) {
        return Run.of("raaim", "costs", "--format", "csv", records.in(folder), AsGiven.OPTIONS, List.of(more));
    }

    /** Gives each row from its product to its dollars. */
    private List<String> rows(MadeUpRecords records) {
        return costs(records)
                .result()
                .lines()
                .skip(1)
                .map(line -> line.substring(0, line.lastIndexOf(',')).split(",", 3)[2])
                .toList();
    }

    @Test
    void oneOutageTakesTheWholeCharge() {
        // (500 ÷ 22 − 5.5) × 4,404. With no bids at all, this is an estimate.
        Run run = costs(unit().outForFiveDays("A", 100));
        assertThat(run.result().lines())
                .containsExactly(
                        "resource_id,month,product,kind,reference,lost_mw_days,share_usd,avoidable_usd,rests_on",
                        "A,2025-07,generic,outage,2025-07-07 00:00,500.000000,75868.91,75868.91,estimate");
    }

    @Test
    void overlappingOutagesShareByTheirMw() {
        // Together they take 100 MW, shared 90 to 60. Without X, 300 MW-days are lost ($35,832.55); without Y, 450
        // ($65,859.82).
        MadeUpRecords records = unit().bids("A", "0,100")
                .table(
                        "out",
                        OUTAGES,
                        "A,X,2025-07-07 00:00,2025-07-12 00:00,90,forced,PLANT_TROUBLE",
                        "A,Y,2025-07-07 00:00,2025-07-12 00:00,60,forced,AMBIENT_DUE_TO_TEMP");
        assertThat(rows(records))
                .containsExactly(
                        "generic,outage,X,300.000000,45521.35,40036.36",
                        "generic,outage,Y,200.000000,30347.56,10009.09");
        assertThat(costs(records, "--by", "nature").result().lines())
                .containsExactly(
                        "nature_of_work,lost_mw_days,share_usd,items,rests_on",
                        "PLANT_TROUBLE,300.000000,45521.35,1,records",
                        "AMBIENT_DUE_TO_TEMP,200.000000,30347.56,1,records");
        assertThat(costs(records, "--by", "resource").result().lines())
                .containsExactly(
                        "resource_id,lost_mw_days,share_usd,items,rests_on", "A,500.000000,75868.91,2,records");
    }

    @Test
    void theRowsOfOneIdAreOneOutage() {
        // 200 + 50 × 2.5 ÷ 5 = 225 MW-days.
        assertThat(rows(unit().table(
                                "out",
                                OUTAGES,
                                "A,X,2025-07-07 00:00,2025-07-09 00:00,100,forced,",
                                "A,X,2025-07-09 00:00,2025-07-09 18:30,50,forced,")))
                .containsExactly("generic,outage,X,225.000000,20818.91,20818.91");
    }

    @Test
    void anExemptOutageBesideAForcedOneCostsNothing() {
        // 2,200 − 5 × 40 = 2,000 MW-days are owed and 300 lost: (300 − 110) ÷ 22 × 4,404.
        assertThat(rows(unit().table(
                                "out",
                                OUTAGES,
                                "A,P,2025-07-07 00:00,2025-07-12 00:00,40,planned,",
                                "A,F,2025-07-07 00:00,2025-07-12 00:00,60,forced,")))
                .containsExactly("generic,outage,F,300.000000,38034.55,38034.55");
    }

    @Test
    void whatAnOutageLeftAndWasNotOfferedIsItsOwnItemAcrossAWeekend() {
        // From Thursday to Monday it bids nothing, with 40 MW out. Without the outage 180 MW-days are lost
        // ($11,810.73); with the rest offered, 120 (no charge).
        MadeUpRecords records = unit().bids("A", "", 1, 9, "0,100")
                .bids("A", "", 10, 14, "0,0")
                .bids("A", "", 15, 31, "0,100")
                .outage("A", "10 00:00", "15 00:00", "40,forced,2025-07-01 00:00");
        assertThat(rows(records))
                .containsExactly(
                        "generic,not_offered,2025-07-10 to 2025-07-14,180.000000,21499.53,35832.55",
                        "generic,outage,2025-07-10 00:00,120.000000,14333.02,24021.82");
    }

    @Test
    void aDayWithoutShortfallEndsARun() {
        MadeUpRecords records = unit().bids("A", "", 1, 6, "0,100")
                .bids("A", "", 7, 7, "0,0")
                .bids("A", "", 8, 8, "0,100")
                .bids("A", "", 9, 10, "0,0")
                .bids("A", "", 11, 31, "0,100");
        assertThat(costs(records).column("reference")).containsExactly("2025-07-09 to 2025-07-10", "2025-07-07");
    }

    @Test
    void aSlowUnitsPminIsNotAmongItsSelfScheduledFlexibleMw() {
        // Of 60 flexible MW, 10 have a price, 20 are self-scheduled above Pmin and 30 are missing: (50 − 3.3) × 4,404.
        MadeUpRecords records = new MadeUpRecords()
                .resource("A,100,40,,240")
                .shown("A", "flex1", 60)
                .bids("A", "60,10");
        assertThat(rows(records))
                .containsExactly(
                        "flexible,not_offered,2025-07-01 to 2025-07-31,930.000000,123400.08,132120.00",
                        "flexible,self_scheduled,2025-07-01 to 2025-07-31,620.000000,82266.72,88080.00");
    }

    @Test
    void aBatterysOutageTakesFromBothSidesOfZero() {
        // It bids 70 MW each way against 200 shown, and 20 MW out take 40 of them: (60 − 11) × 4,404.
        MadeUpRecords records = new MadeUpRecords()
                .resource("A,100,-100")
                .shown("A", "flex1", 200)
                .bids("A", "0,70,70")
                .table("out", OUTAGES, "A,X,2025-06-01 00:00,2025-08-01 00:00,20,forced,");
        assertThat(rows(records))
                .containsExactly(
                        "flexible,outage,X,1240.000000,143864.00,176160.00",
                        "flexible,not_offered,2025-07-01 to 2025-07-31,620.000000,71932.00,88080.00");
    }

    @Test
    void anOutageDoesNotAnswerForAShowingAbovePmax() {
        // 220 + 100 MW-days: (320 ÷ 22 − 6.05) × 4,404. Without the outage, (10 − 6.05) × 4,404 = $17,395.80.
        MadeUpRecords records = new MadeUpRecords()
                .resource("A,100")
                .shown("A", "generic", 110)
                .bids("A", "0,100")
                .outForFiveDays("A", 20);
        assertThat(rows(records))
                .containsExactly(
                        "generic,not_offered,2025-07-01 to 2025-07-31,220.000000,25722.11,0.00",
                        "generic,outage,2025-07-07 00:00,100.000000,11691.87,20018.18");
        assertThat(Run.of("raaim", "costs", records.in(folder), AsGiven.OPTIONS, "--explain")
                        .result())
                .contains("1,100 MWh of it were shown above");
    }

    @Test
    void aSubstituteAnswersForTheMwThatItTook() {
        MadeUpRecords records = unit().resource("B,100")
                .outForFiveDays("A", 100)
                .substitution("A", "B", "generic", "07 00:00", "12 00:00", 100)
                .outage("B", "08 00:00", "09 00:00", 50);
        // B owes 500 MW-days and loses 50: (50 − 27.5) ÷ 22 × 4,404.
        assertThat(costs(records).result().lines().skip(1))
                .containsExactly("B,2025-07,generic,outage,2025-07-08 00:00,50.000000,4504.09,4504.09,estimate");
    }

    @Test
    void anHourlyTablesLimitsAreOutagesByRunsOfDays() {
        String hours = IntStream.rangeClosed(1, 31)
                .mapToObj(date -> day(
                        "A," + MadeUpRecords.JULY.atDay(date),
                        hour -> date >= 7 && date <= 11 ? "100,0,0,40" : "100,0,100,"))
                .collect(Collectors.joining());
        Run run = Run.of(
                "raaim",
                "costs",
                "--format",
                "csv",
                file("resource_id,trade_date,hour_ending,generic_mw,self_schedule_mw,economic_mw,limit_mw\n" + hours));
        // Without the limit 200 MW-days are lost ($15,814.36); with the rest offered, 300 ($35,832.55).
        assertThat(run.result().lines().skip(1))
                .containsExactly(
                        "A,2025-07,generic,outage,2025-07-07 to 2025-07-11,300.000000,45521.35,60054.55,records",
                        "A,2025-07,generic,not_offered,2025-07-07 to 2025-07-11,200.000000,30347.56,40036.36,records");
    }

    @Test
    void whatWasAvoidableIsWhatTheSameChangeSavesWhenItIsImported() {
        // The slow unit's bids were cut to fit an outage that began after day-ahead closed, and it has another
        // shortfall later.
        Function<Boolean, MadeUpRecords> records = out -> {
            MadeUpRecords made = new MadeUpRecords()
                    .resource("A,100,40,,240")
                    .shown("A", "generic", 100)
                    .shown("A", "flex2", 50)
                    .bids("A", "", 1, 7, "40,60")
                    .bids("A", "DA", 8, 8, "40,60")
                    .bids("A", "RT", 8, 8, out ? "30,0" : "40,60")
                    .bids("A", "", 9, 11, out ? "30,0" : "40,60")
                    .bids("A", "", 12, 20, "40,60")
                    .bids("A", "", 21, 25, "10,5")
                    .bids("A", "", 26, 31, "40,60");
            return out ? made.outage("A", "08 00:00", "12 00:00", 70) : made;
        };
        Run costs = costs(records.apply(true));
        for (String product : List.of("generic", "flexible")) {
            BigDecimal with = new BigDecimal(
                    Run.assess(records.apply(true).in(folder)).row(product).get("charge_usd"));
            BigDecimal without = new BigDecimal(
                    Run.assess(records.apply(false).in(folder)).row(product).get("charge_usd"));
            assertThat(without).isPositive().isLessThan(with);
            assertThat(costs.row(product, "outage").get("avoidable_usd"))
                    .isEqualTo(with.subtract(without).toPlainString());
        }
    }

    @Test
    void aShortfallThatBringsNoChargeIsListedAtNothing() {
        assertThat(rows(unit().outage("A", "07 00:00", "08 00:00", 100)))
                .containsExactly("generic,outage,2025-07-07 00:00,100.000000,0.00,0.00");
        assertThat(rows(unit())).isEmpty();
    }

    @Test
    void monthsUnderAnotherMethodSaySo() {
        assertThat(costs(unit().outForFiveDays("A", 100), "--method", "dmm").refusal())
                .contains("July 2025 is assessed by the dmm method");
        Run mixed = Run.of(
                "raaim",
                "costs",
                "--format",
                "csv",
                showings("A,generic,2018-03-01,2018-04-30,100\n"),
                file("resource_id,start,end,curtailment_mw\nA,2018-03-20 00:00,2018-04-07 00:00,100\n"));
        assertThat(mixed.column("share_usd")).containsExactly("69319.86");
        assertThat(mixed.err()).contains("March 2018 is assessed by the hourly method");
    }
}
