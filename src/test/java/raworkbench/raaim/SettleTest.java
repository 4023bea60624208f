package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Unit;
import raworkbench.core.rules.Rulebook;
import raworkbench.raaim.pool.Distribution;
import raworkbench.raaim.pool.FleetLine;
import raworkbench.raaim.pool.LoadShare;
import raworkbench.raaim.pool.SettledLine;
import raworkbench.raaim.pool.Settlement;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SettleTest extends FileTest {
    private static final String OUTAGES = "resource_id,start,end,curtailment_mw\n";

    private static Run settle(Object... args) {
        return Run.of("raaim", "settle", "--format", "csv", Run.flat(args));
    }

    /** OUT loses all of November 2024: 94.5 MW × $4,404 = $416,178. GOOD has 1.5 MW eligible in each month. */
    private List<Object> winter() {
        return List.of(
                showings("OUT,generic,2024-11-01,2024-11-30,100\nGOOD,generic,2024-11-01,2025-01-31,100"),
                file(OUTAGES + "OUT,2024-10-20 00:00,2024-12-01 00:00,100"),
                file("resource_id,pmax_mw,sc_id\nOUT,100,A\nGOOD,100,A"));
    }

    @Test
    void theCapHoldsBackFundsUntilDecemberAndJanuaryStartsFromNothing() {
        Run pools = settle(winter(), "--by", "pool");
        // 1.5 MW × 3 × $4,404 = $19,818 a month.
        assertThat(pools.column("payment_usd")).containsExactly("-19818.00", "-19818.00", "0.00");
        assertThat(pools.column("carried_in_usd")).containsExactly("0.00", "396360.00", "0.00");
        assertThat(pools.column("distributed_usd")).containsExactly("0.00", "376542.00", "0.00");
        assertThat(settle(winter(), "--by", "sc").row("A", "2024-11")).containsEntry("net_usd", "396360.00");
    }

    @Test
    void filtersApplyAfterPooling() {
        assertThat(settle(winter(), "--resource", "GOOD", "--month", "2024-12").column("payment_usd"))
                .containsExactly("-19818.00");
    }

    @Test
    void whatIsLeftGoesToTheLsesByLoad() {
        assertThat(settle(winter(), "--by", "lse").refusal()).contains("$376,542.00 left after 2024", "load shares");
        Path shares = file("lse_id,year,load_mwh,flexible_obligation_mw\nX,2024,1,9\nY,2024,6,0");
        assertThat(settle(winter(), shares, "--by", "lse").column("payment_usd"))
                .containsExactly("-53791.71", "-322750.29");
    }

    @Test
    void anOpeningBalanceCountsOnceAndAPublishedRateReplacesThePool() {
        Path good = showings("GOOD,generic,2024-07-01,2024-08-31,100");
        assertThat(settle(good, "--set", "generic.carried_in=25,000").column("payment_usd"))
                .containsExactly("-19818.00", "-5182.00");
        Run published = settle(good, "--set", "generic.payment_rate=2", "--by", "pool");
        assertThat(published.column("payment_usd")).containsOnly("-3000.00");
        assertThat(published.column("carried_out_usd")).containsOnly("");
    }

    @Test
    void realFundsPassOverAdvisoryMonthsIntoTheGenericPool() {
        // 94.5 MW × $3,786 in each of March and April 2018.
        Run pools = settle(
                showings("OUT,generic,2018-03-01,2018-04-30,100\nLATE,generic,2018-06-01,2018-06-30,1"),
                file(OUTAGES + "OUT,2018-02-01 00:00,2018-05-01 00:00,100"),
                "--by",
                "pool");
        assertThat(pools.column("product")).containsExactly("combined", "generic", "generic", "generic");
        assertThat(pools.column("advisory")).containsExactly("false", "true", "true", "false");
        assertThat(pools.column("carried_in_usd")).containsExactly("0.00", "357777.00", "715554.00", "357777.00");
    }

    @Property(seed = "3")
    void fundsInEqualPaymentsPlusFundsOutOverWholeYears(@ForAll long seed) {
        Random random = new Random(seed);
        int year = 2017 + random.nextInt(8);
        Function<YearMonth, RaaimRules> rules =
                month -> new RaaimRules(Rulebook.published().in(month));
        List<FleetLine> fleet = new ArrayList<>();
        double bad = random.nextDouble() * 0.3;
        for (int i = 0; i < 24; i++) {
            RaaimRules month = rules.apply(YearMonth.of(year, 1).plusMonths(i));
            for (int unit = i == 23 ? 5 : random.nextInt(30); unit > 0; unit--) {
                Product product =
                        month.method().equals("hourly") ? Product.COMBINED : Product.values()[random.nextInt(2)];
                double share = 1 - random.nextDouble() * (random.nextDouble() < bad ? 0.12 : 0.02);
                fleet.add(new FleetLine(
                        "R" + unit,
                        "",
                        new MonthLine(
                                product, 1, share, Unit.MW_DAYS, 500 * random.nextDouble(), new TreeMap<>(), month)));
            }
        }
        Settlement settled = Settlement.of(fleet, rules);
        List<LoadShare> shares = IntStream.range(0, 14)
                .mapToObj(
                        i -> new LoadShare("L" + i / 2, year + i % 2, 1 + random.nextInt(999), 1 + random.nextInt(99)))
                .toList();
        List<Distribution> toLses = Distribution.of(settled.pools(), shares);
        for (int each : List.of(year, year + 1)) {
            List<SettledLine> binding = settled.lines().stream()
                    .filter(line -> line.of().month().getYear() == each
                            && !line.line().rules().advisory())
                    .toList();
            Money toLsesThatYear = Money.sum(
                    toLses.stream()
                            .filter(part ->
                                    part.share().year() == each && !part.pool().advisory())
                            .toList(),
                    Distribution::amount);
            assertThat(Money.sum(binding, SettledLine::net).plus(toLsesThatYear))
                    .isEqualTo(Money.ZERO);
        }
        assertThat(settled.pools())
                .allSatisfy(pool -> assertThat(pool.unpaid().cents()).isNotNegative());
        assertThat(settled.lines()).hasSameSizeAs(fleet).allSatisfy(line -> {
            assertThat(-line.payment().value())
                    .isCloseTo(line.line().eligibleMw() * line.pool().rate() * 1000, within(0.01));
            assertThat(line.pool().rate()).isLessThanOrEqualTo(3 * line.line().price());
        });
    }

    @Test
    void aPaymentExplainsItselfFromThePool() {
        assertThat(Run.of("raaim", "settle", winter(), "--resource", "GOOD", "--month", "2024-11", "--explain")
                        .result())
                .contains("OUT: $416,178.00", "min(13.212, $416,178.00 ÷ 1.5 ÷ 1,000)", "= −$19,818.00");
    }

    @Test
    void aPaymentRestsOnTheWeakestPartOfItsPool() {
        MadeUpRecords records = new MadeUpRecords()
                .shown("GOOD", "generic", 100)
                .bids("GOOD", "0,100,0")
                .shown("OUT", "generic", 100)
                .outForFiveDays("OUT", 100)
                .shown("SHORT", "generic", 100)
                .bids("SHORT", "0,95,0");
        Path data = records.in(folder);
        Run own = settle(data);
        assertThat(own.result().lines().findFirst().orElseThrow())
                .endsWith("payment_usd,advisory,rests_on,assumed_days");
        assertThat(own.column("rests_on")).containsExactly("estimate", "estimate", "records");
        // The outage was not known day-ahead on its first day, so only four of 22 days leave nothing to offer.
        assertThat(own.column("assumed_days")).containsExactly("0", "18", "0");
        assertThat(own.err()).contains("as if these 3 resources were the whole market");
        assertThat(settle(data, "--resource", "GOOD", "--by", "pool").column("rests_on"))
                .containsExactly("estimate");
        Run published = settle(data, "--set", "generic.payment_rate=2");
        assertThat(published.column("rests_on")).containsExactly("records", "estimate", "records");
        assertThat(published.err()).doesNotContain("whole market");
    }

    @Test
    void fundsThatAreCarriedInBringTheirMark() {
        Path data = new MadeUpRecords()
                .shown("GOOD", "generic", 100)
                .bids("GOOD", "0,100,0")
                .in(folder);
        List<Object> june = List.of(
                showings("OUT,generic,2025-06-01,2025-06-30,100"),
                file(OUTAGES + "OUT,2025-06-02 00:00,2025-06-07 00:00,100"));
        assertThat(settle(data, june, "--month", "2025-07").row("GOOD"))
                .containsEntry("payment_usd", "-19818.00")
                .containsEntry("rests_on", "estimate");
        assertThat(settle(data, "--set", "generic.carried_in=50000").row("GOOD"))
                .containsEntry("rests_on", "records");
    }
}
