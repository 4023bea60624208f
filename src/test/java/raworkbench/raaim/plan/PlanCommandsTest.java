package raworkbench.raaim.plan;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import raworkbench.core.Money;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

class PlanCommandsTest extends FileTest {
    /** 100 MW are out for five of July 2025's 22 days. A MW-day of shortfall costs 4.404 × 1,000 ÷ 22, and a substituted one is 94.5 % of that. */
    private static MadeUpRecords fiveDaysOut() {
        return new MadeUpRecords().resource("A,100").shown("A", "generic", 100).outForFiveDays("A", 100);
    }

    private Run substitute(MadeUpRecords records, Object... options) {
        return Run.of(
                "raaim", "substitute", records.in(folder), "--resource", "A", "--format", "csv", Run.flat(options));
    }

    @Test
    void itBuysJustWhatEndsTheCharge() {
        Run plan = substitute(fiveDaysOut(), "--price", "0.10");

        assertThat(plan.result())
                .startsWith(
                        "resource_id,month,charge_usd,charge_after_usd,mw_days,cost_usd,net_saving_usd,break_even,");
        assertThat(plan.row())
                .containsEntry("charge_usd", "75868.91")
                .containsEntry("charge_after_usd", "0.00")
                .containsEntry("cost_usd", "40106.00")
                .containsEntry("net_saving_usd", "35762.91");
        assertThat(plan.number("mw_days")).isEqualTo(401.06);
        assertThat(plan.number("break_even")).isCloseTo(4.404 / 22 * 0.945, within(1e-6));
        Run days = substitute(fiveDaysOut(), "--price", "0.10", "--by", "day");
        assertThat(days.result()).startsWith("resource_id,trade_date,product,mw,");
        assertThat(days.numbers("mw")).containsExactly(100.0, 100.0, 100.0, 100.0, 1.06);
        assertThat(substitute(fiveDaysOut(), "--price", "0").number("mw_days")).isEqualTo(401.06);
    }

    @Test
    void aboveBreakEvenOrWithNoPriceItBuysNothing() {
        assertThat(substitute(fiveDaysOut(), "--price", "0.25").row())
                .containsEntry("mw_days", "0.000000")
                .containsEntry("charge_after_usd", "75868.91")
                .containsEntry("net_saving_usd", "0.00");
        assertThat(substitute(fiveDaysOut()).row())
                .containsEntry("mw_days", "")
                .containsEntry("break_even", "0.189172");
    }

    @Test
    void daysWhoseBidsAreLoadedCannotBeBought() {
        MadeUpRecords records = fiveDaysOut().bids("A", "", 1, 8, "0,100").bids("A", "DA", 9, 9, "0,100");

        assertThat(substitute(records, "--price", "0.10", "--by", "day").column("trade_date"))
                .containsExactly("2025-07-10", "2025-07-11");
        assertThat(substitute(records, "--price", "0.10", "--from", "7").number("mw_days"))
                .isEqualTo(401.06);
        Run over = substitute(fiveDaysOut().bids("A", "0,100"), "--price", "0.10");
        assertThat(over.number("mw_days")).isZero();
        assertThat(over.err()).contains("no day is left to buy");
    }

    @Test
    void aMegawattThatRelievesBothProductsIsPaidForOnce() {
        // All of it counts as flexible, over 31 days: 94.5 % of 3,100 less 2,600 is 329.5 MW-days short.
        Run plan = substitute(fiveDaysOut().shown("A", "flex1", 100), "--price", "0.10");

        assertThat(plan.number("charge_after_usd")).isLessThan(1.5);
        assertThat(plan.number("mw_days")).isLessThanOrEqualTo(348.68);
    }

    @Test
    void anOwnSubstituteIsUsedWithinItsUnshownCapacity() {
        MadeUpRecords records = fiveDaysOut().resource("B,100,,80").shown("B", "generic", 50);

        assertThat(substitute(records, "--with", "B", "--by", "day").numbers("mw"))
                .containsOnly(30.0)
                .hasSize(5);
        assertThat(substitute(records, "--with", "C").refusal()).contains("There is no resource C");
        assertThat(substitute(records, "--with", "A").refusal()).contains("its own substitute");
    }

    @Test
    void anHourlyTableThatStopsIsCarriedOnAndPlanned() {
        Path table = file(HOURLY_HEADER
                + IntStream.rangeClosed(1, 15)
                        .mapToObj(day -> day(
                                "A," + MadeUpRecords.JULY.atDay(day),
                                hour -> ",100,0,0,0,0," + (day >= 7 && day <= 11 ? 0 : 100) + ",0"))
                        .collect(joining()));

        Run plan = Run.of("raaim", "substitute", table, "--price", "0.10", "--from", "7", "--format", "csv");

        assertThat(plan.row()).containsEntry("net_saving_usd", "35762.91").containsEntry("rests_on", "forecast");
    }

    @Test
    void anOutageIsCheapestWhereItSpansAWeekendAndTwoMonths() {
        MadeUpRecords records = new MadeUpRecords()
                .resource("A,120")
                .table("showings", "resource_id,product,start_date,end_date,mw", "A,generic,2025-07-01,2025-08-31,100");
        Function<List<Object>, Run> schedule =
                options -> Run.of("raaim", "schedule", records.in(folder), "--days", 5, "--format", "csv", options);

        Run starts = schedule.apply(List.of("--between", "2025-07-07..2025-09-02", "--price", "0.10"));

        assertThat(starts.result()).startsWith("resource_id,start_date,change_usd,substitute_usd,");
        assertThat(starts.rows()).hasSize(54);
        assertThat(starts.row("2025-07-07"))
                .containsEntry("change_usd", "75868.91")
                .containsEntry("substitute_usd", "50000.00");
        // Thursday the 31st is within July's 1.21 days. Of August's 21 days, two less 1.155 are charged.
        assertThat(starts.rows().get(0))
                .containsEntry("start_date", "2025-07-30")
                .containsEntry(
                        "change_usd",
                        Money.of((2 - 1.21) * 100 / 22 * 4404).dollars().toString());
        assertThat(starts.number("change_usd", "2025-07-31")).isCloseTo((2 - 1.155) * 100 / 21 * 4404, within(0.01));
        assertThat(starts.rows().get(53))
                .extractingByKey("start_date")
                .as("a start that reaches September, which has no showing")
                .isIn("2025-08-28", "2025-08-29");
        // The first 20 MW are not shown.
        assertThat(schedule.apply(List.of("--mw", 50, "--price", "0.10", "--month", "2025-07"))
                        .numbers("substitute_usd"))
                .containsOnly(15_000.0)
                .hasSize(27);
        assertThat(schedule.apply(List.of("--between", "2025-07-07..2025-07-09"))
                        .refusal())
                .contains("5 days do not fit");
        assertThat(schedule.apply(List.of("--between", "2025-07-09")).refusal()).contains("two dates");
    }

    @Test
    void theIncentiveIsTheSumOfEachResourcesBestPlan() {
        // B is half the size, so 200.53 MW-days end its charge. Their bids are loaded, but each plans from the first.
        Path data = fiveDaysOut()
                .bids("A", "0,100")
                .resource("B,50")
                .shown("B", "generic", 50)
                .outForFiveDays("B", 50)
                .in(folder);

        Run curve = Run.of("raaim", "incentive", data, "--prices", "0.05:0.25:0.05", "--format", "csv");

        assertThat(curve.result()).startsWith("scenario,price,mw_days,cost_usd,charge_usd,charge_after_usd,");
        assertThat(curve.column("charge_usd")).containsOnly("113803.36");
        assertThat(curve.row("0.100000"))
                .containsEntry("mw_days", "601.590000")
                .containsEntry("cost_usd", "60159.00")
                .containsEntry("charge_after_usd", "0.00");
        assertThat(curve.column("charge_after_usd").subList(3, 5)).containsOnly("113803.36");
        assertThat(curve.err()).contains("foresees");
        // A tier of $100 in two hours of each day adds $0.20 a kW-day, and then every MW-day of the outage is worth
        // $0.15.
        Run tiered = Run.of(
                "raaim",
                "incentive",
                data,
                "--prices",
                "0.15;0.3;0.4",
                "--set",
                "tier2.hours=19-20",
                "--set",
                "tier2.price=100",
                "--format",
                "csv");
        assertThat(tiered.numbers("mw_days"))
                .satisfiesExactly(
                        mw -> assertThat(mw).isEqualTo(750),
                        mw -> assertThat(mw).isBetween(601.57, 601.59),
                        mw -> assertThat(mw).isZero());
        assertThat(Run.of("raaim", "incentive", data, "--prices", "1:0").refusal())
                .contains("FROM:TO:STEP");
    }
}
