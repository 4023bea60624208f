package raworkbench.charges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static raworkbench.charges.MadeUpInterval.at;
import static raworkbench.charges.MadeUpInterval.settle;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import raworkbench.core.Money;
import raworkbench.energy.EnergyInterval.Split;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.EnergyRule;

/** Calls the split and its prices directly. The 2016 filing prints revenue with the other sign. */
class EnergySplitTest {
    private static final Offset<Double> CLOSE = within(1e-9);

    @Test
    void scenario2bPaysTheLmpAboveAFallingForecast() {
        EnergyPeriod hour = settle(
                at("01:00").lasting(60).from(50).to(25).forecast(25).bid(-10).lmp(40));
        assertThat(hour.mwh(Split::optimal)).isEqualTo(25);
        assertThat(hour.mwh(Split::above)).isEqualTo(12.5);
        assertThat(hour.under(EnergyRule.BEFORE).residualAmount()).isEqualTo(Money.of(125));
        assertThat(hour.residualAmount()).isEqualTo(Money.of(-500));
        assertThat(hour.optimalNet()).isEqualTo(Money.of(1250));
    }

    @Test
    void aSelfScheduleWithNoRateRampsEvenly() {
        EnergyPeriod hours = settle(
                at("00:00").to(50).forecast(50).lmp(40),
                at("01:00").to(25).forecast(25).lmp(40));
        assertThat(hours.mwh(Split::above)).isEqualTo(12.5);
        assertThat(hours.residualAmount()).isEqualTo(Money.of(-500));
        assertThat(hours.under(EnergyRule.BEFORE).residualAmount()).isEqualTo(Money.of(-500));
    }

    @Test
    void aSelfScheduleRampsAtItsGivenRate() {
        // It takes 50 minutes to lose 100 MW.
        EnergyPeriod hours =
                settle(at("00:00").to(200).lmp(40), at("01:00").to(100).ramp(2).lmp(40));
        assertThat(hours.mwh(Split::within)).isCloseTo(100 / 2.0 * 50 / 60, CLOSE);
        assertThat(hours.residualAmount()).isEqualTo(Money.of(-1666.67));
    }

    @Test
    void aSelfScheduleRampingIntoTheNextHourIsPaidThisHoursLmp() {
        EnergyPeriod hours = settle(
                at("00:00").from(25).to(50).forecast(25).lmp(40),
                at("01:00").to(50).forecast(50).lmp(90));
        assertThat(hours.residualAmount()).isEqualTo(Money.of(-12.5 * 40));
    }
}
