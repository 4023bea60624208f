package raworkbench.raaim.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Unit;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.pool.FleetLine;
import raworkbench.raaim.pool.Settlement;

/** Statements are made at rates that the check is not told, in exact arithmetic. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class ImpliedRatePropertyTest {
    private static final YearMonth MONTH = YearMonth.of(2025, 7);
    private static final RaaimRules RULES = new RaaimRules(Rulebook.published().in(MONTH));

    @Property(seed = "27")
    void everyRightPaymentIsGivenToTheCentAndNoWrongOneIs(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Product, BigDecimal> rates = Map.of(
                Product.GENERIC,
                BigDecimal.valueOf(100_000_000 + random.nextLong(12_000_000_000L), 9),
                Product.FLEXIBLE,
                BigDecimal.valueOf(100_000_000 + random.nextLong(12_000_000_000L), 9));
        Product alone = Product.SHOWN.get(random.nextInt(2));
        int singles = 3 + random.nextInt(4);
        int all = singles + 3 + random.nextInt(6);
        Set<Integer> wrong = random.nextBoolean()
                ? Set.of()
                : Set.of(random.nextInt(singles), singles + random.nextInt(all - singles));
        List<FleetLine> fleet = new ArrayList<>();
        List<StatementLine> statement = new ArrayList<>();
        for (int unit = 0; unit < all; unit++) {
            long cents = wrong.contains(unit) ? 50_000 + random.nextInt(50_000) : 0;
            for (Product product : unit < singles ? List.of(alone) : Product.SHOWN) {
                BigDecimal mw = BigDecimal.valueOf(2_000 + random.nextInt(50_000), 2);
                fleet.add(new FleetLine(
                        "R" + unit,
                        "",
                        new MonthLine(product, 1, 1, Unit.MW_DAYS, mw.doubleValue(), new TreeMap<>(), RULES)));
                // 1.5 % of the MW, at 1,000 kW each, in cents.
                cents += mw.multiply(rates.get(product))
                        .multiply(BigDecimal.valueOf(1500))
                        .setScale(0, RoundingMode.HALF_UP)
                        .longValueExact();
            }
            statement.add(new StatementLine(
                    new LineKey("R" + unit, MONTH, LineKey.TOTAL, ChargeCode.RAAIM_PAYMENT),
                    new Money(-cents),
                    "",
                    null,
                    null,
                    null));
        }
        Settlement settled = Settlement.of(fleet, month -> RULES);
        List<StatementLine> shuffled = new ArrayList<>(statement);
        Collections.shuffle(shuffled, random);
        PaymentRates found = new PaymentRates(RULES, settled.pools(), shuffled);
        for (int unit = 0; unit < all; unit++) {
            String id = "R" + unit;
            Money paid = found.paid(settled.lines().stream()
                            .filter(line -> line.of().resourceId().equals(id))
                            .toList())
                    .orElseThrow();
            assertThat(paid.equals(statement.get(unit).amount()))
                    .as("%s is %s of %s", id, paid, statement.get(unit).amount())
                    .isEqualTo(!wrong.contains(unit));
        }
        rates.forEach((product, rate) ->
                assertThat(found.rate(product).orElseThrow().perKw()).isCloseTo(rate.doubleValue(), within(1e-3)));
    }
}
