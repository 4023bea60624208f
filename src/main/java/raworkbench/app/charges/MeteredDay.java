package raworkbench.app.charges;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.energy.Meaf;
import raworkbench.energy.Metered;
import raworkbench.energy.Recovery;
import raworkbench.energy.Terms;
import raworkbench.input.own.EnergyTables;

/** A resource's metered intervals of one trading day. */
record MeteredDay(LocalDate date, List<Metered> intervals, Terms.Rule rule) {

    /** By resource and date. */
    static List<MeteredDay> of(StudyCache cache, Selection selection) {
        Intervals rules = Intervals.of(cache);
        return cache.study().records().of(EnergyTables.METERED).stream()
                .filter(each -> selection.has(each.resourceId()))
                .collect(groupingBy(Metered::resourceId, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(own ->
                        Days.of(own.stream().sorted(comparing(Metered::start)).toList(), Metered::start)
                                .entrySet()
                                .stream())
                .filter(day -> selection.has(YearMonth.from(day.getKey())))
                .map(day -> new MeteredDay(
                        day.getKey(), day.getValue(), Terms.Rule.in(rules.rules(YearMonth.from(day.getKey())))))
                .toList();
    }

    String resourceId() {
        return intervals.get(0).resourceId();
    }

    /** With no rule, the factor is not applied. */
    Recovery recovery(Terms.@Nullable Rule under) {
        return intervals.stream()
                .map(each ->
                        under == null ? each.amounts() : Meaf.of(each, under).adjusted())
                .reduce(Recovery.NONE, Recovery::plus);
    }

    static Money shortfall(List<MeteredDay> days, Terms.@Nullable Rule under) {
        return Money.sum(days, day -> day.recovery(under).shortfall());
    }

    static Step step(List<MeteredDay> days) {
        return OtherCharges.overDays(
                "Shortfall",
                days.stream()
                        .map(day -> day.recovery(day.rule).shortfallStep(day.date))
                        .toList());
    }
}
