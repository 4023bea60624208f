package raworkbench.charges;

import static org.assertj.core.api.Assertions.assertThat;
import static raworkbench.charges.MadeUpInterval.DAY;
import static raworkbench.charges.MadeUpInterval.at;
import static raworkbench.charges.MadeUpInterval.settle;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import raworkbench.backstop.Adjustment;
import raworkbench.backstop.BackstopDay;
import raworkbench.backstop.BackstopLine;
import raworkbench.backstop.BackstopSettlement;
import raworkbench.backstop.BackstopTrials;
import raworkbench.backstop.GuideLevel;
import raworkbench.backstop.Replacement;
import raworkbench.backstop.Side;
import raworkbench.core.Money;
import raworkbench.core.fleet.Resource;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.ComputedLine;
import raworkbench.energy.BidFiling;
import raworkbench.energy.DefaultBid;
import raworkbench.energy.IntervalEnergy;
import raworkbench.energy.check.EnergyTrials;

/** Calls the statement trials, the default bid and the backstop levels directly. */
class TrialsTest {
    private static final LocalDate MAY_1 = LocalDate.of(2013, 5, 1);

    private static Money tried(ComputedLine line, String words) {
        return line.alternatives().get().entrySet().stream()
                .filter(trial -> trial.getKey().toString().contains(words))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    @Test
    void eachEnergyTrialLeavesOutOnePart() {
        // The ramp has 18.75 MWh within the forecast and 6.25 above it.
        ComputedLine line = EnergyTrials.residual(settle(
                at("00:00").to(50).forecast(50).bid(100).mitigatedTo(60).lmp(120),
                at("01:00").to(0).forecast(25).bid(100).lmp(8).mss(4)));
        assertThat(line.amount()).isEqualTo(Money.of(-18.75 * 60 - 6.25 * 4));
        assertThat(tried(line, "as submitted")).isEqualTo(Money.of(-18.75 * 100 - 6.25 * 4));
        assertThat(tried(line, "MSS price")).isEqualTo(Money.of(-18.75 * 60 - 6.25 * 8));
        assertThat(tried(line, "before October")).isEqualTo(Money.of(-25 * 60));
        assertThat(tried(line, "all at the LMP")).isEqualTo(Money.of(-18.75 * 8 - 6.25 * 4));
    }

    @Test
    void theFilingsDeviationExampleIsPaidOnlyWithoutTheMetric() {
        ComputedLine line = EnergyTrials.realTimeRecovery(settle(at("00:00")
                .lasting(60)
                .to(10)
                .forecast(100)
                .dayAhead(100)
                .bid(-1)
                .lmp(5)
                .deviating()));
        assertThat(line.amount()).isEqualTo(Money.ZERO);
        assertThat(tried(line, "persistent deviation")).isEqualTo(Money.of(-540));
    }

    @Test
    void theLmpOptionAveragesTheCheapestQuarterByEnergy() {
        List<MadeUpInterval> hours = new ArrayList<>(List.of(
                at("00:00").from(10).to(10).bid(0).lmp(20),
                at("01:00").from(30).to(30).bid(0).lmp(10)));
        for (int hour = 2; hour < 8; hour++) {
            hours.add(at("0" + hour + ":00").from(5).to(5).bid(0).lmp(50));
        }
        List<IntervalEnergy> history =
                settle(Resource.ofSize("R", 0), hours).days().get(0).intervals();
        double variableCost = 7;
        BidFiling filing = new BidFiling("R", BidFiling.Option.LMP, variableCost, null);
        MonthRules rules = Rulebook.published().in(YearMonth.of(2016, 11)).with(RuleKeys.DEB_INTERVALS, "8");
        assertThat(DefaultBid.of(filing, DAY.plusDays(90), history, rules).price())
                .isEqualTo((10 * 20 + 30 * 10) / 40.0);
        assertThat(DefaultBid.of(filing, DAY.plusDays(91), history, rules).price())
                .isEqualTo(variableCost);
    }

    /** One LSE has 12 MW, of which 2 are on outage, and 5 MW more from a second supplier. */
    private static BackstopSettlement twoSuppliers() {
        List<BackstopDay> days = List.of(
                new BackstopDay("S1", "R1", "LSE", "U", MAY_1, MAY_1, MAY_1, 12, 2, "OUT"),
                new BackstopDay("S2", "R2", "LSE", "U", MAY_1, MAY_1, MAY_1, 5, 0, "OUT"));
        Adjustment refund = new Adjustment("LSE", "PTB", MAY_1, Money.of(-5), Side.CHARGE);
        return BackstopSettlement.of(days, List.of(refund), Rulebook.published());
    }

    @Test
    void eachBackstopTrialMakesOneChange() {
        ComputedLine line = BackstopTrials.lines(twoSuppliers(), Side.CHARGE, Rulebook.published())
                .get(0);
        assertThat(line.amount()).isEqualTo(Money.of(15 * 184.932 - 5));
        assertThat(tried(line, "$0.194192")).isEqualTo(Money.of(15 * 194.192 - 5));
        assertThat(tried(line, "2 decimals")).isEqualTo(Money.of(15 * 180 - 5));
        assertThat(tried(line, "outages")).isEqualTo(Money.of(17 * 184.932 - 5));
        assertThat(tried(line, "adjustments")).isEqualTo(Money.of(15 * 184.932));
    }

    @Test
    void theGuidesLevelsAndTheNoticeTellSuppliersApart() {
        BackstopSettlement settlement = twoSuppliers();
        assertThat(settlement.lines(Side.CHARGE, GuideLevel.PERIOD))
                .extracting(BackstopLine::mw)
                .containsExactly(15.0);
        assertThat(settlement.lines(Side.CHARGE, GuideLevel.COUNTERPARTY))
                .extracting(BackstopLine::amount)
                .containsExactly(Money.of(1849.32), Money.of(924.66));
        assertThat(Replacement.of(settlement)).extracting(Replacement::mwDays).containsExactly(10.0, 5.0);
    }
}
