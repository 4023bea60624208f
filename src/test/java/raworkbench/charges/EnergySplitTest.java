package raworkbench.charges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static raworkbench.charges.MadeUpInterval.at;
import static raworkbench.charges.MadeUpInterval.settle;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Technology;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.Traits;
import raworkbench.energy.EnergyInterval.Split;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.EnergyRule;

/** Calls the split and its prices directly. The 2016 filing prints revenue with the other sign. */
class EnergySplitTest {
    private static final Offset<Double> CLOSE = within(1e-9);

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

    /** The schedule goes from 100 MW to 200 at 16:00. The bid is $45, and the LMP $30 until then. */
    private static EnergyPeriod acrossAChangeOfSchedule(double laterLmp, double... mwFrom1545) {
        List<MadeUpInterval> intervals = new ArrayList<>();
        for (int i = 0; i < mwFrom1545.length; i++) {
            LocalTime start = LocalTime.of(15, 45).plusMinutes(5L * i);
            boolean later = start.getHour() == 16;
            intervals.add(at(start.toString())
                    .to(mwFrom1545[i])
                    .dayAhead(later ? 200 : 100)
                    .bid(45)
                    .lmp(later ? laterLmp : 30));
        }
        return settle(Resource.ofSize("R", 0), intervals);
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 60})
    void theStandardRampBetweenSchedulesIsNeitherResidualNorOptimal(double laterLmp) {
        EnergyPeriod hours = acrossAChangeOfSchedule(laterLmp, 100, 125, 150, 175, 200, 200);
        assertThat(hours.intervals()).allSatisfy(each -> {
            assertThat(each.energy().residualMwh()).isZero();
            assertThat(each.energy().split().optimal()).isCloseTo(0, CLOSE);
        });
        // Each side of the hour is a triangle of 50 MW and ten minutes.
        assertThat(hours.mwh(split -> Math.abs(split.ramping()))).isCloseTo(2 * 25 / 6.0, CLOSE);
        assertThat(hours.shortfall()).isEqualTo(Money.ZERO);
    }

    @Test
    void aRampThatOutlastsTheBandIsResidualAfterIt() {
        // It is still 24 MW short at 16:10, and makes that up in five minutes.
        EnergyPeriod hours = acrossAChangeOfSchedule(60, 100, 120, 140, 160, 176, 200);
        assertThat(hours.mwh(Split::within)).isCloseTo(-12 / 12.0, CLOSE);
        assertThat(hours.residualAmount()).isEqualTo(Money.of(45));
    }

    @Test
    void outputBeyondBothSchedulesStaysResidual() {
        EnergyPeriod hours = settle(
                at("00:00").to(300).dayAhead(200).bid(20).lmp(30),
                at("01:00").to(100).dayAhead(100).bid(45).lmp(30));
        // It takes half the hour to fall from 300 MW to the earlier schedule.
        assertThat(hours.mwh(Split::within)).isCloseTo(25, CLOSE);
        assertThat(hours.mwh(Split::ramping)).isCloseTo(75, CLOSE);
    }

    @Test
    void aRampAgainstTheChangeOfScheduleIsResidual() {
        EnergyPeriod hours = settle(
                at("00:00").to(150).dayAhead(100).bid(20).lmp(30),
                at("01:00").to(100).dayAhead(100).bid(45).lmp(30),
                at("02:00").from(200).to(200).dayAhead(200).bid(45).lmp(30));
        assertThat(hours.residualAmount()).isEqualTo(Money.of(-25 * 20));
    }

    @ParameterizedTest
    @CsvSource({"false, 0, 50", "true, -1500, 0"})
    void onlyADynamicIntertieHasResidualEnergy(boolean dynamic, double amount, double rampingMwh) {
        Traits traits = new Traits(
                Technology.INTERTIE,
                null,
                null,
                null,
                null,
                null,
                null,
                Traits.Window.AFTERNOON,
                dynamic,
                null,
                null,
                "");
        Resource intertie = new Resource(
                "R", Mw.of(100), 0, null, null, "", Market.BOTH, Resource.Exempt.BY_RULE, traits, "", Map.of());
        EnergyPeriod hours = settle(
                intertie,
                List.of(
                        at("00:00").to(100).bid(30).lmp(40),
                        at("01:00").to(0).bid(30).lmp(20)));
        assertThat(hours.residualAmount()).isEqualTo(Money.of(amount));
        assertThat(hours.mwh(Split::ramping)).isEqualTo(rampingMwh);
    }

    @ParameterizedTest
    @EnumSource(EnergyRule.class)
    void aRampFromAReratedMinimumLoadIsDerateEnergyAtTheLmp(EnergyRule rule) {
        EnergyPeriod hours = settle(
                at("00:00").to(50).bid(100).lmp(120),
                at("01:00").to(0).bid(100).lmp(5).rerated().deviating());
        assertThat(hours.mwh(Split::derate)).isEqualTo(25);
        assertThat(hours.mwh(split -> split.within() + split.above())).isZero();
        assertThat(hours.under(rule).residualAmount()).isEqualTo(Money.of(-25 * 5));
    }

    @ParameterizedTest
    @EnumSource(names = {"BEFORE", "AFTER"})
    void aRampToADerateSettlesAtTheLmpAboveTheDeratedCapacity(EnergyRule rule) {
        // This is the shape of scenario 4a, with a derate for the forecast.
        EnergyPeriod hours = settle(
                at("00:00").to(50).bid(30).lmp(40),
                at("01:00").to(0).deratedTo(25).bid(30).lmp(20));
        assertThat(hours.mwh(Split::above)).isEqualTo(6.25);
        assertThat(hours.under(rule).residualAmount()).isEqualTo(Money.of(-6.25 * 20 - 18.75 * 30));
    }

    @Property(seed = "28", tries = 200, shrinking = ShrinkingMode.OFF)
    void fiveMinuteTargetsGiveWhatTheHourlyTargetGives(@ForAll long seed) {
        Random random = new Random(seed);
        double rate = 0.3 + 4 * random.nextDouble();
        double dayAhead = random.nextInt(60);
        double mw = random.nextInt(150);
        List<MadeUpInterval> hourly = new ArrayList<>();
        List<MadeUpInterval> stepped = new ArrayList<>();
        for (int hour = 0; hour < 4; hour++) {
            double target = hour == 0 ? mw : random.nextInt(150);
            double lmp = random.nextInt(80);
            double bid = random.nextInt(80);
            boolean bids = hour == 0 || random.nextInt(3) == 0;
            boolean givesSelfSchedule = random.nextBoolean();
            double selfSchedule = bids ? target * random.nextDouble() : target;
            for (int minute = 0; minute < 60; minute += 5) {
                mw = Math.abs(target - mw) <= 5 * rate ? target : mw + Math.copySign(5 * rate, target - mw);
                for (List<MadeUpInterval> table : List.of(hourly, stepped)) {
                    MadeUpInterval each = at(LocalTime.of(hour, minute).toString())
                            .to(table == hourly ? target : mw)
                            .ramp(rate)
                            .dayAhead(dayAhead)
                            .lmp(lmp);
                    each = bids ? each.bid(bid) : each;
                    table.add(givesSelfSchedule ? each.selfSchedule(selfSchedule) : each);
                }
            }
        }
        EnergyPeriod expected = settle(Resource.ofSize("R", 0), hourly);
        EnergyPeriod found = settle(Resource.ofSize("R", 0), stepped);
        assertThat(found.mwh(Split::within)).isCloseTo(expected.mwh(Split::within), within(1e-6));
        assertThat(found.mwh(Split::optimal)).isCloseTo(expected.mwh(Split::optimal), within(1e-6));
        assertThat(found.residualAmount().value())
                .isCloseTo(expected.residualAmount().value(), within(0.011));
    }

    @Test
    void aSelfScheduleThatIsHeldIsNotResidualBecauseTheHourEndsLower() {
        List<MadeUpInterval> intervals =
                new ArrayList<>(List.of(at("00:55").to(160).bid(100).lmp(120)));
        for (int minute = 0; minute < 60; minute += 5) {
            intervals.add(at(LocalTime.of(1, minute).toString())
                    .to(minute < 55 ? 100 : 90)
                    .lmp(20));
        }
        // Only the first five minutes' fall of 60 MW is due to the bid.
        assertThat(settle(Resource.ofSize("R", 0), intervals).residualAmount()).isEqualTo(Money.of(-30 / 12.0 * 100));
    }

    @Test
    void aGivenSelfScheduleHoldsWhereTheRampOutlastsTheHour() {
        EnergyPeriod hours = settle(
                at("00:00").to(100).bid(100).lmp(120),
                at("01:00").to(40).selfSchedule(40).ramp(0.5).lmp(20));
        // It falls to 70 MW, and so averages 45 MW above the self-schedule.
        assertThat(hours.residualAmount()).isEqualTo(Money.of(-45 * 100));
    }

    @Test
    void aSelfScheduleBeneathAFallingForecastTakesTheLmpUnderBothRules() {
        // Of the fall from 100 MW to 0, 8 MWh are above the self-schedule and 42 beneath it. 32 are above the forecast.
        EnergyPeriod hours = settle(
                at("00:00").to(100).forecast(100).selfSchedule(60).bid(-10).lmp(40),
                at("01:00").to(0).forecast(20).bid(-10).lmp(-20));
        assertThat(hours.under(EnergyRule.BEFORE).residualAmount()).isEqualTo(Money.of(8 * 10 + 42 * 20));
        assertThat(hours.residualAmount()).isEqualTo(Money.of(50 * 20));
    }

    @Test
    void energyBeneathABidsSelfScheduleHasNothingToRecover() {
        EnergyPeriod hour =
                settle(at("00:00").lasting(60).to(50).selfSchedule(50).bid(100).lmp(20));
        assertThat(hour.mwh(Split::optimal)).isEqualTo(50);
        assertThat(hour.shortfall()).isEqualTo(Money.ZERO);
    }

    @Test
    void theMetricRepricesASelfScheduledWindFarmAndSaysThatIsAReading() {
        EnergyPeriod hours = settle(
                at("00:00").to(50).forecast(50).lmp(40),
                at("01:00").to(0).forecast(50).bid(45).lmp(40).deviating());
        assertThat(hours.residualAmount()).isEqualTo(Money.of(-25 * 3));
        assertThat(hours.intervals().flatMap(each -> each.residualSteps().stream()))
                .anyMatch(step -> step.note().contains("Open reading: the metric reprices"));
    }
}
