package raworkbench.energy.meaf;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.TradingDay;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.ChargeCode;
import raworkbench.energy.EnergyInterval;
import raworkbench.energy.EnergyRule;
import raworkbench.energy.IntervalCalendar;
import raworkbench.energy.Recovery;

/** A resource's metered intervals in a month or a day. A shortfall is netted and rounded day by day. */
public record MeteredPeriod(String resourceId, Map<LocalDate, List<MeteredInterval>> days, EnergyRule rule) {
    /** Returns each resource's wanted months in order, each under the rule then in force. */
    public static List<MeteredPeriod> months(
            List<MeteredInterval> intervals, Predicate<YearMonth> wanted, Rulebook rulebook) {
        List<MeteredPeriod> months = new ArrayList<>();
        List<MeteredInterval> inOrder =
                intervals.stream().sorted(comparing(MeteredInterval::start)).toList();
        Groups.sortedBy(inOrder, MeteredInterval::resourceId)
                .forEach((id, own) -> IntervalCalendar.byMonthAndDay(own, MeteredInterval::start)
                        .forEach((month, days) -> {
                            if (wanted.test(month)) {
                                months.add(new MeteredPeriod(id, days, EnergyRule.in(rulebook.in(month))));
                            }
                        }));
        return months;
    }

    public LocalDate firstDate() {
        return Collections.min(days.keySet());
    }

    public YearMonth month() {
        return YearMonth.from(firstDate());
    }

    public MeteredPeriod under(EnergyRule other) {
        return new MeteredPeriod(resourceId, days, other);
    }

    public Stream<MeteredPeriod> byDay() {
        return days.entrySet().stream().map(day -> new MeteredPeriod(resourceId, Map.ofEntries(day), rule));
    }

    public Stream<Meaf> factors() {
        return days.values().stream().flatMap(List::stream).map(each -> Meaf.of(each, rule));
    }

    public Money shortfall() {
        return recovery().shortfall();
    }

    public Money unadjustedShortfall() {
        return recovery(each -> 1).shortfall();
    }

    public Recovery recovery() {
        return recovery(each -> Meaf.of(each, rule).factor());
    }

    private Recovery recovery(ToDoubleFunction<MeteredInterval> factor) {
        return new Recovery(
                resourceId,
                ChargeCode.DAY_AHEAD_RECOVERY,
                days.entrySet().stream()
                        .map(day -> new Recovery.Day(
                                day.getKey(),
                                day.getValue().stream()
                                        .map(each -> each.costs(factor.applyAsDouble(each)))
                                        .toList()))
                        .toList());
    }

    /** Marks the days of a month whose bid cost recovery lacks a figure. The resource's real-time intervals may be of another length, so their metric cannot stand in. */
    public List<Notice> recoveryNotices(List<EnergyInterval> realTime) {
        Set<LocalDate> scaled = realTime.stream()
                .filter(each -> each.performance() != null && each.performance() < 1)
                .map(each -> TradingDay.at(each.start()).date())
                .collect(toSet());
        return recovery()
                .notices(
                        day -> scaled.contains(day.date())
                                && requireNonNull(days.get(day.date())).stream()
                                        .allMatch(each -> each.performance() == null),
                        "the energy intervals have a performance metric below 1, but the metered table has none, so it is taken as 1 there.");
    }
}
