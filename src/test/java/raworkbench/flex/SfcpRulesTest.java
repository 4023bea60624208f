package raworkbench.flex;

import static org.assertj.core.api.Assertions.assertThat;
import static raworkbench.flex.MadeUpFleet.JUNE;
import static raworkbench.flex.MadeUpFleet.RULES;
import static raworkbench.flex.MadeUpFleet.fleet;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Technology;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Traits;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.sfcp.MonthPerformance;
import raworkbench.flex.sfcp.Offer;
import raworkbench.flex.sfcp.OfferedMonth;
import raworkbench.flex.sfcp.SfcpLine;
import raworkbench.flex.sfcp.SfcpSettlement;

/** Uses the assumptions of the proposal's examples 4 and 5. */
class SfcpRulesTest {
    private static final MonthRules EXAMPLES = RULES.with(RuleKeys.SFCP_ADDER, "20")
            .with(RuleKeys.SFCP_TARGET, "97")
            .with(RuleKeys.SCP_TARGET, "97")
            .with(RuleKeys.SFCP_CREDITS, "charge-rate")
            .with(RuleKeys.SCP_DAYS, "all")
            .with(RuleKeys.SCP_HOURS, "14-18")
            .with(RuleKeys.SFCP_HOURS, "5-22");

    /** Bids all its MW economically, but for the first days, on which it self-schedules. */
    private static OfferedMonth offered(String id, double mw, int selfScheduledDays) {
        List<OfferedMonth.Day> days = TradingDay.in(JUNE).stream()
                .map(day -> {
                    double priced = day.date().getDayOfMonth() <= selfScheduledDays ? 0 : mw;
                    List<Offer> hours = Collections.nCopies(24, new Offer(mw, mw, mw, mw, priced, priced, mw));
                    return new OfferedMonth.Day(day, true, hours, hours);
                })
                .toList();
        return new OfferedMonth(id, Traits.NONE, days, List.of(), List.of());
    }

    private static SfcpSettlement settle(MonthRules rules, OfferedMonth... fleet) {
        return SfcpSettlement.of(List.of(fleet), MonthPerformance.Derate.PRO_RATA, List.of(), rules);
    }

    @Test
    void demandResponseIsHeldToTheWindowThatItChose() {
        List<Offer> morningsOnly = IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> hour <= 12 ? 12.0 : 0.0)
                .map(priced -> new Offer(12, 12, 12, 12, priced, priced, 12))
                .toList();
        List<OfferedMonth.Day> days = TradingDay.in(JUNE).stream()
                .map(day -> new OfferedMonth.Day(day, true, morningsOnly, morningsOnly))
                .toList();
        Function<Traits.Window, Money> charge = window -> {
            Traits traits = new Traits(
                    Technology.DEMAND_RESPONSE, null, null, null, null, null, null, window, false, null, null, "");
            return settle(EXAMPLES, new OfferedMonth("R", traits, days, List.of(), List.of())).lines().stream()
                    .filter(line -> line.method() == SfcpLine.Method.ADDER)
                    .findFirst()
                    .orElseThrow()
                    .sfcp()
                    .charge();
        };

        assertThat(charge.apply(Traits.Window.MORNING)).isEqualTo(Money.ZERO);
        // 12 MW × 94.5 % × $20 a kW-year × 1,000 ÷ 12.
        assertThat(charge.apply(Traits.Window.AFTERNOON)).isEqualTo(Money.of(18_900));
    }

    @Test
    void selfFundedCreditsComeWithAWarningAndAGivenRateReplacesThem() {
        MonthRules selfFunded = EXAMPLES.with(RuleKeys.SFCP_CREDITS, "self-funded");
        OfferedMonth[] fleet = {offered("BIG", 500, 30), offered("SMALL", 10, 0)};
        Function<SfcpSettlement, Money> smallCredit = settled -> settled.lines().stream()
                .filter(line -> line.resourceId().equals("SMALL") && line.method() == SfcpLine.Method.ADDER)
                .findFirst()
                .orElseThrow()
                .credit();

        // BIG pays for 94.5 % of 500 MW at $20 a kW-year, and SMALL gets it all.
        SfcpSettlement pooled = settle(selfFunded, fleet);
        assertThat(smallCredit.apply(pooled)).isEqualTo(Money.of(-787_500));
        assertThat(pooled.notices())
                .filteredOn(notice -> notice.kind() == NoticeKind.OWN_POOL)
                .flatExtracting(notice -> notice.remedies(Remedy.SetRule.class))
                .extracting(Remedy.SetRule::key)
                .contains("sfcp.credit_rate");

        // SMALL is half a point above the band: 50 kW at $3 and at $2.
        SfcpSettlement given =
                settle(selfFunded.with(RuleKeys.SFCP_CREDIT_RATE, "3").with(RuleKeys.SCP_CREDIT_RATE, "2"), fleet);
        assertThat(smallCredit.apply(given)).isEqualTo(Money.of(-250));
        assertThat(given.notices()).extracting(Notice::kind).doesNotContain(NoticeKind.OWN_POOL);
    }
}
