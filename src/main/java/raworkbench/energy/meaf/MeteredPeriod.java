package raworkbench.energy.meaf;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.DayTotal;
import raworkbench.energy.CostAndRevenue;
import raworkbench.energy.EnergyRule;
import raworkbench.energy.IntervalCalendar;

/** A resource's metered intervals in a month or a day. A shortfall is netted and rounded day by day. */
public record MeteredPeriod(String resourceId, Map<LocalDate, List<MeteredInterval>> days, EnergyRule rule) {
    /** Returns each resource's wanted months in order, each under the rule then in force. */
    public static List<MeteredPeriod> months(
            List<MeteredInterval> intervals, Predicate<YearMonth> wanted, Rulebook rulebook) {
        List<MeteredPeriod> months = new ArrayList<>();
        intervals.stream()
                .sorted(comparing(MeteredInterval::start))
                .collect(groupingBy(MeteredInterval::resourceId, TreeMap::new, toList()))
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
        return Money.sum(byDay().toList(), day -> day.total(Meaf::adjusted).shortfall());
    }

    public Money unadjustedShortfall() {
        return Money.sum(
                byDay().toList(), day -> day.total(meaf -> meaf.of().amounts()).shortfall());
    }

    private CostAndRevenue total(Function<Meaf, CostAndRevenue> amounts) {
        return factors().map(amounts).reduce(CostAndRevenue.NONE, CostAndRevenue::plus);
    }

    public Step shortfallStep() {
        Stream<Step> steps = byDay().map(day -> day.total(Meaf::adjusted).shortfallStep(day.firstDate()));
        return DayTotal.step("Shortfall", steps.toList());
    }
}
