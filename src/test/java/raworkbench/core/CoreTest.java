package raworkbench.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;

class CoreTest {
    @Test
    void clockChangeDaysFollowTheClock() {
        assertThat(labels("2018-03-11")).startsWith(1, 2, 4, 5).endsWith(24).hasSize(23);
        assertThat(labels("2018-11-04")).startsWith(1, 2, 25, 3).endsWith(24).hasSize(25);
        assertThat(TradingDay.of(LocalDate.parse("2018-11-04")).startOf(2)).isEqualTo("2018-11-04T09:00:00Z");
    }

    private static List<Integer> labels(String date) {
        TradingDay day = TradingDay.of(LocalDate.parse(date));
        return IntStream.range(0, day.hours()).mapToObj(day::hourEnding).toList();
    }

    /** From the Office of Personnel Management's calendars, and NERC's six. */
    @ParameterizedTest
    @CsvSource({
        "FEDERAL, 2021-12, 24 31",
        "FEDERAL, 2022-01, 17",
        "FEDERAL, 2020-06, ''",
        "FEDERAL, 2021-06, 18",
        "FEDERAL, 2018-11, 12 22",
        "FEDERAL, 2020-07, 3",
        "FEDERAL, 2024-02, 19",
        "FEDERAL, 2024-05, 27",
        "FEDERAL, 2024-10, 14",
        "NERC, 2020-07, 4",
        "NERC, 2021-07, 5",
        "NERC, 2018-11, 22",
        "NERC, 2024-09, 2"
    })
    void holidays(HolidayCalendar calendar, YearMonth month, String days) {
        assertThat(calendar.in(month, true).keySet().stream()
                        .map(date -> "" + date.getDayOfMonth())
                        .collect(joining(" ")))
                .isEqualTo(days);
    }

    @Test
    void aTrueHalfCentRoundsUpDespiteBinaryNoise() {
        assertThat(Money.of(1.005).cents()).isEqualTo(101);
        assertThat(Money.of(Math.nextDown(1234.565)).cents()).isEqualTo(123457);
        assertThat(Money.of(1234.564999).cents()).isEqualTo(123456);
        assertThat(new Money(-123456789)).hasToString("−$1,234,567.89");
    }

    @Test
    void sharesCompareExactlyBeyondSixtyFourBits() {
        long large = 20_000_000_000_000L;
        assertThat(Mw.isSmallerShare(large - 2, large - 1, large - 1, large)).isTrue();
        assertThat(Mw.isSmallerShare(large - 1, large, large - 2, large - 1)).isFalse();
        assertThat(Mw.isSmallerShare(7 * large, 10 * large, 7, 10)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "2017-07, method, hourly",
        "2018-03, method, hourly",
        "2018-04, method, daily",
        "2017-03, advisory, true",
        "2017-04, advisory, false",
        "2018-05, advisory, true",
        "2018-06, advisory, false",
        "2024-05, price, 3.786",
        "2024-06, price, 4.404",
        "2024-06, flexible.price, 4.404",
        "2017-10, generic.hours, 14-18",
        "2017-11, generic.hours, 17-21",
        "2021-04, generic.hours, 17-21",
        "2022-03, generic.hours, 17-21",
        "2023-04, generic.hours, 18-22",
        "2023-05, generic.hours, 17-21",
        "2025-06, generic.hours, 17-21",
        "2026-01, generic.hours, 18-22",
        "2026-10, generic.hours, 17-21",
        "2017-05, flex2.hours, 13-17",
        "2018-04, flex3.hours, 15-19",
        "2019-09, flex2.hours, 16-20",
        "2020-01, flex2.hours, 16-20",
        "2021-02, flex3.hours, 15-19",
        "2021-08, flex2.hours, 17-21",
        "2021-10, flex3.hours, 16-20"
    })
    void theRulebookIsDated(YearMonth month, String key, String value) {
        assertThat(Rulebook.published().in(month).entry(RuleKeys.named(key)).value())
                .isEqualTo(value);
    }

    @Test
    void everyRuleHasExactlyOnePublishedValueInEveryMonth() {
        for (YearMonth month = YearMonth.of(2016, 11); month.getYear() <= 2026; month = month.plusMonths(1)) {
            YearMonth at = month;
            assertThat(Rulebook.published().values().stream()
                            .filter(value -> value.holdsIn(at))
                            .<RuleKey<?>>map(RuleValue::key))
                    .as("%s", month)
                    .containsExactlyInAnyOrderElementsOf(RuleKeys.all());
        }
    }

    @Test
    void aValuePastItsLastDateIsCarriedAndSaysSo() {
        MonthRules rules = Rulebook.published().in(YearMonth.of(2027, 7));
        assertThat(rules.get(RuleKeys.GENERIC_HOURS)).isEqualTo(new HourWindow(17, 21));
        assertThat(rules.caveats(List.of(RuleKeys.GENERIC_HOURS, RuleKeys.PRICE)))
                .singleElement()
                .satisfies(notice -> assertThat(notice.text()).contains("carried past its last date, December 2026"));
    }

    @Test
    void aDatedValueWinsOverAnUndatedOneInEitherOrder() {
        YearMonth june = YearMonth.of(2024, 6);
        RuleValue always = RuleValue.set(RuleKeys.PRICE, "5", null, null, "");
        RuleValue once = RuleValue.set(RuleKeys.PRICE, "6", june, june, "");
        for (List<RuleValue> layer : List.of(List.of(always, once), List.of(once, always))) {
            Rulebook rules = Rulebook.published().with(layer);
            assertThat(rules.in(june).get(RuleKeys.FLEXIBLE_PRICE)).isEqualTo(6);
            assertThat(rules.in(june.plusMonths(1)).get(RuleKeys.PRICE)).isEqualTo(5);
            assertThat(rules.with(List.of(always)).in(june).get(RuleKeys.PRICE)).isEqualTo(5);
        }
    }
}
